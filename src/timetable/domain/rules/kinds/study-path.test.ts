import { expect, test } from 'vitest';
import { range } from '../../../../events/domain/collections.js';
import { bestChoice } from './study-path.js';

test('the sections of a whole school get a choice without all being tried', () => {
  // Each lesson is its slot. 15 subjects of 4 lessons cannot fit 30 slots, so no choice ends the search early.
  const subjects = range(15).map((subject) =>
    range(24).map((section) => range(4).map((lesson) => (subject * 11 + section * 7 + lesson * 13) % 30)),
  );
  let compared = 0;
  const { overlaps, attended } = bestChoice(subjects, (a, b) => ++compared > 0 && a === b);
  expect(attended).toHaveLength(60);
  expect(overlaps).toBeGreaterThanOrEqual(30);
  expect(compared).toBeLessThan(250_000);
});
