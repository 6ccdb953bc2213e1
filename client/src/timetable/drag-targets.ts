import type {
  ClientRect,
  CollisionDetection,
  KeyboardCoordinateGetter,
  UniqueIdentifier,
} from '@dnd-kit/core';
import type { Slot } from '../../../src/school/domain/grid';

export const TRAY = 'tray';
/** The overview's box. Its only cells are those of its head, which stand for whole columns. */
export const OVERVIEW = 'overview';

/** A lesson can be shown in several grids at once, so cards and cells are named with their pane. */
export const cellId = (pane: number, { day, period }: Slot): string => `${pane}:${day}:${period}`;

export const cardId = (pane: number, lessonId: string): string => `${pane}:${lessonId}`;

export const lessonOfCard = (id: UniqueIdentifier): string => String(id).replace(/^\d+:/, '');

/** Null for the tray. */
export function slotOfTarget(id: UniqueIdentifier): Slot | null {
  const [, day, period] = String(id).split(':').map(Number);
  return id === TRAY ? null : { day: day!, period: period! };
}

const holds = (rect: ClientRect, x: number, y: number): boolean =>
  x >= rect.left && x < rect.right && y >= rect.top && y < rect.bottom;

/** A lesson starts in the cell under its top edge, wherever along its length it is being held. */
export const underTopEdge: CollisionDetection = ({
  collisionRect,
  droppableRects,
  pointerCoordinates: pointer,
}) => {
  const tray = droppableRects.get(TRAY);
  if (pointer && tray && holds(tray, pointer.x, pointer.y)) return [{ id: TRAY }];
  const x = pointer?.x ?? collisionRect.left + 8;
  const hit = [...droppableRects].find(([, rect]) =>
    holds(rect, x, collisionRect.top + Math.min(rect.height, collisionRect.height) / 2),
  );
  return hit ? [{ id: hit[0] }] : [];
};

/** In the overview, a lesson starts in the column under its left edge, whatever the row. */
export const underLeftEdge: CollisionDetection = ({
  collisionRect,
  droppableRects,
  pointerCoordinates: pointer,
}) => {
  const within = (id: string): boolean => {
    const rect = droppableRects.get(id);
    return !!pointer && !!rect && holds(rect, pointer.x, pointer.y);
  };
  if (within(TRAY)) return [{ id: TRAY }];
  if (pointer && !within(OVERVIEW)) return [];
  const hit = [...droppableRects].find(
    ([id, rect]) =>
      id !== TRAY && id !== OVERVIEW && holds(rect, collisionRect.left + rect.width / 2, rect.top),
  );
  return hit ? [{ id: hit[0] }] : [];
};

const STEPS: Record<string, Slot> = {
  ArrowLeft: { day: -1, period: 0 },
  ArrowRight: { day: 1, period: 0 },
  ArrowUp: { day: 0, period: -1 },
  ArrowDown: { day: 0, period: 1 },
};

/** The arrow keys go from cell to cell. From the tray, any of them leads to the first cell. */
export const cellByCell: KeyboardCoordinateGetter = (event, { context: { over, droppableRects } }) => {
  const step = STEPS[event.code];
  if (!step) return undefined;
  event.preventDefault();
  const from = over && slotOfTarget(over.id);
  const rect = droppableRects.get(
    from
      ? cellId(parseInt(String(over.id)), { day: from.day + step.day, period: from.period + step.period })
      : cellId(0, { day: 0, period: 0 }),
  );
  return rect && { x: rect.left + 2, y: rect.top + 2 };
};

/** In the overview, left and right go from column to column, and up and down from day to day. */
export const columnByColumn =
  (periods: number): KeyboardCoordinateGetter =>
  (event, { context: { over, droppableRects }, currentCoordinates }) => {
    const step = STEPS[event.code];
    if (!step) return undefined;
    event.preventDefault();
    const from = over && slotOfTarget(over.id);
    const column = from ? (from.day + step.period) * periods + from.period + step.day : 0;
    const rect = droppableRects.get(
      cellId(0, { day: Math.floor(column / periods), period: column % periods }),
    );
    return rect && { x: rect.left + 1, y: currentCoordinates.y };
  };
