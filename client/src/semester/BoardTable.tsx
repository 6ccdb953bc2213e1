import {
  DndContext,
  DragOverlay,
  MouseSensor,
  TouchSensor,
  useSensor,
  useSensors,
  type CollisionDetection,
  type Over,
} from '@dnd-kit/core';
import { Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useCallbackRef } from '@mantine/hooks';
import { Fragment, useState, type CSSProperties, type ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import type { Board, Row } from '../../../src/semester/domain/board';
import { shortNames, weekDate } from '../../../src/semester/domain/board-table';
import { frameOf } from '../../../src/semester/domain/queue';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { BY_MOUSE, BY_TOUCH } from '../timetable/Grip';
import { Pager } from '../ui/Pager';
import classes from './board.module.css';
import { LoadRows } from './LoadRows';
import { ModuleRow, type Held } from './ModuleRow';
import { placesOf, queueAfter, withQueues, type Run, type Shift } from './shifting';

const useTexts = defineTexts({
  board: ['Modules by week', 'Module nach Wochen'],
  module: ['Module', 'Modul'],
  noWeek: ['No week', 'Ohne Woche'],
  week: ['Week {{number}}', 'Woche {{number}}'],
  moveTo: ['Week of the selection', 'Woche der Auswahl'],
  help: [
    'Drag an activity, or select it and press ← or →. Shift+click selects a run, and Delete takes it off the board.',
    'Veranstaltung ziehen, oder auswählen und ← oder → drücken. Umschalt+Klick wählt eine Folge, Entf stellt sie zurück.',
  ],
});

/** The library would read out ids. Without a pointer, the arrow keys move an activity, and its label says where it is. */
const nothing = (): undefined => undefined;
const SILENT = { onDragStart: nothing, onDragOver: nothing, onDragEnd: nothing, onDragCancel: nothing };

const NONE: number[] = [];

/** An activity stays in its module, so only the pointer's column matters. */
const underPointer: CollisionDetection = ({ droppableRects, pointerCoordinates: pointer }) =>
  [...droppableRects].flatMap(([id, { left, right }]) =>
    pointer && pointer.x >= left && pointer.x < right ? [{ id }] : [],
  );

interface Props {
  board: Board;
  /** Null while nothing may be moved. */
  onShift: Shift | null;
  onOpen: (row: Row) => void;
}

export function BoardTable({ board, onShift, onOpen }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { semester, modules } = board;
  const [run, setRun] = useState<Run | null>(null);
  const [drag, setDrag] = useState<{ key: number; over: Over | null } | null>(null);
  const sensors = useSensors(useSensor(MouseSensor, BY_MOUSE), useSensor(TouchSensor, BY_TOUCH));
  const row = modules.find((each) => placesOf(each, run).length > 0);
  const places = row ? placesOf(row, run) : [];
  const open = row ? frameOf(semester, row).open : [];
  const from = row?.weeks[places[0]!] ?? null;
  const names = row && shortNames(row, language).filter((_, place) => places.includes(place));
  const selection = names && `${row.code} ${names[0]}${names.length > 1 ? ` – ${names.at(-1)}` : ''}`;

  /** The week for the first of the run, if the one that is held is dropped here. Undefined outside the weeks. */
  function targetOf(over: Over | null): number | null | undefined {
    const week = over?.data.current?.['week'] as number | null | undefined;
    const held = row?.weeks[row.activities.findIndex(({ key }) => key === drag?.key)] ?? null;
    if (typeof week !== 'number' || held === null || from === null || !open.includes(week)) return week;
    return open[Math.max(0, open.indexOf(week) - open.indexOf(held) + open.indexOf(from))];
  }
  const target = targetOf(drag?.over ?? null);
  const foreseen =
    row && target !== undefined
      ? withQueues(board, new Map([[row.id, queueAfter(board, row, places, target)]]))
      : board;

  /** The run with this activity in it: the selected one, or else a new one. */
  const grasp = ({ row: own, key }: Held): number[] => {
    const place = own.activities.findIndex((each) => each.key === key);
    const within = own === row && places.includes(place);
    if (!within) setRun({ moduleId: own.id, anchor: key, focus: key });
    return within ? places : [place];
  };
  const step = (own: Row, some: number[], by: 1 | -1): void => {
    const [weeks, week] = [frameOf(semester, own).open, own.weeks[some[0]!]!];
    const afterOthers = own.weeks.slice(0, some[0]).findLast((each) => each !== null) ?? weeks[0];
    const to = week === null ? afterOthers : weeks[weeks.indexOf(week) + by];
    if (to !== undefined) onShift?.(own, some, to);
  };
  // These keep their identity, so that only the row that changes is drawn anew.
  const select = useCallbackRef(({ row: own, key }: Held, extend: boolean) =>
    setRun({ moduleId: own.id, anchor: extend && own === row ? run!.anchor : key, focus: key }),
  );
  const steer = useCallbackRef((held: Held, by: 1 | -1 | null) =>
    by ? step(held.row, grasp(held), by) : onShift?.(held.row, grasp(held), null),
  );

  return (
    <Stack gap={6}>
      <Group gap="xs" mih={32}>
        {row && onShift && (
          <>
            <Text size="sm" fw={600}>
              {selection}
            </Text>
            <Pager onStep={(by) => step(row, places, by)}>
              <NativeSelect
                size="xs"
                aria-label={t('moveTo')}
                data={[
                  { value: '', label: t('noWeek') },
                  ...open.map((week) => ({ value: `${week}`, label: t('week', { number: week + 1 }) })),
                ]}
                value={`${from ?? ''}`}
                onChange={({ target: { value } }) => onShift(row, places, value ? Number(value) : null)}
              />
            </Pager>
          </>
        )}
        <Text size="xs" c="dimmed" flex={1}>
          {t('help')}
        </Text>
      </Group>
      <DndContext
        sensors={sensors}
        collisionDetection={underPointer}
        accessibility={{ screenReaderInstructions: { draggable: t('help') }, announcements: SILENT }}
        onDragStart={({ active }) => {
          const held = active.data.current!['held'] as Held;
          grasp(held);
          setDrag({ key: held.key, over: null });
        }}
        onDragOver={({ over }) => setDrag((held) => held && { ...held, over })}
        onDragEnd={({ over }) => {
          const to = targetOf(over);
          if (row && to !== undefined) onShift?.(row, places, to);
          setDrag(null);
        }}
        onDragCancel={() => setDrag(null)}
      >
        <div className={classes['scroller']}>
          <table
            className={classes['board']}
            aria-label={t('board')}
            style={{ '--weeks': semester.limits.length } as CSSProperties}
          >
            <thead>
              <tr>
                <th scope="col">{t('module')}</th>
                <th scope="col">{t('noWeek')}</th>
                {range(semester.limits.length).map((week) => (
                  <th key={week} scope="col">
                    {week + 1}
                    <small>{weekDate(semester, week, language)}</small>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {modules.map((each, index) => (
                <Fragment key={each.id}>
                  {each.programme !== (modules[index - 1]?.programme ?? '') && (
                    <tr className={classes['programme']}>
                      <th scope="row">{each.programme}</th>
                      <td colSpan={semester.limits.length + 1} />
                    </tr>
                  )}
                  <ModuleRow
                    row={each}
                    semester={semester}
                    selected={each === row ? places : NONE}
                    movable={onShift !== null}
                    onOpen={onOpen}
                    onSelect={select}
                    onStep={steer}
                  />
                </Fragment>
              ))}
            </tbody>
            <LoadRows board={foreseen} />
          </table>
        </div>
        <DragOverlay dropAnimation={null}>
          {drag && <span className={classes['lifted']}>{selection}</span>}
        </DragOverlay>
      </DndContext>
    </Stack>
  );
}
