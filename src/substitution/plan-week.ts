import { groupBy, range, sum, unique } from '../events/domain/collections.js';
import { Refusal } from '../events/domain/refusal.js';
import { minimiseHere } from '../optimisation/highs.js';
import { Programme, type Term } from '../optimisation/programme.js';
import type { IsoDate } from '../school/domain/dates.js';
import type { LocalTime } from '../school/domain/local-time.js';
import { isOver } from './domain/clock.js';
import type { OpenVacancy } from './domain/day.js';
import { refOf, type Vacancy } from './domain/decision.js';
import { obstaclesTo } from './domain/obstacles.js';
import { decisionToMove } from './domain/rearranging/accept.js';
import { WaySearch, type Way } from './domain/rearranging/search.js';
import { Week, type Block, type Hold } from './domain/rearranging/week.js';
import { suitableRooms } from './domain/special-rooms.js';
import { enter, supposing, type SubstitutionState } from './domain/substitution.js';

/** The most blocks that move for one vacancy. */
const LONGEST_WAY = 5;
/** A vacancy with this many ways needs no longer ones. */
const ENOUGH_WAYS = 12;
const MOST_ROUNDS = 4;
const MOST_SECONDS = 8;
/** Of the time that is left, the search for ways takes this share, and choosing among them the rest. */
const SEARCH_SHARE = 0.7;

/** Why a vacancy stays open. For `other-room`, nothing needs to move. */
export type Stay = Hold | 'other-room' | 'no-time' | 'no-way';

export interface WeekPlan {
  /** In the order in which they fit. */
  ways: Pick<Way, 'moves' | 'drawbacks'>[];
  open: (Vacancy & { why: Stay })[];
  /** False if the time ran out. */
  finished: boolean;
}

/** The week from a date on, in some state. */
class Outlook {
  readonly week: Week;
  readonly search: WaySearch;
  readonly vacancies: OpenVacancy[];

  constructor(state: SubstitutionState, from: IsoDate, now: LocalTime) {
    const week = (this.week = new Week(state, from, now));
    const dates = week.dates.filter((date) => date >= from);
    this.search = new WaySearch(week, dates);
    this.vacancies = dates
      .flatMap((date) => week.day({ date }).vacancies())
      .filter((each) => !isOver(state, each, now));
  }

  /** The block that would have to move for a vacancy, or why none will. */
  blockFor(vacancy: OpenVacancy): Block | Stay {
    const { week, search } = this;
    if (vacancy.need === 'room') {
      const suitable = suitableRooms(week.state, vacancy);
      if (!suitable || suitable.some((id) => week.day(vacancy).isFree(id, vacancy.period)))
        return 'other-room';
    }
    const block = week.blockOf(vacancy.entry);
    return typeof block === 'string' || search.canLeave(block) ? block : 'no-time';
  }
}

/**
 * Moves lessons within the week, from a date on, so that the most vacancies need no cover, with the fewest moves.
 * Ways that spoil each other are found out by taking them in turn. A vacancy that has lost its ways gets another round.
 * It runs on a worker thread.
 */
export async function planWeek(state: SubstitutionState, from: IsoDate, now: LocalTime): Promise<WeekPlan> {
  const deadline = performance.now() + MOST_SECONDS * 1000;
  const plan: WeekPlan = { ways: [], open: [], finished: true };
  let outlook = new Outlook(state, from, now);
  let wanted = outlook.vacancies;
  for (let round = 0; round < MOST_ROUNDS && plan.finished; round++) {
    const { ways, finished } = waysIn(
      outlook,
      wanted,
      performance.now() + SEARCH_SHARE * (deadline - performance.now()),
    );
    const { chosen, optimal } = await choose(
      outlook,
      ways,
      Math.max(1, (deadline - performance.now()) / 1000),
    );
    plan.finished = finished && optimal;
    const known = plan.ways.length;
    for (const { moves, drawbacks } of chosen) {
      const next = after(state, { moves }, now, `way${plan.ways.length}`);
      if (next) plan.ways.push({ moves, drawbacks });
      state = next ?? state;
    }
    if (plan.ways.length === known) break;
    outlook = new Outlook(state, from, now);
    const movable = new Set(ways.flatMap(({ entries }) => entries.map(({ key }) => key)));
    wanted = outlook.vacancies.filter(({ entry }) => movable.has(entry.key));
  }
  plan.open = outlook.vacancies.map((vacancy) => {
    const block = outlook.blockFor(vacancy);
    return {
      ...refOf(vacancy),
      absentId: vacancy.absentId,
      why: typeof block === 'string' ? block : 'no-way',
    };
  });
  return plan;
}

/** Short ways first, for all vacancies, so that the time is shared fairly. */
function waysIn(
  outlook: Outlook,
  wanted: OpenVacancy[],
  deadline: number,
): { ways: Way[]; finished: boolean } {
  const blocks = unique(wanted.map((each) => outlook.blockFor(each)));
  const found = new Map(
    blocks.filter((each) => typeof each !== 'string').map((block) => [block, [] as Way[]]),
  );
  const result = (finished: boolean): ReturnType<typeof waysIn> => ({
    ways: [...found.values()].flat(),
    finished,
  });
  for (const size of range(LONGEST_WAY, 1)) {
    for (const [block, ways] of found) {
      if (performance.now() > deadline) return result(false);
      if (ways.length < ENOUGH_WAYS) ways.push(...outlook.search.waysFor(block, size));
    }
  }
  return result(true);
}

/** Settled vacancies count before moves, and moves before points. */
async function choose(
  { vacancies }: Outlook,
  ways: Way[],
  seconds: number,
): Promise<{ chosen: Way[]; optimal: boolean }> {
  const open = groupBy(vacancies, ({ entry }) => [entry]);
  const spread = ways.reduce((most, { points }) => Math.max(most, Math.abs(points)), 1);
  const longest = ways.reduce((most, { moves }) => Math.max(most, moves.length), 1);
  const programme = new Programme();
  const taken = ways.map(({ entries, moves, points }) => {
    const settled = sum(entries, (entry) => open.get(entry)?.length ?? 0);
    return programme.choice(moves.length + points / spread / 4 - settled * longest * LONGEST_WAY);
  });
  const rivals = groupBy(taken, (index) => [
    ...ways[index]!.claims,
    ...ways[index]!.entries.map(({ key }) => key),
  ]);
  // The many atoms of a class give the same limit.
  for (const some of new Map([...rivals.values()].map((each) => [each.join(), each])).values())
    programme.atMost(
      1,
      some.map((variable): Term => [variable, 1]),
    );
  const solution = await minimiseHere(programme, seconds);
  return {
    chosen: ways.filter((_, index) => solution?.values[index] === 1),
    optimal: solution?.optimal ?? false,
  };
}

/** The state with a way taken, or null if accepting it would be refused. */
function after(
  state: SubstitutionState,
  way: Pick<Way, 'moves'>,
  now: LocalTime,
  id: string,
): SubstitutionState | null {
  try {
    const decision = decisionToMove(state, way, now, id);
    const next = supposing(state, enter, decision);
    return obstaclesTo(next, decision).length === 0 ? next : null;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
