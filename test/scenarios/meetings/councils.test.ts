import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { pairs, range } from '../../../src/events/domain/collections.js';
import { bookCouncils, cancelMeetings } from '../../../src/meetings/domain/commands.js';
import { meetingsOf } from '../../../src/meetings/domain/meetings.js';
import { packCouncils } from '../../../src/meetings/pack-councils.js';
import { planCouncils } from '../../../src/meetings/plan-councils.js';
import { CoverSchool } from '../../support/cover.js';
import { MONDAY } from '../../support/school.js';

/** All lessons are on Friday. PE teaches 5a and 5b, and MA teaches 5b and 6a. */
const threeClasses = () =>
  new CoverSchool()
    .timetable('5a', 'Fri', 'PE A')
    .timetable('5b', 'Fri', 'MA PE')
    .timetable('6a', 'Fri', 'C MA')
    .publish();

/** Its lines name the period and the classes of each sitting, with the room of a class that is not in its own. */
async function proposed(school, more = {}) {
  const terms = {
    classIds: ['5a', '5b', '6a'],
    floatingIds: [],
    roomIds: [],
    displace: false,
    from: MONDAY,
    to: MONDAY,
    length: 1,
    ...more,
  };
  const { sittings, optimal } = await planCouncils(school.state, terms, { date: MONDAY, time: '07:00' });
  expect(optimal).toBe(true);
  const councils = sittings.flatMap(({ time, councils }) =>
    councils.flatMap((council) => (time ? { ...council, ...time } : [])),
  );
  const lines = sittings.map(({ time, councils }) =>
    [
      time ? time.period + 1 : 'undated',
      ...councils.map(({ classId, roomId }) => (roomId === `R${classId}` ? classId : `${classId}@${roomId}`)),
    ].join(' '),
  );
  return { lines, booking: { ...terms, title: 'Council', councils } };
}

test('two classes that share only a floating teacher meet at once; sharing anyone else separates them', async () => {
  const school = threeClasses();
  expect((await proposed(school, { classIds: ['5a', '5b'] })).lines).toEqual(['1 5a', '2 5b']);
  expect((await proposed(school, { classIds: ['5b', '6a'], floatingIds: ['PE'] })).lines).toEqual([
    '1 5b',
    '2 6a',
  ]);
  const { lines, booking } = await proposed(school, { classIds: ['5a', '5b'], floatingIds: ['PE'] });
  expect(lines).toEqual(['1 5a 5b']);
  expect(school.refusal(bookCouncils, { ...booking, floatingIds: [] }).message).toContain(
    'PE has Council 5b',
  );
  school.run(bookCouncils, booking);
  expect(meetingsOf(school.state)).toMatchObject([
    { kind: 'meeting', title: 'Council 5a', teacherIds: ['A', 'PE'], groupIds: [] },
    { kind: 'meeting', title: 'Council 5b', teacherIds: ['MA', 'PE'], groupIds: [] },
  ]);
  school.run(cancelMeetings, { meetingIds: allBookings(school.state).map(({ id }) => id) });
  expect(school.state.councilRounds.size).toBe(0);
});

test('sittings take the times in order, in their rooms, and surplus sittings are undated', async () => {
  const school = threeClasses()
    .room('X')
    .group('5a', { roomWishes: ['X'] });
  expect((await proposed(school, { length: 2 })).lines).toEqual(['1 5a@X 6a', '3 5b']);
  expect((await proposed(school, { roomIds: ['X'], lastPeriod: 1 })).lines).toEqual([
    '1 5a@X',
    '2 5b@X',
    'undated 6a@null',
  ]);
});

test('a sitting gives up an early time that another needs, and meets without a teacher who is absent', async () => {
  const school = threeClasses().lesson('club', 'Ma 9z MA', { at: 'Mon 2' });
  school.absent('A');
  const { lines, booking } = await proposed(school, { classIds: ['5a', '5b'], lastPeriod: 1 });
  expect(lines).toEqual(['1 5b', '2 5a']);
  expect(booking.councils[1].missing).toMatchObject([{ id: 'A', kind: 'absent' }]);
  expect(school.run(bookCouncils, booking)).toHaveLength(3);
});

test('lessons give way to councils if asked, but not those of floating teachers', async () => {
  const school = threeClasses()
    .lesson('ma', 'Ma 9z MA', { at: 'Mon 1' })
    .lesson('pe', 'Pe 8y PE', { at: 'Mon 1' });
  const terms = { classIds: ['5b'], floatingIds: ['PE'], lastPeriod: 0 };
  expect((await proposed(school, terms)).lines).toEqual(['undated 5b@null']);
  school.run(bookCouncils, (await proposed(school, { ...terms, displace: true })).booking);
  expect(school.open()).toEqual(['1 9z MA']);
});

/** Councils that share a teacher for each pair. */
const sharing = (size, edges) =>
  range(size).map((council) => edges.filter((edge) => edge.includes(council)).map(String));

async function packed(teachers, most) {
  const { sittings, optimal } = await packCouncils(teachers, most);
  expect(optimal).toBe(true);
  expect(sittings.flat().sort((a, b) => a - b)).toEqual(range(teachers.length));
  for (const sitting of sittings) {
    const present = sitting.flatMap((council) => teachers[council]);
    expect([sitting.length <= most, new Set(present).size]).toEqual([true, present.length]);
  }
  return sittings.length;
}

test('no packing has fewer sittings, by a search through all of them', async () => {
  const fewest = (teachers, most, sittings = [], next = 0) => {
    if (next === teachers.length) return sittings.length;
    const fits = (sitting) =>
      sitting.length < most &&
      !sitting.some((other) => teachers[other].some((id) => teachers[next].includes(id)));
    const ways = [...sittings, []].flatMap((sitting, at) =>
      fits(sitting) ? [sittings.toSpliced(at, 1, [...sitting, next])] : [],
    );
    return Math.min(...ways.map((way) => fewest(teachers, most, way, next + 1)));
  };
  const edges = fc.subarray([...pairs(range(8))], { minLength: 8, maxLength: 20 });
  const property = fc.asyncProperty(edges, fc.constantFrom(2, 3, Infinity), async (shared, most) => {
    expect(await packed(sharing(8, shared), most)).toBe(fewest(sharing(8, shared), most));
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('rings of five classes need three sittings, also where there are too many ways to list', async () => {
  for (const size of [5, 40]) {
    const rings = range(size).map((council) => [council, council - (council % 5) + ((council + 1) % 5)]);
    expect(await packed(sharing(size, rings), Infinity)).toBe(3);
  }
});

test('a class that nobody teaches is left out of a round', async () => {
  expect((await proposed(threeClasses().group('9z'), { classIds: ['5a', '9z'] })).lines).toEqual(['1 5a']);
});
