import { same } from '../../events/domain/collections.js';
import type { Command, Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import type { Records } from '../../events/domain/records.js';
import {
  buildings,
  GridChanged,
  groups,
  holidays,
  rooms,
  RotationChanged,
  subjects,
  teachers,
} from '../../school/domain/events.js';
import { fitsGrid, type Grid, type Slot } from '../../school/domain/grid.js';
import type { Rotation } from '../../school/domain/school.js';
import { couplings, courses, lessons, rules, UnsupportedRulesNoted } from '../../timetable/domain/events.js';
import type { Placement, TimetableState } from '../../timetable/domain/timetable.js';
import { couplingsOfBands } from './bands.js';
import { overlay, restated, withShortNames } from './grids.js';
import { Identities } from './identities.js';
import { mergeCourses, type Teaching } from './merge-courses.js';
import { groupsToImport } from './merge-groups.js';
import { placementEvents, wantedPlacements } from './merge-placements.js';
import { merged, statedIn } from './merge-records.js';
import { mergeCouplings, mergeRules } from './merge-rules.js';
import { untisNumberOf, type SchoolFile } from './school-file.js';

type Table = Records<TimetableState, { id: Id }>;

/** Absences and pay refer to these, so they stay even if the file no longer has them. */
const KEPT: Table[] = [holidays, subjects, buildings, rooms, teachers, groups];

/** Brings the school's lists, courses, rules and placements in line with a file, recording only what differs. */
export const importSchool: Command<TimetableState, SchoolFile> = {
  name: 'ImportSchool',
  alwaysForced: true,
  decide: (state, file, context) => differences(state, file, context).events,
};

export function differences(
  state: TimetableState,
  file: SchoolFile,
  context: Context,
): { events: Event[]; identities: Identities } {
  const { scope } = file;
  const newId = (): Id => context.newId();
  const { grid, move } = gridAfter(state.grid, file);
  const identities = new Identities(newId, move);
  const { translate } = identities;
  identities.matchMasterData(file.school, state);

  const teaching = mergeCourses(file, state, identities);
  const whole = (scope?.courses ?? 'all') === 'all';
  const otherCourses = [...state.courses.values()].filter(({ id }) => !whole && !teaching.courses.has(id));
  const otherLessons = [...state.lessons.values()].filter(
    ({ courseId }) => !whole && !teaching.courses.has(courseId),
  );
  const allLessons = new Map([...teaching.lessons.values(), ...otherLessons].map((each) => [each.id, each]));
  const stays = (lessonId: Id): boolean => allLessons.has(lessonId);

  const listedRooms = new Set([...file.school.rooms.keys()].map(translate));
  const fits = (lessonId: Id, { slot }: Placement): boolean =>
    stays(lessonId) && (!slot || fitsGrid(grid, slot, allLessons.get(lessonId)!.length));
  const wanted = wantedPlacements(state, {
    ofFile: teaching.placements,
    fits,
    statesPins: !scope,
    withdraws: (lessonId, { roomIds }) =>
      (scope?.courses === 'placed' && untisNumberOf(allLessons.get(lessonId)!.ref) !== null) ||
      (scope?.allRooms === true && !roomIds.every((id) => listedRooms.has(id))),
  });

  const stated = scope?.bands.length
    ? couplingsOfBands(
        translate(scope.bands),
        teaching.lessons.values(),
        (id) => wanted.get(id)?.slot ?? null,
      )
    : [...file.school.couplings.values()].map(({ parts }) => translate(parts));
  const spokenOf = (lessonId: Id): boolean => (scope?.couplings ?? true) && teaching.lessons.has(lessonId);
  const replaced: [Table, { id: Id }[]][] = [
    [courses, [...teaching.courses.values(), ...otherCourses]],
    [lessons, [...allLessons.values()]],
    [couplings, mergeCouplings(stated, state, { stays, spokenOf, newId })],
    [rules, mergeRules(file, state, identities, stays)],
  ];

  const events = [
    ...GridChanged.set(state, grid),
    ...RotationChanged.set(state, rotationAfter(state.rotation, file)),
    ...masterDataEvents(state, file, identities, teaching),
    ...replaced.flatMap(([records, all]) => all.flatMap((record) => records.save(state, record))),
    ...(grid.days.length > 0 ? placementEvents(state, wanted, fits, context) : []),
    ...replaced.toReversed().flatMap(([records, all]) => {
      const kept = new Set(all.map(({ id }) => id));
      return [...records.table(state).values()]
        .filter(({ id }) => !kept.has(id))
        .map((gone) => records.Removed.of(gone));
    }),
    ...UnsupportedRulesNoted.set(state, scope ? undefined : file.school.unsupportedRules),
  ];
  return { events, identities };
}

function masterDataEvents(
  state: TimetableState,
  file: SchoolFile,
  identities: Identities,
  teaching: Teaching,
): Event[] {
  const { translate } = identities;
  const ofFile = (records: Table): { id: Id }[] =>
    records === (groups as Table)
      ? groupsToImport(file, state, identities, teaching)
      : [...records.table(file.school).values()];
  return KEPT.flatMap((records) =>
    ofFile(records).flatMap((record) => {
      const stored = records.table(state).get(translate(record.id));
      return records.save(state, merged(stored, translate(record), statedIn(file, record)));
    }),
  );
}

function gridAfter(own: Grid, { school, scope, placements }: SchoolFile): ReturnType<typeof overlay> {
  const move = (slot: Slot): Slot => slot;
  const names = ({ days, periods }: Grid): string[][] =>
    [days, periods].map((all) => all.map(({ name }) => name));
  // FET has only names. While they stay, so do the bells that the school has set since.
  if (!scope) {
    const grid = withShortNames(school.grid);
    return { grid: [grid, school.grid].some((each) => same(names(own), names(each))) ? own : grid, move };
  }
  if (scope.grid === 'none') return { grid: own, move };
  if (scope.grid === 'stated') return { grid: restated(own, school.grid), move };
  const used = [...placements].flatMap(([id, { slot }]) =>
    slot ? [slot, { ...slot, period: slot.period + school.lessons.get(id)!.length - 1 }] : [],
  );
  const ruled = [...school.rules.values()].flatMap(
    ({ params }) => (params['slots'] as Slot[] | undefined) ?? [],
  );
  return overlay(own, school.grid, [...used, ...ruled]);
}

function rotationAfter(own: Rotation, { school, scope }: SchoolFile): Rotation {
  const { length, anchor } = school.rotation;
  if (length === 1 || own.length % length === 0) return own;
  return { length, anchor: scope?.anchored ? anchor : own.anchor, overrides: [] };
}
