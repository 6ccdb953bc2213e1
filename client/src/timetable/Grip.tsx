import { useDraggable } from '@dnd-kit/core';
import type { ComponentProps, ReactNode } from 'react';

/** When a press becomes a drag. */
export const BY_MOUSE = { activationConstraint: { distance: 5 } };
export const BY_TOUCH = { activationConstraint: { delay: 250, tolerance: 8 } };

export interface GripProps extends ComponentProps<'button'> {
  dragId: string;
  data?: Record<string, unknown>;
  movable: boolean;
  /** What kind of thing it is, for screen readers. */
  kind: string;
}

/** A button that can be dragged. All of them are drawn anew at each step of a drag, so it does nothing else. */
export function Grip({ dragId, data, movable, kind, onKeyDownCapture, ...button }: GripProps): ReactNode {
  const { setNodeRef, attributes, listeners, isDragging } = useDraggable({
    id: dragId,
    data,
    disabled: !movable,
    attributes: { roleDescription: kind },
  });
  return (
    <button
      ref={setNodeRef}
      type="button"
      {...(movable ? attributes : {})}
      {...listeners}
      {...button}
      data-dragged={isDragging || undefined}
      onKeyDownCapture={movable && !isDragging ? onKeyDownCapture : undefined}
    />
  );
}
