import type { Booking } from '../../bookings/domain/bookings.js';
import { groupBy, same, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Language } from '../../events/domain/text.js';
import { meetingsOf } from '../../meetings/domain/meetings.js';
import { dateText, type IsoDate } from '../../school/domain/dates.js';
import { periodName } from '../../school/domain/grid.js';
import { codesOf } from '../../school/domain/names.js';
import { heldPeriodsOf } from '../../substitution/domain/as-held.js';
import { bellOn } from '../domain/lines.js';
import type { Cell, TableSheet } from '../domain/paper.js';
import type { PublishingState } from '../domain/publishing.js';
import { hasTold, type Invited, type Mail } from './mail.js';

const KINDS = {
  new: text('Invitation', 'Einladung'),
  changed: text('Changed', 'Geändert'),
  withdrawn: text('Cancelled', 'Abgesagt'),
  repeated: text('Reminder', 'Erinnerung'),
};
const HEADS = [
  text('', ''),
  text('Day', 'Tag'),
  text('Time', 'Zeit'),
  text('Meeting', 'Konferenz'),
  text('Room', 'Raum'),
];
const MEETINGS = text('Your meetings', 'Ihre Konferenzen');

export interface Invitation {
  kind: keyof typeof KINDS;
  invited: Invited;
  /** What the teacher was told before, if it has changed. */
  old?: Invited;
}

/** A meeting as the published cover plan leaves it, once for each teacher who is still in it. */
function invitedTo(state: PublishingState, meeting: Booking): { teacherId: Id; invited: Invited }[] {
  const { id, date, period, length } = meeting;
  const held = heldPeriodsOf(state, meeting, false).filter((each) => each !== null);
  const invited = {
    id,
    date,
    period,
    length,
    roomIds: unique(held.flatMap(({ roomIds }) => roomIds)),
    withdrawn: false,
  };
  return unique(held.flatMap(({ teacherIds }) => teacherIds)).map((teacherId) => ({ teacherId, invited }));
}

/** By the id of its booking, what a meeting is called, or was called when it was cancelled. */
export type Titles = ReadonlyMap<Id, string>;

/** By teacher, how their meetings from `today` on differ from what they were told. `mails` are in the order of sending. */
export function invitationsByTeacher(
  state: PublishingState,
  mails: Mail[],
  today: IsoDate,
  { meetingIds, repeat = false }: { meetingIds?: Id[]; repeat?: boolean },
): Map<Id, Invitation[]> {
  const coming = groupBy(
    meetingsOf(state).flatMap((meeting) => (meeting.date >= today ? invitedTo(state, meeting) : [])),
    ({ teacherId }) => [teacherId],
  );
  const sent = groupBy(mails, (mail) =>
    mail.kind === 'invitation' && hasTold(mail) ? [mail.teacherId!] : [],
  );
  const newsFor = (teacherId: Id): Invitation[] => {
    const known = new Map(
      sent.get(teacherId)?.flatMap(({ invited = [] }) => invited.map((each) => [each.id, each])),
    );
    const news = (coming.get(teacherId) ?? []).flatMap(({ invited }): Invitation[] => {
      const old = known.get(invited.id);
      known.delete(invited.id);
      if (!old || old.withdrawn) return [{ kind: 'new', invited }];
      if (!same(old, invited)) return [{ kind: 'changed', invited, old }];
      return repeat ? [{ kind: 'repeated', invited }] : [];
    });
    for (const old of known.values())
      if (!old.withdrawn && old.date >= today)
        news.push({ kind: 'withdrawn', invited: { ...old, withdrawn: true } });
    return news
      .filter(({ invited }) => meetingIds?.includes(invited.id) ?? true)
      .sort((a, b) => a.invited.date.localeCompare(b.invited.date) || a.invited.period - b.invited.period);
  };
  const all = [...state.teachers.keys()].map((id) => [id, newsFor(id)] as const);
  return new Map(all.filter(([, news]) => news.length > 0));
}

export function invitationSubject(titles: Titles, news: Invitation[], language: Language): string {
  const { kind, invited } = news[0]!;
  return news.length > 1
    ? MEETINGS[language]
    : `${KINDS[kind][language]}: ${titles.get(invited.id)}, ${dateText(invited.date)[language]}`;
}

export function invitationTable(
  state: PublishingState,
  titles: Titles,
  news: Invitation[],
  language: Language,
): TableSheet {
  const facts = ({ date, period, length, roomIds }: Invited): string[] => {
    const last = period + length - 1;
    const periods = unique([period, last]).map((each) => periodName(state.grid, each));
    const time = `${bellOn(state, date, period).start}–${bellOn(state, date, last).end} (${periods.join('–')})`;
    return [dateText(date)[language], time, codesOf(state.rooms, roomIds)];
  };
  const rows = news.map(({ kind, invited, old }): Cell[] => {
    const before = facts(old ?? invited);
    const [day, time, rooms] = facts(invited).map((text, at) => ({
      text,
      old: before[at] === text ? undefined : before[at],
    }));
    return [{ text: KINDS[kind][language], bold: true }, day!, time!, titles.get(invited.id)!, rooms!];
  });
  return { title: '', columns: HEADS.map((head) => ({ title: head[language] })), rows };
}
