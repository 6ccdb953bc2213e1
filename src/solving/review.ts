import { kindTopic, revisionsAfter } from '../events/topic-index.js';
import type { Desk } from '../http/desk.js';
import { rulesAndLessons } from '../solver/pool.js';
import { packed } from '../solver/parcels.js';
import { inThread } from '../threads/threads.js';
import { lessonsByCourse } from '../timetable/domain/course-edits.js';
import { placementOf, placementsOf, type TimetableState } from '../timetable/domain/timetable.js';
import { requireVisible } from '../timetable/views.js';
import type { comparePacked } from './comparison.js';
import { unmasked } from './masks.js';
import type { Run, StoredRun } from './run.js';
import type { ReviewDto } from './solving.dto.js';

const MOST_CHANGES = 50;

/** What a result rests on: the timetable's own placements, and all that the solver reads. */
export const groundsOf = ({ timetableId }: Run): string[] => [
  `timetable:${timetableId}`,
  'setting:grid',
  ...['course', 'lesson', 'coupling', 'rule', 'tolerance', 'group', 'room', 'building'].map(kindTopic),
];

/** What accepting a result would do today. */
export async function review(
  desk: Desk<TimetableState>,
  { run, spots, choices, explanation }: StoredRun,
): Promise<ReviewDto> {
  const { stream, state, language, chronicle } = desk;
  const [{ revision }, { timetableId }] = [stream, run];
  requireVisible(desk, timetableId);
  const changes = revisionsAfter(stream.topics, groundsOf(run), run.revision).reverse();
  const comparison = await inThread<typeof comparePacked>(
    'solving/comparison.js',
    'comparePacked',
    await packed({
      ...rulesAndLessons(state),
      placements: new Map([[timetableId, new Map(placementsOf(state, timetableId))]]),
    }),
    { timetableId, spots: spots!, choices },
    language,
  );
  const touched = comparison.choices.flatMap(({ courseId }) => lessonsByCourse(state).get(courseId) ?? []);
  return {
    revision,
    ...comparison,
    alsoChanged: [...state.timetables.values()]
      .filter(
        ({ id }) => id !== timetableId && touched.some((lesson) => placementOf(state, id, lesson.id).slot),
      )
      .map(({ name }) => name),
    reasons: (explanation?.reasons ?? []).map((reason) => ({
      ...reason,
      message: unmasked(state, reason.message[language]),
    })),
    unplaced: (explanation?.unplaced ?? []).map(({ why, ...lesson }) => ({
      ...lesson,
      why: why && unmasked(state, why[language]),
    })),
    changesSince: await Promise.all(changes.slice(0, MOST_CHANGES).map((each) => chronicle.entry(each))),
    changeCount: changes.length,
  };
}
