import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { DutiesState } from './duties.js';

/** One teacher's duty in one break of a date. */
export interface DatedDuty {
  /** The same on every date on which this duty falls. */
  id: Id;
  /** The break, as `isBreak` has it. */
  period: number;
  /** The place's name. */
  title: string;
  teacherId: Id;
  /** What covering it counts, as a decimal. */
  value: string;
}

export const dutiesOn = (_state: DutiesState, _date: IsoDate): DatedDuty[] => [];

/** Who stands by on a date, by the rota. */
export const standByOn = (_state: DutiesState, _date: IsoDate): { teacherId: Id; period: number }[] => [];
