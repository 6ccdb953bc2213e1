import type { Change } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { stillNeeded } from '../../timetable/domain/reviews/references.js';
import { roomsBroughtBy, teachersOf } from './decision.js';
import type { SubstitutionState } from './substitution.js';
import { absenteeName, contentName } from './wording.js';

/**
 * What an absence or a decision names cannot be removed. An import may still remove groups, subjects and
 * rooms, but never a teacher, because counts depend on them.
 */
export function requireReferences({ before, after, forced }: Change<SubstitutionState>): void {
  const tables = forced ? (['teachers'] as const) : (['teachers', 'groups', 'subjects', 'rooms'] as const);
  const gone = new Set<Id | null>(
    tables.flatMap((table) =>
      before[table] === after[table] ? [] : [...before[table].keys()].filter((id) => !after[table].has(id)),
    ),
  );
  if (gone.size === 0) return;
  for (const absence of after.absences.values()) {
    if (gone.has(absence.whoId)) throw stillNeeded(absenteeName(before, absence).en, `absence:${absence.id}`);
  }
  for (const decision of [...after.decisions.values()].flat()) {
    const named = decision.steps.flatMap((step) => {
      const { subjectId, groupIds, roomIds } = step.content;
      return [subjectId, ...groupIds, ...roomIds, ...roomsBroughtBy(step)];
    });
    if ([...teachersOf(decision), ...named].some((id) => gone.has(id)))
      throw stillNeeded(contentName(before, decision.steps[0]!.content), `decision:${decision.id}`);
  }
}
