import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptDutyProposal, pinDuty } from '../../../src/duties/domain/commands.js';
import { candidatesAt, fitOf } from '../../../src/duties/domain/fit.js';
import { standByOn } from '../../../src/duties/domain/on-date.js';
import { range, sum } from '../../../src/events/domain/collections.js';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { EVERY_WEEK } from '../../../src/school/domain/weeks.js';
import { paintAvailability } from '../../../src/timetable/domain/availability.js';
import { handOver } from '../../../src/timetable/domain/handovers.js';
import { DutySchool, post, time, yardSchool } from '../../support/duties.js';
import { at, MONDAY, WEEK_A, WEEK_B } from '../../support/school.js';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

/** Each teacher has a class and a room of their own, in periods 1 to 4 of these days. */
function staff(teachers, days = ['Mon']) {
  const school = new DutySchool();
  for (const id of teachers.split(' '))
    for (const day of days) school.timetable(id.toLowerCase(), day, `${id} ${id} ${id} ${id}`);
  return school.publish();
}

test('the roster respects blocked places and one duty daily, even if a post stays open', async () => {
  const school = staff('A B C')
    .place('Yard', ['Mon 1/2', 'Mon 3/4'])
    .place('Hall', ['Mon 1/2', 'Mon 3/4'], { roomIds: ['Ra', 'Rb'] });
  school.wish('A', 'blocked', { placeId: 'Hall' }).wish('B', 'blocked', { placeId: 'Hall' });
  const roster = await school.fill();
  expect(roster.map((line) => line.replace(/Mon \S+ /, '')).sort()).toEqual(['Hall C', 'Yard A', 'Yard B']);
  expect(await school.terms('C', { mostPerDay: 2 }).fill()).toHaveLength(4);
});

test('120 minutes with weights 0, 4 and 8 give targets of 0, 40 and 80, and a duty whose lessons go is flagged', async () => {
  const school = staff('A B C', DAYS).place('Yard', [...DAYS.map((day) => `${day} 2/3`), 'Mon 4/5']);
  school.terms('A', { weight: 0 }).terms('B', { weight: 4 }).terms('C', { weight: 8 });
  expect([...school.board().targets.values()]).toEqual([0, 40, 80]);
  school.assign('Yard Tue 2/3 B');
  expect(['A', 'B', 'C'].map((id) => school.board().isOff(id))).toEqual([false, true, true]);
  await school.fill();
  expect(['A', 'B', 'C'].map((id) => school.board().loadOf(id))).toEqual([0, 40, 80]);
  const flagged = () => school.roster().filter((line) => line.includes('no-lesson'));
  school.move('b-Tue-2', 'Tue 5');
  expect(flagged()).toEqual([]);
  school.move('b-Tue-3', 'Tue 6');
  expect(flagged()).toEqual(['Yard Tue 2/3 B no-lesson']);
});

test('weighed by lessons, a teacher with three times the periods has three times the target', () => {
  const school = new DutySchool()
    .timetable('5a', 'Mon', 'A A A B')
    .teacher('NONE')
    .place('Yard', ['Mon 1/2', 'Mon 3/4']);
  expect(Object.fromEntries(school.board().targets)).toEqual({ A: 20, B: 20, NONE: 0 });
  expect(Object.fromEntries(school.dutyRules({ weighByLessons: true }).board().targets)).toEqual({
    A: 30,
    B: 10,
    NONE: 0,
  });
});

test('the picker ranks by the reasons that the proposal goes by', async () => {
  const school = new DutySchool().timetable('5a', 'Mon', '- NEAR NEAR').timetable('6b', 'Mon', '- FAR FAR');
  school.timetable('7c', 'Mon', '- LAST').timetable('8d', 'Mon', '- - - - LATE').publish();
  school.place('Yard', ['Mon 2/3'], { roomIds: ['R5a'] });
  const ranked = () =>
    candidatesAt(school.board(), { ...post('Yard Mon 2/3'), weeks: EVERY_WEEK }).map(
      ({ teacherId, notes, bars }) => [teacherId, ...notes, ...bars.map(({ bar }) => bar)].join(' '),
    );
  expect(ranked()).toEqual([
    'NEAR near-before near-after',
    'FAR before after',
    'LAST before edge',
    'LATE no-lesson',
  ]);
  expect(await school.fill()).toEqual(['Yard Mon 2/3 NEAR']);
  school.wish('NEAR', 'avoided', { day: 0 }).wish('LAST', 'preferred', { placeId: 'Yard' });
  expect(await school.fill({ afresh: true })).toEqual(['Yard Mon 2/3 LAST']);
  school.dutyRules({ nearbyOnly: true, excludedSubjectIds: ['near'] });
  expect(await school.fill()).toEqual([]);
  expect(ranked()).toContain('NEAR near-before near-after avoided subject');
  expect(ranked()).toContain('FAR before after far');
});

test('a required wish beats a nearby room, and one that cannot be met is reported', async () => {
  const school = staff('A B')
    .lesson('late', 'Ma 9z C', { at: 'Mon 6' })
    .place('Yard', ['Mon 2/3'], { roomIds: ['Ra'] });
  school.wish('B', 'required', { placeId: 'Yard' }).wish('C', 'required', { placeId: 'Yard' });
  expect(await school.fill()).toEqual(['Yard Mon 2/3 B']);
  expect(['B', 'C'].map((id) => school.board().unmetBy(id).length)).toEqual([0, 1]);
});

test('manual entries stay and count towards the limits; a stranded duty that is not pinned is replaced', async () => {
  const school = staff('A B', ['Mon', 'Tue']).place('Yard', ['Mon 4/5', 'Tue 4/5'], { roomIds: ['Ra'] });
  const [{ data: manual }] = school.terms('A', { mostPerWeek: 1 }).assign('Yard Tue 4/5 A');
  expect(await school.fill({ afresh: true })).toEqual(['Yard Mon 4/5 B', 'Yard Tue 4/5 A']);
  expect(await school.propose({ afresh: true })).toEqual({ add: [], remove: [], optimal: true });
  school.move('a-Tue-4', 'Tue 6');
  expect(await school.fill()).toEqual(['Yard Mon 4/5 B', 'Yard Tue 4/5 A no-lesson']);
  const pin = (pinned) => school.run(pinDuty, { rosterId: school.rosterId, dutyId: manual.id, pinned });
  pin(false);
  const stale = { rosterId: school.rosterId, ...(await school.propose()) };
  pin(true);
  expect(school.refusal(acceptDutyProposal, stale).code).toBe('changed-meanwhile');
  pin(false);
  expect(await school.fill()).toEqual(['Yard Mon 4/5 B', 'Yard Tue 4/5 B']);
});

test('a proposal is refused once a colleague has staffed its post', async () => {
  const school = staff('A B').place('Yard', ['Mon 2/3'], { roomIds: ['Ra'] });
  const proposal = { rosterId: school.rosterId, ...(await school.propose()) };
  school.assign('Yard Mon 2/3 B');
  expect(school.refusal(acceptDutyProposal, proposal).message).toBe(
    'Yard, Mon 2/3: A is one more than the place needs then.',
  );
});

test('teachers who alternate by week share a post, and each has half its minutes', async () => {
  const school = new DutySchool();
  school.run(changeSettings, { rotation: { anchor: MONDAY, length: 2, overrides: [] } });
  school
    .lesson('a', 'Ma 5a A', { at: 'Mon 2', weeks: WEEK_A })
    .lesson('b', 'En 5a B', { at: 'Mon 2', weeks: WEEK_B });
  school.publish().place('Yard', ['Mon 2/3']).inForce();
  expect(() => school.assign('Yard Mon 2/3 A')).toThrow(
    'A has no lesson just before or after (first on Mon, 9 Nov 2026)',
  );
  expect(await school.fill()).toEqual(['Yard Mon 2/3 A A', 'Yard Mon 2/3 B B']);
  expect([school.board().loadOf('A'), school.board().openAt(post('Yard Mon 2/3'))]).toEqual([10, 0]);
  expect([MONDAY, '2026-11-09'].map((date) => school.watching(date))).toEqual([
    ['Yard 2/3 A'],
    ['Yard 2/3 B'],
  ]);
});

test('stand-by goes to a gap before an edge, and never to a lesson or a blocked period', async () => {
  const school = new DutySchool().timetable('5a', 'Mon', 'GAP BUSY GAP').timetable('6b', 'Mon', 'EDGE');
  school.timetable('7c', 'Mon', 'SHUT - SHUT').publish().place('Rota', ['Mon 2']).inForce();
  school.run(paintAvailability, {
    type: 'teachers',
    id: 'SHUT',
    strokes: [{ slot: at('Mon 2'), from: null, to: 'blocked' }],
  });
  expect(await school.fill({ kind: 'stand-by' })).toEqual(['Rota Mon 2 GAP']);
  school.place('Rota', ['Mon 2'], { teachers: 4 });
  expect(await school.fill({ kind: 'stand-by' })).toEqual(['Rota Mon 2 EDGE', 'Rota Mon 2 GAP']);
  expect(standByOn(school.state, MONDAY).map(({ period }) => period)).toEqual([1, 1]);
  expect(school.watching(MONDAY)).toEqual([]);
});

/** What a roster costs by the documented rules, or Infinity if anything bars one of its duties. */
function costOf(board) {
  const fits = board.duties.map((duty) => fitOf(board, duty));
  if (fits.some(({ bars }) => bars.length > 0)) return Infinity;
  const strain = sum([...board.targets.keys()], (id) => board.strainOf(id, board.loadOf(id)));
  return (
    10_000 * sum([...board.needs.values()], (need) => board.openAt(need)) +
    strain -
    sum(fits, ({ points }) => points)
  );
}

test('no roster costs less than the proposal, by a search through all of them', async () => {
  const TEACHERS = ['A', 'B', 'C'];
  const TIMES = [['Mon 1/2'], ['Mon 2/3', 'Tue 1/2'], ['Mon 1/2']];
  const teacher = fc.record({
    lessons: fc.subarray(['Mon 1', 'Mon 2', 'Mon 3', 'Tue 1', 'Tue 2'], { minLength: 1 }),
    weight: fc.integer({ min: 1, max: 9 }),
    mostPerDay: fc.integer({ min: 1, max: 2 }),
    mostPerWeek: fc.integer({ min: 1, max: 3 }),
  });
  const place = fc.record({ minutes: fc.constantFrom(5, 15, 20, 35), roomIds: fc.subarray(TEACHERS) });
  const three = (each) => fc.tuple(each, each, each);
  const property = fc.asyncProperty(
    three(teacher),
    three(place),
    fc.constantFrom(0, 10),
    async (people, places, toleranceMinutes) => {
      const school = new DutySchool().dutyRules({ toleranceMinutes });
      for (const [index, { lessons, ...terms }] of people.entries()) {
        const id = TEACHERS[index];
        for (const slot of lessons) school.lesson(id + slot, `Ma ${id} ${id}`, { at: slot, rooms: [id] });
        school.terms(id, terms);
      }
      places.forEach((more, index) => school.place(`P${index}`, TIMES[index], more));
      const board = school.board();
      const posts = TIMES.flatMap((times, index) =>
        times.map((name) => ({ placeId: `P${index}`, ...time(name), weeks: EVERY_WEEK })),
      );
      const costs = range(4 ** posts.length).map((code) => {
        const duties = posts.map((each, index) => ({
          ...each,
          teacherId: TEACHERS[(code >> (2 * index)) & 3],
        }));
        return costOf(board.with(duties.filter(({ teacherId }) => teacherId)));
      });
      const { add, optimal } = await school.propose();
      expect(optimal).toBe(true);
      expect(costOf(board.with(add))).toBeCloseTo(Math.min(...costs), 4);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test('even within the tolerance, nobody has two duties while an equal has none', async () => {
  const school = staff('A B C D E', DAYS).dutyRules({ toleranceMinutes: 120 });
  const roster = await school
    .place(
      'Yard',
      DAYS.map((day) => `${day} 2/3`),
    )
    .fill();
  expect(roster.map((line) => line.at(-1)).sort()).toEqual(['A', 'B', 'C', 'D', 'E']);
});

test('a duty is stranded from the day on which its teacher hands their lessons over', () => {
  const school = yardSchool().teacher('NEW');
  school.run(handOver, { leaverId: 'MAY', successorId: 'NEW', courseIds: ['5a-Mon-2'], from: '2026-11-16' });
  expect(school.roster()).toEqual(['Yard Mon 2/3 MAY no-lesson from 2026-11-16']);
});
