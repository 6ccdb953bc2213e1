import { VisuallyHidden } from '@mantine/core';
import { IconAlertTriangleFilled, IconClockPause, IconLink, IconPinFilled } from '@tabler/icons-react';
import type { CSSProperties, ReactNode } from 'react';
import { slotName } from '../../../src/school/domain/grid';
import { captionOf } from '../../../src/school/domain/names';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { useBoard } from './board';
import { cardId } from './drag-targets';
import classes from './grid.module.css';
import { Grip, type GripProps } from './Grip';
import type { Lesson } from './lessons';
import { useMove } from './moves';

const useTexts = defineTexts({
  unplaced: ['not placed', 'nicht verplant'],
  pinned: ['pinned', 'fixiert'],
  coupled: ['coupled', 'gekoppelt'],
  faulty: ['breaks a rule', 'verletzt eine Regel'],
  waiting: ['waiting to be sent', 'wartet auf Senden'],
  lesson: ['lesson', 'Stunde'],
});

/** A subject has the same tint everywhere. None is red, which marks faults. */
export function tintOf({ subject }: Pick<Lesson, 'subject'>): CSSProperties {
  const hash = [...subject].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 9973, 7);
  return { '--hue': 70 + ((hash * 97.3) % 250) } as CSSProperties;
}

/**
 * What makes a `Grip` stand for a lesson in a pane. A click selects it; with Ctrl, ⌘ or Shift it joins or leaves the
 * selection. It can be dragged, and Delete takes it off the grid.
 */
export function useHandle(lesson: Lesson, pane: number): GripProps {
  const { id } = lesson;
  const t = useTexts();
  const move = useMove();
  const { selected, select, marked, mark, editable, faulty } = useBoard();
  return {
    ...{ 'data-lesson': id, 'data-faulty': faulty.has(id) || undefined },
    dragId: cardId(pane, id),
    movable: editable,
    kind: t('lesson'),
    'aria-pressed': selected?.id === id || marked.has(id),
    onClick({ ctrlKey, metaKey, shiftKey }) {
      if (!editable || !(ctrlKey || metaKey || shiftKey)) return select(id);
      const before = selected ? [selected.id] : [...marked];
      mark(before.includes(id) ? before.filter((each) => each !== id) : [...before, id]);
    },
    onKeyDownCapture({ key }) {
      if (key === 'Delete' || key === 'Backspace') move(lesson, null);
    },
  };
}

export function LessonFace({ lesson }: { lesson: Lesson }): ReactNode {
  const t = useTexts();
  const { rooms } = useSchool();
  const { view, placements, faulty } = useBoard();
  const placement = placements.get(lesson.id);
  const room = placement?.roomIds.map((id) => rooms.find((each) => each.id === id)?.code).join(', ');
  const wholeClass = view.kind === 'class' && lesson.course.groupIds.join() === view.id;
  const [heading, whom] = captionOf(lesson.subject, lesson.groups);
  const details = [
    !wholeClass && whom,
    view.kind !== 'teacher' && lesson.teachers,
    view.kind !== 'room' && room,
  ];
  return (
    <>
      <span className={classes['title']}>
        <b>{heading}</b>
        {lesson.weeks && <i>{lesson.weeks}</i>}
        {!placement?.slot && lesson.length > 1 && <i>×{lesson.length}</i>}
        {lesson.movesWith.length > 1 && <IconLink size={12} title={t('coupled')} />}
        {placement?.timePinned && <IconPinFilled size={12} title={t('pinned')} />}
        {faulty.has(lesson.id) && (
          <IconAlertTriangleFilled size={13} color="#c92a2a" title={t('faulty')} aria-hidden />
        )}
        {placement?.waiting && <IconClockPause size={13} title={t('waiting')} aria-hidden />}
      </span>
      <span className={classes['details']}>{details.filter(Boolean).join(' · ')}</span>
    </>
  );
}

export function LessonCard({ lesson, style }: { lesson: Lesson; style?: CSSProperties }): ReactNode {
  const t = useTexts();
  const { grid } = useSchool();
  const { placements, pane, colleagues, faulty } = useBoard();
  const { slot = null, waiting } = placements.get(lesson.id) ?? {};
  const colleague = colleagues.find(({ state }) => state.lessonId === lesson.id);
  const label = [
    slot ? slotName(grid, slot) : t('unplaced'),
    waiting && t('waiting'),
    faulty.has(lesson.id) && t('faulty'),
  ];
  return (
    <Grip
      {...useHandle(lesson, pane)}
      id={`card-${cardId(pane, lesson.id)}`}
      className={classes['card']}
      style={{ ...style, ...tintOf(lesson), '--colleague': colleague?.colour } as CSSProperties}
      data-waiting={waiting || undefined}
    >
      <LessonFace lesson={lesson} />
      <VisuallyHidden data-where>{label.filter(Boolean).join(', ')}</VisuallyHidden>
      {colleague && <span className={classes['colleague']}>{colleague.name}</span>}
    </Grip>
  );
}
