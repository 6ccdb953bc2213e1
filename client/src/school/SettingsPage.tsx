import { Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Form } from '../ui/Form';
import { PageTitle } from '../ui/PageTitle';
import { Section } from '../ui/Section';
import { Holidays } from './Holidays';
import { RotationSettings } from './RotationSettings';
import { useSchool } from './school';
import { TimeZoneField } from './TimeZoneField';

const useTexts = defineTexts({
  basics: ['Name and time zone', 'Name und Zeitzone'],
  name: ['Name', 'Name'],
  save: ['Save', 'Speichern'],
});

export default function SettingsPage(): ReactNode {
  const t = useTexts();
  const patch = useEdit('patch');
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
      <RotationSettings />
      <Holidays />
    </Stack>
  );
}
