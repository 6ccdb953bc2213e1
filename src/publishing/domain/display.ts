import { isTaughtOn, taughtDayFrom } from '../../bookings/domain/bookings.js';
import type { Id } from '../../events/domain/event.js';
import { weekLabelOf } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import type { Entry } from './entry.js';
import {
  absenteesText,
  bellOn,
  columnsFor,
  inOrder,
  lineOf,
  noticesOn,
  periodAt,
  type PlanLine,
} from './lines.js';
import { displayProfilesOf, type DisplayProfile } from './profiles.js';
import { publishedDay } from './published-day.js';
import type { PublishingState } from './publishing.js';
import { sharingPupils } from './targets.js';

export interface DisplayDay {
  date: IsoDate;
  week: string | null;
  /** Its changes are held back. */
  draft: boolean;
  /** It had changes in periods that are over, which have been dropped. */
  elapsed: boolean;
  absent: string[];
  absentGroups: string[];
  closedRooms: string[];
  notices: string[];
  lines: PlanLine[];
}

export interface Display extends Pick<DisplayProfile, 'layout' | 'columns' | 'alternate' | 'seconds'> {
  school: string;
  timeZone: string;
  today: IsoDate;
  days: DisplayDay[];
  ticker: string[];
}

/** A paired screen has its own profile, whatever it asks for. One that is gone gives way to the narrowest. */
export function profileFor(state: PublishingState, actor: Id, wanted: Id = 'staff'): DisplayProfile {
  const profiles = displayProfilesOf(state.displayProfiles);
  return profiles.get(state.screens.get(actor) ?? wanted) ?? profiles.get('public')!;
}

export function displayOf(state: PublishingState, profile: DisplayProfile, now: Date): Display {
  const { date: today, time } = localTime(now, state.timeZone);
  const { layout, alternate, seconds, groupIds } = profile;
  const shares = sharingPupils(state, groupIds);
  // What has no pupils, such as a meeting, is the staff's business.
  const isFor = (ids: Id[]): boolean =>
    groupIds.length > 0 ? shares(ids) : ids.length > 0 || profile.audience === 'staff';
  const isChosen = ({ planned, actual }: Entry): boolean =>
    [planned, actual].some((each) => each && isFor(each.groupIds));
  const current = periodAt(state, today, time) ?? Infinity;

  const isListed = (entry: Entry): boolean =>
    layout === 'now' ? entry.period === current && entry.actual !== null : entry.change !== null;
  const isDropped = ({ date, period }: Entry): boolean =>
    profile.dropElapsed && date === today && bellOn(state, today, period).end <= time;
  const dayOf = (date: IsoDate): DisplayDay => {
    const { entries, absentees, draft } = publishedDay(state, date);
    const listed = entries.filter((entry) => isListed(entry) && isChosen(entry));
    const named = profile.absentees && profile.audience !== 'public';
    return {
      date,
      week: weekLabelOf(state, date),
      draft,
      elapsed: listed.some(isDropped),
      absent: named ? absenteesText(state, absentees, 'teacher') : [],
      absentGroups: absenteesText(state, absentees, 'class'),
      closedRooms: absenteesText(state, absentees, 'room'),
      notices: noticesOn(state, date, profile).flatMap(({ ticker, text }) => (ticker ? [] : [text])),
      lines: listed
        .filter((entry) => !isDropped(entry))
        .map((entry) => lineOf(state, entry, profile))
        .sort(inOrder(profile.order)),
    };
  };

  const dates = layout === 'now' || isTaughtOn(state, today) ? [today] : [];
  while (layout === 'changes' && dates.length < profile.days) {
    const next = taughtDayFrom(state, dates.at(-1) ?? today);
    if (!next) break;
    dates.push(next);
  }
  return {
    school: state.name,
    timeZone: state.timeZone,
    today,
    layout,
    columns: columnsFor(profile),
    alternate,
    seconds,
    days: dates.map(dayOf),
    ticker: noticesOn(state, today, profile).flatMap(({ ticker, text }) => (ticker ? [text] : [])),
  };
}
