import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { PageTabs } from '../ui/PageTabs';
import { PathFigures } from './PathFigures';
import { Semesters } from './Semesters';
import { StudyPaths } from './StudyPaths';

const useTexts = defineTexts({
  board: ['Board', 'Verlaufsplan'],
  paths: ['Study paths', 'Studienwege'],
  figures: ['Path figures', 'Kennzahlen der Wege'],
});

export default function SemesterPage(): ReactNode {
  const t = useTexts();
  const tabs = [
    { name: 'board', label: t('board'), content: <Semesters /> },
    { name: 'paths', label: t('paths'), content: <StudyPaths /> },
    { name: 'figures', label: t('figures'), content: <PathFigures /> },
  ];
  return <PageTabs tabs={tabs} />;
}
