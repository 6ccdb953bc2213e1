import { addTo, groupBy, same, unique } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { groups } from '../../school/domain/events.js';
import { BLANK_GROUP } from '../../school/domain/master-data.js';
import type { Group } from '../../school/domain/school.js';
import { courses } from '../../timetable/domain/events.js';
import type { Course, TimetableState } from '../../timetable/domain/timetable.js';
import { coreCode, pathsOf, sectionCode, sectionOf, type StudyPath } from './paths.js';

export const coreOf = (state: TimetableState, { includes }: Group): Group | undefined =>
  includes.map((id) => state.groups.get(id)!).find(({ kind }) => kind === 'part');

/** The new order only if it has other members, so that nothing is recorded for a mere reordering. */
const replaced = (ids: Id[], wanted: Id[]): Id[] => (same(ids.toSorted(), wanted.toSorted()) ? ids : wanted);

/**
 * The events after which the school's groups and courses are laid out for these paths, which must be all that stay.
 * See `StudyPath`.
 */
export function enrolment(
  state: TimetableState,
  paths: Omit<StudyPath, 'subjectIds'>[],
  context: Context,
): Event[] {
  const managed = new Set([...pathsOf(state).values()].flatMap(({ group }) => [group.id, ...group.includes]));
  const byCode = new Map(
    [...state.groups.values(), ...paths.map(({ group }) => group)].map((each) => [each.code, each]),
  );
  const events: Event[] = [];

  function newGroup(wanted: string, kind: Group['kind']): Id {
    let code = wanted;
    for (let number = 2; byCode.has(code); number++) code = `${wanted} (${number})`;
    const group = { ...BLANK_GROUP, id: context.newId(), code, name: code, kind };
    byCode.set(code, group);
    events.push(groups.Added.of(group));
    return group.id;
  }

  const sectionGroups = new Map<string, Id>();
  function groupOfSection(section: Course[]): Id {
    const code = sectionCode(state.subjects.get(section[0]!.subjectId)!.code, sectionOf(section[0]!));
    if (!sectionGroups.has(code)) {
      const had = section.flatMap(({ groupIds }) => groupIds.filter((id) => managed.has(id)));
      const known = [byCode.get(code), ...had.map((id) => state.groups.get(id))].find(
        (group) => group?.kind === 'option' && ![...sectionGroups.values()].includes(group.id),
      );
      sectionGroups.set(code, known?.id ?? newGroup(code, 'option'));
    }
    return sectionGroups.get(code)!;
  }

  const attending = new Map<Id, Id[]>();
  for (const { group, courses: own } of paths) {
    const subjects = [...groupBy(own, ({ subjectId }) => [subjectId]).values()].map((all) => [
      ...groupBy(all, (course) => [sectionOf(course).toLowerCase()]).values(),
    ]);
    const divided = subjects.some(({ length }) => length > 1);
    const core = coreOf(state, group)?.id ?? (divided ? newGroup(coreCode(group.code), 'part') : null);
    const includes = core ? [core] : [];
    for (const sections of subjects) {
      for (const section of sections) {
        const id = sections.length > 1 ? groupOfSection(section) : (core ?? group.id);
        if (sections.length > 1) includes.push(id);
        for (const course of section) addTo(attending, course.id, id);
      }
    }
    if (replaced(group.includes, includes) === includes)
      events.push(groups.Changed.of({ id: group.id, from: { includes: group.includes }, to: { includes } }));
  }
  for (const course of state.courses.values()) {
    const wanted = [...course.groupIds.filter((id) => !managed.has(id)), ...(attending.get(course.id) ?? [])];
    events.push(...courses.save(state, { ...course, groupIds: replaced(course.groupIds, unique(wanted)) }));
  }
  return events;
}
