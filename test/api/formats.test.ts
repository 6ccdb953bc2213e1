import { unzipSync, zipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FileWorkers } from '../../src/formats/in-worker.js';
import { rooms } from '../../src/school/domain/events.js';
import { newSchool, sourcesOf, UNTIS, UNTIS_COVER, UNTIS_XML } from '../support/sample-files.js';
import { MONDAY } from '../support/school.js';
import { testServer } from '../support/server.js';

const zipped = (files) =>
  Buffer.from(zipSync(Object.fromEntries(sourcesOf(files).map(({ name, bytes }) => [name, bytes]))));
const answering = (answers) => `answers=${encodeURIComponent(JSON.stringify(answers))}`;

test('a zip is previewed, imported as one commit, and exported again', { timeout: 60_000 }, async () => {
  const server = await testServer(newSchool());
  const [planner, stream] = [await server.member('Ada'), await server.stream()];
  const zip = zipped({ ...UNTIS, ...UNTIS_COVER });
  const { revision } = stream;

  const { body: preview } = await planner.post(`/import/preview?validFrom=${MONDAY}`, zip).expect(200);
  expect(preview).toMatchObject({ format: 'untis', teachers: 3, lessons: 6, problem: null });
  expect(preview.questions.map(({ id, chosen }) => [id, chosen])).toEqual([
    ['weeks:UW', 'A'],
    ['weeks:GW', 'B'],
  ]);
  expect(preview.changes).toContainEqual({
    type: 'RoomAdded',
    effect: 'added',
    count: 2,
    examples: ['Added room 101', 'Added room 102'],
  });
  expect(stream.revision).toBe(revision);

  const backdated = await planner.post('/import?validFrom=2026-09-01', zip).expect(409);
  expect(backdated.body).toMatchObject({ code: 'backdated', forceable: true });
  expect((await planner.post('/import?validFrom=2026-09-01&force=true', zip)).body).toMatchObject({
    revision: revision + 1,
    changed: true,
  });

  const edited = Buffer.from(
    UNTIS['GPU001.TXT'].replace('"Art","102",3,1', '"Art","102",4,2').replace(/4,"5a","LEE".*/, ''),
  );
  const { changes } = (await planner.post('/import/preview', edited).expect(200)).body;
  expect(changes.map(({ type, effect, count }) => `${type} ${effect} ${count}`).sort()).toEqual([
    'LessonMoved changed 1',
    'LessonMoved removed 1',
    'TimetableAdded added 1',
  ]);

  const cover = await planner.get('/export?format=untis&file=GPU014&separator=semicolon').expect(200);
  expect(cover.text).toContain(';"MÜL";"KIM";"Ma";');
  expect(cover.headers['content-disposition']).toContain('GPU014.TXT');
  const all = await planner.get('/export?format=untis').responseType('blob').expect(200);
  expect(Buffer.from(unzipSync(all.body)['GPU001.TXT']).toString()).toBe(UNTIS['GPU001.TXT']);
  expect((await planner.read('/export/preview?format=asc')).lost).toContain('rules (3)');
  expect((await planner.get('/export?format=untis&file=GPU099')).body).toMatchObject({
    status: 400,
    field: 'file',
  });
});

test(
  'a broken or ambiguous file stores nothing, and the preview can say what to choose',
  { timeout: 60_000 },
  async () => {
    const server = await testServer(newSchool());
    const [planner, stream] = [await server.member('Ada'), await server.stream()];
    const { revision } = stream;
    const broken = await planner
      .post('/import', zipped({ ...UNTIS, 'GPU001.TXT': '7;"5a";"T1";"M";"R1";0;1;;' }))
      .set('Accept-Language', 'de');
    expect(broken.body).toMatchObject({
      status: 400,
      message: expect.stringMatching(/^GPU001.TXT: Zeile 1: Der Wochentag ist „0“/),
    });

    const table = Buffer.from('Holiday,From\nDay off,03/05/2027');
    expect((await planner.post('/import/preview?explain=true', table)).body).toMatchObject({
      problem: expect.stringContaining('03/05/2027 can be'),
      questions: [{ id: 'dates', chosen: null }],
      changes: [],
    });
    expect((await planner.post('/import?answers=[1', table)).body).toMatchObject({
      status: 400,
      field: 'answers',
    });
    expect(stream.revision).toBe(revision);
    await planner.post(`/import?${answering({ dates: 'dmy' })}`, table).expect(200);
    expect([...stream.state.holidays.values()]).toMatchObject([{ from: '2027-05-03' }]);
  },
);

test(
  'days that a file only numbers are named in the language of the first import',
  { timeout: 30_000 },
  async () => {
    const server = await testServer(newSchool());
    const [planner, file] = [await server.member('Ada'), Buffer.from(UNTIS_XML)];
    await planner.post('/import', file).set('Accept-Language', 'de').expect(200);
    expect((await server.stream()).state.grid.days.map(({ name }) => name)).toEqual([
      'Montag',
      'Dienstag',
      'Mittwoch',
    ]);
    expect((await planner.post('/import', file)).body.changed).toBe(false);
  },
);

test("a template is in the caller's language", async () => {
  const planner = await (await testServer(newSchool())).member('Ada');
  const { text } = await planner.get('/import/template?table=rooms&format=csv').set('Accept-Language', 'de');
  expect(text).toContain('Raum;Name;Plätze;Gebäude;Raumart\r\n');
});

test(
  'an edit that lands while a file is being compared is not overwritten',
  { timeout: 30_000 },
  async () => {
    const server = await testServer(newSchool());
    const [planner, stream] = [await server.member('Ada'), await server.stream()];
    const room = { id: 'own', code: '101', name: 'Hall', capacity: null, buildingId: null };
    const { decide } = FileWorkers.prototype;
    const spy = vi.spyOn(FileWorkers.prototype, 'decide').mockImplementationOnce(async function (...given) {
      const decided = await decide.apply(this, given);
      await stream.execute(
        { name: 'AddRoom', decide: () => [rooms.Added.of(room)] },
        {},
        { actor: 'system' },
      );
      return decided;
    });
    onTestFinished(() => spy.mockRestore());
    await planner.post('/import', Buffer.from('Room,Capacity\n101,30')).expect(200);
    expect([...stream.state.rooms.values()]).toEqual([{ ...room, capacity: 30 }]);
  },
);
