import { same, unique } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import { weekCountOf } from '../../../school/domain/calendar.js';
import { modulo } from '../../../school/domain/dates.js';
import { fitsGrid } from '../../../school/domain/grid.js';
import type { Pupil, Rotation } from '../../../school/domain/school.js';
import { newestFirst, type Placement } from '../../../timetable/domain/timetable.js';
import type { RolloverState } from '../rollover.js';
import { structureOf } from '../structure.js';
import { namesOf, PLANNED, SHARED, tableOf, YEARLY, type Row, type TableName } from './parts.js';
import { holidaysFrom, plannedYear } from './planning.js';
import { LASTING, requireOwnCodes } from './twins.js';

export interface Sides {
  /** The school when the plan was begun. */
  base: RolloverState;
  /** The school now, with its old terms consolidated. */
  school: RolloverState;
  plan: RolloverState;
}

/** Two records that agree in these fields are about the same thing, so only the plan's may stay. */
const ONE_FOR_EACH: Partial<Record<TableName, string[]>> = {
  holidays: ['from', 'to'],
  employments: ['teacherId', 'from'],
  subjectTerms: ['subjectId'],
  posts: ['teacherId'],
  loadAdjustments: ['teacherId', 'kind', 'amount', 'why', 'termId'],
  reductionQuotas: ['why'],
};

const byId = <R extends { id: Id }>(rows: R[]): Map<Id, R> => new Map(rows.map((row) => [row.id, row]));

/** The school with its plan taken over. Only the planned parts differ from `school`. */
export function merged(sides: Sides): RolloverState {
  const { school, plan } = sides;
  const base = { ...sides.base, holidays: holidaysFrom(sides.base, plan.planning!) };
  const next: RolloverState = {
    ...school,
    ...Object.fromEntries(namesOf(YEARLY).map((name) => [name, tableOf(plan, name)])),
    ...Object.fromEntries(namesOf(SHARED).map((name) => [name, mergedTable({ base, school, plan }, name)])),
    ...timetablesOf(sides),
    year: { from: plannedYear(plan).from, to: plannedYear(plan).to },
    grid: plan.grid,
    rotation: rotationOf(sides),
    unsupportedRules: plan.unsupportedRules,
    bandGrid: plan.bandGrid,
    staffingSettings: mergedFields(base.staffingSettings, school.staffingSettings, plan.staffingSettings),
    groups: new Map([
      ...[...school.groups].map(([id, group]) => [id, { ...group, size: 0 }] as const),
      ...plan.groups,
    ]),
    staffingTerms: byId([
      ...[...plan.staffingTerms.values()].filter(({ id }) => !plan.consolidatedAccounts.has(id)),
      ...[...school.staffingTerms.values()].filter(({ id }) => school.consolidatedAccounts.has(id)),
    ]),
  };
  next.pupils = byId([...next.pupils.values()].flatMap((pupil) => promoted(sides, pupil)));
  next.choices = new Map([...plan.choices].filter(([id]) => next.pupils.has(id)));
  for (const { id, termId } of next.loadAdjustments.values())
    if (termId && !next.staffingTerms.has(termId)) next.loadAdjustments.delete(id);
  restoreNeeded(next, plan);
  requireOwnCodes(next, school, plan);
  return next;
}

/** Each field is the plan's if the plan has changed it, and else the school's. */
function mergedFields<R extends object>(base: Partial<R>, own: R, planned: R): R {
  const fields = unique([own, planned].flatMap(Object.keys)) as (keyof R)[];
  const entries = fields.map((field) => [field, (same(base[field], planned[field]) ? own : planned)[field]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as R;
}

function mergedTable({ base, school, plan }: Sides, name: TableName): Map<Id, Row> {
  const [old, own, planned] = [tableOf(base, name), tableOf(school, name), tableOf(plan, name)];
  const fromPlan = [...planned.values()].flatMap((row) => {
    const [was, is] = [old.get(row.id), own.get(row.id)];
    // Of someone who was entered in both, the school has the details that are in use.
    if (is) return [mergedFields(was ?? { personal: row['personal'] }, is, row)];
    return was && (name === 'pupils' || same(was, row)) ? [] : [row];
  });
  const keyOf = (row: Row): string =>
    JSON.stringify((ONE_FOR_EACH[name] ?? ['id']).map((field) => row[field]));
  const taken = new Set(fromPlan.map(keyOf));
  const lasts = (LASTING as readonly string[]).includes(name);
  const fromSchool = [...own.values()].filter(
    (row) => !planned.has(row.id) && (lasts || !old.has(row.id)) && !taken.has(keyOf(row)),
  );
  return byId([...fromPlan, ...fromSchool]);
}

/** A pupil who has come since the plan was begun goes where their class goes. */
function promoted({ school, plan }: Sides, pupil: Pupil): Pupil[] {
  if (plan.pupils.has(pupil.id)) return [pupil];
  const classIds = structureOf(school).classesOf(pupil.groupIds);
  const moves = plan.planning!.moves.filter(({ classId }) => classIds.includes(classId));
  if (moves.length === 0) return [pupil];
  const groupIds = unique(moves.flatMap(({ toId }) => (toId && plan.groups.has(toId) ? [toId] : [])));
  return groupIds.length > 0 ? [{ ...pupil, groupIds }] : [];
}

/** The plan's drafts follow the school's timetables, which let go of lessons that no longer exist or fit. */
function timetablesOf({ school, plan }: Sides): Pick<RolloverState, 'timetables' | 'placements'> {
  const last = newestFirst(school)[0]?.number ?? 0;
  const fits = ([id, { slot }]: [Id, Placement]): boolean => {
    const { length } = school.lessons.get(id)!;
    return plan.lessons.get(id)?.length === length && (!slot || fitsGrid(plan.grid, slot, length));
  };
  return {
    timetables: byId([
      ...school.timetables.values(),
      ...[...plan.timetables.values()].map((draft) => ({ ...draft, number: last + draft.number })),
    ]),
    placements: new Map([
      ...[...school.placements].map(([id, all]) => [id, new Map([...all].filter(fits))] as const),
      ...plan.placements,
    ]),
  };
}

/** A planned rotation applies from the new year's first day, so that the old year's weeks keep their letters. */
function rotationOf({ base, school, plan }: Sides): Rotation {
  if (same(base.rotation, plan.rotation)) return school.rotation;
  const [{ from }, { length, overrides }, { days, weekdays }] = [plannedYear(plan), plan.rotation, plan.grid];
  const cycle = Math.max(length, Math.ceil(days.length / weekdays.length));
  return {
    anchor: school.rotation.anchor,
    length,
    overrides: [
      ...school.rotation.overrides.filter(({ date }) => date < from),
      { date: from, week: modulo(weekCountOf(plan, from), cycle) },
      ...overrides.filter(({ date }) => date > from),
    ],
  };
}

/** What the school has removed meanwhile comes back if the new year names it. */
function restoreNeeded(next: RolloverState, plan: RolloverState): void {
  const named = new Set<unknown>();
  const note = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) named.add(value);
    else if (value instanceof Map) value.forEach(note);
    else for (const [field, child] of Object.entries(value)) if (field !== 'id') note(child);
  };
  for (const part of PLANNED) note(next[part]);
  // A set's iteration reaches what is added on the way, such as the building of a room that has come back.
  for (const id of named as Set<Id>) {
    for (const name of LASTING) {
      const row = tableOf(plan, name).get(id);
      if (!row || tableOf(next, name).has(id)) continue;
      tableOf(next, name).set(id, row);
      note(row);
    }
  }
}
