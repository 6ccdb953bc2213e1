import { Anchor, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useMembership } from '../shell/membership';
import { Form } from '../ui/Form';
import { PageTitle } from '../ui/PageTitle';
import { Section } from '../ui/Section';
import { useSchool } from './school';
import { TimeZoneField } from './TimeZoneField';

const useTexts = defineTexts({
  basics: ['Name and time zone', 'Name und Zeitzone'],
  name: ['Name', 'Name'],
  calendar: [
    'The school year, holidays and A/B weeks are under School data.',
    'Schuljahr, Ferien und A/B-Wochen stehen unter Stammdaten.',
  ],
  save: ['Save', 'Speichern'],
});

export default function SettingsPage(): ReactNode {
  const t = useTexts();
  const patch = useEdit('patch');
  const { pathTo } = useMembership();
  const { name, timeZone } = useSchool();
  const ifChanged = (now: string, before: string): string | undefined => (now === before ? undefined : now);
  return (
    <Stack maw={820}>
      <PageTitle />
      <Section title={t('basics')}>
        <Form
          key={name + timeZone}
          inline
          action={t('save')}
          onSubmit={(field) =>
            patch(t('basics'), '', {
              body: {
                name: ifChanged(field('name'), name),
                timeZone: ifChanged(field('timeZone'), timeZone),
                seen: { name, timeZone },
              },
            })
          }
        >
          <TextInput name="name" label={t('name')} defaultValue={name} maxLength={200} required flex={1} />
          <TimeZoneField zone={timeZone} />
        </Form>
      </Section>
      <Anchor component={Link} size="sm" to={`${pathTo('data')}?tab=year`}>
        {t('calendar')}
      </Anchor>
    </Stack>
  );
}
