import { expect, test } from 'vitest';
import { importSchool } from '../../../src/formats/domain/import-school.js';
import { readIfFet } from '../../../src/formats/read.js';
import { teachers } from '../../../src/school/domain/events.js';
import { courses } from '../../../src/timetable/domain/events.js';
import { fetFile, pinnedAt } from '../../support/fet-file.js';
import { at, TestSchool, WEEK_B } from '../../support/school.js';

const load = (school, options?) => school.run(importSchool, readIfFet(Buffer.from(fetFile(options))));
const types = (events) => events.map(({ type }) => type);
const RULES = { time: [pinnedAt(1, 'Monday', '08:00'), ['TeachersMaxGapsPerWeek', { Max_Gaps: 1 }]] };

test('the same file twice adds no event', () => {
  const school = new TestSchool();
  expect(types(load(school, RULES))).toContain('RuleAdded');
  expect(load(school, RULES)).toEqual([]);
});

test('a changed file records only the difference, and placements that still fit survive', () => {
  const school = new TestSchool();
  load(school);
  const [first] = school.state.lessons.keys();
  school.move(first, 'Tue 3');
  expect(types(load(school, { activities: [{ Teacher: 'Zoë' }, {}] }))).toEqual([
    'CourseChanged',
    'LessonRemoved',
    'CourseRemoved',
  ]);
  expect(school.placement(first).slot).toEqual(at('Tue 3'));
});

test('an import can be undone as a whole', () => {
  const school = new TestSchool();
  const before = school.state;
  school.undo(load(school, RULES));
  expect(school.state).toEqual(before);
});

test('a FET file leaves the names, weeks and values that FET does not know', () => {
  const school = new TestSchool();
  load(school);
  const [[course], [teacher]] = [school.state.courses.values(), school.state.teachers.values()];
  const details = { ...teacher.personal.details, name: 'Zoë Müller' };
  school.given(
    ...courses.save(school.state, { ...course, value: '0.5', weeks: WEEK_B }),
    ...teachers.save(school.state, { ...teacher, personal: { ...teacher.personal, details } }),
  );
  expect(load(school)).toEqual([]);
});

test("the times in FET's names of periods become their bells, and leave the names", () => {
  const school = new TestSchool();
  const named = fetFile().replace(/>(\d\d):00</g, (_, hour) => `>Pd${hour - 7} ${hour}h00-${hour}h40<`);
  const again = () => school.run(importSchool, readIfFet(Buffer.from(named)));
  again();
  expect(school.state.grid.periods[0]).toMatchObject({ name: 'Pd1', start: '08:00', end: '08:40' });
  expect(again()).toEqual([]);
});
