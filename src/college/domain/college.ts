import { emptyStatisticsState, type StatisticsState } from '../../statistics/domain/statistics.js';

export type CollegeState = StatisticsState;

export const emptyCollegeState = (): CollegeState => ({ ...emptyStatisticsState() });
