import { range, unique } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import { addDays } from '../../school/domain/dates.js';
import { MOST_PERIODS } from '../../school/domain/grid.js';
import { EVERY_WEEK, LONGEST_ROTATION, type Weeks } from '../../school/domain/weeks.js';
import { WEEKDAYS } from '../domain/grids.js';
import { gridOfBells } from '../input/bells.js';
import { weeksOf } from '../input/blocks.js';
import { placeOf, valueIn, type Document } from '../input/document.js';
import { NO_SUBJECT, type Draft } from '../input/draft.js';
import type { Value } from '../input/row.js';
import { daysAround, timeOf } from '../input/slots.js';
import { Xml } from '../xml.js';
import type { UntisLessons } from './lessons.js';

export const isUntisXml = ({ content }: Document): boolean => {
  const start = content.slice(0, 4096);
  return /^\s*</.test(start) && /<document[\s>]/.test(start) && /untis|<general|<timeperiods/i.test(start);
};

/** Untis's XML interface. */
export class UntisXml {
  private readonly root: Xml;
  private readonly general: Xml;

  constructor(
    private readonly document: Document,
    private readonly draft: Draft,
  ) {
    this.root = Xml.parse(document.content);
    this.general = this.root.optional('general') ?? this.root;
  }

  /** With `timesOnly`, another file has the list of lessons. */
  read(lessons: UntisLessons, timesOnly: boolean): void {
    const { draft } = this;
    draft.school.name = this.value(this.general, 'schoolname').name;
    this.readGrid();
    this.readLists();
    for (const scheme of this.all('lesson_date_schemes')) {
      const letters =
        scheme
          .optional('periodic_weeks')
          ?.all()
          .map(({ name }) => name.slice(4)) ?? [];
      if (letters.length > 0)
        lessons.weeksOfGroups.set(this.code(scheme), this.weeks(letters, this.value(scheme, 'date_scheme')));
    }
    for (const lesson of this.all('lessons')) this.readLesson(lesson, lessons, timesOnly);
    this.readPupils();
  }

  private all(list: string): Xml[] {
    return this.root.optional(list)?.all() ?? [];
  }

  private value(element: Xml, name: string): Value {
    return valueIn(this.document.name, element, name);
  }

  /** An id is the short name after a prefix such as "TR_". */
  private code(element: Xml): string {
    return this.value(element, 'id').code.replace(/^[A-Z]{2}_(?=.)/, '');
  }

  /** Ids are separated by spaces and may contain spaces too, so only the prefix tells where one starts. */
  private codes(element: Xml | undefined, prefix: string, attribute = 'id'): string[] {
    return element
      ? this.value(element, attribute)
          .list(new RegExp(`(?:^| )${prefix}_`))
          .map(({ name }) => name)
      : [];
  }

  private readGrid(): void {
    const slots = this.all('timeperiods').map((each) => ({
      ...timeOf(this.value(each, 'day'), this.value(each, 'period')),
      start: this.value(each, 'starttime').time(),
      end: this.value(each, 'endtime').time(),
    }));
    if (slots.length === 0) return;
    const numbers = unique(slots.map(({ period }) => period));
    const first = Math.min(1, ...numbers);
    this.draft.grid = gridOfBells(
      daysAround(new Set(slots.map(({ day }) => day)), []),
      range(Math.max(...numbers) - first + 1, first).map(String),
      slots.map(({ day, period, start, end }) => ({
        day: WEEKDAYS[day - 1]!,
        period: String(period),
        start,
        end,
      })),
      (warning) => this.draft.dialogue.warn(warning),
    );
  }

  private readLists(): void {
    const { draft } = this;
    const name = (element: Xml): string | undefined => this.value(element, 'longname').filled?.name;
    for (const each of this.all('subjects')) draft.subjects.define(this.code(each), { name: name(each) });
    for (const each of this.all('classes')) draft.groups.define(this.code(each), { name: name(each) });
    for (const each of this.all('rooms')) {
      const capacity = this.value(each, 'capacity').filled?.integer() || undefined;
      draft.rooms.define(this.code(each), { name: name(each), capacity });
    }
    for (const each of this.all('teachers')) {
      const qualified = each.optional('teacher_qualifications')?.all();
      draft.teachers.define(this.code(each), {
        name: this.fullName(each) || undefined,
        email: draft.email(this.value(each, 'email')),
        subjectIds:
          qualified &&
          unique(
            qualified
              .flatMap((entry) => this.codes(entry, 'SU', 'subject'))
              .map((code) => draft.subjects.mention(code)),
          ),
      });
    }
    for (const each of this.all('holidays')) {
      const [from, to] = [this.value(each, 'starttime').date(), this.value(each, 'endtime').date()];
      draft.holiday(name(each) ?? this.code(each), from, to, placeOf(this.document.name, each));
    }
  }

  private fullName(person: Xml): string {
    return `${this.value(person, 'forename').name} ${this.value(person, 'surname').name}`.trim();
  }

  /** Untis's pupil groups have no divisions, so a pupil who is in several of them is entered in the class alone. */
  private readPupils(): void {
    const { draft } = this;
    for (const each of this.all('students')) {
      const [classId] = this.codes(each.optional('student_class'), 'CL').map((code) =>
        draft.groups.mention(code),
      );
      draft.pupil({ code: this.code(each), name: this.fullName(each), classId });
    }
    draft.dialogue.leftOut(
      this.all('lessons').filter((lesson) => lesson.optional('lesson_students')).length,
      text('lists of the pupils in single lessons', 'Listen der Lernenden einzelner Unterrichte'),
      this.document.name,
    );
  }

  /** `days` has a character for each day of the school year, with 1 where the lesson runs: that dates week A. */
  private weeks(letters: string[], days: Value): Weeks {
    const { draft } = this;
    const length = this.value(this.general, 'week_periodicity').filled?.integer(0, 53) ?? 2;
    const weeks = unique(letters.map((letter) => letter.toUpperCase().charCodeAt(0) - 65)).filter(
      (week) => week >= 0 && week < length,
    );
    if (length > LONGEST_ROTATION) return this.everyWeekInstead(days);
    const [begin, offset] = [
      this.value(this.general, 'schoolyearbegindate').filled,
      days.written.slice(0, 800).indexOf('1'),
    ];
    if (!draft.scope.anchored && weeks.length === 1 && begin && offset >= 0) {
      draft.school.rotation.anchor = addDays(begin.date(), offset - 7 * weeks[0]!);
      draft.scope.anchored = true;
    }
    return weeksOf(length, weeks.sort());
  }

  private everyWeekInstead({ place }: Value): Weeks {
    this.draft.dialogue.warn(
      text(
        'This lesson runs only in some weeks. Belfry has it every week.',
        'Dieser Unterricht gilt nur in manchen Wochen. In Belfry gilt er jede Woche.',
      ),
      place,
    );
    return EVERY_WEEK;
  }

  private readLesson(lesson: Xml, lessons: UntisLessons, timesOnly: boolean): void {
    const { draft } = this;
    const named = (child: string, prefix: string): string[] => this.codes(lesson.optional(child), prefix);
    const id = this.value(lesson, 'id');
    // The last two digits count the lines of a coupling.
    const digits =
      /^LS_(\d{1,9})\d\d$/.exec(id.written)?.[1] ??
      id.refuse(text('an id like LS_100', 'eine Id wie LS_100'));
    const [teacher] = named('lesson_teacher', 'TR').filter((code) => code !== '?');
    const line = {
      number: Number(digits),
      teacherId: teacher ? draft.teachers.mention(teacher) : null,
      subjectId: draft.subjects.mention(named('lesson_subject', 'SU')[0] ?? NO_SUBJECT),
      classIds: named('lesson_classes', 'CL').map((code) => draft.groups.mention(code)),
    };
    for (const time of lesson.optional('times')?.all('time') ?? []) {
      const [day, period] = [this.value(time, 'assigned_day'), this.value(time, 'assigned_period')];
      const roomIds = this.codes(time.optional('assigned_room'), 'RM').map((code) =>
        draft.rooms.mention(code),
      );
      if (day.filled && day.written !== '0')
        lessons.placed.push({ ...line, cell: { ...timeOf(day, period), roomIds } });
    }
    if (timesOnly) return;

    const [letters, days] = [
      this.value(lesson, 'week').written.match(/[A-Z]/gi),
      this.value(lesson, 'occurence'),
    ];
    const blocks = this.value(lesson, 'block')
      .list(/\D/)
      .map((each) => each.integer(0, MOST_PERIODS));
    lessons.planned.push({
      ...line,
      periods: Math.ceil(this.value(lesson, 'periods').filled?.number(0, 1000) ?? 0),
      blocks: [Math.max(1, blocks[0] ?? 1), blocks.length],
      wished: named('lesson_room', 'RM').map((code) => draft.rooms.mention(code)),
      pupilGroup: named('lesson_studentgroups', 'SG')[0] ?? '',
      weeks: letters
        ? this.weeks(letters, days)
        : /0{5}/.test(days.written)
          ? this.everyWeekInstead(days)
          : EVERY_WEEK,
      pinned: false,
    });
  }
}
