import { groupBy } from '../../events/domain/collections.js';
import type { Review } from '../../events/domain/command.js';
import { conflict } from '../../events/domain/refusal.js';
import { inEachLanguage, text, type Text } from '../../events/domain/text.js';
import { localTime } from '../../school/domain/local-time.js';
import { teacherCode } from '../../school/domain/names.js';
import { stillNeeded, type Holder } from '../../timetable/domain/reviews/references.js';
import { boardOf } from './board.js';
import { acceptDutyProposal, editDuties } from './commands.js';
import { isTimeFor, type DutiesState } from './duties.js';
import { duties, dutyPlaces, dutyProfiles, DutySettingsChanged, postName, rosters } from './events.js';
import { fitOf } from './fit.js';
import { barText } from './reasons.js';

/** Unless forced, nobody is given a duty that something bars. */
export const keepDutiesFitting: Review<DutiesState> = ({ command, after, events, forced, context }) => {
  if (forced || (command !== editDuties.name && command !== acceptDutyProposal.name)) return [];
  const today = localTime(context.now, after.timeZone).date;
  const byKind = groupBy(duties.Added.among(events), ({ placeId }) => [after.dutyPlaces.get(placeId)!.kind]);
  for (const [kind, added] of byKind) {
    const board = boardOf(after, after.rosters.get(added[0]!.rosterId)!, kind, today);
    for (const duty of added.map(({ id }) => after.duties.get(id)!)) {
      const { bars } = fitOf(board, duty);
      if (bars.length === 0) continue;
      const [who, where] = [teacherCode(after, duty.teacherId), postName(after, duty)];
      const rivals = bars.some(({ bar }) => bar === 'not-needed') ? board.at(duty) : [];
      throw conflict(
        'duty-barred',
        inEachLanguage(
          (each) => `${where}: ${who} ${bars.map(({ bar, from }) => barText(bar, from)[each]).join('; ')}.`,
        ),
        { forceable: true, about: rivals.map(({ id }) => `duty:${id}`) },
      );
    }
  }
  return [];
};

/** Every duty has its roster, its place and its time in the grid, also after an undo. */
export const keepDutiesWhole: Review<DutiesState> = ({ before, after }) => {
  if ((['duties', 'rosters', 'dutyPlaces', 'grid'] as const).every((part) => before[part] === after[part]))
    return [];
  for (const duty of after.duties.values()) {
    const place = after.dutyPlaces.get(duty.placeId);
    if (!place || !after.rosters.has(duty.rosterId) || !isTimeFor(after.grid, place.kind, duty))
      throw stillNeeded(postName(before, duty), `duty:${duty.id}`);
  }
  return [];
};

const SET_UP = ['teachers', 'rooms', 'subjects', 'dutyPlaces', 'dutyProfiles', 'dutySettings'] as const;

/** Terms, wishes, nearby rooms and excluded subjects go with what they are about. */
export const pruneDutySetUp: Review<DutiesState> = ({ before, after }) => {
  if (SET_UP.every((part) => before[part] === after[part])) return [];
  const { teachers, rooms, subjects, dutySettings } = after;
  return [
    ...[...after.dutyProfiles.values()].flatMap((profile) => {
      if (!teachers.has(profile.id)) return dutyProfiles.Removed.of(profile);
      const wishes = profile.wishes.filter(
        ({ placeId }) => placeId === null || after.dutyPlaces.has(placeId),
      );
      return dutyProfiles.save(after, { ...profile, wishes });
    }),
    ...[...after.dutyPlaces.values()].flatMap((place) =>
      dutyPlaces.save(after, { ...place, roomIds: place.roomIds.filter((id) => rooms.has(id)) }),
    ),
    ...DutySettingsChanged.set(after, {
      ...dutySettings,
      excludedSubjectIds: dutySettings.excludedSubjectIds.filter((id) => subjects.has(id)),
    }),
  ];
};

export function* dutyHolders(state: DutiesState): Generator<Holder> {
  for (const { id, rosterId, teacherId } of state.duties.values()) {
    const name = (): Text => rosters.label(state.rosters.get(rosterId)!, state);
    yield { topic: `duty:${id}`, name, references: [['teachers', [teacherId]]] };
  }
  yield {
    topic: 'duty:former',
    name: () => text('duties on past days', 'Aufsichten an vergangenen Tagen'),
    references: [
      ['teachers', state.formerDuties.flatMap((kept) => kept.duties.map(({ was }) => was?.teacherId))],
    ],
  };
}
