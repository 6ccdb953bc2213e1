import type { Id } from '../../events/domain/event.js';
import { atomsOfPupil } from '../../school/domain/pupils.js';
import type { Pupil } from '../../school/domain/school.js';
import { Layout, type Placed } from '../../timetable/domain/layout.js';
import { lessonsOfAtoms, type PlannedLesson } from '../../timetable/domain/plan.js';
import { placementsOf, type TimetableState } from '../../timetable/domain/timetable.js';

/** The lessons of a pupil's class, parts and option courses. Where their part is not stated, those of every part. */
export function pupilTimetable(
  state: TimetableState,
  timetableId: Id,
  pupil: Pupil,
): { placed: Placed[]; unplaced: PlannedLesson[] } {
  const layout = new Layout(state, placementsOf(state, timetableId));
  const lessons = lessonsOfAtoms(layout.plan, atomsOfPupil(state, pupil));
  return { placed: layout.placed(lessons), unplaced: layout.unplaced(lessons) };
}
