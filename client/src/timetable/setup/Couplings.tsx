import { Button, Group, NumberInput, ScrollArea, Select, Table, Text } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Dto } from '../../api/types';
import { ExportButton } from '../../formats/ExportButton';
import { Editing } from '../../history/Editing';
import { defineTexts } from '../../i18n/texts';
import { Dialog } from '../../ui/Dialog';
import { changeOf, useTableEdit } from '../../school/tables/edits';
import { Form } from '../../ui/Form';
import { IconButton } from '../../ui/IconButton';
import { Section } from '../../ui/Section';
import { lessonOptions, useLessons, type Lessons } from '../lessons';

type Coupling = Dto['CouplingDto'];

const useTexts = defineTexts({
  title: ['Couplings', 'Kopplungen'],
  one: ['Coupling', 'Kopplung'],
  about: [
    'Coupled lessons are placed together. Select courses above and press Couple, or put one together from single lessons.',
    'Gekoppelte Stunden werden gemeinsam verplant. Oben Unterricht auswählen und Koppeln drücken, oder eine aus einzelnen Stunden zusammenstellen.',
  ],
  create: ['Couple single lessons…', 'Einzelne Stunden koppeln…'],
  change: ['Change {{name}}', '{{name}} ändern'],
  remove: ['Remove {{name}}', '{{name}} entfernen'],
  add: ['Add a lesson', 'Stunde hinzufügen'],
  addAbout: [
    'Two or more. They start together, unless some are to start periods later.',
    'Zwei oder mehr. Sie beginnen gleichzeitig, sofern nicht einzelne Stunden später beginnen sollen.',
  ],
  search: ['Subject, class or teacher', 'Fach, Klasse oder Lehrkraft'],
  offset: ['Periods later', 'Stunden später'],
  save: ['Save', 'Speichern'],
});

export function Couplings({ data }: { data: Dto['CoursesDto'] }): ReactNode {
  const t = useTexts();
  const edit = useTableEdit<Coupling>('couplings');
  const lessons = useLessons(data);
  const [open, setOpen] = useState<Coupling | null>(null);
  const nameOf = ({ parts }: Coupling): string =>
    parts
      .map(({ lessonId, offset }) => `${lessons.get(lessonId)?.label}${offset ? ` +${offset}` : ''}`)
      .join(' ‖ ');
  return (
    <Section title={t('title')} about={t('about')}>
      {data.couplings.length > 0 && (
        <ScrollArea.Autosize mah={300}>
          <Table verticalSpacing={0} aria-label={t('title')}>
            <Table.Tbody>
              {data.couplings.map((coupling) => {
                const name = nameOf(coupling);
                return (
                  <Table.Tr key={coupling.id}>
                    <Table.Td>{name}</Table.Td>
                    <Table.Td w={90}>
                      <Editing>
                        <IconButton
                          icon={IconPencil}
                          label={t('change', { name })}
                          onClick={() => setOpen(coupling)}
                        />
                        <IconButton
                          icon={IconTrash}
                          label={t('remove', { name })}
                          onClick={() => void edit(t('remove', { name }), { remove: [coupling.id] })}
                        />
                      </Editing>
                    </Table.Td>
                  </Table.Tr>
                );
              })}
            </Table.Tbody>
          </Table>
        </ScrollArea.Autosize>
      )}
      <Group justify="space-between">
        <Editing>
          <Button size="xs" variant="default" onClick={() => setOpen({ id: '', parts: [] })}>
            {t('create')}
          </Button>
        </Editing>
        {data.couplings.length > 0 && (
          <ExportButton
            table={() => ({
              title: t('title'),
              header: [t('one')],
              rows: data.couplings.map((each) => [nameOf(each)]),
            })}
          />
        )}
      </Group>
      {open && <CouplingDialog seen={open} lessons={lessons} onClose={() => setOpen(null)} />}
    </Section>
  );
}

function CouplingDialog({
  seen,
  lessons,
  onClose,
}: {
  seen: Coupling;
  lessons: Lessons;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const edit = useTableEdit<Coupling>('couplings', onClose);
  const [parts, setParts] = useState(seen.parts);
  const [search, setSearch] = useState('');
  const save = (): unknown =>
    edit(t('one'), seen.id ? { change: changeOf(seen, { parts }) } : { add: [{ parts }] });
  return (
    <Dialog title={t('one')} size="lg" onClose={onClose}>
      <Form action={t('save')} onSubmit={save}>
        {parts.map(({ lessonId, offset }, index) => {
          const name = lessons.get(lessonId)?.label ?? '';
          return (
            <Group key={lessonId} gap="xs" align="end">
              <Text size="sm" flex={1} pb={4}>
                {name}
              </Text>
              <NumberInput
                size="xs"
                w={110}
                label={index === 0 && t('offset')}
                aria-label={`${t('offset')}: ${name}`}
                min={0}
                allowDecimal={false}
                value={offset}
                onChange={(value) => setParts(parts.with(index, { lessonId, offset: Number(value) }))}
              />
              <IconButton
                icon={IconTrash}
                label={t('remove', { name })}
                onClick={() => setParts(parts.toSpliced(index, 1))}
              />
            </Group>
          );
        })}
        <Select
          label={t('add')}
          description={t('addAbout')}
          placeholder={t('search')}
          searchable
          limit={50}
          data-autofocus
          openOnFocus={false}
          value={null}
          searchValue={search}
          onSearchChange={setSearch}
          data={lessonOptions(lessons).filter(
            ({ value }) => !parts.some(({ lessonId }) => lessonId === value),
          )}
          onOptionSubmit={(lessonId) => {
            setParts([...parts, { lessonId, offset: 0 }]);
            setSearch('');
          }}
        />
      </Form>
    </Dialog>
  );
}
