import {
  MultiSelect,
  NativeSelect,
  Select,
  Text,
  type MultiSelectProps,
  type SelectProps,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { listed } from '../../../src/events/domain/text';
import { periodName } from '../../../src/school/domain/grid';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { optionsOf, useSchool } from '../school/school';

export const KINDS = ['group', 'teacher', 'room', 'subject'] as const;
export type Kind = (typeof KINDS)[number];
export type Booking = Dto['DatedBookingDto'];
export type Which = Dto['BookingSelectionDto'];

export const useKindNames = defineTexts({
  group: ['Group', 'Gruppe'],
  teacher: ['Teacher', 'Lehrkraft'],
  room: ['Room', 'Raum'],
  subject: ['Subject', 'Fach'],
  groups: ['Groups', 'Gruppen'],
  teachers: ['Teachers', 'Lehrkräfte'],
  rooms: ['Rooms', 'Räume'],
  subjects: ['Subjects', 'Fächer'],
});

const useTexts = defineTexts({
  start: ['From period', 'Von Stunde'],
  end: ['To period', 'Bis Stunde'],
  manner: ['If some do not fit', 'Wenn nicht alle passen'],
  all: ['Change nothing', 'Nichts ändern'],
  fitting: ['Keep those that fit', 'Die passenden behalten'],
  clear: ['Clear: {{label}}', 'Leeren: {{label}}'],
});

export const pickedFrom = (bookings: Pick<Booking, 'id' | 'date' | 'period'>[]): Which => ({
  picks: bookings.map(({ id, date, period }) => ({ id, date, period })),
});

/** The query that opens a calendar which shows a booking. */
export function calendarQueryOf(
  booking: Pick<Booking, 'date' | 'groupIds' | 'teacherIds' | 'roomIds'>,
): string {
  const view =
    (['group', 'teacher', 'room'] as const).find((kind) => booking[`${kind}Ids`].length > 0) ?? 'room';
  return new URLSearchParams({ view, id: booking[`${view}Ids`][0] ?? '', date: booking.date }).toString();
}

/** "7a, 7b". */
export function useCodes(): (kind: Kind, ids: (string | null)[]) => string {
  const school = useSchool();
  return (kind, ids) =>
    listed(
      school[`${kind}s`].filter(({ id }) => ids.includes(id)).map(({ code }) => code),
      12,
    );
}

/** "3" or "3–4". */
export function usePeriodsText(): (block: { period: number; length: number }) => string {
  const { grid } = useSchool();
  return ({ period, length }) =>
    periodName(grid, period) + (length > 1 ? `–${periodName(grid, period + length - 1)}` : '');
}

export function OneOf({ kind, label, ...more }: SelectProps & { kind: Kind; label?: string }): ReactNode {
  const [t, names] = [useTexts(), useKindNames()];
  return (
    <Select
      label={label ?? names(kind)}
      searchable
      clearable={!more.required}
      clearButtonProps={{ 'aria-label': t('clear', { label: label ?? names(kind) }) }}
      limit={200}
      data={optionsOf(useSchool()[`${kind}s`])}
      {...more}
    />
  );
}

/** `busy` says why one of them cannot be had. Those come last, and can still be chosen. */
export function SomeOf({
  kind,
  busy,
  ...more
}: MultiSelectProps & { kind: Kind; busy?: Map<string, string> }): ReactNode {
  const names = useKindNames();
  const options = optionsOf(useSchool()[`${kind}s`]);
  const warning = more.value?.flatMap((id) => busy?.get(id) ?? []).join(' ');
  return (
    <MultiSelect
      label={names(`${kind}s`)}
      searchable
      hidePickedOptions
      limit={200}
      data={options.sort((a, b) => Number(busy?.has(a.value) ?? 0) - Number(busy?.has(b.value) ?? 0))}
      description={warning}
      inputWrapperOrder={['label', 'input', 'description']}
      descriptionProps={{ c: 'red.9' }}
      renderOption={({ option }) => (
        <div>
          {option.label}
          <Text size="xs" c="red.9">
            {busy?.get(option.value)}
          </Text>
        </div>
      )}
      {...more}
    />
  );
}

/** The first or last period of something, with the time at which that then starts or ends. */
export function PeriodSelect({
  edge,
  value,
  onChange,
}: {
  edge: 'start' | 'end';
  value: number;
  onChange: (period: number) => void;
}): ReactNode {
  const t = useTexts();
  return (
    <NativeSelect
      label={t(edge)}
      data={useSchool().grid.periods.map((period, at) => ({
        value: `${at}`,
        label: `${period.name} (${period[edge]})`,
      }))}
      value={value}
      onChange={({ target }) => onChange(Number(target.value))}
    />
  );
}

/** For a `Form`: `keepWhatFits` is not empty if that was chosen. */
export function MannerField(): ReactNode {
  const t = useTexts();
  const data = [
    { value: '', label: t('all') },
    { value: 'yes', label: t('fitting') },
  ];
  return <NativeSelect name="keepWhatFits" label={t('manner')} data={data} />;
}
