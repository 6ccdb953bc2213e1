import { addTo } from '../../../events/domain/collections.js';
import { derived } from '../../../events/domain/derived.js';
import { groupsOfAtom } from '../../../school/domain/atoms.js';
import type { Slot } from '../../../school/domain/grid.js';
import { codeOf, teacherCode } from '../../../school/domain/names.js';
import type { TimetableState } from '../timetable.js';
import { slotSet } from './findings.js';
import { breaks } from './kinds/breaks.js';
import { lunchBreak } from './kinds/lunch-break.js';
import { maxReluctant } from './kinds/max-reluctant.js';
import { unavailable } from './kinds/unavailable.js';
import type { Lunch, Person } from './rule-kind.js';
import type { Rule, Whom } from './rule.js';
import { peopleOf } from './selectors.js';

export interface KnownPerson extends Person {
  /** Equal for people who differ only in name. */
  likeness: string;
}

/** The rules in force that are about all of someone's lessons. */
const generalRules = (state: TimetableState): Rule[] =>
  [...state.rules.values()].filter(({ lessons, enabled }) => enabled && Object.keys(lessons).length === 0);

const closes = ({ kind, weight }: Rule): boolean =>
  (kind === breaks.name || kind === unavailable.name) && weight === null;
const deters = ({ kind, weight }: Rule): boolean => kind === unavailable.name && weight !== null;
const givesLunch = ({ kind }: Rule): boolean => kind === lunchBreak.name;

const slotsIn = (rules: Rule[]): number[] =>
  rules.flatMap(({ params }) => [...slotSet(params['slots'] as Slot[])]);

/** The `slotKey`s that hard rules close to the whole school. */
export const breaksOf = derived(
  (state: TimetableState) => [state.rules],
  (state): ReadonlySet<number> =>
    new Set(slotsIn(generalRules(state).filter((rule) => !rule.whom && closes(rule)))),
);

/** Looks up teachers and atoms, with what the rules say about their times. */
export function peopleIn(state: TimetableState): (type: Whom['type'], id: string) => KnownPerson {
  const own = new Map<string, Rule[]>();
  const budgeted = [...state.rules.values()].some(
    ({ kind, enabled }) => enabled && kind === maxReluctant.name,
  );
  for (const rule of generalRules(state).filter(
    (each) => closes(each) || givesLunch(each) || (budgeted && deters(each)),
  ))
    for (const id of rule.whom ? peopleOf(state, rule.whom) : []) addTo(own, id, rule);

  // A large school has thousands of atoms, but few different sets of rules for them.
  const closures = new Map<string, Omit<KnownPerson, 'name'>>();
  const closureOf = (rules: Rule[]): Omit<KnownPerson, 'name'> => {
    const key = rules.map(({ id }) => id).join();
    if (!closures.has(key)) {
      const closed = new Set([...breaksOf(state), ...slotsIn(rules.filter(closes))]);
      const reluctant = new Set(slotsIn(rules.filter(deters)));
      const [lunch] = rules
        .filter(givesLunch)
        .map(({ params }) => params as unknown as Lunch)
        .sort((a, b) => b.periods - a.periods);
      const likeness = [
        ...[closed, reluctant].map((slots) => Int32Array.from(slots).sort().join()),
        JSON.stringify(lunch),
      ].join('|');
      closures.set(key, { closed, likeness, ...(budgeted && { reluctant }), ...(lunch && { lunch }) });
    }
    return closures.get(key)!;
  };

  const known = new Map<string, KnownPerson>();
  return (type, id) => {
    if (!known.has(id)) {
      const name =
        type === 'teachers'
          ? teacherCode(state, id)
          : groupsOfAtom(id)
              .map((group) => codeOf(state.groups, group))
              .join('/');
      known.set(id, { name, ...closureOf(own.get(id) ?? []) });
    }
    return known.get(id)!;
  };
}
