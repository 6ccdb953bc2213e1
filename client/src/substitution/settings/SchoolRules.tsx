import { Checkbox, Group, Table, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { Form, type Fields } from '../../ui/Form';
import { Section } from '../../ui/Section';
import type { Settings } from '../cover';
import { EdgeFields, edgesFrom } from './EdgeFields';

const useTexts = defineTexts({
  school: ['The whole school', 'Die ganze Schule'],
  mostCoversDaily: ['Most covers a day for one teacher', 'Höchstens Vertretungen je Tag und Lehrkraft'],
  mostPupilsMerged: ['Most pupils in a merged group', 'Höchstens Lernende nach Zusammenlegung'],
  daysAhead: ['School days to look ahead for lessons', 'Schultage im Voraus zum Vorziehen'],
  standByCounts: ['Cover on stand-by counts as plus', 'Vertretung in Bereitschaft zählt als Plus'],
  cancellationsCount: [
    'A cancelled lesson is minus for a teacher who is there',
    'Entfall zählt für anwesende Lehrkräfte als Minus',
  ],
  weights: ['Weights', 'Gewichte'],
  about: [
    'Points for (+) and against (−). A proposal gives no cover without a binding plus, and takes nothing with a binding minus.',
    'Punkte dafür (+) und dagegen (−). Ein Vorschlag vergibt keine Vertretung ohne verbindliches Plus und nimmt nichts mit verbindlichem Minus.',
  ],
  binding: ['binding', 'verbindlich'],
  save: ['Save', 'Speichern'],
});

const LIMITS = { mostCoversDaily: [1, 96], mostPupilsMerged: [0, 1000], daysAhead: [0, 10] } as const;
const SWITCHES = ['standByCounts', 'cancellationsCount'] as const;

export function SchoolRules({ settings }: { settings: Settings }): ReactNode {
  const t = useTexts();
  const edit = useEdit('patch');
  const numbers = Object.keys(LIMITS) as (keyof typeof LIMITS)[];
  const save = (field: Fields): unknown =>
    edit(t('school'), '/cover-settings', {
      body: {
        edges: edgesFrom(field),
        ...Object.fromEntries(numbers.map((name) => [name, Number(field(name))])),
        ...Object.fromEntries(SWITCHES.map((name) => [name, field(name) !== ''])),
      },
    });
  return (
    <Section title={t('school')}>
      <Form
        key={JSON.stringify([settings.edges, [...numbers, ...SWITCHES].map((name) => settings[name])])}
        action={t('save')}
        onSubmit={save}
      >
        <EdgeFields edges={settings.edges} />
        <Group grow align="end">
          {numbers.map((name) => (
            <TextInput
              key={name}
              name={name}
              type="number"
              min={LIMITS[name][0]}
              max={LIMITS[name][1]}
              label={t(name)}
              defaultValue={settings[name]}
              required
              withAsterisk={false}
            />
          ))}
        </Group>
        {SWITCHES.map((name) => (
          <Checkbox key={name} name={name} label={t(name)} defaultChecked={settings[name]} />
        ))}
      </Form>
    </Section>
  );
}

export function Weights({ settings: { criteria } }: { settings: Settings }): ReactNode {
  const t = useTexts();
  const edit = useEdit('patch');
  const save = (field: Fields): unknown =>
    edit(t('weights'), '/cover-settings', {
      body: {
        criteria: criteria.map(({ criterion }) => ({
          criterion,
          weight: Number(field(criterion)),
          binding: field(`binding ${criterion}`) !== '',
        })),
      },
    });
  return (
    <Section title={t('weights')} about={t('about')}>
      <Form key={JSON.stringify(criteria)} action={t('save')} onSubmit={save}>
        <Table verticalSpacing={2}>
          <Table.Tbody>
            {criteria.map(({ criterion, name, merit, weight, binding }) => (
              <Table.Tr key={criterion}>
                <Table.Td>{name}</Table.Td>
                <Table.Td w={120}>
                  <TextInput
                    size="xs"
                    name={criterion}
                    aria-label={name}
                    type="number"
                    min={0}
                    max={1000}
                    required
                    leftSection={merit ? '+' : '−'}
                    defaultValue={weight}
                  />
                </Table.Td>
                <Table.Td>
                  <Checkbox
                    size="xs"
                    name={`binding ${criterion}`}
                    label={t('binding')}
                    aria-label={`${name}: ${t('binding')}`}
                    defaultChecked={binding}
                  />
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Form>
    </Section>
  );
}
