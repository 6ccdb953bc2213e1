import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { kindNamed } from '../../../src/timetable/domain/rules/catalogue.js';
import { acceptProposal } from '../../../src/timetable/domain/versions.js';
import { at, PLAN, TestSchool } from '../../support/school.js';
import { accepted, slots, solved, teacher } from '../../support/solving.js';

const RELAX = { relax: true, seconds: 0.4, force: true };
const daily = kindNamed('max-periods-daily');
const broken = (school) => school.verdict().hard.map(([sentence]) => sentence);

function teaching(school, count, who) {
  for (const n of range(count)) school.lesson(`${who}${n}`, `Ma ${who}${n} ${who}`);
  return school;
}

test('an unavoidable seventh lesson in a row is placed, and listed, only if relaxing is allowed', async () => {
  const school = teaching(new TestSchool({ days: 1, periods: 7 }), 7, 'MAY');
  school.rule(kindNamed('max-periods-in-a-row'), { periods: 6 }, teacher('MAY'));
  expect((await solved(school, { seconds: 0.1 })).placed).toBe(6);
  const outcome = await solved(school, RELAX);
  expect(school.refusal(acceptProposal, { timetableId: PLAN, ...outcome })).toMatchObject({
    forceable: true,
  });
  school.run(acceptProposal, { timetableId: PLAN, ...outcome }, { force: true });
  expect(school.layout.unplaced()).toEqual([]);
  expect(broken(school)).toEqual(['MAY has 7 periods in a row on Mon; the limit is 6.']);
});

test("one teacher's daily maximum always holds, while a colleague's gives way", async () => {
  const school = teaching(teaching(new TestSchool({ days: 1, periods: 4 }), 3, 'MAY'), 3, 'KIM')
    .rule(daily, { periods: 2 }, { whom: { type: 'teachers', ids: null } })
    .rule(daily, { periods: 2 }, { ...teacher('KIM'), strictness: 'always' });
  await accepted(school, RELAX);
  expect(school.layout.unplaced().map(({ course }) => course.teacherIds)).toEqual([['KIM']]);
  expect(broken(school)).toEqual([expect.stringMatching(/^MAY/)]);
});

test.for([
  ['normal', 'normal', /more than 1 period/],
  ['high', 'normal', /not available/],
  ['normal', 'low', /not available/],
])('of a %s limit and a %s absence, the less important one is broken', async ([limit, absence, sentence]) => {
  const school = teaching(new TestSchool({ days: 2, periods: 2 }), 2, 'MAY')
    .rule(daily, { periods: 1 }, { ...teacher('MAY'), strictness: limit })
    .rule(kindNamed('unavailable'), slots('Tue 1', 'Tue 2'), { ...teacher('MAY'), strictness: absence });
  await accepted(school, RELAX);
  expect(broken(school)).toEqual([expect.stringMatching(sentence)]);
});

test('it breaks no more than it must, and never for the sake of a wish', async () => {
  const school = teaching(teaching(new TestSchool({ days: 3, periods: 4 }), 7, 'MAY'), 6, 'KIM')
    .rule(daily, { periods: 2 }, { whom: { type: 'teachers', ids: null } })
    .rule(kindNamed('max-days'), { days: 2 }, { ...teacher('KIM'), weight: 1000 });
  const { cost } = await accepted(school, { ...RELAX, first: false, seconds: 0.8 });
  expect([broken(school), cost]).toEqual([[expect.stringMatching(/^MAY/)], 1000]);
});

test('a relaxed repair moves only what it must', async () => {
  const school = new TestSchool({ days: 2, periods: 2 })
    .lesson('a', 'Ma 5a MAY', { at: 'Mon 2' })
    .lesson('b', 'Ma 6b MAY', { at: 'Tue 2' })
    .lesson('new', 'Ma 7c MAY')
    .rule(daily, { periods: 1 }, teacher('MAY'));
  await accepted(school, { ...RELAX, first: false, seconds: 0.8, scope: { repair: true } });
  expect(['a', 'b'].map((id) => school.placement(id).slot)).toEqual([at('Mon 2'), at('Tue 2')]);
  expect([broken(school).length, school.layout.unplaced()]).toEqual([1, []]);
});

test('clashes never give way', async () => {
  const school = teaching(new TestSchool({ days: 1, periods: 2 }), 3, 'MAY').rule(
    daily,
    { periods: 1 },
    teacher('MAY'),
  );
  expect(await solved(school, RELAX)).toMatchObject({ placed: 2, unplaced: [expect.anything()] });
});
