import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { joinExams, placeExams } from '../../../src/exams/domain/commands.js';
import { changeExamRules, editBans, setExtraTime } from '../../../src/exams/domain/settings-commands.js';
import { Random } from '../../../src/solver/random.js';
import { FRIDAY, THURSDAY, TUESDAY, WEDNESDAY } from '../../support/cover.js';
import { MONDAY } from '../../support/school.js';
import { ExamSchool, inRooms, when } from './exam-school.js';

const seasonRooms = (...roomIds) => roomIds.map((roomId) => ({ roomId, seats: null, invigilators: 1 }));
const seatsOf = (school, title) =>
  school
    .find(title)
    .rooms.map(({ roomId, seats }) => `${roomId} ${seats}`)
    .join(', ');

test("a class's exams are spread apart, around a pin", () => {
  const school = new ExamSchool().group('12', { size: 20 });
  const seasonId = school.season({ to: FRIDAY });
  for (const title of ['Ma', 'En']) school.exam(`${title} 12`, null, { seasonId });
  school.exam('De 12', 'Fri 3', { seasonId, pinned: true });
  expect(school.schedule(seasonId)).toEqual([]);
  expect([['Ma', 'En'].map((title) => school.startOf(title)).sort(), school.startOf('De')]).toEqual([
    ['Mon 1', 'Wed 1'],
    'Fri 3',
  ]);
});

test('small exams share a room, a large one is split, and one that fits nowhere is named', () => {
  const school = new ExamSchool()
    .room('Hall', { capacity: 60 })
    .room('R1', { capacity: 30 })
    .room('R2', { capacity: 20 });
  const seasonId = school.season({ to: MONDAY, rooms: seasonRooms('Hall', 'R1', 'R2') });
  for (const [title, size] of Object.entries({ Big: 80, Fr: 16, La: 14, Huge: 111 }))
    school.group(title, { size }).exam(`${title} ${title}`, null, { seasonId });
  expect(school.schedule(seasonId)).toEqual(['Huge Huge: Its rooms do not have enough free seats.']);
  expect(['Big', 'Fr', 'La'].map((title) => seatsOf(school, title))).toEqual([
    'Hall 60, R2 20',
    'R1 16',
    'R1 14',
  ]);
});

test('rooms that no lesson needs come first, and an exam keeps to the rooms that it is allowed', () => {
  const school = new ExamSchool().timetable('5a', 'Mon', 'MAY').publish().room('R5a', { capacity: 20 });
  school
    .room('Hall', { capacity: 99 })
    .room('Lab', { capacity: 20 })
    .group('11', { size: 20 })
    .group('12', { size: 20 });
  const seasonId = school.season({ to: MONDAY, rooms: seasonRooms('R5a', 'Hall') });
  school.exam('Ma 11', null, { seasonId });
  school.exam('IT 12', 'Mon 1', { seasonId, pinned: true, allowedRoomIds: ['Lab'] });
  school.schedule(seasonId);
  expect([seatsOf(school, 'Ma'), seatsOf(school, 'IT'), school.open()]).toEqual(['Hall 20', 'Lab 20', []]);
});

test('tests are set in their own lessons, after the notice, and not on exam-free dates', () => {
  const school = new ExamSchool();
  for (const day of ['Mon', 'Wed', 'Thu']) school.timetable('5a', day, 'KIM - MAY');
  school.publish().run(changeExamRules, { noticeDays: 1 });
  school.run(editBans, { add: [{ name: 'Sports day', from: WEDNESDAY, to: WEDNESDAY }] });
  const seasonId = school.season({ to: FRIDAY, starts: range(6), inOwnLessons: true });
  school.exam('Test 5a', null, { seasonId, subjectId: 'may', lessonsLapse: false });
  school.schedule(seasonId);
  expect(school.startOf('Test')).toBe('Thu 3');
});

test('what cannot be placed is left open, with the reason', () => {
  const school = new ExamSchool().group('11').group('12');
  const seasonId = school.season({ to: TUESDAY, starts: [2] });
  for (const title of ['A', 'B', 'C']) school.exam(`${title} 12`, null, { seasonId });
  school.exam('Long 11', null, { seasonId, length: 5 });
  const examIds = ['X', 'Y'].map((title) => school.exam(`${title} 11`, null, { seasonId }));
  school.run(joinExams, { examIds, together: true });
  expect(school.schedule(seasonId)).toEqual([
    expect.stringMatching(/^[ABC] 12: No start was found without a clash/),
    expect.stringMatching(/^Long 11: No start of the season is open to it/),
    'X 11: It must start together with an exam that the same pupils sit.',
    'Y 11: It must start together with an exam that the same pupils sit.',
  ]);
});

test('a proposal is refused whole if a colleague has moved one of its exams meanwhile', () => {
  const school = new ExamSchool().group('12');
  const seasonId = school.season({ from: THURSDAY });
  school.exam('Ma 12', null, { seasonId });
  const { placings } = school.propose(seasonId);
  school.change('Ma', { start: when('Fri 4') });
  expect(school.refusal(placeExams, placings).code).toBe('changed-meanwhile');
});

test.for([1, 2, 3, 4, 5, 6])(
  'a tight season is placed whole, and the readable check finds no fault (seed %i)',
  (seed) => {
    const random = new Random(seed);
    const school = new ExamSchool()
      .group('12')
      .room('Hall', { capacity: 14 })
      .room('R1', { capacity: 8 })
      .room('R2', { capacity: 6 });
    const lists = range(18).map(() => []);
    for (const id of range(40).map((number) => `P${number}`)) {
      school.pupil(id, '12');
      for (const band of range(3)) lists[6 * band + random.below(6)].push(id);
    }
    school.run(setExtraTime, { pupilId: 'P0', percent: 50 });
    school.room('Gym').exam('Term 12', 'Wed 1', { length: 2, rooms: inRooms('Hall', 'Gym') });
    const limits = { mostPerDay: 2, mostPerWeek: 4, examsPerRoom: 2 };
    const seasonId = school.season({
      to: when('Mon+ 1').date,
      starts: [0, 2],
      rooms: seasonRooms('Hall', 'R1', 'R2'),
      ...limits,
    });
    const ids = lists.map((pupilIds, at) =>
      school.exam(`E${at}`, null, {
        seasonId,
        pupilIds: pupilIds.length > 0 ? pupilIds : ['P1'],
        length: 1 + random.below(3),
      }),
    );
    school.exam('Again', null, {
      seasonId,
      resitOf: ids[7],
      pupilIds: school.find('E7').pupilIds.slice(0, 1),
    });
    school.run(joinExams, { examIds: ids.slice(0, 2), together: true });
    school.run(joinExams, { examIds: ids.slice(12, 14), together: true });
    school.change('E12', { start: when('Thu 2'), pinned: true });

    expect(school.schedule(seasonId, 4000, seed)).toEqual([]);
    expect(school.faults()).toEqual([]);
    expect([school.startOf('E1'), school.startOf('E13')]).toEqual([school.startOf('E0'), 'Thu 2']);
    expect(
      [...school.state.exams.values()].filter(({ start, rooms }) => !start || rooms.length === 0),
    ).toEqual([]);
  },
);
