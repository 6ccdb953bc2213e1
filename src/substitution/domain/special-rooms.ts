import { groupBy, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { planOf } from '../../timetable/domain/plan.js';
import type { OpenVacancy } from './day.js';
import type { SubstitutionState } from './substitution.js';

/** A room that more subjects than these wish for is a classroom. */
const MOST_SUBJECTS = 2;

export const specialRooms = derived(
  (state: SubstitutionState) => [planOf(state)],
  (state): Set<Id> =>
    new Set(
      [...groupBy(planOf(state).all, ({ course }) => course.roomWishes)]
        .filter(
          ([, lessons]) => unique(lessons.map(({ course }) => course.subjectId)).length <= MOST_SUBJECTS,
        )
        .map(([id]) => id),
    ),
);

/** If a lesson has lost a specialist room, such as a gym: those that suit it, its own included. Otherwise null. */
export function suitableRooms(state: SubstitutionState, { lessonId, absentId }: OpenVacancy): Id[] | null {
  const wishes = planOf(state).lessons.get(lessonId)?.course.roomWishes ?? [];
  if (wishes.includes(absentId) && specialRooms(state).has(absentId)) return wishes;
  const type = state.rooms.get(absentId)?.type;
  const alike = type ? [...state.rooms.values()].filter((room) => room.type === type) : [];
  return type ? unique([...alike.map(({ id }) => id), ...wishes]) : null;
}
