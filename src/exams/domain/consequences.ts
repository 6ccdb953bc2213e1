import { same, unique } from '../../events/domain/collections.js';
import type { Change, Review } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { datesFrom, type IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { isPinned } from './commands.js';
import { exams, extraTimes, invigilations } from './events.js';
import { rebook, uninvigilated } from './exam-bookings.js';
import { companionsOf, examDates, type Exam, type ExamsState, type Invigilation } from './exams.js';
import { engagementOf } from './invigilators.js';
import { invigilationsByExam, postsOn } from './posts.js';

/** The old and the new version of each record that was added, changed or removed. */
function versionsIn<R>(before: Map<Id, R>, after: Map<Id, R>): R[] {
  if (before === after) return [];
  const only = (one: Map<Id, R>, other: Map<Id, R>): R[] =>
    [...one].filter(([id, record]) => other.get(id) !== record).map(([, record]) => record);
  return [...only(before, after), ...only(after, before)];
}

/** Each exam that was there before and has changed, as it was and as it is. */
function changedExams({ before, after }: Change<ExamsState>): [Exam, Exam][] {
  if (before.exams === after.exams) return [];
  return [...after.exams.values()].flatMap((exam): [Exam, Exam][] => {
    const old = before.exams.get(exam.id);
    return old && old !== exam ? [[old, exam]] : [];
  });
}

/** The dates of the exams that a change touches itself, or in their invigilators. */
export function examDatesIn({ before, after }: Change<ExamsState>): IsoDate[] {
  const changed = versionsIn(before.exams, after.exams);
  const staffed = versionsIn(before.invigilations, after.invigilations).map(({ examId }) =>
    after.exams.get(examId),
  );
  return unique([...changed, ...staffed].flatMap((exam) => exam?.start?.date ?? []));
}

/** A pupil who leaves is struck from the lists, and a resit outlives its exam. */
export const forgetRemoved: Review<ExamsState> = ({ before, after }) => {
  if (
    before.pupils === after.pupils &&
    before.exams === after.exams &&
    before.extraTimes === after.extraTimes
  )
    return [];
  const struck = [...after.exams.values()].flatMap((exam) =>
    exams.save(after, {
      ...exam,
      pupilIds: exam.pupilIds?.filter((id) => after.pupils.has(id)) ?? null,
      resitOf: after.exams.has(exam.resitOf ?? '') ? exam.resitOf : null,
    }),
  );
  const left = [...after.extraTimes.values()].filter(({ id }) => !after.pupils.has(id));
  return [...struck, ...left.map((each) => extraTimes.Removed.of(each))];
};

/** Exams that start together move together, unless they are pinned. */
export const moveCompanions: Review<ExamsState> = (change) => {
  const moved = changedExams(change).flatMap(([old, exam]) => (same(old.start, exam.start) ? [] : [exam]));
  const following = new Map<Id, Exam>();
  for (const exam of change.command === 'Revert' ? [] : moved) {
    for (const other of companionsOf(change.after, exam))
      if (!isPinned(other) && !moved.includes(other))
        following.set(other.id, { ...other, start: exam.start });
  }
  return [...following.values()].flatMap((exam) => exams.save(change.after, exam));
};

/** The room that takes the place of one that an exam had; undefined if none does. */
function successorOf(roomId: Id | null, old: Exam, exam: Exam): Id | null | undefined {
  const roomsOf = ({ rooms }: Exam): (Id | null)[] =>
    rooms.length > 0 ? rooms.map((each) => each.roomId) : [null];
  const [were, are] = [roomsOf(old), roomsOf(exam)];
  if (are.includes(roomId)) return roomId;
  return are.filter((id) => !were.includes(id))[were.filter((id) => !are.includes(id)).indexOf(roomId)];
}

/** Invigilators follow their exam into its new rooms, and go with a room that has no successor. */
export const followRooms: Review<ExamsState> = (change) => {
  const { before, after } = change;
  if (before.exams === after.exams && before.invigilations === after.invigilations) return [];
  return [...after.invigilations.values()].flatMap((each): Event[] => {
    const [old, exam] = [before.exams.get(each.examId), after.exams.get(each.examId)];
    const roomId = exam?.start ? successorOf(each.roomId, old ?? exam, exam) : undefined;
    if (roomId === undefined) return [invigilations.Removed.of(each)];
    return roomId === each.roomId ? [] : invigilations.save(after, { ...each, roomId });
  });
};

/** They also follow it to its new time, if they can. Only a binding one leaves a lesson for that. */
export const followTimes: Review<ExamsState> = (change) => {
  const { before, after } = change;
  const changed = changedExams(change).filter(([, { id }]) => invigilationsByExam(after).has(id));
  if (changed.length === 0) return [];
  const carried = new Set(
    changed
      .flatMap(([old, exam]) => (same(old.start, exam.start) ? [] : invigilationsByExam(after).get(exam.id)!))
      .filter(({ id }) => before.invigilations.has(id)),
  );
  const dates = unique(changed.flatMap(([, { start }]) => start?.date ?? []));
  const bare = uninvigilated(after, dates);
  const standing = dates
    .flatMap((date) => postsOn(after, date))
    .flatMap((post) => post.invigilations.map((each) => ({ post, each })))
    .sort((a, b) => +carried.has(a.each) - +carried.has(b.each) || +b.each.binding - +a.each.binding);
  const [kept, taken] = [new Set<Invigilation>(), new Set<string>()];
  for (const { post, each } of standing) {
    const key = `${post.date} ${post.period} ${each.teacherId}`;
    const obstacle = carried.has(each) && (taken.has(key) || engagementOf(bare, each.teacherId, post));
    if (obstacle && !(obstacle === 'teaching' && each.binding)) continue;
    kept.add(each);
    taken.add(key);
  }
  return changed
    .flatMap(([, { id }]) => invigilationsByExam(after).get(id)!)
    .filter((each) => !kept.has(each))
    .map((each) => invigilations.Removed.of(each));
};

/** What an exam's bookings follow from, besides itself. */
export const GROUNDS = [
  'groups',
  'pupils',
  'extraTimes',
  'grid',
  'holidays',
  'subjects',
  'rooms',
  'examSeasons',
] as const;

/** Keeps the bookings in step with the exams. Changes to the school leave those of past days as they were. */
export const bookExams: Review<ExamsState> = (change) => {
  const { before, after, context } = change;
  const seasonDates = (some: Iterable<{ from: IsoDate; to: IsoDate }>): IsoDate[] =>
    [...some].flatMap(({ from, to }) => datesFrom(from, to));
  const dates = [...examDatesIn(change), ...seasonDates(versionsIn(before.examSeasons, after.examSeasons))];
  if (after.exams.size + after.examSeasons.size > 0 && GROUNDS.some((part) => before[part] !== after[part])) {
    const today = localTime(context.now, after.timeZone).date;
    const all = [...examDates(after), ...seasonDates(after.examSeasons.values())];
    dates.push(...all.filter((date) => date >= today));
  }
  return rebook(after, unique(dates));
};
