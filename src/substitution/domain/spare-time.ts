import { standByOn } from '../../duties/domain/on-date.js';
import type { Id } from '../../events/domain/event.js';
import { isLostTo } from './counts.js';
import type { Day, Entry } from './day.js';
import type { Count } from './decision.js';
import { perDate } from './per-date.js';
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
  (state, date) => new Set(standByOn(state, date).map(({ teacherId, period }) => `${teacherId} ${period}`)),
);

export const isOnStandBy = (state: SubstitutionState, day: Day, teacherId: Id, period: number): boolean =>
  rotaOn(state, day.date).has(`${teacherId} ${period}`) ||
  (state.teacherProfiles
    .get(teacherId)
    ?.standBy.some((slot) => slot.day === day.gridDay && slot.period === period) ??
    false);
