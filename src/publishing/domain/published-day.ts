import { groupBy, range, same } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { touchesPeriod, type Absence } from '../../substitution/domain/absence.js';
import {
  isChange,
  publishedDayOf,
  type ActualDay,
  type ActualOccurrence,
} from '../../substitution/domain/actual-day.js';
import { occurrenceKey, type Teaching } from '../../substitution/domain/decision.js';
import { sameButForDrafts } from '../../substitution/domain/grounds.js';
import type { SubstitutionState } from '../../substitution/domain/substitution.js';
import type { Absentee, Entry, PublishedDay } from './entry.js';
import { noPublications, type PublishingState } from './publishing.js';
import type { Change } from './words.js';

// The one place where publishing reads the cover plan. Reasons, notes and drafts do not get past it.

const OWN_PARTS = Object.keys(noPublications()) as (keyof PublishingState)[];

/** True if nothing that is published can differ between two states. */
export const publishesTheSame = (a: PublishingState, b: PublishingState): boolean =>
  sameButForDrafts(a, b) && OWN_PARTS.every((part) => a[part] === b[part]);

export const publishedDay = (state: SubstitutionState, date: IsoDate): PublishedDay =>
  knownDayOf({ state, day: publishedDayOf(state, date) });

const knownDayOf = derived(
  ({ state, day }: { state: SubstitutionState; day: ActualDay }) => [day, state.grid],
  ({ state, day: { date, occurrences, absences, release } }): PublishedDay => ({
    entries: occurrences.map((each) => knownEntryOf(each)),
    absentees: absenteesOf(state, date, absences),
    draft: release === 'draft',
  }),
);

const knownEntryOf = derived((occurrence: ActualOccurrence) => [occurrence], entryOf);

function entryOf(occurrence: ActualOccurrence): Entry {
  const { key, date, period, lessonId, courseId, planned, actual, absences, remarks, isNew } = occurrence;
  const otherEnd = occurrence.movedTo ?? occurrence.movedFrom;
  return {
    key,
    kind: occurrence.kind,
    date,
    period,
    lessonId,
    courseId,
    planned: planned ?? (actual ? null : addedAs(occurrence)),
    actual,
    change: changeOf(occurrence),
    absentIds: absences.flatMap(({ kind, whoId, released, bookingId }) =>
      kind === 'teacher' && !released && !bookingId ? [whoId!] : [],
    ),
    withoutIds: actual ? occurrence.absentGroupIds.filter((id) => !planned?.groupIds.includes(id)) : [],
    otherEnd: otherEnd && { date: otherEnd.date, period: otherEnd.period },
    pupilRemark: remarks.pupils,
    staffRemark: remarks.staff,
    isNew,
  };
}

/** What was announced for an occurrence that a decision added. Its readers must learn that it is off again. */
function addedAs({ key, decisions }: ActualOccurrence): Teaching {
  const steps = decisions.flatMap((decision) => decision.steps);
  const { subjectId, teacherIds, groupIds, roomIds } = steps.find(
    (step) => occurrenceKey(step) === key,
  )!.content;
  return { subjectId, teacherIds, groupIds, roomIds };
}

function changeOf(occurrence: ActualOccurrence): Change | null {
  const { kind, status, planned, actual, movedFrom, isNew } = occurrence;
  if (!isChange(occurrence)) return isNew ? 'restored' : null;
  if (status === 'open' || status === 'independent' || status === 'merged') return status;
  // Pupils whose lesson gives way to a booking are at school.
  if (status === 'class-absent') return occurrence.absences[0]?.bookingId ? 'cancelled' : 'classAway';
  if (status === 'moved') return 'movedAway';
  if (!actual) return 'cancelled';
  if (planned && status === 'added') return kind === 'exam' || kind === 'meeting' ? kind : 'booked';
  if (!planned) return movedFrom ? 'movedHere' : status === 'added' ? 'extra' : 'cover';
  if (actual.teacherIds.some((id) => !planned.teacherIds.includes(id))) return 'cover';
  if (actual.groupIds.some((id) => !planned.groupIds.includes(id))) return 'merged';
  return same(actual.roomIds, planned.roomIds) ? 'changed' : 'room';
}

function absenteesOf({ grid }: SubstitutionState, date: IsoDate, absences: Absence[]): Absentee[] {
  const all = range(grid.periods.length);
  // A teacher or room that is only released is there, and may be given out.
  const away = absences.filter(({ kind, released }) => kind === 'group' || !released);
  return [...groupBy(away, ({ whoId, kind }) => (whoId ? [`${kind} ${whoId}`] : [])).values()].map((own) => {
    const { kind, whoId } = own[0]!;
    const periods = all.filter((period) => own.some((absence) => touchesPeriod(absence, date, period)));
    return {
      kind: kind === 'teacher' || kind === 'room' ? kind : 'class',
      id: whoId!,
      periods: periods.length === all.length ? null : periods,
    };
  });
}
