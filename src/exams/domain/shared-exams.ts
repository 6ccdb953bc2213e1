import { groupBy } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';

/** Courses of one subject and the same groups, as for A and B weeks, share an exam. */
export const sharingAnExam = <C extends { subjectId: Id | null; groupIds: Id[] }>(courses: C[]): C[][] => [
  ...groupBy(courses, ({ subjectId, groupIds }) => [`${subjectId} ${groupIds.toSorted().join()}`]).values(),
];
