import { expect, test } from 'vitest';
import { Threads } from './threads.js';

test('calls take turns, and each gets its own result', async () => {
  const threads = new Threads({ atOnce: 1, seconds: 20 });
  const later = (days) => threads.run('school/domain/dates.js', 'addDays', '2026-12-30', days);
  expect(await Promise.all([1, 2, 3].map(later))).toEqual(['2026-12-31', '2027-01-01', '2027-01-02']);
});

test('a refusal arrives as one, and a failure does not spoil the next call', async () => {
  const threads = new Threads({ atOnce: 1, seconds: 20 });
  await expect(
    threads.run('events/domain/refusal.js', 'found', new Map(), 'x', 'roomId'),
  ).rejects.toMatchObject({
    kind: 'missing',
    details: { field: 'roomId' },
  });
  await expect(threads.run('school/domain/dates.js', 'addDays', 'never', 1)).rejects.toThrow('Invalid time');
  expect(await threads.run('school/domain/dates.js', 'weekdayOf', '2026-12-21')).toBe(1);
});

test('work that takes too long is ended, and too long a queue is refused', async () => {
  const threads = new Threads({ atOnce: 1, seconds: 0.001 });
  const calls = Array.from({ length: 10 }, () =>
    threads.run('school/domain/dates.js', 'weekdayOf', '2026-12-21'),
  );
  const codes = (await Promise.allSettled(calls)).map(({ reason }) => reason.code);
  expect(codes).toEqual([...Array(9).fill('too-large'), 'busy']);
});
