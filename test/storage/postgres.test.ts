import { expect, onTestFinished, test } from 'vitest';
import { cableTo } from '../../scripts/support/cable.js';
import { sql } from '../../scripts/support/postgres.js';
import { StoreUnavailable } from '../../src/events/storage/failures.js';
import { Database } from '../../src/events/storage/postgres/database.js';
import { postgresCluster } from '../support/cluster.js';
import { openAt, postgresDatabase } from '../support/postgres.js';
import { documentStoreContract, eventLogContract, record, signalsContract } from './contracts.js';

async function connect(context) {
  const url = await postgresDatabase(context);
  return () => openAt(url);
}

eventLogContract('PostgreSQL', connect);
documentStoreContract('PostgreSQL', connect);
signalsContract('PostgreSQL', connect);

async function opened(url) {
  const storage = await openAt(url);
  onTestFinished(() => storage.close());
  return storage;
}

test('servers that start together on an empty database all open it', async (context) => {
  const url = await postgresDatabase(context);
  await Promise.all([opened(url), opened(url), opened(url)]);
  expect(await sql(url, 'SELECT version FROM belfry_format')).toEqual([{ version: 1 }]);
});

test('a store from a newer Belfry is refused untouched, without showing its password', async (context) => {
  const url = await postgresDatabase(context);
  await sql(url, 'CREATE TABLE belfry_format AS SELECT 999 AS version');
  await expect(openAt(url.replace('@', ':secret@'))).rejects.toThrow(
    `Cannot open ${url.replace('belfry@', '')}: it has format 999 from a newer Belfry`,
  );
  expect(await sql(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toHaveLength(1);
});

test('commits wait for the disk and read what is committed, whatever the database and the URL say', async (context) => {
  const url = await postgresDatabase(context);
  const name = new URL(url).pathname.slice(1);
  await sql(url, `ALTER DATABASE ${name} SET synchronous_commit = off`);
  await sql(url, `ALTER DATABASE ${name} SET default_transaction_isolation = serializable`);
  const database = new Database(`${url}?options=${encodeURIComponent('-c search_path=public')}`);
  onTestFinished(() => database.close());
  const { rows } = await database.query(
    "SELECT current_setting('synchronous_commit') AS waits, current_setting('transaction_isolation') AS reads",
  );
  expect(rows).toEqual([{ waits: 'on', reads: 'read committed' }]);
});

test('an append whose answer is lost has an unknown outcome, and is found afterwards', async (context) => {
  const cable = await cableTo((await postgresCluster(context)).port);
  onTestFinished(cable.close);
  const { log } = await opened(cable.through(await postgresDatabase(context)));
  cable.loseAnswerTo('INSERT INTO belfry_commits');
  await expect(log.append('a', record(1))).rejects.toThrow(StoreUnavailable);
  await expect.poll(() => log.findCommand('a', 'c1')).toEqual(record(1));
});

test('after a crash of the database, appends work and followers hear of them', async (context) => {
  const [cluster, url] = [await postgresCluster(context), await postgresDatabase(context)];
  const [one, other] = [await opened(url), await opened(url)];
  let seen = 0;
  other.log.follow('a', () => other.log.read('a', 0, 10).then(({ length }) => (seen = length)));
  // Recovery would otherwise copy the databases of all tests before this one again.
  await sql(url, 'CHECKPOINT');
  await cluster.stop();
  await expect(one.log.append('a', record(1))).rejects.toThrow(StoreUnavailable);
  await cluster.start();
  await one.log.append('a', record(1));
  await expect.poll(() => seen).toBe(1);
});
