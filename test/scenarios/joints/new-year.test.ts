import { expect, test } from 'vitest';
import { earnedIn } from '../../../src/college/domain/pay/earned.js';
import { toTheEnd } from '../../../src/college/domain/reports/query.js';
import { dutiesOn } from '../../../src/duties/domain/on-date.js';
import { setExtraTime } from '../../../src/exams/domain/settings-commands.js';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { actualDayOf } from '../../../src/substitution/domain/actual-day.js';
import { TUESDAY } from '../../support/cover.js';
import { begin, planAhead } from '../../support/staffing.js';
import { tuesdaySchool } from './joint-school.js';
import { startingSchool } from './random-school.js';

const NEXT_TUESDAY = '2027-09-07';

function inSummer(school) {
  school.run(changeSettings, { year: { from: '2026-08-01', to: '2027-07-15' } });
  return Object.assign(school, { now: '2027-07-20T08:00:00.000Z' });
}

const picture = (school) => [actualDayOf(school.state, TUESDAY), school.ledger()];

test("the new year ends the roster, and leaves last year's duties, exams and bookings as they were", () => {
  const school = tuesdaySchool().duty('Yard Tue 1/2 KIM');
  school.latin('Tue 1', 'KIM');
  school.book('Tue 4', { teacherIds: ['LEE'], groupIds: ['6b'], extra: true });
  const [before, known] = [picture(inSummer(school)), school.events.length];
  begin(school, { leavingTeacherIds: ['KIM'] });
  expect([picture(school), dutiesOn(school.state, NEXT_TUESDAY)]).toEqual([before, []]);
  school.undo(school.events.slice(known));
  expect([picture(school), dutiesOn(school.state, NEXT_TUESDAY).length]).toEqual([before, 1]);
});

test('who invigilated the extra time of a pupil stays paid when the pupil has left', () => {
  const school = tuesdaySchool().pupil('Ida', '6b');
  school.run(setExtraTime, { pupilId: 'Ida', percent: 50 });
  school.latin('Tue 4', 'LEE', { groupIds: ['6b'], pupilIds: ['Ida'] });
  school.invigilate('LEE', 'Tue 5');
  const before = picture(inSummer(school));
  expect(before[1]).toEqual(['LEE 1 invigilation', 'LEE 1 invigilation']);
  begin(school);
  expect([school.state.pupils.size, school.state.invigilations.size]).toEqual([0, 2]);
  expect(picture(school)).toEqual(before);
});

test('an elective that lapsed with its class stays unpaid when a plan takes its pupils into a new class', () => {
  const school = startingSchool();
  school.absent({ groupIds: ['6b'] }, { from: '2026-11-30', to: '2026-11-30' });
  const paid = () =>
    toTheEnd(earnedIn(school.state, '2026-11'))
      .lines.get('LEE')
      .map(({ date }) => date);
  const before = paid();
  expect(before).not.toContain('2026-11-30');
  school.now = '2026-12-07T06:00:00.000Z';
  planAhead(school, { to: { '5a': '6b', '6b': '7b' } }).takeOver();
  expect(paid()).toEqual(before);
});
