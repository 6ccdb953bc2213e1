import { Button, Group, Stack, Text } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { addDays, daysBetween, weekdayOf } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { usePastMoment } from '../history/past';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { BookingDialog, type Start } from './BookingDialog';
import { CalendarBar, useView, type View } from './CalendarBar';
import { pickedFrom, type Booking } from './fields';
import { MissingSubjects } from './MissingSubjects';
import { OwnRoomDialog } from './OwnRoomDialog';
import { PickedActions, useRemove } from './PickedActions';
import { ShiftDialog } from './ShiftDialog';
import { WeekOfDates, type Handling, type When } from './WeekOfDates';

const useTexts = defineTexts({
  noData: [
    'Enter the periods of a day, and a group, teacher or room, first.',
    'Bitte zuerst die Stunden eines Tages und eine Gruppe, Lehrkraft oder einen Raum eintragen.',
  ],
  data: ['Go to the school data', 'Zu den Stammdaten'],
  new: ['New booking…', 'Neuer Termin…'],
  range: ['Copy or move a range…', 'Zeitraum kopieren oder verschieben…'],
  book: ['Book', 'Buchen'],
  move: ['Move', 'Verschieben'],
  copy: ['Copy', 'Kopieren'],
  planner: [
    'Click a period to book it. Ctrl-click selects several bookings. Drag to move them, with Ctrl to copy. Grey ones are planned on other pages.',
    'Zum Buchen eine Stunde anklicken. Strg-Klick wählt mehrere Termine. Ziehen verschiebt sie, mit Strg kopiert es. Graue sind auf anderen Seiten geplant.',
  ],
  booker: ['Click a period to book this room.', 'Zum Buchen dieses Raums eine Stunde anklicken.'],
  reader: [
    'An admin can name you for rooms, which you may then book here.',
    'Ein Admin kann Sie für Räume berechtigen, die Sie dann hier buchen.',
  ],
  departments: ['You plan for {{names}}.', 'Sie planen für {{names}}.'],
});

export function Calendar(): ReactNode {
  return <Loaded query={useRead('/bookings/scope', {})}>{(scope) => <ScopedCalendar {...scope} />}</Loaded>;
}

/** What a new booking in this calendar starts with. A group brings its first room wish. */
function usePrefilled({ kind, owner }: View): Partial<Start> {
  const ids = owner ? [owner.id] : [];
  const roomIds = useSchool()
    .groups.find(({ id }) => id === owner?.id)
    ?.roomWishes.slice(0, 1);
  return {
    group: { groupIds: ids, roomIds },
    teacher: { teacherIds: ids },
    room: { kind: 'booking' as const, roomIds: ids },
    subject: { subjectId: owner?.id },
  }[kind];
}

function ScopedCalendar({ departments, ownRoomIds }: Dto['BookingScopeDto']): ReactNode {
  const t = useTexts();
  const [edit, remove] = [useEdit(), useRemove()];
  const { grid } = useSchool();
  const { may } = useMembership();
  const plans = may('bookings.edit');
  const isPast = usePastMoment() !== null;
  const view = useView(plans ? undefined : ownRoomIds[0]);
  const { kind, owner, from, to } = view;
  const filter = { [`${kind}Id`]: owner?.id };
  const calendar = useRead('/bookings/calendar', owner ? { query: { from, to, ...filter } } : null, {
    keep: true,
  });
  const prefilled = usePrefilled(view);
  const comparison = useAddress()[0]('comparison');
  const [pickedIds, pick] = useState<string[]>([]);
  const [opened, open] = useState<Booking | Start | null>(null);
  const [shifting, setShifting] = useState(false);
  /** What a drop would do with what is being dragged. */
  const dragged = useRef<Handling['onDrop']>(undefined);
  if (!owner || grid.periods.length === 0)
    return (
      <Empty next={may('school.edit') ? { page: 'data', label: t('data') } : undefined}>{t('noData')}</Empty>
    );

  const books = plans || (kind === 'room' && ownRoomIds.includes(owner.id));
  const shown =
    calendar.data?.days.flatMap(({ blocks }) => blocks.flatMap(({ booking }) => booking ?? [])) ?? [];
  const picked = shown.filter(({ id }) => pickedIds.includes(id));
  const start = (when: When, more?: Partial<Start>): void => open({ ...prefilled, ...more, ...when });
  function drag(booking: Booking, at: When): void {
    const which = pickedFrom(pickedIds.includes(booking.id) ? picked : [booking]);
    dragged.current = ({ date, period }, copy) => {
      const body = { which, days: daysBetween(at.date, date), periods: period - at.period };
      if (body.days !== 0 || body.periods !== 0)
        void edit(t(copy ? 'copy' : 'move'), copy ? '/bookings/copy' : '/bookings/move', { body });
    };
  }
  function dragRow(lesson: Partial<Start>): void {
    dragged.current = (when) =>
      void edit(t('book'), '/bookings', { body: { ...when, what: { ...prefilled, ...lesson } } });
  }
  const handling: Handling = {
    picked,
    mayPick: (booking) => plans || (booking.own && booking.kind === 'booking'),
    onPick: ({ id }, more) =>
      pick(
        !more ? [id] : pickedIds.includes(id) ? pickedIds.filter((each) => each !== id) : [...pickedIds, id],
      ),
    onNew: books && !isPast ? start : undefined,
    ...(plans &&
      !isPast && { onOpen: open, onDrag: drag, onDrop: (when, copy) => dragged.current?.(when, copy) }),
  };

  return (
    <Stack gap="xs" onDragEnd={() => (dragged.current = undefined)}>
      <CalendarBar view={view} />
      <Group gap="xs" justify="space-between">
        <Group gap="xs">
          {books && (
            <Editing>
              <Button size="xs" onClick={() => start({ date: view.date, period: 0 })}>
                {t('new')}
              </Button>
            </Editing>
          )}
          {plans && (
            <Editing>
              <Button size="xs" variant="default" onClick={() => setShifting(true)}>
                {t('range')}
              </Button>
            </Editing>
          )}
        </Group>
        {(books || picked.length > 0) && <PickedActions picked={picked} />}
      </Group>
      {comparison && may('college.read') && (
        <MissingSubjects
          comparison={comparison}
          onDrag={dragRow}
          onChoose={(lesson) => start({ date: view.date, period: 0 }, lesson)}
        />
      )}
      <Loaded query={calendar}>
        {({ days }) => {
          const used = days.flatMap(({ date, blocks }) => (blocks.length > 0 ? [weekdayOf(date)] : []));
          const isShown = ({ date }: { date: string }): boolean =>
            view.allDays || [...grid.weekdays, ...used].includes(weekdayOf(date));
          return (
            <Stack gap="xs" onKeyDown={({ key }) => key === 'Delete' && picked.length > 0 && remove(picked)}>
              {range(days.length / 7).map((week) => (
                <WeekOfDates
                  key={week}
                  days={days.slice(7 * week, 7 * week + 7).filter(isShown)}
                  {...handling}
                />
              ))}
            </Stack>
          );
        }}
      </Loaded>
      <Text size="sm" c="dimmed">
        {departments.length > 0 && <b>{t('departments', { names: departments.join(', ') })} </b>}
        {t(plans ? 'planner' : books ? 'booker' : 'reader')}
      </Text>
      {opened && plans && (
        <BookingDialog start={opened} about={kind === 'subject' ? {} : filter} onClose={() => open(null)} />
      )}
      {opened && !plans && <OwnRoomDialog roomId={owner.id} start={opened} onClose={() => open(null)} />}
      {shifting && (
        <ShiftDialog
          source={{ span: { date: from, to: addDays(from, 6) }, filter, name: owner.code }}
          onClose={() => setShifting(false)}
        />
      )}
    </Stack>
  );
}
