import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { slotsOf } from '../../../src/school/domain/grid.js';
import { compare } from '../../../src/solving/comparison.js';
import { kindNamed } from '../../../src/timetable/domain/rules/catalogue.js';
import { verdictOn } from '../../../src/timetable/domain/rules/check.js';
import { tolerateFault } from '../../../src/timetable/domain/tolerance.js';
import { at, PLAN, TestSchool } from '../../support/school.js';
import { accepted, slots, solved, teacher } from '../../support/solving.js';

const unavailable = kindNamed('unavailable');
const told = ({ reasons }) => reasons.map(({ type, message }) => [type, message.en]);

function schoolWith(count, what) {
  const school = new TestSchool({ days: 5, periods: 6 });
  for (const n of range(count)) school.lesson(`l${n}`, what.replace('#', n));
  return school;
}

test('31 periods in 5 × 6 slots are called impossible, long before an hour is up', async () => {
  const outcome = await solved(schoolWith(31, 'Ma 7a T#'), { seconds: 3600 });
  expect(told(outcome)).toEqual([['proof', '7a has 31 periods and 30 open slots.']]);
});

test('20 lessons confined to 15 slots point to that teacher alone', async () => {
  const school = schoolWith(20, 'Ma G# MAY').lesson('other', 'En G1 ENG');
  school.rule(
    unavailable,
    { slots: slotsOf(school.state.grid).filter(({ period }) => period > 2) },
    teacher('MAY'),
  );
  expect(told(await solved(school, { seconds: 0.1 }))).toEqual([
    ['proof', 'MAY has 20 periods and 15 open slots.'],
  ]);
});

test('a repair around an absence leaves frozen days alone, and lists exactly the differences', async () => {
  const school = new TestSchool({ days: 4, periods: 1 });
  for (const day of ['Mon', 'Tue', 'Wed', 'Thu']) school.lesson(day, `${day} 5a T${day}`, { at: `${day} 1` });
  school.rule(unavailable, slots('Wed 1'), teacher('TWed'));
  const outcome = await solved(school, { first: false, seconds: 0.2, scope: { repair: true, days: [2, 3] } });
  expect(compare(school.state, { timetableId: PLAN, ...outcome }, 'en')).toMatchObject({
    proposed: { hard: 0, unplaced: 0 },
    firstMoves: [
      { name: 'Wed 5a', from: 'Wed 1', to: 'Thu 1' },
      { name: 'Thu 5a', from: 'Thu 1', to: 'Wed 1' },
    ],
  });
});

test('tolerated faults stay as they are, and the rules bind all else', async () => {
  const school = new TestSchool({ days: 1, periods: 3 })
    .lesson('a', 'Ma 5a MAY', { at: 'Mon 1' })
    .lesson('b', 'Ma 6b MAY', { at: 'Mon 3' })
    .lesson('c', 'En 7c ENG', { at: 'Mon 1' })
    .rule(kindNamed('max-periods-daily'), { periods: 1 }, teacher('MAY'))
    .rule(unavailable, slots('Mon 1', 'Mon 2'), teacher('ENG'));
  for (const { key, amount } of verdictOn(school.layout).hard)
    school.run(tolerateFault, { timetableId: PLAN, key, amount });
  school.lesson('d', 'En 8d ENG');
  expect(await accepted(school)).toMatchObject({ reasons: [], events: [{ data: { lessonId: 'd' } }] });
  expect(school.placement('d').slot).toEqual(at('Mon 3'));
});
