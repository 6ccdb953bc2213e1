import type { ReactNode } from 'react';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import { Loaded } from '../ui/Loaded';
import { PageTabs } from '../ui/PageTabs';
import { ExamList } from './ExamList';
import { Invigilation } from './Invigilation';
import { LoadCalendar } from './LoadCalendar';
import { Rules } from './Rules';
import { Seasons } from './Seasons';

const useTexts = defineTexts({
  exams: ['Exams', 'Prüfungen'],
  calendar: ['Calendar', 'Kalender'],
  invigilation: ['Invigilation', 'Aufsicht'],
  seasons: ['Seasons', 'Prüfungsphasen'],
  rules: ['Rules', 'Regeln'],
});

const TABS = [
  { name: 'exams', label: 'exams', View: ExamList, needs: 'exams.read' },
  { name: 'calendar', label: 'calendar', View: LoadCalendar, needs: 'exams.read' },
  { name: 'invigilation', label: 'invigilation', View: Invigilation, needs: 'exams.read' },
  { name: 'seasons', label: 'seasons', View: Seasons, needs: 'exams.edit' },
  { name: 'rules', label: 'rules', View: Rules, needs: 'exams.edit' },
] as const;

export default function ExamsPage(): ReactNode {
  const t = useTexts();
  const { may } = useMembership();
  const query = useRead('/exams', {});
  const tabs = TABS.filter(({ needs }) => may(needs)).map(({ name, label, View }) => ({
    name,
    label: t(label),
    content: <Loaded query={query}>{(overview) => <View overview={overview} />}</Loaded>,
  }));
  return <PageTabs tabs={tabs} />;
}
