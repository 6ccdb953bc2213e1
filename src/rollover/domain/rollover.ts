import { emptyCollegeState, type CollegeState } from '../../college/domain/college.js';
import type { Id } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { text } from '../../events/domain/text.js';
import { emptyOptionsState, type OptionsState } from '../../options/domain/options.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { SchoolYear } from '../../school/domain/school.js';
import { emptyStaffingState, type StaffingState } from '../../staffing/domain/staffing.js';

/** A school year that began with the new-year step. */
export interface BegunYear extends SchoolYear {
  id: Id;
  name: string;
  /** The moment of the step. Until then, the school was as in the year before. */
  at: string;
  /** Where each class's pupils went; null if they left. */
  moves: { classId: Id; toId: Id | null }[];
}

/** What a plan knows of the year that it is for. */
export interface Planning extends Omit<BegunYear, 'at'> {
  /** The school's revision from which the plan was made. */
  baseRevision: number;
  carryOvertime: boolean;
  open: boolean;
}

export interface RolloverState extends StaffingState, OptionsState, CollegeState {
  begunYears: Map<Id, BegunYear>;
  /** Null in a running school. */
  planning: Planning | null;
}

export const emptyRolloverState = (): RolloverState => ({
  ...emptyCollegeState(),
  ...emptyOptionsState(),
  ...emptyStaffingState(),
  begunYears: new Map(),
  planning: null,
});

export const begunYears = defineRecords<RolloverState, BegunYear>({
  name: 'SchoolYear',
  table: (state) => state.begunYears,
  label: ({ name }) => text(`the school year ${name}`, `Schuljahr ${name}`),
});

export const latestYear = (state: RolloverState): BegunYear | undefined =>
  [...state.begunYears.values()].at(-1);

/** All that a school decides about a new year. */
export interface NewYear {
  name: string;
  from: IsoDate;
  to: IsoDate;
  /** The code of each class's next class, which need not exist yet; null if its pupils leave. */
  moves: { classId: Id; toCode: string | null }[];
  intake: { code: string; size: number | null }[];
  /** Whether teachers go up with their classes. Locked ones always do. */
  keepTeachers: boolean;
  leavingTeacherIds: Id[];
  /** Pupils who stay in their class for another year. */
  repeaterIds: Id[];
  carryStaffing: boolean;
  carryOvertime: boolean;
}
