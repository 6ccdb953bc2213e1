import { Group, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { dateText } from '../../../src/school/domain/dates';
import { Editing } from '../history/Editing';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { FigureTable } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { Section } from '../ui/Section';
import { useSchool } from './school';

const useTexts = defineTexts({
  title: ['Holidays', 'Ferien und Feiertage'],
  name: ['Name', 'Name'],
  from: ['First day', 'Erster Tag'],
  to: ['Last day', 'Letzter Tag'],
  add: ['Add', 'Hinzufügen'],
  adding: ['Add {{name}}', '{{name}} hinzufügen'],
  remove: ['Remove {{name}}', '{{name}} entfernen'],
});

export function Holidays(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const edit = useEdit();
  const { holidays } = useSchool();
  const add = async (field: Fields, form: HTMLFormElement): Promise<void> => {
    const body = { name: field('name'), from: field('from'), to: field('to') || field('from') };
    const outcome = await edit(t('adding', body), '/holidays', { body });
    if (!outcome?.problem) form.reset();
  };
  const remove = (holidayId: string, name: string): void =>
    void edit(t('remove', { name }), '/holidays/{holidayId}/remove', { path: { holidayId }, body: {} });

  return (
    <Section title={t('title')}>
      {holidays.length > 0 && (
        <FigureTable
          title={t('title')}
          rows={holidays}
          columns={[
            { title: t('name'), value: ({ name }) => name },
            { title: t('from'), value: ({ from }) => from, show: ({ from }) => dateText(from)[language] },
            {
              title: t('to'),
              value: ({ to }) => to,
              show: ({ id, name, to }) => (
                <Group justify="space-between" wrap="nowrap">
                  {dateText(to)[language]}
                  <Editing>
                    <IconButton
                      icon={IconTrash}
                      size="sm"
                      label={t('remove', { name })}
                      onClick={() => remove(id, name)}
                    />
                  </Editing>
                </Group>
              ),
            },
          ]}
        />
      )}
      <Form inline action={t('add')} onSubmit={add}>
        <TextInput name="name" label={t('name')} maxLength={200} required flex={1} />
        <TextInput name="from" type="date" label={t('from')} required />
        <TextInput name="to" type="date" label={t('to')} />
      </Form>
    </Section>
  );
}
