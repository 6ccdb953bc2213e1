import { text, type Language, type Text } from '../../events/domain/text.js';
import { LOCALES, type IsoDate } from '../../school/domain/dates.js';

// Shared by the server's paper and mail and by the pages, so that a change is called the same everywhere.

export const CHANGE_WORDS = {
  open: text('open', 'offen'),
  cover: text('Cover', 'Vertretung'),
  cancelled: text('Cancelled', 'Entfall'),
  independent: text('Independent work', 'Eigenarbeit'),
  merged: text('Classes together', 'Zusammenlegung'),
  movedAway: text('Moved to', 'Verlegt auf'),
  movedHere: text('Moved from', 'Verlegt von'),
  room: text('Other room', 'Raumänderung'),
  extra: text('Extra lesson', 'Zusatzstunde'),
  exam: text('Exam', 'Prüfung'),
  meeting: text('Meeting', 'Konferenz'),
  booked: text('Event', 'Veranstaltung'),
  classAway: text('Class absent', 'Klasse abwesend'),
  restored: text('As in the timetable', 'Wieder nach Plan'),
  changed: text('Changed', 'Geändert'),
} satisfies Record<string, Text>;

/** Stands on a day whose cover plan is still a draft. */
export const UNPUBLISHED = text('Changes are not published yet', 'Änderungen sind noch nicht veröffentlicht');
export const NO_LESSONS = text('No lessons', 'Kein Unterricht');

export type Change = keyof typeof CHANGE_WORDS;
export const CHANGES = Object.keys(CHANGE_WORDS) as Change[];

export interface Remarked {
  change: Change | null;
  otherEnd: { date: IsoDate; periodName: string } | null;
  without: string;
  remark: string;
}

/** "Moved to Thu 5 Nov, period 2 · Bring your atlas". */
export function remarkOf({ change, otherEnd, without, remark }: Remarked, language: Language): string {
  const day =
    otherEnd &&
    new Date(otherEnd.date).toLocaleDateString(LOCALES[language], {
      weekday: 'short',
      day: 'numeric',
      month: 'short',
      timeZone: 'UTC',
    });
  const where = otherEnd && `${day}, ${language === 'de' ? 'Std.' : 'period'} ${otherEnd.periodName}`;
  const isMove = change === 'movedAway' || change === 'movedHere';
  const what = change && !isMove && !(change === 'changed' && without) && CHANGE_WORDS[change][language];
  const moved = where && `${CHANGE_WORDS[isMove ? change : 'movedHere'][language]} ${where}`;
  return [what, moved, without && `${language === 'de' ? 'Ohne' : 'Without'} ${without}`, remark]
    .filter(Boolean)
    .join(' · ');
}
