import { expect, test } from 'vitest';
import { range, sum } from '../../../src/events/domain/collections.js';
import { Random } from '../../../src/solver/random.js';
import { assignTeachers, lockAssignments } from '../../../src/staffing/domain/assign.js';
import { assignments } from '../../../src/staffing/domain/events.js';
import { poseStaffing, proposalOf } from '../../../src/staffing/domain/problem.js';
import { editLevelRanges, editPosts, editWishes } from '../../../src/staffing/domain/tables.js';
import { optimiseStaffing } from '../../../src/staffing/optimise.js';
import { TestSchool } from '../../support/school.js';
import { account, add, settings, span, staffed } from '../../support/staffing.js';

/** Accepts the proposal, and returns it. */
async function staff(school, request = {}) {
  const problem = poseStaffing(school.state, span(school), request);
  const proposal = proposalOf(school.state, problem, await optimiseStaffing(problem, 60));
  school.run(assignTeachers, proposal);
  return proposal;
}

/** Maths courses by class and length, and maths teachers with their posts. */
function maths(lengths, posts) {
  const school = new TestSchool();
  for (const [code, length] of Object.entries(lengths)) school.lesson(code, `Ma ${code} -`, { length });
  for (const [teacherId, periods] of Object.entries(posts))
    add(school.teacher(teacherId, { subjectIds: ['Ma'] }), editPosts, { teacherId, periods: `${periods}` });
  return school;
}

test('a course of year 8 gets a teacher who is qualified for that year and has the time', async () => {
  const school = maths({ '8a': 4 }, { LOW: 20, FULL: 8, FIT: 4 })
    .lesson('other', 'Ph 9a FULL', { length: 5 })
    .teacher('ART');
  add(
    school,
    editLevelRanges,
    { teacherId: 'LOW', highest: 7 },
    { teacherId: 'FIT', lowest: 8, highest: 10 },
  );
  expect((await staff(school)).optimal).toBe(true);
  expect(staffed(school)['Ma 8a']).toBe('FIT');
});

test('it fills loads exactly where taking the longest first would leave a course open', async () => {
  const school = maths({ '5a': 5, '5b': 4, '5c': 3, '5d': 3, '5e': 3 }, { MAY: 9, KIM: 9 });
  await staff(school);
  expect(['MAY', 'KIM'].map((id) => account(school, id).balance)).toEqual(['0', '0']);
});

test('the shortfall is reported by subject, with its cause', async () => {
  const school = maths({ '5a': 4, '5b': 4, '5c': 3 }, { MAY: 8 }).lesson('la', 'La 5a -', { length: 2 });
  expect((await staff(school)).subjects).toEqual([
    { subjectId: 'La', demand: '2', staffed: '0', unqualified: '2', noTime: '0' },
    { subjectId: 'Ma', demand: '11', staffed: '8', unqualified: '0', noTime: '3' },
  ]);
  await staff(school, { over: '3' });
  expect(account(school, 'MAY').balance).toBe('3');
});

test("it keeps locked courses, prefers last year's teacher and wishes, and never overrules a refusal", async () => {
  const school = maths({ '5a': 2, '6a': 2, '7a': 2, '8a': 2 }, { MAY: 20, KIM: 6 });
  school.run(assignTeachers, {
    changes: ['5a', '6a'].map((courseId) => ({ courseId, from: [], to: ['MAY'] })),
  });
  school.run(lockAssignments, { courseIds: ['5a'], locked: true });
  school.given(assignments.Added.of({ id: '6a', locked: false, formerTeacherIds: ['KIM'], years: 1 }));
  add(
    school,
    editWishes,
    { teacherId: 'KIM', classId: '5a' },
    { teacherId: 'KIM', classId: '7a' },
    { teacherId: 'MAY', classId: '8a', kind: 'refuses' },
  );
  await staff(school, { redo: true });
  expect(staffed(school)).toEqual({ 'Ma 5a': 'MAY', 'Ma 6a': 'KIM', 'Ma 7a': 'KIM', 'Ma 8a': 'KIM' });
});

test('spare time is shared out evenly', async () => {
  const school = maths({ '5a': 4, '5b': 4, '5c': 4, '5d': 4 }, { MAY: 20, KIM: 20 });
  await staff(school);
  expect(['MAY', 'KIM'].map((id) => account(school, id).actual)).toEqual(['8', '8']);
});

test('nobody gets two courses that are coupled, or that lie at one time in the timetable in force', async () => {
  const coupled = maths({ '5a': 2, '5b': 2 }, { MAY: 20 }).couple('5a', '5b');
  expect((await staff(coupled)).subjects[0].noTime).toBe('2');

  const running = new TestSchool()
    .lesson('a', 'Ma 5a -', { at: 'Mon 1' })
    .lesson('b', 'Ph 6a MAY', { at: 'Mon 1' });
  running.lesson('c', 'Ph 7a KIM', { at: 'Tue 1', length: 5 }).publish();
  for (const id of ['MAY', 'KIM']) running.teacher(id, { subjectIds: ['Ma'] });
  settings(running, { fullPost: '20' });
  await staff(running);
  expect(staffed(running)['Ma 5a']).toBe('KIM');
});

test('on small random schools it equals the best of all possible staffings', async () => {
  const random = new Random(11);
  for (let round = 0; round < 12; round++) {
    const teachers = new Map(
      range(3).map((id) => [`T${id}`, { remaining: 6, room: random.pick([3, 5, 6.5, 8]) }]),
    );
    const courses = range(6).map((id) => {
      const periods = random.pick([1, 2, 3, 4]);
      const options = [...teachers.keys()]
        .filter(() => random.pick([true, true, false]))
        .map((teacherId) => ({ teacherId, cost: random.pick([-4, -2, 0, 0, 3]) }));
      return {
        id: `C${id}`,
        periods,
        load: periods * random.pick([1, 1.25]),
        moments: random.pick([[], [], ['x']]),
        options,
      };
    });
    /** More periods always outweigh any cost. */
    const score = (chosen) => {
      const held = (id) => courses.filter((_, at) => chosen[at]?.teacherId === id);
      const fits = ([id, { room }]) =>
        sum(held(id), ({ load }) => load) <= room && sum(held(id), ({ moments }) => moments.length) < 2;
      return [...teachers].every(fits)
        ? sum(range(6), (at) => (chosen[at] ? 1000 * courses[at].periods - chosen[at].cost : 0))
        : -1;
    };
    const all = courses.reduce(
      (ways, { options }) => ways.flatMap((way) => [null, ...options].map((each) => [...way, each])),
      [[]],
    );
    const { teacherIds } = await optimiseStaffing({ courses, teachers }, 60);
    const found = courses.map(({ id, options }) =>
      options.find(({ teacherId }) => teacherId === teacherIds.get(id)),
    );
    expect(score(found)).toBe(Math.max(...all.map(score)));
  }
});
