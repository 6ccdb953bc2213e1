import { groupBy, same, unique } from '../../../events/domain/collections.js';
import type { Change, Review } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { conflict } from '../../../events/domain/refusal.js';
import { inEachLanguage, text, type Text } from '../../../events/domain/text.js';
import { localTime } from '../../../school/domain/local-time.js';
import { LessonMoved, type Move } from '../events.js';
import { Layout } from '../layout.js';
import { lessonName } from '../names.js';
import { teachingDaysOf } from '../occurrences.js';
import type { Plan, PlannedLesson } from '../plan.js';
import { faultsAround, worsened, type Fault } from '../rules/check.js';
import { withTeachersOn } from '../teachers-on-date.js';
import { placementKey, placementOf, placementsOf, type TimetableState } from '../timetable.js';

const MOST_SENTENCES = 3;

/** Unless forced, no command moves a pinned lesson or adds a hard fault. Faults that were there may stay. */
export const keepHardRules: Review<TimetableState> = ({ before, after, events, forced, context }) => {
  if (forced) return [];
  for (const [timetableId, moves] of groupBy(LessonMoved.among(events), (move) => [move.timetableId])) {
    for (const move of moves) requireUnpinned(after, move);

    const movedIds = new Set(moves.map((move) => move.lessonId));
    const added = hardFaultsAdded({ before, after, context }, timetableId, ({ lessons }) =>
      [...movedIds].flatMap((id) => lessons.get(id) ?? []),
    );
    if (added.length === 0) continue;

    // Only a lesson that is in the way by itself points to another edit; a week with too many gaps does not.
    const others = added.flatMap((fault) => (fault.lessons.length === 2 ? fault.lessons : []));
    throw conflict('breaks-rules', sentencesOf(added), {
      forceable: true,
      about: others.filter(({ id }) => !movedIds.has(id)).map(({ id }) => placementKey(timetableId, id)),
    });
  }
  return [];
};

/** The hard faults that a change adds around some lessons of a timetable, with any of the teachers that it will have. */
export function hardFaultsAdded(
  { before, after, context }: Pick<Change<TimetableState>, 'before' | 'after' | 'context'>,
  timetableId: Id,
  lessonsIn: (plan: Plan) => PlannedLesson[],
): Fault[] {
  return teachingDaysOf(after, timetableId, localTime(context.now, after.timeZone).date).flatMap((date) => {
    const [was, is] = [before, after].map((state) => {
      const layout = new Layout(withTeachersOn(state, date), placementsOf(state, timetableId));
      return faultsAround(layout, lessonsIn(layout.plan)).filter(({ hard }) => hard);
    });
    return worsened(was!, is!);
  });
}

/** The first few that differ. */
export function sentencesOf(faults: Pick<Fault, 'say'>[]): Text {
  const sentences = faults.slice(0, 50).map((fault) => fault.say());
  return inEachLanguage((language) =>
    unique(sentences.map((each) => each[language]))
      .slice(0, MOST_SENTENCES)
      .join(' '),
  );
}

function requireUnpinned(state: TimetableState, { timetableId, lessonId, from, to }: Move): void {
  const { timePinned, roomsPinned } = placementOf(state, timetableId, lessonId);
  if ((!timePinned || same(from.slot, to.slot)) && (!roomsPinned || same(from.roomIds, to.roomIds))) return;
  const name = lessonName(state, lessonId);
  throw conflict('pinned', text(`${name} is pinned.`, `${name} ist fixiert.`), {
    forceable: true,
    about: [placementKey(timetableId, lessonId)],
  });
}
