import { expect, test } from 'vitest';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { addDays } from '../../../src/school/domain/dates.js';
import { editSubjects } from '../../../src/school/domain/master-data.js';
import { setAttendance } from '../../../src/timetable/domain/attendance.js';
import { combinedPlansOf } from '../../../src/timetable/domain/combined-plans.js';
import { editCouplings } from '../../../src/timetable/domain/coupling-edits.js';
import { figuresOf } from '../../../src/timetable/domain/figures.js';
import { roomOptionsFor } from '../../../src/timetable/domain/hints.js';
import { periodsByWeek } from '../../../src/timetable/domain/rotation-periods.js';
import { editRules } from '../../../src/timetable/domain/rule-edits.js';
import { oneRoomFor } from '../../../src/timetable/domain/shared-room.js';
import { CoverSchool } from '../../support/cover.js';
import { pagesOf } from '../../support/pdf.js';
import { MONDAY, PLAN, TestSchool, WEEK_A, WEEK_B } from '../../support/school.js';
import { testServer } from '../../support/server.js';
import {
  add,
  addCourse,
  divide,
  groupId,
  lessonOf,
  paint,
  send,
  slotOf,
  solve,
} from '../../support/workbench.js';

const subject = (school, code) => add(school, editSubjects, { code });
const figures = (school, code) => figuresOf(school.layout).find((each) => each.code === code);

function giveRoom(school, lessonId, room) {
  const { slot } = school.placement(lessonId);
  return send(school, [{ lessonId, from: slot, to: slot, roomIds: [room] }]);
}

test('lane A may overlap B but never X, and a room given to #1 fills every #1 of the block and no #2', () => {
  const school = new TestSchool().group('9a').room('R1').room('R2');
  divide(school, ['9a'], 'lanes', 'A', 'B');
  const [a, b] = ['A', 'B'].map((lane) =>
    addCourse(school, {
      subjectId: subject(school, lane),
      groupIds: [groupId(school, `9a ${lane}`)],
      split: [1, 1, 1],
    }),
  );
  const [x] = addCourse(school, { subjectId: subject(school, 'X'), groupIds: ['9a'] });
  school.run(editCouplings, {
    add: a.map((id, at) => ({ parts: [id, b[at]].map((lessonId) => ({ lessonId, offset: 0 })) })),
  });
  school.move(a[0], 'Mon 1');
  school.move(a[1], 'Tue 1');
  expect(slotOf(school, b[0])).toBe('Mon 1');
  expect(() => school.move(x, 'Mon 1')).toThrow(/9a A already has A/);

  // The two courses take turns in the rooms, and the third lessons are not placed yet.
  const [first, second] = [
    [a[0], b[1], a[2]],
    [b[0], a[1], b[2]],
  ];
  school.run(editRules, { add: [oneRoomFor(first), oneRoomFor(second)] });
  const rooms = () => [first, second].map((ids) => ids.map((id) => school.placement(id).roomIds.join()));
  giveRoom(school, a[0], 'R1');
  expect(rooms()).toEqual([
    ['R1', 'R1', 'R1'],
    ['', '', ''],
  ]);
  expect(() => giveRoom(school, b[2], 'R1')).toThrow(/Room R1 is taken/);
  const offered = roomOptionsFor(school.layout, lessonOf(school, b[2]));
  expect(offered.map(({ roomIds, faults }) => [roomIds[0], faults.length])).toEqual([
    ['R2', 0],
    ['R1', 2],
  ]);
  school.undo(giveRoom(school, b[1], 'R2'));
  giveRoom(school, b[2], 'R2');
  expect(rooms()).toEqual([
    ['R1', 'R1', 'R1'],
    ['R2', 'R2', 'R2'],
  ]);
});

test('two six-period interest groups fill the slots that three classes leave free, and six combined plans print', async () => {
  const classIds = ['8a', '8b', '8c'];
  const school = new TestSchool({ days: 3, periods: 4 });
  const teach = (code, group) =>
    addCourse(school.teacher(`T${code}`), {
      subjectId: subject(school, code),
      groupIds: [group],
      teacherIds: [`T${code}`],
      split: [1, 1, 1, 1, 1, 1],
    });
  for (const id of classIds) school.group(id);
  for (const id of classIds) teach(`Core-${id}`, id);
  divide(school, classIds, 'interest', 'science', 'sport');
  teach('Lab', groupId(school, 'science 8a+8b+8c'));
  teach('Gym', groupId(school, 'sport 8a+8b+8c'));
  solve(school);
  expect([school.verdict().hard, school.layout.unplaced()]).toEqual([[], []]);

  const [[, ids]] = combinedPlansOf([...school.state.groups.values()], '8b');
  const ada = await (await testServer(school)).member('Ada');
  const pdf = await ada
    .get(`/print/timetables?kind=class&ids=${ids}&timetableId=${PLAN}`)
    .responseType('blob')
    .expect(200);
  const sheets = (await pagesOf(pdf.body)).map((page) => [
    /^8\w \w+/.exec(page)[0],
    ...page.match(/^(Core-8\w|Lab|Gym)$/gm).sort(),
  ]);
  expect(sheets).toEqual(
    classIds.flatMap((id) =>
      [
        ['science', 'Lab'],
        ['sport', 'Gym'],
      ].map(([part, own]) => [`${id} ${part}`, ...Array(6).fill(`Core-${id}`), ...Array(6).fill(own)]),
    ),
  );
});

test("two periods in week A and four in week B total six, and cover goes by the date's week", () => {
  const school = new CoverSchool().group('5a').teacher('MAY');
  school.run(changeSettings, { rotation: { anchor: MONDAY, length: 2, overrides: [] } });
  const course = { subjectId: subject(school, 'Ma'), groupIds: ['5a'], teacherIds: ['MAY'] };
  school.move(addCourse(school, { ...course, weeks: WEEK_A, split: [2] })[0], 'Mon 1');
  school.move(addCourse(school, { ...course, weeks: WEEK_B, split: [4] })[0], 'Mon 1');
  expect(periodsByWeek(2, school.layout.plan.all)).toEqual([2, 4]);
  expect([figures(school, '5a').total, figures(school, 'MAY').total]).toEqual([6, 6]);
  school.publish().absent('MAY', { to: addDays(MONDAY, 14) });
  expect([0, 7, 14].map((days) => school.vacancies(addDays(MONDAY, days)).length)).toEqual([2, 4, 2]);
});

function attending(periods, lessons) {
  const school = new TestSchool({ days: 3, periods }).group('2a');
  const ids = addCourse(school, {
    subjectId: subject(school, 'Ma'),
    groupIds: ['2a'],
    split: Array(lessons).fill(1),
  });
  school.run(setAttendance, { classIds: ['2a'], fixed: true });
  const block = (...periods) =>
    paint(school, 'groups', '2a', 'blocked', ...periods.map((period) => `Mon ${period}`));
  const taught = () => {
    solve(school);
    return ids.map((id) => slotOf(school, id)).sort();
  };
  return { school, block, taught };
}

test("blocking Monday's periods 1 to 6 makes the class start at 7, with its attendance balance still zero", () => {
  const { school, block, taught } = attending(9, 7);
  expect(taught()).toEqual(['Mon 1', 'Mon 2', 'Mon 3', 'Tue 1', 'Tue 2', 'Wed 1', 'Wed 2']);
  expect(figures(school, '2a').attendance).toBe(0);
  block(1, 2, 3, 4, 5, 6);
  expect(taught()).toEqual(['Mon 7', 'Mon 8', 'Mon 9', 'Tue 1', 'Tue 2', 'Wed 1', 'Wed 2']);
  expect(figures(school, '2a')).toMatchObject({ attendance: 0, balance: 0, gaps: 0, late: 0 });
});

test('an attendance slot with no period left on its day goes to the lightest, and a further lesson unbalances the class', () => {
  const { school, block, taught } = attending(3, 5);
  const rules = school.state.rules;
  school.undo(block(1, 2));
  expect(school.state.rules).toEqual(rules);
  block(1, 2);
  expect(taught()).toEqual(['Mon 3', 'Tue 1', 'Tue 2', 'Wed 1', 'Wed 2']);
  addCourse(school, { subjectId: subject(school, 'En'), groupIds: ['2a'] });
  expect(figures(school, '2a').attendance).toBe(-1);
  school.run(setAttendance, { classIds: ['2a'], fixed: false });
  expect(figures(school, '2a').attendance).toBeNull();
});
