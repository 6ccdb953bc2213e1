import { describe, expect, test } from 'vitest';
import {
  book,
  bookOwnRoom,
  cancelOwnRoom,
  moveBookings,
  removeBookings,
  replaceInBookings,
} from '../../../src/college/domain/calendar/commands.js';
import { addPresence } from '../../../src/college/domain/presence.js';
import { nameBookers, saveDepartment } from '../../../src/college/domain/rights/commands.js';
import { setTerms } from '../../../src/college/domain/terms.js';
import { setCheckpoint } from '../../../src/history/domain/checkpoints.js';
import { addHoliday, changeSettings } from '../../../src/school/domain/commands.js';
import { groups, pupils } from '../../../src/school/domain/events.js';
import { courses, placing, rules } from '../../../src/timetable/domain/events.js';
import { idOf, load, newSchool, UNTIS } from '../../support/sample-files.js';
import { at, MONDAY, PLAN, refusalOf } from '../../support/school.js';
import { College, dated, day, TERM } from './dated-college.js';

const NOTHING = { plannerIds: [], teacherIds: [], groupIds: [], roomIds: [], subjectIds: [] };
const emit = { name: 'Emit', decide: (_, { events }) => events };

describe('departments', () => {
  /** Ada plans for Law, with A and KIM. B and LEE are Science's. Rooms, subjects and MAY are nobody's. */
  function twoDepartments() {
    const college = new College({ weekly: true })
      .lesson('own', 'Law A KIM', { at: 'Mon 1' })
      .lesson('theirs', 'Maths B LEE', { at: 'Mon 1' })
      .teacher('MAY')
      .publish();
    college.run(saveDepartment, {
      ...NOTHING,
      name: 'Law',
      plannerIds: ['ada'],
      groupIds: ['A'],
      teacherIds: ['KIM'],
    });
    college.run(saveDepartment, { ...NOTHING, name: 'Science', groupIds: ['B'], teacherIds: ['LEE'] });
    return college.as('ada');
  }
  const rule = (more) => ({
    id: 'r',
    kind: 'same-start',
    whom: null,
    lessons: {},
    params: {},
    weight: 1,
    enabled: true,
    ...more,
  });
  const part = { id: 'B1', code: 'B1', name: '', kind: 'part', size: null, includes: [] };

  test("a department's planner edits what is theirs or nobody's", () => {
    const college = twoDepartments();
    college.book('Law A MAY R1', 1, 1);
    college.move('own', 'Mon 2');
    college.absent('KIM');
    college.decide('cover', college.vacancies()[0], { substituteId: 'MAY' });
    college.undo(college.run(emit, { events: [rules.Added.of(rule({ lessons: { ids: ['own'] } }))] }));
    college.run(setCheckpoint, { name: 'Mine', revision: 1 });
    expect([college.booked(), college.taught('A')]).toEqual([['1/1 Law A MAY R1'], '- MAY']);
  });

  test.each([
    ['a dated lesson', (college) => college.book('Law A LEE', 1, 1)],
    [
      'a move in the weekly timetable, even by force',
      (college) => college.move('theirs', 'Tue 1', { force: true }),
    ],
    ['an absence', (college) => college.absent('LEE')],
    ['presence', (college) => college.run(addPresence, { groupIds: ['B'], ...TERM })],
    ['a rate', (college) => college.run(setTerms, { teacherId: 'LEE', from: MONDAY, rate: '99' })],
    [
      'a course',
      (college) => college.run(emit, { events: courses.save(college.state, { id: 'theirs', value: '2' }) }),
    ],
    [
      'a new part of their class',
      (college) =>
        college.run(emit, {
          events: [groups.Added.of({ ...part, partOf: { classId: 'B', division: 'x' } })],
        }),
    ],
    [
      'a pupil of theirs',
      (college) =>
        college.run(emit, {
          events: [pupils.Added.of({ id: 'p', personal: { $person: 'p', details: null }, groupIds: ['B'] })],
        }),
    ],
    [
      'a year that includes their class',
      (college) => college.group('Y', { kind: 'year', includes: ['A', 'B'] }).book('Law Y', 1, 1),
    ],
    [
      "a rule for a subject that is nobody's",
      (college) => college.run(emit, { events: [rules.Added.of(rule({ lessons: { subjectId: 'Maths' } }))] }),
    ],
  ])("another department's is refused: %s", (_, edit) => {
    expect(refusalOf(() => edit(twoDepartments()))).toEqual({
      code: 'other-department',
      message: expect.stringMatching(/^\w+ belongs to Science, and you plan for Law\.$/),
    });
  });

  test.each([
    ['a setting', changeSettings, { name: 'Mine' }],
    ['a holiday', addHoliday, { name: 'Off', from: day(9), to: day(9) }],
    [
      'a rule for everyone',
      emit,
      { events: [rules.Added.of(rule({ whom: { type: 'teachers', ids: null, except: ['KIM'] } }))] },
    ],
  ])('what concerns the whole school is refused: %s', (_, command, input) => {
    expect(twoDepartments().refusal(command, input).code).toBe('whole-school');
  });

  test('an undo is held to the same, and cannot lift the limit itself', () => {
    const college = twoDepartments();
    const limit = college.events.filter(({ type }) => type === 'DepartmentPlannersNamed');
    const move = college.as('ben').move('theirs', 'Tue 1');
    expect(refusalOf(() => college.as('ada').undo(move)).code).toBe('other-department');
    expect(refusalOf(() => college.undo(limit)).code).toBe('admins-only');
    expect(refusalOf(() => college.as('ben').undo(limit)).code).toBe('admins-only');
    college.as('ada', 'admin').undo(move);
    expect(college.placement('theirs').slot).toEqual(at('Mon 1'));
  });

  test('an import is held to the same', async () => {
    const college = Object.assign(new College(), { state: newSchool().state });
    await load(college, UNTIS);
    const roomIds = [idOf(college, 'rooms', '101')];
    college.run(saveDepartment, { ...NOTHING, name: 'Law', plannerIds: ['ada'] });
    college.run(saveDepartment, { ...NOTHING, name: 'Science', roomIds });
    college.room(roomIds[0], { name: 'Renamed since', capacity: 1 });
    await expect(load(college.as('ada'), UNTIS)).rejects.toThrow('101 belongs to Science');
    expect(await load(college.as('ben'), UNTIS)).not.toEqual([]);
  });

  test("a record that names both an own teacher and another department's lesson cannot be changed", () => {
    const record = rule({ whom: { type: 'teachers', ids: ['KIM'] }, lessons: { ids: ['theirs'] } });
    const college = twoDepartments().given(rules.Added.of(record));
    const events = rules.save(college.state, { ...record, enabled: false });
    expect(college.refusal(emit, { events }).code).toBe('other-department');
  });

  test('what two departments share is open to both', () => {
    const college = twoDepartments();
    const [law] = college.state.departments.values();
    college.as(null).run(saveDepartment, { ...law, plannerIds: ['ada'], teacherIds: ['KIM', 'LEE'] });
    expect(college.as('ada').book('Law A LEE', 1, 1)).toHaveLength(1);
  });

  test('an own absence may withdraw a cover in another department', () => {
    const college = twoDepartments().as('ben');
    college.move('own', 'Tue 1');
    college.absent('LEE');
    college.decide('cover', college.vacancies()[0], { substituteId: 'KIM' });
    college.as('ada').absent('KIM');
    expect(college.open()).toEqual(['1 B LEE']);
  });

  test("keeping what fits passes over other departments' bookings", () => {
    const college = twoDepartments().as('ben');
    college.book('Law A KIM R1', 1, 1);
    college.book('Law B LEE R1', 1, 2);
    college.as('ada').run(replaceInBookings, {
      which: TERM,
      field: 'room',
      find: 'R1',
      replacement: 'R2',
      keepWhatFits: true,
    });
    expect(college.booked()).toEqual(['1/1 Law A KIM R2', '1/2 Law B LEE R1']);
  });
});

describe('rooms for named people', () => {
  const talk = { roomId: 'R1', title: 'Talk', date: day(1), period: 0 };

  function reserved() {
    const college = new College({ weekly: true })
      .lesson('law', 'Law A KIM', { at: 'Mon 1', rooms: ['R2'] })
      .publish();
    college.run(nameBookers, { roomId: 'R1', bookerIds: ['ada', 'kim'] });
    return college.as('ben');
  }

  test.each([
    ['by date', (college) => college.book('Law A KIM R1', 1, 1, {}, { force: true })],
    [
      'each week',
      (college) =>
        college.run(emit, { events: placing(college.state, PLAN, college.now)('law', { roomIds: ['R1'] }) }),
    ],
    [
      'for a cover',
      (college) => college.decide('room', { date: MONDAY, period: 0, lessonId: 'law' }, { roomIds: ['R1'] }),
    ],
  ])('only they take the room %s', (_, take) => {
    expect(refusalOf(() => take(reserved())).code).toBe('room-reserved');
    expect(take(reserved().as('ada'))).toBeTruthy();
  });

  test("others may change a lesson in it, but neither move it nor end someone's room booking", () => {
    const college = reserved().as('ada');
    college.book('Law A KIM R1', 2, 1);
    const booking = college.run(bookOwnRoom, talk);
    const which = { ...TERM, groupId: 'A' };
    college.as('ben').run(replaceInBookings, { which, field: 'teacher', find: 'KIM', replacement: 'LEE' });
    expect(college.refusal(moveBookings, { which, days: 1 }).code).toBe('room-reserved');
    expect(college.refusal(removeBookings, { which: TERM }).code).toBe('room-reserved');
    expect(refusalOf(() => college.undo(booking)).code).toBe('room-reserved');
  });

  test('a teacher books only rooms that name them, and cancels only their own', () => {
    const college = reserved().as('ada');
    college.run(book, dated('Law A KIM R1', 2, 1));
    college.as('kim', 'teacher').run(bookOwnRoom, talk);
    expect(college.refusal(bookOwnRoom, { ...talk, roomId: 'R2' }).code).toBe('room-reserved');
    expect(college.refusal(cancelOwnRoom, { which: TERM }).code).toBe('not-your-booking');
    college.run(cancelOwnRoom, { which: { from: day(1), to: day(1) } });
    expect(college.booked()).toEqual(['2/1 Law A KIM R1']);
  });
});
