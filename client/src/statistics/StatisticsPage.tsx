import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { PageTabs } from '../ui/PageTabs';
import { AbsencesView } from './AbsencesView';
import { CountersView } from './CountersView';
import { MinistryView } from './MinistryView';
import { TeachingView } from './TeachingView';

const useTexts = defineTexts({
  teaching: ['Teaching', 'Unterricht'],
  absences: ['Absences', 'Abwesenheiten'],
  ministry: ['Ministry return', 'Meldung an das Ministerium'],
  counters: ['Counters', 'Zähler'],
});

export default function StatisticsPage(): ReactNode {
  const t = useTexts();
  const tabs = [
    { name: 'teaching', label: t('teaching'), content: <TeachingView /> },
    { name: 'absences', label: t('absences'), content: <AbsencesView /> },
    { name: 'ministry', label: t('ministry'), content: <MinistryView /> },
    { name: 'counters', label: t('counters'), content: <CountersView /> },
  ];
  return <PageTabs tabs={tabs} />;
}
