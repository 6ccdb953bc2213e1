import type { Id } from '../../events/domain/event.js';
import type { Text } from '../../events/domain/text.js';
import { actualDayOf } from '../../substitution/domain/actual-day.js';
import { roomsInstead } from '../../substitution/domain/as-held.js';
import { decisionsOn } from '../../substitution/domain/substitution.js';
import type { ExamsState } from './exams.js';
import { enteredOn } from './faults.js';
import { bookedFor, invigilatorsOf, postsOn, type Post } from './posts.js';
import type { Sitting } from './sittings.js';

/** A post as the cover plan leaves it. */
export interface Attendance {
  /** All of its pupils are away, so it needs nobody. */
  lapsed: boolean;
  /** Its invigilators who are not absent, and their substitutes. */
  presentIds: Id[];
  /** How many it still lacks. */
  open: number;
}

/** `dayOn` is `publishedDayOf` for those who may not see drafts. Most posts are undisturbed, and need no whole day. */
export function attendanceAt(state: ExamsState, post: Post, dayOn = actualDayOf): Attendance {
  const { id, date, needed } = post;
  const teacherIds = invigilatorsOf(post);
  const disturbed =
    enteredOn(state, date).some(
      ({ kind, whoId }) => kind === 'group' || !whoId || teacherIds.includes(whoId),
    ) || decisionsOn(state, date).some(({ steps }) => steps.some(({ lessonId }) => lessonId === id));
  const actual = disturbed
    ? dayOn(state, date).occurrences.find(({ lessonId }) => lessonId === id)?.actual
    : { teacherIds };
  if (!actual) return { lapsed: true, presentIds: [], open: 0 };
  return {
    lapsed: false,
    presentIds: actual.teacherIds,
    open: Math.max(0, needed - actual.teacherIds.length),
  };
}

/** Where the cover plan has put those who write an exam in one room, if that is elsewhere. */
export function sittingInstead(state: ExamsState, { exam, roomId }: Sitting, drafts: boolean): Text | null {
  const posts = postsOn(state, exam.start.date).filter(
    (post) => post.roomId === roomId && post.exams.includes(exam),
  );
  return roomsInstead(state, posts.map(bookedFor), drafts);
}
