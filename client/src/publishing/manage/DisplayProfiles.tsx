import { Anchor, Button, Checkbox, Group, MultiSelect, NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import {
  AUDIENCES,
  COLUMN_TITLES,
  COLUMNS,
  LAYOUTS,
  ORDERS,
  STANDARD_PROFILES,
  standardProfile,
} from '../../../../src/publishing/domain/profiles';
import type { Dto } from '../../api/types';
import { Editing } from '../../history/Editing';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { useClosingEdit } from '../../live/closing';
import { useEdit } from '../../live/edits';
import { optionsOf, useSchool } from '../../school/school';
import { Dialog } from '../../ui/Dialog';
import { FigureTable } from '../../ui/FigureTable';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/Section';
import { named, useChoiceNames } from '../choices';
import { buttonColumn, RowButton } from '../RowButton';

const useTexts = defineTexts({
  title: ['Profiles', 'Profile'],
  about: ['What a screen shows, and for whom.', 'Was ein Bildschirm zeigt, und für wen.'],
  add: ['New profile', 'Neues Profil'],
  edit: ['Edit', 'Bearbeiten'],
  remove: ['Remove', 'Entfernen'],
  preview: ['Preview', 'Vorschau'],
  save: ['Save', 'Speichern'],
  name: ['Name', 'Name'],
  audience: ['Read by', 'Zielgruppe'],
  layout: ['Shows', 'Zeigt'],
  changes: ['The changes', 'Die Änderungen'],
  now: ['Who is teaching where now', 'Wer gerade wo unterrichtet'],
  columns: ['Columns, in order', 'Spalten, der Reihe nach'],
  groupIds: ['Only these classes', 'Nur diese Klassen'],
  order: ['Sorted', 'Sortierung'],
  days: ['School days', 'Schultage'],
  seconds: ['Seconds for each page', 'Sekunden je Seite'],
  absentees: ['List absent teachers', 'Abwesende Lehrkräfte nennen'],
  dropElapsed: ['Drop periods that are over', 'Vergangene Stunden ausblenden'],
  alternate: ['Show the days in turn', 'Tage abwechselnd zeigen'],
});

type Profile = Dto['DisplayProfileDto'];

export function DisplayProfiles({ profiles }: { profiles: Profile[] }): ReactNode {
  const t = useTexts();
  const nameOf = useChoiceNames();
  const edit = useEdit();
  const school = useSchool();
  const [editing, setEditing] = useState<Profile | null>(null);
  const remove = (profileId: string): void =>
    void edit(t('remove'), '/display-profiles/{profileId}/remove', { path: { profileId }, body: {} });
  return (
    <Section title={t('title')} about={t('about')}>
      <FigureTable
        title={t('title')}
        rows={profiles}
        tools={
          <Editing>
            <Button
              size="xs"
              variant="default"
              onClick={() => setEditing({ ...STANDARD_PROFILES.pupils, id: undefined })}
            >
              {t('add')}
            </Button>
          </Editing>
        }
        columns={[
          { title: t('name'), value: ({ name }) => name },
          { title: t('audience'), value: ({ audience }) => nameOf(audience) },
          { title: t('layout'), value: ({ layout }) => t(layout) },
          buttonColumn<Profile>((profile) => (
            <>
              {!standardProfile(profile.id!) && (
                <RowButton danger onClick={() => remove(profile.id!)}>
                  {t('remove')}
                </RowButton>
              )}
              <RowButton onClick={() => setEditing(profile)}>{t('edit')}</RowButton>
              <Anchor
                size="xs"
                ml="xs"
                href={`/display?school=${school.id}&profile=${profile.id}`}
                target="_blank"
              >
                {t('preview')}
              </Anchor>
            </>
          )),
        ]}
      />
      {editing && (
        <Dialog onClose={() => setEditing(null)} title={editing.id ? editing.name : t('add')} size="lg">
          <ProfileForm initial={editing} onSaved={() => setEditing(null)} />
        </Dialog>
      )}
    </Section>
  );
}

function ProfileForm({ initial, onSaved }: { initial: Profile; onSaved: () => void }): ReactNode {
  const t = useTexts();
  const nameOf = useChoiceNames();
  const language = useLanguage();
  const edit = useClosingEdit(onSaved);
  const { groups } = useSchool();
  const [profile, setProfile] = useState(initial);
  const set = (key: keyof Profile, value: unknown): void => setProfile({ ...profile, [key]: value });
  const select = (
    key: 'audience' | 'layout' | 'order',
    data: { value: string; label: string }[],
  ): ReactNode => (
    <NativeSelect
      label={t(key)}
      data={data}
      value={profile[key]}
      onChange={({ target }) => set(key, target.value)}
    />
  );
  const number = (key: 'days' | 'seconds', min: number, max: number): ReactNode => (
    <TextInput
      type="number"
      label={t(key)}
      min={min}
      max={max}
      required
      defaultValue={profile[key]}
      onChange={({ target }) => set(key, Number(target.value))}
    />
  );
  return (
    <Form action={t('save')} onSubmit={() => edit(profile.name, '/display-profiles', { body: { profile } })}>
      <TextInput
        label={t('name')}
        value={profile.name}
        onChange={({ target }) => set('name', target.value)}
        maxLength={100}
        required
        data-autofocus
      />
      <Group grow>
        {select(
          'audience',
          named(standardProfile(profile.id ?? '') ? [profile.audience] : AUDIENCES, nameOf),
        )}
        {select('layout', named(LAYOUTS, t))}
      </Group>
      <MultiSelect
        label={t('columns')}
        data={named(COLUMNS, (column) => COLUMN_TITLES[column][language])}
        value={profile.columns}
        onChange={(value) => set('columns', value)}
      />
      <MultiSelect
        label={t('groupIds')}
        searchable
        limit={100}
        data={optionsOf(groups)}
        value={profile.groupIds}
        onChange={(value) => set('groupIds', value)}
      />
      <Group grow>
        {select('order', named(ORDERS, nameOf))}
        {number('days', 1, 5)}
        {number('seconds', 3, 120)}
      </Group>
      {(['absentees', 'dropElapsed', 'alternate'] as const).map((key) => (
        <Checkbox
          key={key}
          label={t(key)}
          checked={profile[key]}
          onChange={({ target }) => set(key, target.checked)}
        />
      ))}
    </Form>
  );
}
