import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { spanText } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import { showMoment } from '../history/past';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { PageTitle } from '../ui/PageTitle';
import { Section } from '../ui/Section';
import { NextYear } from './NextYear';
import { PlanSection } from './PlanSection';

const useTexts = defineTexts({
  begun: ['{{name}} has begun', '{{name}} hat begonnen'],
  about: [
    '{{dates}}. Plans, cover and statements of earlier dates read as they did.',
    '{{dates}}. Pläne, Vertretungen und Abrechnungen früherer Tage bleiben, wie sie waren.',
  ],
  staff: ['Staff open courses', 'Offenen Unterricht besetzen'],
  before: ['Look at the school before {{name}}', 'Stand vor {{name}} ansehen'],
  empty: ['There are no classes to take into a new year.', 'Es gibt keine Klassen für ein neues Schuljahr.'],
  data: ['School data', 'Stammdaten'],
});

export default function NewYearPage(): ReactNode {
  const [t, language, { pathTo }] = [useTexts(), useLanguage(), useMembership()];
  const query = useRead(
    '/new-year',
    {},
    { watch: ['schoolyear', 'group', 'pupil', 'setting', 'classterms'] },
  );
  // A plan's commits are not this school's, so no push tells of them.
  const planning = useRead('/new-year/plan', {}, { watch: ['schoolyear'], everyMs: 15_000 });
  return (
    <Stack maw={1100} gap="sm">
      <PageTitle />
      <Loaded query={query}>
        {({ suggestion, years, pupils }) => (
          <>
            {years[0] && (
              <Section
                title={t('begun', { name: years[0].name })}
                about={t('about', { dates: spanText(years[0].from, years[0].to)[language] })}
              >
                <Group gap="xs">
                  <Button size="xs" component={Link} to={pathTo('staffing')}>
                    {t('staff')}
                  </Button>
                  {years.map(({ name, before }) => (
                    <Button key={before} size="xs" variant="default" onClick={() => showMoment(before)}>
                      {t('before', { name })}
                    </Button>
                  ))}
                </Group>
              </Section>
            )}
            <Loaded query={planning}>
              {({ plan }) => (
                <>
                  {plan && <PlanSection plan={plan} />}
                  {!plan && suggestion.moves.length === 0 && (
                    <Empty next={{ page: 'data', label: t('data') }}>{t('empty')}</Empty>
                  )}
                  {!plan?.open && suggestion.moves.length > 0 && (
                    <NextYear key={JSON.stringify(suggestion)} suggestion={suggestion} pupils={pupils} />
                  )}
                </>
              )}
            </Loaded>
          </>
        )}
      </Loaded>
    </Stack>
  );
}
