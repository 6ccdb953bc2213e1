import { solve } from '../../src/solver/solve.js';
import { editCourses, courseFields } from '../../src/timetable/domain/course-edits.js';
import { acceptProposal } from '../../src/timetable/domain/versions.js';
import { at, PLAN } from './school.js';

export const slots = (...names) => ({ slots: names.map(at) });
export const teacher = (...ids) => ({ whom: { type: 'teachers', ids } });

export const solved = (school, options = {}) =>
  solve(school.layout, { seconds: 60, seed: 1, first: true, ...options });

/** Solves and accepts. Returns the outcome, with the events of accepting it. */
export async function accepted(school, { force = false, ...options } = {}) {
  const outcome = await solved(school, options);
  return { ...outcome, events: school.run(acceptProposal, { timetableId: PLAN, ...outcome }, { force }) };
}

export function changeCourse(school, id, to) {
  const from = courseFields(school.state.courses.get(id), school.state);
  school.run(editCourses, { change: [{ id, from, to }] });
  return school;
}
