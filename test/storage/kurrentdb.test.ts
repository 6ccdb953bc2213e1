import { randomUUID } from 'node:crypto';
import { jsonEvent, KurrentDBClient } from '@kurrent/kurrentdb-client';
import { expect, onTestFinished, test } from 'vitest';
import { RevisionConflict } from '../../src/events/storage/event-log.js';
import { StoreUnavailable } from '../../src/events/storage/failures.js';
import { openKurrentStorage } from '../../src/events/storage/kurrent/kurrent-storage.js';
import { eventLogContract, record } from './contracts.js';
import { KurrentDouble } from './doubles/kurrentdb.js';

eventLogContract('A double of KurrentDB', async () => {
  const { url } = await KurrentDouble.start();
  return () => openKurrentStorage(url);
});

const REAL = process.env.BELFRY_TEST_KURRENTDB_URL;
if (REAL) {
  eventLogContract('KurrentDB', () => {
    const namespace = `test${randomUUID().replaceAll('-', '')}`;
    return () => openKurrentStorage(REAL, namespace);
  });
}

async function setUp() {
  const double = await KurrentDouble.start();
  const storage = await openKurrentStorage(double.url);
  onTestFinished(() => storage.close());
  return { double, log: storage.log };
}

test('an append that times out after it was stored is not called a conflict, and is found by its command id', async () => {
  const { double, log } = await setUp();
  double.timeOut = '.school-a';
  await expect(log.append('a', record(1))).rejects.toThrow(StoreUnavailable);
  expect(await log.findCommand('a', 'c1')).toEqual(record(1));
  await expect(log.append('a', record(2, 'c1'))).rejects.toThrow(RevisionConflict);
});

test('a large first commit that is cut short leaves no school and no command, and can be sent again', async () => {
  const { double, log } = await setUp();
  const large = record(1, 'import', '"ü'.repeat(2 ** 20));
  double.dropAppend = '.school-a';
  await expect(log.append('a', large)).rejects.toThrow(StoreUnavailable);
  expect([await log.streams(), await log.findCommand('a', 'import')]).toEqual([[], undefined]);
  await log.append('a', large);
  expect((await log.findCommand('a', 'import')).body === large.body).toBe(true);
});

test('a read that breaks off is not taken for the end of the log, nor for a whole commit', async () => {
  const { double, log } = await setUp();
  await log.append('a', record(1));
  await log.append('a', record(2, 'import', 'x'.repeat(2 ** 20)));
  for (const stream of ['.school-a', '.parts-']) {
    double.cutRead = stream;
    await expect(log.read('a', 0, 10)).rejects.toThrow(StoreUnavailable);
  }
});

test('a follower hears of what was appended while its subscription was dropped', async () => {
  const { double, log } = await setUp();
  let woken = 0;
  log.follow('a', () => woken++);
  double.dropSubscriptions();
  await log.append('a', record(1));
  await expect.poll(() => woken).toBe(1);
  await log.append('a', record(2));
  await expect.poll(() => woken).toBe(2);
});

test('a server that is down is not taken for an empty one, and is used again once it is back', async () => {
  const { double, log } = await setUp();
  await log.append('a', record(1));
  double.stop();
  await expect(log.read('a', 0, 10)).rejects.toThrow(StoreUnavailable);
  await double.listen();
  await expect.poll(() => log.read('a', 0, 10)).toEqual([record(1)]);
  let seen = 0;
  log.follow('a', () => log.read('a', 0, 10).then(({ length }) => (seen = length)));
  await log.append('a', record(2));
  await expect.poll(() => seen).toBe(2);
});

test('a store from a newer Belfry is refused', async () => {
  const { url } = await KurrentDouble.start();
  const client = KurrentDBClient.connectionString(url);
  await client.appendToStream('belfry.format', jsonEvent({ type: 'Formatted', data: { format: 999 } }));
  await client.dispose();
  await expect(openKurrentStorage(url)).rejects.toThrow(/format 999 from a newer Belfry/);
});
