import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { fetFile, pinnedAt } from '../../../test/support/fet-file.js';
import { fetExamples } from '../../../test/support/needs.js';
import { refusalOf } from '../../../test/support/school.js';
import { readIfFet } from '../read.js';

const read = (content) => readIfFet(Buffer.from(content));
const CLEAN = fetFile({
  time: [
    pinnedAt(1, 'Tuesday', '09:00'),
    ['MinDaysBetweenActivities', { Weight_Percentage: 99.5, Activity_Id: [1, 2], MinDays: 1 }],
  ],
});

test('activities become lessons, binding times pins, and percentages weights', () => {
  const { school, placements } = read(CLEAN);
  expect([...school.lessons.values()].map(({ ref, length }) => [ref, length])).toEqual([
    ['1', 1],
    ['2', 1],
    ['3', 2],
  ]);
  expect([...placements.values()]).toMatchObject([{ slot: { day: 1, period: 1 }, timePinned: true }]);
  expect([...school.rules.values()]).toMatchObject([{ kind: 'min-days-apart', weight: 0.995 }]);
  expect(school.grid).toMatchObject({
    weekdays: [1, 2],
    periods: [{ start: '08:00' }, { start: '09:00' }, { start: '10:00' }],
  });
});

test.for([
  ['with a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['as Windows-1252, still declared as UTF-8', iconv.encode(CLEAN, 'windows-1252')],
  ['in a declared encoding', iconv.encode(CLEAN.replace('UTF-8', 'macintosh'), 'macintosh')],
  ['with empty lines first', `\n\n${CLEAN}`],
  ['with a decimal comma', CLEAN.replace('99.5', '99,5')],
  ['with a name in another case', CLEAN.replace('<Teacher>Müller', '<Teacher> MÜLLER ')],
])('a file saved %s reads like a clean one', ([, content]) => {
  expect(read(content).school).toEqual(read(CLEAN).school);
});

test('a rule that Belfry does not know is listed by name, unless it is switched off', () => {
  const time = [['MoonPhase', { Weight_Percentage: 90 }], ['MoonPhase'], ['Tides', { Active: false }]];
  expect(read(fetFile({ time })).school.unsupportedRules).toEqual([
    { name: 'ConstraintMoonPhase', count: 2, hard: true },
  ]);
});

test('a name of spaces alone selects its own activities, not all', () => {
  const rule = (Subject_Name) => ['ActivitiesEndStudentsDay', { Subject_Name }];
  const { rules } = read(fetFile({ time: [rule('Art'), rule(' ')] }).replaceAll('>Art<', '>   <')).school;
  expect([...rules.values()].map(({ lessons }) => Object.keys(lessons))).toEqual([['subjectId'], []]);
});

test("FET 7's limit within an interval ends before its end hour, or with the day", () => {
  const limit = (Interval_End_Hour) => [
    'TeacherMaxHoursDailyInInterval',
    { Teacher: 'Zoë', Interval_Start_Hour: '09:00', Interval_End_Hour, Maximum_Hours_Daily: 1 },
  ];
  expect([...read(fetFile({ time: [limit('10:00'), limit('')] })).school.rules.values()]).toMatchObject([
    { kind: 'max-periods-within', params: { periods: 1, firstPeriod: 1, lastPeriod: 1 } },
    { params: { lastPeriod: 2 } },
  ]);
});

const lineOf = (part) => CLEAN.slice(0, CLEAN.indexOf(part)).split('\n').length;

test.for([
  ['is empty', ' \n', 'The file is empty.'],
  ['is cut short', CLEAN.slice(0, 900), 'The XML is broken'],
  [
    'names an unknown teacher',
    CLEAN.replace('<Teacher>Zoë', '<Teacher>Nobody'),
    `Line ${lineOf('<Teacher>Zoë')}: <Teacher> is "Nobody"`,
  ],
  [
    'has a lesson longer than the day',
    CLEAN.replace('<Duration>2', '<Duration>4'),
    'must be a number from 1 to 3',
  ],
  ['uses an id twice', CLEAN.replace('<Id>2', '<Id>1'), 'Two activities have the id 1.'],
  ['defines entities', '<!DOCTYPE fet [<!ENTITY a "aaaa">]><fet>&a;</fet>', 'The XML is broken'],
  [
    'is nested without end',
    `<fet>${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}</fet>`,
    'nested more than 32 deep',
  ],
  ['is too large', ' '.repeat(33 * 2 ** 20), 'larger than 32 MB'],
])('a file that %s is refused with the cause', ([, content, cause]) => {
  expect(refusalOf(() => read(content)).message).toContain(cause);
});

test(
  "every one of FET's examples is read, with all of its active activities, and in Official mode all of its rules",
  { timeout: 240_000 },
  (context) => {
    for (const path of fetExamples(context)) {
      const bytes = readFileSync(path);
      const active =
        bytes
          .toString()
          .match(/<Activity>[^]*?<\/Activity>/g)
          ?.filter((each) => !each.includes('<Active>false')) ?? [];
      const { lessons, unsupportedRules } = readIfFet(bytes).school;
      expect(lessons.size, path).toBe(active.length);
      expect(unsupportedRules.length === 0, path).toBe(path.includes('-official/'));
    }
  },
);

test('a file of another kind is left to the other readers', () => {
  expect(read('%PDF-1.7')).toBeNull();
});
