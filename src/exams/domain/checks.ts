import type { Review } from '../../events/domain/command.js';
import { conflict } from '../../events/domain/refusal.js';
import { counted, text } from '../../events/domain/text.js';
import { addDays, type IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { keepReferences, stillNeeded, type Holder } from '../../timetable/domain/reviews/references.js';
import { examDatesIn } from './consequences.js';
import { examName, type ExamsState } from './exams.js';
import { faultsAround, type Fault } from './faults.js';
import { invigilationsByExam } from './posts.js';

function* holdersIn(state: ExamsState, named: ExamsState): Generator<Holder> {
  for (const exam of state.exams.values()) {
    const invigilators = invigilationsByExam(state).get(exam.id) ?? [];
    yield {
      topic: `exam:${exam.id}`,
      name: () => examName(named, exam),
      references: [
        ['subjects', [exam.subjectId]],
        ['groups', exam.groupIds],
        ['teachers', [...exam.teacherIds, ...invigilators.map(({ teacherId }) => teacherId)]],
        ['rooms', [...exam.allowedRoomIds, ...exam.rooms.map(({ roomId }) => roomId)]],
      ],
    };
  }
  for (const { id, name, rooms, freeGroupIds, exemptIds } of state.examSeasons.values()) {
    yield {
      topic: `examseason:${id}`,
      name: () => name,
      references: [
        ['rooms', rooms.map(({ roomId }) => roomId)],
        ['groups', freeGroupIds],
        ['teachers', exemptIds],
      ],
    };
  }
  for (const { id, name, groupIds } of state.examBans.values())
    yield { topic: `examban:${id}`, name: () => name, references: [['groups', groupIds]] };
}

export const keepExamReferences = keepReferences(
  ['exams', 'examSeasons', 'examBans', 'invigilations'],
  holdersIn,
);

export const keepSeasons: Review<ExamsState> = ({ before, after }) => {
  if (before.exams === after.exams && before.examSeasons === after.examSeasons) return [];
  const orphan = [...after.exams.values()].find(
    ({ seasonId }) => seasonId && !after.examSeasons.has(seasonId),
  );
  if (orphan) throw stillNeeded(examName(after, orphan), `exam:${orphan.id}`);
  return [];
};

/** The first date on which an exam may still be set. */
export const earliestDate = (state: ExamsState, today: IsoDate): IsoDate =>
  addDays(today, state.examRules.noticeDays);

export const requireNotice: Review<ExamsState> = ({ before, after, forced, command, context }) => {
  if (forced || command === 'Revert' || before.exams === after.exams) return [];
  const now = localTime(context.now, after.timeZone);
  const earliest = earliestDate(after, now.date);
  for (const exam of after.exams.values()) {
    const date = exam.start?.date;
    if (!date || date >= earliest || date === before.exams.get(exam.id)?.start?.date) continue;
    const [name, days] = [examName(after, exam), after.examRules.noticeDays];
    const problem =
      date < now.date
        ? text(`${name}: that date has passed.`, `${name}: Der Tag ist schon vorbei.`)
        : text(
            `${name}: an exam needs ${counted(days, 'day')} of notice.`,
            `${name}: Eine Prüfung braucht ${counted(days, 'Tag', 'Tage')} Vorlauf.`,
          );
    throw conflict('short-notice', problem, { forceable: true });
  }
  return [];
};

const encloses = (old: Fault, fault: Fault): boolean =>
  old.kind === fault.kind && fault.exams.every((exam) => old.exams.some(({ id }) => id === exam.id));

/** A command that gives exams a fault they did not have is refused unless forced. */
export const refuseFaults: Review<ExamsState> = (change) => {
  const { before, after, forced } = change;
  const touched = forced ? [] : examDatesIn(change);
  if (touched.length === 0) return [];
  // A resit may be weeks away from the exam that has moved.
  const resits = [...after.exams.values()].filter(
    ({ resitOf }) => resitOf && before.exams.get(resitOf) !== after.exams.get(resitOf),
  );
  const dates = [...touched, ...resits.flatMap(({ start }) => start?.date ?? [])];
  const faults = faultsAround(after, dates);
  const known = faults.length > 0 ? faultsAround(before, dates) : [];
  const [fault, ...more] = faults.filter((each) => !known.some((old) => encloses(old, each)));
  if (!fault) return [];
  const { en, de } = fault.say();
  const rest =
    more.length > 0 ? text(` And ${more.length} more.`, ` Und ${more.length} weitere.`) : text('', '');
  throw conflict(`exam-${fault.kind}`, text(en + rest.en, de + rest.de), {
    forceable: true,
    about: fault.exams.filter((exam) => before.exams.get(exam.id) === exam).map(({ id }) => `exam:${id}`),
  });
};
