import { expect, test } from 'vitest';
import { comingDay, weekOf } from '../../../src/publishing/domain/my-plan.js';
import { answerReport, confirmCover, reportAbsence } from '../../../src/publishing/domain/replies.js';
import { targetOf } from '../../../src/publishing/domain/targets.js';
import { remarkOf } from '../../../src/publishing/domain/words.js';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { makeDecisions, markAbsence } from '../../../src/substitution/domain/commands.js';
import { coveredSchool, OTHER_ROOM } from '../../support/publishing.js';
import { MONDAY, smallSchool, WEEK_B } from '../../support/school.js';

const week = ({ state }, id, date = MONDAY) =>
  weekOf(state, targetOf(state, 'teacher', id), date, { audience: 'staff' });

test("on a Sunday, the plan is the coming week's, with that week's rotation", () => {
  const school = smallSchool().lesson('bi6b', 'Bi 6b KIM', { at: 'Mon 2', weeks: WEEK_B }).publish();
  school.run(changeSettings, { rotation: { anchor: MONDAY, length: 2, overrides: [] } });
  const { start, label, days } = week(school, 'KIM', comingDay(school.state, '2026-11-08'));
  expect([start, label, days[0].lines.map(({ subject }) => subject.now)]).toEqual([
    '2026-11-09',
    'B',
    ['Ar', 'Bi'],
  ]);
});

test('a confirmation holds for the cover as it was seen, and only its substitute can give it', () => {
  const school = coveredSchool();
  const cover = () => week(school, 'KIM').days[0].lines[1].cover;
  const seen = { teacherId: 'KIM', date: MONDAY, ...cover() };
  expect(school.refusal(confirmCover, { ...seen, teacherId: 'LEE' }).code).toBe('cover-changed');
  school.run(confirmCover, seen);
  expect(cover().confirmed).toBe(true);
  school.run(makeDecisions, OTHER_ROOM);
  expect(cover().confirmed).toBe(false);
  expect(school.refusal(confirmCover, seen).code).toBe('cover-changed');
});

test('a reported absence changes the plan only once a planner accepts it, and is answered once', () => {
  const school = smallSchool().publish();
  const attends = () => week(school, 'MAY').days[0].lines[0].attends;
  const [{ data }] = school.run(reportAbsence, { teacherId: 'MAY', from: MONDAY, to: MONDAY, note: 'Flu' });
  expect(attends()).toBe(true);
  const accepted = school.run(answerReport, { reportId: data.id, accept: true });
  expect([attends(), [...school.state.absences.values()][0].note.details]).toEqual([false, 'Flu']);
  expect(school.refusal(answerReport, { reportId: data.id, accept: false }).code).toBe('answered');
  school.undo(accepted);
  school.run(answerReport, { reportId: data.id, accept: false });
  expect(attends()).toBe(true);
});

test('a report can be accepted after the planner has entered the same absence', () => {
  const school = smallSchool().publish();
  const absence = { teacherId: 'MAY', from: MONDAY, to: MONDAY };
  const [{ data }] = school.run(reportAbsence, absence);
  school.run(markAbsence, absence);
  school.run(answerReport, { reportId: data.id, accept: true });
  expect([school.state.reportedAbsences.get(data.id).status, school.state.absences.size]).toEqual([
    'accepted',
    1,
  ]);
});

test('a class on a trip is not sent to the lesson that goes on for the rest of its year', () => {
  const school = smallSchool()
    .group('5b')
    .group('5', { kind: 'year', includes: ['5a', '5b'] });
  school.lesson('choir', 'Mu 5 LEE', { at: 'Mon 5' }).publish();
  school.run(markAbsence, { groupIds: ['5a'], from: MONDAY, to: MONDAY });
  const { state } = school;
  const lines = ['5a', '5b'].map((id) =>
    weekOf(state, targetOf(state, 'class', id), MONDAY, { audience: 'pupils' }).days[0].lines.at(-1),
  );
  expect(lines.map((line) => [line.attends, remarkOf(line, 'en')])).toEqual([
    [false, 'Without 5a'],
    [true, 'Without 5a'],
  ]);
});
