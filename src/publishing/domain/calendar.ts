import { range, same } from '../../events/domain/collections.js';
import { text, type Language, type Text } from '../../events/domain/text.js';
import { weekStartOf } from '../../school/domain/calendar.js';
import { addDays, type IsoDate } from '../../school/domain/dates.js';
import { captionLine, codeOf } from '../../school/domain/names.js';
import { shownOf, type Entry } from './entry.js';
import { headingFor, lineOf, type Reader, type Value } from './lines.js';
import { entriesFor } from './my-plan.js';
import type { PublishingState } from './publishing.js';
import type { Target } from './targets.js';
import { CHANGE_WORDS, remarkOf } from './words.js';

const [WEEKS_BEHIND, WEEKS_AHEAD] = [2, 12];
const CANCELLED = text('Cancelled', 'Entfällt');

const UNTITLED: Partial<Record<Entry['kind'], Text>> = {
  duty: text('Duty', 'Aufsicht'),
  exam: CHANGE_WORDS.exam,
  meeting: CHANGE_WORDS.meeting,
};

/** An event, in the school's own time. */
export interface Appointment {
  /** Stays while the lesson stays in its week, wherever it moves and whoever takes it. */
  id: string;
  date: IsoDate;
  start: string;
  end: string;
  summary: string;
  /** The summary without free text, which may name people. */
  nameless: string;
  location: string;
  description: string;
  cancelled: boolean;
}

export const calendarStart = (state: PublishingState, today: IsoDate): IsoDate =>
  addDays(weekStartOf(state, today), -7 * WEEKS_BEHIND);

export const calendarWeeks = (state: PublishingState, today: IsoDate): IsoDate[] =>
  range(WEEKS_BEHIND + WEEKS_AHEAD).map((week) => addDays(calendarStart(state, today), 7 * week));

export const cancelledSummary = (summary: string, language: Language): string =>
  `${CANCELLED[language]}: ${summary}`;

/** One week of a calendar. The periods of a double lesson are one appointment for as long as they are alike. */
export function appointmentsIn(
  state: PublishingState,
  target: Target,
  week: IsoDate,
  language: Language,
): Appointment[] {
  const audience = target.kind === 'teacher' ? 'staff' : 'pupils';
  const appointments: Appointment[] = [];
  const periodsSoFar = new Map<string, number>();
  const latest = new Map<string, { appointment: Appointment; period: number; content: object }>();

  for (const { entry, attends } of range(7).flatMap((day) => entriesFor(state, target, addDays(week, day)))) {
    const line = lineOf(state, entry, { audience });
    const teaching = shownOf(entry, attends);
    const { groupIds, roomIds } = teaching;
    const titleFor = (reader: Reader): string =>
      captionLine(
        headingFor(state, reader, entry, teaching),
        groupIds.map((id) => codeOf(state.groups, id)).join(', '),
      );
    const who = ({ now, old }: Value): string => (old && now ? `${old} → ${now}` : now || (old ?? ''));
    const content = {
      date: entry.date,
      summary: titleFor({ audience }),
      nameless: titleFor({ audience: 'public' }) || (UNTITLED[entry.kind] ?? CHANGE_WORDS.booked)[language],
      location: roomIds.map((id) => codeOf(state.rooms, id)).join(', '),
      description: [who(line.teachers), remarkOf(line, language)].filter(Boolean).join('\n'),
      cancelled: !attends,
    };
    const name = entry.lessonId;
    const [count, before] = [periodsSoFar.get(name) ?? 0, latest.get(name)];
    const goesOn = before?.period === entry.period - 1 && same(before.content, content);
    const appointment = goesOn
      ? before.appointment
      : { id: `${week}:${name}:${count}`, ...content, start: line.start, end: '' };
    appointment.end = line.end;
    if (!goesOn) appointments.push(appointment);
    periodsSoFar.set(name, count + 1);
    latest.set(name, { appointment, period: entry.period, content });
  }
  return appointments.filter(({ start }) => start);
}
