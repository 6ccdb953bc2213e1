import { Button, Group, Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useRead } from '../../api/hooks';
import { defineTexts } from '../../i18n/texts';
import { SCHOOL_KINDS } from '../../school/school';
import { useMembership } from '../../shell/membership';
import { PageTitle } from '../../ui/PageTitle';
import { useAddress } from '../../ui/address';
import { Loaded } from '../../ui/Loaded';
import { UnsupportedRules } from '../UnsupportedRules';
import { Availability } from './Availability';
import { RuleList } from './RuleList';

const useTexts = defineTexts({
  list: ['All rules', 'Alle Regeln'],
  availability: ['Availability', 'Verfügbarkeit'],
  next: ['Next: Timetable', 'Weiter: Stundenplan'],
});

export default function RulesPage(): ReactNode {
  const t = useTexts();
  const { pathTo } = useMembership();
  const [address, go] = useAddress();
  const query = useRead('/rules', {}, { watch: ['rule', 'course', ...SCHOOL_KINDS], keep: true });
  const tab = address('tab') === 'availability' ? 'availability' : 'list';
  return (
    <Stack gap="sm" maw={1100}>
      <Group justify="space-between">
        <PageTitle />
        <Button size="xs" variant="light" component={Link} to={pathTo('timetable')}>
          {t('next')}
        </Button>
      </Group>
      <Tabs value={tab} onChange={(chosen) => go({ tab: chosen })}>
        <Tabs.List mb="sm">
          <Tabs.Tab value="list">{t('list')}</Tabs.Tab>
          <Tabs.Tab value="availability">{t('availability')}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value={tab}>
          <Loaded query={query}>
            {({ rules, unsupported }) =>
              tab === 'list' ? (
                <Stack gap="sm">
                  <UnsupportedRules rules={unsupported} />
                  <RuleList rules={rules} />
                </Stack>
              ) : (
                <Availability rules={rules} />
              )
            }
          </Loaded>
        </Tabs.Panel>
      </Tabs>
    </Stack>
  );
}
