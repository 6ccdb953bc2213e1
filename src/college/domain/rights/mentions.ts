import type { Id } from '../../../events/domain/event.js';
import { isPersonal } from '../../../events/domain/personal.js';
import type { SchoolState } from '../../../school/domain/school.js';

const OWNABLE = ['teachers', 'groups', 'rooms', 'subjects'] as const;

function stringsIn(value: unknown, strings = new Set<string>()): Set<string> {
  if (typeof value === 'string') strings.add(value);
  else if (Array.isArray(value)) for (const item of value) stringsIn(item, strings);
  else if (typeof value === 'object' && value !== null && !isPersonal(value))
    for (const [key, child] of Object.entries(value)) stringsIn(child, strings.add(key));
  return strings;
}

/**
 * Finds the teachers, groups, rooms and subjects that any data is about, knowing nothing of its shape: those
 * whose ids it holds, and those of the records whose ids it holds. A record that names none, such as a lesson,
 * stands for the records that it names, such as its course. So a new feature's events need no code here.
 */
export function mentionsIn(...states: SchoolState[]): (data: unknown) => Id[] {
  const tables = new Set(
    states.flatMap((state) => Object.values(state).filter((part) => part instanceof Map)),
  ) as Set<Map<unknown, { id?: Id } | undefined>>;
  const isOwnable = (id: string): boolean =>
    states.some((state) => OWNABLE.some((name) => state[name].has(id)));
  const known = new Map<string, Id[]>();

  const recordsWith = (id: unknown): unknown[] =>
    [...tables].map((table) => table.get(id)).filter((each) => each && each.id === id);

  function behind(id: string): Id[] {
    if (isOwnable(id)) return [id];
    if (!known.has(id)) {
      // Entered first, so that records that name each other end the recursion.
      known.set(id, []);
      const resolved = recordsWith(id).flatMap((record) => {
        const named = [...stringsIn(record)];
        return named.some(isOwnable) ? named.filter(isOwnable) : named.flatMap(behind);
      });
      known.set(id, resolved);
    }
    return known.get(id)!;
  }
  // A change of a few fields is about as much as the whole record is.
  return (data) => [...stringsIn([data, recordsWith((data as { id?: Id }).id)])].flatMap(behind);
}
