import { useDroppable } from '@dnd-kit/core';
import { useMergedRef } from '@mantine/hooks';
import { useEffect, useMemo, useRef, type ComponentProps, type CSSProperties, type ReactNode } from 'react';
import { groupBy, same } from '../../../src/events/domain/collections';
import { slotName, slotsOf, type Slot } from '../../../src/school/domain/grid';
import { defineTexts } from '../i18n/texts';
import { useSchool, type School } from '../school/school';
import { useVisibleRows } from '../school/tables/visible-rows';
import { useBoard } from './board';
import { cellId, OVERVIEW } from './drag-targets';
import { Grip } from './Grip';
import { inLanes } from './lanes';
import { tintOf, useHandle } from './LessonCard';
import type { Lesson } from './lessons';
import { hintAt, SIGNS, useMove, verdictOf } from './moves';
import classes from './overview.module.css';
import { useOver } from './Pointer';
import { ownerIdsOf, ownersOf } from './views';

const ROW_HEIGHT = 28;
const COLUMN_WIDTH = 34;

const useTexts = defineTexts({
  title: ['Whole school', 'Ganze Schule'],
  move: ['{{name}} to {{slot}}', '{{name}} nach {{slot}}'],
});

/** Every class, teacher or room in a row each. Only the rows in sight are drawn. */
export function Overview(): ReactNode {
  const t = useTexts();
  const school = useSchool();
  const { lessons, placements, view } = useBoard();
  const { days, periods } = school.grid;
  const owners = ownersOf(school, view.kind);
  const scroller = useRef<HTMLDivElement>(null);
  const { visible, height } = useVisibleRows(scroller, owners.length, ROW_HEIGHT);
  const byOwner = useMemo(
    () => groupBy(lessons.values(), (lesson) => ownerIdsOf(view.kind, lesson, placements.get(lesson.id))),
    [lessons, placements, view.kind],
  );
  const chosen = owners.findIndex(({ id }) => id === view.id);
  useEffect(() => {
    const [box, top] = [scroller.current!, chosen * ROW_HEIGHT];
    if (top < box.scrollTop || top > box.scrollTop + box.clientHeight - 2 * ROW_HEIGHT)
      box.scrollTop = top - ROW_HEIGHT;
  }, [chosen]);
  const sizes = {
    '--column': `${COLUMN_WIDTH}px`,
    '--periods': periods.length,
    '--days': days.length,
  } as CSSProperties;
  return (
    <DropBox
      ref={scroller}
      role="group"
      aria-label={t('title')}
      className={classes['overview']}
      style={sizes}
    >
      <div className={classes['head']}>
        {days.map(({ name }, day) => (
          <div key={day}>
            <b>{name}</b>
            <div>
              {periods.map((_, period) => (
                <Column key={period} slot={{ day, period }} />
              ))}
            </div>
          </div>
        ))}
      </div>
      <div className={classes['body']} style={{ height }}>
        {visible.map((index) => {
          const { id, code } = owners[index]!;
          return <Row key={id} index={index} code={code} lessons={byOwner.get(id) ?? []} />;
        })}
        <Aim />
      </div>
    </DropBox>
  );
}

/** It is drawn anew at each step of a drag, but the rows in it are not. */
function DropBox({ ref, ...box }: ComponentProps<'div'>): ReactNode {
  return <div ref={useMergedRef(ref, useDroppable({ id: OVERVIEW }).setNodeRef)} {...box} />;
}

/** Where some periods lie in a row. */
const spanOf = ({ periods }: School['grid'], { day, period }: Slot, length: number): CSSProperties => ({
  left: (day * periods.length + period) * COLUMN_WIDTH + 1,
  width: length * COLUMN_WIDTH - 2,
});

/** The columns that the dragged lesson would take. */
function Aim(): ReactNode {
  const [[over], { grid }, { selected }] = [useOver(), useSchool(), useBoard()];
  return over && <div className={classes['column']} style={spanOf(grid, over, selected?.length ?? 1)} />;
}

function Column({ slot }: { slot: Slot }): ReactNode {
  const { grid } = useSchool();
  const { setNodeRef, isOver } = useDroppable({ id: cellId(0, slot) });
  const { name } = grid.periods[slot.period]!;
  return (
    <span ref={setNodeRef} data-slot={slotName(grid, slot)} data-over={isOver || undefined}>
      {name.length <= 3 ? name : slot.period + 1}
    </span>
  );
}

function Block({
  lesson,
  slot,
  row,
  style,
}: {
  lesson: Lesson;
  slot: Slot;
  row: number;
  style: CSSProperties;
}): ReactNode {
  const { grid } = useSchool();
  const { view, faulty } = useBoard();
  const label = `${lesson.name}, ${lesson.teachers}, ${slotName(grid, slot)}`;
  return (
    <Grip
      {...useHandle(lesson, row + 1)}
      className={classes['block']}
      style={{ ...style, ...spanOf(grid, slot, lesson.length), ...tintOf(lesson) }}
      title={label}
      aria-label={label}
    >
      {faulty.has(lesson.id) && '!'}
      {view.kind === 'class' ? lesson.subject : lesson.groups || lesson.subject}
    </Grip>
  );
}

function Row({ index: row, code, lessons }: { index: number; code: string; lessons: Lesson[] }): ReactNode {
  const t = useTexts();
  const move = useMove();
  const { grid } = useSchool();
  const { placements, selected, hints, preview } = useBoard();
  const blocks = lessons.flatMap((lesson) => {
    const slot = placements.get(lesson.id)?.slot;
    if (!slot) return [];
    const start = slot.day * grid.periods.length + slot.period;
    return [{ lesson, slot, start, end: start + lesson.length }];
  });
  const targets = selected && hints && lessons.includes(selected) ? slotsOf(grid) : [];
  return (
    <div className={classes['row']} style={{ top: row * ROW_HEIGHT }} data-owner={code}>
      <b title={code}>{code}</b>
      <div>
        {inLanes(blocks).map(({ lesson, slot, lane, lanes }) => (
          <Block
            key={lesson.id}
            lesson={lesson}
            slot={slot}
            row={row}
            style={{ top: `${(100 * lane) / lanes}%`, height: `${100 / lanes}%` }}
          />
        ))}
        {preview.map(({ lessonId, from, to }) => {
          const lesson = lessons.find(({ id }) => id === lessonId);
          const earlier = from && to && (to.day - from.day || to.period - from.period) < 0;
          return (
            lesson &&
            to && (
              <span
                key={lessonId}
                aria-hidden
                className={classes['foreseen']}
                style={spanOf(grid, to, lesson.length)}
              >
                {earlier ? `${lesson.subject}←` : `→${lesson.subject}`}
              </span>
            )
          );
        })}
        {targets.map((slot, index) => {
          if (same(slot, placements.get(selected!.id)?.slot)) return null;
          const hint = hintAt(hints, slot);
          const label = t('move', { name: selected!.name, slot: slotName(grid, slot) });
          return (
            <button
              key={index}
              type="button"
              className={classes['target']}
              style={{ left: (index + 1) * COLUMN_WIDTH - 14 }}
              data-verdict={verdictOf(hint)}
              aria-label={label}
              title={[label, ...(hint?.faults.map(({ message }) => message) ?? [])].join('\n')}
              onClick={() => move(selected!, slot)}
            >
              {SIGNS[verdictOf(hint)]}
            </button>
          );
        })}
      </div>
    </div>
  );
}
