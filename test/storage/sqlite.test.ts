import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openSqliteStorage } from '../../src/events/storage/sqlite/sqlite-storage.js';
import { temporaryFolder } from '../support/folders.js';
import { documentStoreContract, eventLogContract, record } from './contracts.js';

function connect() {
  const folder = temporaryFolder();
  return () => openSqliteStorage(folder);
}

eventLogContract('SQLite', connect);
documentStoreContract('SQLite', connect);

test('a poll for other writers that fails does not end the process, and the next one makes up for it', async () => {
  const open = connect();
  const [one, other] = [open(), open()];
  onTestFinished(() => Promise.all([one.close(), other.close()]));
  let woken = 0;
  one.log.follow('a', () => woken++);
  await other.log.append('a', record(1));
  const statements = Object.getPrototypeOf(new Sqlite(':memory:').prepare('SELECT 1'));
  const get = vi.spyOn(statements, 'get').mockImplementation(() => {
    throw new Sqlite.SqliteError('disk I/O error', 'SQLITE_IOERR');
  });
  await expect
    .poll(() => get.mock.calls.length)
    .toBeGreaterThan(1)
    .finally(() => get.mockRestore());
  await expect.poll(() => woken).toBe(1);
});

test('a store from a newer Belfry is refused, and left untouched', () => {
  const folder = temporaryFolder();
  const file = join(folder, 'belfry.sqlite');
  const database = new Sqlite(file);
  database.pragma('user_version = 999');
  database.close();
  const before = readFileSync(file);
  expect(() => openSqliteStorage(folder)).toThrow(/format 999 from a newer Belfry/);
  expect(readFileSync(file).equals(before)).toBe(true);
});
