import type { Id } from '../events/domain/event.js';
import type { Text } from '../events/domain/text.js';

export const REASON_TYPES = ['proof', 'chosen', 'alone', 'relaxing', 'timeout'] as const;

/** Something that was found out about a timetable that stays incomplete. Only a `proof` means "impossible". */
export interface Reason {
  type: (typeof REASON_TYPES)[number];
  message: Text;
  lessonIds: Id[];
  ruleIds: Id[];
}
