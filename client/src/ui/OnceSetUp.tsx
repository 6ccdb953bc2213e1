import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { Empty } from './Empty';
import { PageTitle } from './PageTitle';

const useTexts = defineTexts({
  none: [
    'This school has no classes or teachers yet.',
    'Diese Schule hat noch keine Klassen oder Lehrkräfte.',
  ],
  start: ['Go to the first steps', 'Zu den ersten Schritten'],
});

/** Wraps a page that is of no use before the school has classes or teachers. */
export function OnceSetUp({ children }: { children: ReactNode }): ReactNode {
  const t = useTexts();
  const { teachers, groups } = useSchool();
  const { may } = useMembership();
  if (teachers.length + groups.length > 0) return children;
  return (
    <Stack>
      <PageTitle />
      <Empty next={may('school.edit') ? { page: 'start', label: t('start') } : undefined}>{t('none')}</Empty>
    </Stack>
  );
}
