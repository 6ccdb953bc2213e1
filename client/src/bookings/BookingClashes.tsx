import { Alert, Anchor, Button, Stack, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { dateText, isIsoDate } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useMembership } from '../shell/membership';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Loaded } from '../ui/Loaded';
import { calendarQueryOf, pickedFrom, usePeriodsText } from './fields';

type Clash = Dto['BookingClashDto'];

const useTexts = defineTexts({
  title: ['Clashes with weekly lessons', 'Kollisionen mit dem Stundenplan'],
  total_one: [
    '{{count}} booking clashes with weekly lessons',
    '{{count}} Termin kollidiert mit dem Stundenplan',
  ],
  total_other: [
    '{{count}} bookings clash with weekly lessons',
    '{{count}} Termine kollidieren mit dem Stundenplan',
  ],
  ways: [
    'Open a booking to move it, or move the lesson in the timetable. Or let the lessons give way on that date: the cover plan then deals with them.',
    'Öffnen Sie einen Termin, um ihn zu verlegen, oder verschieben Sie den Unterricht im Stundenplan. Oder der Unterricht weicht an diesem Tag: Dann kümmert sich der Vertretungsplan darum.',
  ],
  later: [
    'If you publish all the same, they stay listed under Bookings.',
    'Wenn Sie trotzdem veröffentlichen, bleiben sie unter Einzeltermine aufgelistet.',
  ],
  looking: ['Looking for clashes with bookings…', 'Suche nach Kollisionen mit Terminen…'],
  cut: ['These are the first {{count}}.', 'Das sind die ersten {{count}}.'],
  none: [
    'No coming booking clashes with weekly lessons.',
    'Kein kommender Termin kollidiert mit dem Stundenplan.',
  ],
  date: ['Date', 'Datum'],
  period: ['Period', 'Stunde'],
  booking: ['Booking', 'Termin'],
  who: ['Needed twice', 'Doppelt belegt'],
  lessons: ['Lesson', 'Unterricht'],
  way: ['Way out', 'Ausweg'],
  giveWay: ['Lessons give way', 'Unterricht weicht'],
  allGiveWay: ['Lessons give way to all bookings', 'Unterricht weicht allen Terminen'],
});

/** What a timetable would clash with if it were published for these dates. Without one, what clashes now. */
export function BookingClashes({
  supposed,
}: {
  supposed?: { timetableId: string; from: string; until: string };
}): ReactNode {
  const t = useTexts();
  const { timetableId, from, until } = supposed ?? {};
  const isAsked = !supposed || (isIsoDate(from) && (!until || (isIsoDate(until) && until >= from)));
  const query = useRead(
    '/bookings/clashes',
    isAsked ? { query: { timetableId, from, until: until || undefined } } : null,
    { keep: true },
  );
  const line = (words: string): ReactNode => (
    <Text size="sm" c="dimmed" role="status">
      {words}
    </Text>
  );
  if (!isAsked) return null;
  // As high as the usual answer, so that the button below stays where it is.
  if (query.isPending) return line(t('looking'));
  return (
    <Loaded query={query}>
      {({ clashes, total }) =>
        total === 0 ? (
          line(t('none'))
        ) : (
          <Stack gap="xs">
            <Alert color="orange" icon={<IconAlertTriangle />} title={t('total', { count: total })}>
              {t('ways')} {supposed && t('later')}{' '}
              {total > clashes.length && t('cut', { count: clashes.length })}
            </Alert>
            <div style={supposed && { maxHeight: '40vh', overflowY: 'auto' }}>
              <ClashTable clashes={clashes} />
            </div>
          </Stack>
        )
      }
    </Loaded>
  );
}

function ClashTable({ clashes }: { clashes: Clash[] }): ReactNode {
  const [t, language, periodsText, edit] = [useTexts(), useLanguage(), usePeriodsText(), useEdit()];
  const school = `/schools/${useMembership().id}`;
  const own = clashes.filter(({ editable }) => editable);
  const giveWay = (some: Clash[], words: string, label = words): ReactNode => (
    <Editing>
      <Button
        size="compact-xs"
        variant="light"
        aria-label={label}
        onClick={() =>
          void edit(label, '/bookings/change', { body: { which: pickedFrom(some), to: { displaces: true } } })
        }
      >
        {words}
      </Button>
    </Editing>
  );
  const pageOf = (clash: Clash): string =>
    clash.kind === 'meeting' ? `meetings?from=${clash.date}` : `bookings?${calendarQueryOf(clash)}`;
  const columns: Column<Clash>[] = [
    { title: t('date'), value: ({ date }) => date, show: ({ date }) => dateText(date)[language] },
    { title: t('period'), value: periodsText },
    {
      title: t('booking'),
      value: ({ name }) => name,
      show: (clash) => (
        <Anchor component={Link} inherit to={`${school}/${pageOf(clash)}`}>
          {clash.name}
        </Anchor>
      ),
    },
    { title: t('who'), value: ({ who }) => who.join(', ') },
    { title: t('lessons'), value: ({ lessons }) => lessons.join(', ') },
    {
      title: t('way'),
      value: () => '',
      show: (clash) =>
        clash.editable &&
        giveWay([clash], t('giveWay'), `${t('giveWay')}: ${clash.name}, ${dateText(clash.date)[language]}`),
    },
  ];
  return (
    <FigureTable
      title={t('title')}
      columns={columns}
      rows={clashes}
      tools={own.length > 1 && giveWay(own, t('allGiveWay'))}
    />
  );
}
