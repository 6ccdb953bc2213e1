import fc from 'fast-check';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { latexOf } from '../../../src/publishing/semester/latex.js';
import { range } from '../../../src/events/domain/collections.js';
import { editTeachers } from '../../../src/school/domain/master-data.js';
import { boardOf } from '../../../src/semester/domain/board.js';
import { editModules, editSemesters } from '../../../src/semester/domain/edits.js';
import { isShortOfTeachers, loadsOf } from '../../../src/semester/domain/load.js';
import { placeActivities, shiftActivities } from '../../../src/semester/domain/shifts.js';
import { spread } from '../../../src/semester/domain/spread.js';
import { MONDAY, refusalOf, TestSchool } from '../../support/school.js';
import { testServer } from '../../support/server.js';
import { add, change } from '../../support/workbench.js';

const KINDS = { L: 'lecture', T: 'tutorial', P: 'practical', X: 'test' };
const PLAIN = { title: '', computerRoom: false, project: false, parallel: false, teacherIds: null };
const NOBODY = { lecture: [], tutorial: [], practical: [], test: [] };

/** "L2 P4" is a lecture of two hours and then a practical of four. Their keys count from 1. */
const activities = (written, more = {}) =>
  written.split(' ').map((each, index) => ({
    ...PLAIN,
    key: index + 1,
    kind: KINDS[each[0]],
    hours: Number(each.slice(1)),
    ...more,
  }));

/** A year of two groups, and one semester. Weeks count from 0. */
class College extends TestSchool {
  semesterId;

  constructor(limits, more = {}) {
    super();
    this.group('G1')
      .group('G2')
      .group('Y1', { kind: 'year', includes: ['G1', 'G2'] })
      .teacher('ADA')
      .teacher('BOB');
    this.semesterId = add(this, editSemesters, { name: 'Autumn', from: MONDAY, limits, ...more });
  }

  get board() {
    return boardOf(this.state, this.semesterId);
  }

  row(code) {
    return this.board.modules.find((each) => each.code === code);
  }

  module(code, written, { weeks = [], ...more } = {}) {
    const fields = {
      semesterId: this.semesterId,
      code,
      groupIds: ['G1'],
      activities: activities(written),
      ...more,
    };
    const moduleId = add(this, editModules, fields);
    this.run(placeActivities, {
      modules: [{ moduleId, shifts: weeks.map((to, at) => ({ key: at + 1, from: null, to })) }],
    });
    return this;
  }

  /** Moves the activities with these keys from where they are. */
  shift(code, keys, to) {
    const { id, weeks } = this.row(code);
    return this.run(shiftActivities, {
      moduleId: id,
      activities: keys.map((key) => ({ key, from: weeks[key - 1] })),
      to,
    });
  }

  edit(code, to) {
    return change(this, editModules, this.row(code).id, this.row(code), to);
  }

  spread(keep = false) {
    this.run(placeActivities, { modules: spread(this.state, this.board, keep) });
  }

  load(id) {
    return loadsOf(this.state, this.board).find((each) => each.id === id);
  }
}

const thirty = (weeks) => Array(weeks).fill(30);

test('the third activity moved a week later never leaves the fourth before it, and overflow goes to later active weeks', () => {
  const college = new College(thirty(6)).module('M', 'L2 T2 L2 T2 L2 T2', {
    mostPerWeek: 2,
    closedWeeks: [3],
    weeks: [0, 0, 1, 1, 2, 2],
  });
  const events = college.shift('M', [3], 2);
  expect(college.row('M').weeks).toEqual([0, 0, 2, 2, 4, 4]);
  college.undo(events);
  expect(college.row('M').weeks).toEqual([0, 0, 1, 1, 2, 2]);
});

test('a run moves as one across a closed week, and those before it give way when it moves earlier', () => {
  const college = new College([30, 30, 30, 0, 30, 30]).module('M', 'L2 L2 L2', {
    mostPerWeek: 1,
    weeks: [0, 1, 2],
  });
  college.shift('M', [1, 2, 3], 2);
  expect(college.row('M').weeks).toEqual([2, 4, 5]);
  college.shift('M', [2, 3], 3);
  expect(college.row('M').weeks).toEqual([1, 2, 4]);
  college.shift('M', [2], null);
  expect(college.row('M').weeks).toEqual([1, null, 4]);
});

test('a shift is refused if it pushes an activity out of the semester, is no run, or is overtaken by a colleague', () => {
  const college = new College(thirty(3)).module('M', 'L2 L2 L2', { mostPerWeek: 1, weeks: [0, 1, 2] });
  expect(refusalOf(() => college.shift('M', [1], 1)).code).toBe('no-week-left');
  expect(refusalOf(() => college.shift('M', [3], 1)).code).toBe('no-week-left');
  expect(refusalOf(() => college.shift('M', [1, 3], null)).field).toBe('activities');
  const moduleId = college.row('M').id;
  expect(
    college.refusal(shiftActivities, { moduleId, activities: [{ key: 1, from: 1 }], to: null }).code,
  ).toBe('changed-meanwhile');
  const swapped = [
    { key: 1, from: 0, to: 1 },
    { key: 2, from: 1, to: 0 },
  ];
  expect(college.refusal(placeActivities, { modules: [{ moduleId, shifts: swapped }] }).code).toBe(
    'breaks-order',
  );
  expect(college.row('M').weeks).toEqual([0, 1, 2]);
});

test('closing a week moves its activities on, the last off the board, and one undo brings all back', () => {
  const college = new College(thirty(3)).module('M', 'L2 L2 L2', { mostPerWeek: 1, weeks: [0, 1, 2] });
  const events = college.edit('M', { closedWeeks: [1] });
  expect(college.row('M').weeks).toEqual([0, 2, null]);
  college.undo(events);
  expect(college.row('M')).toMatchObject({ closedWeeks: [], weeks: [0, 1, 2] });
});

test('a removed semester leaves nothing behind until it is undone, and a teacher of a module cannot be removed', () => {
  const college = new College(thirty(2)).module('M', 'L2 L2', {
    teachers: { ...NOBODY, lecture: ['ADA'] },
    weeks: [0, 1],
  });
  expect(college.refusal(editTeachers, { remove: ['ADA'] }).message).toBe(
    'ADA is still used by: the module M.',
  );
  const events = college.run(editSemesters, { remove: [college.semesterId] });
  expect([college.state.modules.size, college.state.activityWeeks.size]).toEqual([0, 0]);
  college.undo(events);
  expect(college.row('M').weeks).toEqual([0, 1]);
});

test("32 hours against a limit of 30 are marked for that group, and a teacher's load the same way", () => {
  const teachers = { ...NOBODY, lecture: ['ADA'], practical: ['BOB'] };
  const college = new College(thirty(2))
    .module('A', 'L8 P8 P8 L2', { groupIds: ['G1', 'G2'], teachers, weeks: [0, 0, 0, 1] })
    .module('B', 'L8', { teachers, weeks: [0] });
  expect(
    ['G1', 'G2', 'Y1', 'ADA', 'BOB'].map((id) => [college.load(id).hours, college.load(id).over]),
  ).toEqual([
    [[32, 2], [0]],
    [[24, 2], []],
    [[32, 2], [0]],
    [[16, 2], []],
    [[32, 0], [0]],
  ]);
  college.shift('A', [3], 1);
  expect([college.load('G1').over, college.load('BOB').over]).toEqual([[], []]);
});

test("an activity's own teachers replace the module's, and a parallel practical needs one for each group", () => {
  const both = { groupIds: ['G1', 'G2'], teachers: { ...NOBODY, practical: ['BOB'] }, weeks: [0] };
  const college = new College(thirty(1), { teacherLimit: 3 }).module('M', 'P4', {
    ...both,
    activities: activities('P4', { parallel: true }),
  });
  const short = () => isShortOfTeachers(college.row('M'), college.row('M').activities[0]);
  expect([short(), college.load('BOB')]).toMatchObject([true, { hours: [4], limits: [3], over: [0] }]);
  college.edit('M', { activities: activities('P4', { parallel: true, teacherIds: ['ADA', 'BOB'] }) });
  expect([short(), college.load('ADA').hours, college.load('BOB').hours]).toEqual([false, [4], [4]]);
});

test('spreading is even, and can keep what has a week', () => {
  const college = new College(thirty(4)).module('M', 'L2 T2 L2 T2 L2 T2 L2 T2', { weeks: [1] });
  college.spread(true);
  expect(college.row('M').weeks[0]).toBe(1);
  expect(college.load('G1').hours.toSorted()).toEqual([0, 4, 6, 6]);
  college.spread();
  expect(college.row('M').weeks).toEqual([0, 0, 1, 1, 2, 2, 3, 3]);
});

test('spreading leaves the last activities without a week if the module has no room for them', () => {
  const college = new College(thirty(3)).module('M', 'L2 L2 L2', { mostPerWeek: 1, closedWeeks: [0] });
  college.spread();
  expect(college.row('M').weeks).toEqual([1, 2, null]);
});

test('spreading keeps the limits on boards that are known to have such a plan with two hours to spare', () => {
  const module = fc.array(fc.record({ week: fc.nat(7), hours: fc.constantFrom(1, 2, 2, 4) }), {
    minLength: 4,
    maxLength: 14,
  });
  const property = fc.property(fc.array(module, { minLength: 2, maxLength: 6 }), (modules) => {
    const limits = range(8).map((week) =>
      modules.flat().reduce((all, each) => all + (each.week === week ? each.hours : 0), 2),
    );
    const college = new College(limits);
    modules.forEach((own, index) =>
      college.module(
        `M${index}`,
        own
          .toSorted((a, b) => a.week - b.week)
          .map(({ hours }) => `L${hours}`)
          .join(' '),
      ),
    );
    college.spread();
    expect(college.load('G1').over).toEqual([]);
    expect(college.board.modules.flatMap(({ weeks }) => weeks)).not.toContain(null);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('whatever is shifted, a queue stays in order, in active weeks and within its limit, and loses nothing', () => {
  const shift = fc.record({ first: fc.integer({ min: 1, max: 6 }), more: fc.nat(2), to: fc.nat(7) });
  const property = fc.property(fc.array(shift, { maxLength: 8 }), (shifts) => {
    const college = new College(thirty(8)).module('M', 'L2 L2 L2 L2 L2 L2 L2 L2', {
      mostPerWeek: 2,
      closedWeeks: [2, 5],
      weeks: [0, 1, 1, 3, 3, 4, 6, 6],
    });
    for (const { first, more, to } of shifts) {
      try {
        expect(college.shift('M', range(more + 1, first), to).length).toBeLessThan(2);
      } catch (error) {
        if (error.code !== 'no-week-left') throw error;
      }
      const { weeks } = college.row('M');
      expect(weeks).toEqual(weeks.toSorted());
      expect(weeks.filter((week, at) => [null, 2, 5, weeks[at + 2]].includes(week))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('the board exports as LaTeX and as a workbook, with & and % in names kept as text', async () => {
  const college = new College(thirty(12)).module('R&D', 'L2 P4', {
    name: '100% \\input{x} #1_$',
    programme: '=1+1',
    closedWeeks: [1],
    weeks: [0, 11],
  });
  const server = await testServer(college);
  const ada = await server.member('Ada');
  const file = async (format) =>
    (await ada.get(`/semesters/${college.semesterId}/file?format=${format}`).responseType('blob').expect(200))
      .body;

  const rows = (await file('tex'))
    .toString()
    .split('\n')
    .filter((line) => line.startsWith('=1+1'));
  const name = String.raw`R\&D 100\% \textbackslash{}input\{x\} \#1\_\$`;
  expect(rows.map((row) => row.replace(' \\tabularnewline \\hline', '').split(' & '))).toEqual([
    ['=1+1', name, 'L1 (2 h)', '–', ...Array(7).fill('')],
    ['=1+1', name, '', '', 'P1 (4 h)', '', '6'],
  ]);
  const [header, row] = await readSheet(await file('xlsx'));
  expect([header[2], ...row.slice(0, 3), row.at(-1)]).toEqual([
    '1 (2 Nov)',
    '=1+1',
    'R&D 100% \\input{x} #1_$',
    'L1 (2 h)',
    6,
  ]);
});

test('a character that LaTeX may lack gets a stand-in, once', () => {
  const latex = latexOf({ title: 'λ', header: ['Module', '1'], rows: [['λ-Kalku\u0308l', '–']] }, 1);
  expect(latex.match(/^\\standin.*/gm)).toEqual([String.raw`\standin{λ}{03BB}{?}`]);
});
