// A rule must mean in FET what it means here. Each is written, and judged again after reading or by FET itself.
import { expect, test } from 'vitest';
import { verdictOn } from '../../../src/timetable/domain/rules/check.js';
import { kindNamed } from '../../../src/timetable/domain/rules/catalogue.js';
import { lessons } from '../../../src/timetable/domain/events.js';
import { runFet } from '../../support/fet.js';
import { ABC, EVERYONE, further, halves, MAY, slots, week, weightedCases } from '../../support/rule-cases.js';
import { exported, lessonsOf, newestLayout, schoolFrom } from '../../support/sample-files.js';

async function written(school) {
  const { files, lost } = await exported(school, 'fet');
  return { content: Object.values(files)[0].toString(), lost };
}

const brokenIn = (layout) => verdictOn(layout).hard.map(({ rule }) => rule.kind);
const brokenAfterReading = async (content) => brokenIn(newestLayout(await schoolFrom({ 'a.fet': content })));

// In FET, a lesson's only allowed room is its placement, which mends that case.
test.for(Object.entries(weightedCases()).filter(([kind]) => kind !== 'allowed-rooms'))(
  'a broken hard rule of the kind %s is still broken in the file, or named as lost',
  async ([kind, [school, params, selectors]]) => {
    const { content, lost } = await written(school.rule(kindNamed(kind), params, selectors));
    const isLost = lost.includes(`the rule "${kindNamed(kind).title.en}" (1)`);
    expect((await brokenAfterReading(content)).length > 0).toBe(!isLost);
  },
);

test('a lesson in a room that a rule forbids stays there', async () => {
  const school = week('Mon 1', 'Tue 1', 'Wed 1').room('R1').room('R2');
  school.lesson('d', 'Ma 5a MAY', { at: 'Mon 2', rooms: ['R1'] });
  school.rule(kindNamed('allowed-rooms'), { rooms: ['R2'] }, { lessons: { ids: ['d'] } });
  expect(lessonsOf(await schoolFrom({ 'a.fet': (await written(school)).content }))).toContain(
    'Ma 5a MAY Mon 2 R1',
  );
});

test('FET takes a daily minimum for teachers who may have no free day, beside one who teaches nothing', async (context) => {
  const school = week('Mon 1', 'Tue 1', 'Wed 1').teacher('IDLE');
  const whom = { ...EVERYONE.whom, except: ['ENG'] };
  school.rule(kindNamed('min-days'), { days: 1 }, EVERYONE);
  for (const [id, slot] of [
    ['a', 'Mon 2'],
    ['b', 'Tue 2'],
    ['c', 'Wed 2'],
  ])
    further(school, id, `${id}2`, slot);
  school.rule(kindNamed('min-periods-daily'), { periods: 2, allowFreeDays: false }, { whom });
  expect(runFet(context, (await written(school)).content)).toMatchObject({ accepted: true });
});

test("a teacher's free day stays forbidden", async () => {
  const school = further(week('Mon 1', 'Mon 2', 'Tue 1'), 'c', 'c2', 'Tue 2');
  school.rule(kindNamed('min-periods-daily'), { periods: 2, allowFreeDays: false }, MAY);
  expect(await brokenAfterReading((await written(school)).content)).toEqual(['min-days']);
});

test.for([
  ['Tue 1', []],
  ['Wed 1', ['unavailable']],
])('a rule that excepts half of a class binds the other half alone: closed on %s', async ([slot, broken]) => {
  const whom = { type: 'groups', ids: ['5a'], except: ['5a1'] };
  const school = halves('Mon 2', 'Tue 1', 'Wed 1').rule(kindNamed('unavailable'), slots(slot), { whom });
  expect(await brokenAfterReading((await written(school)).content)).toEqual(broken);
});

test.for([
  [true, false, [], 0],
  [false, true, [], 1],
  [true, true, ['adjacent-if-same-day'], 0],
])(
  'spreading (%s) carries "adjacent" (%s) only if both are switched on',
  async ([spread, adjacent, broken, lost]) => {
    const school = week('Mon 1', 'Mon 3', 'Tue 1')
      .rule(kindNamed('min-days-apart'), { days: 1 }, { ...ABC, weight: 0.5, enabled: spread })
      .rule(kindNamed('adjacent-if-same-day'), {}, { ...ABC, enabled: adjacent });
    const file = await written(school);
    const lostRules = file.lost.filter((each) => each.startsWith('the rule'));
    expect([await brokenAfterReading(file.content), lostRules.length]).toEqual([broken, lost]);
  },
);

test("a rule for a course's third lesson keeps to it when the second is gone", async () => {
  const school = further(further(week('Mon 1', 'Tue 2', 'Tue 3'), 'a', 'a2', 'Tue 1'), 'a', 'a3', 'Wed 1');
  school.given(lessons.Removed.of(school.state.lessons.get('a2')));
  school.rule(kindNamed('allowed-slots'), slots('Mon 5'), { lessons: { position: 2 } });
  expect(await brokenAfterReading((await written(school)).content)).toEqual(['allowed-slots']);
});
