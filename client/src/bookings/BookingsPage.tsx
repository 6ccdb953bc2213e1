import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import { PageTabs } from '../ui/PageTabs';
import { BookingClashes } from './BookingClashes';
import { Calendar } from './Calendar';
import { useTellOutcomes } from './outcomes';
import { Presence } from './Presence';
import { Search } from './Search';

const useTexts = defineTexts({
  calendar: ['Calendar', 'Kalender'],
  search: ['Search and replace', 'Suchen und ersetzen'],
  clashes: ['Clashes', 'Kollisionen'],
  presence: ['Presence', 'Anwesenheit'],
});

export default function BookingsPage(): ReactNode {
  const t = useTexts();
  useTellOutcomes();
  const tabs = [
    { name: 'calendar', label: t('calendar'), content: <Calendar /> },
    { name: 'search', label: t('search'), content: <Search /> },
    { name: 'clashes', label: t('clashes'), content: <BookingClashes /> },
    { name: 'presence', label: t('presence'), content: <Presence /> },
  ];
  return <PageTabs tabs={useMembership().may('bookings.edit') ? tabs : tabs.slice(0, 1)} />;
}
