import {
  DndContext,
  DragOverlay,
  KeyboardSensor,
  MouseSensor,
  TouchSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import type { Announcements, DragEndEvent, DragStartEvent } from '@dnd-kit/core';
import { useState, type ReactNode } from 'react';
import { slotName, type Slot } from '../../../src/school/domain/grid';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { useBoard } from './board';
import { BY_MOUSE, BY_TOUCH } from './Grip';
import { useCostText } from './cost';
import {
  cellByCell,
  columnByColumn,
  lessonOfCard,
  slotOfTarget,
  underLeftEdge,
  underTopEdge,
} from './drag-targets';
import classes from './grid.module.css';
import { LessonFace, tintOf } from './LessonCard';
import type { Lesson } from './lessons';
import { hintAt, useMove, verdictOf } from './moves';
import type { Placements } from './placements';
import { useOver } from './Pointer';

const useTexts = defineTexts({
  help: [
    'Drag a lesson, or pick it up with Space, move it with the arrow keys and drop it with Space. Delete takes it off the grid.',
    'Stunde ziehen, oder mit der Leertaste aufnehmen, mit den Pfeiltasten bewegen und mit der Leertaste ablegen. Entf stellt sie zurück.',
  ],
  overview: [
    'Drag a lesson along its row, or select it and click the mark in the slot that it should go to. Space and the arrow keys move it too.',
    'Stunde in ihrer Zeile ziehen, oder auswählen und die Marke am Ziel anklicken. Auch Leertaste und Pfeiltasten bewegen sie.',
  ],
  tray: ['Take it off the grid', 'Zurückstellen'],
  free: ['no rule is in the way', 'keine Regel steht im Weg'],
  tooLong: ['it would reach beyond the day', 'das würde über den Tag hinausreichen'],
  cancelled: ['Cancelled', 'Abgebrochen'],
});

const KEYS = { start: ['Space'], end: ['Space', 'Enter'], cancel: ['Escape', 'Tab'] };

interface Props {
  /** In the overview, the week runs from left to right. */
  overview: boolean;
  children: ReactNode;
}

/** Lets the lessons within be moved by mouse, touch or keyboard, and says what a drop would break. */
export function Dragging({ overview, children }: Props): ReactNode {
  const t = useTexts();
  const move = useMove();
  const [over, onOver] = useOver();
  const costText = useCostText();
  const { grid } = useSchool();
  const { lessons, placements, select, marked, hints, editable } = useBoard();
  const [held, setHeld] = useState<{ lesson: Lesson; seen: Placements } | null>(null);
  const sensors = useSensors(
    useSensor(MouseSensor, BY_MOUSE),
    useSensor(TouchSensor, BY_TOUCH),
    useSensor(KeyboardSensor, {
      coordinateGetter: overview ? columnByColumn(grid.periods.length) : cellByCell,
      keyboardCodes: KEYS,
      scrollBehavior: 'auto',
    }),
  );

  const verdictAt = (slot: Slot): string => {
    const hint = hintAt(hints, slot);
    const messages = hint?.faults
      .toSorted((a, b) => Number(b.hard) - Number(a.hard))
      .map(({ message }) => message);
    const cost = hint && verdictOf(hint) !== 'blocked' && hint.cost !== 0 ? ` (${costText(hint.cost)})` : '';
    return messages
      ? `${slotName(grid, slot)}: ${[...new Set(messages)].slice(0, 3).join(' ') || t('free')}${cost}`
      : hints
        ? `${slotName(grid, slot)}: ${t('tooLong')}`
        : slotName(grid, slot);
  };
  const announcements: Announcements = {
    onDragStart: ({ active }) => lessons.get(lessonOfCard(active.id))?.name,
    onDragOver({ over }) {
      const slot = over && slotOfTarget(over.id);
      return slot ? verdictAt(slot) : over ? t('tray') : undefined;
    },
    onDragEnd: () => undefined,
    onDragCancel: () => t('cancelled'),
  };

  const pickUp = ({ active }: DragStartEvent): void => {
    const lesson = lessons.get(lessonOfCard(active.id))!;
    if (!marked.has(lesson.id)) select(lesson.id);
    setHeld({ lesson, seen: placements });
  };
  const letGo = (): void => {
    setHeld(null);
    onOver(null);
  };
  const drop = (event: DragEndEvent): void => {
    if (held && event.over) move(held.lesson, slotOfTarget(event.over.id), held.seen);
    letGo();
  };

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={overview ? underLeftEdge : underTopEdge}
      accessibility={{ announcements, screenReaderInstructions: { draggable: t('help') } }}
      onDragStart={pickUp}
      onDragOver={(event) => onOver(event.over && slotOfTarget(event.over.id))}
      onDragEnd={drop}
      onDragCancel={letGo}
    >
      {editable && (
        <p className={classes['verdict']} data-active={over !== null}>
          {over ? verdictAt(over) : t(overview ? 'overview' : 'help')}
        </p>
      )}
      {children}
      <DragOverlay dropAnimation={null} transition="none">
        {held && (
          <div className={classes['card']} data-lifted style={tintOf(held.lesson)}>
            {overview ? held.lesson.subject : <LessonFace lesson={held.lesson} />}
          </div>
        )}
      </DragOverlay>
    </DndContext>
  );
}
