import { allBookings, type Booking } from '../../bookings/domain/bookings.js';
import type { Id } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { text } from '../../events/domain/text.js';
import { emptySubstitutionState, type SubstitutionState } from '../../substitution/domain/substitution.js';

/** Class councils that were planned together. Each is a booking that the round owns. */
export interface CouncilRound {
  id: Id;
  title: string;
  /** Teachers who go from council to council, and so may be in several at once. */
  floatingIds: Id[];
}

export interface MeetingsState extends SubstitutionState {
  councilRounds: Map<Id, CouncilRound>;
}

export const emptyMeetingsState = (): MeetingsState => ({
  ...emptySubstitutionState(),
  councilRounds: new Map(),
});

export const councilRounds = defineRecords<MeetingsState, CouncilRound>({
  name: 'CouncilRound',
  table: (state) => state.councilRounds,
  label: ({ title }) => text(`the round of class councils "${title}"`, `Konferenzrunde „${title}“`),
});

/** In order of time. */
export const meetingsOf = (state: Pick<MeetingsState, 'bookings'>): Booking[] =>
  allBookings(state)
    .filter(({ kind }) => kind === 'meeting')
    .sort((a, b) => a.date.localeCompare(b.date) || a.period - b.period);
