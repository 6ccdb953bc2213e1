import { expect, test } from 'vitest';
import { rooms, subjects } from '../../../src/school/domain/events.js';
import { assignCover, markAbsence } from '../../../src/substitution/domain/commands.js';
import { courses } from '../../../src/timetable/domain/events.js';
import { commit, move, slotOf, twoPlanners } from '../../support/planners.js';
import { at, MONDAY, MORNING, PLAN, smallSchool } from '../../support/school.js';

/** Revisions 2 and 3 are Ada's move and Ben's on Monday; 4 and 5 an absence and a cover, just after midnight in Berlin. */
async function twoDays() {
  const { server, ada, ben } = await twoPlanners(smallSchool().publish());
  server.clock.moment = '2026-11-02T06:10:00Z';
  await move(ada, 'ar5a', 'Mon 1', 'Tue 1');
  await move(ben, 'en6b', 'Mon 3', 'Fri 2');
  server.clock.moment = '2026-11-02T23:30:00Z';
  const [stream, date] = [await server.stream(), '2026-11-09'];
  await stream.execute(markAbsence, { teacherId: 'MAY', from: date, to: date }, { actor: ada.id });
  await stream.execute(
    assignCover,
    { date, period: 2, lessonId: 'ma5a', absentId: 'MAY', substituteId: 'KIM' },
    { actor: ada.id },
  );
  return { server, ada, ben };
}

test('the timeline is narrowed by each filter and by several at once, and its pages follow without a gap or a repeat', async () => {
  const { ada, ben } = await twoDays();
  const expected = {
    'lessonId=en6b': [3],
    'cell=4:1': [3],
    'teacherId=KIM': [5, 2],
    'groupId=5a': [5, 2],
    'roomId=102': [3],
    [`actor=${ben.id}`]: [3],
    'kind=absence': [4],
    'date=2026-11-09': [5],
    'from=2026-11-03': [5, 4],
    [`to=${MONDAY}`]: [3, 2],
    'teacherId=KIM&kind=cover': [5],
  };
  for (const [query, revisions] of Object.entries(expected)) {
    const { entries } = await ada.read(`/history?${query}`);
    expect([query, entries.map(({ revision }) => revision).filter((each) => each > 1)]).toEqual([
      query,
      revisions,
    ]);
  }
  // The first commit touches both, but in no single event.
  expect((await ada.read('/history?teacherId=KIM&roomId=102')).entries).toEqual([]);
  expect((await ada.read('/history/authors')).map(({ name }) => name).sort()).toEqual([
    'Ada',
    'Belfry',
    'Ben',
  ]);

  const pages = [];
  for (let before = 99; before;) {
    const { entries, next } = await ada.read(`/history?limit=2&before=${before}`);
    pages.push(entries.map(({ revision }) => revision));
    before = next;
  }
  expect(pages).toEqual([[5, 4], [3, 2], [1]]);
});

test('a changed record is told with its old and new values, and a removed one by the name that it had', async () => {
  const { server, ada } = await twoPlanners();
  const latest = async (query = '') => (await ada.read(`/history?limit=1${query}`)).entries[0].lines;
  await commit(server, (state) =>
    courses.save(state, { ...state.courses.get('ma5a'), teacherIds: ['KIM'], value: '0.5' }),
  );
  expect(await latest()).toEqual(['Changed the course Ma 5a: teachers MAY → KIM; value 1 → 0.5']);

  const subject = { id: 's1', code: 'La', name: 'Latin' };
  await commit(server, () => [subjects.Added.of(subject)]);
  const { revision } = await commit(server, (state) => subjects.save(state, { ...subject, name: 'Latein' }));
  await commit(server, (state) => [subjects.Removed.of(state.subjects.get('s1'))]);
  expect(await latest(`&before=${revision + 1}`)).toEqual(['Changed subject La: name Latin → Latein']);
});

test('any reading route answers as of the moment in a header, for those who may read the history', async () => {
  const { server, ada } = await twoDays();
  const total = async (moment) => (await ada.get('/overtime/2026-11').set('Belfry-As-Of', moment)).body.total;
  expect([await total('2026-11-02T23:29:59Z'), await total('2026-11-02T23:30:00Z')]).toEqual(['0', '1']);
  await (
    await server.member('Kim', 'teacher')
  )
    .get('/overtime/2026-11')
    .set('Belfry-As-Of', MORNING)
    .expect(403);
});

test('two moments are compared by what differs in the end', async () => {
  const { server, ada, ben } = await twoDays();
  await move(ben, 'en6b', 'Fri 2', 'Mon 3');
  await commit(server, (state) => rooms.save(state, { ...state.rooms.get('101'), capacity: 30 }));
  const { differences } = await ada.read(`/history/compare?before=${MORNING}`);
  expect(differences.map(({ section, what, before, after }) => [section, what, before, after])).toEqual([
    ['timetable', 'Plan 1: Ar 5a', 'Mon 1', 'Tue 1'],
    ['absence', 'MAY', null, expect.stringContaining('9 Nov 2026')],
    ['cover', expect.stringContaining('Ma 5a for MAY'), null, 'Cover: KIM (1)'],
    ['overtime', 'November 2026: KIM', '0', '1'],
    ['school', 'Room 101: capacity', '–', '30'],
  ]);
});

test('two timetables are compared lesson by lesson, and the timeline says in which a lesson was moved', async () => {
  const { ada } = await twoPlanners();
  const { id } = (await ada.post('/timetables', { name: 'Copy', copyOf: PLAN }).expect(200)).body;
  await move(ada, 'ma5a', 'Mon 3', 'Tue 1');
  expect(
    (await ada.read(`/history/compare?beforeTimetableId=${id}&afterTimetableId=${PLAN}`)).differences,
  ).toEqual([{ section: 'timetable', what: 'Ma 5a', before: 'Mon 3 (101)', after: 'Tue 1 (101)' }]);
  expect((await ada.read('/history?lessonId=ma5a&limit=2')).entries).toMatchObject([
    { timetable: 'Plan 1', headline: null },
    { timetable: 'Copy', headline: 'Started a draft' },
  ]);
  await ada.get('/history/compare?beforeTimetableId=none').expect(404);
});

test.for([
  ['one timetable', { timetableId: PLAN }, 30],
  ['the whole school', {}, null],
])(
  'restoring %s to a checkpoint brings a chain of moves back, and can be undone',
  async ([, scope, capacity]) => {
    const { server, ada, ben } = await twoPlanners();
    const { id } = (await ada.post('/checkpoints', { name: 'Before trying' }).expect(200)).body;
    await move(ada, 'ma5a', 'Mon 3', 'Tue 1');
    await move(ben, 'mu5a', 'Mon 2', 'Mon 3');
    await ben.post('/checkpoints', { name: 'Halfway' }).expect(200);
    await move(ada, 'ar5a', 'Mon 1', 'Mon 2');
    await commit(server, (state) => rooms.save(state, { ...state.rooms.get('101'), capacity: 30 }));
    const slots = () => Promise.all(['ar5a', 'mu5a', 'ma5a'].map((lesson) => slotOf(ada, lesson)));

    const { revision } = (await ada.post(`/checkpoints/${id}/restore`, scope).expect(200)).body;
    expect(await slots()).toEqual(['Mon 1', 'Mon 2', 'Mon 3'].map(at));
    expect((await server.stream()).state.rooms.get('101').capacity).toBe(capacity);
    expect((await ada.read('/checkpoints')).map(({ name }) => name)).toEqual(['Halfway', 'Before trying']);
    await ada.post(`/history/${revision}/revert`).expect(200);
    expect(await slots()).toEqual(['Mon 2', 'Mon 3', 'Tue 1'].map(at));
  },
);
