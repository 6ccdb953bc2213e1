import {
  Button,
  Checkbox,
  Fieldset,
  Group,
  MultiSelect,
  NativeSelect,
  NumberInput,
  Table,
  Text,
  TextInput,
} from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { KIND_NAMES, MARKS, shortNames } from '../../../src/semester/domain/board-table';
import {
  ACTIVITY_KINDS,
  MOST_ACTIVITIES,
  type Activity,
  type ActivityKind,
} from '../../../src/semester/domain/semester';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { IconButton } from '../ui/IconButton';

const FLAGS = Object.keys(MARKS) as (keyof typeof MARKS)[];
const PLAIN = { hours: 2, title: '', computerRoom: false, project: false, parallel: false, teacherIds: null };

const useTexts = defineTexts({
  activities: ['Activities, in order', 'Veranstaltungen, der Reihe nach'],
  kind: ['Kind', 'Art'],
  hours: ['Hours', 'Stunden'],
  title: ['Title', 'Titel'],
  teachers: ['Other teachers', 'Andere Lehrkräfte'],
  up: ['Earlier in the order', 'Weiter nach vorn'],
  down: ['Later in the order', 'Weiter nach hinten'],
  remove: ['Remove', 'Entfernen'],
  repeat: ['Repeat the last', 'Wiederhole die letzten'],
  repeated: ['How many to repeat', 'Wie viele wiederholt werden'],
});

interface Props {
  activities: Activity[];
  /** A removed activity's key is not given out again, or the new one would take its week. */
  firstFreeKey: number;
  teachers: { value: string; label: string }[];
  onChange: (activities: Activity[]) => void;
}

export function Activities({ activities, firstFreeKey, teachers, onChange }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const [repeated, setRepeated] = useState<number | string>(2);
  const names = shortNames({ activities }, language);
  const append = (more: Omit<Activity, 'key'>[]): void => {
    const first = Math.max(firstFreeKey, ...activities.map(({ key }) => key + 1));
    onChange(
      [...activities, ...more.map((each, index) => ({ ...each, key: first + index }))].slice(
        0,
        MOST_ACTIVITIES,
      ),
    );
  };
  const swap = (place: number): void =>
    onChange(activities.with(place, activities[place + 1]!).with(place + 1, activities[place]!));

  const row = (activity: Activity, place: number): ReactNode[] => {
    const set = (fields: Partial<Activity>): void =>
      onChange(activities.with(place, { ...activity, ...fields }));
    const label = (what: string): string => `${names[place]}: ${what}`;
    return [
      <Text size="xs" fw={600}>
        {names[place]}
      </Text>,
      <NativeSelect
        size="xs"
        aria-label={label(t('kind'))}
        data={ACTIVITY_KINDS.map((value) => ({ value, label: KIND_NAMES[value][language] }))}
        value={activity.kind}
        onChange={({ target }) => set({ kind: target.value as ActivityKind })}
      />,
      <NumberInput
        size="xs"
        w={64}
        aria-label={label(t('hours'))}
        required
        min={0.5}
        max={24}
        value={activity.hours}
        onChange={(hours) => Number(hours) > 0 && set({ hours: Number(hours) })}
      />,
      <TextInput
        size="xs"
        aria-label={label(t('title'))}
        maxLength={100}
        value={activity.title}
        onChange={({ target }) => set({ title: target.value })}
      />,
      ...FLAGS.map((flag) => (
        <Checkbox
          size="xs"
          aria-label={label(MARKS[flag][language])}
          checked={activity[flag]}
          onChange={() => set({ [flag]: !activity[flag] })}
        />
      )),
      <MultiSelect
        size="xs"
        w={150}
        aria-label={label(t('teachers'))}
        searchable
        limit={100}
        comboboxProps={{ keepMounted: false }}
        data={teachers}
        value={activity.teacherIds ?? []}
        onChange={(ids) => set({ teacherIds: ids.length > 0 ? ids : null })}
      />,
      <Group gap={0} wrap="nowrap">
        <IconButton
          icon={IconArrowUp}
          label={label(t('up'))}
          disabled={place === 0}
          onClick={() => swap(place - 1)}
        />
        <IconButton
          icon={IconArrowDown}
          label={label(t('down'))}
          disabled={place === activities.length - 1}
          onClick={() => swap(place)}
        />
        <IconButton
          icon={IconTrash}
          label={label(t('remove'))}
          onClick={() => onChange(activities.toSpliced(place, 1))}
        />
      </Group>,
    ];
  };
  const head = [
    '',
    t('kind'),
    t('hours'),
    t('title'),
    ...FLAGS.map((flag) => MARKS[flag][language]),
    t('teachers'),
    '',
  ];
  return (
    <Fieldset legend={t('activities')} p="xs" miw={0}>
      {activities.length > 0 && (
        <Table.ScrollContainer minWidth={820} maxHeight="max(160px, 100vh - 720px)" type="native">
          <Table stickyHeader verticalSpacing={2} horizontalSpacing={4} withRowBorders={false} fz="xs">
            <Table.Thead>
              <Table.Tr>
                {head.map((title, at) =>
                  title ? <Table.Th key={at}>{title}</Table.Th> : <Table.Td key={at} />,
                )}
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {activities.map((activity, place) => (
                <Table.Tr key={activity.key}>
                  {row(activity, place).map((cell, at) => (
                    <Table.Td key={at}>{cell}</Table.Td>
                  ))}
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        </Table.ScrollContainer>
      )}
      <Group gap={6} mt={6}>
        {ACTIVITY_KINDS.map((kind) => (
          <Button key={kind} size="xs" variant="default" onClick={() => append([{ ...PLAIN, kind }])}>
            + {KIND_NAMES[kind][language]}
          </Button>
        ))}
        <Button
          size="xs"
          variant="default"
          ml="auto"
          disabled={activities.length === 0 || !repeated}
          onClick={() => append(activities.slice(-Number(repeated)).map((each) => ({ ...each, title: '' })))}
        >
          {t('repeat')}
        </Button>
        <NumberInput
          size="xs"
          w={60}
          aria-label={t('repeated')}
          min={1}
          allowDecimal={false}
          value={repeated}
          onChange={setRepeated}
        />
      </Group>
    </Fieldset>
  );
}
