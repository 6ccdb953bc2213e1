import { expect, test } from 'vitest';
import { range, unique } from '../../events/domain/collections.js';
import { Random } from '../../solver/random.js';
import { Chains } from './chains.js';
import { assess, slotsFor } from './enrolments.js';
import { spreadingCost, stepLimit } from './problem.js';
import { schedule } from './schedule.js';

/** Each pupil sits exams from different ones of `slots` hidden sets, so a plan without a clash exists. */
function enrolments(seed, exams, slots, pupils, each) {
  const random = new Random(seed);
  const own = () =>
    unique(range(each).map(() => random.below(slots))).map(
      (set) => set + slots * random.below(exams / slots),
    );
  return { exams: range(exams).map(String), pupils: new Map(range(pupils).map((id) => [`${id}`, own()])) };
}

test.for([1, 2, 3])(
  'the running cost stays that of a full count, and no swap makes a clash (seed %i)',
  (seed) => {
    const listed = enrolments(seed, 72, 9, 60, 4);
    const cohorts = [...listed.pupils.values()].map((exams) => ({ exams, pupils: 1 }));
    const closeness = (a, b) => spreadingCost(Math.abs(a - b));
    const board = schedule({ exams: 72, slots: 9, cohorts, closeness }, stepLimit(500), seed);
    const chains = new Chains(board, new Random(seed));
    for (const temperature of range(60).map((step) => (step % 10 < 3 ? 1000 : 1e-9))) {
      const before = board.cost;
      chains.stir(3, temperature);
      expect(assess(listed, [...board.slotOf])).toEqual({ cost: board.cost / 60, clashes: [] });
      if (temperature < 1) expect(board.cost).toBeLessThanOrEqual(before);
    }
  },
);

test('clashes are repaired where placing the hardest first does not suffice', () => {
  const listed = enrolments(1, 120, 8, 600, 3);
  const clashes = (steps) => assess(listed, slotsFor(listed, 8, stepLimit(steps), 1)).clashes.length;
  expect(clashes(1)).toBeGreaterThan(0);
  expect(clashes(30_000)).toBe(0);
});

test.for([1, 2, 3])('a small problem gets the best plan of all (seed %i)', (seed) => {
  const listed = enrolments(seed, 6, 3, 9, 3);
  const all = range(5 ** 6).map((code) =>
    assess(
      listed,
      range(6).map((exam) => Math.floor(code / 5 ** exam) % 5),
    ),
  );
  const least = Math.min(...all.filter(({ clashes }) => clashes.length === 0).map(({ cost }) => cost));
  expect(assess(listed, slotsFor(listed, 5, stepLimit(20_000), seed))).toEqual({ cost: least, clashes: [] });
});
