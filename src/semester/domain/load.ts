import { unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf, type Atom } from '../../school/domain/atoms.js';
import type { SchoolState } from '../../school/domain/school.js';
import type { Board } from './board.js';
import type { Activity, Module, Semester } from './semester.js';

export type Groups = Pick<SchoolState, 'groups'>;
export const LOAD_TYPES = ['groups', 'teachers'] as const;
export type LoadType = (typeof LOAD_TYPES)[number];

/** Hours that an activity takes from a teacher, or from the students of one atom. */
export interface Demand {
  type: LoadType;
  who: string;
  hours: number;
}

export const teachersOf = (module: Module, { kind, teacherIds }: Activity): Id[] =>
  teacherIds ?? module.teachers[kind];

/** How often it is given: a tutorial or practical once for each group. */
const sittingsOf = ({ groupIds }: Module, { kind }: Activity): number =>
  kind === 'tutorial' || kind === 'practical' ? Math.max(1, groupIds.length) : 1;

/** Whether it is to run in parallel for more groups than it has teachers. */
export const isShortOfTeachers = (module: Module, activity: Activity): boolean =>
  activity.parallel && teachersOf(module, activity).length < sittingsOf(module, activity);

/** By activity. The groups' sittings are dealt out over its teachers in turn, and every teacher attends at least one. */
export function demandsOf(school: Groups, module: Module): Demand[][] {
  const atoms = unique(module.groupIds.flatMap((id) => atomsOf(school).get(id) ?? []));
  return module.activities.map((activity) => {
    const { hours, parallel } = activity;
    const sittings = parallel ? 1 : sittingsOf(module, activity);
    return [
      ...atoms.map((who) => ({ type: 'groups' as const, who, hours })),
      ...teachersOf(module, activity).map((who, turn, { length }) => ({
        type: 'teachers' as const,
        who,
        hours: hours * Math.max(1, Math.ceil((sittings - turn) / length)),
      })),
    ];
  });
}

export const limitsOf = ({ limits, teacherLimit }: Semester, type: LoadType): number[] =>
  limits.map((limit) => (type === 'teachers' && limit > 0 ? (teacherLimit ?? limit) : limit));

export interface Load {
  type: LoadType;
  id: Id;
  /** By week. Where the students of a group differ, those of the busiest. */
  hours: number[];
  limits: number[];
  /** The weeks above their limit. */
  over: number[];
}

/** The weekly load of each of the modules' groups and teachers, and of the classes and years that they belong to. */
export function loadsOf(school: Groups, { semester, modules }: Board): Load[] {
  const idle = (): number[] => semester.limits.map(() => 0);
  const hours = { groups: new Map<Atom, number[]>(), teachers: new Map<Id, number[]>() };
  for (const module of modules) {
    demandsOf(school, module).forEach((demands, index) => {
      const week = module.weeks[index]!;
      for (const demand of demands) {
        const own = hours[demand.type].get(demand.who) ?? idle();
        hours[demand.type].set(demand.who, own);
        if (week !== null) own[week]! += demand.hours;
      }
    });
  }
  const loadOf = (type: LoadType, id: Id, people: number[][]): Load => {
    const busiest = people.reduce((a, b) => a.map((most, week) => Math.max(most, b[week]!)));
    const limits = limitsOf(semester, type);
    return {
      type,
      id,
      hours: busiest,
      limits,
      over: busiest.flatMap((own, week) => (own > limits[week]! ? [week] : [])),
    };
  };
  const named = new Set(modules.flatMap(({ groupIds }) => groupIds));
  return [
    ...[...school.groups.values()].flatMap(({ id, kind }) => {
      const people = atomsOf(school)
        .get(id)!
        .flatMap((atom) => (hours.groups.has(atom) ? [hours.groups.get(atom)!] : []));
      return people.length > 0 && (named.has(id) || kind === 'class' || kind === 'year')
        ? [loadOf('groups', id, people)]
        : [];
    }),
    ...[...hours.teachers].map(([id, own]) => loadOf('teachers', id, [own])),
  ];
}
