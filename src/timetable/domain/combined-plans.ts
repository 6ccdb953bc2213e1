import { groupBy } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { Group } from '../../school/domain/school.js';

/**
 * For each division of a class, its parts there and in the classes with which they are taught. A part's plan combines
 * its own lessons with those of its class.
 */
export function combinedPlansOf(groups: readonly Group[], classId: Id): [division: string, partIds: Id[]][] {
  const parts = groups.filter(({ partOf }) => partOf);
  const divisions = groupBy(parts, ({ partOf }) => (partOf!.classId === classId ? [partOf!.division] : []));
  return [...divisions].map(([division, own]) => {
    const joined = groups.filter(({ includes }) => own.some(({ id }) => includes.includes(id)));
    const ids = new Set([...own.map(({ id }) => id), ...joined.flatMap(({ includes }) => includes)]);
    return [division, parts.map(({ id }) => id).filter((id) => ids.has(id))];
  });
}
