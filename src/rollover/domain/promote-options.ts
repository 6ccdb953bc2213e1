import { unique } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event } from '../../events/domain/event.js';
import { optionYears } from '../../options/domain/events.js';
import { codeOf } from '../../school/domain/names.js';
import { editCourses } from '../../timetable/domain/course-edits.js';
import type { Promotion } from './promote-groups.js';
import type { RolloverState } from './rollover.js';

/** Option courses and their blocks go up with their pupils, and end when those leave. */
export function promoteOptions(state: RolloverState, { next }: Promotion, context: Context): Event[] {
  const years = [...state.optionYears.values()].map((year) => ({
    year,
    groupIds: unique(year.groupIds.flatMap((id) => next.get(id) ?? [])),
  }));
  const remove = years
    .flatMap(({ year, groupIds }) => (groupIds.length > 0 ? [] : year.timetabledIds))
    .filter((id) => state.courses.has(id));
  return [
    ...years.flatMap(({ year, groupIds }) => {
      if (groupIds.length === 0) return [optionYears.Removed.of(year)];
      const [was, is] = [year.groupIds, groupIds].map(([id]) => /\d+/.exec(codeOf(state.groups, id!))?.[0]);
      const name = year.name.replace(/\d+/, (number) => (number === was && is ? is : number));
      return optionYears.save(state, { ...year, name, groupIds });
    }),
    ...editCourses.decide(state, { remove }, context),
  ];
}
