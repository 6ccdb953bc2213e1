import type { Event } from '../../events/domain/event.js';
import type { Model } from '../../events/domain/model.js';
import { text, type Language } from '../../events/domain/text.js';
import { NAMELESS } from '../../school/domain/names.js';
import { LessonMoved, LessonPinned } from '../../timetable/domain/events.js';
import type { TimetableState } from '../../timetable/domain/timetable.js';
import { fieldChanges, isRecord } from './fields.js';

const BEFORE = text('before', 'vorher');

/** Of events that hold both versions whole, the fields on which pay hangs and that their own sentence leaves out. */
const UNTOLD: Record<string, string[]> = {
  AbsenceChanged: ['reasonId', 'counts', 'released'],
  BookingReplanned: ['extra', 'displaces'],
};

const only = (record: object, fields?: string[]): object =>
  fields ? Object.fromEntries(Object.entries(record).filter(([field]) => fields.includes(field))) : record;

/** An event's own sentence, with the old and new values where it changed a record or a setting. */
export function sentenceOf<S>(model: Model<S>, state: S, { type, data }: Event, language: Language): string {
  const kind = model.kindOf(type);
  const sentence = kind.describe(data, state)[language];
  const { id, from, to } = data as Record<string, unknown>;
  const isSetting = kind.topics(data)[0]!.startsWith('setting:');
  if (isSetting && typeof from === 'string') return `${sentence} (${BEFORE[language]}: ${from})`;
  const changesFields = isSetting || type in UNTOLD || (type.endsWith('Changed') && id !== undefined);
  if (!changesFields || !isRecord(from) || !isRecord(to)) return sentence;
  const told = fieldChanges(
    state as TimetableState,
    only(from, UNTOLD[type]),
    only(to, UNTOLD[type]),
    language,
  )
    .map(({ field, before, after }) => `${field} ${before} → ${after}`)
    .join('; ');
  return told ? `${sentence}: ${told}` : sentence;
}

/** A move reads the same in a draft as in the timetable in force, so the history names which it was. */
export function timetableOf<S>(state: S, events: readonly Event[]): string | null {
  const { timetables } = state as TimetableState;
  const id = (LessonMoved.among(events)[0] ?? LessonPinned.among(events)[0])?.timetableId;
  if (id === undefined || (timetables.has(id) && timetables.size === 1)) return null;
  return timetables.get(id)?.name ?? NAMELESS;
}
