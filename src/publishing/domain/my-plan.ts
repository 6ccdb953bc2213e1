import { bookingsOn, isTaughtOn, taughtDayFrom } from '../../bookings/domain/bookings.js';
import { naturally, range } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import { holidayOn, weekLabelOf, weekStartOf } from '../../school/domain/calendar.js';
import { addDays, weekdayOf, type IsoDate } from '../../school/domain/dates.js';
import { captionLine, codeOf, teacherCode } from '../../school/domain/names.js';
import { schoolOn } from '../../timetable/domain/past.js';
import { dutyOf, substitutesOf, type Entry } from './entry.js';
import { columnsFor, inOrder, lineOf, noticesOn, type PlanLine, type Reader } from './lines.js';
import { publishedDay } from './published-day.js';
import type { PublishingState } from './publishing.js';
import { isConfirmed } from './replies.js';
import { concerning, type Target } from './targets.js';

export interface OwnLine extends PlanLine {
  courseId: Id | null;
  /** False if it is cancelled, or goes ahead without the one whose plan this is. */
  attends: boolean;
  /** Set where the teacher is a substitute. */
  cover: { key: string; duty: string; confirmed: boolean } | null;
}

export interface PlanDay {
  date: IsoDate;
  holiday: string | null;
  /** Its changes are held back. */
  draft: boolean;
  notices: string[];
  lines: OwnLine[];
}

export interface Week {
  start: IsoDate;
  label: string | null;
  days: PlanDay[];
  /** The courses in these days, for choosing one's own. */
  courses: { id: Id; name: string }[];
}

/** A target's entries of one date, each with whether the target takes part. */
export function entriesFor(
  state: PublishingState,
  target: Pick<Target, 'kind' | 'id'>,
  date: IsoDate,
): { entry: Entry; attends: boolean }[] {
  const school = schoolOn(state, date);
  const concerns = concerning(school, target);
  const isAway = ({ withoutIds }: Entry): boolean => {
    if (target.kind !== 'class' || withoutIds.length === 0) return false;
    const atoms = atomsOf(school);
    const away = new Set(withoutIds.flatMap((id) => atoms.get(id) ?? []));
    return atoms.get(target.id)?.every((atom) => away.has(atom)) ?? false;
  };
  return publishedDay(state, date)
    .entries.filter(({ planned, actual }) => concerns(planned) || concerns(actual))
    .map((entry) => ({ entry, attends: concerns(entry.actual) && !isAway(entry) }));
}

/** On a day off, the week that people ask for is the coming one. */
export const comingDay = (state: PublishingState, today: IsoDate): IsoDate =>
  isTaughtOn(state, today) ? today : (taughtDayFrom(state, today) ?? today);

export const datesOfWeek = (state: PublishingState, date: IsoDate): IsoDate[] =>
  range(7)
    .map((day) => addDays(weekStartOf(state, date), day))
    .filter((each) => state.grid.weekdays.includes(weekdayOf(each)) || bookingsOn(state, each).length > 0);

/** The week of `date`, with the changes laid over it. */
export function weekOf(state: PublishingState, target: Target, date: IsoDate, reader: Reader): Week {
  const courses = new Map<Id, string>();
  const named = columnsFor(reader).includes('teachers');
  const ownLine = ({ entry, attends }: { entry: Entry; attends: boolean }): OwnLine => {
    const { courseId, planned, key } = entry;
    if (courseId && planned) {
      const names = [
        captionLine(
          planned.subjectId ? codeOf(state.subjects, planned.subjectId) : '',
          planned.groupIds.map((id) => codeOf(state.groups, id)).join(' '),
        ),
        ...(named ? planned.teacherIds.map((id) => teacherCode(state, id)) : []),
      ];
      courses.set(courseId, names.join(' '));
    }
    const covers = target.kind === 'teacher' && substitutesOf(entry).includes(target.id);
    const cover = covers
      ? { key, duty: dutyOf(entry), confirmed: isConfirmed(state, entry, target.id) }
      : null;
    return { ...lineOf(state, entry, reader), courseId, attends, cover };
  };
  const days = datesOfWeek(state, date).map((each) => ({
    date: each,
    holiday: holidayOn(state, each)?.name ?? null,
    draft: publishedDay(state, each).draft,
    notices: noticesOn(state, each, reader).map(({ text }) => text),
    lines: entriesFor(state, target, each).map(ownLine).sort(inOrder('period')),
  }));
  return {
    start: weekStartOf(state, date),
    label: weekLabelOf(state, date),
    days,
    courses: [...courses].map(([id, name]) => ({ id, name })).sort((a, b) => naturally(a.name, b.name)),
  };
}
