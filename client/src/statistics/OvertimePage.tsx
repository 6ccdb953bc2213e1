import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import { PageTabs } from '../ui/PageTabs';
import { MonthView } from './MonthView';
import { RulesView } from './RulesView';
import { StatementDrawer } from './Statement';
import { YearView } from './YearView';

const useTexts = defineTexts({
  month: ['Month', 'Monat'],
  year: ['Year', 'Jahr'],
  rules: ['How it is counted', 'Wie gezählt wird'],
});

export default function OvertimePage(): ReactNode {
  const t = useTexts();
  const { may } = useMembership();
  const tabs = [
    { name: 'month', label: t('month'), content: <MonthView /> },
    { name: 'year', label: t('year'), content: <YearView /> },
    ...(may('overtime.edit') ? [{ name: 'rules', label: t('rules'), content: <RulesView /> }] : []),
  ];
  return (
    <>
      <PageTabs tabs={tabs} />
      <StatementDrawer />
    </>
  );
}
