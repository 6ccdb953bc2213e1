import { groupBy, pairs, range, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { When } from '../../substitution/domain/decision.js';
import type { Seats } from '../domain/exams.js';
import type { Item, SeasonProblem, Start } from '../domain/season-problem.js';
import { NONE, spreadingCost, stepLimit, timeLimit, type Conditions } from './problem.js';
import { packRooms, type Sought } from './rooms.js';
import { schedule } from './schedule.js';

export type Budget = { seconds: number } | { steps: number };

export type Hindrance = 'no-time' | 'no-room' | 'crowded';

/** For each exam that could be moved, or be given rooms. */
export interface Outcome {
  examId: Id;
  start: When | null;
  rooms: Seats[];
  hindrance: Hindrance | null;
}

export interface SeasonPlan {
  outcomes: Outcome[];
  /** How often a pupil has two exams on one day, and on two days running. */
  sameDay: number;
  nextDay: number;
}

/** Overlaps, limits, the order of resits, and rooms. Here an "exam" is an item, and a slot is a start. */
class SeasonConditions implements Conditions {
  private readonly slotOf: number[];
  /** By item, the items of each cohort that sits it. */
  private readonly cohorts: Map<number, { exams: number[] }[]>;
  private readonly resits: Map<number, number[]>;
  private readonly byDay = new Map<number, Set<number>>();

  constructor(private readonly problem: SeasonProblem) {
    const { items, cohorts, starts } = problem;
    this.slotOf = items.map(() => NONE);
    this.cohorts = groupBy(cohorts, ({ exams }) => exams);
    this.resits = groupBy(items.keys(), (item) => items[item]!.after);
    for (const { day } of starts) this.byDay.set(day, new Set());
  }

  move(exam: number, to: number): void {
    this.byDay.get(this.startOf(exam)?.day ?? NaN)?.delete(exam);
    this.slotOf[exam] = to;
    this.byDay.get(this.startOf(exam)?.day ?? NaN)?.add(exam);
  }

  rivalOf(exam: number): number {
    const rivals = this.outOfOrder(exam) ?? this.overloading(exam) ?? this.crowding(exam);
    if (!rivals) return NONE;
    return rivals.find((other) => other !== exam && this.problem.items[other]!.pin === NONE) ?? exam;
  }

  /** In the order of their items, so that the rooms do not depend on the order of the moves. */
  soughtOn(day: number): Sought[] {
    return [...this.byDay.get(day)!]
      .sort((a, b) => a - b)
      .flatMap((item) => {
        const { papers, pin } = this.problem.items[item]!;
        return papers.map((paper) => ({ paper, start: this.slotOf[item]!, pinned: pin !== NONE }));
      });
  }

  private startOf(exam: number): Start | undefined {
    const slot = this.slotOf[exam]!;
    return slot === NONE ? undefined : this.problem.starts[slot];
  }

  private overlap(a: number, b: number): boolean {
    const endOf = (exam: number): number =>
      this.startOf(exam)!.period +
      Math.max(...this.problem.items[exam]!.papers.map(({ lengths }) => lengths[this.slotOf[exam]!]!));
    return a !== b && this.startOf(a)!.period < endOf(b) && this.startOf(b)!.period < endOf(a);
  }

  private outOfOrder(exam: number): number[] | null {
    const { day } = this.startOf(exam)!;
    const rival =
      this.problem.items[exam]!.after.find((original) => (this.startOf(original)?.day ?? -Infinity) >= day) ??
      this.resits.get(exam)?.find((resit) => (this.startOf(resit)?.day ?? Infinity) <= day);
    return rival === undefined ? null : [rival];
  }

  private overloading(exam: number): number[] | null {
    const { day, week } = this.startOf(exam)!;
    const exceeds = (some: number[], limit: keyof Item & `most${string}`): boolean =>
      some.some((other) => some.length > this.problem.items[other]![limit]);
    for (const { exams } of this.cohorts.get(exam) ?? []) {
      const inWeek = exams.filter((other) => this.startOf(other)?.week === week);
      if (inWeek.length < 2) continue;
      const onDay = inWeek.filter((other) => this.startOf(other)!.day === day);
      const clashing = onDay.find((other) => this.overlap(exam, other));
      if (clashing !== undefined) return [clashing];
      if (exceeds(onDay, 'mostPerDay')) return onDay;
      if (exceeds(inWeek, 'mostPerWeek')) return inWeek;
    }
    return null;
  }

  private crowding(exam: number): number[] | null {
    const { day } = this.startOf(exam)!;
    if (this.problem.rooms.length === 0 || packRooms(this.problem, this.soughtOn(day), false)) return null;
    return [...this.byDay.get(day)!].filter((other) => this.overlap(exam, other));
  }
}

export function planSeason(problem: SeasonProblem, budget: Budget, seed: number): SeasonPlan {
  const { items, starts, cohorts } = problem;
  const conditions = new SeasonConditions(problem);
  const board = schedule(
    {
      exams: items.length,
      slots: starts.length,
      cohorts,
      closeness: (a, b) => spreadingCost(Math.abs(starts[a]!.day - starts[b]!.day)),
      pins: items.map(({ pin }) => pin),
      allows: (item, start) => items[item]!.allowed[start]!,
      conditions,
    },
    'steps' in budget ? stepLimit(budget.steps) : timeLimit(budget.seconds),
    seed,
  );

  const rooms = new Map<Id, Seats[]>();
  for (const day of problem.roomDays.keys()) {
    const pack = (sparing: boolean): ReturnType<typeof packRooms> =>
      packRooms(problem, conditions.soughtOn(day), sparing);
    let packed = pack(true) ?? pack(false);
    // Packing is greedy, so on rare days it does worse after an exam has left.
    while (!packed) {
      board.put(
        items.findLastIndex(({ pin }, item) => pin === NONE && starts[board.slotOf[item]!]?.day === day),
        NONE,
      );
      packed = pack(false);
    }
    for (const [{ examId }, seats] of packed) rooms.set(examId, seats);
  }

  function hindranceOf(item: number): Hindrance {
    const times = range(starts.length).filter((start) => items[item]!.allowed[start]);
    const hasRooms = (start: number): boolean =>
      packRooms(
        problem,
        items[item]!.papers.map((paper) => ({ paper, start, pinned: false })),
        false,
      ) !== null;
    if (times.length === 0) return 'no-time';
    return times.some(hasRooms) ? 'crowded' : 'no-room';
  }

  const outcomes = items.flatMap(({ papers, pin }, item) => {
    const start = starts[board.slotOf[item]!];
    return papers
      .filter((paper) => pin === NONE || paper.rooms.length > 0)
      .map(({ examId, rooms: wanted }): Outcome => {
        if (!start) return { examId, start: null, rooms: [], hindrance: hindranceOf(item) };
        const found = rooms.get(examId) ?? [];
        const hindrance = wanted.length > 0 && found.length === 0 ? 'no-room' : null;
        return { examId, start: { date: start.date, period: start.period }, rooms: found, hindrance };
      });
  });
  const dayOf = (item: number): number => starts[board.slotOf[item]!]?.day ?? NaN;
  const apart = (days: number): number =>
    sum(
      cohorts,
      ({ exams, pupils }) =>
        pupils * sum([...pairs(exams)], ([a, b]) => +(Math.abs(dayOf(a) - dayOf(b)) === days)),
    );
  return { outcomes, sameDay: apart(0), nextDay: apart(1) };
}
