import type { Id } from '../../events/domain/event.js';
import type { Personal } from '../../events/domain/personal.js';
import { text, type Text } from '../../events/domain/text.js';
import { weekdayOf, type IsoDate } from '../../school/domain/dates.js';
import { isBreak } from '../../school/domain/grid.js';

export const ABSENCE_KINDS = ['teacher', 'group', 'room', 'school'] as const;

/** From a period of one day to a period of another. Null periods mean the whole day. */
export interface Span {
  from: IsoDate;
  fromPeriod: number | null;
  to: IsoDate;
  toPeriod: number | null;
  /** Only these periods of each day. */
  periods: number[] | null;
  /** Only on these weekdays (1 is Monday), which makes it repeat. */
  weekdays: number[] | null;
}

export interface Absence extends Span {
  id: Id;
  kind: (typeof ABSENCE_KINDS)[number];
  /** The teacher, group or room; null if the whole school is closed. */
  whoId: Id | null;
  reasonId: Id | null;
  /** Out of the regular lessons, but present: the teacher can still cover, and the room can still be given out. */
  released: boolean;
  /** Whether the lessons that teachers lose by it count as minus. */
  counts: boolean;
  note: Personal<string> | null;
  /** Set where nobody entered it: it stands for a booking that displaces lessons, and binds only those. */
  bookingId?: Id;
}

export const REASON_CATEGORIES = ['illness', 'official', 'other'] as const;

export interface AbsenceReason {
  id: Id;
  name: Text;
  /** How official returns group it. */
  category: (typeof REASON_CATEGORIES)[number];
  /** The default for an absence's `counts`. */
  counts: boolean;
}

export const USUAL_REASONS: AbsenceReason[] = [
  { id: 'illness', name: text('Illness', 'Krankheit'), category: 'illness', counts: false },
  { id: 'official', name: text('Official business', 'Dienstlich'), category: 'official', counts: false },
  { id: 'leave', name: text('Leave', 'Beurlaubung'), category: 'other', counts: false },
  { id: 'trip', name: text('Class trip', 'Klassenfahrt'), category: 'official', counts: false },
  { id: 'make-up', name: text('To be made up', 'Nachzuarbeiten'), category: 'other', counts: true },
];

export const touchesDate = ({ from, to, weekdays }: Span, date: IsoDate): boolean =>
  from <= date && date <= to && (weekdays?.includes(weekdayOf(date)) ?? true);

/** For a date that the span touches. Who is absent on either side of a break is absent in it. */
export const touchesPeriod = (span: Span, date: IsoDate, period: number): boolean =>
  isBreak(period)
    ? touchesPeriod(span, date, period + 0.5) || (period > 0 && touchesPeriod(span, date, period - 0.5))
    : (span.from < date || period >= (span.fromPeriod ?? period)) &&
      (span.to > date || period <= (span.toPeriod ?? period)) &&
      (span.periods?.includes(period) ?? true);

const within = (some: number[] | null, all: number[] | null): boolean =>
  !all || (some?.every((each) => all.includes(each)) ?? false);

export const encloses = (outer: Span, inner: Span): boolean =>
  (outer.from < inner.from ||
    (outer.from === inner.from && (outer.fromPeriod ?? 0) <= (inner.fromPeriod ?? 0))) &&
  (outer.to > inner.to ||
    (outer.to === inner.to && (outer.toPeriod ?? Infinity) >= (inner.toPeriod ?? Infinity))) &&
  within(inner.periods, outer.periods) &&
  within(inner.weekdays, outer.weekdays);
