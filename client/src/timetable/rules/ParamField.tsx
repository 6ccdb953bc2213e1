import { Autocomplete, Checkbox, Input, MultiSelect, NativeSelect, NumberInput, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { same } from '../../../../src/events/domain/collections';
import type { Slot } from '../../../../src/school/domain/grid';
import { PLACE_LABELS } from '../../../../src/timetable/domain/rules/labels';
import { PLACES, type ParamTypes, type Place } from '../../../../src/timetable/domain/rules/rule';
import { useLanguage } from '../../i18n/language';
import { optionsOf, useSchool } from '../../school/school';
import { RankPainter } from './RankPainter';
import { SlotPainter } from './SlotPainter';

interface Props<V> {
  label: string;
  value: V;
  /** The tags that the school's courses have. */
  tags: string[];
  onChange: (value: V) => void;
}

function Slots({ label, value, onChange }: Props<Slot[]>): ReactNode {
  const within = (slots: Slot[], slot: Slot): boolean => slots.some((each) => same(each, slot));
  return (
    <Input.Wrapper label={label}>
      <SlotPainter
        label={label}
        paintAt={(slot) => (within(value, slot) ? { name: '✓', sign: '✓', colour: 'indigo' } : null)}
        onStroke={(slots) => {
          const others = value.filter((slot) => !within(slots, slot));
          onChange(slots.every((slot) => within(value, slot)) ? others : [...others, ...slots]);
        }}
      />
    </Input.Wrapper>
  );
}

function Period({ label, value, onChange }: Props<number>): ReactNode {
  const data = useSchool().grid.periods.map(({ name }, index) => ({ value: `${index}`, label: name }));
  return (
    <NativeSelect
      label={label}
      data={data}
      value={`${value}`}
      onChange={({ target }) => onChange(Number(target.value))}
    />
  );
}

function Rooms({ label, value, onChange }: Props<string[]>): ReactNode {
  return (
    <MultiSelect
      label={label}
      searchable
      data={optionsOf(useSchool().rooms)}
      value={value}
      onChange={onChange}
    />
  );
}

function Whole({ label, value, most, onChange }: Props<number> & { most: number }): ReactNode {
  return (
    <NumberInput
      label={label}
      min={0}
      max={most}
      allowDecimal={false}
      required
      defaultValue={value}
      onChange={(count) => onChange(Number(count))}
    />
  );
}

function PlaceField({ label, value, onChange }: Props<Place>): ReactNode {
  const language = useLanguage();
  return (
    <NativeSelect
      label={label}
      data={PLACES.map((place) => ({ value: place, label: PLACE_LABELS[place][language] }))}
      value={value}
      onChange={({ target }) => onChange(target.value as Place)}
    />
  );
}

const FIELDS: { [Type in keyof ParamTypes]: (props: Props<ParamTypes[Type]>) => ReactNode } = {
  count: (props) => <Whole {...props} most={10_000} />,
  percent: (props) => <Whole {...props} most={100} />,
  place: PlaceField,
  ranks: RankPainter,
  flag: ({ label, value, onChange }) => (
    <Checkbox label={label} checked={value} onChange={() => onChange(!value)} />
  ),
  period: Period,
  tag: ({ label, value, tags, onChange }) => (
    <Autocomplete label={label} data={tags} required value={value} onChange={onChange} />
  ),
  slots: Slots,
  rooms: Rooms,
  roomSets: ({ label, value, tags, onChange }) => (
    <Stack gap={4}>
      {[...value, []].map((set, index, sets) => (
        <Rooms
          key={index}
          label={`${label} (${index + 1})`}
          tags={tags}
          value={set}
          onChange={(rooms) => onChange(sets.with(index, rooms).filter(({ length }) => length > 0))}
        />
      ))}
    </Stack>
  ),
};

/** The field for a parameter of any kind of rule, chosen by the parameter's type. */
export function ParamField({ type, ...props }: Props<unknown> & { type: string }): ReactNode {
  const Field = FIELDS[type as keyof ParamTypes] as (props: Props<unknown>) => ReactNode;
  return <Field {...props} />;
}
