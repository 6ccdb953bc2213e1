import { range, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import { requireOrder } from '../../school/domain/commands.js';
import { datesFrom, daysBetween, type IsoDate } from '../../school/domain/dates.js';
import type { LocalTime } from '../../school/domain/local-time.js';
import { requireAll } from '../../school/domain/record-edits.js';
import { hasStarted } from '../../substitution/domain/clock.js';
import { dayOf, isHeld } from '../../substitution/domain/day.js';
import { hindrancesTo, type Hindrance, type Party, type Time } from './hindrances.js';
import type { MeetingsState } from './meetings.js';

const MOST_DAYS = 42;
const MOST_SHOWN = 40;

/** Where to look for a time: on the school days of a range, within some periods of each. */
export interface Window {
  from: IsoDate;
  to: IsoDate;
  firstPeriod?: number;
  lastPeriod?: number;
  length: number;
}

export interface FreeTime extends Time {
  /** The gravest of each participant who is not free. */
  hindrances: Hindrance[];
  /** Teachers who have nothing else on that day. */
  comingInIds: Id[];
}

export function requireParty(state: MeetingsState, { teacherIds, groupIds, roomIds }: Party): void {
  requireAll(state.teachers, teacherIds, 'teacherIds');
  requireAll(state.groups, groupIds, 'groupIds');
  requireAll(state.rooms, roomIds, 'roomIds');
  if (teacherIds.length + groupIds.length + roomIds.length > 0) return;
  throw invalid('teacherIds', text('Choose who is to meet.', 'Bitte wählen, wer teilnehmen soll.'));
}

/** The times in a window that have not begun, in order. Within a day they start every `step` periods. */
export function timesIn(state: MeetingsState, window: Window, now: LocalTime, step: number): Time[] {
  const { from, to, length, firstPeriod = 0, lastPeriod = Infinity } = window;
  requireOrder(from, to, 'to');
  if (daysBetween(from, to) >= MOST_DAYS)
    throw invalid(
      'to',
      text(`Choose at most ${MOST_DAYS} days.`, `Bitte höchstens ${MOST_DAYS} Tage wählen.`),
    );
  const periods = Math.min(lastPeriod + 1, state.grid.periods.length) - firstPeriod;
  if (periods < length)
    throw invalid(
      'length',
      text('The meeting does not fit into these periods.', 'Die Konferenz passt nicht in diese Stunden.'),
    );
  const starts = range(Math.floor((periods - length) / step) + 1).map((turn) => firstPeriod + turn * step);
  return datesFrom(from, to)
    .filter((date) => gridDayOn(state, date) !== null)
    .flatMap((date) => starts.map((period) => ({ date, period, length })))
    .filter((time) => !hasStarted(state, time, now));
}

/** The best times: those with the fewest who are busy, then with the fewest who must come in, then the earliest. */
export function freeTimes(
  state: MeetingsState,
  wanted: Party & Window,
  now: LocalTime,
): { free: number; times: FreeTime[] } {
  requireParty(state, wanted);
  const times = timesIn(state, wanted, now, 1).map((time): FreeTime => {
    const [day, all] = [dayOf(state, time.date), hindrancesTo(state, wanted, time)];
    const busyIds = unique(all.map(({ id }) => id));
    return {
      ...time,
      hindrances: busyIds.map((id) => all.find((each) => each.id === id)!),
      comingInIds: wanted.teacherIds.filter((id) => !busyIds.includes(id) && !day.listing(id).some(isHeld)),
    };
  });
  times.sort(
    (a, b) => a.hindrances.length - b.hindrances.length || a.comingInIds.length - b.comingInIds.length,
  );
  return {
    free: times.filter(({ hindrances }) => hindrances.length === 0).length,
    times: times.slice(0, MOST_SHOWN),
  };
}
