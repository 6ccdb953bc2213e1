import { MultiSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Form, type Fields } from '../ui/Form';
import { DialogButton } from '../ui/Dialog';
import { optionsOf, useSchool } from './school';
import { words } from './tables/columns';

const useTexts = defineTexts({
  title: ['Divide classes', 'Klassen teilen'],
  classes: ['Classes', 'Klassen'],
  across: [
    'With several, each part also becomes a group across them.',
    'Bei mehreren wird jeder Teil auch eine klassenübergreifende Gruppe.',
  ],
  division: ['Divided by', 'Geteilt nach'],
  languages: ['languages', 'Sprachen'],
  parts: ['Parts', 'Teile'],
  example: ['French, Latin', 'Französisch, Latein'],
  about: [
    'Each pupil is in one of them, so they can be taught at the same time.',
    'Alle Lernenden sind in genau einem; die Teile können daher zugleich Unterricht haben.',
  ],
  divide: ['Divide', 'Teilen'],
});

export function Divide({ chosen }: { chosen: { id: string }[] }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const classes = useSchool().groups.filter(({ partOf, includes }) => !partOf && includes.length === 0);
  const divide = async (field: Fields, close: () => void): Promise<void> => {
    const body = {
      classIds: words.read(field('classIds')),
      division: field('division'),
      parts: words.read(field('parts')),
    };
    if (!(await edit(t('title'), '/divisions', { body }))?.problem) close();
  };
  return (
    <DialogButton title={t('title')}>
      {(close) => (
        <Form action={t('divide')} onSubmit={(field) => divide(field, close)}>
          <MultiSelect
            name="classIds"
            label={t('classes')}
            description={t('across')}
            searchable
            data={optionsOf(classes)}
            defaultValue={classes.map(({ id }) => id).filter((id) => chosen.some((each) => each.id === id))}
          />
          <TextInput
            name="division"
            label={t('division')}
            placeholder={t('languages')}
            maxLength={100}
            required
            data-autofocus
          />
          <TextInput
            name="parts"
            label={t('parts')}
            description={t('about')}
            placeholder={t('example')}
            required
          />
        </Form>
      )}
    </DialogButton>
  );
}
