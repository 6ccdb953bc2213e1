import { Stack } from '@mantine/core';
import type { ComponentType, ReactNode } from 'react';
import { Editing } from '../../history/Editing';
import { defineTexts } from '../../i18n/texts';
import { Loaded } from '../../ui/Loaded';
import { PageTabs } from '../../ui/PageTabs';
import { useCoverSettings, type Settings } from '../cover';
import { ClassRules } from './ClassRules';
import { AbsenceReasons, LongTermCovers } from './Lists';
import { SchoolRules, Weights } from './SchoolRules';
import { SupplyTeachers, TeacherRules } from './TeacherRules';

const useTexts = defineTexts({
  school: ['School and classes', 'Schule und Klassen'],
  teachers: ['Teachers', 'Lehrkräfte'],
  'long-term': ['Long-term covers', 'Dauervertretungen'],
  reasons: ['Reasons', 'Gründe'],
  weights: ['Weights', 'Gewichte'],
});

const TABS: [name: Parameters<ReturnType<typeof useTexts>>[0], ...ComponentType<{ settings: Settings }>[]][] =
  [
    ['school', SchoolRules, ClassRules],
    ['teachers', TeacherRules, SupplyTeachers],
    ['long-term', LongTermCovers],
    ['reasons', AbsenceReasons],
    ['weights', Weights],
  ];

export default function CoverSettingsPage(): ReactNode {
  const [t, query] = [useTexts(), useCoverSettings()];
  const tabs = TABS.map(([name, ...sections]) => ({
    name,
    label: t(name),
    content: (
      <Loaded key={name} query={query}>
        {(settings) => (
          <Stack>
            {sections.map((Part, index) => (
              <Editing key={index}>
                <Part settings={settings} />
              </Editing>
            ))}
          </Stack>
        )}
      </Loaded>
    ),
  }));
  return <PageTabs tabs={tabs} maw={820} />;
}
