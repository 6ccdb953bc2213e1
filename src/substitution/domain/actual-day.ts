import { bookingsOn, tableOfBookings, type Booking } from '../../bookings/domain/bookings.js';
import { unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { perDate } from '../../school/domain/per-date.js';
import { schoolOn } from '../../timetable/domain/past.js';
import type { Absence } from './absence.js';
import { bringerOf, dayOf, isHeld, type Day, type Entry } from './day.js';
import {
  ENDINGS,
  whenOf,
  type Decision,
  type OccurrenceKind,
  type Ref,
  type Remarks,
  type Teaching,
  type When,
} from './decision.js';
import { clashesIn } from './obstacles.js';
import type { Release, SubstitutionState } from './substitution.js';

export const STATUSES = [
  'regular',
  'open',
  'changed',
  'independent',
  'added',
  'class-absent',
  ...ENDINGS,
] as const;
export type Status = (typeof STATUSES)[number];

/** An occurrence as it really happens. */
export interface ActualOccurrence extends Ref {
  /** Stays the same whatever is decided about it. */
  key: string;
  kind: OccurrenceKind;
  courseId: Id | null;
  value: string;
  /** `open` still needs a decision; `added` is an extra lesson, an exam, a meeting, or the new end of a move. */
  status: Status;
  /** The old values: what the timetable says. Null if a decision added it. */
  planned: Teaching | null;
  /** The new values, without whoever is absent. Null if it does not take place here. */
  actual: Teaching | null;
  /** Groups that miss it. If `actual` is set, it goes on for the others. */
  absentGroupIds: Id[];
  /** Teachers and rooms whose place is still open. */
  openIds: Id[];
  /** The absences of its pupils, teachers and rooms. */
  absences: Absence[];
  decisions: Decision[];
  movedTo: When | null;
  movedFrom: Ref | null;
  remarks: Remarks;
  /** Differs from how it stood when the day was published. It may have become regular again. */
  isNew: boolean;
  /** Changed only by "no action", which cover lists leave out. */
  quiet: boolean;
  doubleBooked: boolean;
}

export interface ActualDay {
  date: IsoDate;
  /** A `live` day was never held back or published, and shows every change at once. */
  release: Release['status'] | 'live';
  absences: Absence[];
  /** All of them, changed or not, by period. */
  occurrences: ActualOccurrence[];
}

/** What really happens on a date, drafts included: for planners and statistics. */
export const actualDayOf = (state: SubstitutionState, date: IsoDate): ActualDay =>
  cached({ state, day: dayOf(state, date) });

const cached = derived(
  ({ state, day }: { state: SubstitutionState; day: Day }) => [day, state.releases.get(day.date) ?? day],
  ({ state, day }) => project(schoolOn(state, day.date), day),
);

/** An entry that no decision touches is shared from one state to the next, and so is what it comes to. */
const known = new WeakMap<Entry, ActualOccurrence>();

function project(state: SubstitutionState, day: Day): ActualDay {
  const { date } = day;
  const release = state.releases.get(date);
  const occurrences = day.entries
    .filter((entry) => entry.content.kind !== 'gap' || isHeld(entry))
    .map((entry) => {
      let occurrence = known.get(entry);
      if (!occurrence) known.set(entry, (occurrence = occurrenceOf(state, day, entry)));
      const isNew =
        release?.status === 'published' && fingerprintOf(occurrence) !== (release.seen[entry.key] ?? '');
      return isNew ? { ...occurrence, isNew } : occurrence;
    });
  return { date, release: release?.status ?? 'live', absences: day.absences, occurrences };
}

const UNDISTURBED = { absences: new Map(), decisions: new Map() };

/** Bookings are known anyway, and so are the lessons that pupils lose by them. Their vacancies are not. */
const harmless = derived(
  (booked: Booking[]) => [booked],
  (booked) =>
    tableOfBookings(
      booked.map(({ displaces, ...booking }) => ({
        ...booking,
        displaces: displaces && { ...displaces, teacherIds: [], roomIds: [] },
      })),
    ),
);

const undisturbed = perDate(
  (state: SubstitutionState) => [state],
  (state, date): SubstitutionState => ({
    ...state,
    ...UNDISTURBED,
    bookings: harmless(bookingsOn(state, date)),
  }),
);

/** What everyone else may know of a date: a draft shows the plain timetable. Filter it for the audience. */
export const publishedDayOf = (state: SubstitutionState, date: IsoDate): ActualDay =>
  actualDayOf(state.releases.get(date)?.status === 'draft' ? undisturbed(state, date) : state, date);

/** Whether it belongs on a cover list. */
export const isChange = ({ status, quiet }: ActualOccurrence): boolean => status !== 'regular' && !quiet;

/** Differs exactly if a reader would see a difference. It is empty for what is not a change. */
export function fingerprintOf(occurrence: ActualOccurrence): string {
  if (!isChange(occurrence)) return '';
  const { status, actual, absentGroupIds, movedTo, remarks } = occurrence;
  return JSON.stringify([
    status,
    actual && Object.values(actual),
    absentGroupIds,
    movedTo,
    remarks.pupils,
    remarks.staff,
  ]);
}

const teachingOf = ({ title, subjectId, teacherIds, groupIds, roomIds }: Teaching): Teaching =>
  title ? { title, subjectId, teacherIds, groupIds, roomIds } : { subjectId, teacherIds, groupIds, roomIds };

function occurrenceOf(state: SubstitutionState, day: Day, entry: Entry): ActualOccurrence {
  const { key, date, period, lessonId, content, planned, edits } = entry;
  const steps = edits.map(({ step }) => step);
  const decisions = unique(edits.map(({ decision }) => decision));
  const openIds = day.vacanciesIn(entry).map(({ absentId }) => absentId);
  const pupils = absentPupils(state, day, entry);
  const present = (ids: Id[]): Id[] => ids.filter((id) => !day.missing(entry, id));
  const users = [planned, content].flatMap((each) => (each ? [...each.teacherIds, ...each.roomIds] : []));
  const remark = (audience: keyof Remarks): string =>
    unique(decisions.map(({ remarks }) => remarks[audience]).filter(Boolean)).join(' · ');
  const status = statusOf(entry, openIds.length > 0, pupils.groupIds.length > 0);
  const to = steps.find((step) => step.action === 'drop')?.to;
  return {
    date,
    period,
    lessonId,
    key,
    kind: content.kind,
    courseId: content.courseId,
    value: content.value,
    status,
    planned: planned && teachingOf(planned),
    actual: isHeld(entry)
      ? teachingOf({
          title: content.title,
          subjectId: content.subjectId,
          teacherIds: present(content.teacherIds),
          groupIds: content.groupIds.filter((id) => !pupils.groupIds.includes(id)),
          roomIds: present(content.roomIds),
        })
      : null,
    absentGroupIds: pupils.groupIds,
    openIds,
    absences: unique([...pupils.absences, ...users.flatMap((id) => day.missing(entry, id) ?? [])]),
    decisions,
    movedTo: to ? whenOf(to) : null,
    movedFrom: steps.find((step) => step.action === 'add')?.from ?? null,
    remarks: { pupils: remark('pupils'), staff: remark('staff') },
    isNew: false,
    quiet:
      status === 'changed' &&
      pupils.groupIds.length === 0 &&
      decisions.every(({ kind, remarks }) => kind === 'no-action' && !remarks.pupils && !remarks.staff),
    doubleBooked: edits.some((edit) => clashesIn(day, entry, edit).length > 0),
  };
}

function statusOf(entry: Entry, open: boolean, lacksPupils: boolean): Status {
  if (entry.ending) return entry.ending;
  if (entry.lapsedBy) return 'class-absent';
  if (open) return 'open';
  const { content, edits } = entry;
  const unattended = content.teacherIds.length === 0;
  if (unattended && edits.some(({ decision }) => decision.kind === 'independent')) return 'independent';
  const covered = content.teacherIds.some((id) => bringerOf(entry, id)?.step.action === 'fill');
  if (!entry.planned && !covered) return 'added';
  if (edits.length > 0 || lacksPupils) return 'changed';
  // A booking with nobody in it only displaces.
  if (entry.booking && unattended && content.groupIds.length + content.roomIds.length === 0) return 'regular';
  // A lesson that is planned by date, or a room that is merely taken, is no news.
  return content.kind === 'exam' || content.kind === 'meeting' || entry.booking?.displaces
    ? 'added'
    : 'regular';
}

/** Its own groups where they are wholly away, and otherwise the absent groups that are part of them. */
function absentPupils(
  state: SubstitutionState,
  day: Day,
  entry: Entry,
): { groupIds: Id[]; absences: Absence[] } {
  if (entry.lapsedBy) return { groupIds: entry.content.groupIds, absences: [entry.lapsedBy] };
  if (!day.lacksGroups) return { groupIds: [], absences: [] };
  const [groupIds, absences] = [new Set<Id>(), new Set<Absence>()];
  for (const groupId of entry.content.groupIds) {
    const causes = (atomsOf(state).get(groupId) ?? []).map((atom) =>
      day.absenceOfAtom(atom, entry.period, entry),
    );
    const whole = causes.every(Boolean);
    for (const cause of causes.filter((each) => each !== undefined)) {
      absences.add(cause);
      groupIds.add(whole ? groupId : cause.whoId!);
    }
  }
  return { groupIds: [...groupIds], absences: [...absences] };
}
