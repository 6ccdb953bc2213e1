import { groupBy, range, same, sum } from '../../events/domain/collections.js';
import type { Board, Row } from './board.js';
import { shiftsBetween } from './events.js';
import { demandsOf, limitsOf, type Groups } from './load.js';
import { frameOf, type Frame } from './queue.js';
import type { Queue } from './semester.js';
import type { Placing } from './shifts.js';

/** What an hour above a limit costs at first. An uneven week costs about 1 an hour. */
const OVER = 1000;
const MOST_ROUNDS = 200;
/** Counted in weeks priced for one person. It bounds the search by work, so one board always gives one result. */
const MOST_WORK = 1e8;

/** A teacher, or students who attend the same modules. All are by week. */
interface Person {
  limits: number[];
  hours: Float64Array;
  /** The cost of an hour above the limit. It grows while the week stays too full, until modules give way. */
  penalty: Float64Array;
}

/** A module in the search. `before[i]` are the hours of its first i activities, for each person and for itself. */
interface Line {
  frame: Frame;
  /** The weeks that have to stay. */
  fixed: Queue;
  weeks: Queue;
  people: { person: Person; before: number[] }[];
  before: number[];
}

/**
 * Spreads activities over the weeks: in order, within every module's frame, with the fewest hours above the limits,
 * and otherwise evenly. Module after module is laid out at its best among the others, until none changes.
 * With `keep`, only activities without a week get one.
 */
export function spread(school: Groups, board: Board, keep: boolean): Placing[] {
  const lines = linesOf(school, board, keep);
  const people = [...new Set(lines.flatMap((line) => line.people.map(({ person }) => person)))];
  const work = { done: 0 };
  let best = { over: Infinity, unevenness: Infinity, queues: lines.map(({ weeks }) => weeks) };
  for (const line of lines) book(line, 1);
  for (let round = 0; round < MOST_ROUNDS && work.done < MOST_WORK; round++) {
    let changed = false;
    for (const line of lines) {
      book(line, -1);
      const weeks = bestQueue(line, work);
      changed ||= !same(weeks, line.weeks);
      line.weeks = weeks;
      book(line, 1);
    }
    let [over, unevenness] = [0, 0];
    for (const { limits, hours, penalty } of people) {
      limits.forEach((limit, week) => {
        if (limit > 0) unevenness += hours[week]! ** 2 / limit;
        if (hours[week]! <= limit) return;
        over += hours[week]! - limit;
        if (!changed) penalty[week]! += OVER;
      });
    }
    if (over < best.over || (over === best.over && unevenness < best.unevenness))
      best = { over, unevenness, queues: lines.map(({ weeks }) => weeks) };
    if (over === 0 && !changed) break;
  }
  return board.modules
    .map((module, line) => ({
      moduleId: module.id,
      shifts: shiftsBetween(module, module.weeks, best.queues[line]!),
    }))
    .filter(({ shifts }) => shifts.length > 0);
}

function linesOf(school: Groups, { semester, modules }: Board, keep: boolean): Line[] {
  const running = (hours: number[]): number[] => hours.reduce((all, own) => [...all, all.at(-1)! + own], [0]);
  const lineOf = (module: Row): Line => {
    const fixed = module.weeks.map((week) => (keep ? week : null));
    const before = running(module.activities.map(({ hours }) => hours));
    return { frame: frameOf(semester, module), fixed, weeks: fixed, people: [], before };
  };
  const lines = modules.map(lineOf);
  const demands = modules.flatMap((module, line) =>
    demandsOf(school, module).flatMap((own, place) => own.map((demand) => ({ ...demand, line, place }))),
  );
  const byPerson = groupBy(demands, ({ type, who }) => [`${type} ${who}`]).values();
  // Atoms that attend the same modules count as one person.
  const alike = groupBy(byPerson, (own) => [
    own[0]!.type === 'groups' ? [...new Set(own.map(({ line }) => line))].join() : own,
  ]);
  for (const [own] of alike.values()) {
    const limits = limitsOf(semester, own![0]!.type);
    const person = {
      limits,
      hours: new Float64Array(limits.length),
      penalty: Float64Array.from(limits, () => OVER),
    };
    for (const [line, theirs] of groupBy(own!, (demand) => [demand.line])) {
      const hours = modules[line]!.activities.map(() => 0);
      for (const demand of theirs) hours[demand.place] = demand.hours;
      lines[line]!.people.push({ person, before: running(hours) });
    }
  }
  return lines;
}

function book({ weeks, people }: Line, sign: 1 | -1): void {
  for (const { person, before } of people) {
    weeks.forEach((week, place) => {
      if (week !== null) person.hours[week]! += sign * (before[place + 1]! - before[place]!);
    });
  }
}

/** What it costs to teach the activities from `first` up to `end` in the module's active week number `at`. */
function costOf({ people, before, frame: { open } }: Line, at: number, first: number, end: number): number {
  const [week, own] = [open[at]!, before[end]! - before[first]!];
  // A module should neither bunch up where others leave room, nor run far ahead of or behind an even pace.
  const lead = (before[first]! + own / 2) / before.at(-1)! - (at + 0.5) / open.length;
  let cost = own * (own / 8 + 4 * lead * lead);
  for (const { person, before: theirs } of people) {
    const [was, limit] = [person.hours[week]!, person.limits[week]!];
    const is = was + theirs[end]! - theirs[first]!;
    cost +=
      (is * is - was * was) / limit + person.penalty[week]! * (Math.max(is, limit) - Math.max(was, limit));
  }
  return cost;
}

/**
 * The cheapest queue, by dynamic programming: `steps[w][n]` is the best way to have dealt with the first n
 * activities by the end of the w-th active week. One that finds no room stays without a week, the latest first.
 */
function bestQueue(line: Line, work: { done: number }): Queue {
  const { fixed, frame } = line;
  const count = fixed.length;
  const leftOut = (place: number): number => (fixed[place] === null ? 1e9 * (2 - place / count) : Infinity);
  const start = range(count + 1).map((end) => ({ cost: sum(range(end), leftOut), first: end, end }));
  const steps: (typeof start)[] = [];
  for (const [at, week] of frame.open.entries()) {
    const last = steps.at(-1) ?? start;
    const next = last.map(({ cost }, end) => ({ cost, first: end, end }));
    for (let first = 0; first < count; first++) {
      if (last[first]!.cost === Infinity) continue;
      for (let end = first + 1; end <= Math.min(count, first + frame.most); end++) {
        if ((fixed[end - 1] ?? week) !== week) break;
        const cost = last[first]!.cost + costOf(line, at, first, end);
        work.done += 1 + line.people.length;
        if (cost < next[end]!.cost - 1e-6) next[end] = { cost, first, end };
      }
    }
    for (let end = 1; end <= count; end++) {
      const cost = next[end - 1]!.cost + leftOut(end - 1);
      if (cost < next[end]!.cost) next[end] = { ...next[end - 1]!, cost };
    }
    steps.push(next);
  }
  const weeks: Queue = fixed.map(() => null);
  for (let at = steps.length - 1, done = count; at >= 0; at--) {
    const { first, end } = steps[at]![done]!;
    weeks.fill(frame.open[at]!, first, end);
    done = first;
  }
  return weeks;
}
