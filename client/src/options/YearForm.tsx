import { Button, Group, MultiSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { NEW_YEAR } from '../../../src/options/domain/options';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { optionsOf, useSchool } from '../school/school';
import { changeOf } from '../school/tables/edits';
import { Form, type Fields } from '../ui/Form';

const useTexts = defineTexts({
  name: ['Name', 'Name'],
  example: ['Leavers 2029', 'Abitur 2029'],
  classes: ['Classes', 'Klassen'],
  least: ['Smallest course', 'Kleinster Kurs'],
  usual: ['Usual size', 'Übliche Größe'],
  most: ['Largest course', 'Größter Kurs'],
  basic: ['Periods of a basic course', 'Stunden eines Grundkurses'],
  advanced: ['Periods of an advanced one', 'Stunden eines Leistungskurses'],
  save: ['Save', 'Speichern'],
  saving: ['Options of {{name}}', 'Kurswahl {{name}}'],
  remove: ['Remove the year, with its courses and blocks', 'Jahrgang mit Kursen und Schienen entfernen'],
});

interface Props {
  seen?: Dto['OptionYearDto'];
  /** With the id of a year that was added. */
  onDone: (id?: string) => void;
}

export function YearForm({ seen: current, onDone }: Props): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const { groups } = useSchool();
  const [seen] = useState(current);
  const { name, groupIds: first, sizes, periods } = seen ?? NEW_YEAR;
  const [groupIds, setGroupIds] = useState(first);
  const send = async (label: string, body: Dto['OptionYearEditsDto']): Promise<void> => {
    const outcome = await edit(t('saving', { name: label }), '/options/years/edits', { body });
    if (!outcome?.problem) onDone(outcome?.receipt?.id);
  };
  const save = (typed: Fields): Promise<void> => {
    const number = (field: string): number => Number(typed(field));
    const fields = {
      name: typed('name'),
      groupIds,
      sizes: { least: number('least'), usual: number('usual'), most: number('most') },
      periods: { basic: number('basic'), advanced: number('advanced') },
    };
    return send(fields.name, seen ? { change: changeOf(seen, fields) } : { add: [fields] });
  };
  const numbers = (values: Partial<Record<keyof typeof sizes | keyof typeof periods, number>>): ReactNode => (
    <Group grow align="end">
      {(Object.keys(values) as (keyof typeof values)[]).map((field) => (
        <TextInput
          key={field}
          name={field}
          label={t(field)}
          type="number"
          min={0}
          required
          withAsterisk={false}
          defaultValue={values[field]}
        />
      ))}
    </Group>
  );
  return (
    <Form action={t('save')} onSubmit={save}>
      <TextInput
        name="name"
        label={t('name')}
        placeholder={t('example')}
        defaultValue={name}
        required
        data-autofocus
      />
      <MultiSelect
        label={t('classes')}
        searchable
        data={optionsOf(
          groups.filter(({ id, kind }) => kind === 'class' || kind === 'year' || groupIds.includes(id)),
        )}
        value={groupIds}
        onChange={setGroupIds}
      />
      {numbers(sizes)}
      {numbers(periods)}
      {seen && (
        <Editing>
          <Button variant="subtle" size="xs" c="red.9" onClick={() => void send(name, { remove: [seen.id] })}>
            {t('remove')}
          </Button>
        </Editing>
      )}
    </Form>
  );
}
