import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { Empty } from '../ui/Empty';
import { PageTabs } from '../ui/PageTabs';
import { Councils } from './Councils';
import { FindTime } from './FindTime';
import { Invitations } from './Invitations';
import { MeetingList } from './MeetingList';

const useTexts = defineTexts({
  booked: ['Booked', 'Gebucht'],
  find: ['Find a time', 'Termin finden'],
  councils: ['Class councils', 'Klassenkonferenzen'],
  invitations: ['Invitations', 'Einladungen'],
  none: [
    'Meetings need the school’s teachers and periods.',
    'Konferenzen brauchen die Lehrkräfte und Stunden der Schule.',
  ],
  data: ['Go to the school data', 'Zu den Stammdaten'],
});

export default function MeetingsPage(): ReactNode {
  const t = useTexts();
  const tabs = [
    { name: 'booked', label: t('booked'), content: <MeetingList /> },
    { name: 'find', label: t('find'), content: <FindTime /> },
    { name: 'councils', label: t('councils'), content: <Councils /> },
    { name: 'invitations', label: t('invitations'), content: <Invitations /> },
  ];
  const { teachers, grid } = useSchool();
  const empty = <Empty next={{ page: 'data', label: t('data') }}>{t('none')}</Empty>;
  const isReady = teachers.length > 0 && grid.periods.length > 0;
  return <PageTabs tabs={isReady ? tabs : tabs.map((tab) => ({ ...tab, content: empty }))} maw={1150} />;
}
