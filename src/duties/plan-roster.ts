import { groupBy } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import { minimiseHere } from '../optimisation/highs.js';
import { Programme, type Term } from '../optimisation/programme.js';
import type { IsoDate } from '../school/domain/dates.js';
import { boardOf, type Board } from './domain/board.js';
import { matches, postKey } from './domain/duties.js';
import type { Assignment, DutiesState, Duty, DutyKind, Roster } from './domain/duties.js';
import { evenedOut, isAlike, keptOf, offersFor, type Offer } from './domain/offers.js';

const MOST_SECONDS = 12;
/** In points. Staffing every post comes first, and then the wishes that are required. */
const [OPEN_COST, UNMET_COST] = [10_000, 1000];
/** Loads are told apart to this part of a minute. */
const GRAIN = 60;
const LIKELY = 8;

export interface Task {
  roster: Roster;
  kind: DutyKind;
  today: IsoDate;
  /** Plans all duties again that are not pinned, and not just those that are open or barred. */
  afresh: boolean;
}

export interface RosterChanges {
  add: Assignment[];
  remove: Id[];
  /** False if the time ran out before it was proved that no roster is better. */
  optimal: boolean;
}

type Choice = Offer & { variable: number };

const count = (choices: Choice[]): Term[] => choices.map(({ variable }) => [variable, 1]);
const sizeOf = (board: Board, duty: Assignment): number => Math.round(board.minutesOf(duty) * GRAIN);
const keyOf = (choices: Choice[]): string => choices.map(({ variable }) => variable).join();

/** On each of its days, a post gets the teachers that it lacks, or pays for those that it goes without. */
function staff(programme: Programme, board: Board, choices: Choice[]): void {
  const post = choices[0]!.duty;
  const days = board.daysOf({ day: post.day });
  const rows = days.map((day) => ({
    lacking: Math.max(0, board.lacking(post, day)),
    able: choices.filter(({ duty }) => board.daysOf(duty).includes(day)),
  }));
  for (const alike of groupBy(rows, ({ lacking, able }) => [`${lacking} ${keyOf(able)}`]).values()) {
    const open = programme.amount((OPEN_COST * alike.length) / days.length);
    programme.exactly(alike[0]!.lacking, [...count(alike[0]!.able), [open, 1]]);
  }
}

/** One duty at a time, and no more in a day or a week than the teacher may have. */
function limit(programme: Programme, board: Board, teacherId: Id, choices: Choice[]): void {
  const dated = choices.flatMap((choice) => board.daysOf(choice.duty).map((day) => ({ choice, day })));
  const scopes = groupBy(dated, ({ choice, day }) => [
    `time ${day.date} ${choice.duty.period}`,
    `day ${day.date}`,
    `week ${day.week}`,
  ]);
  const rows = new Map<string, { most: number; terms: Term[] }>();
  for (const [scope, within] of scopes) {
    const { choice, day } = within[0]!;
    const most = board.spareOf(teacherId, day, choice.duty)[scope.split(' ')[0] as 'time' | 'day' | 'week'];
    // In a cycle that is shorter than the week, a duty falls in some weeks twice.
    const terms = [...groupBy(within, (each) => [each.choice.variable])].map(([variable, times]): Term => [
      variable,
      times.length,
    ]);
    const key = terms.join();
    if (most < (rows.get(key)?.most ?? within.length)) rows.set(key, { most, terms });
  }
  for (const { most, terms } of rows.values()) programme.atMost(most, terms);
}

/** The loads that some of these duties can add up to, in `GRAIN`s and in order. */
function loadsFrom(board: Board, choices: Choice[], heaviest: number): number[] {
  const loads = new Set([0]);
  for (const [size, alike] of groupBy(choices, ({ duty }) => [sizeOf(board, duty)])) {
    for (const load of [...loads])
      for (let times = 1; times <= alike.length && load + times * size <= heaviest; times++)
        loads.add(load + times * size);
  }
  return [...loads].sort((a, b) => a - b);
}

/**
 * Charges a teacher's distance from their target. The charge runs in straight lines between the loads that
 * they can really have, and no line is less steep than the last, so the lines fill up in order.
 */
function balance(programme: Programme, board: Board, teacherId: Id, choices: Choice[]): void {
  const longest = Math.max(...choices.map(({ duty }) => board.lengthOf(duty)));
  const loads = loadsFrom(board, choices, board.limitsOf(teacherId).week * (longest + 1) * GRAIN);
  const start = board.loadOf(teacherId);
  const strains = loads.map((load) => board.strainOf(teacherId, start + load / GRAIN));
  const lines = loads.slice(1).map((to, index): Term => {
    const minutes = (to - loads[index]!) / GRAIN;
    return [programme.amount((strains[index + 1]! - strains[index]!) / minutes, minutes), -1];
  });
  programme.exactly(0, [
    ...choices.map(({ variable, duty }): Term => [variable, sizeOf(board, duty) / GRAIN]),
    ...lines,
  ]);
}

/** The solver starts from a few of each post's best offers, and calls on the others if they can help. */
function choicesAmong(programme: Programme, offers: Offer[], needed: number, turn: number): Choice[] {
  const first = (turn * LIKELY) % offers.length;
  return [...offers.slice(first), ...offers.slice(0, first)]
    .sort((a, b) => b.points - a.points)
    .map((offer, rank) => ({
      ...offer,
      variable: programme.choice(-offer.points, { unlikely: rank >= LIKELY * needed }),
    }));
}

/** The best way to staff a roster around the duties that stay. It keeps this thread busy; see `proposeRoster`. */
export async function planRoster(
  state: DutiesState,
  { roster, kind, today, afresh }: Task,
): Promise<RosterChanges> {
  const current = boardOf(state, roster, kind, today);
  const board = current.with(keptOf(current, afresh));
  const programme = new Programme();
  const choices = [...groupBy(offersFor(board, current), ({ duty }) => [postKey(duty)]).values()].flatMap(
    (offers, turn) => {
      const own = choicesAmong(programme, offers, board.openAt(offers[0]!.duty), turn);
      staff(programme, board, own);
      return own;
    },
  );
  for (const [teacherId, own] of groupBy(choices, ({ duty }) => [duty.teacherId])) {
    limit(programme, board, teacherId, own);
    balance(programme, board, teacherId, own);
    for (const wish of board.unmetBy(teacherId)) {
      const meeting = count(own.filter(({ duty }) => matches(wish, duty)));
      programme.between(1, Infinity, [...meeting, [programme.amount(UNMET_COST), 1]]);
    }
  }

  const solution = await minimiseHere(programme, MOST_SECONDS);
  if (!solution) return { add: [], remove: [], optimal: false };
  const chosen = evenedOut(
    board,
    choices,
    choices.filter(({ variable }) => solution.values[variable] === 1),
  );
  const stays = (duty: Duty): boolean =>
    board.duties.includes(duty) || chosen.some((each) => isAlike(each, duty));
  return {
    add: chosen.filter((duty) => !current.at(duty).some((each) => isAlike(each, duty))),
    remove: current.duties.filter((duty) => !stays(duty)).map(({ id }) => id),
    optimal: solution.optimal,
  };
}
