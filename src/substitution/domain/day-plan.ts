import { bookingName, bookingsOn, isTaughtOn, taughtDayFrom } from '../../bookings/domain/bookings.js';
import { groupBy, naturally } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Language, type Text } from '../../events/domain/text.js';
import { holidayOn, weekLabelOf } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { bellOf, periodName } from '../../school/domain/grid.js';
import { codeOf, codesOf, teacherCode } from '../../school/domain/names.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { actualDayOf, type ActualDay, type ActualOccurrence, type Status } from './actual-day.js';
import { dayOf, type Day } from './day.js';
import {
  refOf,
  substituteOf,
  vacancyKey,
  type OccurrenceKind,
  type Ref,
  type Teaching,
  type When,
} from './decision.js';
import { obstacleText } from './obstacles.js';
import type { Lapse, SubstitutionState } from './substitution.js';
import { decisionName, headingOf, statusText, teacherCodes, userName, whenText } from './wording.js';

/** An open vacancy, or an occurrence that has changed. `subject` and `rooms` are the old values. */
export interface DayRow extends Ref {
  periodName: string;
  /** The bells. */
  start: string;
  end: string;
  groups: string;
  subject: string;
  rooms: string;
  absent: string;
  /** Null unless someone has stepped in. */
  substitute: string | null;
  status: Status;
  /** The teacher or room that is lacking, while the row is open. */
  absentId: Id | null;
  need: 'teacher' | 'room' | null;
  newSubject: string | null;
  newRooms: string | null;
  /** What else there is to say: that it is cancelled, where it has moved, which class misses it. */
  outcome: string;
  /** Why the vacancy is open again. */
  reopened: string | null;
  /** The latest decision about it. */
  coverId: Id | null;
  pupilRemark: string;
  staffRemark: string;
  isNew: boolean;
  doubleBooked: boolean;
  /** It was carried out, though its absence or lesson has been changed since. */
  orphaned: boolean;
}

export interface DayPlan {
  date: IsoDate;
  /** "A" or "B", if the school's weeks differ. */
  week: string | null;
  holiday: string | null;
  schoolDay: boolean;
  /** The school days before and after it. */
  previous: IsoDate | null;
  next: IsoDate | null;
  /** The name of the timetable in force. */
  timetable: string | null;
  /** Whether a timetable is in force, or anything is booked. */
  planned: boolean;
  release: ActualDay['release'];
  rows: DayRow[];
}

/** What takes a period is listed below what has left it. */
const isAdded = ({ status }: DayRow): boolean => status === 'added';

/** The planner's list of a day, by period and class. */
export function dayPlanOf(state: SubstitutionState, date: IsoDate, language: Language = 'en'): DayPlan {
  const day = dayOf(state, date);
  const { release, occurrences } = actualDayOf(state, date);
  const lapses = groupBy(state.lapses.get(date) ?? [], ({ decision }) =>
    decision.vacancy ? [vacancyKey(decision.vacancy)] : [],
  );
  const rows = occurrences
    .filter(({ status }) => status !== 'regular')
    .flatMap((occurrence): DayRow[] => {
      const row = rowOf(state, day, occurrence, language);
      if (occurrence.status !== 'open') return [row];
      return day.vacanciesIn(day.entry(occurrence)!).map((vacancy) => {
        const { absentId, need } = vacancy;
        const lapse = lapses.get(vacancyKey(vacancy))?.at(-1);
        const absent = need === 'teacher' ? teacherCode(state, absentId) : row.absent;
        return {
          ...row,
          absentId,
          need,
          absent,
          reopened: (lapse && reopeningText(state, lapse)?.[language]) ?? null,
        };
      });
    });
  return {
    date,
    week: weekLabelOf(state, date),
    holiday: holidayOn(state, date)?.name ?? null,
    schoolDay: isTaughtOn(state, date),
    previous: taughtDayFrom(state, date, -1),
    next: taughtDayFrom(state, date),
    timetable: timetableOn(state, date)?.name ?? null,
    planned: timetableOn(state, date) !== undefined || bookingsOn(state, date).length > 0,
    release,
    rows: rows.sort(
      (a, b) =>
        a.period - b.period ||
        naturally(a.groups, b.groups) ||
        +isAdded(a) - +isAdded(b) ||
        naturally(a.absent, b.absent),
    ),
  };
}

function reopeningText(state: SubstitutionState, { decision, cause }: Lapse): Text | null {
  if (cause.code === 'no-vacancy') return null;
  const why = obstacleText(
    cause.code,
    cause.whoId ? userName(state, cause.whoId) : '',
    text('another lesson', 'eine andere Stunde'),
  );
  const substituteId = substituteOf(decision);
  const who = substituteId && teacherCode(state, substituteId);
  const what = who ? text(`the cover by ${who}`, `Vertretung durch ${who}`) : decisionName(state, decision);
  return text(`Withdrawn: ${what.en}. ${why.en}`, `Zurückgenommen: ${what.de}. ${why.de}`);
}

function rowOf(state: SubstitutionState, day: Day, occurrence: ActualOccurrence, language: Language): DayRow {
  const { period, planned, actual, decisions, remarks } = occurrence;
  const { content, edits } = day.entry(occurrence)!;
  const old: Teaching = planned ?? edits[0]!.step.content;
  const added = occurrence.status === 'added';
  const [stayed, came] = [
    actual?.teacherIds ?? [],
    actual?.teacherIds.filter((id) => added || !old.teacherIds.includes(id)) ?? [],
  ];
  const left = old.teacherIds.filter((id) => !stayed.includes(id));
  const differing = (was: string, is: string | undefined): string | null =>
    is === undefined || is === was ? null : is;
  const [subject, rooms] = [headingOf(state, old), codesOf(state.rooms, old.roomIds)];
  const bell = bellOf(state.grid, { day: day.gridDay ?? 0, period });
  return {
    ...refOf(occurrence),
    periodName: periodName(state.grid, period),
    start: bell?.start ?? '',
    end: bell?.end ?? '',
    groups: content.groupIds.map((id) => codeOf(state.groups, id)).join(', '),
    subject,
    rooms,
    absent: added ? '' : teacherCodes(state, left.length > 0 ? left : old.teacherIds),
    substitute: came.length > 0 ? teacherCodes(state, came) : null,
    status: occurrence.status,
    absentId: null,
    need: null,
    newSubject: differing(subject, actual ? headingOf(state, actual) : undefined),
    newRooms: differing(rooms, actual ? codesOf(state.rooms, actual.roomIds) : undefined),
    outcome: outcomeOf(state, occurrence)
      .map((part) => part[language])
      .join('; '),
    reopened: null,
    coverId: decisions.at(-1)?.id ?? null,
    pupilRemark: remarks.pupils,
    staffRemark: remarks.staff,
    isNew: occurrence.isNew,
    doubleBooked: occurrence.doubleBooked,
    orphaned: decisions.some(({ id }) => day.misfits.has(id)),
  };
}

const OCCASIONS: Partial<Record<OccurrenceKind, Text>> = {
  exam: text('exam', 'Prüfung'),
  meeting: text('meeting', 'Konferenz'),
};

function outcomeOf(state: SubstitutionState, occurrence: ActualOccurrence): Text[] {
  const { status, movedTo, movedFrom, absentGroupIds, actual, decisions, date, kind } = occurrence;
  const at = (when: When): Text => {
    const name = periodName(state.grid, when.period);
    return when.date === date ? text(`period ${name}`, `Stunde ${name}`) : whenText(state, when);
  };
  const made = (wanted: string): boolean => decisions.some((decision) => decision.kind === wanted);
  const rival =
    status === 'class-absent' && state.bookings.get(date)?.get(occurrence.absences[0]?.bookingId ?? '');
  if (rival)
    return [text(`gives way to ${bookingName(state, rival)}`, `entfällt wegen ${bookingName(state, rival)}`)];
  const parts: Text[] = [];
  if (movedTo) parts.push(text(`moved to ${at(movedTo).en}`, `verlegt auf ${at(movedTo).de}`));
  else if (movedFrom && actual)
    parts.push(text(`moved from ${at(movedFrom).en}`, `verlegt von ${at(movedFrom).de}`));
  else if (status === 'added' && kind in OCCASIONS) parts.push(OCCASIONS[kind]!);
  else if (status !== 'open' && status !== 'changed') parts.push(statusText(status));
  if (!actual) return parts;
  const without = codesOf(state.groups, absentGroupIds);
  if (without) parts.push(text(`without ${without}`, `ohne ${without}`));
  if (kind === 'gap') parts.push(text('its lesson has moved', 'die Stunde wurde verlegt'));
  if (made('merge') || made('dissolve')) parts.push(text('taught together', 'gemeinsam unterrichtet'));
  if (made('mind')) parts.push(text('minded with another group', 'mitbetreut'));
  if (made('no-action')) parts.push(text('no action', 'keine Maßnahme'));
  return parts;
}
