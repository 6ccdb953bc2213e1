import { Box, Group, MultiSelect, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { PRESENCE_STATUSES } from '../../../src/college/domain/college';
import { groupBy, range } from '../../../src/events/domain/collections';
import { dateText, daysBetween, spanText } from '../../../src/school/domain/dates';
import { periodName } from '../../../src/school/domain/grid';
import { weekdayName } from '../../../src/substitution/domain/wording';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useEdit } from '../live/edits';
import { RowButton } from '../publishing/RowButton';
import { Dialog } from '../ui/Dialog';
import { useSchool } from '../school/school';
import { Empty } from '../ui/Empty';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import { SomeOf } from './fields';

type Entry = Dto['PresenceEntryDto'];

const SEMESTER_COLOURS = ['blue', 'teal', 'grape', 'lime', 'cyan', 'indigo'];

const useTexts = defineTexts({
  title: ['Presence', 'Anwesenheit'],
  new: ['New entry', 'Neuer Eintrag'],
  about: [
    'Whoever has an entry "Present" can only be booked within such entries. Anyone else is always present.',
    'Wer einen Eintrag „Anwesend“ hat, ist nur innerhalb solcher Einträge buchbar. Alle anderen sind immer anwesend.',
  ],
  none: [
    'Everyone is always present. Enter other times above.',
    'Alle sind immer anwesend. Oben lassen sich andere Zeiten eintragen.',
  ],
  who: ['Who', 'Wer'],
  status: ['Status', 'Status'],
  present: ['Present', 'Anwesend'],
  reluctant: ['Would rather not', 'Ungern'],
  away: ['Not present', 'Nicht anwesend'],
  from: ['From', 'Von'],
  to: ['Until', 'Bis'],
  weekdays: ['Only on', 'Nur am'],
  periods: ['Only in periods', 'Nur in Stunden'],
  semester: ['Semester', 'Semester'],
  add: ['Add', 'Hinzufügen'],
  remove: ['Remove', 'Entfernen'],
  copy: ['Copy', 'Kopieren'],
  copyAll: ['Copy all…', 'Alle kopieren…'],
  copyOf: ['Copy the entries of {{who}}', 'Einträge von {{who}} kopieren'],
  chart: ['Over time', 'Im Zeitverlauf'],
  legend: [
    'Numbers are semesters; ✕ is not present, and ~ would rather not.',
    'Zahlen sind Semester; ✕ heißt nicht anwesend, ~ ungern.',
  ],
});

const listIn = (fields: Fields, name: string): string[] => fields(name).split(',').filter(Boolean);
const peopleIn = (fields: Fields): { groupIds: string[]; teacherIds: string[] } => ({
  groupIds: listIn(fields, 'groupIds'),
  teacherIds: listIn(fields, 'teacherIds'),
});

const PeopleFields = (): ReactNode =>
  (['group', 'teacher'] as const).map((kind) => (
    <SomeOf key={kind} kind={kind} name={`${kind}Ids`} miw={200} />
  ));

export function Presence(): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const { grid } = useSchool();
  const [copied, copy] = useState<Entry | null>(null);
  function add(fields: Fields): Promise<unknown> {
    const body = {
      ...peopleIn(fields),
      ...{ from: fields('from'), to: fields('to'), status: fields('status') as Entry['status'] },
      weekdays: listIn(fields, 'weekdays').map(Number),
      periods: listIn(fields, 'periods').map(Number),
      semester: Number(fields('semester')) || undefined,
    };
    return edit(t('new'), '/bookings/presence', { body });
  }
  const columns: Column<Entry>[] = [
    { title: t('who'), value: ({ who }) => who },
    { title: t('status'), value: ({ status }) => t(status) },
    ...(['from', 'to'] as const).map((end): Column<Entry> => ({
      title: t(end),
      value: (entry) => entry[end],
      show: (entry) => dateText(entry[end])[language],
    })),
    {
      title: t('weekdays'),
      value: ({ weekdays }) => weekdays?.map((day) => weekdayName(day, language)).join(', ') ?? '',
    },
    {
      title: t('periods'),
      value: ({ periods }) => periods?.map((each) => periodName(grid, each)).join(', ') ?? '',
    },
    { title: t('semester'), value: ({ semester }) => `${semester ?? ''}` },
    {
      title: '',
      value: () => '',
      show: (entry) => (
        <Group gap={0} justify="end">
          <RowButton onClick={() => copy(entry)}>{t('copyAll')}</RowButton>
          <RowButton
            danger
            onClick={() =>
              void edit(t('remove'), '/bookings/presence/{id}/remove', { path: { id: entry.id }, body: {} })
            }
          >
            {t('remove')}
          </RowButton>
        </Group>
      ),
    },
  ];
  return (
    <Stack gap="sm">
      <Section title={t('new')} about={t('about')}>
        <Form inline action={t('add')} onSubmit={add}>
          <PeopleFields />
          <NativeSelect
            name="status"
            label={t('status')}
            data={PRESENCE_STATUSES.map((value) => ({ value, label: t(value) }))}
          />
          <TextInput name="from" type="date" label={t('from')} required />
          <TextInput name="to" type="date" label={t('to')} required />
          <MultiSelect
            name="weekdays"
            label={t('weekdays')}
            miw={150}
            data={range(7, 1).map((day) => ({ value: `${day}`, label: weekdayName(day, language) }))}
          />
          <MultiSelect
            name="periods"
            label={t('periods')}
            miw={150}
            data={grid.periods.map(({ name }, at) => ({ value: `${at}`, label: name }))}
          />
          <TextInput name="semester" type="number" min={1} max={99} label={t('semester')} w={90} />
        </Form>
      </Section>
      <Loaded query={useRead('/bookings/presence', {})}>
        {(entries) =>
          entries.length === 0 ? (
            <Empty>{t('none')}</Empty>
          ) : (
            <>
              <PresenceChart entries={entries} />
              <FigureTable title={t('title')} columns={columns} rows={entries} />
            </>
          )
        }
      </Loaded>
      {copied && <CopyDialog source={copied} onClose={() => copy(null)} />}
    </Stack>
  );
}

function CopyDialog({ source, onClose }: { source: Entry; onClose: () => void }): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onClose);
  const title = t('copyOf', { who: source.who });
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        action={t('copy')}
        onSubmit={(fields) =>
          edit(title, '/bookings/presence/copy', {
            body: { sourceId: source.whoId, ...peopleIn(fields) },
          })
        }
      >
        <PeopleFields />
      </Form>
    </Dialog>
  );
}

/** One bar for each entry, coloured by semester. */
function PresenceChart({ entries }: { entries: Entry[] }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const dates = entries.flatMap(({ from, to }) => [from, to]).sort();
  const [first, last] = [dates[0]!, dates.at(-1)!];
  const share = (days: number): string => `${(100 * days) / (daysBetween(first, last) + 1)}%`;
  const lookOf = ({ status, semester }: Entry): { bg: string; children: ReactNode } =>
    status === 'present'
      ? {
          bg: semester ? `${SEMESTER_COLOURS[semester % SEMESTER_COLOURS.length]}.2` : 'gray.3',
          children: semester,
        }
      : { bg: status === 'away' ? 'red.2' : 'yellow.2', children: status === 'away' ? '✕' : '~' };
  return (
    <Section title={t('chart')} about={`${spanText(first, last)[language]}. ${t('legend')}`}>
      <Stack gap={3}>
        {[...groupBy(entries, ({ whoId }) => [whoId])].map(([id, own]) => (
          <Group key={id} gap="xs" wrap="nowrap">
            <Text size="sm" w={110} truncate>
              {own[0]!.who}
            </Text>
            <Box pos="relative" flex={1} h={20} bg="gray.0">
              {own.map((entry) => (
                <Box
                  key={entry.id}
                  {...lookOf(entry)}
                  {...{ pos: 'absolute', h: '100%', fz: 'xs', ta: 'center', lh: '20px', miw: 8 }}
                  left={share(daysBetween(first, entry.from))}
                  w={share(daysBetween(entry.from, entry.to) + 1)}
                  style={{ zIndex: entry.status === 'present' ? 0 : 1, outline: '1px solid white' }}
                  title={`${t(entry.status)}: ${spanText(entry.from, entry.to)[language]}`}
                />
              ))}
            </Box>
          </Group>
        ))}
      </Stack>
    </Section>
  );
}
