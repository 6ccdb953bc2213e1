import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../test/support/folders.js';
import { defineEvent } from './domain/event.js';
import { Model } from './domain/model.js';
import { personal } from './domain/personal.js';
import { conflict } from './domain/refusal.js';
import { text } from './domain/text.js';
import { RevisionConflict } from './storage/event-log.js';
import { openSqliteStorage } from './storage/sqlite/sqlite-storage.js';
import { Stream, StreamBusy } from './stream.js';

/** The smallest model there is: a list of entries, none of which may be there twice. */
const listModel = ({ upgrades = [], stateVersion = 1, onEvolve = () => {} } = {}) =>
  new Model({
    stateVersion,
    initial: () => ({ entries: [] }),
    reviews: [],
    events: [
      defineEvent({
        type: 'Added',
        upgrades,
        evolve: (state, entry) => void (onEvolve(), state.entries.push(entry)),
        topics: () => ['list:all'],
      }),
    ],
  });

const add = {
  name: 'Add',
  decide(state, entries) {
    if (entries.some((entry) => state.entries.includes(entry)))
      throw conflict('twice', text('Twice', 'Doppelt'));
    return entries.map((data) => ({ type: 'Added', data }));
  },
};

const ADA = { actor: 'ada' };
const MANY = Array.from({ length: 4500 }, (_, n) => n);

async function open(folder, { model = listModel(), now = () => new Date(), log = {} } = {}) {
  const storage = openSqliteStorage(folder);
  Object.assign(storage.log, log);
  const reported = [];
  onTestFinished(() => storage.close());
  const stream = await Stream.open('s', {
    storage,
    model,
    clock: { now },
    report: (error) => reported.push(error),
  });
  onTestFinished(() => stream.close());
  return Object.assign(stream, { reported });
}

function alter(folder, sql) {
  const database = new Sqlite(join(folder, 'belfry.sqlite'));
  database.exec(sql);
  database.close();
}

test('a commit holds all events of its command, with who, when and why', async () => {
  const folder = temporaryFolder();
  const stream = await open(folder, { now: () => new Date('2026-11-02T06:00:00Z') });
  await stream.execute(add, ['a', 'b'], { actor: 'ada', commandId: 'c1', reason: 'asked to' });
  const later = await open(folder);
  expect(later.state.entries).toEqual(['a', 'b']);
  expect(await later.journal.at(1)).toMatchObject({
    actor: 'ada',
    commandId: 'c1',
    at: '2026-11-02T06:00:00.000Z',
    reason: { details: 'asked to' },
  });
});

test('a repeated command id returns the first result, even on another server', async () => {
  const folder = temporaryFolder();
  await (await open(folder)).execute(add, ['a'], { ...ADA, commandId: 'c1' });
  const other = await open(folder);
  await other.execute(add, ['b'], ADA);
  expect(await other.execute(add, ['a'], { ...ADA, commandId: 'c1' })).toMatchObject({
    revision: 1,
    repeated: true,
  });
  await expect(other.execute(add, ['c'], { actor: 'ben', commandId: 'c1' })).rejects.toMatchObject({
    code: 'command-id-taken',
  });
  expect(other.state.entries).toEqual(['a', 'b']);
});

test('of two servers that race, both store unrelated edits, and only one a rival edit', async () => {
  const folder = temporaryFolder();
  const servers = [await open(folder), await open(folder)];
  await Promise.all(servers.map((each, index) => each.execute(add, [index], ADA)));
  const results = await Promise.allSettled(servers.map((each) => each.execute(add, ['same'], ADA)));
  expect(results.map(({ reason }) => reason?.code).sort()).toEqual(['twice', undefined]);
  for (const each of servers) await expect.poll(() => each.state.entries.toSorted()).toEqual([0, 1, 'same']);
});

test('a server that keeps losing the race gives up', async () => {
  const stream = await open(temporaryFolder(), {
    log: { append: () => Promise.reject(new RevisionConflict()) },
  });
  await expect(stream.execute(add, ['a'], ADA)).rejects.toThrow(StreamBusy);
});

test('a commit that could not be stored is not acknowledged, applied or announced', async () => {
  const stream = await open(temporaryFolder(), {
    log: { append: () => Promise.reject(new Error('Disk full')) },
  });
  const heard = [];
  stream.subscribe((commit) => heard.push(commit));
  await expect(stream.execute(add, ['a'], ADA)).rejects.toThrow('Disk full');
  expect([stream.revision, stream.state.entries, heard]).toEqual([0, [], []]);
});

test('a projection that fails does not take the acknowledgement with it', async () => {
  const stream = await open(temporaryFolder());
  stream.subscribe(() => JSON.parse('{'));
  expect((await stream.execute(add, ['a'], ADA)).revision).toBe(1);
  expect(stream.reported).toHaveLength(1);
});

test.for([
  ['changed', `UPDATE commits SET body = replace(body, '"b"', '"x"') WHERE revision = 2`],
  ['removed', 'DELETE FROM commits WHERE revision = 2'],
])('the hash chain names a commit that was %s', async ([, sql]) => {
  const folder = temporaryFolder();
  const stream = await open(folder);
  for (const entry of 'abc') await stream.execute(add, [entry], ADA);
  alter(folder, sql);
  await expect(open(folder)).rejects.toThrow(/altered or damaged at commit 2/);
});

test('an event stored in an older version is upgraded, and one from a newer Belfry refused', async () => {
  const folder = temporaryFolder();
  await (await open(folder)).execute(add, ['a'], ADA);
  const newer = await open(folder, { model: listModel({ upgrades: [(name) => ({ name })] }) });
  await newer.execute(add, [{ name: 'b' }], ADA);
  expect(newer.state.entries).toEqual([{ name: 'a' }, { name: 'b' }]);
  await expect(open(folder)).rejects.toThrow(/Version 2 of Added was written by a newer Belfry/);
});

test.for([
  ['spares the replay', '', 1, 1],
  ['can be deleted', `DELETE FROM documents WHERE collection = 'snapshots'`, 1, 4501],
  [
    'is ignored if damaged',
    `UPDATE documents SET value = '{"packed":"AA=="}' WHERE collection != 'snapshots'`,
    1,
    4501,
  ],
  ['is ignored if the state has a new shape', '', 2, 4501],
])('a snapshot %s', async ([, sql, stateVersion, expected]) => {
  const folder = temporaryFolder();
  const stream = await open(folder);
  await stream.execute(add, MANY, ADA);
  await stream.execute(add, ['last'], ADA);
  // Snapshots are written in the background.
  await stream.close();
  alter(folder, sql);
  let replayed = 0;
  const later = await open(folder, { model: listModel({ stateVersion, onEvolve: () => replayed++ }) });
  expect(later.state).toEqual(stream.state);
  expect(replayed).toBe(expected);
});

test('a snapshot is ignored once the state has a further part', async () => {
  const folder = temporaryFolder();
  const stream = await open(folder);
  await stream.execute(add, MANY, ADA);
  await stream.close();
  const model = new Model({ ...listModel().definition, initial: () => ({ entries: [], more: new Map() }) });
  expect((await open(folder, { model })).state).toEqual({ ...stream.state, more: new Map() });
});

test('personal details are sealed in the log and in snapshots, and are gone once the key is', async () => {
  const folder = temporaryFolder();
  const stream = await open(folder);
  await stream.execute(add, [personal('t1', 'Quintilia'), personal('t2', 'Zebedee'), ...MANY], ADA);
  await stream.close();
  for (const file of readdirSync(folder))
    expect(readFileSync(join(folder, file), 'latin1')).not.toMatch(/Quintilia|Zebedee/);
  await stream.keyring.erase('t1');
  for (const stateVersion of [1, 2]) {
    const { state } = await open(folder, { model: listModel({ stateVersion }) });
    expect(state.entries.slice(0, 2).map(({ details }) => details)).toEqual([null, 'Zebedee']);
  }
});

test('the past is what was known then, even if the clock was set back', async () => {
  let time = '07:00';
  const stream = await open(temporaryFolder(), { now: () => new Date(`2026-11-02T${time}Z`) });
  for (time of ['07:00', '08:00', '07:10']) await stream.execute(add, [time], ADA);
  expect(await stream.stateAsOf('2026-11-02T07:30:00.000Z')).toEqual({
    revision: 1,
    state: { entries: ['07:00'] },
  });
  expect((await stream.journal.at(3)).at).toBe('2026-11-02T08:00:00.000Z');
});
