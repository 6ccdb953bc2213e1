import type { Command } from '../../events/domain/command.js';
import type { EventKind } from '../../events/domain/event.js';
import { Evolution } from '../../events/domain/evolution.js';
import { conflict, invalid } from '../../events/domain/refusal.js';
import { counted, text } from '../../events/domain/text.js';
import { optionsEvents } from '../../options/domain/events.js';
import { requireOrder } from '../../school/domain/commands.js';
import { dateText, daysBetween, type IsoDate } from '../../school/domain/dates.js';
import { schoolEvents, YearChanged } from '../../school/domain/events.js';
import { localTime } from '../../school/domain/local-time.js';
import { combinationEvents } from '../../school/domain/pupils.js';
import { requireAll } from '../../school/domain/record-edits.js';
import type { SchoolYear } from '../../school/domain/school.js';
import { generateCourses } from '../../staffing/domain/curriculum.js';
import { staffingEvents } from '../../staffing/domain/events.js';
import { LONGEST_TERM_DAYS } from '../../staffing/domain/terms.js';
import { substitutionFeature } from '../../substitution/domain/feature.js';
import { timetableEvents, timetables } from '../../timetable/domain/events.js';
import { newDraft } from '../../timetable/domain/versions.js';
import {
  carryOvertime,
  closeOldTerms,
  endRosters,
  endTimetables,
  openNewTerm,
  schoolDaysLeft,
  shiftWeeks,
} from './close-year.js';
import { adaptCourses, passOnTeachers } from './promote-courses.js';
import { promoteGroups } from './promote-groups.js';
import { promoteOptions, renameOptionYears } from './promote-options.js';
import { promoteClassTerms, promotePupils, promoteTeachers } from './promote-people.js';
import { begunYears, latestYear, type NewYear, type RolloverState } from './rollover.js';

/** Lets each stage of the step see what those before it have done. */
export const stages = new Evolution([
  ...schoolEvents,
  ...timetableEvents,
  ...substitutionFeature.events,
  ...optionsEvents,
  ...staffingEvents,
] as EventKind<RolloverState>[]);

/** Closes the old year and opens the new one. `early` accepts that the old year's last days lose their timetable. */
export const beginYear: Command<RolloverState, NewYear & { early?: boolean }> = {
  name: 'BeginYear',
  // The preview has shown what follows, such as lessons without a place.
  alwaysForced: true,
  decide(old, year, context) {
    const today = localTime(context.now, old.timeZone).date;
    requireAll(old.teachers, year.leavingTeacherIds, 'leavingTeacherIds');
    requireAll(old.pupils, year.repeaterIds, 'repeaterIds');
    requireTurn(old, year, today);
    const terms = [...closeOldTerms(old, year, context), ...openNewTerm(old, year, context)];
    const promotion = promoteGroups(old, year, context);
    const events = stages.inSteps(
      old,
      () => [...terms, ...promotion.events],
      (state) => promoteOptions(state, year, promotion, context),
      (state) => renameOptionYears(old, state),
      (state) => promotePupils(state, year, promotion),
      () => promoteClassTerms(old, year, promotion, context),
      () => promoteTeachers(old, year, promotion, context),
      (state) => adaptCourses(old, state, promotion, context),
      (state) => shiftWeeks(state, year),
      (state) => combinationEvents(state),
      (state) => generateCourses.decide(state, {}, context),
      (state) => passOnTeachers(old, state, year, promotion),
    );

    const { name, from, to } = year;
    const moves = year.moves.map(({ classId }) => ({ classId, toId: promotion.next.get(classId) ?? null }));
    return [
      begunYears.Added.of({ id: context.newId(), name, from, to, at: context.now, moves }),
      ...YearChanged.set(old, { from, to }),
      ...carryOvertime(old, year, context),
      ...events,
      ...endTimetables(old, today),
      ...endRosters(old, year, today),
      timetables.Added.of(newDraft(old, context, name)),
    ];
  },
};

/** Refuses a year whose turn it is not. */
export function requireTurn(
  state: RolloverState,
  year: SchoolYear & { early?: boolean },
  today: IsoDate,
): void {
  requireOrder(year.from, year.to, 'to');
  if (
    Math.max(daysBetween(year.from, year.to), Math.abs(daysBetween(today, year.from))) >= LONGEST_TERM_DAYS
  ) {
    throw invalid(
      'from',
      text(
        `A year has up to ${LONGEST_TERM_DAYS} days, and begins within as many of today.`,
        `Ein Schuljahr hat höchstens ${LONGEST_TERM_DAYS} Tage und beginnt höchstens so viele von heute entfernt.`,
      ),
    );
  }
  const latest = latestYear(state);
  const running = state.year ?? latest;
  if (running && year.from <= running.to) {
    const { en, de } = dateText(running.to);
    throw conflict(
      'year-begun',
      text(
        `The school is in a year that runs until ${en}. The new one must begin after that.`,
        `Das laufende Schuljahr geht bis ${de}. Das neue muss danach beginnen.`,
      ),
      { field: 'from', about: ['setting:year'] },
    );
  }
  const left = year.early ? 0 : schoolDaysLeft(state, year, today);
  if (left === 0) return;
  throw conflict(
    'not-over',
    text(
      `The old year has ${counted(left, 'school day')} left, which would have no timetable.`,
      `Das alte Schuljahr hat noch ${counted(left, 'Schultag', 'Schultage')}, für die kein Stundenplan mehr gälte.`,
    ),
    { forceable: true },
  );
}
