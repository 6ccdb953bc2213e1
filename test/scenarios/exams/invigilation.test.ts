import { expect, test } from 'vitest';
import { range, sum } from '../../../src/events/domain/collections.js';
import {
  assignInvigilators,
  callCourseTeachers,
  setHeadcount,
} from '../../../src/exams/domain/invigilation-commands.js';
import { scoreOf, traitsAt } from '../../../src/exams/domain/invigilators.js';
import { invigilatorsOf } from '../../../src/exams/domain/posts.js';
import { changeExamRules } from '../../../src/exams/domain/settings-commands.js';
import { Random } from '../../../src/solver/random.js';
import { setEmployment } from '../../../src/statistics/domain/commands.js';
import { FRIDAY, TUESDAY } from '../../support/cover.js';
import { MONDAY } from '../../support/school.js';
import { ExamSchool, inRooms, when } from './exam-school.js';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const workloads = (school, dates?) =>
  Object.fromEntries(
    [...school.roster(dates).workloads].map(([id, { target, assigned }]) => [id, `${assigned} of ${target}`]),
  );

test('fair invigilation: base 2, half-time and ten lost lessons at weight 3 give a target of four', async () => {
  const school = new ExamSchool().teacher('FULL').teacher('HEAD');
  for (const day of DAYS) school.timetable('12', day, 'HALF HALF');
  school.publish().run(setEmployment, { teacherId: 'HALF', from: '2026-08', share: '0.5', rate: null });
  const weights = ['freed', 'free-day', 'same-day'].map((criterion) => ({ criterion, weight: 0 }));
  school.run(changeExamRules, { baseTarget: 2, perTenLost: 3, weights });
  const seasonId = school.season({ to: FRIDAY, freeGroupIds: ['12'], exemptIds: ['HEAD'] });
  for (const day of ['Mon', 'Wed', 'Fri']) school.exam(`${day} 12`, `${day} 1`, { seasonId, length: 2 });

  const week = { from: MONDAY, to: FRIDAY };
  expect(school.roster(week).workloads.get('HALF')).toMatchObject({ share: 0.5, lost: 10, target: 4 });
  expect(await school.staff(week)).toMatchObject({ open: 0, optimal: true });
  expect(workloads(school, week)).toEqual({ HALF: '4 of 4', FULL: '2 of 2', HEAD: '0 of 0' });
  expect(await school.staff(week)).toMatchObject({ add: [], remove: [] });
});

/** On Tuesday 5a writes in MAY's subject. That frees ART; MAY has a gap, GAP has one too, and KIM teaches. */
function tuesday() {
  const school = new ExamSchool()
    .timetable('5a', 'Tue', 'MAY ART MAY')
    .timetable('6b', 'Tue', 'GAP KIM GAP')
    .room('Hall')
    .publish();
  school.exam('Test 5a', 'Tue 2', { subjectId: 'may', rooms: inRooms('Hall') });
  return school;
}

const need = (school, count) => school.run(setHeadcount, { postId: school.post('Tue 2').id, count });

test('course teachers and freed teachers come first, and a lesson is left only as the last resort', async () => {
  const school = tuesday();
  const choices = school.roster().choicesFor(school.post('Tue 2').id);
  expect(
    choices.map(({ teacherId, traits: { fairness, ...traits } }) => `${teacherId} ${Object.keys(traits)}`),
  ).toEqual(['MAY course-teacher', 'ART freed', 'GAP ', 'KIM teaching']);
  need(school, 2);
  await school.staff();
  expect([school.invigilation(), school.open(TUESDAY)]).toEqual([['Tue 2 Hall ART,MAY'], []]);
  need(school, 5);
  expect((await school.staff()).open).toBe(1);
  expect(school.open(TUESDAY)).toEqual(['2 6b KIM']);
  school.run(changeExamRules, { fromLessons: false });
  expect((await school.staff()).open).toBe(2);
  expect(school.open(TUESDAY)).toEqual([]);
});

test('a proposal keeps binding invigilators, and replaces one who has fallen ill', async () => {
  const school = tuesday();
  need(school, 2);
  school.invigilate('GAP', 'Tue 2');
  await school.staff();
  expect(school.invigilation()).toEqual(['Tue 2 Hall GAP,MAY']);
  school.absent('MAY', { from: TUESDAY });
  await school.staff();
  expect(school.invigilation()).toEqual(['Tue 2 Hall ART,GAP']);
});

test('one who has been stood in for stays, so that the cover does', async () => {
  const school = tuesday();
  await school.staff();
  school.absent('MAY', { from: TUESDAY });
  school.decide(
    'cover',
    school.vacancies(TUESDAY).find(({ period }) => period === 1),
    { substituteId: 'GAP' },
  );
  expect(await school.staff()).toMatchObject({ add: [], remove: [], open: 0 });
});

test('calling the course teachers replaces others, raises the number if it must, and opens vacancies', () => {
  const school = tuesday();
  school.invigilate('GAP', 'Tue 2');
  school.change('Test', { teacherIds: ['MAY', 'KIM'] });
  school.run(callCourseTeachers, when('Tue 2'));
  expect([school.invigilation(), school.open(TUESDAY)]).toEqual([['Tue 2 Hall KIM,MAY'], ['2 6b KIM']]);
  expect(school.run(callCourseTeachers, when('Tue 2'))).toEqual([]);
});

test.for([1, 2, 3])('no way to fill the rooms has more points than the proposal (seed %i)', async (seed) => {
  const [random, teachers] = [new Random(seed), ['A', 'B', 'C', 'D']];
  const school = new ExamSchool().room('Hall').room('Gym');
  for (const id of teachers) school.teacher(id);
  for (const day of ['Tue', 'Wed'])
    for (const groupId of ['5a', '6b', '7c'])
      school.timetable(
        groupId,
        day,
        range(3)
          .map(() => random.pick([...teachers, '-']))
          .join(' '),
      );
  school.publish();
  school.exam('One 5a', 'Tue 1', { length: 2, rooms: inRooms('Hall'), teacherIds: [random.pick(teachers)] });
  school.exam('Two 6b', 'Tue 2', { length: 2, rooms: inRooms('Gym'), teacherIds: [random.pick(teachers)] });
  school.exam('Three 5a', 'Wed 1', { length: 2, rooms: inRooms('Hall') });
  const { posts, bare, workloads: loads } = school.roster();
  const rules = school.state.examRules;
  function points(plan) {
    if (plan[1] === plan[2]) return -Infinity;
    const days = new Set(plan.map((id, at) => id + posts[at].date)).size;
    const spread = sum(
      teachers,
      (id) => (plan.filter((each) => each === id).length - loads.get(id).target) ** 2 / 2,
    );
    const merits = sum(range(6), (at) => scoreOf(rules, traitsAt(bare, plan[at], posts[at])));
    return merits - rules.weights['same-day'] * (6 - days) - rules.weights.fairness * spread;
  }
  const all = range(4 ** 6).map((code) => points(range(6).map((at) => teachers[(code >> (2 * at)) & 3])));

  await school.staff();
  expect(points(school.posts().flatMap(invigilatorsOf))).toBeCloseTo(Math.max(...all), 6);
  school.run(assignInvigilators, { remove: [...school.state.invigilations.keys()] });
  expect(school.open(TUESDAY)).toEqual([]);
});
