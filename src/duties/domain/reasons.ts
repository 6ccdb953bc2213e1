import { text, type Text } from '../../events/domain/text.js';
import { dateText, type IsoDate } from '../../school/domain/dates.js';
import type { DutySettings } from './duties.js';

/** What is said about a teacher for a duty. Some of it earns or costs points. */
export const NOTES = [
  'before',
  'after',
  'near-before',
  'near-after',
  'in-gap',
  'edge',
  'wished',
  'avoided',
] as const;
/** What rules a teacher out. A planner can overrule it; a proposal never does. */
export const BARS = [
  'no-lesson',
  'teaching',
  'exempt',
  'blocked',
  'subject',
  'far',
  'same-time',
  'day-limit',
  'week-limit',
  'not-needed',
] as const;

export type Note = (typeof NOTES)[number];
export type Bar = (typeof BARS)[number];

/** The bars that come from a change of timetable. */
export const strands = (bar: Bar): boolean => bar === 'no-lesson' || bar === 'teaching';

export function pointsFor(note: Note, settings: DutySettings): number {
  if (note === 'near-before' || note === 'near-after' || note === 'in-gap') return settings.nearbyPoints;
  if (note === 'wished') return settings.wishPoints;
  if (note === 'avoided') return -settings.wishPoints;
  return note === 'edge' ? -settings.edgePoints : 0;
}

export const REASON_TEXTS: Record<Note | Bar, Text> = {
  before: text('teaches just before', 'unterrichtet davor'),
  after: text('teaches just after', 'unterrichtet danach'),
  'near-before': text('teaches nearby just before', 'unterrichtet davor in der Nähe'),
  'near-after': text('teaches nearby just after', 'unterrichtet danach in der Nähe'),
  'in-gap': text('has a gap then', 'hat dann eine Springstunde'),
  edge: text('comes early or stays late for it', 'kommt dafür früher oder bleibt länger'),
  wished: text('wishes for it', 'wünscht es'),
  avoided: text('would rather not', 'möchte lieber nicht'),
  'no-lesson': text('has no lesson just before or after', 'hat weder davor noch danach Unterricht'),
  teaching: text('teaches then', 'unterrichtet dann'),
  exempt: text('is exempt', 'ist befreit'),
  blocked: text('is blocked for it', 'ist dafür gesperrt'),
  subject: text('teaches an excluded subject next to it', 'hat davor oder danach ein ausgenommenes Fach'),
  far: text('does not teach nearby', 'unterrichtet nicht in der Nähe'),
  'same-time': text('has another duty then', 'hat dann eine andere Aufsicht'),
  'day-limit': text('has reached the daily limit', 'hat das Tageslimit erreicht'),
  'week-limit': text('has reached the weekly limit', 'hat das Wochenlimit erreicht'),
  'not-needed': text('is one more than the place needs then', 'ist dort dann überzählig'),
};

export function barText(bar: Bar, from: IsoDate | null): Text {
  const { en, de } = REASON_TEXTS[bar];
  return from
    ? text(`${en} (first on ${dateText(from).en})`, `${de} (erstmals ${dateText(from).de})`)
    : { en, de };
}
