// Making rules in a `TestSchool` through the same command as the editor, and reading what they bring about.
import { range } from '../../src/events/domain/collections.js';
import { slotName, slotsOf } from '../../src/school/domain/grid.js';
import { search } from '../../src/solver/search.js';
import { hintsFor } from '../../src/timetable/domain/hints.js';
import { editRules } from '../../src/timetable/domain/rule-edits.js';
import { kindNamed } from '../../src/timetable/domain/rules/catalogue.js';
import { usualParams } from '../../src/timetable/domain/rules/labels.js';
import { acceptProposal } from '../../src/timetable/domain/versions.js';
import { PLAN } from './school.js';
import { add, lessonOf, solve } from './workbench.js';

export const teachers = (...ids) => ({ whom: { type: 'teachers', ids: ids.length > 0 ? ids : null } });
export const classes = (...ids) => ({ whom: { type: 'groups', ids: ids.length > 0 ? ids : null } });

/** Parameters that are left out are the usual ones. Returns the rule's id. */
export const addRule = (school, kind, params = {}, more = {}) =>
  add(school, editRules, {
    kind,
    params: { ...usualParams(kindNamed(kind), school.state.grid.periods.length), ...params },
    ...more,
  });

/** These periods, counted from 1, on every day. */
export const everyDay = (school, ...periods) =>
  slotsOf(school.state.grid).filter(({ period }) => periods.includes(period + 1));

/** Adds so many unplaced single lessons, and returns their ids. */
export const singles = (school, count, what, more = {}) =>
  range(count).map((index) => {
    school.lesson(`${what} ${index}`, what, more);
    return `${what} ${index}`;
  });

/** By day, the periods in which the lessons start, counted from 1. */
export const periodsByDay = (school, ids) =>
  school.state.grid.days.map((_, day) =>
    ids
      .map((id) => school.placement(id).slot)
      .filter((slot) => slot?.day === day)
      .map(({ period }) => period + 1)
      .sort((a, b) => a - b),
  );

/** The times that the grid's hints show as closed to a lesson by this rule. */
export const closedBy = (school, ruleId, lessonId) =>
  hintsFor(school.layout, lessonOf(school, lessonId))
    .filter(({ faults }) => faults.some(({ rule }) => rule.id === ruleId))
    .map(({ slot }) => slotName(school.state.grid, slot));

/** Throws unless the solver places everything. Accepting refuses any hard fault. */
export function solveAll(school) {
  solve(school);
  const { length } = school.layout.unplaced();
  if (length > 0) throw new Error(`${length} lessons are unplaced`);
}

/** Also lowers the soft cost until the time is up, or for a second if no complete timetable exists. */
export function polish(school, seconds) {
  const { spots } = search(school.layout, { seconds, seed: 1, first: false });
  school.run(acceptProposal, { timetableId: PLAN, spots });
}
