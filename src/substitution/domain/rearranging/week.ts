import { groupBy, once, range } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import { gridDayOn, weekStartOf } from '../../../school/domain/calendar.js';
import { addDays, datesFrom, type IsoDate } from '../../../school/domain/dates.js';
import type { LocalTime } from '../../../school/domain/local-time.js';
import { perDate } from '../../../school/domain/per-date.js';
import { EVERY_WEEK, runsOn } from '../../../school/domain/weeks.js';
import { Layout } from '../../../timetable/domain/layout.js';
import { timetableOn } from '../../../timetable/domain/occurrences.js';
import { movingWith, type PlannedLesson } from '../../../timetable/domain/plan.js';
import { withTeachersOn } from '../../../timetable/domain/teachers-on-date.js';
import { placementsOf, type Spot, type TimetableState } from '../../../timetable/domain/timetable.js';
import { hasStarted } from '../clock.js';
import { dayOf, isHeld, type Day, type Entry } from '../day.js';
import type { When } from '../decision.js';
import { decisionsOn, type SubstitutionState } from '../substitution.js';

/** What moves as one: all periods of a lesson, and of those that are coupled with it. It is at its first period. */
export interface Block extends When {
  lessons: PlannedLesson[];
  /** By period. */
  entries: Entry[];
}

/** Why an occurrence stays where it is. A `dated` one is no weekly lesson. */
export type Hold = 'dated' | 'pinned' | 'decided' | 'begun';

/** The weekly plan with only what is taught in one week, so that the rules judge no other. */
const taughtIn = perDate(
  ({ courses, lessons, couplings, grid, rotation }: TimetableState) => [
    courses,
    lessons,
    couplings,
    grid,
    rotation,
  ],
  (state, date): Partial<TimetableState> => {
    const all = [...state.courses.values()];
    if (all.every(({ weeks }) => weeks.kind === 'every')) return {};
    const courses = new Map(
      all
        .filter(({ weeks }) => runsOn(state, weeks, date))
        .map((each) => [each.id, { ...each, weeks: EVERY_WEEK }]),
    );
    const lessons = new Map([...state.lessons].filter(([, { courseId }]) => courses.has(courseId)));
    const couplings = [...state.couplings.values()]
      .map(({ id, parts }) => ({ id, parts: parts.filter(({ lessonId }) => lessons.has(lessonId)) }))
      .filter(({ parts }) => parts.length > 1);
    return { courses, lessons, couplings: new Map(couplings.map((each) => [each.id, each])) };
  },
);

/** One calendar week under one timetable and with the same teachers, as it really takes place. */
export class Week {
  /** Its school days. */
  readonly dates: IsoDate[];
  private readonly start: IsoDate;
  private readonly timetableId: Id;
  /** With the teachers that the courses have then. */
  private readonly school: TimetableState;
  private readonly blocks = new Map<Entry, Block | Hold>();

  constructor(
    readonly state: SubstitutionState,
    date: IsoDate,
    readonly now: LocalTime,
  ) {
    this.start = weekStartOf(state, date);
    this.timetableId = timetableOn(state, date)?.id ?? '';
    this.school = withTeachersOn(state, date);
    this.dates = datesFrom(this.start, addDays(this.start, 6)).filter(
      (each) =>
        gridDayOn(state, each) !== null &&
        timetableOn(state, each)?.id === this.timetableId &&
        withTeachersOn(state, each).courses === this.school.courses,
    );
  }

  day({ date }: Pick<When, 'date'>): Day {
    return dayOf(this.state, date);
  }

  spotAt(when: When, roomIds: Id[]): Spot {
    return { slot: { day: this.day(when).gridDay!, period: when.period }, roomIds };
  }

  /** For the rules to judge: the timetable, with the lessons that decisions have moved whole. */
  readonly layout = once((): Layout => {
    const { state, school, start, dates } = this;
    const weekly = new Layout(
      { ...school, ...taughtIn(school, start) },
      placementsOf(state, this.timetableId),
    );
    const steps = dates.flatMap((date) =>
      decisionsOn(state, date).flatMap((decision) => decision.steps.filter((step) => step.date === date)),
    );
    const arrivals = groupBy(steps, (step) =>
      step.action === 'add' && step.from && dates.includes(step.from.date) ? [step.from.lessonId] : [],
    );
    return weekly.with(
      [...arrivals].flatMap(([lessonId, own]): [Id, Spot][] => {
        const [first] = own.sort((a, b) => a.period - b.period);
        const whole =
          own.length === weekly.plan.lessons.get(lessonId)?.length &&
          own.every(({ date, period }, index) => date === first!.date && period === first!.period + index);
        return whole ? [[lessonId, this.spotAt(first!, first!.content.roomIds)]] : [];
      }),
    );
  });

  /** The block that an occurrence is part of, or else why it cannot move. */
  blockOf(entry: Entry): Block | Hold {
    if (!this.blocks.has(entry)) {
      const block = this.gather(entry);
      for (const each of typeof block === 'string' ? [entry] : block.entries) this.blocks.set(each, block);
    }
    return this.blocks.get(entry)!;
  }

  private gather(entry: Entry): Block | Hold {
    if (entry.edits.length > 0) return 'decided';
    const [layout, day, { date }] = [this.layout(), this.day(entry), entry];
    const own = layout.plan.lessons.get(entry.lessonId);
    if (!own || !this.dates.includes(date)) return 'dated';
    if (hasStarted(this.state, entry, this.now)) return 'begun';
    const placed = layout.stored.placed(
      movingWith(own).map(({ lessonId }) => layout.plan.lessons.get(lessonId)!),
    );
    if (placed.some(({ lesson }) => layout.placementOf(lesson.id).timePinned)) return 'pinned';
    const found = placed.flatMap(({ lesson, start }) =>
      range(lesson.length, start).map((period) => day.entry({ date, period, lessonId: lesson.id })),
    );
    const entries = found
      .filter((each): each is Entry => each !== undefined && isHeld(each) && each.edits.length === 0)
      .sort((a, b) => a.period - b.period);
    if (entries.length < found.length || !entries.includes(entry)) return 'decided';
    if (hasStarted(this.state, entries[0]!, this.now)) return 'begun';
    return { date, period: entries[0]!.period, lessons: placed.map(({ lesson }) => lesson), entries };
  }
}
