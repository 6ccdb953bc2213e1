import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { PageTabs } from '../ui/PageTabs';
import { Accounts } from './Accounts';
import { Automatic } from './Automatic';
import { Curriculum } from './Curriculum';
import { Exchanges } from './Exchanges';
import { Matrix } from './Matrix';
import { SetUp } from './SetUp';

const useTexts = defineTexts({
  matrix: ['Who teaches what', 'Wer unterrichtet was'],
  curriculum: ['Curriculum', 'Stundentafel'],
  accounts: ['Teaching loads', 'Deputate'],
  automatic: ['Automatic staffing', 'Automatik'],
  exchanges: ['Exchanges', 'Lehrertausch'],
  setUp: ['Contracts and wishes', 'Verträge und Wünsche'],
});

const VIEWS = {
  matrix: Matrix,
  curriculum: Curriculum,
  accounts: Accounts,
  automatic: Automatic,
  exchanges: Exchanges,
  setUp: SetUp,
};

export default function StaffingPage(): ReactNode {
  const t = useTexts();
  const tabs = Object.entries(VIEWS).map(([name, View]) => ({
    name,
    label: t(name as keyof typeof VIEWS),
    content: <View />,
  }));
  return <PageTabs tabs={tabs} />;
}
