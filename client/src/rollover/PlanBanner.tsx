import { Alert, Anchor, Group, Text } from '@mantine/core';
import { IconCalendarUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { schoolOf } from '../../../src/events/domain/plans';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';

const useTexts = defineTexts({
  open: [
    'You are planning {{name}}. Nothing here changes the running year.',
    'Sie planen {{name}}. Am laufenden Schuljahr ändert sich dadurch nichts.',
  ],
  closed: [
    'This plan for {{name}} is closed, and can only be read.',
    'Diese Planung für {{name}} ist geschlossen und lässt sich nur noch lesen.',
  ],
  back: ['Back to the running year', 'Zurück zum laufenden Schuljahr'],
});

/** Stands above every page of a plan. */
export function PlanBanner(): ReactNode {
  const [t, { id }] = [useTexts(), useMembership()];
  const plan = useRead('/new-year/plan', {}, { watch: ['schoolyear'] }).data?.plan;
  return (
    <Alert
      role="note"
      color={plan?.open === false ? 'red' : 'grape'}
      icon={<IconCalendarUp />}
      py={6}
      mb="sm"
    >
      <Group justify="space-between" gap="xs">
        <Text size="sm" fw={600}>
          {plan && t(plan.open ? 'open' : 'closed', { name: plan.name })}
        </Text>
        <Anchor
          component={Link}
          to={`/schools/${schoolOf(id)}/new-year`}
          size="sm"
          c="dark"
          underline="always"
        >
          {t('back')}
        </Anchor>
      </Group>
    </Alert>
  );
}
