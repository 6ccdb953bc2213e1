import type { Id } from '../../../events/domain/event.js';
import { invalid } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import { weekStartOf } from '../../../school/domain/calendar.js';
import { requireOrder } from '../../../school/domain/commands.js';
import { addDays, daysBetween, type IsoDate } from '../../../school/domain/dates.js';
import { addMonths, firstDayOf, lastDayOf, monthOf } from '../../../school/domain/months.js';
import { codeOf } from '../../../school/domain/names.js';
import type { CollegeState } from '../college.js';
import { semestersOf } from '../presence.js';
import type { Dates, ReportQuery } from './query.js';

export const MOST_DAYS = 1100;

export function requireDates({ from, to }: Dates, most = MOST_DAYS, field = 'to'): Dates {
  requireOrder(from, to, field);
  if (daysBetween(from, to) < most) return { from, to };
  throw invalid(field, text(`Choose at most ${most} days.`, `Bitte höchstens ${most} Tage wählen.`));
}

/** The semester that a group began last, or else its first. */
export function currentSemester(state: CollegeState, groupId: Id, today: IsoDate): number | undefined {
  const all = semestersOf(state, groupId);
  return (all.findLast(({ from }) => from <= today) ?? all[0])?.semester ?? undefined;
}

function semesterDates(state: CollegeState, { groupId, semester }: ReportQuery, today: IsoDate): Dates {
  if (!groupId)
    throw invalid('groupId', text('A semester needs a group.', 'Ein Semester braucht eine Gruppe.'));
  const number = semester ?? currentSemester(state, groupId, today);
  const parts = semestersOf(state, groupId).filter((each) => each.semester === number);
  if (parts[0])
    return {
      from: parts[0].from,
      to: parts
        .map(({ to }) => to)
        .sort()
        .at(-1)!,
    };
  const group = codeOf(state.groups, groupId);
  throw invalid(
    'semester',
    text(
      `${group} has no such semester. Semesters are entered with a group's presence.`,
      `${group} hat kein solches Semester. Semester werden mit der Anwesenheit einer Gruppe eingetragen.`,
    ),
  );
}

/** As it is set, or else the twelve months from the month in which the overtime year starts. */
function yearDates({ year, yearStart }: CollegeState, today: IsoDate): Dates {
  if (year) return year;
  const first = addMonths(monthOf(today), -((Number(today.slice(5, 7)) - yearStart + 12) % 12));
  return { from: firstDayOf(first), to: lastDayOf(addMonths(first, 11)) };
}

/** The dates that a report covers when it is run on `today`. */
export function datesOf(
  state: CollegeState,
  query: ReportQuery,
  today: IsoDate,
  usual: ReportQuery['span'] = 'month',
): Dates {
  const { from, to, span = from || to ? 'dates' : usual, weeksBefore = 0, weeksAfter = 0 } = query;
  if (span === 'semester') return requireDates(semesterDates(state, query, today));
  if (span === 'year') return requireDates(yearDates(state, today));
  if (span === 'weeks') {
    const start = weekStartOf(state, today);
    return requireDates({ from: addDays(start, -7 * weeksBefore), to: addDays(start, 7 * weeksAfter + 6) });
  }
  if (span === 'dates' && from && to) return requireDates({ from, to });
  if (span === 'dates') {
    throw invalid(
      from ? 'to' : 'from',
      text('Give a first and a last date.', 'Bitte ein erstes und ein letztes Datum angeben.'),
    );
  }
  const month = addMonths(monthOf(today), span === 'month' ? 0 : -1);
  return { from: firstDayOf(month), to: lastDayOf(month) };
}
