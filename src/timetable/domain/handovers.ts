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

/** `was` is the successor's first day until now. For a new handover, that is the day of its entry. */
export const HandoverDated: EventKind<TimetableState, { handover: Handover; was: IsoDate }> = defineEvent({
  type: 'HandoverDated',
  evolve(state, { handover }) {
    if (handover.from > handover.since) state.handovers.set(handover.id, handover);
    else state.handovers.delete(handover.id);
  },
  // Days that are over keep the teacher whom they had.
  opposite({ handover, was }, state, now) {
    const today = localTime(now, state.timeZone).date;
    if (handover.from < today && handover.from < was) return null;
    const from = handover.from < today ? handover.from : was < today ? today : was;
    return HandoverDated.of({ handover: { ...handover, from }, was: handover.from });
  },
  stands: (state, { handover: { id, since, from } }) => (state.handovers.get(id)?.from ?? since) === from,
  topics: ({ handover: { id, leaverId, successorId, courseIds } }) => [
    `handover:${id}`,
    `teacher:${leaverId}`,
    `teacher:${successorId}`,
    ...courseIds.map((courseId) => `course:${courseId}`),
  ],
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
    return [
      ...(from > today ? [HandoverDated.of({ handover, was: today })] : []),
      ...editCourses.decide(state, { change }, context),
    ];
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
