import { groupBy, range, sum } from '../../events/domain/collections.js';
import { slotSet } from '../../timetable/domain/rules/findings.js';
import {
  minCoverOptions,
  minReserves,
  releasableFrom,
} from '../../timetable/domain/rules/kinds/cover-capacity.js';
import type { Binding } from '../../timetable/domain/rules/rule-kind.js';
import { countBits, run } from '../bits.js';
import type { Board } from '../board.js';
import { form, type Builder, type Form } from '../builder.js';
import { Constraint } from '../constraint.js';
import { NONE } from '../problem.js';
import { periodsBefore } from './day-shapes.js';

/**
 * It watches the whole staff, so it recounts only the days that have changed. By `teacher * days + day`:
 * `seen` is the mask at the last count, `wanted` the chosen periods that are open to them, and `ready` those of
 * them in which they could cover. `lacking[slot]` is the least number less those ready; `short` sums what is above 0.
 */
class CoverOptions extends Constraint {
  private readonly resources: Int32Array;
  private readonly teachersOf: Map<number, number[]>;
  private readonly seen: Int32Array;
  private readonly wanted: Int32Array;
  private readonly ready: Int32Array;
  private readonly lacking: Int32Array;
  private readonly reach: number;
  private readonly mostTaught: number;
  /** The periods within reach of the start of the day, and of its end. */
  private readonly early: number;
  private readonly late: number;
  private short: number;
  private spare = 0;

  constructor(
    builder: Builder,
    { lessons, members, params }: Binding<typeof minCoverOptions.params>,
    weight: number,
  ) {
    super(builder.numbersOf(lessons), weight);
    const staff = members!.filter((member) => member.lessons.length > 0);
    const chosen = builder.dayMasks(slotSet(params.slots));
    this.resources = Int32Array.from(staff, (member) => builder.watch(member.lessons));
    this.teachersOf = groupBy(range(staff.length), (teacher) => builder.numbersOf(staff[teacher]!.lessons));
    this.wanted = Int32Array.from(
      staff.flatMap(({ person }) =>
        [...builder.dayMasks(person.closed)].map((closed, day) => chosen[day]! & ~closed),
      ),
    );
    this.seen = new Int32Array(this.wanted.length);
    this.ready = new Int32Array(this.wanted.length);
    this.lacking = Int32Array.from(builder.flags(params.slots), (flag) => flag * params.teachers);
    this.short = sum([...this.lacking], (each) => each);
    this.reach = params.reach;
    this.mostTaught = params.mostTaught;
    this.early = periodsBefore(params.reach);
    this.late = ~periodsBefore(builder.periods - params.reach);
  }

  breach(board: Board): number {
    const { resources, seen } = this;
    const { mask, spare, days } = board;
    this.spare = 0;
    for (let teacher = 0; teacher < resources.length; teacher++) {
      const first = resources[teacher]! * days;
      this.spare += spare[resources[teacher]!]!;
      for (let day = 0; day < days; day++)
        if (mask[first + day] !== seen[teacher * days + day])
          this.see(board, teacher, day, mask[first + day]!);
    }
    return Math.max(0, this.short - 2 * this.reach * this.spare);
  }

  /** Rests on the last count, which callers have always just made. */
  override breachWithout(board: Board, lesson: number): number {
    const slot = board.start[lesson]!;
    const day = board.dayOf[slot]!;
    const length = board.problem.length[lesson]!;
    const teachers = this.teachersOf.get(lesson)!;
    const toggle = (): void => {
      for (const teacher of teachers)
        this.see(
          board,
          teacher,
          day,
          this.seen[teacher * board.days + day]! ^ run(slot - day * board.periods, length),
        );
    };
    toggle();
    const breach = this.short - 2 * this.reach * (this.spare + length * teachers.length);
    toggle();
    return Math.max(0, breach);
  }

  private see({ days, periods }: Board, teacher: number, day: number, mask: number): void {
    const at = teacher * days + day;
    let after = this.early;
    let before = this.late;
    for (let i = 1; i <= this.reach && i < periods; i++) {
      after |= mask << i;
      before |= mask >>> i;
    }
    const ready =
      mask === 0 || countBits(mask) > this.mostTaught ? 0 : after & before & ~mask & this.wanted[at]!;
    for (let changed = ready ^ this.ready[at]!; changed !== 0; changed &= changed - 1) {
      const bit = changed & -changed;
      const slot = day * periods + 31 - Math.clz32(bit);
      if (ready & bit) this.short -= Number(this.lacking[slot]!-- > 0);
      else this.short += Number(++this.lacking[slot]! > 0);
    }
    this.seen[at] = mask;
    this.ready[at] = ready;
  }
}

/** `releasable[i]` belongs to `lessons[i]`. `lacking` is scratch space, by slot. */
class Reserves extends Constraint {
  private readonly lacking: Int32Array;

  constructor(
    lessons: Int32Array,
    weight: number,
    private readonly releasable: Int32Array,
    private readonly needed: Int32Array,
  ) {
    super(lessons, weight);
    this.lacking = needed.slice();
  }

  breach({ start, problem: { length } }: Board): number {
    const { lessons, releasable, lacking } = this;
    let short = 0;
    lacking.set(this.needed);
    for (let i = 0; i < lessons.length; i++) {
      const slot = start[lessons[i]!]!;
      const periods = length[lessons[i]!]!;
      if (slot === NONE) short -= periods * releasable[i]!;
      else for (let at = slot; at < slot + periods; at++) lacking[at]! -= releasable[i]!;
    }
    for (let slot = 0; slot < lacking.length; slot++) if (lacking[slot]! > 0) short += lacking[slot]!;
    return Math.max(0, short);
  }
}

export const coverForms: Form[] = [
  form(minCoverOptions, (binding, weight, builder) => {
    builder.constraints.push(new CoverOptions(builder, binding, weight));
  }),
  form(minReserves, ({ lessons, params: { teachers, staying, slots } }, weight, builder) => {
    const shared = lessons.filter((lesson) => releasableFrom(lesson, staying) > 0);
    const releasable = Int32Array.from(shared, (lesson) => releasableFrom(lesson, staying));
    const needed = Int32Array.from(builder.flags(slots), (flag) => flag * teachers);
    builder.constraints.push(new Reserves(builder.numbersOf(shared), weight, releasable, needed));
  }),
];
