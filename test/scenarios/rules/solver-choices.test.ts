import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { editTeachers } from '../../../src/school/domain/master-data.js';
import { courseFields, editCourses } from '../../../src/timetable/domain/course-edits.js';
import { kindNamed } from '../../../src/timetable/domain/rules/catalogue.js';
import { acceptProposal, createDraft } from '../../../src/timetable/domain/versions.js';
import { at, PLAN, TestSchool, WEEK_A, WEEK_B } from '../../support/school.js';
import { accepted, changeCourse, slots, solved, teacher } from '../../support/solving.js';

const [unavailable, apart] = [kindNamed('unavailable'), kindNamed('min-days-apart')];
const perCourse = { lessons: { perCourse: true } };
const fieldsOf = (school, id) => courseFields(school.state.courses.get(id), school.state);
const sound = (school) => expect([school.verdict().hard, school.layout.unplaced()]).toEqual([[], []]);
const teaching = ({ state: { courses, lessons, rules, placements } }) => ({
  courses,
  lessons,
  rules,
  placements,
});

/** Art's two singles must lie on different days, and its teacher comes only on Monday. */
function artSchool() {
  const school = new TestSchool({ days: 2, periods: 2 })
    .lesson('art', 'Ar 5a KIM')
    .rule(apart, { days: 1 }, perCourse)
    .rule(unavailable, slots('Tue 1', 'Tue 2'), teacher('KIM'));
  return changeCourse(school, 'art', { split: [1, 1], otherSplits: [{ lengths: [2] }] });
}

test('when only a double fits, two singles become one, and one undo brings them back', async () => {
  const school = artSchool();
  const before = teaching(school);
  const { choices, events } = await accepted(school);
  sound(school);
  expect(choices.map(({ from }) => from.course.id)).toEqual(['art']);
  expect(fieldsOf(school, 'art')).toMatchObject({ split: [2], otherSplits: [{ lengths: [1, 1] }] });
  school.undo(events);
  expect(teaching(school)).toEqual(before);
});

test('choosing can be forbidden, and only then is a count a proof', async () => {
  const forbidden = await solved(artSchool(), { choose: false, seconds: 0.1 });
  expect(forbidden).toMatchObject({ placed: 1, choices: [], reasons: [{ type: 'proof' }] });
  const hopeless = artSchool().rule(unavailable, slots('Mon 1'), teacher('KIM'));
  expect((await solved(hopeless, { seconds: 0.2 })).reasons[0].type).toBe('chosen');
});

test('a rule that lists all lessons of a course also binds those of its new split', async () => {
  const school = new TestSchool({ days: 2, periods: 3 })
    .lesson('art', 'Ar 5a KIM', { length: 2, otherSplits: [{ lengths: [1, 1] }] })
    .rule(unavailable, slots('Mon 2', 'Tue 2'), teacher('KIM'))
    .rule(kindNamed('allowed-starts'), slots('Tue 1', 'Tue 3'), { lessons: { ids: ['art'] } });
  await accepted(school);
  const placed = [...school.state.lessons.keys()].map((id) => school.placement(id).slot);
  expect(placed).toEqual(expect.arrayContaining([at('Tue 1'), at('Tue 3')]));
});

test('a course keeps its split and its teacher while they do, and gives them up for a lower cost', async () => {
  const school = new TestSchool({ days: 1, periods: 2 }).teacher('LEE').lesson('art', 'Ar 5a KIM', {
    length: 2,
    otherSplits: [{ lengths: [1, 1] }],
    teacherPool: ['KIM', 'LEE'],
  });
  expect((await solved(school, { first: false })).choices).toEqual([]);
  school.rule(unavailable, slots('Mon 1'), { ...teacher('KIM'), weight: 3 });
  expect(await accepted(school, { first: false, seconds: 2 })).toMatchObject({ cost: 0 });
  expect(fieldsOf(school, 'art')).toMatchObject({ split: [2], teacherIds: ['LEE'] });
});

/** Neither member of the pool is free for all three periods. */
function poolSchool(poolByLesson) {
  const school = new TestSchool({ days: 3, periods: 1 })
    .lesson('maths', 'Ma 5a -')
    .teacher('ANN')
    .teacher('BOB')
    .rule(unavailable, slots('Wed 1'), teacher('ANN'))
    .rule(unavailable, slots('Mon 1', 'Tue 1'), teacher('BOB'));
  return changeCourse(school, 'maths', { split: [1, 1, 1], teacherPool: ['ANN', 'BOB'], poolByLesson });
}

test('three periods are placed with two members of a pool when neither is free for all three', async () => {
  const school = poolSchool(true);
  const before = teaching(school);
  const { events } = await accepted(school);
  sound(school);
  const week = school.layout.placed(school.layout.plan.all).sort((a, b) => a.day - b.day);
  expect(week.map(({ lesson }) => lesson.course.teacherIds)).toEqual([['ANN'], ['ANN'], ['BOB']]);
  expect([...school.state.courses.values()].map(({ partOf }) => partOf)).toEqual([undefined, 'maths']);
  school.undo(events);
  expect(teaching(school)).toEqual(before);
});

test('a course stays with one teacher unless it allows several, and its parts are still spread as one', async () => {
  const whole = poolSchool(false);
  await accepted(whole, { seconds: 0.2 });
  expect([whole.layout.unplaced().length, fieldsOf(whole, 'maths').teacherIds]).toEqual([1, ['ANN']]);
  const parted = poolSchool(true);
  await accepted(parted);
  // Monday and Tuesday are too close, and so are Tuesday and the other teacher's Wednesday.
  expect(parted.rule(apart, { days: 2 }, perCourse).verdict().hard).toHaveLength(2);
});

test('open courses are shared out so that nobody in the pool exceeds a limit', async () => {
  const school = new TestSchool({ days: 2, periods: 3 }).teacher('ANN').teacher('BOB');
  for (const n of range(4)) school.lesson(`c${n}`, `Ma G${n} -`, { teacherPool: ['ANN', 'BOB'] });
  school.rule(kindNamed('max-periods-daily'), { periods: 1 }, teacher('ANN'));
  school.rule(kindNamed('max-days'), { days: 1 }, teacher('ANN', 'BOB'));
  await accepted(school);
  sound(school);
  expect(school.layout.plan.byTeacher.get('BOB')).toHaveLength(3);
});

test('a pinned lesson gets no teacher who is busy then', async () => {
  const school = new TestSchool({ days: 1, periods: 3 })
    .lesson('own', 'En 6b ANN', { at: 'Mon 1', pinned: true })
    .lesson('more', 'En 7c BOB', { at: 'Mon 2', length: 2, pinned: true })
    .lesson('open', 'Ma 5a -', { at: 'Mon 1', pinned: true, teacherPool: ['ANN', 'BOB'] });
  await accepted(school);
  expect(fieldsOf(school, 'open').teacherIds).toEqual(['BOB']);
});

test('two fortnightly lessons share the last slot, one moving to week B', async () => {
  const school = new TestSchool({ days: 1, periods: 2 })
    .lesson('maths', 'Ma 5a MAY')
    .lesson('art', 'Ar 5a KIM', { weeks: WEEK_A })
    .lesson('music', 'Mu 5a LEE', { weeks: WEEK_A, anyWeek: true });
  await accepted(school);
  sound(school);
  expect(school.placement('music').slot).toEqual(school.placement('art').slot);
  expect([fieldsOf(school, 'art').weeks, fieldsOf(school, 'music').weeks]).toEqual([WEEK_A, WEEK_B]);
});

test('a new split takes the old lessons off other timetables, and a course edited meanwhile stays as edited', async () => {
  const [school, edited] = [artSchool(), artSchool()];
  school.move('art', 'Mon 1');
  school.run(createDraft, { name: 'Copy', copyOf: PLAN });
  await accepted(school);
  expect([...school.state.placements.keys()]).toEqual([PLAN]);

  const outcome = await solved(edited);
  changeCourse(edited, 'art', { otherSplits: [] });
  expect(edited.run(acceptProposal, { timetableId: PLAN, ...outcome })).toEqual([]);
});

test('other splits must add up, and a teacher in a pool cannot be removed', () => {
  const school = artSchool().teacher('LEE');
  const change = [{ id: 'art', from: { split: [1, 1] }, to: { split: [1, 1, 1] } }];
  expect(school.refusal(editCourses, { change })).toMatchObject({
    field: 'change.0.to.split',
    message: 'The other split 2 must have as many periods as 1+1+1. Change or clear it.',
  });
  changeCourse(school, 'art', { teacherPool: ['KIM', 'LEE'] });
  expect(school.refusal(editTeachers, { remove: ['LEE'] }).message).toBe('LEE is still used by: Ar 5a.');
});
