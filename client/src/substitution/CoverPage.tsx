import { Badge, Button, Group, Stack, TextInput, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { presenceRoomName } from '../../../src/live/domain/protocol';
import { gridDayOn, schoolDayFrom } from '../../../src/school/domain/calendar';
import { addDays, isIsoDate } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import { longDate } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { Colleagues } from '../live/Colleagues';
import { usePresence } from '../live/presence';
import { useRoom } from '../live/rooms';
import { AbsenceReports } from '../publishing/messages/AbsenceReports';
import { useCalendar, useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { PageTitle } from '../ui/PageTitle';
import { Pager } from '../ui/Pager';
import type { Whereabouts } from './cover';
import { Day } from './Day';

const useTexts = defineTexts({
  date: ['Date', 'Datum'],
  today: ['Today', 'Heute'],
  week: ['Week {{week}}', 'Woche {{week}}'],
  noData: ['This school has no teachers yet.', 'Diese Schule hat noch keine Lehrkräfte.'],
  start: ['Go to the first steps', 'Zu den ersten Schritten'],
});

export default function CoverPage(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const calendar = useCalendar();
  const { today, teachers } = useSchool();
  const [address, go] = useAddress();
  const asked = address('date');
  // A day off in the weekly grid may still have lessons that are planned by date.
  const dayOff = useRead(
    '/days/{date}',
    !asked && gridDayOn(calendar, today) === null ? { path: { date: today } } : null,
  ).data;
  const coming = dayOff?.schoolDay ? today : (dayOff?.next ?? schoolDayFrom(calendar, today) ?? today);
  const date = isIsoDate(asked) ? asked : coming;
  const day = useRead('/days/{date}', { path: { date } });
  const [row, choose] = useState<string | null>(null);
  const room = presenceRoomName(useMembership().id, 'cover');
  const { provider } = useRoom(room, () => Promise.resolve(room));
  const colleagues = usePresence<Whereabouts>(provider, { date, row });
  const follow = (where: Partial<Whereabouts>): void => {
    if (isIsoDate(where.date)) go({ date: where.date });
    choose(where.row ?? null);
  };
  const step = (direction: number): void =>
    go({ date: day.data?.[direction > 0 ? 'next' : 'previous'] ?? addDays(date, direction) });
  if (teachers.length === 0)
    return (
      <Stack>
        <PageTitle />
        <Empty next={{ page: 'start', label: t('start') }}>{t('noData')}</Empty>
      </Stack>
    );
  return (
    <Stack>
      <Group>
        <Title>{longDate(date, language)}</Title>
        {day.data?.week && <Badge size="lg">{t('week', { week: day.data.week })}</Badge>}
        <Group gap="xs" ml="auto">
          <Colleagues
            colleagues={colleagues}
            where={(where) => (isIsoDate(where.date) ? longDate(where.date, language) : undefined)}
            onFollow={follow}
          />
          <Pager onStep={step}>
            <TextInput
              type="date"
              aria-label={t('date')}
              value={date}
              onChange={({ target }) => isIsoDate(target.value) && go({ date: target.value })}
            />
          </Pager>
          <Button variant="default" onClick={() => go({ date: today })}>
            {t('today')}
          </Button>
        </Group>
      </Group>
      <AbsenceReports quiet />
      <Loaded query={day}>
        {(plan) => <Day key={date} plan={plan} chosen={row} onChoose={choose} colleagues={colleagues} />}
      </Loaded>
    </Stack>
  );
}
