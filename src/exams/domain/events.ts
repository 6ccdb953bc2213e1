import type { EventKind } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { defineSetting } from '../../events/domain/setting.js';
import { text } from '../../events/domain/text.js';
import { spanText } from '../../school/domain/dates.js';
import { detailsOf, NAMELESS, teacherCode } from '../../school/domain/names.js';
import { examName } from './exams.js';
import type { Exam, ExamBan, ExamsState, ExtraTime, HeldExam, Invigilation, Season } from './exams.js';

export const exams = defineRecords<ExamsState, Exam>({
  name: 'Exam',
  table: (state) => state.exams,
  label: (exam, state) => text(`the exam ${examName(state, exam)}`, `Prüfung ${examName(state, exam)}`),
  about: ({ groupIds }) => groupIds.map((id) => `group:${id}`),
});

export const seasons = defineRecords<ExamsState, Season>({
  name: 'ExamSeason',
  table: (state) => state.examSeasons,
  label: ({ name }) => text(`the exam season ${name}`, `Prüfungsphase ${name}`),
});

export const invigilations = defineRecords<ExamsState, Invigilation>({
  name: 'Invigilation',
  table: (state) => state.invigilations,
  label({ teacherId, examId }, state) {
    const exam = state.exams.get(examId);
    const [who, what] = [teacherCode(state, teacherId), exam ? examName(state, exam) : NAMELESS];
    return text(`${who} as invigilator of ${what}`, `Aufsicht von ${who} bei ${what}`);
  },
  about: ({ examId, teacherId }) => [`exam:${examId}`, `teacher:${teacherId}`],
});

export const bans = defineRecords<ExamsState, ExamBan>({
  name: 'ExamBan',
  table: (state) => state.examBans,
  label({ name, from, to }) {
    const { en, de } = spanText(from, to);
    return text(`the exam-free dates ${name} (${en})`, `Prüfungsfreie Tage ${name} (${de})`);
  },
});

export const extraTimes = defineRecords<ExamsState, ExtraTime>({
  name: 'ExtraTime',
  table: (state) => state.extraTimes,
  label({ id }, state) {
    const { name } = detailsOf(state.pupils.get(id));
    return text(`extra time for ${name}`, `Zeitzuschlag für ${name}`);
  },
});

export const heldExams = defineRecords<ExamsState, HeldExam>({
  name: 'HeldExam',
  table: (state) => state.heldExams,
  label({ id }, state) {
    const exam = state.exams.get(id);
    const name = exam ? examName(state, exam) : NAMELESS;
    return text(`a note of how ${name} was written`, `Vermerk zum Ablauf von ${name}`);
  },
});

export const ExamRulesChanged = defineSetting<ExamsState, 'examRules'>('ExamRulesChanged', 'examRules', () =>
  text('Changed the rules for exams', 'Regeln für Prüfungen geändert'),
);

export const examEvents: EventKind<ExamsState>[] = [
  ...[exams, seasons, invigilations, bans, extraTimes, heldExams].flatMap((records) => records.events),
  ExamRulesChanged,
];
