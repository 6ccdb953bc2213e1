import { groupBy } from '../../../events/domain/collections.js';
import type { Change, Review, Sender } from '../../../events/domain/command.js';
import { derived } from '../../../events/domain/derived.js';
import type { Event, Id } from '../../../events/domain/event.js';
import type { Refusal } from '../../../events/domain/refusal.js';
import { listed, text } from '../../../events/domain/text.js';
import { MonthClosed } from '../../../statistics/domain/events.js';
import { userName } from '../../../substitution/domain/wording.js';
import { rules } from '../../../timetable/domain/events.js';
import { selectedLessons } from '../../../timetable/domain/rules/selectors.js';
import { HOLDINGS, type CollegeState, type Department } from '../college.js';
import { sharesOf } from '../references.js';
import { mentionsIn } from './mentions.js';
import { isLimited, notAllowed } from './senders.js';

/** Events that change nobody's plan. */
const HARMLESS = /^(Checkpoint|SavedReport|PrintProfile|FormerTeaching)/;

/** A group is held as its atoms, so that its parts, and the years that include it, go with it. */
const ownersOf = derived(
  (state: CollegeState) => [state.departments, state.groups],
  (state) =>
    groupBy(state.departments.values(), (department) =>
      HOLDINGS.flatMap((list) => department[list]).flatMap((id) => sharesOf(state, id)),
    ),
);

/** The departments that a sender is limited to; none if they may edit everything. */
export const departmentsOf = (state: CollegeState, sender: Sender | undefined): Department[] =>
  isLimited(sender) && sender.permissions.includes('school.edit')
    ? [...state.departments.values()].filter(({ id }) =>
        state.departmentPlanners.get(id)?.includes(sender.id),
      )
    : [];

/** Why someone who is limited to `own` may not touch these teachers, groups, rooms and subjects, if so. */
export function trespassOn(state: CollegeState, own: Department[], ids: Iterable<Id>): Refusal | undefined {
  if (own.length === 0) return undefined;
  for (const id of ids) {
    const owners = sharesOf(state, id)
      .map((share) => ownersOf(state).get(share))
      .find((each) => each && !each.some((department) => own.includes(department)));
    if (!owners) continue;
    const name = (state.groups.get(id) ?? state.subjects.get(id))?.code ?? userName(state, id);
    const [theirs, yours] = [owners, own].map((each) => listed([...new Set(each)].map(({ name }) => name)));
    return notAllowed(
      'other-department',
      text(
        `${name} belongs to ${theirs}, and you plan for ${yours}.`,
        `${name} gehört zu ${theirs}; Sie planen für ${yours}.`,
      ),
    );
  }
  return undefined;
}

/** A rule is about the lessons that it selects, too. Null if it binds everyone, as closing a month does. */
function boundBy({ before, after }: Change<CollegeState>, { type, data }: Event): unknown[] | null {
  if (type === MonthClosed.type) return null;
  if (!rules.events.some((kind) => kind.type === type)) return [];
  const bound = [];
  for (const state of [before, after]) {
    const rule = state.rules.get((data as { id: Id }).id);
    if (rule?.whom?.ids === null) return null;
    if (rule && !rule.whom) bound.push(selectedLessons(state, rule).map(({ course }) => course.id));
  }
  return bound;
}

/** It replaces a value that the school has only once, as opposed to a record, which has an id. */
function isSetting({ data }: Event): boolean {
  const { from, to, ...more } = data as { from?: { id?: Id } | null; to?: { id?: Id } | null };
  return Object.keys(more).length === 0 && !(from?.id ?? to?.id);
}

/**
 * Whatever the command, only admins change rights, and a department's planner touches only what is theirs or
 * nobody's. An event that is about no teacher, group, room or subject concerns the whole school. Consequences
 * that reviews add are not the sender's doing: an absence may withdraw a cover in another department.
 */
export const keepToDepartments: Review<CollegeState> = (change) => {
  const { before, after, decided, context } = change;
  if (!isLimited(context.sender)) return [];
  if (
    (['departments', 'departmentPlanners', 'roomBookers'] as const).some(
      (part) => before[part] !== after[part],
    )
  ) {
    throw notAllowed(
      'admins-only',
      text(
        'Only an admin may change departments and room rights.',
        'Fachbereiche und Raumrechte darf nur ein Admin ändern.',
      ),
    );
  }
  const own = departmentsOf(before, context.sender);
  if (own.length === 0) return [];

  const mentions = mentionsIn(before, after);
  for (const event of decided.filter(({ type }) => !HARMLESS.test(type))) {
    const bound = boundBy(change, event);
    const ids = bound ? [...mentions(event.data), ...mentions(bound)] : [];
    const trespass = trespassOn(before, own, ids) ?? trespassOn(after, own, ids);
    if (trespass) throw trespass;
    if (ids.length > 0 && !isSetting(event)) continue;
    const yours = listed(own.map(({ name }) => name));
    throw notAllowed(
      'whole-school',
      text(
        `This concerns the whole school, and you plan for ${yours}.`,
        `Das betrifft die ganze Schule; Sie planen für ${yours}.`,
      ),
    );
  }
  return [];
};
