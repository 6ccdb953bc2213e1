import { expect, test } from 'vitest';
import { teachers } from '../../../src/school/domain/events.js';
import { monthsFrom } from '../../../src/school/domain/months.js';
import { closeMonth, post } from '../../../src/statistics/domain/commands.js';
import { statementsOf } from '../../../src/statistics/domain/statements.js';
import { adopt, covers, dailySchool, enter, november, statement } from '../../support/ledger.js';
import { pagesOf } from '../../support/pdf.js';
import { MORNING, refusalOf } from '../../support/school.js';
import { testServer } from '../../support/server.js';

/** KIM has three covers in November, which is closed, under a cliff at three. */
function closedNovember() {
  const school = dailySchool();
  adopt(school, { threshold: '3', rate: '40' });
  const third = covers(school, 'KIM', ...november(2, 3, 4));
  school.now = '2027-03-01T08:00:00Z';
  const closing = school.run(closeMonth, '2026-11');
  return { school, third, closing, stated: structuredClone(statementsOf(school.state, '2026-11')) };
}

test('a late fourth cover leaves its month as it was closed, and pays all four in the next', () => {
  const { school, stated } = closedNovember();
  covers(school, 'KIM', '2026-11-05', '2026-12-01');
  expect(statementsOf(school.state, '2026-11')).toEqual(stated);
  expect(statement(school, 'KIM', '2026-12')).toMatchObject({
    plus: '2',
    balance: '2',
    payable: '4',
    pay: '160',
    corrections: [{ month: '2026-11', balance: '1', payable: '4' }],
    entries: [{ date: '2026-11-05' }, { date: '2026-12-01' }],
  });
});

test('a correction is stated once, and taken back in a later month if it was wrong', () => {
  const { school } = closedNovember();
  const fourth = covers(school, 'KIM', '2026-11-05');
  school.run(closeMonth, '2026-12');
  expect(statementsOf(school.state, '2027-01')).toEqual([]);
  school.undo(fourth, { force: true });
  expect(statement(school, 'KIM', '2026-12').payable).toBe('4');
  expect(statement(school, 'KIM', '2027-01')).toMatchObject({
    minus: '-1',
    balance: '-1',
    payable: '-4',
    entries: [{ date: '2026-11-05', amount: '-1' }],
  });
});

test('a policy that is changed afterwards corrects a closed month, and does not rewrite it', () => {
  const { school, stated } = closedNovember();
  adopt(school, { threshold: '2', rate: '40' });
  expect(statementsOf(school.state, '2026-11')).toEqual(stated);
  expect(statement(school, 'KIM', '2026-12')).toMatchObject({ balance: '0', pay: '120', entries: [] });
});

test('months are closed in order, once they are over, and for good', () => {
  const { school, closing } = closedNovember();
  expect(school.refusal(closeMonth, '2027-01').message).toBe(
    'Months are closed in order. December 2026 is next.',
  );
  expect(refusalOf(() => school.undo(closing)).code).toBe('final');
  expect(school.run(closeMonth, '2026-11')).toEqual([]);
  expect(dailySchool().refusal(closeMonth, '2026-11').code).toBe('not-over');
});

test('months before the first closed one can still be closed, backwards, and are corrected like any other', () => {
  const { school } = closedNovember();
  expect(school.refusal(closeMonth, '2026-09').message).toBe(
    'Months are closed in order. October 2026 is next.',
  );
  school.run(closeMonth, '2026-10');
  enter(school, 'LEE', '2026-10-05', '1');
  expect(['2026-10', '2026-11', '2026-12'].map((month) => statement(school, 'LEE', month).balance)).toEqual([
    '0',
    '0',
    '1',
  ]);
});

test('an entry in a month that is no longer corrected is refused, since no statement would show it', () => {
  const school = Object.assign(dailySchool(), { now: '2029-01-10T08:00:00Z' });
  for (const month of monthsFrom('2026-11', '2028-11')) school.run(closeMonth, month);
  const entry = { teacherId: 'KIM', date: '2026-11-30', kind: 'correction', amount: '1', note: 'Late' };
  expect(school.refusal(post, entry).message).toBe(
    'November 2026 is too long ago to be corrected. Date the entry in December 2028.',
  );
  school.run(post, { ...entry, date: '2026-12-01' });
  expect(statement(school, 'KIM', '2028-12').balance).toBe('1');
});

test('a teacher who is on a closed statement cannot be removed', () => {
  const school = dailySchool();
  const cover = covers(school, 'LEE', '2026-11-02');
  school.now = '2026-12-01T08:00:00Z';
  school.run(closeMonth, '2026-11');
  school.undo(cover, { force: true });
  const remove = { name: 'Remove', decide: (state) => [teachers.Removed.of(state.teachers.get('LEE'))] };
  expect(school.refusal(remove, {}).message).toBe('LEE has entries in the overtime ledger.');
});

const download = (who, path) =>
  who
    .get(path)
    .buffer()
    .parse((response, done) => {
      const chunks = [];
      response.on('data', (chunk) => chunks.push(chunk)).on('end', () => done(null, Buffer.concat(chunks)));
    });

test('statements come as PDF, xlsx and CSV, and a teacher gets only their own', async () => {
  const { school } = closedNovember();
  covers(school, 'LEE', '2026-11-05');
  const server = await testServer(school);
  const [ada, kim] = [
    await server.member('Ada'),
    await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
  ];
  const file = async (who, month, query) =>
    (await download(who, `/overtime/${month}/statement?${query}`).expect(200)).body;

  const [sums, sheet] = await pagesOf(await file(ada, '2026-11', 'format=pdf'));
  expect(sums).toMatch(/Overtime November 2026[^]*Closed[^]*KIM/);
  expect(sheet.match(/Cover: Ma 5a/g)).toHaveLength(3);
  expect(String(await file(ada, '2026-12', 'format=csv'))).toContain('LEE,LEE,1,0,1,0,0,0,0,November 2026');
  const { default: readSheets } = await import('read-excel-file/node');
  const [{ data }] = await readSheets(await file(kim, '2026-11', 'format=xlsx'));
  expect(data).toContainEqual([null, null, 'Balance', null, 3]);

  await kim.get('/overtime/2026-12/statement?format=csv&teacherId=LEE').expect(403);
  const { rows, months } = await kim.read('/overtime/2026-12/year');
  expect([rows.map(({ code }) => code), months[4]]).toMatchObject([
    ['KIM'],
    { month: '2026-12', balance: '0' },
  ]);
});

test('each entry names the history of its cause, and bad amounts are refused by field', async () => {
  const server = await testServer(dailySchool());
  const ada = await server.member('Ada');
  const posting = { teacherId: 'KIM', date: '2026-11-02', kind: 'correction', amount: '1.50', note: 'Exam' };
  for (const amount of ['0', '1,5', 1.5, '1e3']) {
    expect((await ada.post('/ledger/postings', { ...posting, amount })).body).toMatchObject({
      field: 'amount',
    });
  }
  await ada.post('/ledger/postings', { ...posting, reason: 'MAY was ill' }).expect(200);
  const [entry] = (await ada.read('/overtime/2026-11')).rows[0].entries;
  expect(entry).toMatchObject({ amount: '1.5', description: 'Correction: Exam' });
  expect((await ada.read(`/history?topic=${entry.topic}`)).entries).toMatchObject([
    { by: 'Ada', lines: [expect.stringContaining('an entry of 1.5 for KIM')] },
  ]);

  // Its teacher learns who and when, but not the planner's reason; a colleague learns nothing.
  const [kim, lee] = [
    await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
    await server.member('Lee', 'teacher', { teacherId: 'LEE' }),
  ];
  const cause = `/overtime/2026-11/cause?topic=${entry.topic}`;
  expect(await kim.read(cause)).toEqual([
    { by: 'Ada', at: MORNING, lines: [expect.stringContaining('1.5 for KIM')] },
  ]);
  await lee.get(cause).expect(403);
  await kim.get('/overtime/2026-11/cause?topic=teacher:KIM').expect(403);
});
