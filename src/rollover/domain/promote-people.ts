import { groupBy, unique } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { timetabledIds } from '../../options/domain/options.js';
import { pupils } from '../../school/domain/events.js';
import { allClasses } from '../../staffing/domain/classes.js';
import { classTerms, posts, wishes } from '../../staffing/domain/events.js';
import { classProfiles, teacherProfiles } from '../../substitution/domain/events.js';
import type { Promotion } from './promote-groups.js';
import type { NewYear, RolloverState } from './rollover.js';
import { structureOf } from './structure.js';

/** Pupils go up with their class and its parts, or leave with it. They keep their electives, unless they repeat the year. */
export function promotePupils(state: RolloverState, { repeaterIds }: NewYear, { next }: Promotion): Event[] {
  const [{ classesOf }, electives] = [structureOf(state), timetabledIds(state)];
  return [...state.pupils.values()].flatMap((pupil) => {
    const classes = classesOf(pupil.groupIds);
    if (classes.length === 0) return [];
    if (repeaterIds.includes(pupil.id))
      return pupils.save(state, { ...pupil, groupIds: pupil.groupIds.filter((id) => !electives.has(id)) });
    if (!classes.some((id) => next.has(id))) return [pupils.Removed.of(pupil)];
    const groupIds = pupil.groupIds.flatMap((id) => {
      const [classId, ...others] = classesOf([id]);
      if (!classId) return [id];
      return next.get(id) ?? (others.length === 0 ? next.get(classId) : undefined) ?? [];
    });
    return pupils.save(state, { ...pupil, groupIds: unique(groupIds) });
  });
}

/** Form teachers, and a class's track, belong to its pupils. */
export function promoteClassTerms(
  state: RolloverState,
  year: NewYear,
  { next }: Promotion,
  context: Context,
): Event[] {
  const sources = groupBy(allClasses(state), ({ id }) => (next.has(id) ? [next.get(id)!] : []));
  const stored = new Map([...state.classTerms.values()].map((each) => [each.classId, each]));
  return unique([...allClasses(state).map(({ id }) => id), ...sources.keys()]).flatMap((id) => {
    const [source, profile] = [sources.get(id)?.[0], state.classProfiles.get(id)];
    const formTeacherIds = (state.classProfiles.get(source?.id ?? '')?.formTeacherIds ?? []).filter(
      (each) => !year.leavingTeacherIds.includes(each),
    );
    const stated = stored.get(source?.id ?? '')?.level ?? null;
    const level = stated === null || state.groups.has(id) ? null : stated + 1;
    const terms = stored.get(id) ?? { id: context.newId(), classId: id, level, track: '', weight: '1' };
    return [
      ...(profile || formTeacherIds.length > 0
        ? classProfiles.save(state, { id, edges: profile?.edges ?? null, formTeacherIds })
        : []),
      ...(source?.track || level !== null
        ? classTerms.save(state, { ...terms, track: source?.track ?? '' })
        : []),
    ];
  });
}

/** A wish for a class follows its pupils. Those who leave get a post of no periods. */
export function promoteTeachers(
  state: RolloverState,
  year: NewYear,
  { next }: Promotion,
  context: Context,
): Event[] {
  const following = (id: Id): Id[] =>
    next.has(id) ? [next.get(id)!] : structureOf(state).classesOf([id]).length > 0 ? [] : [id];
  return [
    ...[...state.teachingWishes.values()].flatMap((wish) => {
      if (!wish.classId) return [];
      const [classId] = following(wish.classId);
      return classId ? wishes.save(state, { ...wish, classId }) : [wishes.Removed.of(wish)];
    }),
    ...[...state.teacherProfiles.values()].flatMap((profile) =>
      teacherProfiles.save(state, {
        ...profile,
        wishes: profile.wishes.flatMap((wish) =>
          following(wish.groupId).map((groupId) => ({ ...wish, groupId })),
        ),
      }),
    ),
    ...year.leavingTeacherIds.flatMap((teacherId) => {
      const id =
        [...state.posts.values()].find((each) => each.teacherId === teacherId)?.id ?? context.newId();
      return posts.save(state, { id, teacherId, periods: '0' });
    }),
  ];
}
