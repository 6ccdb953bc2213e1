import { emptyBookingsState, type BookingsState } from '../../bookings/domain/bookings.js';

export type DutiesState = BookingsState;

export const emptyDutiesState = (): DutiesState => ({ ...emptyBookingsState() });
