import { emptySubstitutionState, type SubstitutionState } from '../../substitution/domain/substitution.js';

export type MeetingsState = SubstitutionState;

export const emptyMeetingsState = (): MeetingsState => ({ ...emptySubstitutionState() });
