import { bookings } from '../../bookings/domain/events.js';
import { revisionsBetween } from '../../bookings/domain/revision.js';
import type { CollegeState } from '../../college/domain/college.js';
import * as college from '../../college/domain/events.js';
import * as duties from '../../duties/domain/events.js';
import { naturally, same, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { RecordDefinition } from '../../events/domain/records.js';
import { missing } from '../../events/domain/refusal.js';
import { text, type Language } from '../../events/domain/text.js';
import * as exams from '../../exams/domain/events.js';
import type { ExamsState } from '../../exams/domain/exams.js';
import * as options from '../../options/domain/events.js';
import type { OptionsState } from '../../options/domain/options.js';
import * as publishing from '../../publishing/domain/events.js';
import type { PublishingState } from '../../publishing/domain/publishing.js';
import * as school from '../../school/domain/events.js';
import { monthOf, monthsFrom, monthText, type Month } from '../../school/domain/months.js';
import { teacherCode } from '../../school/domain/names.js';
import * as semester from '../../semester/domain/events.js';
import type { SemesterState } from '../../semester/domain/semester.js';
import * as staffing from '../../staffing/domain/events.js';
import type { StaffingState } from '../../staffing/domain/staffing.js';
import { employments, policies, postings, scheduledCounts } from '../../statistics/domain/events.js';
import { statementsOf } from '../../statistics/domain/statements.js';
import { nextToClose } from '../../statistics/domain/statistics.js';
import type { Absence } from '../../substitution/domain/absence.js';
import { occurrenceKey, substituteOf, type Decision } from '../../substitution/domain/decision.js';
import {
  absenceText,
  absenteeName,
  decisionText,
  KIND_NAMES,
  subjectOfDecision,
} from '../../substitution/domain/wording.js';
import * as timetable from '../../timetable/domain/events.js';
import { lessonName, spotName } from '../../timetable/domain/names.js';
import { placementOf, spotOf, type TimetableState } from '../../timetable/domain/timetable.js';
import { fieldChanges } from './fields.js';
import { SECTIONS, type Section } from './sections.js';

/** A row of a comparison. Null stands for "there was none". */
export interface Difference {
  section: Section;
  what: string;
  before: string | null;
  after: string | null;
}

type School = ExamsState & StaffingState & OptionsState & CollegeState & SemesterState & PublishingState;
type Row = Omit<Difference, 'section'>;

/** How many months' balances are compared, latest first. */
const MOST_MONTHS = 24;
const SETTINGS = [
  'name',
  'timeZone',
  'year',
  'rotation',
  'grid',
  'coverSettings',
  'dutySettings',
  'examRules',
  'staffingSettings',
] as const;
const PRESENT = text('present', 'vorhanden');

/** Where two tables differ: the key, and each side's value. */
function changed<K, V>(
  before: ReadonlyMap<K, V>,
  after: ReadonlyMap<K, V>,
): [K, V | undefined, V | undefined][] {
  if (before === after) return [];
  return unique([...before.keys(), ...after.keys()])
    .filter((key) => !same(before.get(key), after.get(key)))
    .map((key) => [key, before.get(key), after.get(key)]);
}

function placementRows(before: TimetableState, beforeId: Id, after: TimetableState, afterId: Id): Row[] {
  return unique([...before.lessons.keys(), ...after.lessons.keys()])
    .flatMap((id): Row[] => {
      const [was, is] = [spotOf(placementOf(before, beforeId, id)), spotOf(placementOf(after, afterId, id))];
      if (same(was, is)) return [];
      const what = lessonName(after.lessons.has(id) ? after : before, id);
      return [{ what, before: spotName(before, was) || null, after: spotName(after, is) || null }];
    })
    .sort((a, b) => naturally(a.what, b.what));
}

/** The lessons that lie differently in two timetables, or in one at two moments. */
export function compareTimetables(
  before: TimetableState,
  beforeId: Id,
  after: TimetableState,
  afterId: Id,
): Difference[] {
  for (const [id, field] of [
    [beforeId, 'beforeTimetableId'],
    [afterId, 'afterTimetableId'],
  ] as const) {
    if (before.timetables.has(id) || after.timetables.has(id)) continue;
    throw missing(
      text(
        'There was no such timetable at either moment.',
        'Diesen Stundenplan gab es zu keinem der Zeitpunkte.',
      ),
      field,
    );
  }
  return placementRows(before, beforeId, after, afterId).map((row) => ({ section: 'timetable', ...row }));
}

function recordRows<R extends object>(
  records: RecordDefinition<School, R>,
  before: School,
  after: School,
  language: Language,
): Row[] {
  return changed(records.table(before), records.table(after)).flatMap(([, was, is]): Row[] => {
    const label = (is ? records.label(is, after) : records.label(was!, before))[language];
    const what = label.replace(/^(the|an?) /, '').replace(/^./, (letter) => letter.toUpperCase());
    if (!was || !is)
      return [{ what, before: was ? PRESENT[language] : null, after: is ? PRESENT[language] : null }];
    return fieldChanges(after, was, is, language).map(({ field, ...values }) => ({
      what: `${what}: ${field}`,
      ...values,
    }));
  });
}

function absenceRows(before: School, after: School, language: Language): Row[] {
  const told = (state: School, absence?: Absence): string | null => {
    if (!absence) return null;
    const reason = state.absenceReasons.get(absence.reasonId ?? '')?.name[language];
    return absenceText(state, absence)[language] + (reason ? ` (${reason})` : '');
  };
  return changed(before.absences, after.absences).map(([, was, is]) => ({
    what: absenteeName(is ? after : before, (is ?? was)!)[language],
    before: told(before, was),
    after: told(after, is),
  }));
}

/** "Cover: KIM (1)". A move or a change of room needs its whole sentence. */
function briefly(state: School, decision: Decision, language: Language): string {
  const [kind, substituteId] = [KIND_NAMES[decision.kind][language], substituteOf(decision)];
  const plain = substituteId ? `${kind}: ${teacherCode(state, substituteId)}` : kind;
  const told = substituteId || decision.kind === 'cancel' ? plain : decisionText(state, decision)[language];
  const amounts = decision.counts.map(({ amount }) => amount).join(', ');
  return [
    told + (amounts && ` (${amounts})`),
    ...[decision.remarks.pupils, decision.remarks.staff].filter(Boolean),
  ].join(' · ');
}

function coverRows(before: School, after: School, language: Language): Row[] {
  const told = (state: School, decisions: Decision[]): string | null =>
    decisions.map((each) => briefly(state, each, language)).join('; ') || null;
  return changed(before.decisions, after.decisions)
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([date, was = [], is = []]) => {
      const keys = [...was, ...is]
        .filter(({ steps }) => steps[0]!.date === date)
        .map(({ steps }) => occurrenceKey(steps[0]!));
      return unique(keys).flatMap((key): Row[] => {
        const [old, now] = [was, is].map((all) =>
          all.filter(({ steps }) => occurrenceKey(steps[0]!) === key),
        ) as [Decision[], Decision[]];
        if (same(old, now)) return [];
        const what = (now[0] ? subjectOfDecision(after, now[0]) : subjectOfDecision(before, old[0]!))[
          language
        ];
        return [{ what, before: told(before, old), after: told(after, now) }];
      });
    });
}

function overtimeRows(before: School, after: School, language: Language): Row[] {
  const spans = [
    ...changed(before.absences, after.absences),
    ...changed(before.scheduledCounts, after.scheduledCounts),
  ];
  const months: Month[] = [
    ...changed(before.decisions, after.decisions).map(([date]) => monthOf(date)),
    ...changed(before.postings, after.postings).map(([, was, is]) => monthOf((is ?? was)!.date)),
    ...revisionsBetween(before, after).flatMap(({ from, to }) =>
      [from, to].flatMap((each) => (each ? monthOf(each.date) : [])),
    ),
    ...spans.flatMap(([, ...sides]) =>
      sides.flatMap((span) => (span ? monthsFrom(monthOf(span.from), monthOf(span.to)) : [])),
    ),
    ...[before, after].flatMap((state) => nextToClose(state) ?? []),
  ];
  return unique(months)
    .sort()
    .slice(-MOST_MONTHS)
    .flatMap((month) => {
      const balances = (state: School): Map<Id, string> =>
        new Map(statementsOf(state, month).map((each) => [each.teacherId, each.balance]));
      return changed(balances(before), balances(after))
        .map(([id, was = '0', is = '0']) => ({
          what: `${monthText(month)[language]}: ${teacherCode(after, id)}`,
          before: was,
          after: is,
        }))
        .filter((row) => row.before !== row.after)
        .sort((a, b) => naturally(a.what, b.what));
    });
}

/** What differs between two states of a school. What was changed and changed back does not show. */
export function compareSchools(before: School, after: School, language: Language): Difference[] {
  const of = <R extends object>(records: RecordDefinition<School, R>): Row[] =>
    recordRows(records, before, after, language);
  const settings = (state: School): object => Object.fromEntries(SETTINGS.map((name) => [name, state[name]]));
  const rows: Record<Section, Row[]> = {
    timetable: [
      ...of(timetable.timetables),
      ...[...after.timetables.values()]
        .filter(({ id }) => before.timetables.has(id))
        .flatMap(({ id, name }) =>
          placementRows(before, id, after, id).map((row) => ({ ...row, what: `${name}: ${row.what}` })),
        ),
    ],
    absence: absenceRows(before, after, language),
    cover: coverRows(before, after, language),
    exams: [...of(exams.exams), ...of(exams.invigilations), ...of(exams.seasons), ...of(exams.bans)],
    duties: [
      ...of(duties.rosters),
      ...of(duties.duties),
      ...of(duties.dutyPlaces),
      ...of(duties.dutyProfiles),
    ],
    bookings: [
      ...of({
        ...bookings,
        table: (state) => new Map([...bookings.table(state)].filter(([, { kind }]) => kind !== 'exam')),
      }),
      ...of(college.presences),
      ...of(college.lecturerTerms),
    ],
    overtime: [
      ...of(policies),
      ...of(employments),
      ...of(scheduledCounts),
      ...of(postings),
      ...overtimeRows(before, after, language),
    ],
    teaching: [
      ...of(timetable.courses),
      ...of(timetable.lessons),
      ...of(timetable.couplings),
      ...of(timetable.rules),
      ...of(semester.semesters),
      ...of(semester.modules),
    ],
    staffing: [...of(staffing.curriculumRows), ...of(staffing.adjustments), ...of(staffing.terms)],
    options: [...of(school.pupils), ...of(options.optionBlocks), ...of(options.optionCourses)],
    publishing: [
      ...of(publishing.notices),
      ...of(publishing.displayProfiles),
      ...of(publishing.printProfiles),
    ],
    school: [
      ...fieldChanges(after, settings(before), settings(after), language).map(({ field, ...values }) => ({
        what: field,
        ...values,
      })),
      ...[
        of(school.holidays),
        of(school.teachers),
        of(school.groups),
        of(school.subjects),
        of(school.buildings),
        of(school.rooms),
        of(college.departments),
      ].flat(),
    ],
  };
  return (Object.keys(SECTIONS) as Section[]).flatMap((section) =>
    rows[section].map((row) => ({ section, ...row })),
  );
}
