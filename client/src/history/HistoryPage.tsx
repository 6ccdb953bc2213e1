import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { PageTabs } from '../ui/PageTabs';
import { Changes } from './Changes';
import { Checkpoints } from './Checkpoints';
import { Comparison } from './Comparison';

const useTexts = defineTexts({
  changes: ['Changes', 'Änderungen'],
  compare: ['Compare', 'Vergleichen'],
  checkpoints: ['Checkpoints', 'Sicherungspunkte'],
});

export default function HistoryPage(): ReactNode {
  const t = useTexts();
  const tabs = [
    { name: 'changes', label: t('changes'), content: <Changes /> },
    { name: 'compare', label: t('compare'), content: <Comparison /> },
    { name: 'checkpoints', label: t('checkpoints'), content: <Checkpoints /> },
  ];
  return <PageTabs tabs={tabs} maw={1000} />;
}
