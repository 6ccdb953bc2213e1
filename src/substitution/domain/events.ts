import { same, unique } from '../../events/domain/collections.js';
import { defineEvent, type EventKind, type Id } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { defineSetting } from '../../events/domain/setting.js';
import { text } from '../../events/domain/text.js';
import { dateText, spanText, type IsoDate } from '../../school/domain/dates.js';
import { codeOf, teacherCode } from '../../school/domain/names.js';
import type { Absence, AbsenceReason } from './absence.js';
import { datesOf, occurrenceKey, teachersOf, vacancyKey, type Decision } from './decision.js';
import type { ClassProfile, StandingCover, TeacherProfile } from './settings.js';
import {
  decisionsOn,
  enter,
  setList,
  strike,
  type Cause,
  type Release,
  type SubstitutionState,
} from './substitution.js';
import { absenceText, absenteeName, decisionName, decisionText, KIND_NAMES } from './wording.js';

const absenceTopics = ({ id, kind, whoId }: Absence): string[] => [
  `absence:${id}`,
  ...(whoId ? [`${kind}:${whoId}`] : []),
];

/** Notes are left out, because one may have been erased since. */
const holds = (state: SubstitutionState, absence: Absence): boolean =>
  same({ ...state.absences.get(absence.id), note: null }, { ...absence, note: null });

export const AbsenceMarked: EventKind<SubstitutionState, Absence> = defineEvent({
  type: 'AbsenceMarked',
  evolve: (state, absence) => void state.absences.set(absence.id, absence),
  opposite: (absence) => AbsenceWithdrawn.of(absence),
  stands: holds,
  topics: absenceTopics,
  describe(absence, state) {
    const [who, when] = [absenteeName(state, absence), absenceText(state, absence)];
    return text(`Marked ${who.en} absent: ${when.en}`, `${who.de} als abwesend eingetragen: ${when.de}`);
  },
});

export const AbsenceChanged: EventKind<SubstitutionState, { from: Absence; to: Absence }> = defineEvent({
  type: 'AbsenceChanged',
  evolve: (state, { to }) => void state.absences.set(to.id, to),
  opposite: ({ from, to }) => AbsenceChanged.of({ from: to, to: from }),
  stands: (state, { to }) => holds(state, to),
  topics: ({ to }) => absenceTopics(to),
  describe({ from, to }, state) {
    const [who, was, is] = [absenteeName(state, to), absenceText(state, from), absenceText(state, to)];
    const before = same(was, is) ? text('', '') : text(` (was ${was.en})`, ` (vorher ${was.de})`);
    return text(
      `Changed the absence of ${who.en}: ${is.en}${before.en}`,
      `Abwesenheit geändert, ${who.de}: ${is.de}${before.de}`,
    );
  },
});

export const AbsenceWithdrawn: EventKind<SubstitutionState, Absence> = defineEvent({
  type: 'AbsenceWithdrawn',
  evolve: (state, { id }) => void state.absences.delete(id),
  opposite: (absence) => AbsenceMarked.of(absence),
  stands: (state, { id }) => !state.absences.has(id),
  topics: absenceTopics,
  describe(absence, state) {
    const [who, when] = [absenteeName(state, absence), absenceText(state, absence)];
    return text(
      `Withdrew the absence of ${who.en}: ${when.en}`,
      `Abwesenheit zurückgenommen, ${who.de}: ${when.de}`,
    );
  },
});

function decisionTopics(decision: Decision): string[] {
  const { id, vacancy, steps } = decision;
  return unique([
    vacancy ? vacancyKey(vacancy) : `vacancy:${occurrenceKey(steps[0]!)}`,
    `decision:${id}`,
    ...datesOf(decision).map((date) => `date:${date}`),
    ...teachersOf(decision).map((teacherId) => `teacher:${teacherId}`),
    ...steps.flatMap((step) => [
      `lesson:${step.lessonId}`,
      ...step.content.groupIds.map((groupId) => `group:${groupId}`),
      ...[...step.content.roomIds, ...('inIds' in step ? step.inIds : [])].map((roomId) => `room:${roomId}`),
    ]),
  ]);
}

export const storedDecision = (state: SubstitutionState, date: IsoDate, id: Id): Decision | undefined =>
  decisionsOn(state, date).find((each) => each.id === id);

const stored = (state: SubstitutionState, { id, steps }: Decision): Decision | undefined =>
  storedDecision(state, steps[0]!.date, id);

export const DecisionMade: EventKind<SubstitutionState, Decision> = defineEvent({
  type: 'DecisionMade',
  evolve(state, decision) {
    enter(state.decisions, decision);
    const { date } = decision.steps[0]!;
    const lapses = state.lapses.get(date);
    if (lapses)
      setList(
        state.lapses,
        date,
        lapses.filter((lapse) => lapse.decision.id !== decision.id),
      );
  },
  opposite: (decision) => DecisionWithdrawn.of({ decision, cause: null }),
  stands: (state, decision) => same(stored(state, decision), decision),
  topics: decisionTopics,
  describe: (decision, state) => decisionText(state, decision),
});

/** With a cause if it stopped fitting, and with none if a planner took it back or it is no longer needed. */
export const DecisionWithdrawn: EventKind<SubstitutionState, { decision: Decision; cause: Cause | null }> =
  defineEvent({
    type: 'DecisionWithdrawn',
    evolve(state, { decision, cause }) {
      strike(state.decisions, decision);
      const { date } = decision.steps[0]!;
      if (cause) state.lapses.set(date, [...(state.lapses.get(date) ?? []), { decision, cause }]);
    },
    opposite: ({ decision }) => DecisionMade.of(decision),
    stands: (state, { decision }) => !stored(state, decision),
    topics: ({ decision }) => decisionTopics(decision),
    describe({ decision }, state) {
      const what = decisionName(state, decision);
      return text(`Withdrew ${what.en}`, `Zurückgenommen: ${what.de}`);
    },
  });

/** Its remarks or its counts have changed; its steps never do. */
export const DecisionAmended: EventKind<SubstitutionState, { from: Decision; to: Decision }> = defineEvent({
  type: 'DecisionAmended',
  evolve(state, { from, to }) {
    strike(state.decisions, from);
    enter(state.decisions, to);
  },
  opposite: ({ from, to }) => DecisionAmended.of({ from: to, to: from }),
  stands: (state, { to }) => same(stored(state, to), to),
  topics: ({ to }) => decisionTopics(to),
  describe({ from, to }, state) {
    const what = decisionName(state, to);
    if (same(from.counts, to.counts))
      return text(`Changed the remarks on ${what.en}`, `Bemerkungen geändert: ${what.de}`);
    const [was, is] = [from, to].map(({ counts }) => counts.map(({ amount }) => amount).join(', ') || '0');
    return text(
      `Changed what ${what.en} counts, from ${was} to ${is}`,
      `Zählung von ${was} auf ${is} geändert: ${what.de}`,
    );
  },
});

interface ReleaseChange {
  date: IsoDate;
  from: Release | null;
  to: Release | null;
}

export const DayReleased: EventKind<SubstitutionState, ReleaseChange> = defineEvent({
  type: 'DayReleased',
  evolve: (state, { date, to }) => void (to ? state.releases.set(date, to) : state.releases.delete(date)),
  opposite: ({ date, from, to }) => DayReleased.of({ date, from: to, to: from }),
  stands: (state, { date, to }) => same(state.releases.get(date) ?? null, to),
  topics: ({ date }) => [`release:${date}`, `date:${date}`],
  describe({ date, to }) {
    const { en, de } = dateText(date);
    return to?.status === 'draft'
      ? text(
          `Held back the cover plan of ${en} as a draft`,
          `Vertretungsplan für ${de} als Entwurf zurückgehalten`,
        )
      : text(`Published the cover plan of ${en}`, `Vertretungsplan für ${de} veröffentlicht`);
  },
});

export const CoverSettingsChanged = defineSetting<SubstitutionState, 'coverSettings'>(
  'CoverSettingsChanged',
  'coverSettings',
  () => text('Changed the settings for cover', 'Einstellungen für Vertretungen geändert'),
);

export const absenceReasons = defineRecords<SubstitutionState, AbsenceReason>({
  name: 'AbsenceReason',
  table: (state) => state.absenceReasons,
  label: ({ name }) => text(`the reason "${name.en}"`, `Grund „${name.de}“`),
});

export const teacherProfiles = defineRecords<SubstitutionState, TeacherProfile>({
  name: 'TeacherProfile',
  table: (state) => state.teacherProfiles,
  label: ({ id }, state) =>
    text(
      `the cover settings of ${teacherCode(state, id)}`,
      `Vertretungseinstellungen für ${teacherCode(state, id)}`,
    ),
});

export const classProfiles = defineRecords<SubstitutionState, ClassProfile>({
  name: 'ClassProfile',
  table: (state) => state.classProfiles,
  label: ({ id }, { groups }) =>
    text(`the cover settings of ${codeOf(groups, id)}`, `Vertretungseinstellungen für ${codeOf(groups, id)}`),
});

export const standingCovers = defineRecords<SubstitutionState, StandingCover>({
  name: 'StandingCover',
  table: (state) => state.standingCovers,
  label({ kind, absentId, substituteId, from, to }, state) {
    const [absent, span, what] = [teacherCode(state, absentId), spanText(from, to), KIND_NAMES[kind]];
    const who = substituteId && teacherCode(state, substituteId);
    return text(
      `long-term ${who ? `cover by ${who}` : `decision "${what.en}"`} for ${absent} (${span.en})`,
      `${who ? `Dauervertretung durch ${who}` : `Dauerregelung „${what.de}“`} für ${absent} (${span.de})`,
    );
  },
});

export const substitutionEvents: EventKind<SubstitutionState>[] = [
  AbsenceMarked,
  AbsenceChanged,
  AbsenceWithdrawn,
  DecisionMade,
  DecisionWithdrawn,
  DecisionAmended,
  DayReleased,
  CoverSettingsChanged,
  ...[absenceReasons, teacherProfiles, classProfiles, standingCovers].flatMap((records) => records.events),
];
