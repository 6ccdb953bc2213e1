import { defineEvent, type EventKind, type Id } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { defineSetting } from '../../events/domain/setting.js';
import { text, type Text } from '../../events/domain/text.js';
import { codeOf, NAMELESS, teacherCode } from '../../school/domain/names.js';
import { courseName } from '../../timetable/domain/names.js';
import type * as staffing from './staffing.js';
import type { StaffingState } from './staffing.js';

const about = ({ teacherId }: { teacherId: Id }): string[] => [`teacher:${teacherId}`];

const ofTeacher =
  (en: string, de: string) =>
  ({ teacherId }: { teacherId: Id }, state: StaffingState): Text =>
    text(`${en} ${teacherCode(state, teacherId)}`, `${de} ${teacherCode(state, teacherId)}`);

export const ADJUSTMENT_NAMES = {
  reduction: text('reduction', 'Ermäßigung'),
  addition: text('addition', 'Zuschlag'),
  carried: text('carried', 'Übertrag'),
};

export const curriculumRows = defineRecords<StaffingState, staffing.CurriculumRow>({
  name: 'CurriculumRow',
  table: (state) => state.curriculum,
  label({ level, track, subjectId }, state) {
    const [subject, year] = [codeOf(state.subjects, subjectId), `${level} ${track}`.trim()];
    return text(`${subject} in the curriculum of year ${year}`, `${subject} in der Stundentafel ${year}`);
  },
});

export const classTerms = defineRecords<StaffingState, staffing.ClassTerms>({
  name: 'ClassTerms',
  table: (state) => state.classTerms,
  label: ({ classId }, { groups }) =>
    text(
      `the year and weight of ${codeOf(groups, classId)}`,
      `Jahrgang und Faktor von ${codeOf(groups, classId)}`,
    ),
});

export const subjectTerms = defineRecords<StaffingState, staffing.SubjectTerms>({
  name: 'SubjectTerms',
  table: (state) => state.subjectTerms,
  label: ({ subjectId }, { subjects }) =>
    text(
      `the weight and rotation of ${codeOf(subjects, subjectId)}`,
      `Faktor und Wechsel von ${codeOf(subjects, subjectId)}`,
    ),
});

export const posts = defineRecords<StaffingState, staffing.Post>({
  name: 'FullPost',
  table: (state) => state.posts,
  about,
  label: ofTeacher('the full post of', 'Volle Stelle von'),
});

export const adjustments = defineRecords<StaffingState, staffing.Adjustment>({
  name: 'LoadAdjustment',
  table: (state) => state.loadAdjustments,
  about,
  label({ teacherId, kind, amount }, state) {
    const [who, what] = [teacherCode(state, teacherId), ADJUSTMENT_NAMES[kind]];
    return text(`${amount} in the account of ${who} (${what.en})`, `${what.de} von ${amount} für ${who}`);
  },
});

export const quotas = defineRecords<StaffingState, staffing.Quota>({
  name: 'ReductionQuota',
  table: (state) => state.reductionQuotas,
  label: ({ why }) => text(`the quota for ${why}`, `Kontingent für ${why}`),
});

export const levelRanges = defineRecords<StaffingState, staffing.LevelRange>({
  name: 'LevelRange',
  table: (state) => state.levelRanges,
  about,
  label: ofTeacher('the years taught by', 'Jahrgänge von'),
});

export const wishes = defineRecords<StaffingState, staffing.TeachingWish>({
  name: 'TeachingWish',
  table: (state) => state.teachingWishes,
  about,
  label: ofTeacher('a wish of', 'Einsatzwunsch von'),
});

export const assignments = defineRecords<StaffingState, staffing.Assignment>({
  name: 'Assignment',
  table: (state) => state.assignments,
  label({ id, locked }, state) {
    const name = courseName(state, id);
    return locked
      ? text(`the locked staffing of ${name}`, `Gesperrte Besetzung von ${name}`)
      : text(`the staffing of ${name}`, `Besetzung von ${name}`);
  },
});

export const terms = defineRecords<StaffingState, staffing.Term>({
  name: 'StaffingTerm',
  table: (state) => state.staffingTerms,
  label: ({ name }) => text(`the term ${name}`, `Abschnitt ${name}`),
});

export const StaffingSettingsChanged = defineSetting<StaffingState, 'staffingSettings'>(
  'StaffingSettingsChanged',
  'staffingSettings',
  () => text('Changed how teaching loads are counted', 'Zählung der Deputate geändert'),
);

interface Consolidation {
  termId: Id;
  accounts: staffing.Account[];
}

const termName = (state: StaffingState, id: Id): string => state.staffingTerms.get(id)?.name ?? NAMELESS;
const topics = ({ termId }: Consolidation): string[] => [`consolidation:${termId}`];

/** It holds the accounts themselves, so that no later change of courses, contracts or code can alter them. */
export const TermConsolidated: EventKind<StaffingState, Consolidation> = defineEvent({
  type: 'TermConsolidated',
  evolve: (state, { termId, accounts }) => void state.consolidatedAccounts.set(termId, accounts),
  opposite: (data) => TermReopened.of(data),
  stands: (state, { termId }) => [...state.consolidatedAccounts.keys()].at(-1) === termId,
  topics,
  describe: ({ termId }, state) =>
    text(`Consolidated ${termName(state, termId)}`, `${termName(state, termId)} abgeschlossen`),
});

const TermReopened: EventKind<StaffingState, Consolidation> = defineEvent({
  type: 'TermReopened',
  evolve: (state, { termId }) => void state.consolidatedAccounts.delete(termId),
  opposite: (data) => TermConsolidated.of(data),
  stands: (state, { termId }) => state.staffingTerms.has(termId) && !state.consolidatedAccounts.has(termId),
  topics,
  describe: ({ termId }, state) =>
    text(`Reopened ${termName(state, termId)}`, `${termName(state, termId)} wieder geöffnet`),
});

export const staffingEvents: EventKind<StaffingState>[] = [
  ...[curriculumRows, classTerms, subjectTerms, posts, adjustments].flatMap(({ events }) => events),
  ...[quotas, levelRanges, wishes, assignments, terms].flatMap(({ events }) => events),
  StaffingSettingsChanged,
  TermConsolidated,
  TermReopened,
];
