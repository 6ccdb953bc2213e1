import { expect, test } from 'vitest';
import { editExams } from '../../../src/exams/domain/commands.js';
import { editSeasons, setExtraTime } from '../../../src/exams/domain/settings-commands.js';
import { pupils } from '../../../src/school/domain/events.js';
import { TUESDAY, WEDNESDAY } from '../../support/cover.js';
import { ExamSchool, inRooms } from './exam-school.js';

const ARRIVAL = { name: 'Arrive', decide: (_, pupil) => [pupils.Added.of(pupil)] };

/** On Tuesday Ida, who is all of 5a, wrote into period 2 with her extra time. It is Wednesday. */
function dayAfter() {
  const school = new ExamSchool().timetable('5a', 'Tue', 'MAY MAY').teacher('LEE').room('Hall').room('Gym');
  school.publish().pupil('Ida', '5a').run(setExtraTime, { pupilId: 'Ida', percent: 50 });
  const seasonId = school.season();
  school.exam('Latin 5a', 'Tue 1', {
    seasonId,
    pupilIds: ['Ida'],
    rooms: inRooms('Hall'),
    lapsesCount: true,
  });
  school.invigilate('LEE', 'Tue 1');
  school.invigilate('LEE', 'Tue 2');
  school.now = `${WEDNESDAY}T06:00:00.000Z`;
  return { school, seasonId, paid: school.counts(TUESDAY) };
}

test('a past exam pays what it paid, when its pupils have changed and it or its season is edited', () => {
  const { school, seasonId, paid } = dayAfter();
  expect(paid).toHaveLength(3);
  school.run(setExtraTime, { pupilId: 'Ida', percent: 0 });
  school.run(ARRIVAL, { ...school.state.pupils.get('Ida'), id: 'Max' });
  school.change('Latin', { rooms: inRooms('Gym') });
  school.run(editSeasons, { change: [{ id: seasonId, from: { name: 'Finals' }, to: { name: 'Mocks' } }] });
  expect([school.counts(TUESDAY), school.invigilation()]).toEqual([paid, ['Tue 1 Gym LEE', 'Tue 2 Gym LEE']]);
});

test('giving a past exam another length asks first, works it out afresh, and can be undone', () => {
  const { school, paid } = dayAfter();
  school.run(setExtraTime, { pupilId: 'Ida', percent: 0 });
  expect(school.refusal(editExams, school.changing('Latin', { minutes: 30 })).code).toBe('exam-over');
  const shortened = school.change('Latin', { minutes: 30 }, { force: true });
  expect([school.invigilation(), school.state.heldExams.size]).toEqual([['Tue 1 Hall LEE'], 0]);
  school.undo(shortened);
  expect(school.counts(TUESDAY)).toEqual(paid);
});

test('a change of pupils that leaves past exams as they were notes nothing', () => {
  const { school } = dayAfter();
  expect(school.run(setExtraTime, { pupilId: 'Ida', percent: 60 })).toHaveLength(1);
});
