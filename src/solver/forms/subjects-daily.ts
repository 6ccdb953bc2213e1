import { unique } from '../../events/domain/collections.js';
import type { PlannedLesson } from '../../timetable/domain/plan.js';
import { maxDoubledSubjects, maxSubjectsDaily } from '../../timetable/domain/rules/kinds/subjects-daily.js';
import type { Board } from '../board.js';
import { flagged, form, type Builder, type Form } from '../builder.js';
import { Constraint } from '../constraint.js';
import { NONE } from '../problem.js';

interface Limit {
  most: number;
  /** A subject counts on a day from this many periods at the `chosen` slots, if the day has more than `longerThan`. */
  from: number;
  chosen: Uint8Array;
  longerThan: number;
}

/**
 * As of the last count: `periods[subject * days + day]`, and by day the `load` and the `subjects` that count.
 * `subjectOf[i]` belongs to `lessons[i]`.
 */
class SubjectsDaily extends Constraint {
  private readonly subjectOf: Int32Array;
  private readonly periods: Int32Array;
  private readonly load: Int32Array;
  private readonly subjects: Int32Array;
  private total = 0;

  constructor(
    builder: Builder,
    lessons: PlannedLesson[],
    weight: number,
    private readonly limit: Limit,
  ) {
    super(builder.numbersOf(lessons), weight);
    const ids = unique(lessons.map(({ course }) => course.subjectId));
    this.subjectOf = Int32Array.from(lessons, ({ course }) => ids.indexOf(course.subjectId));
    this.periods = new Int32Array(ids.length * builder.days);
    this.load = new Int32Array(builder.days);
    this.subjects = new Int32Array(builder.days);
  }

  breach({ start, dayOf, days, problem: { length } }: Board): number {
    const { lessons, periods, load, subjects } = this;
    const { from, chosen } = this.limit;
    periods.fill(0);
    for (let day = 0; day < days; day++) load[day] = subjects[day] = 0;
    for (let i = 0; i < lessons.length; i++) {
      const slot = start[lessons[i]!]!;
      if (slot === NONE) continue;
      const day = dayOf[slot]!;
      const at = this.subjectOf[i]! * days + day;
      const own = flagged(chosen, slot, length[lessons[i]!]!);
      if (periods[at]! < from && periods[at]! + own >= from) subjects[day]!++;
      periods[at]! += own;
      load[day]! += own;
    }
    this.total = 0;
    for (let day = 0; day < days; day++) this.total += this.excessOn(day);
    return this.total;
  }

  /** Rests on the last count. A subject leaves a day one lesson at a time, so each counts for its share. */
  override breachWithout(board: Board, lesson: number): number {
    if (!this.concerns(board, lesson)) return this.total;
    const slot = board.start[lesson]!;
    const day = board.dayOf[slot]!;
    const own = flagged(this.limit.chosen, slot, board.problem.length[lesson]!);
    if (this.load[day]! - own <= this.limit.longerThan) return this.total - this.excessOn(day);
    const surplus =
      this.periods[this.subjectOf[this.lessons.indexOf(lesson)]! * board.days + day]! - this.limit.from + 1;
    return surplus > 0 ? this.total - Math.min(1, own / surplus) : this.total;
  }

  override concerns({ start, dayOf }: Board, lesson: number): boolean {
    return this.excessOn(dayOf[start[lesson]!]!) > 0;
  }

  private excessOn(day: number): number {
    return this.load[day]! > this.limit.longerThan ? Math.max(0, this.subjects[day]! - this.limit.most) : 0;
  }
}

export const subjectForms: Form[] = [
  form(maxSubjectsDaily, ({ lessons, params: { subjects: most, longerThan } }, weight, builder) => {
    const chosen = new Uint8Array(builder.days * builder.periods).fill(1);
    builder.constraints.push(
      new SubjectsDaily(builder, lessons, weight, { most, from: 1, chosen, longerThan }),
    );
  }),
  form(maxDoubledSubjects, ({ lessons, params: { subjects: most, slots } }, weight, builder) => {
    const chosen = builder.flags(slots);
    builder.constraints.push(
      new SubjectsDaily(builder, lessons, weight, { most, from: 2, chosen, longerThan: 0 }),
    );
  }),
];
