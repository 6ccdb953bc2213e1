import { emptyStatisticsState, type StatisticsState } from '../../statistics/domain/statistics.js';

export type StaffingState = StatisticsState;

export const emptyStaffingState = (): StaffingState => ({ ...emptyStatisticsState() });
