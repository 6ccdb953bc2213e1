import { emptySubstitutionState, type SubstitutionState } from '../../substitution/domain/substitution.js';

export type ExamsState = SubstitutionState;

export const emptyExamsState = (): ExamsState => ({ ...emptySubstitutionState() });
