import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import { PageTabs } from '../ui/PageTabs';
import { DutyRules } from './DutyRules';
import { Places } from './Places';
import { RosterTab } from './RosterTab';
import { TeacherTerms } from './TeacherTerms';

const useTexts = defineTexts({
  break: ['Break duties', 'Pausenaufsichten'],
  standBy: ['Stand-by', 'Bereitschaft'],
  places: ['Places', 'Orte'],
  teachers: ['Teachers', 'Lehrkräfte'],
  rules: ['Rules', 'Regeln'],
});

export default function DutiesPage(): ReactNode {
  const t = useTexts();
  const setUp = [
    { name: 'places', label: t('places'), content: <Places /> },
    { name: 'teachers', label: t('teachers'), content: <TeacherTerms /> },
    { name: 'rules', label: t('rules'), content: <DutyRules /> },
  ];
  const tabs = [
    { name: 'break', label: t('break'), content: <RosterTab key="break" kind="break" /> },
    { name: 'stand-by', label: t('standBy'), content: <RosterTab key="stand-by" kind="stand-by" /> },
    ...(useMembership().may('duties.edit') ? setUp : []),
  ];
  return <PageTabs tabs={tabs} />;
}
