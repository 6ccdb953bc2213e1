import { sum } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { difference } from '../../events/domain/records.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { isBreak, type Grid, type Slot } from '../../school/domain/grid.js';
import { editRecords, requireAll } from '../../school/domain/record-edits.js';
import { atSameTime, isTimeFor, profileOf } from './duties.js';
import type { DutiesState, DutyKind, DutyPlace, DutyProfile, DutySettings } from './duties.js';
import { duties, dutyPlaces, dutyProfiles, DutySettingsChanged } from './events.js';

export const MOST_PLACES = 100;
/** Over all places of one kind. A proposal for as many still fits into one request. */
export const MOST_DUTIES = 1000;

export type PlaceFields = Omit<DutyPlace, 'id'>;

export function requireTime(grid: Grid, kind: DutyKind, slot: Slot, field: string): void {
  if (isTimeFor(grid, kind, slot)) return;
  throw invalid(
    field,
    kind === 'break'
      ? text('The grid has no such break.', 'Diese Pause gibt es im Raster nicht.')
      : text('The grid has no such period.', 'Diese Stunde gibt es im Raster nicht.'),
  );
}

export const editDutyPlaces = editRecords<DutiesState, DutyPlace, PlaceFields>({
  records: dutyPlaces,
  blank: () => ({ kind: 'break', name: '', roomIds: [], needs: [], value: '1' }),
  required: ['name'],
  fieldsOf: ({ id, ...fields }) => fields,
  recordOf: (id, fields) => ({ id, ...fields }),
  check({ id, fields: { kind, name }, written, path }, table, state) {
    const alike = [...table.values()].filter((place) => place.kind === kind);
    if (!name || alike.some((place) => place.id !== id && place.name.toLowerCase() === name.toLowerCase()))
      throw invalid(
        `${path}.name`,
        text('Give it a name of its own.', 'Bitte einen eigenen Namen vergeben.'),
      );
    if ((state.dutyPlaces.get(id)?.kind ?? kind) !== kind)
      throw invalid(`${path}.kind`, text('A place keeps its kind.', 'Ein Ort behält seine Art.'));
    requireAll(state.rooms, written.roomIds, `${path}.roomIds`);
    written.needs?.forEach((need, index, needs) => {
      requireTime(state.grid, kind, need, `${path}.needs.${index}`);
      if (needs.findIndex((each) => atSameTime(each, need)) < index)
        throw invalid(
          `${path}.needs.${index}`,
          text('A time is named twice.', 'Eine Zeit ist doppelt genannt.'),
        );
    });
    const seats = sum(alike, ({ needs }) => sum(needs, ({ teachers }) => teachers));
    if (table.size > MOST_PLACES || seats > MOST_DUTIES) {
      throw invalid(
        path,
        text(
          `A school can have ${MOST_PLACES} places, which need ${MOST_DUTIES} duties in all.`,
          `Eine Schule kann ${MOST_PLACES} Orte mit zusammen ${MOST_DUTIES} Aufsichten haben.`,
        ),
      );
    }
  },
  consequences: (state, _, removed) =>
    [...state.duties.values()]
      .filter(({ placeId }) => removed.some(({ id }) => id === placeId))
      .map((duty) => duties.Removed.of(duty)),
});

/** Changes the fields that it names. */
export const setDutyProfile: Command<DutiesState, { teacherId: Id } & Partial<Omit<DutyProfile, 'id'>>> = {
  name: 'SetDutyProfile',
  decide(state, { teacherId, weight, mostPerDay, mostPerWeek, wishes }) {
    const old = profileOf(state, found(state.teachers, teacherId, 'teacherId').id);
    wishes?.forEach(({ placeId, day, period }, index) => {
      const place = placeId === null ? null : found(state.dutyPlaces, placeId, `wishes.${index}.placeId`);
      const kind = place?.kind ?? (isBreak(period ?? 0) ? 'break' : 'stand-by');
      const slot = { day: day ?? 0, period: period ?? (kind === 'break' ? -0.5 : 0) };
      requireTime(state.grid, kind, slot, `wishes.${index}`);
    });
    const changed = difference(old, { weight, mostPerDay, mostPerWeek, wishes });
    return changed ? dutyProfiles.save(state, { ...old, ...changed.to }) : [];
  },
};

/** Changes the fields that it names. */
export const changeDutySettings: Command<DutiesState, Partial<DutySettings>> = {
  name: 'ChangeDutySettings',
  decide(state, change) {
    requireAll(state.subjects, change.excludedSubjectIds, 'excludedSubjectIds');
    const old = state.dutySettings;
    return DutySettingsChanged.set(state, { ...old, ...difference(old, change)?.to });
  },
};
