import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useRead } from '../../api/hooks';
import type { Dto } from '../../api/types';
import { defineTexts } from '../../i18n/texts';
import { SCHOOL_KINDS } from '../../school/school';
import { useMembership } from '../../shell/membership';
import { Loaded } from '../../ui/Loaded';
import { PageTabs } from '../../ui/PageTabs';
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
  const query = useRead('/rules', {}, { watch: ['rule', 'course', ...SCHOOL_KINDS], keep: true });
  const loaded = (show: (data: Dto['RulesDto']) => ReactNode): ReactNode => (
    <Stack gap="sm">
      <Loaded query={query}>{show}</Loaded>
      <Button size="xs" variant="light" ml="auto" component={Link} to={pathTo('timetable')}>
        {t('next')}
      </Button>
    </Stack>
  );

  return (
    <PageTabs
      maw={1100}
      tabs={[
        {
          name: 'list',
          label: t('list'),
          content: loaded(({ rules, idleIds, unsupported }) => (
            <>
              <UnsupportedRules rules={unsupported} />
              <RuleList rules={rules} idleIds={idleIds} />
            </>
          )),
        },
        {
          name: 'availability',
          label: t('availability'),
          content: loaded(({ rules }) => <Availability rules={rules} />),
        },
      ]}
    />
  );
}
