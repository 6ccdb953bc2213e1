import { expect, test } from 'vitest';
import { range } from '../events/domain/collections.js';
import { packed, unpacked } from './parcels.js';

const mapOf = (size) => new Map(range(size).map((index) => [`id${size - index}`, { index }]));

test.each([0, 1, 500, 501, 1700])(
  'a map of %i arrives whole and in order, beside other parts',
  async (size) => {
    const state = {
      name: 'Müller',
      rotation: null,
      lessons: mapOf(size),
      nested: new Map([['a', mapOf(2)]]),
    };
    const arrived = unpacked(structuredClone(await packed(state)));
    expect(arrived).toEqual(state);
    expect([...arrived.lessons.keys()]).toEqual([...state.lessons.keys()]);
  },
);

test('other work gets its turns while one large map is packed', async () => {
  let [turns, done] = [0, false];
  const work = () => done || setImmediate(() => work(turns++));
  work();
  await packed({ lessons: mapOf(5000) });
  done = true;
  expect(turns).toBeGreaterThanOrEqual(10);
});
