import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { AbsenceReason } from '../../substitution/domain/absence.js';
import { actualDayOf, type ActualOccurrence } from '../../substitution/domain/actual-day.js';
import { dayOf } from '../../substitution/domain/day.js';
import { isTeaching, substituteOf, type Decision } from '../../substitution/domain/decision.js';
import { decisionsOn, type SubstitutionState } from '../../substitution/domain/substitution.js';
import { schoolOn } from '../../timetable/domain/past.js';
import { classesOf } from './teaching.js';

/** How a lesson that could not be given as planned was staffed. */
export const STAFFINGS = [
  'move',
  'merge',
  'reserve',
  'coSupervision',
  'overtime',
  'inLieu',
  'cancelled',
  'open',
] as const;
export type Staffing = (typeof STAFFINGS)[number];

export interface Case {
  occurrence: ActualOccurrence;
  staffing: Staffing;
  category: AbsenceReason['category'];
}

export interface ReturnFilter {
  /** A year, a class or any other group. */
  groupId?: Id;
  fromPeriod?: number;
  toPeriod?: number;
}

export type MinistryReturn = Record<Staffing | 'A' | 'B' | 'BI' | 'BII' | 'BIII' | 'Ca' | 'Cb' | 'D', number>;

function coverStaffing(state: SubstitutionState, decision: Decision, substituteId: Id): Staffing {
  const kinds = decision.counts.filter(({ teacherId }) => teacherId === substituteId).map(({ kind }) => kind);
  if (decision.kind === 'mind' || kinds.includes('supervision')) return 'coSupervision';
  if (state.teacherProfiles.get(substituteId)?.supply || kinds.includes('stand-by')) return 'reserve';
  return kinds.includes('in-lieu') || decision.kind === 'reassign' ? 'inLieu' : 'overtime';
}

function staffingOf(
  state: SubstitutionState,
  occurrence: ActualOccurrence,
  day: ActualOccurrence[],
): Staffing | null {
  const { status, decisions, actual, planned, period } = occurrence;
  if (status === 'class-absent') return null;
  if (status === 'cancelled' || status === 'independent') return 'cancelled';
  if (status === 'merged') return 'merge';
  if (status === 'replaced') return 'move';
  if (status === 'moved') {
    if (!decisions.some(({ kind }) => kind === 'pull')) return occurrence.absences.length > 0 ? 'move' : null;
    // The period that a pulled lesson leaves is the one that is lost, unless something else fills it.
    const filled = day.some(
      (other) =>
        other.period === period &&
        !other.planned &&
        other.actual?.groupIds.some((id) => planned?.groupIds.includes(id)),
    );
    return filled ? null : 'cancelled';
  }
  const cover = decisions.findLast((each) => actual?.teacherIds.includes(substituteOf(each) ?? ''));
  if (cover) return coverStaffing(state, cover, substituteOf(cover)!);
  if (actual?.teacherIds.length !== 0 || status === 'regular' || status === 'added') return null;
  return status === 'open' ? 'open' : 'cancelled';
}

/** Goes by the absence at the root of the occurrence's decisions. */
function categoryOf(state: SubstitutionState, { absences, decisions }: ActualOccurrence): Case['category'] {
  let absence = absences.find(({ kind }) => kind === 'teacher');
  for (let decision = decisions[0]; decision && !absence;) {
    const { vacancy, parentId }: Decision = decision;
    absence = vacancy ? dayOf(state, vacancy.date).awayBy(vacancy.absentId, vacancy.period) : undefined;
    decision = vacancy ? decisionsOn(state, vacancy.date).find(({ id }) => id === parentId) : undefined;
  }
  return state.absenceReasons.get(absence?.reasonId ?? '')?.category ?? 'other';
}

/** How many lessons a date had in its timetable, and those that were not given as planned. */
export function casesOn(
  state: SubstitutionState,
  date: IsoDate,
  filter: ReturnFilter = {},
): { scheduled: number; cases: Case[] } {
  const { groupId, fromPeriod = 0, toPeriod = Infinity } = filter;
  const classes = (id: Id): Id[] => classesOf(schoolOn(state, date)).get(id) ?? [];
  const day = actualDayOf(state, date).occurrences.filter(isTeaching);
  const chosen = day.filter(({ period, planned, actual }) => {
    if (period < fromPeriod || period > toPeriod) return false;
    return (
      !groupId ||
      ((planned ?? actual)?.groupIds ?? []).flatMap(classes).some((id) => classes(groupId).includes(id))
    );
  });
  return {
    scheduled: chosen.filter(({ planned }) => planned).length,
    cases: chosen.flatMap((occurrence) => {
      const staffing = staffingOf(state, occurrence, day);
      return staffing ? [{ occurrence, staffing, category: categoryOf(state, occurrence) }] : [];
    }),
  };
}

export function ministryReturn(
  days: readonly { scheduled: number; cases: Pick<Case, 'staffing' | 'category'>[] }[],
): MinistryReturn {
  const cases = days.flatMap((day) => day.cases);
  const counts = Object.fromEntries(
    STAFFINGS.map((name) => [name, cases.filter(({ staffing }) => staffing === name).length]),
  ) as Record<Staffing, number>;
  const inB = cases.filter(({ staffing }) => staffing !== 'move' && staffing !== 'open');
  const because = (category: Case['category']): number =>
    inB.filter((each) => each.category === category).length;
  return {
    ...counts,
    A: days.reduce((sum, { scheduled }) => sum + scheduled, 0),
    B: inB.length,
    BI: because('illness'),
    BII: because('official'),
    BIII: because('other'),
    Ca: counts.merge + counts.reserve + counts.coSupervision,
    Cb: counts.overtime + counts.inLieu,
    D: counts.cancelled,
  };
}
