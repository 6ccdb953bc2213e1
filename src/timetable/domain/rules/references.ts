import type { Id } from '../../../events/domain/event.js';
import { kindNamed } from './catalogue.js';
import type { Rule } from './rule.js';

type Table = 'teachers' | 'groups' | 'rooms' | 'subjects' | 'lessons';

/** The records that a rule names. */
export function referencesOf({ kind, whom, lessons, params }: Rule): [Table, (Id | undefined)[]][] {
  const roomParams = Object.entries(kindNamed(kind).params).filter(
    ([, type]) => type === 'rooms' || type === 'roomSets',
  );
  return [
    [whom?.type ?? 'teachers', [...(whom?.ids ?? []), ...(whom?.except ?? [])]],
    ['lessons', lessons.ids ?? []],
    ['teachers', [lessons.teacherId]],
    ['groups', [lessons.groupId]],
    ['subjects', [lessons.subjectId, ...(lessons.subjectIds ?? [])]],
    ['rooms', roomParams.flatMap(([name]) => (params[name] as Id[] | Id[][]).flat())],
  ];
}
