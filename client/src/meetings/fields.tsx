import { Button, Group, MultiSelect, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { listed } from '../../../src/events/domain/text';
import { schoolDayFrom } from '../../../src/school/domain/calendar';
import { addDays } from '../../../src/school/domain/dates';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { optionsOf, useCalendar, useSchool } from '../school/school';
import type { Column } from '../ui/FigureTable';
import type { Fields } from '../ui/Form';
import type { Party } from './meetings';

const useTexts = defineTexts({
  teachers: ['Teachers', 'Lehrkräfte'],
  groups: ['Classes and groups', 'Klassen und Gruppen'],
  rooms: ['Rooms', 'Räume'],
  all: ['All', 'Alle'],
  none: ['None', 'Keine'],
  from: ['From', 'Von'],
  to: ['Until', 'Bis'],
  first: ['Earliest period', 'Früheste Stunde'],
  last: ['Latest period', 'Späteste Stunde'],
  length: ['Length in periods', 'Dauer in Stunden'],
});

interface ChoiceProps {
  label: string;
  description?: string;
  records: readonly { id: string; code: string; name: string }[];
  ids: string[];
  onChange: (ids: string[]) => void;
  /** Adds a button that chooses all, or else none. */
  withAll?: boolean;
}

export function Choice({ records, ids, withAll, ...more }: ChoiceProps): ReactNode {
  const t = useTexts();
  const word = t(ids.length > 0 ? 'none' : 'all');
  return (
    <Group gap="xs" align="end" wrap="nowrap">
      <MultiSelect
        flex={1}
        searchable
        limit={100}
        selectFirstOptionOnChange
        styles={{ input: { maxHeight: 100, overflowY: 'auto' } }}
        data={optionsOf(records)}
        value={ids}
        {...more}
      />
      {withAll && (
        <Button
          variant="default"
          aria-label={`${word}: ${more.label}`}
          onClick={() => more.onChange(ids.length > 0 ? [] : records.map(({ id }) => id))}
        >
          {word}
        </Button>
      )}
    </Group>
  );
}

export function PartyFields({
  party,
  onChange,
}: {
  party: Party;
  onChange: (party: Party) => void;
}): ReactNode {
  const t = useTexts();
  const { teachers, groups, rooms } = useSchool();
  return (
    <Stack gap="sm">
      <Choice
        withAll
        label={t('teachers')}
        records={teachers}
        ids={party.teacherIds}
        onChange={(teacherIds) => onChange({ ...party, teacherIds })}
      />
      <Group grow align="start">
        <Choice
          label={t('groups')}
          records={groups}
          ids={party.groupIds}
          onChange={(groupIds) => onChange({ ...party, groupIds })}
        />
        <Choice
          label={t('rooms')}
          records={rooms}
          ids={party.roomIds}
          onChange={(roomIds) => onChange({ ...party, roomIds })}
        />
      </Group>
    </Stack>
  );
}

export function PeriodField({ period, ...more }: { name: string; label: string; period: number }): ReactNode {
  const data = useSchool().grid.periods.map(({ name, start, end }, index) => ({
    value: `${index}`,
    label: `${name} · ${start}–${end}`,
  }));
  return <NativeSelect data={data} defaultValue={period} {...more} />;
}

export function LengthField({ length }: { length: number }): ReactNode {
  const t = useTexts();
  const { periods } = useSchool().grid;
  return (
    <TextInput
      type="number"
      name="length"
      label={t('length')}
      required
      min={1}
      max={periods.length}
      defaultValue={length}
    />
  );
}

/** Starts as the two weeks from the next school day. Read it with `windowOf`. */
export function WindowFields(): ReactNode {
  const t = useTexts();
  const { today, grid } = useSchool();
  const from = schoolDayFrom(useCalendar(), today) ?? today;
  return (
    <Group grow align="end">
      <TextInput type="date" name="from" label={t('from')} required defaultValue={from} />
      <TextInput type="date" name="to" label={t('to')} required defaultValue={addDays(from, 13)} />
      <PeriodField name="firstPeriod" label={t('first')} period={0} />
      <PeriodField name="lastPeriod" label={t('last')} period={grid.periods.length - 1} />
      <LengthField length={grid.parts ?? 1} />
    </Group>
  );
}

export const windowOf = (field: Fields): Omit<Dto['FreeTimeQueryDto'], keyof Party> => ({
  from: field('from'),
  to: field('to'),
  firstPeriod: Number(field('firstPeriod')),
  lastPeriod: Number(field('lastPeriod')),
  length: Number(field('length')),
});

/** Who is not free. `none` stands where everyone is. */
export function hindranceColumn(title: string, none = ''): Column<{ hindrances: Dto['HindranceDto'][] }> {
  const texts = ({ hindrances }: { hindrances: Dto['HindranceDto'][] }): string[] =>
    hindrances.map(({ text }) => text);
  return {
    title,
    value: (row) => texts(row).join(', ') || none,
    show: (row) =>
      row.hindrances.length === 0 ? (
        none
      ) : (
        <Text span inherit c="red.9">
          {listed(texts(row), 3)}
        </Text>
      ),
  };
}
