import {
  Button,
  Checkbox,
  FileInput,
  Group,
  MultiSelect,
  NativeSelect,
  Text,
  TextInput,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { ORIENTATIONS, PAPER_SIZES } from '../../../../src/publishing/domain/paper';
import { FIELDS, PLAIN_PRINT } from '../../../../src/publishing/domain/profiles';
import { useAction, useRead } from '../../api/hooks';
import type { Dto } from '../../api/types';
import { Editing } from '../../history/Editing';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { Dialog } from '../../ui/Dialog';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/Section';
import { named } from '../choices';
import { RowButton } from '../RowButton';
import { canvasOf } from './images';

/** Sharp at its printed size, and small enough for one request. */
const LOGO_PIXELS = 280;

const useTexts = defineTexts({
  title: ['Print profiles', 'Druckprofile'],
  about: [
    'Paper, colour, logo and what a timetable shows.',
    'Papier, Farbe, Logo und was ein Stundenplan zeigt.',
  ],
  add: ['New profile', 'Neues Profil'],
  edit: ['Edit', 'Bearbeiten'],
  remove: ['Remove', 'Entfernen'],
  save: ['Save', 'Speichern'],
  name: ['Name', 'Name'],
  orientation: ['Orientation', 'Ausrichtung'],
  portrait: ['Portrait', 'Hochformat'],
  landscape: ['Landscape', 'Querformat'],
  size: ['Paper', 'Papier'],
  fields: ['Fields, in order', 'Angaben, der Reihe nach'],
  subject: ['Subject', 'Fach'],
  groups: ['Classes', 'Klassen'],
  teachers: ['Teachers', 'Lehrkräfte'],
  rooms: ['Rooms', 'Räume'],
  times: ['Times', 'Uhrzeiten'],
  colour: ['Colour lessons by subject', 'Stunden nach Fach färben'],
  fullNames: ['Full names of subjects and teachers', 'Fächer und Lehrkräfte ausschreiben'],
  logo: ['Logo', 'Logo'],
  chooseLogo: ['Choose an image…', 'Bild wählen…'],
  keepLogo: ['Keep the present logo', 'Bisheriges Logo behalten'],
  noImage: ['This file is not an image.', 'Diese Datei ist kein Bild.'],
});

type Profile = Dto['PrintProfileDto'];

export function PrintProfiles(): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const profiles = useRead('/print-profiles', {}, { watch: ['printprofile'] });
  const [editing, setEditing] = useState<Profile | null>(null);
  return (
    <Section title={t('title')} about={t('about')}>
      {profiles.data?.map((profile) => (
        <Group key={profile.id} gap="xs">
          <Text size="sm" flex={1}>{`${profile.name} · ${profile.size} ${t(profile.orientation)}`}</Text>
          <RowButton onClick={() => setEditing(profile)}>{t('edit')}</RowButton>
          <RowButton
            danger
            onClick={() =>
              void edit(t('remove'), '/print-profiles/{profileId}/remove', {
                path: { profileId: profile.id! },
                body: {},
              })
            }
          >
            {t('remove')}
          </RowButton>
        </Group>
      ))}
      <Group>
        <Editing>
          <Button variant="default" onClick={() => setEditing({ ...PLAIN_PRINT, name: '' })}>
            {t('add')}
          </Button>
        </Editing>
      </Group>
      {editing && (
        <Dialog onClose={() => setEditing(null)} title={editing.name || t('add')}>
          <ProfileForm initial={editing} onSaved={() => setEditing(null)} />
        </Dialog>
      )}
    </Section>
  );
}

function ProfileForm({ initial, onSaved }: { initial: Profile; onSaved: () => void }): ReactNode {
  const t = useTexts();
  const save = useAction('post', '/print-profiles');
  const [fields, setFields] = useState<string[]>(initial.fields);
  /** Null if the chosen file could not be read. */
  const [logo, setLogo] = useState<string | null>();
  const choose = (file: File | null): void =>
    file
      ? void canvasOf(file, (pixels) => Math.min(1, LOGO_PIXELS / pixels)).then(
          (canvas) => setLogo(canvas.toDataURL()),
          () => setLogo(null),
        )
      : setLogo(undefined);
  return (
    <Form
      action={t('save')}
      status={save}
      onSubmit={(field) => {
        const paper = { orientation: field('orientation'), size: field('size'), colour: !!field('colour') };
        const logoId = field('keepLogo') ? initial.logoId : null;
        const profile = {
          id: initial.id,
          name: field('name'),
          ...paper,
          fields,
          fullNames: !!field('fullNames'),
          logoId,
        };
        if (logo !== null)
          save.mutate({ body: { profile: profile as Profile, logo } }, { onSuccess: onSaved });
      }}
    >
      <TextInput
        name="name"
        label={t('name')}
        defaultValue={initial.name}
        maxLength={100}
        required
        data-autofocus
      />
      <Group grow>
        <NativeSelect name="size" label={t('size')} data={[...PAPER_SIZES]} defaultValue={initial.size} />
        <NativeSelect
          name="orientation"
          label={t('orientation')}
          data={named(ORIENTATIONS, t)}
          defaultValue={initial.orientation}
        />
      </Group>
      <MultiSelect
        label={t('fields')}
        data={named<string>(FIELDS, (field) => t(field as Profile['fields'][number]))}
        value={fields}
        onChange={setFields}
      />
      <Checkbox name="colour" label={t('colour')} defaultChecked={initial.colour} />
      <Checkbox name="fullNames" label={t('fullNames')} defaultChecked={initial.fullNames} />
      {initial.logoId && <Checkbox name="keepLogo" label={t('keepLogo')} defaultChecked />}
      <FileInput
        label={t('logo')}
        placeholder={t('chooseLogo')}
        styles={{ placeholder: { color: 'var(--mantine-color-dimmed)' } }}
        accept="image/*"
        clearable
        onChange={choose}
        error={logo === null && t('noImage')}
      />
    </Form>
  );
}
