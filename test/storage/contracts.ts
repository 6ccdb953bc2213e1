// What every storage adapter must do. `connect` prepares an empty store, and returns how to open it;
// each call to that stands for another server.
import { describe, expect, onTestFinished, test } from 'vitest';
import { create, update, VersionConflict } from '../../src/events/storage/document-store.js';
import { RevisionConflict } from '../../src/events/storage/event-log.js';
import { Leases } from '../../src/events/storage/leases.js';

export const record = (revision, commandId = `c${revision}`, body = `{"n":${revision}}`) => ({
  revision,
  commandId,
  hash: `h${revision}`,
  body,
});

const AWKWARD = 'Müller "Ж" \\ \u2028 😀 \'; --';

async function opener(connect, context) {
  const open = await connect(context);
  return async () => {
    const storage = await open();
    onTestFinished(() => storage.close());
    return storage;
  };
}

export function eventLogContract(name, connect) {
  describe(`${name} as an event log`, () => {
    const check = (title, work) =>
      test(title, async (context) => {
        const open = await opener(connect, context);
        await work((await open()).log, async () => (await open()).log);
      });

    check('returns records in order, in pages, exactly as they were given', async (log) => {
      const records = [record(1, 'c1', AWKWARD), record(2), record(3)];
      for (const each of records) await log.append('a', each);
      expect(await log.read('a', 0, 10)).toEqual(records);
      expect(await log.read('a', 1, 1)).toEqual([records[1]]);
      expect(await log.read('a', 3, 10)).toEqual([]);
    });

    check('keeps streams apart, and lists those that have records', async (log) => {
      await log.append('b', record(1, 'same', 'of b'));
      await log.append('a', record(1, 'same', 'of a'));
      expect((await log.streams()).sort()).toEqual(['a', 'b']);
      expect((await log.findCommand('a', 'same')).body).toBe('of a');
      expect(await log.findCommand('c', 'same')).toBeUndefined();
      expect(await log.read('c', 0, 10)).toEqual([]);
    });

    check('refuses a revision that is taken or leaves a gap, and stores nothing of it', async (log) => {
      await log.append('a', record(1));
      await expect(log.append('a', record(1, 'other'))).rejects.toThrow(RevisionConflict);
      await expect(log.append('a', record(3))).rejects.toThrow(RevisionConflict);
      expect(await log.read('a', 0, 10)).toEqual([record(1)]);
      expect(await log.findCommand('a', 'other')).toBeUndefined();
    });

    check('refuses a command id that the stream holds', async (log) => {
      await log.append('a', record(1, 'once'));
      await expect(log.append('a', record(2, 'once'))).rejects.toThrow(RevisionConflict);
    });

    check('lets exactly one of several servers take a revision', async (log, another) => {
      const logs = [log, await another(), await another()];
      const results = await Promise.allSettled(
        logs.map((each, index) => each.append('a', record(1, `by${index}`))),
      );
      const winner = results.findIndex(({ status }) => status === 'fulfilled');
      expect(results.filter(({ reason }) => reason instanceof RevisionConflict)).toHaveLength(2);
      expect(await log.read('a', 0, 10)).toEqual([record(1, `by${winner}`)]);
    });

    check('stores a commit of 20 MB whole', async (log, another) => {
      const body = 'ü'.repeat(10 * 2 ** 20);
      await log.append('a', record(1, 'large', body));
      const [stored] = await (await another()).read('a', 0, 1);
      expect(stored.body === body).toBe(true);
    });

    check("wakes a follower after another server's append", async (log, another) => {
      const seen = [];
      const stop = log.follow('a', async () => seen.push(...(await log.read('a', 0, 10))));
      await (await another()).append('a', record(1));
      await expect.poll(() => seen).toContainEqual(record(1));
      stop();
    });
  });
}

export function documentStoreContract(name, connect) {
  describe(`${name} as a document store`, () => {
    const check = (title, work) =>
      test(title, async (context) => {
        const open = await opener(connect, context);
        await work((await open()).documents, async () => (await open()).documents);
      });

    check(
      'gives any server the JSON that was put, with a version that counts writes',
      async (store, another) => {
        const value = { text: AWKWARD, $odd: [null, 1.5], 'a.b': {} };
        await store.put('things', 'x', 'first');
        await store.put('things', 'x', value);
        expect(await (await another()).get('things', 'x')).toEqual({ id: 'x', version: 2, value });
        expect(await store.get('others', 'x')).toBeUndefined();
      },
    );

    check('lists by id, taking a prefix literally', async (store) => {
      for (const id of ['a/2', 'a/1', 'a/😀', 'ab', 'A/3', 'a%', 'a.']) await store.put('things', id, 0);
      const ids = async (prefix?) => (await store.list('things', prefix)).map(({ id }) => id);
      expect(await ids('a/')).toEqual(['a/1', 'a/2', 'a/😀']);
      expect([await ids('a%'), await ids('a.')]).toEqual([['a%'], ['a.']]);
      expect(await ids()).toHaveLength(7);
    });

    check('lists in pages, and names the collections that hold something', async (store) => {
      for (const id of ['a/1', 'a/2', 'a/ü', 'a/😀', 'b']) await store.put('things', id, 0);
      await store.put('things-too', 'a/3', 0);
      await store.put('gone', 'x', 0);
      await store.delete('gone', 'x');
      const ids = async (page) => (await store.list('things', 'a/', page)).map(({ id }) => id);
      expect(await ids({ limit: 2 })).toEqual(['a/1', 'a/2']);
      expect(await ids({ after: 'a/2', limit: 5 })).toEqual(['a/ü', 'a/😀']);
      expect((await store.collections()).sort()).toEqual(['things', 'things-too']);
    });

    check('lists a document whose id is empty', async (store) => {
      await store.put('things', '', 1);
      expect(await store.list('things')).toEqual([{ id: '', version: 1, value: 1 }]);
      expect(await store.list('things', '', { after: '' })).toEqual([]);
    });

    check('finds nothing under an id with a NUL in it', async (store) => {
      await store.put('things', 'x', 1);
      expect(await store.get('things', 'x\0')).toBeUndefined();
    });

    check('lets one server at a time hold a lease, for as long as it lives', async (store, another) => {
      const [one, other] = [new Leases(store), new Leases(await another())];
      const taken = (await Promise.all([one.take('job'), other.take('job')])).filter(Boolean);
      expect([taken.length, await other.isHeld('job')]).toEqual([1, true]);
      await taken[0].release();
      expect(await other.holding('job', async () => expect(await one.take('job')).toBeNull())).toBe(true);
      await store.put('leases', 'job', { holder: 'dead', until: Date.now() - 1 });
      expect(await one.holding('job', async () => {})).toBe(true);
    });

    check('writes only at the expected version', async (store) => {
      await expect(store.put('things', 'x', 'early', 1)).rejects.toThrow(VersionConflict);
      expect([await create(store, 'things', 'x', 'one'), await create(store, 'things', 'x', 'two')]).toEqual([
        true,
        false,
      ]);
      await store.put('things', 'x', 'three', 1);
      await expect(store.put('things', 'x', 'four', 1)).rejects.toThrow(VersionConflict);
      expect((await store.get('things', 'x')).value).toBe('three');
    });

    check('loses no update when servers race', async (store, another) => {
      const stores = [store, await another()];
      await Promise.all(
        [0, 1, 2, 3, 4, 5].map((n) => update(stores[n % 2], 'things', 'count', (count = 0) => count + 1)),
      );
      expect((await store.get('things', 'count')).value).toBe(6);
    });

    check('tells only one of two racing deletes that it found the document', async (store, another) => {
      await store.put('things', 'x', 1);
      const other = await another();
      expect((await Promise.all([store.delete('things', 'x'), other.delete('things', 'x')])).sort()).toEqual([
        false,
        true,
      ]);
      expect(await store.get('things', 'x')).toBeUndefined();
    });

    check('stores a document of 20 MB whole', async (store) => {
      const value = 'x'.repeat(20 * 2 ** 20);
      await store.put('things', 'large', value);
      expect((await store.get('things', 'large')).value === value).toBe(true);
    });
  });
}

export function signalsContract(name, connect) {
  test(`${name} delivers a signal that is sent just before closing`, async (context) => {
    const open = await connect(context);
    const [listener, sender] = [await open(), await open()];
    onTestFinished(() => listener.close());
    const heard = [];
    listener.signals.on('topic', (data) => heard.push(data));
    sender.signals.send('topic', 'last words');
    await sender.close();
    await expect.poll(() => heard).toEqual(['last words']);
  });

  test(`${name} carries signals to the other servers that are running`, async (context) => {
    const open = await opener(connect, context);
    const [one, other] = [await open(), await open()];
    const heard = [];
    one.signals.on('topic', (data) => heard.push(['one', data]));
    other.signals.on('topic', (data) => heard.push(['other', data]));
    one.signals.send('topic', { text: AWKWARD });
    await expect.poll(() => heard).toHaveLength(1);
    other.signals.send('topic', 2);
    await expect
      .poll(() => heard)
      .toEqual([
        ['other', { text: AWKWARD }],
        ['one', 2],
      ]);
  });
}
