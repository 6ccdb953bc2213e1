import { useDroppable } from '@dnd-kit/core';
import { Fragment, type CSSProperties, type ReactNode } from 'react';
import { groupBy, same, unique } from '../../../src/events/domain/collections';
import { slotName, type Slot } from '../../../src/school/domain/grid';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { Arrows } from './Arrows';
import { useBoard } from './board';
import { useCostText } from './cost';
import { cellId } from './drag-targets';
import classes from './grid.module.css';
import { inLanes } from './lanes';
import { LessonCard } from './LessonCard';
import { hintAt, SIGNS, verdictOf } from './moves';
import { shows } from './views';

const MOST_REASONS = 8;

const useTexts = defineTexts({ week: ['Week', 'Woche'] });

const area = ({ day, period }: Slot, length = 1): CSSProperties => ({
  gridColumn: day + 2,
  gridRow: `${period + 2} / span ${length}`,
});

export function WeekGrid({ compact }: { compact?: boolean }): ReactNode {
  const t = useTexts();
  const { grid } = useSchool();
  const { lessons, placements, view } = useBoard();
  const blocks = [...lessons.values()].flatMap((lesson) => {
    const placement = placements.get(lesson.id);
    if (!placement?.slot || !shows(view, lesson, placement)) return [];
    return [
      {
        lesson,
        slot: placement.slot,
        start: placement.slot.period,
        end: placement.slot.period + lesson.length,
      },
    ];
  });
  const shortest = [...lessons.values()].reduce(
    (least, { length }) => Math.min(least, length),
    lessons.size > 0 ? Infinity : 1,
  );
  const laid = new Map(
    [...groupBy(blocks, ({ slot }) => [slot.day]).values()]
      .flatMap((day) => inLanes(day))
      .map((each) => [each.lesson, each]),
  );
  return (
    <div
      role="group"
      aria-label={t('week')}
      className={classes['week']}
      data-compact={compact}
      style={{ '--days': grid.days.length, '--shortest': shortest } as CSSProperties}
    >
      {grid.days.map(({ name }, day) => (
        <div key={day} className={classes['day']} style={area({ day, period: -1 })}>
          {name}
        </div>
      ))}
      {grid.periods.map(({ name, start }, period) => (
        <Fragment key={period}>
          <div className={classes['period']} style={area({ day: -1, period })}>
            <b>{name}</b>
            {shortest === 1 && !/\d[:.h]\d\d/.test(name) && <small>{start}</small>}
          </div>
          {grid.days.map((_, day) => (
            <Cell key={day} slot={{ day, period }} />
          ))}
        </Fragment>
      ))}
      {/* In a fixed order, so that a lesson keeps the keyboard's focus when it moves. */}
      {blocks.map(({ lesson, slot }) => {
        const { lane, lanes } = laid.get(lesson)!;
        return (
          <LessonCard
            key={lesson.id}
            lesson={lesson}
            style={{ ...area(slot, lesson.length), '--lane': lane, '--lanes': lanes } as CSSProperties}
          />
        );
      })}
      <Arrows />
    </div>
  );
}

function Cell({ slot }: { slot: Slot }): ReactNode {
  const { grid } = useSchool();
  const { hints, colleagues, view, pane, selected, placements, editable, select } = useBoard();
  const costText = useCostText();
  const { setNodeRef, isOver } = useDroppable({ id: cellId(pane, slot) });
  const hint = hintAt(hints, slot);
  const here = selected && same(placements.get(selected.id)?.slot, slot);
  const verdict = !hints || here ? undefined : verdictOf(hint);
  const colleague = colleagues.find(({ state }) => same(state.view, view) && same(state.over, slot));
  return (
    <div
      ref={setNodeRef}
      className={classes['cell']}
      style={{ ...area(slot), '--colleague': colleague?.colour } as CSSProperties}
      title={
        hint &&
        [
          ...unique(hint.faults.map(({ message }) => message)).slice(0, MOST_REASONS),
          costText(hint.cost),
        ].join('\n')
      }
      onClick={() => editable && select(null, { about: 'fits', slot, view })}
      data-slot={slotName(grid, slot)}
      data-verdict={verdict}
      data-over={isOver || undefined}
      data-break={grid.periods[slot.period]!.breakAfter || undefined}
    >
      {verdict && <span aria-hidden>{SIGNS[verdict]}</span>}
      {colleague && <span className={classes['colleague']}>{colleague.name}</span>}
    </div>
  );
}
