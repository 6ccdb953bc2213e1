import { Anchor, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { OwnPay } from '../../college/OwnPay';
import { usePastMoment } from '../../history/past';
import { defineTexts } from '../../i18n/texts';
import { useSchool } from '../../school/school';
import { useMembership } from '../../shell/membership';
import { Empty } from '../../ui/Empty';
import { PageTitle } from '../../ui/PageTitle';
import { MyPlan } from './MyPlan';

const useTexts = defineTexts({
  none: [
    'This school has no classes or teachers yet.',
    'Diese Schule hat noch keine Klassen oder Lehrkräfte.',
  ],
  start: ['Go to the first steps', 'Zu den ersten Schritten'],
  phone: [
    'Open this plan on its own, to keep it on a phone’s home screen',
    'Diesen Plan allein öffnen, etwa für den Startbildschirm des Handys',
  ],
});

export default function MyPlanPage(): ReactNode {
  const t = useTexts();
  const { id, permissions, may } = useMembership();
  const { teachers, groups } = useSchool();
  const past = usePastMoment();
  if (teachers.length + groups.length === 0 && may('school.edit'))
    return (
      <Stack>
        <PageTitle />
        <Empty next={{ page: 'start', label: t('start') }}>{t('none')}</Empty>
      </Stack>
    );
  return (
    <Stack>
      <Group justify="space-between">
        <PageTitle />
        <OwnPay />
      </Group>
      <MyPlan key={past} link={{ schoolId: id }} permissions={permissions} />
      <Anchor size="sm" href={`/my?school=${id}`}>
        {t('phone')}
      </Anchor>
    </Stack>
  );
}
