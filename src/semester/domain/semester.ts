import { emptyBookingsState, type BookingsState } from '../../bookings/domain/bookings.js';

export type SemesterState = BookingsState;

export const emptySemesterState = (): SemesterState => ({ ...emptyBookingsState() });
