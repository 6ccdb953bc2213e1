import { Button, Checkbox, Group, Select, Stack, Text, TextInput } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { naturally } from '../../../src/events/domain/collections';
import { useAction, useRead } from '../api/hooks';
import { request, schoolUrl } from '../api/http';
import type { Dto } from '../api/types';
import { saveFile } from '../formats/save-file';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import { BusyButton } from '../ui/BusyButton';
import { Dialog } from '../ui/Dialog';
import { Failure } from '../ui/Failure';
import { Form } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { PageTitle } from '../ui/PageTitle';
import { Section } from '../ui/Section';
import { Editing } from './Editing';

const useTexts = defineTexts({
  person: ["One person's details", 'Daten einer Person'],
  personAbout: [
    'Hand someone all that is stored about them, or erase it.',
    'Geben Sie einer Person alles über sie Gespeicherte heraus, oder löschen Sie es.',
  ],
  who: ['Person', 'Person'],
  teacher: ['Teachers', 'Lehrkräfte'],
  pupil: ['Pupils', 'Lernende'],
  account: ['Other accounts', 'Weitere Konten'],
  export: ['Export', 'Exportieren'],
  erase: ['Erase…', 'Löschen…'],
  eraseWho: ['Erase {{name}}', '{{name}} löschen'],
  warning: [
    'Their name, code, address, notes and account are erased for good, in the history too. Their lessons and hours stay, without a name.',
    'Name, Kürzel, Adresse, Notizen und Konto werden endgültig gelöscht, auch im Verlauf. Unterricht und Stunden bleiben ohne Namen erhalten.',
  ],
  sure: ['I know that this cannot be undone', 'Ich weiß, dass sich das nicht rückgängig machen lässt'],
  confirm: ['Erase for good', 'Endgültig löschen'],
  erased: ['The details have been erased.', 'Die Daten wurden gelöscht.'],
  retention: ['Absence notes', 'Notizen zu Abwesenheiten'],
  retentionAbout: [
    'Notes are erased this many whole months after the month in which the absence ended. Saving erases older ones at once, and for good.',
    'Notizen werden so viele volle Monate nach dem Monat gelöscht, in dem die Abwesenheit endete. Ältere werden beim Speichern sofort und endgültig gelöscht.',
  ],
  months: ['Months', 'Monate'],
  forGood: ['Keep for good', 'Unbegrenzt'],
  save: ['Save', 'Speichern'],
  saved: ['Saved', 'Gespeichert'],
});

export default function PrivacyPage(): ReactNode {
  const t = useTexts();
  const privacy = useRead('/privacy', {}, { watch: ['privacy', 'erasure', 'teacher', 'pupil'] });
  const retain = useAction('put', '/privacy/retention');
  const save = (months: string): void =>
    retain.mutate(
      { body: { months: months === '' ? null : Number(months) } },
      { onSuccess: () => notifications.show({ message: t('saved') }) },
    );
  return (
    <Stack maw={720}>
      <PageTitle />
      <Loaded query={privacy}>
        {({ people, retentionMonths }) => (
          <>
            <Section title={t('person')} about={t('personAbout')}>
              <People people={people} />
            </Section>
            <Section title={t('retention')} about={t('retentionAbout')}>
              <Form inline action={t('save')} status={retain} onSubmit={(fields) => save(fields('months'))}>
                <TextInput
                  name="months"
                  label={t('months')}
                  placeholder={t('forGood')}
                  type="number"
                  min={0}
                  max={1200}
                  w={160}
                  defaultValue={retentionMonths ?? ''}
                />
              </Form>
            </Section>
          </>
        )}
      </Loaded>
    </Stack>
  );
}

function People({ people }: { people: Dto['PersonDto'][] }): ReactNode {
  const t = useTexts();
  const { id } = useMembership();
  const [chosen, choose] = useState<string | null>(null);
  const [erasing, ask] = useState<Dto['PersonDto']>();
  const person = people.find((each) => each.id === chosen);
  const path = { personId: chosen ?? '' };
  const erase = useAction('post', '/privacy/people/{personId}/erase');
  const download = useMutation({
    async mutationFn() {
      const dossier = await request<Dto['DossierDto']>(
        'get',
        schoolUrl(id, '/privacy/people/{personId}', { path }),
      );
      saveFile(
        `${dossier.name}.json`,
        new Blob([JSON.stringify(dossier, null, 2)], { type: 'application/json' }),
      );
    },
  });
  const groups = (['teacher', 'account', 'pupil'] as const).map((kind) => ({
    group: t(kind),
    items: people
      .filter((each) => each.kind === kind)
      .map((each) => ({ value: each.id, label: each.name }))
      .sort((a, b) => naturally(a.label, b.label)),
  }));
  function erased(): void {
    ask(undefined);
    choose(null);
    notifications.show({ message: t('erased') });
  }
  return (
    <>
      <Group align="end" gap="sm">
        <Select
          label={t('who')}
          searchable
          limit={200}
          w={300}
          data={groups}
          value={chosen}
          onChange={choose}
        />
        <BusyButton
          variant="default"
          disabled={!person}
          loading={download.isPending}
          onClick={() => download.mutate()}
        >
          {t('export')}
        </BusyButton>
        <Editing>
          <Button color="red" variant="light" disabled={!person} onClick={() => ask(person)}>
            {t('erase')}
          </Button>
        </Editing>
      </Group>
      <Failure error={download.error} />
      {erasing && (
        <Dialog title={t('eraseWho', { name: erasing.name })} onClose={() => ask(undefined)}>
          <Form
            action={t('confirm')}
            status={erase}
            onSubmit={() => erase.mutate({ path, body: {} }, { onSuccess: erased })}
          >
            <Text size="sm">{t('warning')}</Text>
            <Checkbox required label={t('sure')} />
          </Form>
        </Dialog>
      )}
    </>
  );
}
