import { same } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { fitsGrid, slotName, type Slot } from '../../school/domain/grid.js';
import { placing } from './events.js';
import { Layout } from './layout.js';
import { lessonName } from './names.js';
import { movingWith, type PlannedLesson } from './plan.js';
import { roomsFor } from './room-choice.js';
import { spotsInRooms } from './shared-room.js';
import {
  placementKey,
  placementOf,
  placementsOf,
  type Pins,
  type Spot,
  type TimetableState,
} from './timetable.js';

export interface MoveRequest {
  lessonId: Id;
  /** Where the sender saw the lesson; null for unplaced. */
  from: Slot | null;
  to: Slot | null;
  /** Left out, the lesson keeps its rooms if they are free, and otherwise gets the best free one. */
  roomIds?: Id[];
  /** The rooms that the sender saw. */
  fromRoomIds?: Id[];
}

/** Moves lessons, each with its coupling, all at once: two moves make a swap. */
export const moveLessons: Command<TimetableState, { timetableId: Id; moves: MoveRequest[] }> = {
  name: 'MoveLessons',
  decide(state, { timetableId, moves }, { now }) {
    found(state.timetables, timetableId, 'timetableId');
    const layout = new Layout(state, placementsOf(state, timetableId));
    moves.forEach((move, index) => requireValid(layout, timetableId, move, `moves.${index}`));
    requireAgreement(layout, moves);
    const place = placing(state, timetableId, now);
    // A lesson that only changes its room takes along those that share it, unless they are moved themselves.
    const sharing = moves.flatMap(({ lessonId, from, to, roomIds }) =>
      roomIds && same(from, to) ? [...spotsInRooms(layout, layout.plan.lessons.get(lessonId)!, roomIds)] : [],
    );
    return [...new Map([...sharing, ...spotsAfter(layout, moves)])].flatMap(([lessonId, spot]) =>
      place(lessonId, spot),
    );
  },
};

export interface PinRequest extends Partial<Pins> {
  lessonId: Id;
  /** Where the sender saw the lesson. */
  at: Slot | null;
}

/** Sets the pins that each request names, and leaves the other as it is. */
export const pinLessons: Command<TimetableState, { timetableId: Id; pins: PinRequest[] }> = {
  name: 'PinLesson',
  decide(state, { timetableId, pins }, { now }) {
    found(state.timetables, timetableId, 'timetableId');
    const place = placing(state, timetableId, now);
    return [...new Map(pins.map((pin) => [pin.lessonId, pin])).values()].flatMap(
      ({ lessonId, at, timePinned, roomsPinned }) => {
        found(state.lessons, lessonId, 'lessonId');
        requireAsSeen(state, timetableId, { lessonId, from: at });
        if (timePinned && !at) {
          throw invalid(
            'timePinned',
            text('Place the lesson before pinning it.', 'Die Stunde muss erst verplant sein.'),
          );
        }
        const current = placementOf(state, timetableId, lessonId);
        return place(lessonId, {
          timePinned: timePinned ?? current.timePinned,
          roomsPinned: roomsPinned ?? current.roomsPinned,
        });
      },
    );
  },
};

export const fitsWithCoupling = (layout: Layout, lesson: PlannedLesson, slot: Slot): boolean =>
  movingWith(lesson).every(({ lessonId, offset }) =>
    fitsGrid(layout.state.grid, shifted(slot, offset), layout.plan.lessons.get(lessonId)!.length),
  );

/** Where the moved lessons and their couplings end up. Rooms are chosen once all have left their old slots. */
export function spotsAfter(layout: Layout, moves: readonly Omit<MoveRequest, 'from'>[]): Map<Id, Spot> {
  const spots = new Map<Id, Spot>();
  for (const { lessonId, to } of moves) {
    for (const part of movingWith(layout.plan.lessons.get(lessonId)!)) {
      spots.set(part.lessonId, { slot: to && shifted(to, part.offset), roomIds: [] });
    }
  }
  const chosen = new Map(
    moves.flatMap(({ lessonId, roomIds }) => (roomIds ? [[lessonId, roomIds] as const] : [])),
  );
  for (const [lessonId, roomIds] of chosen) spots.set(lessonId, { ...spots.get(lessonId)!, roomIds });

  for (const [lessonId, { slot }] of spots) {
    if (chosen.has(lessonId)) continue;
    const current = layout.placementOf(lessonId);
    const stays = !slot || current.roomsPinned || same(slot, current.slot);
    const lesson = layout.plan.lessons.get(lessonId)!;
    spots.set(lessonId, {
      slot,
      roomIds: stays ? current.roomIds : roomsFor(layout.with(spots), lesson, current.roomIds),
    });
  }
  return spots;
}

const shifted = ({ day, period }: Slot, offset: number): Slot => ({ day, period: period + offset });

function requireValid(layout: Layout, timetableId: Id, move: MoveRequest, field: string): void {
  const { state, plan } = layout;
  const lesson = found(plan.lessons, move.lessonId, `${field}.lessonId`);
  move.roomIds?.forEach((id, index) => found(state.rooms, id, `${field}.roomIds.${index}`));
  if (move.roomIds && new Set(move.roomIds).size < move.roomIds.length) {
    throw invalid(`${field}.roomIds`, text('A room is named twice.', 'Ein Raum ist doppelt genannt.'));
  }
  if (move.to && !fitsWithCoupling(layout, lesson, move.to)) {
    const name = lessonName(state, lesson.id);
    throw invalid(
      `${field}.to`,
      text(`${name} does not fit into the day there.`, `${name} passt dort nicht in den Tag.`),
    );
  }
  requireAsSeen(state, timetableId, move);
}

/** Two moves may name lessons of one coupling, but must not send any lesson to two slots. */
function requireAgreement({ plan, state }: Layout, moves: readonly MoveRequest[]): void {
  const targets = new Map<Id, Slot | null>();
  moves.forEach(({ lessonId, to }, index) => {
    for (const part of movingWith(plan.lessons.get(lessonId)!)) {
      const slot = to && shifted(to, part.offset);
      if (targets.has(part.lessonId) && !same(targets.get(part.lessonId), slot)) {
        const name = lessonName(state, part.lessonId);
        const said = text(`${name} cannot go to two slots.`, `${name} kann nicht an zwei Stellen liegen.`);
        throw invalid(`moves.${index}.lessonId`, said);
      }
      targets.set(part.lessonId, slot);
    }
  });
}

function requireAsSeen(state: TimetableState, timetableId: Id, seen: Omit<MoveRequest, 'to'>): void {
  const { slot, roomIds } = placementOf(state, timetableId, seen.lessonId);
  if (same(slot, seen.from) && same(roomIds, seen.fromRoomIds ?? roomIds)) return;
  const name = lessonName(state, seen.lessonId);
  const where = slot && slotName(state.grid, slot);
  throw conflict(
    'moved-meanwhile',
    where
      ? text(
          `${name} was changed meanwhile and is now at ${where}.`,
          `${name} wurde inzwischen geändert und liegt jetzt auf ${where}.`,
        )
      : text(`${name} is no longer placed.`, `${name} ist nicht mehr verplant.`),
    { about: [placementKey(timetableId, seen.lessonId)] },
  );
}
