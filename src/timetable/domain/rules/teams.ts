import { groupBy, unique } from '../../../events/domain/collections.js';
import { atomsOf } from '../../../school/domain/atoms.js';
import { lessonsOfAtoms, planOf, type PlannedLesson } from '../plan.js';
import type { TimetableState } from '../timetable.js';
import type { peopleIn } from './people.js';
import type { Member, RuleKind } from './rule-kind.js';
import type { Rule } from './rule.js';
import { divide, matcher, peopleOf } from './selectors.js';

/** People whom a rule judges together: the teachers that it binds, or the atoms of one class. */
interface Team {
  key: string;
  lessons: PlannedLesson[];
  members: Member[];
  /** Members with the same lessons are one. */
  merged: boolean;
}

export function teamsOf(
  state: TimetableState,
  rule: Rule,
  kind: RuleKind,
  personOf: ReturnType<typeof peopleIn>,
): Team[] {
  if (!rule.whom) return [];
  const plan = planOf(state);
  const [people, matches] = [new Set(peopleOf(state, rule.whom)), matcher(state, rule.lessons)];
  if (kind.scope === 'staff') {
    const busy = groupBy(plan.all.filter(matches), ({ busyIds }) => busyIds);
    const members = [...people].map((id) => ({
      person: personOf('teachers', id),
      lessons: busy.get(id) ?? [],
    }));
    const lessons = unique(members.flatMap((member) => member.lessons));
    return lessons.length > 0 ? [{ key: rule.id, lessons, members, merged: false }] : [];
  }

  const selector = kind.perSubject ? { ...rule.lessons, perSubject: true } : rule.lessons;
  return [...state.groups.values()].flatMap(({ id, code, kind: level }) => {
    const atoms =
      level === 'class'
        ? atomsOf(state)
            .get(id)!
            .filter((atom) => people.has(atom))
        : [];
    const all = lessonsOfAtoms(plan, atoms).filter(matches);
    if (atoms.length < 2 || all.length === 0) return [];
    const members = atoms.map((atom) => ({
      person: { ...personOf('groups', atom), name: code },
      lessons: plan.byAtom.get(atom) ?? [],
    }));
    return divide(`${rule.id}/${id}`, all, selector).map(([key, lessons]) => ({
      key,
      lessons,
      members,
      merged: true,
    }));
  });
}

/** A team's members, each with those of their lessons that are among these. */
export function membersWithin({ members, merged }: Team, lessons: PlannedLesson[]): Member[] {
  const among = new Set(lessons);
  const all = members.map(({ person, lessons: own }) => ({
    person,
    lessons: own.filter((lesson) => among.has(lesson)),
  }));
  return merged
    ? [...new Map(all.map((member) => [member.lessons.map(({ id }) => id).join(), member])).values()]
    : all;
}
