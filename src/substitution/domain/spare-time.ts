import { standByOn } from '../../duties/domain/on-date.js';
import { groupBy } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { perDate } from '../../school/domain/per-date.js';
import { isLostTo } from './counts.js';
import type { Day, Entry } from './day.js';
import type { Count } from './decision.js';
import type { SubstitutionState } from './substitution.js';

/** The periods that a teacher has lost on a day. */
export const lossesOf = (day: Day, teacherId: Id): Entry[] =>
  day.listing(teacherId).filter((entry) => isLostTo(day, entry, teacherId));

/** Whether a teacher has lost more periods on a day than they have covered in lieu. */
export function hasTimeInLieu(day: Day, teacherId: Id): boolean {
  const lost = lossesOf(day, teacherId).length;
  if (lost === 0) return false;
  const inLieu = (count: Count): boolean =>
    count.teacherId === teacherId && count.kind === 'in-lieu' && count.date === day.date;
  return lost > day.decisions.flatMap(({ counts }) => counts.filter(inLieu)).length;
}

const rotaOn = perDate(
  (state: SubstitutionState) => [state],
  (state, date) => groupBy(standByOn(state, date), ({ teacherId }) => [teacherId]),
);

/** By the teacher's own cover rules, and by the rota. */
export function standByPeriods(state: SubstitutionState, { date, gridDay }: Day, teacherId: Id): number[] {
  const own = state.teacherProfiles.get(teacherId)?.standBy.filter(({ day }) => day === gridDay) ?? [];
  return [...own, ...(rotaOn(state, date).get(teacherId) ?? [])]
    .map(({ period }) => period)
    .filter((period) => period < state.grid.periods.length);
}
