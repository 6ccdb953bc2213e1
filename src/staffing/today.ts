import type { Clock } from '../events/clock.js';
import { localTime } from '../school/domain/local-time.js';
import type { StaffingState } from './domain/staffing.js';
import { spanOn, type Span } from './domain/terms.js';

export const spanNow = (state: StaffingState, clock: Clock, termId?: string): Span =>
  spanOn(state, localTime(clock.now(), state.timeZone).date, termId);
