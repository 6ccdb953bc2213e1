import { addTo, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { personal } from '../../events/domain/personal.js';
import { text } from '../../events/domain/text.js';
import { MOST_PUPILS } from '../../options/domain/options.js';
import { atomsOf } from '../../school/domain/atoms.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Grid, Slot } from '../../school/domain/grid.js';
import { detailsOf } from '../../school/domain/names.js';
import type { Building, Group, Room, Subject, Teacher } from '../../school/domain/school.js';
import { EVERY_WEEK } from '../../school/domain/weeks.js';
import { roomUnavailable } from '../../timetable/domain/rules/kinds/room-unavailable.js';
import { unavailable } from '../../timetable/domain/rules/kinds/unavailable.js';
import type { Rule, Whom } from '../../timetable/domain/rules/rule.js';
import { UNPLACED, type Course, type TimetableState } from '../../timetable/domain/timetable.js';
import { couplingsOfBands } from '../domain/bands.js';
import { MOST_DATED, MOST_LESSONS, requireAtMost, requireWithinLimits } from '../domain/limits.js';
import {
  add,
  emptySchoolFile,
  localId,
  type FileAbsence,
  type FileDecision,
  type FileDuty,
  type FileExam,
  type FilePupil,
  type SchoolFile,
  type Scope,
} from '../domain/school-file.js';
import type { Block } from './blocks.js';
import type { Dialogue } from './dialogue.js';
import { List } from './list.js';
import { faultAt, type Place } from './place.js';
import type { Value } from './row.js';
import { Slots, type Time } from './slots.js';

type TeacherFields = Pick<Teacher, 'subjectIds'> & { name: string; email: string };
export type CourseFields = Pick<Course, 'subjectId' | 'teacherIds' | 'groupIds'> &
  Partial<Omit<Course, 'id'>>;

/** Stands for the subject of a lesson that has none. */
export const NO_SUBJECT = '–';

const UNANCHORED = text(
  'The files do not say which week is week A. Please check the week rotation under School.',
  'Die Dateien sagen nicht, welche Woche die A-Woche ist. Bitte den Wochenrhythmus unter Schule prüfen.',
);

/** The school that a set of files describes, while their readers are adding to it. */
export class Draft {
  readonly school: TimetableState;
  readonly scope: Scope = {
    grid: 'none',
    anchored: false,
    courses: 'more',
    couplings: false,
    bands: [],
    ruleKinds: [],
    allRooms: false,
    stated: new Map(),
    splits: new Map(),
  };
  readonly absences: FileAbsence[] = [];
  readonly decisions: FileDecision[] = [];
  readonly pupils: FilePupil[] = [];
  readonly duties: FileDuty[] = [];
  readonly exams: FileExam[] = [];
  /** What a file tells of the size of a grid that it does not describe. */
  readonly least = { days: 5, periods: 0 };
  readonly teachers: List<Teacher, TeacherFields>;
  readonly subjects: List<Subject, Subject>;
  readonly buildings: List<Building, Building>;
  readonly rooms: List<Room, Room>;
  readonly groups: List<Group, Group>;
  private readonly file: SchoolFile;
  private readonly slots = new Slots();
  private readonly blocked = new Map<string, Slot[]>();

  /** `whole` is a FET file, to which the others add. */
  constructor(
    readonly dialogue: Dialogue,
    private readonly whole?: SchoolFile,
  ) {
    this.file = whole ?? emptySchoolFile('');
    const school = (this.school = this.file.school);
    const { stated } = this.scope;
    const coded = (id: Id, code: string): Subject => ({ id, code, name: code });
    this.teachers = new List(
      'teacher',
      school.teachers,
      stated,
      (id, code) => ({ id, personal: personal(id, { code, name: code }), subjectIds: [] }),
      (teacher, { subjectIds = teacher.subjectIds, ...details }) => {
        teacher.subjectIds = subjectIds;
        Object.assign(teacher.personal.details!, details);
      },
    );
    this.subjects = new List('subject', school.subjects, stated, coded);
    this.buildings = new List('building', school.buildings, stated, coded);
    this.rooms = new List('room', school.rooms, stated, (id, code) => ({
      ...coded(id, code),
      capacity: null,
      buildingId: null,
    }));
    this.groups = new List<Group, Group>('group', school.groups, stated, (id, code) => ({
      ...coded(id, code),
      kind: 'class',
      size: null,
      includes: [],
      partOf: null,
    }));
    for (const teacher of school.teachers.values()) this.teachers.adopt(detailsOf(teacher).code, teacher);
    for (const subject of school.subjects.values()) this.subjects.adopt(subject.code, subject);
    for (const room of school.rooms.values()) this.rooms.adopt(room.code, room);
    for (const group of school.groups.values()) this.groups.adopt(group.code, group);
    if (whole) this.scope.grid = 'stated';
  }

  /** An address that cannot be one is left out, which spares the rest of the teacher's row. */
  email(value: Value): string | undefined {
    if (/^[^\s@,;<>]{1,64}@[^\s@,;<>]{1,190}$/.test(value.written)) return value.written;
    if (value.filled)
      this.dialogue.warn(
        text(
          'The e-mail address is not valid and was left out.',
          'Die E-Mail-Adresse ist ungültig und wurde ausgelassen.',
        ),
        value.place,
      );
    return undefined;
  }

  set grid(grid: Grid) {
    this.school.grid = grid;
    this.scope.grid = 'stated';
  }

  slot(time: Time, length = 1): Slot {
    return this.slots.of(time, length);
  }

  /** Returns the ids of the course and its lessons. */
  course(
    fields: CourseFields,
    blocks: Block[],
    { ref = null, split }: { ref?: string | null; split?: 'assumed' | 'part' } = {},
  ): { id: Id; lessonIds: Id[] } {
    const { courses, lessons, rotation } = this.school;
    requireAtMost(lessons.size + blocks.length, MOST_LESSONS, text('lessons', 'Stunden'));
    requireAtMost(courses.size + 1, MOST_LESSONS, text('courses', 'Unterrichte'));
    const given = Object.entries(fields).filter(([, value]) => value !== undefined);
    const { id, weeks } = add(courses, {
      id: localId('taught', courses.size),
      ...{ tags: [], weeks: EVERY_WEEK, roomWishes: [], size: null, value: '1' },
      ...(Object.fromEntries(given) as CourseFields),
      teacherIds: unique(fields.teacherIds),
      groupIds: unique(fields.groupIds),
    });
    this.scope.stated.set(
      id,
      given.map(([field]) => field),
    );
    if (split) this.scope.splits.set(id, split);
    if (weeks.kind === 'rotation') rotation.length = Math.max(rotation.length, weeks.length);

    const lessonIds = blocks.map(({ length, start, pinned = false }, position) => {
      const lesson = add(lessons, {
        id: localId('block', lessons.size),
        courseId: id,
        length,
        position,
        ref,
      });
      if (start) {
        const slot = this.slot(start, length);
        this.file.placements.set(lesson.id, {
          ...UNPLACED,
          slot,
          roomIds: unique(start.roomIds),
          timePinned: pinned,
        });
      }
      return lesson.id;
    });
    return { id, lessonIds };
  }

  couple(parts: { lessonId: Id; offset: number }[]): void {
    const { couplings } = this.school;
    if (parts.length > 1) add(couplings, { id: localId('together', couplings.size), parts });
  }

  rule(rule: Pick<Rule, 'kind' | 'params'> & Partial<Rule>): void {
    const { rules } = this.school;
    const { kind, whom = null, lessons = {}, params, weight = null } = rule;
    add(rules, { id: localId('ruled', rules.size), kind, whom, lessons, params, weight, enabled: true });
  }

  /** Says that the file has all times at which anyone is unavailable. */
  statesAvailability(): void {
    this.scope.ruleKinds.push(unavailable.name, roomUnavailable.name);
  }

  /** A time at which someone cannot, or with a weight would rather not, have lessons. */
  block(type: Whom['type'] | 'subjects', id: Id, time: Time, weight: number | null): void {
    addTo(this.blocked, JSON.stringify([type, id, weight]), this.slot(time));
  }

  pupil(pupil: FilePupil): void {
    requireAtMost(this.pupils.push(pupil), MOST_PUPILS, text('pupils', 'Lernende'));
  }

  holiday(name: string, from: IsoDate, to: IsoDate, place: Place): void {
    requireOrdered(from, to, place);
    add(this.school.holidays, { id: localId('holiday', `${from}/${to}/${name}`), name, from, to });
  }

  absence(absence: FileAbsence, place: Place): void {
    requireOrdered(absence.from, absence.to, place);
    if (absence.from === absence.to)
      requireOrdered(absence.fromPeriod ?? 0, absence.toPeriod ?? Infinity, place);
    this.absences.push(absence);
  }

  finish(format: string): SchoolFile {
    const { file, school, scope, slots, absences, decisions } = this;
    if (scope.grid === 'none' && (slots.used || school.lessons.size > 0)) this.assumeGrid();
    slots.settle(school.grid);
    if (school.rotation.length > 1 && !scope.anchored) this.dialogue.warn(UNANCHORED);
    for (const [key, times] of this.blocked) {
      const [type, id, weight] = JSON.parse(key) as [Whom['type'] | 'subjects', Id, number | null];
      const distinct = new Map(times.map((slot) => [slot.day * 1000 + slot.period, slot]));
      this.rule({
        kind: (type === 'rooms' ? roomUnavailable : unavailable).name,
        ...(type === 'subjects' ? { lessons: { subjectId: id } } : { whom: { type, ids: [id] } }),
        params: { slots: [...distinct].sort(([a], [b]) => a - b).map(([, slot]) => slot) },
        weight,
      });
    }
    const slotOf = (id: Id): Slot | null => file.placements.get(id)?.slot ?? null;
    for (const parts of couplingsOfBands(scope.bands, school.lessons.values(), slotOf)) this.couple(parts);
    requireWithinLimits(school);
    requireAtMost(
      absences.length + decisions.length,
      MOST_DATED,
      text('absences and covers', 'Abwesenheiten und Vertretungen'),
    );
    requireAtMost(
      this.duties.length + this.exams.length,
      MOST_DATED,
      text('duties and exams', 'Aufsichten und Prüfungen'),
    );
    atomsOf(school);
    const warnings = [...this.dialogue.warnings, ...file.warnings];
    const { placements } = file;
    return {
      format,
      school,
      placements,
      warnings,
      absences,
      decisions,
      pupils: this.pupils,
      duties: this.duties,
      exams: this.exams,
      scope: this.whole ? undefined : scope,
    };
  }

  private assumeGrid(): void {
    const { school, least, slots } = this;
    const longest = [...school.lessons.values()].reduce((most, { length }) => Math.max(most, length), 0);
    const placed = this.file.placements.size > 0;
    school.grid = slots.assumedGrid(least.days, Math.max(longest, least.periods || (placed ? 6 : 8)));
    this.scope.grid = 'assumed';
    const { days, periods } = school.grid;
    this.dialogue.warn(
      text(
        `There are no bell times. A school that has no grid yet gets ${days.length} days of ${periods.length} periods from 08:00.`,
        `Uhrzeiten fehlen. Eine Schule ohne Zeitraster erhält ${days.length} Tage mit ${periods.length} Stunden ab 08:00.`,
      ),
    );
  }
}

export function requireOrdered<T>(first: T, last: T, place: Place): void {
  if (last < first)
    throw faultAt(place, text('The end lies before the start.', 'Das Ende liegt vor dem Anfang.'));
}
