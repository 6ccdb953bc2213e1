import { SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Loaded } from '../../ui/Loaded';
import { PageTitle } from '../../ui/PageTitle';
import { useCoverSettings } from '../cover';
import { ClassRules } from './ClassRules';
import { AbsenceReasons, LongTermCovers } from './Lists';
import { SchoolRules, Weights } from './SchoolRules';
import { SupplyTeachers, TeacherRules } from './TeacherRules';

export default function CoverSettingsPage(): ReactNode {
  return (
    <Stack>
      <PageTitle />
      <Loaded query={useCoverSettings()}>
        {(settings) => (
          <SimpleGrid cols={{ base: 1, md: 2 }}>
            <Stack>
              <SchoolRules settings={settings} />
              <ClassRules settings={settings} />
              <TeacherRules settings={settings} />
              <SupplyTeachers settings={settings} />
              <LongTermCovers settings={settings} />
            </Stack>
            <Stack>
              <AbsenceReasons settings={settings} />
              <Weights settings={settings} />
            </Stack>
          </SimpleGrid>
        )}
      </Loaded>
    </Stack>
  );
}
