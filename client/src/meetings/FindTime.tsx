import { Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { FigureTable } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Form } from '../ui/Form';
import { Section } from '../ui/Section';
import { hindranceColumn, PartyFields, WindowFields, windowOf } from './fields';
import { MeetingDialog } from './MeetingDialog';
import { NOBODY, useWords, type Meeting } from './meetings';

type Found = Dto['FreeTimeDto'];

const useTexts = defineTexts({
  title: ['Who is to meet, and when?', 'Wer soll sich wann treffen?'],
  about: [
    'Lessons, cover, absences, bookings and blocked times all count.',
    'Unterricht, Vertretungen, Abwesenheiten, Termine und Sperrzeiten werden berücksichtigt.',
  ],
  search: ['Find times', 'Zeiten suchen'],
  times: ['Best times', 'Beste Zeiten'],
  free_one: [
    'Everyone is free at 1 time. Choose a time to book it.',
    'Zu 1 Zeit haben alle frei. Zum Buchen eine Zeit wählen.',
  ],
  free_other: [
    'Everyone is free at {{count}} times. Choose one to book it.',
    'Zu {{count}} Zeiten haben alle frei. Zum Buchen eine wählen.',
  ],
  never: [
    'At no time is everyone free. These come closest.',
    'Zu keiner Zeit haben alle frei. Diese passen am ehesten.',
  ],
  noDays: ['No school period is left on these days.', 'An diesen Tagen liegt keine Schulstunde mehr.'],
  day: ['Day', 'Tag'],
  time: ['Time', 'Zeit'],
  busy: ['In the way', 'Im Weg'],
  nobody: ['Everyone is free', 'Alle haben frei'],
  comingIn: ['Would come in just for it', 'Käme nur dafür'],
});

export function FindTime(): ReactNode {
  const t = useTexts();
  const { day, time, codes } = useWords();
  const [, go] = useAddress();
  const [party, setParty] = useState(NOBODY);
  const [booking, setBooking] = useState<Meeting | null>(null);
  const search = useAction('post', '/meetings/free-times', { reloads: false });
  const found = search.data;

  function book({ date, period, length }: Found): void {
    const { teacherIds, groupIds, roomIds } = search.variables!.body;
    setBooking({
      title: '',
      date,
      period,
      length,
      teacherIds,
      groupIds,
      roomIds,
      displace: false,
      extra: false,
    });
  }
  return (
    <Stack>
      <Section title={t('title')} about={t('about')}>
        <Form
          action={t('search')}
          status={search}
          onSubmit={(field) => search.mutate({ body: { ...party, ...windowOf(field) } })}
        >
          <PartyFields party={party} onChange={setParty} />
          <WindowFields />
        </Form>
      </Section>
      {found && (
        <FigureTable
          title={t('times')}
          rows={found.times}
          tools={
            <Text size="sm" fw={600} role="status">
              {found.free > 0
                ? t('free', { count: found.free })
                : t(found.times.length > 0 ? 'never' : 'noDays')}
            </Text>
          }
          columns={[
            { title: t('day'), value: ({ date }) => day(date) },
            {
              title: t('time'),
              value: time,
              show: (each) => <span style={{ whiteSpace: 'nowrap' }}>{time(each)}</span>,
              open: book,
            },
            hindranceColumn(t('busy'), t('nobody')),
            {
              title: t('comingIn'),
              value: ({ comingInIds }) => codes(comingInIds),
              show: ({ comingInIds }) => codes(comingInIds, 6),
            },
          ]}
        />
      )}
      {booking && (
        <MeetingDialog
          meeting={booking}
          onClose={() => setBooking(null)}
          onSaved={() => go({ tab: 'booked' })}
        />
      )}
    </Stack>
  );
}
