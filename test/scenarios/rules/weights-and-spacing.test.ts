import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { slotsOf } from '../../../src/school/domain/grid.js';
import { addRule, closedBy, polish, teachers } from '../../support/rule-steps.js';
import { at, TestSchool } from '../../support/school.js';
import { addCourse, hintAt, slotOf } from '../../support/workbench.js';

test('gaps at 6, working days at 3 and an unused first choice at 5 score 17, 18 and 20, and the solver takes 17', () => {
  const school = new TestSchool().lesson('more', 'Ma 5a MAY');
  for (const day of ['Mon', 'Tue', 'Wed', 'Thu'])
    school.lesson(day, 'Ma 6b MAY', { at: `${day} 1`, pinned: true });
  addRule(school, 'max-gaps-weekly', { gaps: 0 }, { ...teachers(), weight: 6 });
  addRule(school, 'max-days', { days: 0 }, { ...teachers(), weight: 3 });
  addRule(school, 'min-periods-at', { periods: 1, slots: [at('Tue 3')] }, { ...teachers('MAY'), weight: 5 });
  const choices = ['Tue 2', 'Tue 3', 'Fri 1'];
  expect(choices.map((slot) => school.verdict().cost + hintAt(school, 'more', slot).cost)).toEqual([
    17, 18, 20,
  ]);

  addRule(school, 'allowed-starts', { slots: choices.map(at) }, { lessons: { ids: ['more'] } });
  polish(school, 1);
  expect([slotOf(school, 'more'), school.verdict().cost]).toEqual(['Tue 2', 17]);
});

const twoLessons = (slot) =>
  new TestSchool({ periods: 9 }).lesson('a', 'Ma 5a MAY', { at: slot }).lesson('b', 'En 6b ENG');
const each = (days, periods) => days.flatMap((day) => periods.map((period) => `${day} ${period}`));

test('spacing of one day and two periods around Tuesday 5 excludes Monday to Wednesday, periods 3 to 7', () => {
  const school = twoLessons('Tue 5');
  const rule = addRule(school, 'spacing', { days: 1, periods: 2 });
  expect(closedBy(school, rule, 'b')).toEqual(each(['Mon', 'Tue', 'Wed'], range(5, 3)));
});

test('spacing of one day and eight periods forces a clear day between, even over the weekend', () => {
  const school = twoLessons('Mon 1');
  const rule = addRule(school, 'spacing', { days: 1, periods: 8, circular: true });
  expect(closedBy(school, rule, 'b')).toEqual(each(['Mon', 'Tue', 'Fri'], range(9, 1)));
});

test('spacing turned round keeps a lesson on the same day and nearby', () => {
  const school = twoLessons('Tue 5');
  const rule = addRule(school, 'close-together', { periods: 2 });
  const closed = closedBy(school, rule, 'b');
  expect([closed.length, closed.filter((slot) => slot.startsWith('Tue'))]).toEqual([
    40,
    each(['Tue'], [1, 2, 8, 9]),
  ]);
});

/** By period and day, the ranks of a placement table that spreads lessons over the week and the morning. */
const TABLE = [
  [7, 4, 1, 10, 13],
  [25, 22, 19, 28, 31],
  [15, 12, 9, 18, 3],
  [33, 30, 27, 36, 21],
  [2, 17, 14, 5, 8],
  [20, 35, 32, 23, 26],
];

test("six singles take each day's best-ranked time, and one stays unplaced", () => {
  const school = new TestSchool().lesson('other', 'Ma 6b ENG').group('5a');
  const ids = addCourse(school, { subjectId: 'Ma', groupIds: ['5a'], split: [1, 1, 1, 1, 1, 1] });
  const ranks = range(36, 1).map((rank) =>
    slotsOf(school.state.grid).filter(({ day, period }) => TABLE[period][day] === rank),
  );
  addRule(school, 'ranked-slots', { ranks }, { lessons: { groupId: '5a' }, weight: 1 });
  addRule(school, 'min-days-apart', { days: 1 }, { lessons: { perCourse: true } });
  polish(school, 30);
  expect(ids.map((id) => slotOf(school, id)).sort()).toEqual([
    'Fri 3',
    'Mon 5',
    'Thu 5',
    'Tue 1',
    'Wed 1',
    null,
  ]);
});
