import { groupBy, naturally, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import type { Group } from '../../school/domain/school.js';
import type { Amount } from '../../statistics/domain/amounts.js';
import type { Course } from '../../timetable/domain/timetable.js';
import type { CurriculumRow, StaffingState, SubjectTerms } from './staffing.js';

export interface SchoolClass extends Group {
  level: number | null;
  track: string;
  weight: Amount;
  /** By subject. */
  curriculum: Map<Id, CurriculumRow>;
}

/** In order of their codes. A year that has no classes is taught as one. */
export const allClasses = derived(
  (state: StaffingState) => [state.groups, state.classTerms, state.curriculum],
  (state): SchoolClass[] => {
    const terms = new Map([...state.classTerms.values()].map((each) => [each.classId, each]));
    const rows = [...state.curriculum.values()].sort((a, b) => a.track.length - b.track.length);
    return [...state.groups.values()]
      .filter(({ kind, includes }) => kind === 'class' || (kind === 'year' && includes.length === 0))
      .sort((a, b) => naturally(a.code, b.code))
      .map((group) => {
        const { level: stated = null, track = '', weight = '1' } = terms.get(group.id) ?? {};
        const number = /\d+/.exec(group.code);
        const level = stated ?? (number && Number(number[0]));
        const own = rows.filter((row) => row.level === level && ['', track].includes(row.track));
        return {
          ...group,
          level,
          track,
          weight,
          curriculum: new Map(own.map((row) => [row.subjectId, row])),
        };
      });
  },
);

/** A class of no pupils is kept only for the days on which it had some. */
export const taughtClasses = (state: StaffingState): SchoolClass[] =>
  allClasses(state).filter(({ size }) => size !== 0);

const classesByAtom = derived(
  (state: StaffingState) => [allClasses(state), atomsOf(state)],
  (state) => groupBy(allClasses(state), ({ id }) => atomsOf(state).get(id) ?? []),
);

const classesByGroup = derived(
  (state: StaffingState) => [classesByAtom(state)],
  (state) =>
    new Map(
      [...atomsOf(state)].map(([id, atoms]) => [
        id,
        unique(atoms.flatMap((atom) => classesByAtom(state).get(atom) ?? [])),
      ]),
    ),
);

/** The classes from which a course has pupils. */
export const classesOf = (state: StaffingState, { groupIds }: Pick<Course, 'groupIds'>): SchoolClass[] =>
  unique(groupIds.flatMap((id) => classesByGroup(state).get(id) ?? []));

export const termsBySubject = derived(
  (state: StaffingState) => [state.subjectTerms],
  (state): Map<Id, SubjectTerms> =>
    new Map([...state.subjectTerms.values()].map((each) => [each.subjectId, each])),
);
