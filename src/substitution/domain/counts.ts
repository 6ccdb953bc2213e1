import Big from 'big.js';
import { bookingsOn } from '../../bookings/domain/bookings.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Absence } from './absence.js';
import { bringerOf, dayOf, isHeld, type Day, type Entry } from './day.js';
import { occurrenceKey, refOf, type Content, type Count, type Decision } from './decision.js';
import { absencesOn, decisionsOn, type SubstitutionState } from './substitution.js';

/** A count with its cause: a decision that recorded it, an absence from which it follows, or else its booking. */
export interface CausedCount extends Count {
  decision: Decision | null;
  absence: Absence | null;
  /** What was, or would have been, taught. */
  content: Content;
}

export const minus = (amount: string): string => new Big(0).minus(amount).toFixed();

/** Whether it is teaching that its teachers owe anyway. Nothing else can be lost. */
export const isOwed = ({ booking, content }: Entry): boolean =>
  booking ? booking.kind === 'lesson' && !booking.extra : content.kind !== 'duty';

/** Whether a teacher who was there to give an occurrence has lost it. A lesson that moves is not lost. */
export const isLostTo = (day: Day, entry: Entry, teacherId: Id): boolean =>
  !isHeld(entry) &&
  isOwed(entry) &&
  entry.ending !== 'moved' &&
  entry.content.teacherIds.includes(teacherId) &&
  !day.missing(entry, teacherId) &&
  bringerOf(entry, teacherId)?.step.action !== 'fill';

/** All that a date counts for anyone. */
export function countsOn(state: SubstitutionState, date: IsoDate): CausedCount[] {
  const recorded = decisionsOn(state, date).flatMap((decision) =>
    decision.counts
      .filter((count) => count.date === date)
      .map((count): CausedCount => {
        const step = decision.steps.find((each) => occurrenceKey(each) === occurrenceKey(count));
        return { ...count, decision, absence: null, content: (step ?? decision.steps[0]!).content };
      }),
  );
  const mayFollow =
    bookingsOn(state, date).some(({ extra, displaces }) => extra || displaces) ||
    decisionsOn(state, date).some(({ steps }) => steps.some(({ action }) => action === 'drop')) ||
    absencesOn(state, date).some(({ kind, counts }) => counts || kind === 'group' || kind === 'school');
  if (!mayFollow) return recorded;

  const day = dayOf(state, date);
  // A teacher who turns out to have been absent could not have given the lesson, and so has not lost it.
  const decided = recorded.filter((count) => {
    const entry = count.kind === 'lost' && day.entry(count);
    return !entry || !day.missing(entry, count.teacherId);
  });
  const paid = [...decided, ...day.entries.flatMap((entry) => extras(day, entry))];
  const following = day.entries.flatMap((entry) => [
    ...losses(day, entry, paid),
    ...exchanges(day, entry, paid),
    ...makeUps(day, entry),
  ]);
  const isRecorded = ({ teacherId, period, lessonId }: Count): boolean =>
    decided.some(
      (each) =>
        each.kind === 'lost' &&
        each.teacherId === teacherId &&
        each.period === period &&
        each.lessonId === lessonId,
    );
  // A lesson that a decision has made minus is not minus again.
  return [...paid, ...following.filter((each) => !isRecorded(each))].sort((a, b) => a.period - b.period);
}

/** A booking that is on top of its teachers' load counts for those of them who are really there. */
function extras(day: Day, entry: Entry): CausedCount[] {
  const { booking, content } = entry;
  if (!booking?.extra || !isHeld(entry)) return [];
  const kind = booking.kind === 'exam' ? 'invigilation' : 'extra';
  return content.teacherIds
    .filter((id) => !day.missing(entry, id) && !bringerOf(entry, id))
    .map((teacherId) => ({
      ...refOf(entry),
      teacherId,
      kind,
      amount: content.value,
      content,
      decision: null,
      absence: null,
    }));
}

function minusFor(
  entry: Entry,
  teacherId: Id,
  cause: Pick<CausedCount, 'kind' | 'absence' | 'decision'>,
): CausedCount {
  const content = entry.planned ?? entry.content;
  return { ...refOf(entry), teacherId, amount: minus(content.value), content, ...cause };
}

/** A lost period is minus if its absence counts, and always if its teacher is paid for other work in it. */
function losses(day: Day, entry: Entry, decided: Count[]): CausedCount[] {
  if (isHeld(entry)) return [];
  const absence = entry.ending ? null : entry.lapsedBy;
  const decision = entry.edits.find(({ step }) => step.action === 'drop')?.decision ?? null;
  return entry.content.teacherIds.flatMap((teacherId) => {
    if (!isLostTo(day, entry, teacherId)) return [];
    const own = decided.filter((count) => count.teacherId === teacherId && count.period === entry.period);
    if (!absence?.counts && !own.some(({ amount }) => Number(amount) > 0)) return [];
    return [minusFor(entry, teacherId, { kind: absence ? 'class-absent' : 'lost', absence, decision })];
  });
}

/** Who is taken out of a lesson for a booking that is paid does not give that lesson as well. */
function exchanges(day: Day, entry: Entry, paid: Count[]): CausedCount[] {
  if (!isOwed(entry) || entry.ending === 'moved') return [];
  return (entry.planned?.teacherIds ?? []).flatMap((teacherId) => {
    const absence = day.missing(entry, teacherId);
    const isPaid = (count: Count): boolean =>
      count.teacherId === teacherId && count.period === entry.period && Number(count.amount) > 0;
    return absence?.bookingId && paid.some(isPaid)
      ? [minusFor(entry, teacherId, { kind: 'lost', absence, decision: null })]
      : [];
  });
}

function makeUps(day: Day, entry: Entry): CausedCount[] {
  if (entry.lapsedBy || entry.ending === 'moved' || entry.content.kind !== 'lesson' || !isOwed(entry))
    return [];
  const { teacherIds } = entry.planned ?? entry.edits[0]!.step.content;
  return teacherIds.flatMap((teacherId) => {
    const absence = day.missing(entry, teacherId);
    return absence?.counts ? [minusFor(entry, teacherId, { kind: 'make-up', absence, decision: null })] : [];
  });
}
