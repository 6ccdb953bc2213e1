import { Anchor, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { OwnPay } from '../../college/OwnPay';
import { usePastMoment } from '../../history/past';
import { defineTexts } from '../../i18n/texts';
import { useMembership } from '../../shell/membership';
import { OnceSetUp } from '../../ui/OnceSetUp';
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
    <OnceSetUp>
      <Stack>
        <Group justify="space-between">
          <PageTitle />
          <OwnPay />
        </Group>
        <MyPlan key={usePastMoment()} link={{ schoolId: id }} permissions={permissions} />
        <Anchor size="sm" href={`/my?school=${id}`}>
          {t('phone')}
        </Anchor>
      </Stack>
    </OnceSetUp>
  );
}
