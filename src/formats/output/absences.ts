import { range } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import { addDays, daysBetween, type IsoDate } from '../../school/domain/dates.js';
import type { Absence } from '../../substitution/domain/absence.js';
import type { Export } from './writer.js';

export const MOST_COVER_DAYS = 400;

function absencesInRange({ state, options: { from = '', to = '9' } }: Export): Absence[] {
  return [...state.absences.values()].filter((absence) => absence.to >= from && absence.from <= to);
}

/** The absences that are one stretch of time for one teacher, group or room, which is all that files know. */
export function plainAbsences(out: Export, noteOthers = true): Absence[] {
  const all = absencesInRange(out);
  const plain = all.filter(
    ({ whoId, periods, weekdays, released }) => whoId && !periods && !weekdays && !released,
  );
  if (noteOthers)
    out.lose(
      all.length - plain.length,
      text(
        'repeating absences, releases and closures',
        'wiederkehrende Abwesenheiten, Freistellungen und Schließungen',
      ),
    );
  return plain;
}

/** The days on which anything may differ from the timetable. */
export function datesOfCover(out: Export): IsoDate[] {
  const { from = '', to = '9' } = out.options;
  const dates = new Set(out.state.decisions.keys());
  for (const absence of absencesInRange(out))
    for (const day of range(daysBetween(absence.from, absence.to) + 1)) dates.add(addDays(absence.from, day));
  const wanted = [...dates].filter((date) => from <= date && date <= to).sort();
  out.lose(
    wanted.length - MOST_COVER_DAYS,
    text(
      `days of cover beyond the latest ${MOST_COVER_DAYS}`,
      `Vertretungstage vor den letzten ${MOST_COVER_DAYS}`,
    ),
  );
  return wanted.slice(-MOST_COVER_DAYS);
}
