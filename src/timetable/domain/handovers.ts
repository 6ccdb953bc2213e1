import type { Command } from '../../events/domain/command.js';
import { defineEvent, type EventKind, type Id } from '../../events/domain/event.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { asIs, counted, text } from '../../events/domain/text.js';
import { dateText, type IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { teacherCode } from '../../school/domain/names.js';
import { changedMeanwhile, requireAll } from '../../school/domain/record-edits.js';
import { editCourses } from './course-edits.js';
import { courseName } from './names.js';
import type { Handover, TimetableState } from './timetable.js';

const topicsOf = ({ id, leaverId, successorId, courseIds }: Handover): string[] => [
  `handover:${id}`,
  `teacher:${leaverId}`,
  `teacher:${successorId}`,
  ...courseIds.map((courseId) => `course:${courseId}`),
];

/** Only on the day of its entry. Later, days have been taught under it, and it is dated to the day of the undo. */
export const HandoverCalledOff: EventKind<TimetableState, Handover> = defineEvent({
  type: 'HandoverCalledOff',
  evolve: (state, { id }) => void state.handovers.delete(id),
  opposite: (handover, state, now) =>
    handover.since === localTime(now, state.timeZone).date ? HandoverDated.of({ handover, was: null }) : null,
  stands: (state, { id }) => !state.handovers.has(id),
  topics: topicsOf,
  describe({ leaverId, successorId }, state) {
    const [leaver, successor] = [teacherCode(state, leaverId), teacherCode(state, successorId)];
    return text(
      `Called off the handover from ${leaver} to ${successor}`,
      `Übergabe von ${leaver} an ${successor} abgesagt`,
    );
  },
});

/** `was` is the successor's first day until now, and null for a new handover. */
export const HandoverDated: EventKind<TimetableState, { handover: Handover; was: IsoDate | null }> =
  defineEvent({
    type: 'HandoverDated',
    evolve: (state, { handover }) => void state.handovers.set(handover.id, handover),
    // Days that are over keep the teacher whom they had.
    opposite({ handover, was }, state, now) {
      const today = localTime(now, state.timeZone).date;
      if (was === null && handover.since === today) return HandoverCalledOff.of(handover);
      const former = was ?? handover.since;
      if (handover.from < today && handover.from < former) return null;
      const from = handover.from < today ? handover.from : former < today ? today : former;
      return HandoverDated.of({ handover: { ...handover, from }, was: handover.from });
    },
    stands: (state, { handover: { id, from } }) => state.handovers.get(id)?.from === from,
    topics: ({ handover }) => topicsOf(handover),
    describe({ handover: { leaverId, successorId, courseIds, from } }, state) {
      const [leaver, successor] = [teacherCode(state, leaverId), teacherCode(state, successorId)];
      return text(
        `Dated the handover of ${counted(courseIds.length, 'course')} from ${leaver} to ${successor}: ${dateText(from).en}`,
        `Übergabe von ${counted(courseIds.length, 'Unterricht', 'Unterrichten')} von ${leaver} an ${successor} datiert: ${dateText(from).de}`,
      );
    },
  });

export type HandoverRequest = Omit<Handover, 'id' | 'since'>;

/** Gives some of a teacher's courses to a colleague from a date, today or later. */
export const handOver: Command<TimetableState, HandoverRequest> = {
  name: 'HandOver',
  decide(state, { leaverId, successorId, courseIds, from }, context) {
    const today = localTime(context.now, state.timeZone).date;
    found(state.teachers, leaverId, 'leaverId');
    found(state.teachers, successorId, 'successorId');
    requireAll(state.courses, courseIds, 'courseIds');
    if (courseIds.length === 0)
      throw invalid('courseIds', text('Choose a course.', 'Bitte einen Unterricht wählen.'));
    requireToCome(from, today);
    const change = courseIds.map((id) => {
      const [{ teacherIds }, name] = [state.courses.get(id)!, courseName(state, id)];
      if (!teacherIds.includes(leaverId)) throw changedMeanwhile(asIs(name), `course:${id}`);
      if (teacherIds.includes(successorId)) {
        const who = teacherCode(state, successorId);
        throw invalid(
          'successorId',
          text(`${who} teaches ${name} already.`, `${who} unterrichtet ${name} schon.`),
        );
      }
      const to = teacherIds.map((each) => (each === leaverId ? successorId : each));
      return { id, from: { teacherIds }, to: { teacherIds: to } };
    });
    const handover = { id: context.newId(), leaverId, successorId, courseIds, since: today, from };
    return [HandoverDated.of({ handover, was: null }), ...editCourses.decide(state, { change }, context)];
  },
};

/** Puts off a handover that is still to come, or brings it forward. `from` is the day that the sender saw. */
export const redateHandover: Command<TimetableState, { handoverId: Id; from: IsoDate; to: IsoDate }> = {
  name: 'RedateHandover',
  decide(state, { handoverId, from, to }, { now }) {
    const handover = found(state.handovers, handoverId, 'handoverId');
    const today = localTime(now, state.timeZone).date;
    if (handover.from === to) return [];
    if (handover.from !== from)
      throw changedMeanwhile(
        text('the day of the handover', 'der Tag der Übergabe'),
        `handover:${handoverId}`,
      );
    if (from < today)
      throw conflict(
        'over',
        text('This handover has taken place.', 'Diese Übergabe hat schon stattgefunden.'),
      );
    requireToCome(to, today, 'to');
    return [HandoverDated.of({ handover: { ...handover, from: to }, was: from })];
  },
};

function requireToCome(date: IsoDate, today: IsoDate, field = 'from'): void {
  if (date >= today) return;
  throw invalid(
    field,
    text(
      'Days that are over stay as they were taught. Choose today or a later day.',
      'Vergangene Tage bleiben, wie sie unterrichtet wurden. Bitte heute oder einen späteren Tag wählen.',
    ),
  );
}
