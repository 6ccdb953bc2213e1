import { groupBy, unique } from '../../../events/domain/collections.js';
import { derived } from '../../../events/domain/derived.js';
import type { Id } from '../../../events/domain/event.js';
import { planOf, type Plan, type PlannedLesson } from '../plan.js';
import type { TimetableState } from '../timetable.js';
import { BUILT_IN_RULES, kindNamed } from './catalogue.js';
import { peopleIn, type KnownPerson } from './people.js';
import type { Binding } from './rule-kind.js';
import type { Rule } from './rule.js';
import {
  divide,
  lessonSets,
  lessonsOfPerson,
  matcher,
  peopleOf,
  selectedLessons,
  type LessonSet,
} from './selectors.js';
import { membersWithin, teamsOf } from './teams.js';

export interface Bindings {
  all: Binding[];
  /** The bindings that a lesson's placement matters to. */
  of(lesson: PlannedLesson): Binding[];
}

/** Every rule in force, resolved to lessons. The check and the solver both start from here. */
export const bindingsOf = derived(
  (state: TimetableState) => [planOf(state), state.rules, state.teachers],
  (state): Bindings => {
    const plan = planOf(state);
    const [weeksOf, personOf] = [weekSplitter(plan), peopleIn(state)];
    const all = [...BUILT_IN_RULES, ...state.rules.values()]
      .filter((rule) => rule.enabled)
      .flatMap((rule) => bind(state, rule, weeksOf, personOf));

    // Many rules bind every lesson; listing those under each lesson would cost more than all the rest.
    const isUniversal = (binding: Binding): boolean => binding.lessons.length === plan.all.length;
    const universal = all.filter(isUniversal);
    let index: Map<PlannedLesson, Binding[]> | undefined;
    const watched = (binding: Binding): PlannedLesson[] =>
      isUniversal(binding)
        ? []
        : unique([...binding.lessons, ...(binding.kind.alsoWatches?.(binding, plan) ?? [])]);
    return { all, of: (lesson) => [...universal, ...((index ??= groupBy(all, watched)).get(lesson) ?? [])] };
  },
);

/** The rules that are switched on to no effect, as when no course has the tag that they select. */
export function idleRuleIds(state: TimetableState): Id[] {
  const atWork = new Set(
    bindingsOf(state).all.flatMap(({ rule, lessons }) => (lessons.length > 0 ? rule.id : [])),
  );
  return [...state.rules.values()]
    .filter(({ id, enabled }) => enabled && !atWork.has(id))
    .map(({ id }) => id);
}

/** One person's lessons, by kind of week, with a number that people with the same lessons share. */
type Weeks = { suffix: string; lessons: PlannedLesson[]; likeness: number }[];

/** Splits lessons by kind of week. It remembers the answer for each list, since many rules bind the same people. */
function weekSplitter(plan: Plan): (lessons: PlannedLesson[]) => Weeks {
  const known = new Map<PlannedLesson[], Weeks>();
  const numbers = new Map(plan.all.map((lesson, number) => [lesson, number]));
  const likenesses = new Map<string, number>();
  const week = (suffix: string, lessons: PlannedLesson[]): Weeks[number] => {
    const key = lessons.map((lesson) => numbers.get(lesson)).join();
    if (!likenesses.has(key)) likenesses.set(key, likenesses.size);
    return { suffix, lessons, likeness: likenesses.get(key)! };
  };
  return (lessons) => {
    if (!known.has(lessons)) {
      known.set(
        lessons,
        lessons.every(({ layers }) => layers.length === plan.layerCount)
          ? [week('', lessons)]
          : [...groupBy(lessons, ({ layers }) => layers)].map(([layer, own]) => week(`/${layer}`, own)),
      );
    }
    return known.get(lessons)!;
  };
}

function bind(
  state: TimetableState,
  rule: Rule,
  weeksOf: ReturnType<typeof weekSplitter>,
  personOf: ReturnType<typeof peopleIn>,
): Binding[] {
  const kind = kindNamed(rule.kind);
  const { whom, params } = rule;
  if (kind.scope === 'class' || kind.scope === 'staff') {
    return teamsOf(state, rule, kind, personOf).flatMap((team) =>
      weeksOf(team.lessons).map(({ suffix, lessons }) => {
        const members = membersWithin(team, lessons);
        return { key: team.key + suffix, rule, kind, params, lessons, person: null, times: 1, members };
      }),
    );
  }

  const personal =
    kind.scope === 'person' || (kind.scope === 'holder' && whom !== null && whom.type !== 'rooms');
  const sets: LessonSet[] = personal
    ? []
    : kind.scope === 'lesson'
      ? [[rule.id, selectedLessons(state, rule)]]
      : lessonSets(state, rule);
  if (!personal && (kind.scope === 'lesson' || kind.scope === 'set' || planOf(state).layerCount === 1)) {
    return sets
      .filter(([, lessons]) => lessons.length > 0)
      .map(([key, lessons]) => ({ key, rule, kind, params, lessons, person: null, times: 1 }));
  }

  const alike = new Map<string, Binding>();
  const add = (key: string, all: PlannedLesson[], person: KnownPerson | null): void => {
    for (const { suffix, lessons, likeness } of all.length > 0 ? weeksOf(all) : []) {
      const both = `${likeness}|${person?.likeness}`;
      const twin = alike.get(both);
      if (twin) twin.times++;
      else alike.set(both, { key: key + suffix, rule, kind, params, lessons, person, times: 1 });
    }
  };
  if (!personal) for (const [key, lessons] of sets) add(key, lessons, null);
  else if (whom) {
    const matches = Object.keys(rule.lessons).length > 0 && matcher(state, rule.lessons);
    for (const id of peopleOf(state, whom)) {
      const lessons = lessonsOfPerson(state, whom, id);
      for (const [key, own] of divide(
        `${rule.id}/${id}`,
        matches ? lessons.filter(matches) : lessons,
        rule.lessons,
      ))
        add(key, own, personOf(whom.type, id));
    }
  }
  return [...alike.values()];
}
