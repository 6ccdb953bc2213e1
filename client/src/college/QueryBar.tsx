import { Checkbox, Group, NativeSelect, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { SPANS, usualSpanOf, type ReportKind } from '../../../src/college/domain/reports/query';
import { isIsoDate } from '../../../src/school/domain/dates';
import { firstDayOf, lastDayOf, monthOf } from '../../../src/school/domain/months';
import { KINDS, OneOf } from '../bookings/fields';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { useAddress } from '../ui/address';
import { FIELDS_OF, useReportQuery } from './query';
import { SavedReports } from './SavedReports';

const useTexts = defineTexts({
  span: ['Dates', 'Zeitraum'],
  dates: ['From … until', 'Von … bis'],
  weeks: ['Weeks around this one', 'Wochen um die aktuelle'],
  month: ['This month', 'Dieser Monat'],
  lastMonth: ['Last month', 'Letzter Monat'],
  year: ['The school year', 'Das Schuljahr'],
  semester: ["A group's semester", 'Semester einer Gruppe'],
  from: ['From', 'Von'],
  to: ['Until', 'Bis'],
  weeksBefore: ['Weeks before', 'Wochen davor'],
  weeksAfter: ['Weeks after', 'Wochen danach'],
  number: ['Semester', 'Semester'],
  current: ['current', 'aktuelles'],
  text: ['Text', 'Text'],
  cohort: ['Cohort A', 'Jahrgang A'],
  perGroup: ['Count joint lectures for each group', 'Gemeinsamen Unterricht je Gruppe zählen'],
  everything: ['Also exams, meetings and room bookings', 'Auch Prüfungen, Konferenzen und Raumbuchungen'],
});

interface FieldProps {
  name: string;
  label: string;
  type?: 'date' | 'number';
  placeholder?: string;
}

/** A value of the address. What is half typed stays in the field. */
export function AddressField({ name, type, ...more }: FieldProps): ReactNode {
  const [address, go] = useAddress();
  const [typed, setTyped] = useState<string | null>(null);
  const store = useDebouncedCallback((value: string) => go({ [name]: value || null }), { delay: 300 });
  return (
    <TextInput
      {...more}
      type={type}
      w={type === 'number' ? 125 : 145}
      min={type === 'number' ? 0 : undefined}
      maxLength={120}
      value={typed ?? address(name) ?? ''}
      onBlur={() => {
        store.flush();
        setTyped(null);
      }}
      onChange={({ target: { value } }) => {
        setTyped(value);
        if (type !== 'date' || value === '' || isIsoDate(value)) store(value.trim());
      }}
    />
  );
}

/** A report's dates and filters. `children` are its own fields. */
export function QueryBar({ kind, children }: { kind: ReportKind; children?: ReactNode }): ReactNode {
  const t = useTexts();
  const [, go] = useAddress();
  const query = useReportQuery(kind);
  const month = monthOf(useSchool().today);
  const span = query.span ?? (query.from ? 'dates' : usualSpanOf(kind));
  const has = (name: string): boolean => FIELDS_OF[kind].some((each) => each === name);
  function setSpan(value: string): void {
    const dates =
      value === 'dates' ? { from: firstDayOf(month), to: lastDayOf(month) } : { from: null, to: null };
    go({ span: value, ...dates, weeksBefore: null, weeksAfter: null, semester: null });
  }
  return (
    <Group gap="xs" align="end">
      <NativeSelect
        label={t('span')}
        data={SPANS.map((value) => ({ value, label: t(value) }))}
        value={span}
        onChange={({ target }) => setSpan(target.value)}
      />
      {span === 'dates' &&
        (['from', 'to'] as const).map((name) => (
          <AddressField key={name} name={name} type="date" label={t(name)} />
        ))}
      {span === 'weeks' &&
        (['weeksBefore', 'weeksAfter'] as const).map((name) => (
          <AddressField key={name} name={name} type="number" label={t(name)} placeholder="0" />
        ))}
      {span === 'semester' && (
        <AddressField name="semester" type="number" label={t('number')} placeholder={t('current')} />
      )}
      {KINDS.filter((each) => has(`${each}Id`)).map((each) => (
        <OneOf
          key={each}
          kind={each}
          label={kind === 'cohorts' ? t('cohort') : undefined}
          w={145}
          value={query[`${each}Id`] ?? null}
          onChange={(id) => go({ [`${each}Id`]: id })}
        />
      ))}
      {has('text') && <AddressField name="text" label={t('text')} />}
      {children}
      <SavedReports kind={kind} query={query} />
      {has('perGroup') && (
        <Group w="100%">
          {(['perGroup', 'everything'] as const).map((name) => (
            <Checkbox
              key={name}
              label={t(name)}
              checked={!!query[name]}
              onChange={({ target }) => go({ [name]: target.checked ? 'true' : null })}
            />
          ))}
        </Group>
      )}
    </Group>
  );
}
