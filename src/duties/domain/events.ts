import { defineEvent, type EventKind } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { defineSetting } from '../../events/domain/setting.js';
import { text } from '../../events/domain/text.js';
import { dateText } from '../../school/domain/dates.js';
import { slotName } from '../../school/domain/grid.js';
import { NAMELESS, teacherCode } from '../../school/domain/names.js';
import type { DutiesState, Duty, DutyPlace, DutyProfile, FormerDuties, Post, Roster } from './duties.js';

/** "Yard, Monday 2/3". */
export const postName = (state: DutiesState, post: Post): string =>
  `${state.dutyPlaces.get(post.placeId)?.name ?? NAMELESS}, ${slotName(state.grid, post)}`;

export const dutyPlaces = defineRecords<DutiesState, DutyPlace>({
  name: 'DutyPlace',
  table: (state) => state.dutyPlaces,
  label: ({ kind, name }) =>
    kind === 'break'
      ? text(`the duty place ${name}`, `Aufsichtsort ${name}`)
      : text(`the stand-by rota ${name}`, `Bereitschaft ${name}`),
});

export const rosters = defineRecords<DutiesState, Roster>({
  name: 'Roster',
  table: (state) => state.rosters,
  label: ({ name }) => text(`the duty roster ${name}`, `Aufsichtsplan ${name}`),
});

export const duties = defineRecords<DutiesState, Duty>({
  name: 'Duty',
  table: (state) => state.duties,
  label(duty, state) {
    const [who, where] = [teacherCode(state, duty.teacherId), postName(state, duty)];
    return text(`the duty of ${who} (${where})`, `Aufsicht von ${who} (${where})`);
  },
  about: ({ rosterId, teacherId }) => [`roster:${rosterId}`, `teacher:${teacherId}`],
});

export const dutyProfiles = defineRecords<DutiesState, DutyProfile>({
  name: 'DutyProfile',
  table: (state) => state.dutyProfiles,
  label: ({ id }, state) =>
    text(`the duty terms of ${teacherCode(state, id)}`, `Aufsichtsvorgaben für ${teacherCode(state, id)}`),
  about: ({ id }) => [`teacher:${id}`],
});

export const DutySettingsChanged = defineSetting<DutiesState, 'dutySettings'>(
  'DutySettingsChanged',
  'dutySettings',
  () => text('Changed the rules for duties', 'Regeln für Aufsichten geändert'),
);

export const FormerDutiesKept: EventKind<DutiesState, FormerDuties> = defineEvent({
  type: 'FormerDutiesKept',
  evolve(state, kept) {
    if (kept.duties.length > 0) state.formerDuties = [...state.formerDuties, kept];
  },
  // An undo applies from its own day on, so the past stays as it was noted.
  opposite: ({ before }) => FormerDutiesKept.of({ before, duties: [] }),
  stands: () => true,
  topics: () => ['duty:former'],
  describe: ({ before }) =>
    text(
      `Days before ${dateText(before).en} keep their duties`,
      `Tage vor ${dateText(before).de} behalten ihre Aufsichten`,
    ),
});
