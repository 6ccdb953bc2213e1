import type { Id } from '../../events/domain/event.js';
import { conflict, found, type Refusal } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { newestFirst } from '../../timetable/domain/timetable.js';
import type { StaffingState, Term } from './staffing.js';

export const USUAL_WEEKS = 40;
export const LONGEST_TERM_DAYS = 550;

/** A term as it is counted on some day. A school that has no open term gets one without an id. */
export interface Span extends Omit<Term, 'id'> {
  id: Id | null;
  today: IsoDate;
}

export const termsInOrder = (state: StaffingState): Term[] =>
  [...state.staffingTerms.values()].sort((a, b) => a.from.localeCompare(b.from));

export const openTerms = (state: StaffingState): Term[] =>
  termsInOrder(state).filter(({ id }) => !state.consolidatedAccounts.has(id));

/** The term with this id, or else the open one that is running or next. */
export function spanOn(state: StaffingState, today: IsoDate, termId?: Id): Span {
  const open = openTerms(state);
  const term = termId
    ? found(state.staffingTerms, termId, 'termId')
    : (open.find(({ to }) => today <= to) ?? open.at(-1));
  const dates = state.year && today <= state.year.to ? state.year : { from: today, to: today };
  return { ...(term ?? { id: null, name: '', weeks: USUAL_WEEKS, carries: true, ...dates }), today };
}

/** The timetable that says which periods lie in the evening: that in force on the term's day nearest to today. */
export function timetableIdFor(state: StaffingState, { from, to, today }: Span): Id | undefined {
  const date = [from, today, to].sort()[1]!;
  return (timetableOn(state, date) ?? newestFirst(state)[0])?.id;
}

export const consolidatedAlready = ({ id, name }: Term): Refusal =>
  conflict(
    'consolidated',
    text(
      `${name} is consolidated, which locks it and all before it.`,
      `${name} ist abgeschlossen und damit gesperrt, wie alles davor.`,
    ),
    { about: [`consolidation:${id}`] },
  );
