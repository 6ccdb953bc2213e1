import { groupBy, range, sum } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import { minimiseHere } from '../optimisation/highs.js';
import { Programme, type Term } from '../optimisation/programme.js';

const MOST_SECONDS = 12;
/** Up to this many possible sittings are all listed, which makes for the strongest proof. */
const MOST_LISTED = 20_000;

/** Councils are numbered, and a sitting is a list of their numbers. */
type Sitting = number[];

export interface Packing {
  sittings: Sitting[];
  /** False if the time ran out before it was proved that fewer will not do. */
  optimal: boolean;
}

interface Problem {
  /** By two councils, whether they share a teacher. */
  clash: boolean[][];
  /** By teacher, their councils. */
  cliques: number[][];
  mostParallel: number;
}

/** Always places the council that fits into the fewest sittings so far. */
function firstPacking({ clash, mostParallel }: Problem): Sitting[] {
  const [sittings, left]: [Sitting[], Set<number>] = [[], new Set(range(clash.length))];
  const degrees = clash.map((row) => sum(row, Number));
  while (left.size > 0) {
    const [next] = [...left]
      .map((council) => ({
        council,
        open: sittings.filter(
          (sitting) => sitting.length < mostParallel && !sitting.some((other) => clash[council]![other]),
        ),
      }))
      .sort((a, b) => a.open.length - b.open.length || degrees[b.council]! - degrees[a.council]!);
    if (next!.open[0]) next!.open[0].push(next!.council);
    else sittings.push([next!.council]);
    left.delete(next!.council);
  }
  return sittings;
}

/** Many councils of which no two can sit together. No packing has fewer sittings than that. */
function largeClique({ clash, cliques }: Problem): number[] {
  const grown = [[], ...cliques].map((start) =>
    range(clash.length).reduce(
      (clique, council) =>
        clique.every((other) => other !== council && clash[council]![other]) ? [...clique, council] : clique,
      start,
    ),
  );
  return grown.reduce((largest, each) => (each.length > largest.length ? each : largest));
}

/** All sittings that can take no further council, or null if there are too many. */
function fullSittings({ clash, mostParallel }: Problem): Sitting[] | null {
  const full: Sitting[] = [];
  let steps = 0;
  const grow = (sitting: Sitting, able: number[]): boolean => {
    if (able.length === 0 || sitting.length === mostParallel) return full.push(sitting) <= MOST_LISTED;
    return able.every(
      (council) =>
        council < (sitting.at(-1) ?? 0) ||
        (++steps <= 50 * MOST_LISTED &&
          grow(
            [...sitting, council],
            able.filter((other) => other !== council && !clash[council]![other]),
          )),
    );
  };
  return grow([], range(clash.length)) ? full : null;
}

/** Chooses the fewest of the full sittings that hold every council between them. */
async function byCovering(full: Sitting[]): Promise<Packing | null> {
  const programme = new Programme();
  const choices = full.map((sitting, index) => ({
    sitting,
    variable: programme.choice(1, { unlikely: index % 20 > 0 }),
  }));
  for (const holding of groupBy(choices, ({ sitting }) => sitting).values())
    programme.between(
      1,
      Infinity,
      holding.map(({ variable }) => [variable, 1]),
    );
  const solution = await minimiseHere(programme, MOST_SECONDS);
  if (!solution) return null;
  const seated = new Set<number>();
  const sittings = choices
    .filter(({ variable }) => solution.values[variable] === 1)
    .map(({ sitting }) => sitting.filter((council) => !seated.has(council) && seated.add(council)));
  return { sittings, optimal: solution.optimal };
}

/** Gives each council one of `most` sittings. Those of the clique take the first in turn, which loses no packing. */
async function byAssigning(problem: Problem, clique: number[], most: number): Promise<Packing | null> {
  const programme = new Programme();
  const councils = range(problem.clash.length);
  const sittings = range(most).map(() => ({
    held: programme.choice(1),
    seats: councils.map(() => programme.choice(0)),
  }));
  for (const council of councils)
    programme.exactly(
      1,
      sittings.map(({ seats }) => [seats[council]!, 1]),
    );
  for (const [turn, { held, seats }] of sittings.entries()) {
    const count = (some: number[]): Term[] => some.map((council) => [seats[council]!, 1]);
    for (const own of problem.cliques) programme.atMost(0, [...count(own), [held, -1]]);
    programme.atMost(0, [...count(councils), [held, -problem.mostParallel]]);
    if (turn < clique.length) programme.exactly(1, count([clique[turn]!]));
    if (turn > 0)
      programme.atMost(0, [
        [held, 1],
        [sittings[turn - 1]!.held, -1],
      ]);
  }
  const solution = await minimiseHere(programme, MOST_SECONDS);
  if (!solution) return null;
  const seated = sittings.map(({ seats }) =>
    councils.filter((council) => solution.values[seats[council]!] === 1),
  );
  return { sittings: seated, optimal: solution.optimal };
}

/** The fewest sittings in which no teacher has two councils. `teachers` has those of each council who must stay in it. */
export async function packCouncils(teachers: Id[][], mostAtOnce: number): Promise<Packing> {
  const problem: Problem = {
    clash: teachers.map((own) => teachers.map((others) => own.some((id) => others.includes(id)))),
    cliques: [...groupBy(range(teachers.length), (council) => teachers[council]!).values()],
    mostParallel: Math.min(mostAtOnce, teachers.length),
  };
  const [first, clique] = [firstPacking(problem), largeClique(problem)];
  const least = Math.max(clique.length, Math.ceil(teachers.length / problem.mostParallel));
  if (first.length === least) return { sittings: first, optimal: true };
  const full = fullSittings(problem);
  const found = await (full ? byCovering(full) : byAssigning(problem, clique, first.length));
  const sittings = found?.sittings.filter(({ length }) => length > 0) ?? first;
  return {
    sittings: sittings.length < first.length ? sittings : first,
    optimal: !!found?.optimal || sittings.length === least,
  };
}
