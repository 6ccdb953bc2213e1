import { naturally, unique } from '../events/domain/collections.js';
import type { Language } from '../events/domain/text.js';
import type { IsoDate } from '../school/domain/dates.js';
import { detailsOf, teacherCode } from '../school/domain/names.js';
import { sentencesOf } from '../timetable/domain/reviews/hard-rules.js';
import type { AbsenceDto } from './absences.dto.js';
import { ABSENCE_KINDS } from './domain/absence.js';
import { pointsOf, staffOf } from './domain/criteria.js';
import { reasonText } from './domain/criterion-names.js';
import { contentOf, dayOf, isHeld } from './domain/day.js';
import { refOf } from './domain/decision.js';
import { optionText } from './domain/option-wording.js';
import type { Option } from './domain/option.js';
import type { Criterion } from './domain/settings.js';
import { lossesOf } from './domain/spare-time.js';
import { absencesOn, type SubstitutionState } from './domain/substitution.js';
import { effectsOf, treeOf } from './domain/tree.js';
import {
  absenceText,
  absenteeName,
  contentName,
  decisionText,
  teacherCodes,
  whenText,
} from './domain/wording.js';
import type { CoverOptionDto, DayLessonDto, DecisionDto, FreedTeacherDto } from './substitution.dto.js';

export const absencesView = (state: SubstitutionState, date: IsoDate, language: Language): AbsenceDto[] =>
  absencesOn(state, date)
    .map((absence) => ({
      ...absence,
      who: absenteeName(state, absence)[language],
      when: absenceText(state, absence)[language],
      reason: state.absenceReasons.get(absence.reasonId ?? '')?.name[language] ?? null,
      note: absence.note?.details ?? null,
    }))
    .sort((a, b) => ABSENCE_KINDS.indexOf(a.kind) - ABSENCE_KINDS.indexOf(b.kind) || naturally(a.who, b.who));

export function freedView(state: SubstitutionState, date: IsoDate): FreedTeacherDto[] {
  const day = dayOf(state, date);
  return [...state.teachers.keys()]
    .flatMap((teacherId) => {
      const periods = unique(lossesOf(day, teacherId).map(({ period }) => period)).filter((period) =>
        day.isFree(teacherId, period),
      );
      return periods.length > 0 ? [{ teacherId, code: teacherCode(state, teacherId), periods }] : [];
    })
    .sort((a, b) => naturally(a.code, b.code));
}

export const decisionsView = (state: SubstitutionState, date: IsoDate, language: Language): DecisionDto[] =>
  treeOf(state, date).map(({ decision, depth, open }) => ({
    id: decision.id,
    date: decision.steps[0]!.date,
    kind: decision.kind,
    parentId: decision.parentId,
    depth,
    text: decisionText(state, decision)[language],
    effects: effectsOf(state, decision).map((effect) => effect[language]),
    open: open.map(
      ({ entry }) => `${contentName(state, entry.content)} (${whenText(state, entry)[language]})`,
    ),
    counts: decision.counts.map(({ teacherId, amount, kind }) => ({
      teacherId,
      teacher: teacherCode(state, teacherId),
      amount,
      kind,
    })),
    pupilRemark: decision.remarks.pupils,
    staffRemark: decision.remarks.staff,
  }));

export const lessonsView = (state: SubstitutionState, date: IsoDate): DayLessonDto[] =>
  dayOf(state, date)
    .entries.filter(isHeld)
    .map((entry) => {
      const { teacherIds } = contentOf(entry);
      return {
        ...refOf(entry),
        name: `${contentName(state, entry.content)} ${teacherCodes(state, teacherIds)}`.trim(),
        teacherIds,
      };
    })
    .sort((a, b) => a.period - b.period || naturally(a.name, b.name));

export function optionView(state: SubstitutionState, option: Option, language: Language): CoverOptionDto {
  const { measure, teacherId, score, automatic, traits, moving } = option;
  const teacher = teacherId ? detailsOf(state.teachers.get(teacherId)) : null;
  const reasons = (Object.entries(traits) as [Criterion, number][]).flatMap(([criterion, times]) => {
    const points = pointsOf(state.coverSettings, criterion, times);
    const breaches = moving?.breaches.filter((each) => each.criterion === criterion) ?? [];
    const matters = points !== 0 || breaches.length > 0 || state.coverSettings.binding.includes(criterion);
    const said = breaches.length > 0 ? sentencesOf(breaches) : reasonText(criterion, times);
    return matters ? [{ criterion, points, text: said[language] }] : [];
  });
  return {
    measure,
    text: optionText(state, option)[language],
    teacher: teacher?.code ?? null,
    teacherName: teacher?.name ?? null,
    score,
    automatic,
    reasons,
    day: teacherId ? staffOf(state, measure.date).of(teacherId).strip : [],
  };
}
