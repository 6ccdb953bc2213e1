import { groupBy, naturally, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { weekStartOf } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { sittersOfGroup } from './candidates.js';
import { examDates, examsOn, type ExamsState, type PlacedExam } from './exams.js';
import { examsBySitter, limitFor } from './faults.js';
import { requireDates, type Dates } from './roster.js';

export interface Load {
  /** The day, or the week's first. */
  date: IsoDate;
  /** Those that anyone in the class sits. */
  examIds: Id[];
  /** The most that one pupil sits. */
  most: number;
  /** Whether someone has reached their limit, or is beyond it. */
  level: 'below' | 'full' | 'over';
}

export interface ClassLoad {
  groupId: Id;
  days: Load[];
  weeks: Load[];
  /** The exam-free dates that bind any of its pupils. */
  banIds: Id[];
}

/** Each class's exams, by day and by week. Only days and weeks that have any are listed. */
export function loadOf(state: ExamsState, dates: Dates): ClassLoad[] {
  requireDates(dates);
  const bySitter = examsBySitter(
    state,
    examDates(state, dates.from, dates.to).flatMap((date) => examsOn(state, date)),
  );
  const bans = [...state.examBans.values()].map(({ id, groupIds }) => ({
    id,
    bound: groupIds.length > 0 ? new Set(groupIds.flatMap((each) => sittersOfGroup(state, each))) : null,
  }));
  const groups = [...state.groups.values()];
  const classes = groups.filter(({ kind }) => kind === 'class');
  return (classes.length > 0 ? classes : groups.filter(({ kind }) => kind === 'year'))
    .sort((a, b) => naturally(a.code, b.code))
    .map(({ id }) => {
      const sitters = sittersOfGroup(state, id);
      const sat = sitters.map((sitter) => bySitter.get(sitter) ?? []);
      const loads = (limit: 'mostPerDay' | 'mostPerWeek', keyOf: (date: IsoDate) => IsoDate): Load[] => {
        const spells = sat.flatMap((own) => [...groupBy(own, ({ start }) => [keyOf(start.date)])]);
        return [...groupBy(spells, ([date]) => [date])]
          .map(([date, each]) =>
            loadFrom(
              state,
              date,
              each.map(([, exams]) => exams),
              limit,
            ),
          )
          .sort((a, b) => a.date.localeCompare(b.date));
      };
      const weekStarts = new Map(
        unique(sat.flat()).map(({ start }) => [start.date, weekStartOf(state, start.date)]),
      );
      return {
        groupId: id,
        days: loads('mostPerDay', (date) => date),
        weeks: loads('mostPerWeek', (date) => weekStarts.get(date)!),
        banIds: bans
          .filter(({ bound }) => !bound || sitters.some((each) => bound.has(each)))
          .map((ban) => ban.id),
      };
    });
}

/** `sat` has a list for each pupil. */
function loadFrom(
  state: ExamsState,
  date: IsoDate,
  sat: PlacedExam[][],
  limit: 'mostPerDay' | 'mostPerWeek',
): Load {
  const excess = Math.max(...sat.map((own) => own.length - limitFor(state, own, limit)));
  return {
    date,
    examIds: unique(sat.flat()).map(({ id }) => id),
    most: Math.max(...sat.map(({ length }) => length)),
    level: excess > 0 ? 'over' : excess === 0 ? 'full' : 'below',
  };
}
