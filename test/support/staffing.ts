import { model } from '../../src/model.js';
import { beginYear } from '../../src/rollover/domain/begin-year.js';
import { beginPlan } from '../../src/rollover/domain/plan/planning.js';
import { takeOverPlan } from '../../src/rollover/domain/plan/take-over.js';
import { suggestedYear } from '../../src/rollover/domain/suggestion.js';
import { subjects } from '../../src/school/domain/events.js';
import { accountsOf } from '../../src/staffing/domain/accounts.js';
import { allClasses } from '../../src/staffing/domain/classes.js';
import { balanceOf } from '../../src/staffing/domain/curriculum.js';
import { Loads } from '../../src/staffing/domain/loads.js';
import { changeStaffingSettings, editTerms } from '../../src/staffing/domain/tables.js';
import { spanOn } from '../../src/staffing/domain/terms.js';
import { courseName } from '../../src/timetable/domain/names.js';
import { TestSchool } from './school.js';

export const today = (school) => school.now.slice(0, 10);
export const span = (school, termId?) => spanOn(school.state, today(school), termId);
export const add = (school, table, ...rows) => school.run(table, { add: rows });
export const settings = (school, values) => school.run(changeStaffingSettings, values);

export const withSubjects = (school, ...ids) =>
  school.given(...ids.flatMap((id) => subjects.save(school.state, { id, code: id, name: id })));

/** Returns its id. */
export const addTerm = (school, name, from, to, more = {}) =>
  add(school, editTerms, { name, from, to, ...more })[0].data.id;

export const account = (school, teacherId, termId?) =>
  accountsOf(school.state, span(school, termId)).find((each) => each.teacherId === teacherId);

export const balance = (school, code) =>
  balanceOf(
    school.state,
    new Loads(school.state, span(school)),
    allClasses(school.state).find((each) => each.code === code),
  );

/** By each course's name, such as "Ma 5a", its teachers. */
export const staffed = ({ state }) =>
  Object.fromEntries(
    [...state.courses.values()].map(({ id, teacherIds }) => [courseName(state, id), teacherIds.join()]),
  );

/** The suggested year, with some choices changed. `to` changes where single classes go. */
export function newYear(school, { to = {}, ...choices } = {}) {
  const suggestion = suggestedYear(school.state, today(school));
  const moves = suggestion.moves.map((move) =>
    move.classId in to ? { ...move, toCode: to[move.classId] } : move,
  );
  return { ...suggestion, moves, ...choices };
}

export const begin = (school, choices?) => school.run(beginYear, newYear(school, choices));

/** Begins a plan for next year, which is a `TestSchool` of its own. */
export function planAhead(school, choices?) {
  const base = school.state;
  let ids = 0;
  const context = { now: school.now, newId: () => `step${++ids}` };
  const stepped = model.decide(base, beginYear, { ...newYear(school, choices), early: true }, context).state;
  const plan = Object.assign(new TestSchool(), {
    state: model.definition.initial(),
    now: school.now,
    ids: 100_000,
  });
  plan.run(beginPlan, { stepped, baseRevision: 0, carryOvertime: true });
  return { base, plan, takeOver: (more?) => school.run(takeOverPlan, { base, plan: plan.state, ...more }) };
}
