import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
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
});

export default function MeetingsPage(): ReactNode {
  const t = useTexts();
  const tabs = [
    { name: 'booked', label: t('booked'), content: <MeetingList /> },
    { name: 'find', label: t('find'), content: <FindTime /> },
    { name: 'councils', label: t('councils'), content: <Councils /> },
    { name: 'invitations', label: t('invitations'), content: <Invitations /> },
  ];
  return <PageTabs tabs={tabs} maw={1150} />;
}
