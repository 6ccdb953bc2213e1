import { emptyStaffingState, type StaffingState } from '../../staffing/domain/staffing.js';

export type RolloverState = StaffingState;

export const emptyRolloverState = (): RolloverState => ({ ...emptyStaffingState() });
