import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { breaksBetween, surfaceOf } from '../../scripts/release/surface.js';
import { Snapshots } from '../../src/events/snapshots.js';
import { sqliteFile } from '../../src/events/storage/sqlite/file.js';
import { openSqliteStorage } from '../../src/events/storage/sqlite/sqlite-storage.js';
import { verifySchool } from '../../src/events/verify.js';
import { model } from '../../src/model.js';
import { apiClient, testServer } from '../support/server.js';

const versions = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));

describe.each(versions)('release %s', (version) => {
  const file = (name) => brotliDecompressSync(readFileSync(`${import.meta.dirname}/${version}/${name}.br`));
  const { now, signIn, token, answers, surface } = JSON.parse(file('record.json'));

  test('its routes, fields, channels, flags and events are all still there', async () => {
    const { anonymous } = await testServer();
    expect(breaksBetween(surface, surfaceOf(await anonymous.read('/api/openapi.json')))).toEqual([]);
  });

  test.each(['its snapshots', 'the log alone'])(
    'its data gives the same answers, from %s',
    async (source) => {
      const open = async (folder) => {
        writeFileSync(sqliteFile(folder), file('belfry.sqlite'));
        const storage = openSqliteStorage(folder);
        if (source === 'the log alone') await new Snapshots(storage.documents, 'demo', null, model).discard();
        else expect((await verifySchool(storage, model, 'demo')).faults).toEqual([]);
        return storage;
      };
      const { url, clock } = await testServer(null, { open });
      clock.moment = now;

      const browser = request.agent(url);
      await browser.post('/api/session').send(signIn).expect(204);
      for (const [path, answer] of Object.entries(answers))
        expect((await browser.get(path).expect(200)).body, path).toMatchObject(answer);
      await apiClient(url, token, 'demo').get('/display').expect(200);
    },
  );
});

test('taking something away or demanding more is a break, and adding something is not', () => {
  const text = { type: 'string' };
  const object = (properties, required = []) => ({ type: 'object', properties, required });
  const json = (schema) => ({ content: { 'application/json': { schema } } });
  const surface = (body, answer) =>
    surfaceOf({ paths: { '/x': { post: { requestBody: json(body), responses: { 200: json(answer) } } } } });
  const released = surface(object({ a: text }), object({ b: text }, ['b']));
  const breaks = (...schemas) => breaksBetween(released, surface(...schemas));

  const added = object({ a: text, more: object({ c: text }, ['c']) });
  expect(breaks(added, object({ b: text, d: text }, ['b', 'd']))).toEqual([]);
  expect(breaks(object({ a: text }, ['a']), object({ b: text }))).toEqual([
    'No longer: POST /x always gives answer.b',
    'New: POST /x requires body.a',
  ]);
  expect(breaks(object({ a: { type: 'number' } }), object({}))).toEqual([
    'No longer: POST /x takes body.a as string',
    'No longer: POST /x gives answer.b as string',
    'No longer: POST /x always gives answer.b',
  ]);
});
