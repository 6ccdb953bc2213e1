import { groupBy, naturally, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { invalid, type Refusal } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { atomsOf } from '../../school/domain/atoms.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { codesOf, teacherCode } from '../../school/domain/names.js';
import { requireAll } from '../../school/domain/record-edits.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { planOn } from '../../timetable/domain/past.js';
import { lessonsOfAtoms, type PlannedLesson } from '../../timetable/domain/plan.js';
import { placementOf } from '../../timetable/domain/timetable.js';
import { hindrancesTo, stopsCouncil, type Hindrance, type Time } from './hindrances.js';
import type { MeetingsState } from './meetings.js';

export interface CouncilTerms {
  classIds: Id[];
  floatingIds: Id[];
  /** One for each council of a sitting. With none, a class meets in its own room if that is free. */
  roomIds: Id[];
  /** Whether lessons give way to the councils. */
  displace: boolean;
}

export interface Council {
  classId: Id;
  teacherIds: Id[];
}

export interface Sitting {
  /** Null if no time is left for it. */
  time: Time | null;
  councils: (Council & { roomId: Id | null; missing: Hindrance[] })[];
}

const lessonsOf = (state: MeetingsState, classId: Id, date: IsoDate): PlannedLesson[] =>
  lessonsOfAtoms(planOn(state, date), atomsOf(state).get(classId) ?? []);

/** The rooms that a class wishes for, and then the one in which it has most lessons. */
function ownRoomsOf(state: MeetingsState, classId: Id, { date }: Time): Id[] {
  const timetableId = timetableOn(state, date)?.id ?? '';
  const byRoom = groupBy(
    lessonsOf(state, classId, date),
    ({ id }) => placementOf(state, timetableId, id).roomIds,
  );
  const usual = [...byRoom].sort(([, a], [, b]) => b.length - a.length).map(([roomId]) => roomId);
  return [...(state.groups.get(classId)!.roomWishes ?? []), ...usual.slice(0, 1)];
}

/** All who teach any pupil of a class on a date. */
export function councilOf(state: MeetingsState, classId: Id, date: IsoDate): Council {
  const teacherIds = unique(lessonsOf(state, classId, date).flatMap(({ course }) => course.teacherIds));
  return {
    classId,
    teacherIds: teacherIds.sort((a, b) => naturally(teacherCode(state, a), teacherCode(state, b))),
  };
}

export const untaught = (state: MeetingsState, classIds: Id[], field: string): Refusal => {
  const codes = codesOf(state.groups, classIds);
  return invalid(field, text(`Nobody teaches ${codes}.`, `Niemand unterrichtet ${codes}.`));
};

/** A class that nobody teaches has no council. */
export function councilsFor(
  state: MeetingsState,
  { classIds, floatingIds, roomIds }: CouncilTerms,
  date: IsoDate,
): Council[] {
  requireAll(state.groups, classIds, 'classIds');
  requireAll(state.teachers, floatingIds, 'floatingIds');
  requireAll(state.rooms, roomIds, 'roomIds');
  if (classIds.length === 0)
    throw invalid('classIds', text('Choose the classes.', 'Bitte die Klassen wählen.'));
  const councils = classIds.map((id) => councilOf(state, id, date)).filter(({ teacherIds }) => teacherIds[0]);
  if (councils.length === 0) throw untaught(state, classIds, 'classIds');
  return councils;
}

/** Gives as many sittings as possible a time that suits them, and uses the earliest times that allow it. */
export function dateSittings(
  state: MeetingsState,
  terms: CouncilTerms,
  sittings: Council[][],
  times: Time[],
): Sitting[] {
  const stops = (hindrance: Hindrance): boolean =>
    stopsCouncil(hindrance, terms.floatingIds) && !(terms.displace && hindrance.kind === 'lesson');
  const against = (time: Time, teacherIds: Id[], roomIds: Id[] = []): Hindrance[] =>
    hindrancesTo(state, { teacherIds, roomIds, groupIds: [] }, time);
  /** Those that are free come before those whose lesson would have to leave. */
  const usable = (time: Time, roomIds: Id[]): Id[] =>
    roomIds
      .map((id) => ({ id, hindrances: against(time, [], [id]) }))
      .filter(({ hindrances }) => !hindrances.some(stops))
      .sort((a, b) => a.hindrances.length - b.hindrances.length)
      .map(({ id }) => id);

  const suited = new Map<Time, Council[][]>();
  const dated = new Map<Council[], Time>();
  /** Finds a sitting for a time, if need be by giving that sitting's time to another. */
  const fill = (time: Time, tried: Set<Council[]>): boolean =>
    [...suited.get(time)!]
      .sort((a, b) => +dated.has(a) - +dated.has(b))
      .some((sitting) => {
        if (tried.has(sitting)) return false;
        tried.add(sitting);
        const moves = !dated.has(sitting) || fill(dated.get(sitting)!, tried);
        if (moves) dated.set(sitting, time);
        return moves;
      });
  const everyone = unique(sittings.flat().flatMap(({ teacherIds }) => teacherIds));
  for (const time of times) {
    if (dated.size === sittings.length) break;
    const busy = new Set(
      against(time, everyone)
        .filter(stops)
        .map(({ id }) => id),
    );
    const rooms = terms.roomIds.length > 0 ? usable(time, terms.roomIds).length : Infinity;
    const suits = (sitting: Council[]): boolean =>
      sitting.length <= rooms && !sitting.some(({ teacherIds }) => teacherIds.some((id) => busy.has(id)));
    suited.set(time, sittings.filter(suits));
    fill(time, new Set());
  }

  const place = (sitting: Council[]): number =>
    dated.has(sitting) ? times.indexOf(dated.get(sitting)!) : times.length;
  return sittings
    .toSorted((a, b) => place(a) - place(b))
    .map((sitting) => {
      const [time, given] = [dated.get(sitting) ?? null, new Set<Id | null>()];
      const councils = sitting.map((council) => {
        if (!time) return { ...council, roomId: null, missing: [] };
        const wanted = terms.roomIds.length > 0 ? terms.roomIds : ownRoomsOf(state, council.classId, time);
        const roomId = usable(time, wanted).find((id) => !given.has(id)) ?? null;
        given.add(roomId);
        return { ...council, roomId, missing: against(time, council.teacherIds, roomId ? [roomId] : []) };
      });
      return { time, councils };
    });
}
