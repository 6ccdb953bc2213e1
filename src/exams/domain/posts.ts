import { groupBy, naturally, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { codeOf } from '../../school/domain/names.js';
import type { Planned } from '../../substitution/domain/as-held.js';
import type { When } from '../../substitution/domain/decision.js';
import { perDate } from '../../school/domain/per-date.js';
import { byId, examDates, examName, seasonOf } from './exams.js';
import type { ExamsState, Invigilation, PlacedExam } from './exams.js';
import { sittingsOn, type Sitting } from './sittings.js';

/** All bookings that follow from exams have ids that begin so. */
export const EXAM_BOOKING = 'exam:';

/** A room in a period, with all that is written there. An exam without a room has posts of its own. */
export interface Post extends When {
  /** That of its booking. */
  id: Id;
  roomId: Id | null;
  sittings: Sitting[];
  exams: PlacedExam[];
  needed: number;
  invigilations: Invigilation[];
}

export const invigilationsByExam = derived(
  (state: ExamsState) => [state.invigilations],
  ({ invigilations }) => groupBy([...invigilations.values()].sort(byId), ({ examId }) => [examId]),
);

const PARTS = [
  ...(['exams', 'examSeasons', 'invigilations', 'extraTimes', 'heldExams'] as const),
  ...(['groups', 'pupils', 'rooms', 'grid', 'rotation', 'holidays'] as const),
];

/** By period. */
export const postsOn = perDate(
  (state: ExamsState) => PARTS.map((part) => state[part]),
  (state, date): Post[] => {
    const places = sittingsOn(state, date).flatMap((sitting) =>
      sitting.periods.map((period) => ({ sitting, period })),
    );
    const posts = groupBy(places, ({ sitting, period }) => [
      `${EXAM_BOOKING}${date}:${period}:${sitting.roomId ?? sitting.exam.id}`,
    ]);
    return [...posts]
      .map(([id, own]) =>
        postOf(
          state,
          id,
          { date, period: own[0]!.period },
          own.map(({ sitting }) => sitting),
        ),
      )
      .sort((a, b) => a.period - b.period || naturally(roomName(state, a), roomName(state, b)));
  },
);

export const postsBetween = (state: ExamsState, from: IsoDate, to: IsoDate): Post[] =>
  examDates(state, from, to).flatMap((date) => postsOn(state, date));

function postOf(state: ExamsState, id: Id, when: When, sittings: Sitting[]): Post {
  const { roomId } = sittings[0]!;
  const exams = sittings.map(({ exam }) => exam);
  const isHere = (exam: PlacedExam) => (each: { roomId: Id | null; offset: number }) =>
    each.roomId === roomId && exam.start.period + each.offset === when.period;
  const stated = exams.flatMap((exam) => exam.headcounts.filter(isHere(exam)).map(({ count }) => count));
  const usual = (exam: PlacedExam): number =>
    roomId === null
      ? Number(exam.lessonsLapse)
      : (seasonOf(state, exam)?.rooms.find((each) => each.roomId === roomId)?.invigilators ?? 1);
  return {
    id,
    ...when,
    roomId,
    sittings,
    exams,
    needed: Math.max(...(stated.length > 0 ? stated : exams.map(usual))),
    invigilations: exams.flatMap(
      (exam) => invigilationsByExam(state).get(exam.id)?.filter(isHere(exam)) ?? [],
    ),
  };
}

export const invigilatorsOf = ({ invigilations }: Post): Id[] =>
  unique(invigilations.map(({ teacherId }) => teacherId));

export function bookedFor(post: Post): Planned {
  const { id, date, period, roomId } = post;
  return {
    id,
    date,
    period,
    length: 1,
    teacherIds: invigilatorsOf(post),
    roomIds: roomId === null ? [] : [roomId],
  };
}

export const roomName = (state: ExamsState, { roomId }: { roomId: Id | null }): string =>
  roomId === null ? '' : codeOf(state.rooms, roomId);

export const papersOf = (state: ExamsState, { exams }: Post): string =>
  exams.map((exam) => examName(state, exam)).join(' + ');
