import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slotsOf } from '../../../src/school/domain/grid.js';
import { chainsFor } from '../../../src/timetable/domain/chains.js';
import { fitsAt, hintsFor, lessonsOf } from '../../../src/timetable/domain/hints.js';
import { editRules } from '../../../src/timetable/domain/rule-edits.js';
import { verdictOn } from '../../../src/timetable/domain/rules/check.js';
import { randomSchool } from '../../support/random-school.js';
import { at, PLAN, smallSchool, TestSchool } from '../../support/school.js';
import { testServer } from '../../support/server.js';
import { add, hintAt, lessonOf, paint, send, slotOf } from '../../support/workbench.js';

/** 5a's one day is full, and ART cannot come in period 1. */
function fullDay() {
  const school = new TestSchool({ days: 1, periods: 3 })
    .lesson('ma', 'Ma 5a MAY', { at: 'Mon 1' })
    .lesson('ar', 'Ar 5a ART', { at: 'Mon 2' })
    .lesson('mu', 'Mu 5a MUS', { at: 'Mon 3' });
  paint(school, 'teachers', 'ART', 'blocked', 'Mon 1');
  return school;
}
const day = (school) => ['ma', 'ar', 'mu'].map((id) => slotOf(school, id));

/** Drops a lesson, and takes those in its way off the grid in the same command. */
function dropAndPickUp(school, id, slot) {
  const { obstacles } = hintAt(school, id, slot);
  const move = (lessonId, to) => ({ lessonId, from: school.placement(lessonId).slot, to });
  return {
    events: send(school, [move(id, at(slot)), ...obstacles.map((each) => move(each.id, null))]),
    obstacles,
  };
}

test('dropping on a taken slot picks up the lesson there, and one undo restores both', () => {
  const school = fullDay();
  const { events, obstacles } = dropAndPickUp(school, 'ma', 'Mon 2');
  expect(obstacles.map(({ id }) => id)).toEqual(['ar']);
  expect(day(school)).toEqual(['Mon 2', null, 'Mon 3']);
  school.undo(events);
  expect(day(school)).toEqual(['Mon 1', 'Mon 2', 'Mon 3']);
});

test('placing a lesson over another leaves as many unplaced, and the ejected one has its own options', () => {
  const school = fullDay();
  school.move('ma', null);
  school.move('mu', 'Mon 1');
  const [ejected] = dropAndPickUp(school, 'ma', 'Mon 2').obstacles;
  expect(school.layout.unplaced().map(({ id }) => id)).toEqual(['ar']);
  const free = hintsFor(school.layout, ejected).filter(({ faults }) => faults.length === 0);
  expect(free.map(({ slot }) => slot)).toEqual([at('Mon 3')]);
});

test('where no swap is possible, a longer chain is computed, and one undo reverts all of it', () => {
  const school = fullDay();
  const chains = chainsFor(school.layout, lessonOf(school, 'ma'), at('Mon 2'));
  expect(chains.map(({ steps }) => steps)).toEqual([3]);
  const events = send(school, chains[0].moves);
  expect(day(school)).toEqual(['Mon 2', 'Mon 3', 'Mon 1']);
  school.undo(events);
  expect(day(school)).toEqual(['Mon 1', 'Mon 2', 'Mon 3']);
});

test('A is forced onto B and B onto C, and rolling back to the checkpoint returns all three', async () => {
  const ada = await (await testServer(fullDay())).member('Ada');
  const slots = async () => {
    const { placements } = await ada.read(`/timetables/${PLAN}/placements`);
    return ['ma', 'ar', 'mu'].map((id) => placements.find(({ lessonId }) => lessonId === id)?.slot ?? null);
  };
  const { id } = (await ada.post('/checkpoints', { name: 'Before' }).expect(200)).body;
  for (const [lessonId, from, to] of [
    ['ma', at('Mon 1'), at('Mon 2')],
    ['ar', null, at('Mon 3')],
  ]) {
    const hints = await ada.read(`/timetables/${PLAN}/hints/${lessonId}`);
    const evicted = hints[to.period].obstacleIds.map((other) => ({ lessonId: other, from: to, to: null }));
    await ada.post(`/timetables/${PLAN}/moves`, { moves: [{ lessonId, from, to }, ...evicted] }).expect(200);
  }
  expect(await slots()).toEqual(['Mon 2', 'Mon 3', null].map(at));
  await ada.post(`/checkpoints/${id}/restore`, { timetableId: PLAN }).expect(200);
  expect(await slots()).toEqual(['Mon 1', 'Mon 2', 'Mon 3'].map(at));
});

test('chains of one length are ranked by cost, and never move a pinned lesson', () => {
  const school = new TestSchool({ days: 1, periods: 3 })
    .lesson('ma', 'Ma 5a MAY', { at: 'Mon 1' })
    .lesson('ar', 'Ar 5a ART', { at: 'Mon 2' });
  paint(school, 'teachers', 'ART', 'reluctant', 'Mon 1');
  const chains = () => chainsFor(school.layout, lessonOf(school, 'ma'), at('Mon 2'));
  expect(chains().map(({ moves, cost }) => [moves[1].to, cost])).toEqual([
    [at('Mon 3'), 0],
    [at('Mon 1'), 1],
  ]);
  school.lesson('ar', 'Ar 5a ART', { at: 'Mon 2', pinned: true });
  expect(chains()).toEqual([]);
});

test('a chain also moves a lesson that a rule keeps off the same day', () => {
  const school = new TestSchool({ days: 2, periods: 2 })
    .lesson('a', 'Ma 5a MAY', { at: 'Mon 1' })
    .lesson('b', 'Ma 5a MAY', { at: 'Tue 1' });
  add(school, editRules, { kind: 'min-days-apart', params: { days: 1 } });
  send(school, chainsFor(school.layout, lessonOf(school, 'a'), at('Tue 2'))[0].moves);
  expect([slotOf(school, 'a'), school.placement('b').slot.day]).toEqual(['Tue 2', 0]);
});

test('a chain frees the only room that a lesson may use', () => {
  const gym = { rooms: ['gym'], roomWishes: ['gym'] };
  const school = new TestSchool({ days: 1, periods: 2 })
    .lesson('pe5', 'PE 5a KIM', { at: 'Mon 1', ...gym })
    .lesson('pe6', 'PE 6a LEE', { at: 'Mon 2', ...gym });
  send(school, chainsFor(school.layout, lessonOf(school, 'pe5'), at('Mon 2'))[0].moves);
  expect([slotOf(school, 'pe5'), slotOf(school, 'pe6')]).toEqual(['Mon 2', 'Mon 1']);
});

test('a chain mends a forced clash, and is refused once a colleague has moved one of its lessons', () => {
  const school = smallSchool();
  school.move('ma5a', 'Mon 1', { force: true });
  const [chain] = chainsFor(school.layout, lessonOf(school, 'ma5a'));
  expect(chain).toMatchObject({ steps: 1, mends: 1 });
  school.move('ma5a', 'Fri 6');
  expect(() => send(school, chain.moves)).toThrow('Ma 5a was changed meanwhile');
});

test('an empty slot lists the lessons that fit it, unplaced ones first', () => {
  const school = smallSchool().lesson('bi5a', 'Bi 5a BIO').lesson('ar6b', 'Ar 6b KIM', { at: 'Tue 1' });
  const fits = fitsAt(school.layout, at('Tue 1'), lessonsOf(school.layout, { type: 'groups', id: '5a' }));
  expect(fits.map(({ lesson }) => lesson.id)).toEqual(['bi5a', 'ma5a', 'mu5a']);
});

test('whatever the rules, every chain is accepted as it is, and costs what it says', () => {
  let applied = 0;
  const property = fc.property(randomSchool, fc.nat(), (school, seed) => {
    const slots = slotsOf(school.state.grid);
    school.layout.plan.all.forEach((lesson, index) => {
      const target = index % 2 ? slots[(seed + index) % slots.length] : undefined;
      const chain = chainsFor(school.layout, lesson, target).at(-1);
      if (!chain) return;
      const before = verdictOn(school.layout);
      send(school, chain.moves);
      const after = verdictOn(school.layout);
      expect(after.cost - before.cost).toBeCloseTo(chain.cost, 3);
      expect(after.unplaced.length).toBeLessThanOrEqual(before.unplaced.length);
      applied += Number(chain.steps > 1);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
  expect(applied).toBeGreaterThan(10);
});
