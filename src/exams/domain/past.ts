import { groupBy, same } from '../../events/domain/collections.js';
import type { Change, Review } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { conflict } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { isOver } from '../../substitution/domain/clock.js';
import { turnoutOf } from './candidates.js';
import { GROUNDS } from './consequences.js';
import { heldExams } from './events.js';
import { examDates, examName, type Exam, type ExamsState, type HeldExam } from './exams.js';
import { invigilationsByExam } from './posts.js';
import { sittingsOn } from './sittings.js';

/** Whether an exam is gone, or was given another time, other pupils, or more or fewer rooms. Pupils who leave the school do not count. */
function isRecast({ before, after }: Change<ExamsState>, old: Exam): boolean {
  const exam = after.exams.get(old.id);
  const gist = ({ start, length, minutes, groupIds, pupilIds, rooms }: Exam): unknown[] => [
    ...[start, length, minutes, groupIds, rooms.length],
    pupilIds?.filter((id) => before.pupils.has(id) && after.pupils.has(id)) ?? null,
  ];
  return exam !== old && (!exam || !same(gist(old), gist(exam)));
}

const heldOn = (state: ExamsState, date: IsoDate): Map<Id, HeldExam> =>
  new Map(
    [...groupBy(sittingsOn(state, date), ({ exam }) => [exam])].map(([exam, sittings]) => [
      exam.id,
      {
        id: exam.id,
        ...turnoutOf(state, exam),
        overruns: sittings.map(({ periods }) => periods.length - exam.length),
      },
    ]),
  );

/** Whatever becomes of pupils, extra time, rooms and bells, an exam that is over keeps the groups and periods that it had. */
export const keepHeldExams: Review<ExamsState> = (change) => {
  const { before, after, context } = change;
  const outdated = [...(before.exams === after.exams ? [] : after.heldExams.values())]
    .filter((held) => held === before.heldExams.get(held.id) && isRecast(change, before.exams.get(held.id)!))
    .map((held) => heldExams.Removed.of(held));
  if (GROUNDS.every((part) => before[part] === after[part])) return outdated;

  const now = localTime(context.now, after.timeZone);
  const noted = examDates(before, '', now.date).flatMap((date): Event[] => {
    const following = heldOn(after, date);
    return [...heldOn(before, date).values()].flatMap((held) => {
      const exam = before.exams.get(held.id)!;
      const last = { date, period: exam.start!.period + exam.length - 1 };
      const stays = isOver(before, last, now) && !isRecast(change, exam);
      return stays && !same(held, following.get(held.id)) ? heldExams.save(after, held) : [];
    });
  });
  return [...outdated, ...noted];
};

/** Nobody changes by mistake what has been invigilated. */
export const askBeforeRewriting: Review<ExamsState> = (change) => {
  const { before, after, forced, command, context } = change;
  if (forced || command === 'Revert' || before.exams === after.exams) return [];
  const now = localTime(context.now, after.timeZone);
  const rewritten = [...before.exams.values()].find(
    (exam) =>
      invigilationsByExam(before).has(exam.id) && isRecast(change, exam) && isOver(before, exam.start!, now),
  );
  if (!rewritten) return [];
  const name = examName(before, rewritten);
  throw conflict(
    'exam-over',
    text(
      `${name} has taken place. This can change what its invigilators are credited with.`,
      `${name} hat schon stattgefunden. Das kann ändern, was den Aufsichten angerechnet wird.`,
    ),
    { forceable: true },
  );
};
