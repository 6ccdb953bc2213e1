import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { teacherCode } from '../../../src/school/domain/names.js';
import { actualDayOf } from '../../../src/substitution/domain/actual-day.js';
import { makeDecisions, markAbsence } from '../../../src/substitution/domain/commands.js';
import { dayPlanOf } from '../../../src/substitution/domain/day-plan.js';
import { dayOf } from '../../../src/substitution/domain/day.js';
import { refOf } from '../../../src/substitution/domain/decision.js';
import { need } from '../../support/needs.js';
import { exported, gpuRow, idOf, load, read, schoolFrom, UNTIS } from '../../support/sample-files.js';
import { MONDAY } from '../../support/school.js';

const [NEXT_MONDAY, NEXT_TUESDAY] = ['2026-11-09', '2026-11-10'];
const DUTIES = '"Yard","KIM",1,1,10,\r\n"Yard","LEE",1,3,15,\r\n"Yard",,1,3,15,\r\n';
const exam = (date, invigilators = 'KIM - KIM~LEE') =>
  `"Test 1",1,,${date},1,2,"Ma","1",,"${invigilators}","102 - 102"\r\n`;
const FILES = { ...UNTIS, 'GPU009.TXT': DUTIES, 'GPU017.TXT': exam('20261109') };
const types = (events) => events.map(({ type }) => type).filter((type) => !type.startsWith('Booking'));

/** As "duty -0.5 KIM". */
const supervision = ({ state }, date) =>
  dayOf(state, date)
    .entries.filter(({ content }) => content.kind !== 'lesson')
    .map(
      ({ content, period }) =>
        `${content.kind} ${period} ${content.teacherIds.map((id) => teacherCode(state, id)).sort()}`,
    );

test('duties and exams come from Untis, reach the day, and go back as they came', async () => {
  const school = await schoolFrom(FILES, { validFrom: MONDAY });
  expect(supervision(school, NEXT_MONDAY)).toEqual([
    'duty -0.5 KIM',
    'exam 0 KIM',
    'exam 1 KIM,LEE',
    'duty 1.5 LEE',
  ]);
  const { files } = await exported(school, 'untis');
  expect([files['GPU009.TXT'], files['GPU017.TXT']].map(String)).toEqual([DUTIES, FILES['GPU017.TXT']]);
});

test('importing them again records only what differs, and an import can be undone', async () => {
  const school = await schoolFrom(FILES, { validFrom: MONDAY });
  expect(await load(school, FILES)).toEqual([]);
  const before = supervision(school, NEXT_MONDAY);
  const events = await load(school, {
    'GPU009.TXT': DUTIES.replace('KIM', 'MÜL'),
    'GPU017.TXT': exam('20261110', 'KIM - KIM'),
  });
  expect(types(events)).toEqual(['DutyRemoved', 'DutyAdded', 'ExamChanged', 'InvigilationRemoved']);
  expect(supervision(school, NEXT_TUESDAY)).toEqual(['exam 0 KIM', 'exam 1 KIM']);
  school.undo(events);
  expect(supervision(school, NEXT_MONDAY)).toEqual(before);
});

test('a duty or an exam that does not fit the school is named and left out', async () => {
  const school = await schoolFrom(UNTIS);
  const skipped = [];
  const files = {
    'GPU009.TXT': '"Yard","KIM",7,1,10,',
    'GPU017.TXT': exam('20261109').replace('"1"', '"99"'),
  };
  expect(await load(school, files, { onSkipped: ({ en }) => skipped.push(en) })).toEqual([]);
  expect(skipped).toEqual([
    expect.stringContaining('Test 1 on Mon, 9 Nov 2026 is of no lesson'),
    expect.stringContaining('a duty at Yard'),
  ]);
});

test('a covered duty, a move, a swap and an extra lesson come back through GPU014', async () => {
  const school = await schoolFrom({ ...UNTIS, 'GPU009.TXT': DUTIES }, { validFrom: MONDAY });
  const teacher = (code) => idOf(school, 'teachers', code);
  const lessons = (date) =>
    dayOf(school.state, date)
      .entries.filter(({ content }) => content.kind === 'lesson')
      .map(refOf);
  school.run(markAbsence, {
    teacherId: teacher('LEE'),
    from: NEXT_MONDAY,
    to: NEXT_MONDAY,
    fromPeriod: 1,
    toPeriod: 1,
  });
  const [duty] = dayOf(school.state, NEXT_MONDAY).vacancies();
  const [first, second] = lessons(NEXT_MONDAY);
  const measures = [
    { kind: 'cover', ...refOf(duty), absentId: duty.absentId, substituteId: teacher('KIM') },
    { kind: 'swap', ...first, others: lessons('2026-11-11') },
    { kind: 'move', ...second, to: { date: NEXT_TUESDAY, period: 3 } },
    {
      kind: 'extra',
      date: NEXT_TUESDAY,
      period: 4,
      teacherIds: [teacher('KIM')],
      groupIds: [idOf(school, 'groups', '5a')],
    },
  ];
  school.run(makeDecisions, { measures }, { force: true });

  const { files } = await exported(school, 'untis');
  const copy = await schoolFrom(files, { validFrom: MONDAY });
  const kinds = ({ state }) =>
    [...new Set([...state.decisions.values()].flat())].map(({ kind }) => kind).sort();
  const rows = ({ state }) =>
    [NEXT_MONDAY, NEXT_TUESDAY, '2026-11-11']
      .flatMap((date) => dayPlanOf(state, date).rows)
      .map(({ date, period, subject, absent, substitute, outcome }) =>
        [date, period, subject, absent, substitute, outcome].join(),
      )
      .sort();
  expect([kinds(copy), rows(copy)]).toEqual([['cover', 'extra', 'move', 'swap'], rows(school)]);
  expect(await load(copy, files)).toEqual([]);
});

test("Untis's own demo school brings its duties and exams", async (context) => {
  const folder = join(need(context, 'shared'), 'data/untis/demo');
  const files = Object.fromEntries(
    ['GPU002.TXT', 'GPU009.TXT', 'GPU017.TXT', 'untis.xml'].map((name) => [
      name,
      readFileSync(join(folder, name)),
    ]),
  );
  const count = (name, pattern) => files[name].toString().match(pattern).length;
  const skipped = [];
  const { state } = await schoolFrom(files, { onSkipped: ({ en }) => skipped.push(en) });
  expect([state.exams.size, state.duties.size, skipped]).toEqual([
    count('GPU017.TXT', /^"/gm),
    count('GPU009.TXT', /^"\w+","/gm),
    [],
  ]);
});

test("just after the school's midnight, yesterday's exam is past, and one of the same name is another", async () => {
  const school = await schoolFrom(FILES, { validFrom: MONDAY });
  school.now = `${NEXT_MONDAY}T23:30:00.000Z`;
  await load(school, { 'GPU017.TXT': exam('20261116') });
  expect([...school.state.exams.values()].map(({ start }) => start.date)).toEqual([
    NEXT_MONDAY,
    '2026-11-16',
  ]);
});

const coverRow = (date, period, [out, comes], letter = '') =>
  `${gpuRow(22, { 1: 1, 2: date, 3: period, 6: out, 7: comes, 15: '5a', 18: 0, 20: letter })}\r\n`;
const teachersAt = ({ state }, date, period) =>
  actualDayOf(state, date)
    .occurrences.flatMap((each) => (each.period === period && each.actual?.teacherIds) || [])
    .map((id) => teacherCode(state, id))
    .sort();

test('two rows marked W that mirror each other are a swap, and other marked rows are named by line', async () => {
  const school = await schoolFrom(UNTIS, { validFrom: MONDAY });
  const files = {
    'GPU014.TXT': [
      coverRow('20261109', 1, ['MÜL', 'KIM'], 'W'),
      coverRow('20261110', 1, ['KIM', 'MÜL'], 'W'),
      coverRow('20261109', 2, ['MÜL', 'LEE'], 'W'),
      coverRow('20261116', 1, ['MÜL', 'LEE'], '~'),
      coverRow('20261116', 2, ['MÜL', 'LEE'], '~'),
    ].join(''),
  };
  expect((await read(files)).warnings.map(({ en }) => en)).toEqual([
    expect.stringMatching(/^GPU014.TXT: Lines 4, 5: A swap of teachers/),
    expect.stringMatching(/^GPU014.TXT: Line 3: A move or swap whose other end/),
  ]);
  await load(school, files);
  expect([teachersAt(school, NEXT_MONDAY, 0), teachersAt(school, NEXT_TUESDAY, 0)]).toEqual([
    ['KIM'],
    ['LEE', 'MÜL'],
  ]);
  expect(school.state.absences.size).toBe(0);
  expect(await load(school, files)).toEqual([]);
});

test('a cover that Untis has given to somebody else since is replaced', async () => {
  const school = await schoolFrom(UNTIS, { validFrom: MONDAY });
  for (const substitute of ['KIM', 'LEE']) {
    await load(school, { 'GPU014.TXT': coverRow('20261109', 1, ['MÜL', substitute]) });
    expect(teachersAt(school, NEXT_MONDAY, 0)).toEqual([substitute]);
  }
  await load(school, { 'GPU014.TXT': coverRow('20261109', 1, ['MÜL', ''], 'C') });
  expect(teachersAt(school, NEXT_MONDAY, 0)).toEqual([]);
  await load(school, { 'GPU014.TXT': coverRow('20261109', 1, ['MÜL', 'KIM']) });
  expect(teachersAt(school, NEXT_MONDAY, 0)).toEqual(['KIM']);
  expect(school.state.decisions.get(NEXT_MONDAY)).toHaveLength(1);
});
