import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import type { SchoolState } from '../../school/domain/school.js';
import type { Teaching } from '../../substitution/domain/decision.js';
import { requireKnown } from './references.js';

/** All that is given must hold. */
export interface Filter {
  teacherId?: Id;
  /** Matches whatever shares pupils with it. */
  groupId?: Id;
  roomId?: Id;
  subjectId?: Id;
  /** Part of the title, type or remark, in any letter case. */
  text?: string;
}

export type Described = Teaching & { type?: string; remark?: string };

/** The groups that have a pupil in common with one, itself included. */
export function groupsAround(state: SchoolState, groupId: Id): Set<Id> {
  const own = new Set(atomsOf(state).get(groupId));
  return new Set(
    [...atomsOf(state)].filter(([, atoms]) => atoms.some((atom) => own.has(atom))).map(([id]) => id),
  );
}

export function matching(state: SchoolState, filter: Filter, prefix = ''): (what: Described) => boolean {
  requireKnown(state, filter, prefix);
  const { teacherId, groupId, roomId, subjectId } = filter;
  const [groups, wanted] = [groupId && groupsAround(state, groupId), filter.text?.toLowerCase()];
  return (what) =>
    (!teacherId || what.teacherIds.includes(teacherId)) &&
    (!groups || what.groupIds.some((id) => groups.has(id))) &&
    (!roomId || what.roomIds.includes(roomId)) &&
    (!subjectId || what.subjectId === subjectId) &&
    (!wanted || [what.title, what.type, what.remark].some((each) => each?.toLowerCase().includes(wanted)));
}
