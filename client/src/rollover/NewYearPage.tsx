import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { spanText } from '../../../src/school/domain/dates';
import { useAction, useRead } from '../api/hooks';
import { showMoment } from '../history/past';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { Dialog } from '../school/Dialog';
import { useMembership } from '../shell/membership';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { PageTitle } from '../ui/PageTitle';
import { Section } from '../ui/Section';
import { YearForm } from './YearForm';
import { YearPreview } from './YearPreview';

const useTexts = defineTexts({
  begun: ['{{name}} has begun', '{{name}} hat begonnen'],
  about: [
    '{{dates}}. Plans, cover and statements of earlier dates read as they did.',
    '{{dates}}. Pläne, Vertretungen und Abrechnungen früherer Tage bleiben, wie sie waren.',
  ],
  staff: ['Staff the open courses', 'Offenen Unterricht besetzen'],
  before: ['Look at the school before {{name}}', 'Stand vor {{name}} ansehen'],
  preview: ['Preview of {{name}}', 'Vorschau auf {{name}}'],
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
  const preview = useAction('post', '/new-year/preview', { reloads: false });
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
            {suggestion.moves.length === 0 ? (
              <Empty next={{ page: 'data', label: t('data') }}>{t('empty')}</Empty>
            ) : (
              <YearForm
                key={JSON.stringify(suggestion)}
                suggestion={suggestion}
                pupils={pupils}
                status={preview}
                onPreview={(body) => preview.mutate({ body })}
              />
            )}
          </>
        )}
      </Loaded>
      {preview.data && (
        <Dialog title={t('preview', { name: preview.variables.body.name })} size="xl" onClose={preview.reset}>
          <YearPreview year={preview.variables.body} preview={preview.data} onBegun={preview.reset} />
        </Dialog>
      )}
    </Stack>
  );
}
