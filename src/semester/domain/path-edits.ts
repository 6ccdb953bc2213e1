import { groupBy } from '../../events/domain/collections.js';
import type { Review } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { groups } from '../../school/domain/events.js';
import { BLANK_GROUP, requireFreeCode } from '../../school/domain/master-data.js';
import { codeOf } from '../../school/domain/names.js';
import { editRecords, requireAll } from '../../school/domain/record-edits.js';
import type { Group } from '../../school/domain/school.js';
import { courses, rules } from '../../timetable/domain/events.js';
import type { Course, TimetableState } from '../../timetable/domain/timetable.js';
import { coreOf, enrolment } from './enrolment.js';
import { pathsOf, ruleOfPath } from './paths.js';

export interface PathFields {
  code: string;
  subjectIds: Id[];
}

const coursesBySubject = (all: Iterable<Course>): Map<Id, Course[]> =>
  groupBy(all, ({ subjectId }) => [subjectId]);

/** It counts as an edit of groups, so a removed path's rules go with it. */
export const editStudyPaths = editRecords<TimetableState, Group, PathFields>({
  records: {
    ...groups,
    table: (state) => new Map([...pathsOf(state)].map(([id, { group }]) => [id, group])),
  },
  blank: () => ({ code: '', subjectIds: [] }),
  required: ['code'],
  fieldsOf: ({ id, code }, state) => ({ code, subjectIds: pathsOf(state).get(id)!.subjectIds }),
  recordOf: (id, { code }, stored) => ({ ...(stored ?? { ...BLANK_GROUP, name: code }), id, code }),
  check(entry, table, state) {
    const others = [...state.groups].filter(([id]) => !pathsOf(state).has(id));
    requireFreeCode(entry, new Map([...others, ...table]), ({ code }) => code);
    const field = `${entry.path}.subjectIds`;
    requireAll(state.subjects, entry.written.subjectIds, field);
    const taught = coursesBySubject(state.courses.values());
    const idle = entry.written.subjectIds?.find((id) => !taught.has(id));
    if (!idle) return;
    const code = codeOf(state.subjects, idle);
    throw invalid(
      field,
      text(
        `${code} has no course yet. Add one under School data first.`,
        `Für ${code} gibt es noch keinen Unterricht. Bitte erst unter Stammdaten anlegen.`,
      ),
    );
  },
  consequences(state, entries, removed, context) {
    const [stored, taught] = [pathsOf(state), coursesBySubject(state.courses.values())];
    const edited = entries.map(({ id, fields: { code, subjectIds } }) => {
      const had = coursesBySubject(stored.get(id)?.courses ?? []);
      return {
        group: { ...BLANK_GROUP, ...stored.get(id)?.group, id, code },
        courses: subjectIds.flatMap((subjectId) => had.get(subjectId) ?? taught.get(subjectId)!),
      };
    });
    const touched = new Set([...entries, ...removed].map(({ id }) => id));
    const others = [...stored.values()].filter(({ group }) => !touched.has(group.id));
    return [
      ...entries
        .filter(({ id }) => !stored.has(id))
        .map(({ id }) =>
          rules.Added.of({
            id: context.newId(),
            ...ruleOfPath(id),
            lessons: {},
            weight: null,
            enabled: true,
          }),
        ),
      ...enrolment(state, [...others, ...edited], context),
      ...removed.flatMap((group) => coreOf(state, group) ?? []).map((core) => groups.Removed.of(core)),
    ];
  },
});

/** A new course without groups joins the paths of its subject, and one whose section changes gets that section's group. */
export const keepStudyPaths: Review<TimetableState> = ({ after, events, context }) => {
  const added = courses.Added.among(events).flatMap(({ id }) => after.courses.get(id) ?? []);
  const unattended = coursesBySubject(added.filter(({ groupIds }) => groupIds.length === 0));
  if (unattended.size === 0 && !courses.Changed.among(events).some(({ to }) => to.tags)) return [];
  const paths = [...pathsOf(after).values()].map(({ group, courses: own, subjectIds }) => ({
    group,
    courses: [...own, ...subjectIds.flatMap((id) => unattended.get(id) ?? [])],
  }));
  return paths.length > 0 ? enrolment(after, paths, context) : [];
};
