import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomSchool } from '../../test/support/random-school.js';
import { TestSchool } from '../../test/support/school.js';
import { kindNamed } from '../timetable/domain/rules/catalogue.js';
import { verdictOn } from '../timetable/domain/rules/check.js';
import { Board } from './board.js';
import { compile } from './compile.js';
import { Insertion } from './insertion.js';
import { Random } from './random.js';
import { RoomMatching } from './room-matching.js';
import { spotsOf } from './spots.js';
import { Untangling } from './untangling.js';

test(
  'whatever the rules, a timetable that untangling calls done has no new hard fault',
  { timeout: 120_000 },
  () => {
    let done = 0;
    const property = fc.property(randomSchool, fc.nat(), ({ layout }, seed) => {
      const problem = compile(layout);
      const untangling = new Untangling(problem, new Board(problem).save(), new Random(seed));
      for (let round = 0; round < 3 && !untangling.done; round++) untangling.run();
      if (!untangling.done) return;
      done++;
      const unavoidable = new Set(verdictOn(layout).hard.map(({ rule }) => rule.id));
      const { hard } = verdictOn(layout.with(spotsOf(untangling.board, problem, layout)));
      expect(hard.filter(({ rule }) => !unavoidable.has(rule.id)).map((fault) => fault.say().en)).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
    expect(done).toBeGreaterThan(50);
  },
);

/** `a` is in room 1 and `b` in room 2. Only if both move up can `c` have room 1. */
function crowded(wish) {
  const school = new TestSchool({ days: 1, periods: 1 })
    .lesson('a', 'Ma 5a A', { roomWishes: ['1', '2'] })
    .lesson('b', 'Ma 6b B', { roomWishes: ['2', '3'] })
    .lesson('c', 'Ma 7c C')
    .rule(kindNamed('allowed-rooms'), { rooms: ['1'] }, { lessons: { ids: ['c'] }, weight: wish });
  const board = new Board(compile(school.layout));
  board.place(0, 0);
  board.place(1, 0);
  return {
    board,
    rooms: () => spotsOf(board, board.problem, school.layout).map(([, { roomIds }]) => roomIds.join()),
  };
}

test('a chain of room changes makes way for a lesson, and can be taken back', () => {
  const { board, rooms } = crowded(null);
  const prices = new Float64Array(3).fill(1);
  const insertion = new Insertion(board, prices, prices, new Random(1));
  expect([insertion.insert(2, 0, Infinity), rooms()]).toEqual([0, ['2', '3', '1']]);
  insertion.takeBack(2);
  expect(rooms()).toEqual(['1', '2', '']);
});

test('a lesson without its wished room gets it if the others can move', () => {
  const { board, rooms } = crowded(5);
  board.option[2] = 1;
  board.place(2, 0);
  expect(board.cost()).toBe(5);
  new RoomMatching(board).improve();
  expect([board.cost(), rooms()]).toEqual([0, ['2', '3', '1']]);
});
