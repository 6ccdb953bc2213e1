import type { Review } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import type { Feature } from '../../events/domain/feature.js';
import type { Records } from '../../events/domain/records.js';
import { conflict } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { teacherCode } from '../../school/domain/names.js';
import { keepReferences, stillNeeded, type Holder } from '../../timetable/domain/reviews/references.js';
import * as events from './events.js';
import { emptyStaffingState, type StaffingState } from './staffing.js';
import { consolidatedAlready, termsInOrder } from './terms.js';

interface Attached {
  id: Id;
  teacherId?: Id;
  subjectId?: Id | null;
  classId?: Id | null;
}

const ATTACHED = [
  events.classTerms,
  events.subjectTerms,
  events.posts,
  events.adjustments,
  events.levelRanges,
  events.wishes,
] as unknown as Records<StaffingState, Attached>[];

/** What is said about a teacher, subject, class or course goes when that does. */
const dropOrphans: Review<StaffingState> = ({ before, after }) => {
  if ((['teachers', 'subjects', 'groups', 'courses'] as const).every((part) => before[part] === after[part]))
    return [];
  const gone = (table: Map<Id, unknown>, id: Id | null | undefined): boolean => !!id && !table.has(id);
  const orphans = ATTACHED.flatMap((records) =>
    [...records.table(after).values()]
      .filter(
        ({ teacherId, subjectId, classId }) =>
          gone(after.teachers, teacherId) || gone(after.subjects, subjectId) || gone(after.groups, classId),
      )
      .map((record): Event => records.Removed.of(record)),
  );
  const unassigned = [...after.assignments.values()].filter(({ id }) => !after.courses.has(id));
  return [...orphans, ...unassigned.map((each) => events.assignments.Removed.of(each))];
};

function* holdersIn(state: StaffingState, named: StaffingState): Generator<Holder> {
  for (const row of state.curriculum.values()) {
    const name: Holder['name'] = () => events.curriculumRows.label(row, named);
    yield { topic: `curriculumrow:${row.id}`, name, references: [['subjects', [row.subjectId]]] };
  }
  for (const [id, accounts] of state.consolidatedAccounts) {
    const name: Holder['name'] = () =>
      events.terms.label(named.staffingTerms.get(id) ?? state.staffingTerms.get(id)!, named);
    yield {
      topic: `consolidation:${id}`,
      name,
      references: [['teachers', accounts.map((each) => each.teacherId)]],
    };
  }
}

/** Terms never overlap, the consolidated ones come first, and nothing of theirs changes. Not even by force. */
const keepTerms: Review<StaffingState> = ({ before, after }) => {
  const parts = ['staffingTerms', 'loadAdjustments', 'consolidatedAccounts'] as const;
  if (parts.every((part) => before[part] === after[part])) return [];
  const adjusted = [before, after].flatMap((state, side) =>
    [...state.loadAdjustments.values()].filter(
      (each) => [after, before][side]!.loadAdjustments.get(each.id) !== each,
    ),
  );
  for (const term of before.staffingTerms.values()) {
    if (!before.consolidatedAccounts.has(term.id) || !after.consolidatedAccounts.has(term.id)) continue;
    if (after.staffingTerms.get(term.id) !== term || adjusted.some(({ termId }) => termId === term.id))
      throw consolidatedAlready(term);
  }
  const terms = termsInOrder(after);
  for (const [index, term] of terms.slice(1).entries()) {
    const { id, name, to } = terms[index]!;
    if (after.consolidatedAccounts.has(term.id) && !after.consolidatedAccounts.has(id))
      throw consolidatedAlready(term);
    if (to >= term.from)
      throw conflict(
        'overlap',
        text(`${name} and ${term.name} overlap.`, `${name} und ${term.name} überschneiden sich.`),
      );
  }
  const stray = [...after.loadAdjustments.values()].find(
    ({ termId }) => termId && !after.staffingTerms.has(termId),
  );
  if (stray) throw stillNeeded(teacherCode(after, stray.teacherId), `loadadjustment:${stray.id}`);
  return [];
};

export const staffingFeature: Feature<StaffingState> = {
  initial: emptyStaffingState,
  events: events.staffingEvents,
  reviews: [keepTerms, keepReferences(['curriculum', 'consolidatedAccounts'], holdersIn), dropOrphans],
};
