import { groupBy, once, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { gridDayOn, weekStartOf } from '../../school/domain/calendar.js';
import { addDays, datesFrom, type IsoDate } from '../../school/domain/dates.js';
import { perDate } from '../../school/domain/per-date.js';
import { EVERY_WEEK, runsOn } from '../../school/domain/weeks.js';
import { Layout } from '../../timetable/domain/layout.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { judgeAround, worsened, type Fault } from '../../timetable/domain/rules/check.js';
import { pupilClash, roomClash, teacherClash } from '../../timetable/domain/rules/kinds/no-clash.js';
import { withTeachersOn } from '../../timetable/domain/teachers-on-date.js';
import { placementsOf, type Spot, type TimetableState } from '../../timetable/domain/timetable.js';
import { stepsOn } from './as-held.js';
import { dayOf, type Day } from './day.js';
import type { Step, When } from './decision.js';
import type { SubstitutionState } from './substitution.js';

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
export class TaughtWeek {
  /** Its school days. */
  readonly dates: IsoDate[];
  private readonly start: IsoDate;
  private readonly timetableId: Id;
  /** With the teachers that the courses have then. */
  private readonly school: TimetableState;

  constructor(
    readonly state: SubstitutionState,
    date: IsoDate,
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
    const steps = dates.flatMap((date) => stepsOn(state, date, true));
    const arrivals = groupBy(steps, (step) =>
      step.action === 'add' && step.from && dates.includes(step.from.date) ? [step.from.lessonId] : [],
    );
    return weekly.with(
      [...arrivals].flatMap(([lessonId, own]): [Id, Spot][] => {
        const spot = this.spotOfWhole(weekly.plan.lessons.get(lessonId)?.length, own);
        return spot ? [[lessonId, spot]] : [];
      }),
    );
  });

  /** Where steps add a lesson of this length, unless they leave out or scatter some of its periods. */
  spotOfWhole(length: number | undefined, arrivals: Step[]): Spot | null {
    const own = arrivals.toSorted((a, b) => a.period - b.period);
    const first = own[0]!;
    const whole =
      own.length === length &&
      own.every(({ date, period }, index) => date === first.date && period === first.period + index);
    return whole ? this.spotAt(first, first.content.roomIds) : null;
  }
}

/** The days know better than the timetable who is where. */
const CLASHES = [teacherClash, pupilClash, roomClash].map(({ name }) => name);

/** The hard rules of the timetable that some moves break, and with `soft`, what they add to its soft cost. */
export function judgeMoves(
  layout: Layout,
  moves: [Id, Spot][],
  { soft = false } = {},
): { faults: Fault[]; cost: number } {
  const judge = judgeAround(
    layout.state,
    moves.map(([id]) => layout.plan.lessons.get(id)!),
    ({ rule }) => (rule.weight === null ? !CLASHES.includes(rule.kind) : soft),
  );
  const after = judge(layout.with(moves));
  const before = soft || after.length > 0 ? judge(layout) : [];
  return {
    faults: worsened(before, after).filter(({ hard }) => hard),
    cost: sum(after, ({ cost }) => cost) - sum(before, ({ cost }) => cost),
  };
}
