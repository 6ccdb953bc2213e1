import { groupBy, naturally, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import type { Group } from '../../school/domain/school.js';
import { studyPath } from '../../timetable/domain/rules/kinds/study-path.js';
import type { Rule } from '../../timetable/domain/rules/rule.js';
import type { Course, TimetableState } from '../../timetable/domain/timetable.js';

/**
 * A study path is a class that a `study-path` rule binds, and has no record of its own.
 *
 * - A subject with one section is taught to the class, so its clashes are those of any class.
 * - Each section of any other subject has an option group, and the rule asks that one of them can be attended.
 * - A class with such sections is the union of their groups and of its *core*, which attends all else.
 */
export interface StudyPath {
  group: Group;
  courses: Course[];
  subjectIds: Id[];
}

const SECTION_TAG = /^se[ck]tion (.+)$/i;

export const sectionTag = (section: string): string => `Section ${section}`;
export const isSectionTag = (tag: string): boolean => SECTION_TAG.test(tag);

/** "B" for a course with the tag "Section B". Courses of one subject with the same section are attended together. */
export const sectionOf = ({ tags }: Pick<Course, 'tags'>): string =>
  SECTION_TAG.exec(tags.find(isSectionTag) ?? '')?.[1] ?? '';

export const coreCode = (path: string): string => `${path} *`;
export const sectionCode = (subject: string, section: string): string => `${subject} ${section || '–'}`;

export const ruleOfPath = (id: Id): Pick<Rule, 'kind' | 'whom' | 'params'> => ({
  kind: studyPath.name,
  whom: { type: 'groups', ids: [id] },
  params: {},
});

/** By the class's id, in the order of their codes. */
export const pathsOf = derived(
  (state: TimetableState) => [state.rules, state.groups, state.courses],
  (state): Map<Id, StudyPath> => {
    const byGroup = groupBy(state.courses.values(), ({ groupIds }) => groupIds);
    const paths = [...state.rules.values()]
      .flatMap(({ kind, whom }) => (kind === studyPath.name && whom?.ids?.length === 1 ? whom.ids : []))
      .flatMap((id) => state.groups.get(id) ?? [])
      .sort((a, b) => naturally(a.code, b.code))
      .map((group) => {
        const courses = unique([group.id, ...group.includes].flatMap((id) => byGroup.get(id) ?? []));
        const codeOf = (id: Id): string => state.subjects.get(id)!.code;
        const subjectIds = unique(courses.map(({ subjectId }) => subjectId));
        return { group, courses, subjectIds: subjectIds.sort((a, b) => naturally(codeOf(a), codeOf(b))) };
      });
    return new Map(paths.map((path) => [path.group.id, path]));
  },
);
