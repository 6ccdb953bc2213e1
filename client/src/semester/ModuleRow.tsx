import { useDroppable } from '@dnd-kit/core';
import { Anchor, VisuallyHidden } from '@mantine/core';
import { IconAlertTriangleFilled, IconDeviceDesktop, IconEqual, IconTarget } from '@tabler/icons-react';
import { memo, type KeyboardEvent, type ReactNode } from 'react';
import { range, sum } from '../../../src/events/domain/collections';
import type { Row } from '../../../src/semester/domain/board';
import { KIND_NAMES, marksOf, shortNames } from '../../../src/semester/domain/board-table';
import { isShortOfTeachers, teachersOf } from '../../../src/semester/domain/load';
import { frameOf } from '../../../src/semester/domain/queue';
import type { Semester } from '../../../src/semester/domain/semester';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { Grip } from '../timetable/Grip';
import classes from './board.module.css';

const STEPS: Record<string, 1 | -1 | null> = { ArrowRight: 1, ArrowLeft: -1, Delete: null, Backspace: null };

const useTexts = defineTexts({
  activity: ['activity', 'Veranstaltung'],
  week: ['week {{number}}', 'Woche {{number}}'],
  noWeek: ['no week', 'ohne Woche'],
  closed: ['closed', 'gesperrt'],
  most: ['at most {{count}} a week', 'höchstens {{count}} pro Woche'],
  short: ['needs a teacher for each group', 'braucht für jede Gruppe eine Lehrkraft'],
});

/** The activity under the pointer. */
export interface Held {
  row: Row;
  key: number;
}

interface Props {
  row: Row;
  semester: Semester;
  /** Places in the module's order. */
  selected: number[];
  movable: boolean;
  onOpen: (row: Row) => void;
  onSelect: (held: Held, extend: boolean) => void;
  /** A week later or earlier, or with null off the board. */
  onStep: (held: Held, by: 1 | -1 | null) => void;
}

export const ModuleRow = memo(function ModuleRow({ semester, onOpen, ...props }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { row, selected } = props;
  const [names, { open }] = [shortNames(row, language), frameOf(semester, row)];
  const hours = `${numberText(
    sum(row.activities, (each) => each.hours),
    language,
  )} h`;
  return (
    <tr data-module={row.code}>
      <th scope="row">
        <Anchor component="button" inherit ta="start" onClick={() => onOpen(row)}>
          {row.code}
        </Anchor>{' '}
        {row.name}
        <small>{row.mostPerWeek ? `${hours}, ${t('most', { count: row.mostPerWeek })}` : hours}</small>
      </th>
      {[null, ...range(semester.limits.length)].map((week) => {
        const closed = week !== null && !open.includes(week);
        return (
          <td
            key={week ?? 'none'}
            data-week={week === null ? 'none' : week + 1}
            data-closed={closed || undefined}
            aria-label={closed ? t('closed') : undefined}
          >
            {selected.length > 0 && <Target week={week} />}
            <div>
              {row.activities.map(
                ({ key }, place) =>
                  row.weeks[place] === week && (
                    <Chip key={key} {...props} place={place} name={names[place]!} />
                  ),
              )}
            </div>
          </td>
        );
      })}
    </tr>
  );
});

/** Only the selected module's weeks take a drop. */
function Target({ week }: { week: number | null }): ReactNode {
  const { setNodeRef, isOver } = useDroppable({ id: `week ${week}`, data: { week } });
  return <span ref={setNodeRef} className={classes['target']} data-over={isOver || undefined} />;
}

function Chip({
  row,
  place,
  name,
  selected,
  movable,
  onSelect,
  onStep,
}: Omit<Props, 'semester' | 'onOpen'> & { place: number; name: string }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { teachers } = useSchool();
  const [activity, week] = [row.activities[place]!, row.weeks[place]!];
  const { key, kind, hours, title } = activity;
  const held: Held = { row, key };
  const short = isShortOfTeachers(row, activity);
  const label = [
    row.code,
    title,
    KIND_NAMES[kind][language],
    ...teachersOf(row, activity).map((id) => teachers.find((each) => each.id === id)?.code),
    ...marksOf(activity, language),
    short && t('short'),
    week === null ? t('noWeek') : t('week', { number: week + 1 }),
  ]
    .filter(Boolean)
    .join(', ');
  const onKeyDown = (event: KeyboardEvent): void => {
    const by = STEPS[event.key];
    if (by === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    onStep(held, by);
  };
  return (
    <Grip
      // With an id, it keeps the focus when it is drawn anew in another week.
      id={`activity-${row.id}-${key}`}
      dragId={`${row.id}:${key}`}
      data={{ held }}
      movable={movable}
      kind={t('activity')}
      className={classes['activity']}
      title={label}
      aria-pressed={selected.includes(place)}
      data-kind={kind}
      onClick={({ shiftKey }) => onSelect(held, shiftKey)}
      onKeyDownCapture={onKeyDown}
    >
      <b>{name}</b> <span>{numberText(hours, language)}h</span>
      <VisuallyHidden>, {label}</VisuallyHidden>
      {activity.computerRoom && <IconDeviceDesktop size={11} />}
      {activity.project && <IconTarget size={11} />}
      {activity.parallel &&
        (short ? <IconAlertTriangleFilled size={11} color="#c92a2a" /> : <IconEqual size={11} />)}
    </Grip>
  );
}
