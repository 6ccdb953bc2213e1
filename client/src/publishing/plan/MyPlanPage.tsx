import { Anchor, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { usePastMoment } from '../../history/past';
import { defineTexts } from '../../i18n/texts';
import { useMembership } from '../../shell/membership';
import { PageTitle } from '../../ui/PageTitle';
import { MyPlan } from './MyPlan';

const useTexts = defineTexts({
  phone: [
    'Open this plan on its own, to keep it on a phone’s home screen',
    'Diesen Plan allein öffnen, etwa für den Startbildschirm des Handys',
  ],
});

export default function MyPlanPage(): ReactNode {
  const t = useTexts();
  const { id, permissions } = useMembership();
  return (
    <Stack>
      <PageTitle />
      <MyPlan key={usePastMoment()} link={{ schoolId: id }} permissions={permissions} />
      <Anchor size="sm" href={`/my?school=${id}`}>
        {t('phone')}
      </Anchor>
    </Stack>
  );
}
