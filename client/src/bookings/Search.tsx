import { Anchor, Checkbox, Group, NativeSelect, Pagination, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { addDays, dateText } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { ExportButton } from '../formats/ExportButton';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { DateSpan } from '../publishing/DateSpan';
import { useSchool } from '../school/school';
import { Empty } from '../ui/Empty';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import { roomsText, useCoverColumn } from './covered';
import {
  calendarQueryOf,
  KINDS,
  MannerField,
  OneOf,
  pickedFrom,
  useCodes,
  useKindNames,
  usePeriodsText,
  type Booking,
} from './fields';
import { PickedActions } from './PickedActions';

const PAGE = 50;

const useTexts = defineTexts({
  text: ['Text', 'Text'],
  found: ['Bookings found', 'Gefundene Termine'],
  none: [
    'No booking matches. Widen the search, or book something in the calendar.',
    'Kein Termin passt. Bitte die Suche erweitern oder im Kalender etwas buchen.',
  ],
  cut: ['These are the first {{shown}} of {{total}}.', 'Das sind die ersten {{shown}} von {{total}}.'],
  date: ['Date', 'Datum'],
  period: ['Period', 'Stunde'],
  notes: ['Title, type, remark', 'Titel, Art, Bemerkung'],
  pick: ['Select {{name}}', '{{name}} auswählen'],
  all: ['Select all', 'Alle auswählen'],
  page: ['Page {{page}}', 'Seite {{page}}'],
  replace: ['Replace', 'Ersetzen'],
  about: [
    'In the selected bookings. Leave "With" empty to take it out.',
    'In den ausgewählten Terminen. Bleibt „Durch“ leer, wird es entfernt.',
  ],
  field: ['In', 'In'],
  find: ['Find', 'Suchen'],
  with: ['With', 'Durch'],
});

export function Search(): ReactNode {
  const t = useTexts();
  const { today } = useSchool();
  const [span, setSpan] = useState({ date: today, to: addDays(today, 365) });
  const [filter, setFilter] = useState<Record<string, string | undefined>>({});
  const [typed, type] = useState('');
  const [text] = useDebouncedValue(typed.trim() || undefined, 250);
  const query = { from: span.date, to: span.to, ...filter, text };
  return (
    <Stack gap="sm">
      <Group gap="xs" align="end">
        <DateSpan span={span} onChange={setSpan} />
        {KINDS.map((kind) => (
          <OneOf
            key={kind}
            kind={kind}
            w={150}
            onChange={(id) => setFilter({ ...filter, [`${kind}Id`]: id ?? undefined })}
          />
        ))}
        <TextInput
          label={t('text')}
          w={150}
          maxLength={120}
          value={typed}
          onChange={({ target }) => type(target.value)}
        />
      </Group>
      <Loaded query={useRead('/bookings', { query })}>
        {(found) =>
          found.total === 0 ? <Empty>{t('none')}</Empty> : <Results key={JSON.stringify(query)} {...found} />
        }
      </Loaded>
    </Stack>
  );
}

function Results({ bookings, total }: Dto['BookingsFoundDto']): ReactNode {
  const [t, names] = [useTexts(), useKindNames()];
  const language = useLanguage();
  const [codes, periodsText] = [useCodes(), usePeriodsText()];
  const [left, leave] = useState<ReadonlySet<string>>(new Set());
  const [asked, setPage] = useState(1);
  const pages = Math.ceil(bookings.length / PAGE);
  const page = Math.min(asked, pages);
  const picked = bookings.filter(({ id }) => !left.has(id));
  const toggle = (id: string): void =>
    leave(new Set(left.has(id) ? [...left].filter((each) => each !== id) : [...left, id]));
  const coverColumn = useCoverColumn<Booking>();
  const columns: Column<Booking>[] = [
    {
      title: t('date'),
      value: ({ date }) => date,
      show: (booking) => (
        <Group gap="xs" wrap="nowrap">
          <Checkbox
            size="xs"
            aria-label={t('pick', { name: `${dateText(booking.date)[language]}, ${periodsText(booking)}` })}
            checked={!left.has(booking.id)}
            onChange={() => toggle(booking.id)}
          />
          <Anchor component={Link} inherit to={`?${calendarQueryOf(booking)}`}>
            {dateText(booking.date)[language]}
          </Anchor>
        </Group>
      ),
    },
    { title: t('period'), value: periodsText },
    ...KINDS.map((kind): Column<Booking> => ({
      title: names(kind),
      value(booking) {
        const planned = codes(kind, kind === 'subject' ? [booking.subjectId] : booking[`${kind}Ids`]);
        return kind === 'room' ? roomsText(planned, booking) : planned;
      },
    })),
    ...coverColumn(bookings),
    {
      title: t('notes'),
      value: ({ title, type, remark }) => [title, type, remark].filter(Boolean).join(' · '),
    },
  ];
  const table = (): { title: string; header: string[]; rows: (string | number)[][] } => ({
    title: t('found'),
    header: columns.map(({ title }) => title),
    rows: bookings.map((booking) => columns.map(({ value }) => value(booking))),
  });
  return (
    <>
      <Replace picked={picked} />
      {total > bookings.length && (
        <Text size="sm" c="red.9">
          {t('cut', { shown: bookings.length, total })}
        </Text>
      )}
      <FigureTable
        title={t('found')}
        columns={columns}
        rows={bookings.slice((page - 1) * PAGE, page * PAGE)}
        exporter={<ExportButton table={table} />}
        tools={
          <Group gap="md">
            <Checkbox
              label={t('all')}
              checked={picked.length === bookings.length}
              onChange={({ target }) => leave(new Set(target.checked ? [] : bookings.map(({ id }) => id)))}
            />
            <PickedActions picked={picked} />
          </Group>
        }
      />
      <Pagination
        size="sm"
        hideWithOnePage
        withControls={false}
        total={pages}
        value={page}
        onChange={setPage}
        getItemProps={(each) => ({ 'aria-label': t('page', { page: each }) })}
      />
    </>
  );
}

function Replace({ picked }: { picked: Booking[] }): ReactNode {
  const [t, names] = [useTexts(), useKindNames()];
  const edit = useEdit();
  const [field, setField] = useState<Dto['ReplaceInBookingsDto']['field']>('teacher');
  const submit = (fields: Fields): Promise<unknown> => {
    const swap = { field, find: fields('find'), replacement: fields('replacement').trim() || null };
    const body = { which: pickedFrom(picked), ...swap, keepWhatFits: !!fields('keepWhatFits') };
    return edit(t('replace'), '/bookings/replace', { body });
  };
  return (
    <Section title={t('replace')} about={t('about')}>
      <Form inline action={t('replace')} onSubmit={submit}>
        <NativeSelect
          label={t('field')}
          data={[
            ...KINDS.map((value) => ({ value, label: names(value) })),
            { value: 'text', label: t('notes') },
          ]}
          value={field}
          onChange={({ target }) => setField(target.value as typeof field)}
        />
        {(['find', 'replacement'] as const).map((name) => {
          const common = {
            name,
            label: t(name === 'find' ? name : 'with'),
            required: name === 'find',
            w: 200,
          };
          return field === 'text' ? (
            <TextInput key={name} {...common} maxLength={120} />
          ) : (
            <OneOf key={`${field} ${name}`} {...common} kind={field} />
          );
        })}
        <MannerField />
      </Form>
    </Section>
  );
}
