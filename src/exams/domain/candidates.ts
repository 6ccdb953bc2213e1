import { naturally, sum, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import { detailsOf } from '../../school/domain/names.js';
import { classOf, pupilsByGroup } from '../../school/domain/pupils.js';
import type { Pupil, SchoolState } from '../../school/domain/school.js';
import type { Exam, ExamsState, Turnout } from './exams.js';

/** One who can be in only one exam at a time: a pupil's id or, where a group lists no pupils, one of its atoms. */
export type Sitter = string;

export interface Candidates {
  /** Those whom the school lists, by name. */
  pupils: Pupil[];
  sitters: Set<Sitter>;
  /** Never fewer than are listed. 0 if nothing says. */
  size: number;
}

type Roll = Pick<SchoolState, 'groups' | 'pupils'>;

/** Whoever sits with a group that lists no pupils can only be told by atoms. */
const unlistedAtoms = derived(
  (school: Roll) => [school.groups, school.pupils],
  (school) =>
    new Set([...atomsOf(school)].flatMap(([id, atoms]) => (pupilsByGroup(school).has(id) ? [] : atoms))),
);

const pupilsIn = (school: Roll, groupId: Id): Pupil[] => pupilsByGroup(school).get(groupId) ?? [];

export const sittersOfGroup = (school: Roll, groupId: Id): Sitter[] => [
  ...pupilsIn(school, groupId).map(({ id }) => id),
  ...(atomsOf(school).get(groupId) ?? []).filter((atom) => unlistedAtoms(school).has(atom)),
];

/** How many a group has who are not listed. A part with no size is an even share of its class. */
function unlistedIn(school: Roll, groupId: Id, within: Id[] = []): number {
  const group = school.groups.get(groupId);
  if (!group || within.includes(groupId)) return 0;
  const listed = pupilsIn(school, groupId).length > 0;
  if (!listed && group.size !== null) return group.size;
  if (listed || !group.partOf)
    return sum(group.includes, (id) => unlistedIn(school, id, [...within, groupId]));
  const { classId } = group.partOf;
  const share = atomsOf(school).get(groupId)!.length / atomsOf(school).get(classId)!.length;
  return Math.ceil(share * (school.groups.get(classId)?.size ?? 0));
}

const cached = derived(
  ({ school, exam }: { school: Roll; exam: Exam }) => [school.groups, school.pupils, exam],
  ({ school, exam: { groupIds, pupilIds, size } }): Candidates => {
    if (pupilIds) {
      const pupils = pupilIds.flatMap((id) => school.pupils.get(id) ?? []).sort(byName);
      return { pupils, sitters: new Set(pupilIds), size: Math.max(size ?? 0, pupils.length) };
    }
    const pupils = unique(groupIds.flatMap((id) => pupilsIn(school, id))).sort(byName);
    return {
      pupils,
      sitters: new Set(groupIds.flatMap((id) => sittersOfGroup(school, id))),
      size: Math.max(pupils.length, size ?? pupils.length + sum(groupIds, (id) => unlistedIn(school, id))),
    };
  },
);

export const candidatesOf = (school: Roll, exam: Exam): Candidates => cached({ school, exam });

export function turnoutOf(state: ExamsState, exam: Exam): Turnout {
  const held = state.heldExams.get(exam.id);
  if (held) return { wholeGroupIds: held.wholeGroupIds, partGroupIds: held.partGroupIds };
  if (!exam.pupilIds) return { wholeGroupIds: exam.groupIds, partGroupIds: [] };
  const { pupils, sitters } = candidatesOf(state, exam);
  const wholeGroupIds = exam.groupIds.filter((groupId) => {
    const members = pupilsIn(state, groupId);
    return members.length > 0 && members.every(({ id }) => sitters.has(id));
  });
  const inWhole = new Set(wholeGroupIds.flatMap((id) => pupilsIn(state, id)));
  const others = pupils.filter((pupil) => !inWhole.has(pupil));
  return {
    wholeGroupIds,
    partGroupIds: unique(others.flatMap((pupil) => classOf(state, pupil)?.id ?? pupil.groupIds)).sort(),
  };
}

export function sitsWith(school: Roll, exam: Exam, groupId: Id): boolean {
  const { sitters } = candidatesOf(school, exam);
  return sittersOfGroup(school, groupId).some((sitter) => sitters.has(sitter));
}

export const extraTimeOf = (state: ExamsState, sitter: Sitter): number =>
  state.extraTimes.get(sitter)?.percent ?? 0;

export const mostExtraTime = (state: ExamsState, pupils: readonly Pupil[]): number =>
  pupils.reduce((most, { id }) => Math.max(most, extraTimeOf(state, id)), 0);

const byName = (a: Pupil, b: Pupil): number => naturally(detailsOf(a).name, detailsOf(b).name);
