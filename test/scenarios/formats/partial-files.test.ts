import { expect, test } from 'vitest';
import { importFile } from '../../../src/formats/domain/import-file.js';
import { compareTimetables } from '../../../src/history/domain/comparison.js';
import { model } from '../../../src/model.js';
import { assignCover, markAbsence } from '../../../src/substitution/domain/commands.js';
import { decisionsOn } from '../../../src/substitution/domain/substitution.js';
import { placing } from '../../../src/timetable/domain/events.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { minDaysApart } from '../../../src/timetable/domain/rules/kinds/min-days-apart.js';
import { newestFirst } from '../../../src/timetable/domain/timetable.js';
import { createDraft } from '../../../src/timetable/domain/versions.js';
import { pagesOf } from '../../support/pdf.js';
import {
  exported,
  fineTime,
  idOf,
  lessonsOf,
  load,
  newestLayout,
  newSchool,
  read,
  SAMPLES,
  schoolFrom,
  TABLES,
  UNTIS,
} from '../../support/sample-files.js';
import { at, PLAN, smallSchool } from '../../support/school.js';
import { testServer } from '../../support/server.js';

const types = (events) => events.map(({ type }) => type);

test.for(Object.keys(SAMPLES))(
  '%s: the same files twice add no event, and the import can be undone',
  async (name) => {
    const school = newSchool();
    const before = school.state;
    const events = await load(school, SAMPLES[name]);
    expect(events).not.toEqual([]);
    expect(await load(school, SAMPLES[name])).toEqual([]);
    school.undo(events);
    expect(school.state).toEqual(before);
  },
);

test.for([
  ...Object.keys(UNTIS).map((name) => [name, UNTIS]),
  ...Object.keys(TABLES).map((name) => [name, TABLES]),
])('%s by itself changes nothing in the school that came from the whole set', async ([name, files]) => {
  expect(await load(await schoolFrom(files), { [name]: files[name] })).toEqual([]);
});

test('a list of teachers touches only the teachers and columns that it has', async () => {
  const school = await schoolFrom(UNTIS);
  expect(types(await load(school, { 'a.csv': 'Kürzel;Nachname\nmül;Meier\nNEU;Neu' }))).toEqual([
    'TeacherChanged',
    'TeacherAdded',
  ]);
  expect(school.state.teachers.get(idOf(school, 'teachers', 'MÜL')).personal.details).toEqual({
    code: 'MÜL',
    name: 'Meier',
    email: 'zoe@school.example',
  });
});

test('a lone GPU001 moves lessons, and keeps their weeks, their split and the bells', async () => {
  const school = await schoolFrom(UNTIS);
  const { grid } = school.state;
  const moved = UNTIS['GPU001.TXT'].replace('"Art","102",3,1', '"Art","102",4,2').replace(/^4,.*/m, '');
  expect(types(await load(school, { 'GPU001.TXT': moved }))).toEqual(['LessonMoved', 'LessonMoved']);
  expect(lessonsOf(school)).toEqual(
    expect.arrayContaining(['Art 5a KIM Thursday 2 102 A', 'Mu 5a LEE B', 'Ma 5a MÜL']),
  );
  expect(school.state.grid).toBe(grid);
});

test("a file without bells is laid over the school's own grid, which grows if it must", async () => {
  const school = smallSchool();
  const { periods } = school.state.grid;
  await load(school, { 'GPU001.TXT': '7,"9z","NEW","Ph",,6,7,,' });
  expect(school.state.grid.periods).toEqual([
    ...periods,
    { name: '7', start: '13:00', end: '13:45', breakAfter: false },
  ]);
  expect(lessonsOf(school)).toEqual(expect.arrayContaining(['Ph 9z NEW Saturday 7', 'Ma 5a MAY Mon 3 101']));
});

test('rules made in Belfry survive a file that has none, less the lessons that it removes', async () => {
  const school = await schoolFrom(SAMPLES.asc);
  school.rule(minDaysApart, { days: 1 }, { lessons: { ids: [...school.state.lessons.keys()] } });
  await load(school, {
    'asc.xml': SAMPLES.asc['asc.xml'].replace('periodsperweek="4.0"', 'periodsperweek="2.0"'),
  });
  expect([...school.state.rules.values()].map(({ lessons }) => lessons.ids)).toEqual([
    [...school.state.lessons.keys()],
  ]);
  expect(school.state.lessons.size).toBe(4);
});

test("FineTime: importing again without one room returns only that room's lessons to the pool", async () => {
  const school = await schoolFrom(SAMPLES.fineTime);
  for (const [index, id] of [...school.state.lessons.keys()].entries()) {
    const placement = {
      slot: at(['Mon 1', 'Tue 1', 'Tue 2', 'Tue 3', 'Tue 4'][index]),
      roomIds: [idOf(school, 'rooms', index % 2 ? 'R2' : 'R1')],
    };
    school.given(...placing(school.state, PLAN, school.now)(id, placement));
  }
  await load(school, { 'school.csv': fineTime({ rooms: ['R1'] }) });
  expect(lessonsOf(school)).toEqual([
    'Fr French KIM Tuesday 4 R1',
    'La Latin MÜL',
    'Ma 8a MÜL',
    'Ma 8a MÜL Tuesday 2 R1',
    'Ma 8a MÜL ×2 Monday 1 R1',
  ]);
});

test('incremental revision: one changed assignment is imported and placed, and only its timetables are printed', async () => {
  const school = await schoolFrom(TABLES);
  school.run(createDraft, { name: 'Revised', copyOf: PLAN });
  const before = school.state;
  const revised = newestFirst(before)[0].id;
  const events = await load(school, { 'change.csv': 'Subject,Class,Teacher,Periods\nArt,5b,KIM,2' });
  expect(types(events)).toEqual(['LessonAdded']);
  school.run(moveLessons, {
    timetableId: revised,
    moves: [{ lessonId: events[0].data.id, from: null, to: at('Thu 1') }],
  });
  expect(compareTimetables(before, PLAN, school.state, revised)).toMatchObject([
    { what: 'Art 5b', before: null, after: expect.stringContaining('Thursday 1') },
  ]);

  const ada = await (await testServer(school)).member('Ada');
  const printed = async (kind) => {
    const { body } = await ada
      .get(`/print/timetables?kind=${kind}&timetableId=${revised}&comparedWith=${PLAN}`)
      .responseType('blob')
      .expect(200);
    return (await pagesOf(body)).map((page) => page.split(/\s/)[0]);
  };
  expect([await printed('class'), await printed('teacher')]).toEqual([['5b'], ['KIM']]);
});

test('a course that passes to another teacher keeps its places', async () => {
  const school = await schoolFrom(TABLES);
  expect(types(await load(school, { 'change.csv': 'Subject,Class,Teacher,Periods\nMa,5a,KIM,3' }))).toEqual([
    'CourseChanged',
  ]);
  expect(lessonsOf(school)).toContain('Ma 5a KIM ×2 Monday 1 101');
});

test('backdating needs confirmation, and the cover of an unchanged lesson survives it', async () => {
  const school = await schoolFrom(UNTIS, { validFrom: '2026-11-02' });
  school.now = '2026-11-16T06:00:00.000Z';
  const [absentId, substituteId, date] = [
    idOf(school, 'teachers', 'KIM'),
    idOf(school, 'teachers', 'MÜL'),
    '2026-11-18',
  ];
  const art = newestLayout(school).plan.all.find(
    ({ course }) => course.subjectId === idOf(school, 'subjects', 'Art'),
  );
  school.run(markAbsence, { teacherId: absentId, from: date, to: date });
  school.run(assignCover, { date, period: 0, lessonId: art.id, absentId, substituteId });

  const file = await read({ ...UNTIS, 'GPU001.TXT': UNTIS['GPU001.TXT'].replaceAll('"101",1,', '"101",4,') });
  expect(school.refusal(importFile(model), { file, validFrom: '2026-09-01' })).toMatchObject({
    code: 'backdated',
    forceable: true,
  });
  school.run(importFile(model), { file, validFrom: '2026-09-01', confirmed: true });
  expect(newestFirst(school.state)[0].published).toEqual({ from: '2026-09-01', until: null });
  expect(decisionsOn(school.state, date)).toHaveLength(1);
});

test('an absence on a day that is over needs confirmation too', async () => {
  const school = await schoolFrom(UNTIS, { validFrom: '2026-11-02' });
  school.now = '2026-11-16T06:00:00.000Z';
  const file = await read({ 'a.csv': 'Teacher,From\nMÜL,2026-11-09' });
  expect(school.refusal(importFile(model), { file })).toMatchObject({ code: 'backdated' });
});

test.for(['untis', 'asc', 'fet', 'xlsx'])(
  'clean export to %s: no placeholder is exported',
  async (format) => {
    const school = smallSchool().lesson('card', 'BL1 5a MAY', { at: 'Tue 1' }).couple('card', 'ar5a');
    const subjects = async (options?) =>
      [...(await read((await exported(school, format, options)).files)).school.subjects.values()]
        .map(({ code }) => code)
        .sort();
    expect(await subjects()).toEqual(['Ar', 'BL1', 'En', 'Ma', 'Mu']);
    expect(await subjects({ without: ['BL*'] })).toEqual(['Ar', 'En', 'Ma', 'Mu']);
  },
);
