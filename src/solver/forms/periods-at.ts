import { range } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { slotSet } from '../../timetable/domain/rules/findings.js';
import { roomUsers } from '../../timetable/domain/rules/holdings.js';
import { maxReluctant } from '../../timetable/domain/rules/kinds/max-reluctant.js';
import { maxPeriodsAt, minPeriodsAt, neededOn } from '../../timetable/domain/rules/kinds/periods-at.js';
import type { Binding } from '../../timetable/domain/rules/rule-kind.js';
import { countBits, run } from '../bits.js';
import type { Board } from '../board.js';
import { form, type Builder, type Form } from '../builder.js';
import { Constraint, type WeekAmount } from '../constraint.js';
import { NONE } from '../problem.js';
import { addWeekConstraint } from './weeks.js';

/** The week of a room or of any set of lessons. The board keeps no masks for these, so each count makes them. */
class GatheredWeek extends Constraint {
  private readonly masks: Int32Array;

  constructor(
    lessons: Int32Array,
    weight: number,
    private readonly roomId: Id | null,
    private readonly chosen: Int32Array,
    private readonly amount: WeekAmount,
  ) {
    super(lessons, weight, roomId !== null);
    this.masks = new Int32Array(chosen.length);
  }

  breach(board: Board): number {
    const { lessons, masks } = this;
    let spare = 0;
    masks.fill(0);
    for (let i = 0; i < lessons.length; i++) {
      const slot = board.start[lessons[i]!]!;
      if (slot === NONE) spare += board.problem.length[lessons[i]!]!;
      else masks[board.dayOf[slot]!]! |= this.periodsOf(board, lessons[i]!);
    }
    return Math.max(0, this.amount(masks, 0, masks, spare));
  }

  override concerns(board: Board, lesson: number): boolean {
    return (this.periodsOf(board, lesson) & this.chosen[board.dayOf[board.start[lesson]!]!]!) !== 0;
  }

  /** None, if a placed lesson and its stand-ins are in other rooms. */
  private periodsOf(board: Board, lesson: number): number {
    const { lessonsOf, unitOf, lead, length } = board.problem;
    const periods = run(board.start[lesson]! % board.periods, length[lesson]!);
    if (this.roomId === null) return periods;
    for (const each of lessonsOf[unitOf[lesson]!]!) {
      const own = each === lesson || (lead[each] === lesson && board.start[each] !== NONE);
      if (own && board.roomsOf(each).roomIds.includes(this.roomId)) return periods;
    }
    return 0;
  }
}

function addHolders(
  builder: Builder,
  binding: Binding,
  weight: number,
  chosen: Int32Array,
  amount: WeekAmount,
): void {
  if (binding.person) return void addWeekConstraint(builder, binding, weight, amount);
  const holders =
    binding.rule.whom?.type === 'rooms'
      ? roomUsers(binding, builder.layout)
      : [[null, binding.lessons] as const];
  for (const [roomId, lessons] of holders)
    builder.constraints.push(new GatheredWeek(builder.numbersOf(lessons), weight, roomId, chosen, amount));
}

function atMost(chosen: Int32Array, { periods, daily }: { periods: number; daily: boolean }): WeekAmount {
  const [mostDaily, mostWeekly] = daily ? [periods, 0] : [0, periods];
  return (masks, first) => {
    let over = 0;
    for (let d = 0; d < chosen.length; d++)
      over += Math.max(0, countBits(masks[first + d]! & chosen[d]!) - mostDaily);
    return over - mostWeekly;
  };
}

/** Rules that count the periods of a person, a room or a set at chosen times. */
export const periodsAtForms: Form[] = [
  form(maxReluctant, (binding, weight, builder) =>
    addWeekConstraint(
      builder,
      binding,
      weight,
      atMost(builder.dayMasks(binding.person!.reluctant!), binding.params),
    ),
  ),
  form(maxPeriodsAt, (binding, weight, builder) => {
    const chosen = builder.dayMasks(slotSet(binding.params.slots));
    addHolders(builder, binding, weight, chosen, atMost(chosen, binding.params));
  }),
  form(minPeriodsAt, (binding, weight, builder) => {
    const { periods, daily, allowEmpty, slots } = binding.params;
    const chosen = builder.dayMasks(slotSet(slots));
    const needed = Int32Array.from(range(builder.days), (day) =>
      neededOn(binding, builder.layout.state.grid, day),
    );
    const missing = (least: number, taken: number): number =>
      taken >= least || (taken === 0 && allowEmpty) ? 0 : least - taken;
    addHolders(builder, binding, weight, chosen, (masks, first, _, spare) => {
      let total = 0;
      for (let d = 0; d < chosen.length; d++) {
        const taken = countBits(masks[first + d]! & chosen[d]!);
        total += daily ? missing(needed[d]!, taken) : taken;
      }
      return (daily ? total : missing(periods, total)) - spare;
    });
  }),
];
