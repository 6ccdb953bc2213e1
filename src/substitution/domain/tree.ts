import { groupBy } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { codesOf, teacherCode } from '../../school/domain/names.js';
import { dayOf, type OpenVacancy } from './day.js';
import { datesOf, inOrder, type Decision } from './decision.js';
import { decisionsOn, type SubstitutionState } from './substitution.js';
import { contentName, whenText } from './wording.js';

export interface Branch {
  decision: Decision;
  /** 0 for a root. */
  depth: number;
  /** The vacancies that it has opened, and that nobody has settled. */
  open: OpenVacancy[];
}

/** A date's decisions, with all that they follow from and all that follows from them on any date. Depth first. */
export function treeOf(state: SubstitutionState, date: IsoDate): Branch[] {
  const related = new Map<Id, Decision>(decisionsOn(state, date).map((decision) => [decision.id, decision]));
  // Parent and child always share a date. The loop reaches the decisions that it adds.
  for (const decision of related.values()) {
    for (const other of datesOf(decision).flatMap((each) => decisionsOn(state, each))) {
      if (other.parentId === decision.id || decision.parentId === other.id) related.set(other.id, other);
    }
  }
  const children = groupBy([...related.values()].sort(inOrder), ({ parentId }) => [
    parentId && related.has(parentId) ? parentId : null,
  ]);
  const below = (parentId: Id | null, depth: number): Branch[] =>
    (children.get(parentId) ?? []).flatMap((decision) => [
      { decision, depth, open: openedBy(state, decision) },
      ...below(decision.id, depth + 1),
    ]);
  return below(null, 0);
}

const openedBy = (state: SubstitutionState, { steps }: Decision): OpenVacancy[] =>
  steps.flatMap((step) => {
    const day = dayOf(state, step.date);
    if (step.action === 'add') return day.vacanciesIn(day.entry(step)!);
    return step.action === 'vacate' ? (day.vacancy({ ...step, absentId: step.outId }) ?? []) : [];
  });

/** What a decision does to other occurrences than the one that it is named after, and where a swap takes that one. */
export function effectsOf(state: SubstitutionState, { kind, steps }: Decision): Text[] {
  return steps.slice(kind === 'swap' ? 0 : 1).flatMap((step) => {
    const [what, when] = [contentName(state, step.content), whenText(state, step)];
    if (step.action === 'drop') {
      const to = step.to && whenText(state, step.to);
      return to
        ? text(`${what}: ${when.en} → ${to.en}`, `${what}: ${when.de} → ${to.de}`)
        : text(`${what} gives way (${when.en})`, `${what} weicht (${when.de})`);
    }
    if (step.action === 'vacate') {
      const who = teacherCode(state, step.outId);
      return text(`${who} leaves ${what} (${when.en})`, `${who} verlässt ${what} (${when.de})`);
    }
    const rooms = step.action === 'rooms' && codesOf(state.rooms, step.inIds);
    return rooms ? text(`${what} is in room ${rooms}`, `${what} ist in Raum ${rooms}`) : [];
  });
}
