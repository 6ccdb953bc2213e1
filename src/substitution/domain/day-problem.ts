import { groupBy, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { LocalTime } from '../../school/domain/local-time.js';
import { bindingBreachesOf } from './breaches.js';
import { isOver } from './clock.js';
import { staffOf } from './criteria.js';
import { vacancyKey } from './decision.js';
import { capacityOf, type Option } from './option.js';
import { optionsFor } from './options.js';
import { weightOf } from './settings.js';
import type { SubstitutionState } from './substitution.js';

/**
 * Planning a day is choosing options so that no vacancy is settled twice, no claim is made twice, all that
 * an option needs is given, and no teacher gets more covers than their capacity, at the least cost.
 */
export interface DayProblem {
  /** The keys of the open vacancies, by period. Those that are over are left out: only a planner knows who was there. */
  vacancies: string[];
  /** For each vacancy in turn, best first. */
  options: Option[];
  capacities: Map<Id, number>;
  /** The best score that any option has. An option costs what it falls short of that. */
  ceiling: number;
  /** For a vacancy that stays open; more than any option can cost. */
  openCost: number;
  /** What a teacher's second cover costs more than the first, and the third more than the second. */
  repeatCost: number;
  /** Of options that each keep the timetable's rules, the fewest that together do not. Empty if there are none. */
  incompatibleAmong(chosen: Option[]): Option[];
}

/** The teacher to whom an option gives a cover. */
export const coverer = ({ measure }: Option): Id | undefined =>
  measure.kind === 'cover' ? measure.substituteId : undefined;

/** It awaits `pause` after each vacancy, so that a server can answer others meanwhile. */
export async function dayProblemOf(
  state: SubstitutionState,
  date: IsoDate,
  now: LocalTime,
  pause?: () => Promise<void>,
): Promise<DayProblem> {
  const staff = staffOf(state, date);
  const vacancies = staff.day.vacancies().filter((vacancy) => !isOver(state, vacancy, now));
  const options: Option[] = [];
  for (const vacancy of vacancies) {
    options.push(...optionsFor(state, vacancy, now).filter(({ automatic }) => automatic));
    await pause?.();
  }
  const settings = state.coverSettings;
  const ceiling = options.reduce((most, { score }) => Math.max(most, score), 0);
  const floor = options.reduce((least, { score }) => Math.min(least, score), 0);
  const repeatCost = weightOf(settings, 'covers-today') + weightOf(settings, 'balance');
  return {
    vacancies: vacancies.map(vacancyKey),
    options,
    capacities: new Map([...state.teachers.keys()].map((id) => [id, capacityOf(state, staff, id)])),
    ceiling,
    openCost: 2 * (ceiling - floor + settings.mostCoversDaily * repeatCost) + 1,
    repeatCost,
    incompatibleAmong: (chosen) => incompatibleAmong(state, chosen),
  };
}

function incompatibleAmong(state: SubstitutionState, chosen: Option[]): Option[] {
  const breaks = (some: Option[]): boolean =>
    bindingBreachesOf(
      state,
      some.flatMap(({ moving }) => moving!.steps),
    ).length > 0;
  const all = chosen.filter(({ moving }) => moving);
  if (!breaks(all)) return [];
  return all.reduce((needed, option) => {
    const rest = needed.filter((each) => each !== option);
    return breaks(rest) ? rest : needed;
  }, all);
}

export const optionCost = ({ ceiling }: DayProblem, { settles, score }: Option): number =>
  settles.length * ceiling - score;

export function costOf(problem: DayProblem, chosen: readonly Option[]): number {
  const open = problem.vacancies.length - sum(chosen, ({ settles }) => settles.length);
  const covers = [...groupBy(chosen, (option) => [coverer(option)].filter(Boolean)).values()];
  const repeats = sum(covers, ({ length }) => (length * (length - 1)) / 2);
  return (
    sum(chosen, (option) => optionCost(problem, option)) +
    open * problem.openCost +
    repeats * problem.repeatCost
  );
}
