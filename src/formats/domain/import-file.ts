import type { Command } from '../../events/domain/command.js';
import type { Event } from '../../events/domain/event.js';
import type { Model } from '../../events/domain/model.js';
import { conflict, type Refusal } from '../../events/domain/refusal.js';
import { text, type Text } from '../../events/domain/text.js';
import type { ExamsState } from '../../exams/domain/exams.js';
import type { OptionsState } from '../../options/domain/options.js';
import { dateText, type IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import type { SubstitutionState } from '../../substitution/domain/substitution.js';
import { TimetablePublished } from '../../timetable/domain/events.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { newestFirst } from '../../timetable/domain/timetable.js';
import { DatedImport } from './import-dated.js';
import { dutyEvents } from './import-duties.js';
import { examEvents } from './import-exams.js';
import { pupilEvents } from './import-pupils.js';
import { differences, importSchool } from './import-school.js';
import type { SchoolFile } from './school-file.js';

export type ImportState = ExamsState & OptionsState;

export interface Import {
  file: SchoolFile;
  /** Publishes the imported timetable from this day on. */
  validFrom?: IsoDate;
  /** Allows changes to days that are over. */
  confirmed?: boolean;
  /** Hears of each duty, exam, absence or cover that does not fit the school, and is left out. */
  onSkipped?: (why: Text) => void;
}

/** Imports all that a file has: what `importSchool` takes, and then its pupils, duties, exams, absences and cover. */
export function importFile<S extends ImportState>(model: Model<S>): Command<S, Import> {
  return {
    name: importSchool.name,
    alwaysForced: true,
    decide(before, { file, validFrom, confirmed, onSkipped }, context) {
      const { events: ofSchool, identities } = differences(before, file, context);
      const { absences = [], decisions = [], pupils = [], duties = [], exams = [] } = file;
      const events = ofSchool.concat(
        pupils.length > 0
          ? pupilEvents(model.evolve(before, ofSchool), identities.translate(pupils), context)
          : [],
      );
      if (!validFrom && absences.length + decisions.length + duties.length + exams.length === 0)
        return events;

      const imported = model.evolve(before, events);
      const publishing = validFrom ? publication(imported, validFrom) : [];
      const skip = (why: Text): void => onSkipped?.(why);
      const examined = examEvents(imported, identities.translate(exams), skip, context);
      const supervision = [
        ...dutyEvents(imported, identities.translate(duties), { validFrom, skip }, context),
        ...examined.events,
      ];
      const state = model.evolve(imported, [...publishing, ...supervision]);
      const dated = new DatedImport(state, (from, more) => model.evolve(from, more), context);
      for (const absence of absences) dated.absence(identities.translate(absence));
      for (const decision of decisions) dated.decision(identities.translate(decision));
      dated.skipped.forEach(skip);

      const today = localTime(context.now, before.timeZone).date;
      const [since] = [dated.since ?? [], examined.since ?? []].flat().sort();
      const inForce = since && [since, today].some((date) => timetableOn(before, date));
      const past = [publishing.length > 0 && validFrom, inForce && since].find(
        (date) => date && date < today,
      );
      if (past && !confirmed) throw backdated(past);
      return [...events, ...publishing, ...supervision, ...dated.events];
    },
  };
}

/** If the newest timetable is published already, the import has not changed it. */
function publication(state: SubstitutionState, from: IsoDate): Event[] {
  const [newest] = newestFirst(state);
  if (!newest || newest.published) return [];
  const replaced = newestFirst(state).filter(({ published }) => published?.from === from);
  return [
    ...replaced.map(({ id, published }) =>
      TimetablePublished.of({ timetableId: id, from: published, to: null }),
    ),
    TimetablePublished.of({ timetableId: newest.id, from: null, to: { from, until: null } }),
  ];
}

const backdated = (date: IsoDate): Refusal =>
  conflict(
    'backdated',
    text(
      `This changes days that are over, from ${dateText(date).en} on.`,
      `Das ändert vergangene Tage, ab ${dateText(date).de}.`,
    ),
    { forceable: true },
  );
