import type { Command } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { expiring } from '../../events/domain/personal.js';
import { conflict, found, invalid, Refusal } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { markAbsence } from '../../substitution/domain/commands.js';
import { dutyOf, substitutesOf, type Entry } from './entry.js';
import { confirmations, reportedAbsences } from './events.js';
import { publishedDay } from './published-day.js';
import type { PublishingState, ReportedAbsence } from './publishing.js';

// What teachers say back to the planners.

const MOST_WAITING_REPORTS = 20;

export const confirmationId = ({ key }: Entry, teacherId: Id): Id => `${key}:${teacherId}`;

export const isConfirmed = (state: PublishingState, entry: Entry, teacherId: Id): boolean =>
  state.confirmations.get(confirmationId(entry, teacherId))?.duty === dutyOf(entry);

export const confirmCover: Command<
  PublishingState,
  { teacherId: Id; date: IsoDate; key: string; duty: string }
> = {
  name: 'ConfirmCover',
  decide(state, { teacherId, date, key, duty }, { now }) {
    const entry = publishedDay(state, date).entries.find((each) => each.key === key);
    if (!entry || !substitutesOf(entry).includes(teacherId) || dutyOf(entry) !== duty) {
      throw conflict(
        'cover-changed',
        text(
          'This cover has been changed or withdrawn. Please look at your plan again.',
          'Diese Vertretung wurde geändert oder zurückgenommen. Bitte den Plan noch einmal ansehen.',
        ),
      );
    }
    if (isConfirmed(state, entry, teacherId)) return [];
    const id = confirmationId(entry, teacherId);
    return confirmations.save(state, { id, teacherId, date, period: entry.period, duty, at: now });
  },
};

type Report = Pick<ReportedAbsence, 'teacherId' | 'from' | 'to'> &
  Partial<Pick<ReportedAbsence, 'fromPeriod' | 'toPeriod'>> & { note?: string };

export const reportAbsence: Command<PublishingState, Report> = {
  name: 'ReportAbsence',
  decide(state, { teacherId, from, to, fromPeriod = null, toPeriod = null, note }, context) {
    const span = { teacherId, from, to, fromPeriod, toPeriod };
    // What no planner could accept is refused now, while the teacher can still put it right.
    markAbsence.decide(state, span, context);
    if (to < localTime(context.now, state.timeZone).date)
      throw invalid('to', text('That day is over.', 'Dieser Tag ist vorbei.'));
    const waiting = [...state.reportedAbsences.values()].filter(
      (each) => each.teacherId === teacherId && each.status === 'waiting',
    );
    if (waiting.length >= MOST_WAITING_REPORTS) {
      throw conflict(
        'too-many',
        text(
          `${MOST_WAITING_REPORTS} of your reports are waiting for a planner already.`,
          `${MOST_WAITING_REPORTS} Ihrer Meldungen warten schon auf die Planung.`,
        ),
      );
    }
    const sealed = note ? expiring(teacherId, to, note) : null;
    return [reportedAbsences.Added.of({ id: context.newId(), ...span, note: sealed, status: 'waiting' })];
  },
};

/** A teacher who reports an absence may also have rung the planner, who has entered it. */
function unlessKnown(mark: () => Event[]): Event[] {
  try {
    return mark();
  } catch (error) {
    if (error instanceof Refusal && error.code === 'already-absent') return [];
    throw error;
  }
}

function requireWaiting({ id, status }: ReportedAbsence): void {
  if (status === 'waiting') return;
  throw conflict(
    'answered',
    text('This report has been answered.', 'Diese Meldung wurde schon bearbeitet.'),
    {
      about: [`reportedabsence:${id}`],
    },
  );
}

export const withdrawReport: Command<PublishingState, { reportId: Id; teacherId: Id }> = {
  name: 'WithdrawAbsenceReport',
  decide(state, { reportId, teacherId }) {
    // A colleague's report is as unknown to a teacher as one that was never made.
    const own = [...state.reportedAbsences].filter(([, report]) => report.teacherId === teacherId);
    const report = found(new Map(own), reportId, 'reportId');
    requireWaiting(report);
    return [reportedAbsences.Removed.of(report)];
  },
};

export const answerReport: Command<PublishingState, { reportId: Id; accept: boolean }> = {
  name: 'AnswerAbsenceReport',
  decide(state, { reportId, accept }, context) {
    const report = found(state.reportedAbsences, reportId, 'reportId');
    requireWaiting(report);
    const { teacherId, from, to, fromPeriod, toPeriod, note } = report;
    const absence = { teacherId, from, to, fromPeriod, toPeriod, note: note?.details ?? undefined };
    return [
      ...(accept ? unlessKnown(() => markAbsence.decide(state, absence, context)) : []),
      ...reportedAbsences.save(state, { ...report, status: accept ? 'accepted' : 'declined' }),
    ];
  },
};
