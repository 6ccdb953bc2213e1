import { VisuallyHidden } from '@mantine/core';
import { IconAlertTriangleFilled, IconRepeat } from '@tabler/icons-react';
import { Fragment, type CSSProperties, type DragEvent, type KeyboardEvent, type ReactNode } from 'react';
import { dateText, LOCALES } from '../../../src/school/domain/dates';
import { statusText } from '../../../src/substitution/domain/wording';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import grid from '../timetable/grid.module.css';
import { inLanes } from '../timetable/lanes';
import { tintOf } from '../timetable/LessonCard';
import classes from './calendar.module.css';
import { roomsText } from './covered';
import { useCodes, usePeriodsText, type Booking } from './fields';

const useTexts = defineTexts({
  week: ['Week from {{date}}', 'Woche ab {{date}}'],
  when: ['{{date}}, period {{period}}', '{{date}}, Stunde {{period}}'],
  away: ['not present', 'nicht anwesend'],
  reluctant: ['would rather not', 'ungern'],
  fixed: ['planned on another page', 'auf einer anderen Seite geplant'],
});

type Day = Dto['BookingDayDto'];
export type When = { date: string; period: number };

export interface Handling {
  picked: Booking[];
  mayPick: (booking: Booking) => boolean;
  /** With `more`, it joins or leaves the selection. */
  onPick: (booking: Booking, more: boolean) => void;
  /** These are missing for those who may not. */
  onOpen?: (booking: Booking) => void;
  onNew?: (when: When) => void;
  onDrag?: (booking: Booking, grabbedAt: When) => void;
  onDrop?: (when: When, copy: boolean) => void;
}

const area = (column: number, period: number, length = 1): CSSProperties => ({
  gridColumn: column + 2,
  gridRow: `${period + 2} / span ${length}`,
});

/** The period under the pointer, whatever lies on top of it. */
function whenAt({ clientX, clientY }: DragEvent): When | undefined {
  const cell = document.elementsFromPoint(clientX, clientY).find((each) => each.hasAttribute('data-date'));
  return cell && { date: cell.getAttribute('data-date')!, period: Number(cell.getAttribute('data-period')) };
}

const STEPS: Record<string, [days: number, periods: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A week's periods are one stop of the Tab key, so that its bookings are soon reached. The arrow keys go on from there. */
function followArrow(event: KeyboardEvent, days: Day[], column: number, period: number): void {
  const step = STEPS[event.key];
  if (!step || event.altKey) return;
  event.preventDefault();
  const next = `[data-date="${days[column + step[0]]?.date}"][data-period="${period + step[1]}"]`;
  event.currentTarget.parentElement!.querySelector<HTMLElement>(next)?.focus();
}

/** A day of more periods is a fine grid, and gets lower rows. */
const MOST_TALL_ROWS = 12;
const DAY_FORMAT = { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' } as const;

export function WeekOfDates({ days, ...handling }: Handling & { days: Day[] }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const {
    grid: { periods },
    today,
  } = useSchool();
  const { onNew, onDrop } = handling;
  const closedAs = ({ holiday, away, reluctant }: Day, period: number): 'away' | 'reluctant' | undefined =>
    holiday || away.includes(period) ? 'away' : reluctant.includes(period) ? 'reluctant' : undefined;
  return (
    <div
      role="group"
      aria-label={t('week', { date: dateText(days[0]!.date)[language] })}
      className={grid['week']}
      style={
        {
          '--days': days.length,
          gridAutoRows: `minmax(${periods.length > MOST_TALL_ROWS ? 22 : 42}px, auto)`,
        } as CSSProperties
      }
      onDragOver={(event) => onDrop && event.preventDefault()}
      onDrop={(event) => {
        const when = whenAt(event);
        event.preventDefault();
        if (when) onDrop?.(when, event.ctrlKey || event.altKey);
      }}
    >
      {days.map(({ date, holiday }, column) => (
        <div
          key={date}
          className={grid['day']}
          style={{ ...area(column, -1), whiteSpace: 'nowrap', textOverflow: 'ellipsis' }}
          title={holiday ?? undefined}
          aria-current={date === today && 'date'}
        >
          {[new Date(date).toLocaleDateString(LOCALES[language], DAY_FORMAT), holiday]
            .filter(Boolean)
            .join(' · ')}
        </div>
      ))}
      {periods.map(({ name, start }, period) => (
        <Fragment key={period}>
          <div className={grid['period']} style={area(-1, period)}>
            <b>{name}</b>
            {name !== start && <small>{start}</small>}
          </div>
          {days.map((day, column) => {
            const closed = closedAs(day, period);
            const why = day.holiday ?? (closed && t(closed));
            const when = t('when', { date: dateText(day.date)[language], period: name });
            return (
              <button
                key={day.date}
                type="button"
                className={`${grid['cell']} ${classes['slot']}`}
                style={area(column, period)}
                aria-label={why ? `${when}: ${why}` : when}
                title={why}
                data-closed={closed}
                data-date={day.date}
                data-period={period}
                disabled={!onNew}
                tabIndex={column + period === 0 ? 0 : -1}
                onKeyDown={(event) => followArrow(event, days, column, period)}
                onClick={() => onNew?.({ date: day.date, period })}
              />
            );
          })}
        </Fragment>
      ))}
      {days.flatMap(({ blocks }, column) =>
        inLanes(
          blocks.map((block) => ({ block, start: block.period, end: block.period + block.length })),
        ).map(({ block, lane, lanes }) => (
          <Card
            key={block.key}
            block={block}
            place={
              {
                ...area(column, block.period, block.length),
                '--lane': lane,
                '--lanes': lanes,
              } as CSSProperties
            }
            {...handling}
          />
        )),
      )}
    </div>
  );
}

function Card({
  block,
  place,
  ...handling
}: Handling & { block: Dto['BookingBlockDto']; place: CSSProperties }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const [codes, periodsText] = [useCodes(), usePeriodsText()];
  const { heading, fault, held, date } = block;
  const { picked, mayPick, onPick, onOpen, onDrag } = handling;
  const booking = block.booking && mayPick(block.booking) ? block.booking : undefined;
  const status =
    block.status === 'regular' || block.status === 'added' ? '' : statusText(block.status)[language];
  const rooms = roomsText(codes('room', block.roomIds), block.booking ?? {});
  const who = [codes('group', block.groupIds), codes('teacher', block.teacherIds), rooms].filter(Boolean);
  const notes = [
    block.booking?.coverNote !== status && block.booking?.coverNote,
    block.booking?.type,
    block.booking?.remark,
  ].filter(Boolean);
  const when = t('when', { date: dateText(date)[language], period: periodsText(block) });
  const more = [when, fault, !block.booking && t('fixed')].filter(Boolean);
  const common = {
    className: `${grid['card']} ${classes['block']}`,
    style: { ...place, ...tintOf({ subject: codes('subject', [block.subjectId]) }) },
    title: [heading, ...who, ...notes, status, ...more].filter(Boolean).join('\n'),
    'data-lapsed': held ? undefined : true,
    children: (
      <>
        <span className={grid['title']}>
          <b>{heading}</b>
          {status && <i>{status}</i>}
          {block.booking?.seriesId && <IconRepeat size={11} />}
          {fault && <IconAlertTriangleFilled size={12} />}
        </span>
        <span className={grid['details']}>{[...who, ...notes].join(' · ')}</span>
        <VisuallyHidden>{more.join(', ')}</VisuallyHidden>
      </>
    ),
  };
  if (!booking) return <div {...common} data-fixed />;
  return (
    <button
      {...common}
      type="button"
      aria-pressed={picked.some(({ id }) => id === booking.id)}
      data-faulty={fault ? true : undefined}
      draggable={!!onDrag}
      onDragStart={(event) => {
        event.dataTransfer.setData('text/plain', heading);
        onDrag?.(booking, whenAt(event) ?? booking);
      }}
      onClick={({ ctrlKey, metaKey, shiftKey }) => onPick(booking, ctrlKey || metaKey || shiftKey)}
      onDoubleClick={() => onOpen?.(booking)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || !onOpen) return;
        event.preventDefault();
        onOpen(booking);
      }}
    />
  );
}
