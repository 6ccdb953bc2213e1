// Records this version in test/releases: its surface, a data folder as it stores one, and its answers about that.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import request from 'supertest';
import { addDemoSchool, DEMO_SCHOOL_ID } from '../../dist/demo/demo.js';
import { sqliteFile } from '../../dist/events/storage/sqlite/file.js';
import { openSqliteStorage } from '../../dist/events/storage/sqlite/sqlite-storage.js';
import { startServer } from '../../dist/server/server.js';
import { surfaceOf } from './surface.js';

const NOW = '2026-03-18T07:00:00.000Z';
const SIGN_IN = { username: 'admin', password: 'correct horse battery' };
const SCHOOL = `/api/schools/${DEMO_SCHOOL_ID}`;
/** Facts of every feature. Proposals and hints are left out, because they may get better. */
const READ = [
  ...['', '/courses', '/rules', '/days/2026-03-17', '/days/2026-03-18'],
  ...['/overtime/2026-01', '/overtime/2026-02', '/overtime/2026-03', '/checkpoints', '/members', '/tokens'],
  ...[
    '/exams',
    '/rosters',
    '/meetings',
    '/staffing',
    '/pupils',
    '/options/years',
    '/semesters',
    '/college/pay/2026-01',
  ],
].map((path) => SCHOOL + path);

async function answersOf(server) {
  const browser = request.agent(server.url);
  const send = async (method, path, body) => {
    const answer = await browser[method](path).send(body);
    if (!answer.ok) throw new Error(`${path}: ${answer.text}`);
    return answer.body;
  };
  await send('post', '/api/session/link', { secret: server.firstLink.split('#')[1] });
  await send('put', '/api/account', { name: 'Admin', ...SIGN_IN });
  const { secret: token } = await send('post', `${SCHOOL}/tokens`, { name: 'Hall', role: 'display' });
  const { teachers } = await send('get', SCHOOL);
  await send('post', `${SCHOOL}/privacy/people/${teachers[0].id}/erase`, { force: true });
  const { suggestion } = await send('get', `${SCHOOL}/new-year`);
  const plan = await send('post', `${SCHOOL}/new-year/plan`, suggestion);
  const timetables = await send('get', `${SCHOOL}/timetables`);
  const answers = {};
  const placements = timetables.map(({ id }) => `${SCHOOL}/timetables/${id}/placements`);
  for (const path of [...READ, ...placements, `/api/schools/${plan.id}/courses`])
    answers[path] = await send('get', path);
  return { token, answers, surface: surfaceOf(await send('get', '/api/openapi.json')) };
}

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));
const target = new URL(`../../test/releases/${version}/`, import.meta.url);
// Fails if the folder exists: a recorded release never changes.
mkdirSync(target);
const folder = mkdtempSync(join(tmpdir(), 'belfry-'));
const clock = { now: () => new Date(NOW) };
const server = await startServer({ storage: openSqliteStorage(folder), port: 0, host: '127.0.0.1', clock });
try {
  await addDemoSchool(server.streams, clock.now(), 'Europe/Berlin', console.log);
  const record = { now: NOW, signIn: SIGN_IN, ...(await answersOf(server)) };
  await server.close();
  writeFileSync(new URL('record.json.br', target), brotliCompressSync(JSON.stringify(record)));
  writeFileSync(new URL('belfry.sqlite.br', target), brotliCompressSync(readFileSync(sqliteFile(folder))));
} catch (error) {
  rmSync(target, { recursive: true });
  throw error;
} finally {
  await server.close();
  rmSync(folder, { recursive: true });
}
