import { range, sum } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import { slotKey } from '../school/domain/grid.js';
import { totalOf } from '../timetable/domain/course-edits.js';
import type { Layout } from '../timetable/domain/layout.js';
import { peopleIn } from '../timetable/domain/rules/people.js';
import { names } from '../timetable/domain/rules/selectors.js';
import { withTeacher, type OpenCourse, type Variant } from './variants.js';

/** Gives each course that has nobody from its pool the member with the most periods to spare, the narrowest pools first. */
export function firstStaffing(open: OpenCourse[], layout: Layout): Map<OpenCourse, Variant> {
  const vacant = open
    .filter(({ course, pool }) => pool.length > 0 && !pool.some((id) => course.teacherIds.includes(id)))
    .sort((a, b) => a.pool.length - b.pool.length || totalOf(b.present.split) - totalOf(a.present.split));
  const spare = sparePeriods(layout, new Set(vacant.flatMap(({ pool }) => pool)));
  const staffing = new Map<OpenCourse, Variant>();
  for (const each of vacant) {
    const { present, pool } = each;
    const id = pool.reduce((best, other) => (spare.get(other)! > spare.get(best)! ? other : best));
    spare.set(id, spare.get(id)! - totalOf(present.split));
    staffing.set(each, {
      ...present,
      teacherIds: present.teacherIds.map((own) => withTeacher(own, id, pool)),
    });
  }
  return staffing;
}

/** By teacher: what their open slots and their limits on days and on periods a day leave, beyond what they teach. */
function sparePeriods({ state, plan }: Layout, teacherIds: Set<Id>): Map<Id, number> {
  const personOf = peopleIn(state);
  const limits = [...state.rules.values()].filter(
    ({ enabled, weight, whom, lessons }) =>
      enabled && weight === null && whom?.type === 'teachers' && Object.keys(lessons).length === 0,
  );
  const spareOf = (id: Id): number => {
    const limit = (name: string, param: string): number =>
      Math.min(
        ...limits
          .filter(({ kind, whom }) => kind === name && names(whom, id))
          .map(({ params }) => Number(params[param])),
      );
    const [{ closed }, daily] = [personOf('teachers', id), limit('max-periods-daily', 'periods')];
    const days = state.grid.days
      .map(
        (_, day) =>
          range(state.grid.periods.length).filter((period) => !closed.has(slotKey(day, period))).length,
      )
      .sort((a, b) => b - a)
      .slice(0, limit('max-days', 'days'));
    return (
      sum(days, (periods) => Math.min(periods, daily)) -
      sum(plan.byTeacher.get(id) ?? [], ({ length }) => length)
    );
  };
  return new Map([...teacherIds].map((id) => [id, spareOf(id)]));
}
