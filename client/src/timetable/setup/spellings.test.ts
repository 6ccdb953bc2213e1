import { expect, test } from 'vitest';
import { addDays, weekdayOf } from '../../../../src/school/domain/dates';
import { flagSpelling, otherSplitsSpelling, splitSpelling, weeksSpelling } from './spellings';

test.each([
  ['3', 1, [1, 1, 1]],
  ['2-2-1', 1, [2, 2, 1]],
  ['1 x 2', 1, [2]],
  ['2×2 + 1', 1, [2, 2, 1]],
  ['1,5', 2, [3]],
  ['2', 2, [2, 2]],
])('the split %s, with %i parts to the period, is %j and reads back', (written, parts, split) => {
  const { read, show } = splitSpelling(parts);
  expect(read(written)).toEqual(split);
  expect(read(show(split))).toEqual(split);
});

test('other splits stand between slashes or semicolons, and may be none', () => {
  const { read, show } = otherSplitsSpelling();
  expect(show(read('2+2; 4 /1x4/'))).toBe('2+2 / 4 / 1×4');
  expect(read(' ')).toEqual([]);
});

test('a flag is yes or no in either language, and nothing else', () => {
  const { read } = flagSpelling('yes');
  expect(['Ja', 'x', '', 'NO'].map(read)).toEqual([true, true, false, false]);
  expect(() => read('maybe')).toThrow('neither yes nor no');
});

test.each(['', '0', '1.5', 'two'])('"%s" is no split', (written) => {
  expect(() => splitSpelling().read(written)).toThrow('does not fit the grid');
});

const weeks = weeksSpelling(2, (date) => addDays(date, 1 - weekdayOf(date)));

test.each([
  ['', { kind: 'every' }],
  ['b', { kind: 'rotation', length: 2, weeks: [1] }],
  ['C+A/3', { kind: 'rotation', length: 3, weeks: [0, 2] }],
  ['4.11.2026..2026-11-10', { kind: 'set', dates: ['2026-11-02', '2026-11-09'] }],
])('the weeks "%s" read back', (written, value) => {
  expect(weeks.read(written)).toEqual(value);
  expect(weeks.read(weeks.show(value))).toEqual(value);
});

test('a week beyond the rotation is refused', () => {
  expect(() => weeks.read('C')).toThrow('The week rotation has no week C.');
});
