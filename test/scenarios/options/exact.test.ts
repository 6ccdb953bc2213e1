import { expect, test } from 'vitest';
import { range, sum } from '../../../src/events/domain/collections.js';
import { minimiseHere } from '../../../src/optimisation/highs.js';
import { Programme } from '../../../src/optimisation/programme.js';
import { Matching } from '../../../src/options/domain/blocking/matching.js';
import { Walk } from '../../../src/options/search/walk.js';
import { searchBlocking } from '../../../src/options/search/search.js';
import { Random } from '../../../src/solver/random.js';

/** Seven subjects in nine courses and three blocks. Two teachers have two courses each, one course is pinned, and one is barred from a block. */
function smallYear(seed) {
  const random = new Random(seed);
  const offers = [0, 1, 2, 3, 4, 5, 6, 0, 1];
  const rivals = { 0: [7], 7: [0], 2: [3], 3: [2] };
  const courses = offers.map((offer, at) => ({
    ...{ offer, allowed: at === 3 ? 0b011 : 0b111, rivals: rivals[at] ?? [], most: 99 },
    ...{ fixed: at === 2, block: at === 2 ? 0 : -1 },
  }));
  const pupils = range(12).map(() => {
    const chosen = new Set();
    while (chosen.size < 3) chosen.add(random.below(7));
    return [...chosen].map((offer) => ({ offer, rank: 1, seat: -1, pinned: false }));
  });
  return { blocks: 3, offers: 7, courses, pupils };
}

/** The same question as a mixed-integer programme. An unmet choice outweighs all unevenness. */
async function solveExactly({ blocks, courses, pupils }) {
  const programme = new Programme();
  const ones = (variables) => variables.map((variable) => [variable, 1]);
  const runs = courses.map(() => range(blocks).map(() => programme.choice(0)));
  courses.forEach(({ fixed, block, rivals, allowed }, course) => {
    programme.atMost(0, ones(runs[course].filter((_, at) => !(allowed & (1 << at)))));
    programme.atMost(1, ones(runs[course]));
    if (fixed) programme.exactly(1, [[runs[course][block], 1]]);
    for (const rival of rivals)
      for (const at of range(blocks)) programme.atMost(1, ones([runs[course][at], runs[rival][at]]));
  });
  const seats = pupils.flatMap((choices, pupil) =>
    courses.flatMap(({ offer }, course) =>
      choices.some((choice) => choice.offer === offer)
        ? range(blocks).map((block) => ({ pupil, offer, course, block, variable: programme.choice(-1000) }))
        : [],
    ),
  );
  const where = (test) => ones(seats.filter(test).map(({ variable }) => variable));
  for (const { course, block, variable } of seats)
    programme.atMost(0, [
      [variable, 1],
      [runs[course][block], -1],
    ]);
  pupils.forEach((choices, pupil) => {
    for (const { offer } of choices)
      programme.atMost(
        1,
        where((seat) => seat.pupil === pupil && seat.offer === offer),
      );
    for (const block of range(blocks))
      programme.atMost(
        1,
        where((seat) => seat.pupil === pupil && seat.block === block),
      );
  });
  const shares = courses.map(
    ({ offer }) =>
      pupils.flat().filter((each) => each.offer === offer).length /
      courses.filter((each) => each.offer === offer).length,
  );
  for (const [course, share] of shares.entries()) {
    // Each further pupil costs what the square grows by.
    const steps = range(pupils.length).map((size) => [programme.amount(2 * (size - share) + 1, 1), -1]);
    programme.exactly(0, [...where((seat) => seat.course === course), ...steps]);
  }
  const { values, optimal } = await minimiseHere(programme, 100);
  const taken = seats.filter(({ variable }) => values[variable] > 0.5);
  const unevenness = sum(
    [...shares.entries()],
    ([course, share]) => (taken.filter((seat) => seat.course === course).length - share) ** 2,
  );
  return { optimal, unmetChoices: pupils.flat().length - taken.length, unevenness };
}

test.for(range(5, 1))(
  "with no perfect blocking, year %i equals an exact solver's result",
  { timeout: 120_000 },
  async (seed) => {
    const problem = smallYear(seed);
    const exact = await solveExactly(problem);
    expect([exact.optimal, exact.unmetChoices > 0]).toEqual([true, true]);

    const { blocks, seats, figures } = searchBlocking(problem, { seconds: 100, seed, gently: false });
    expect(figures).toMatchObject({ unmetChoices: exact.unmetChoices, unevenness: exact.unevenness });
    const met = seats.map(
      (own) => new Set(own.filter((course) => course >= 0).map((course) => blocks[course])).size,
    );
    expect(sum(met, (count) => 3 - count)).toBe(exact.unmetChoices);
    expect([blocks[2], blocks[3], blocks[0] === blocks[7]]).toEqual([0, 1, false]);
  },
);

test('the counts that the walk keeps up while courses move are those of a fresh count', () => {
  for (const seed of range(20)) {
    const problem = smallYear(seed);
    for (const [pupil, choices] of problem.pupils.entries())
      if (pupil % 4 === 0) Object.assign(choices[0], { seat: choices[0].offer, pinned: true });
    const walk = new Walk(problem, new Random(seed));
    for (const sweep of range(30)) {
      walk.sweep(2, 0.2, -1);
      walk.swap(sweep % 9, (sweep + seed) % 9);
      const { blocks, unmet } = walk.matching;
      const conflicts = [
        [0, 7],
        [2, 3],
      ].filter(([a, b]) => blocks[a] >= 0 && blocks[a] === blocks[b]).length;
      expect([unmet, walk.conflicts]).toEqual([new Matching(problem, blocks).unmet, conflicts]);
    }
  }
});
