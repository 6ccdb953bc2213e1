import { Badge, Checkbox, Group, NativeSelect, ScrollArea, Stack, Table, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { gridDayOn, weekStartOf } from '../../../src/school/domain/calendar';
import { addDays, datesFrom } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { ExportButton } from '../formats/ExportButton';
import { longDate } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { BusyButton } from '../ui/BusyButton';
import { Dialog } from '../ui/Dialog';
import { useCalendar, useSchool } from '../school/school';
import { FigureTable } from '../ui/FigureTable';
import { Loaded } from '../ui/Loaded';
import { Searching } from '../ui/Searching';
import { rowKey } from './cover';

type Way = Dto['WeekWayDto'];

const useTexts = defineTexts({
  title: ['Rearrange the week', 'Woche umstellen'],
  about: [
    'Lessons move to times at which their teachers are there, as few as will do. Hard rules, bookings and your decisions stay. The timetable does not change, and moves count for nobody.',
    'Möglichst wenige Stunden wandern dorthin, wo ihre Lehrkräfte da sind. Harte Regeln, Termine, Ihre Entscheidungen und der Stundenplan bleiben. Verlegungen zählen für niemanden.',
  ],
  from: ['First day that may change', 'Erster Tag, der sich ändern darf'],
  searching: ['Looking for moves', 'Verlegungen werden gesucht'],
  nothing: [
    'Nothing is open from this day to the end of the week. Mark who is absent first.',
    'Ab diesem Tag ist in dieser Woche nichts offen. Tragen Sie zuerst die Abwesenden ein.',
  ],
  none: [
    'No lesson can be moved so that it needs no cover.',
    'Keine Stunde lässt sich so verlegen, dass die Vertretung entfällt.',
  ],
  unfinished: [
    'The time ran out; this is the best that was found.',
    'Die Zeit war um; das ist das Beste, was sich finden ließ.',
  ],
  take: ['Take the moves for {{what}}', 'Verlegungen für {{what}} übernehmen'],
  taken: ['Take', 'Übernehmen'],
  name: ['Lesson', 'Unterricht'],
  teachers: ['Teacher', 'Lehrkraft'],
  when: ['Now', 'Bisher'],
  rooms: ['Room', 'Raum'],
  newWhen: ['New', 'Neu'],
  newRooms: ['New room', 'Neuer Raum'],
  drawbacks: ['Against it', 'Dagegen spricht'],
  vacant: ['open', 'offen'],
  open_one: ['{{count}} vacancy stays open', '{{count}} Stunde bleibt offen'],
  open_other: ['{{count}} vacancies stay open', '{{count}} Stunden bleiben offen'],
  time: ['When', 'Wann'],
  why: ['Why', 'Warum'],
  accept_one: ['Move {{count}} lesson', '{{count}} Stunde verlegen'],
  accept_other: ['Move {{count}} lessons', '{{count}} Stunden verlegen'],
});

/** The most that the server searches for. */
const SECONDS = 8;
const COLUMNS = ['name', 'teachers', 'when', 'rooms', 'newWhen', 'newRooms'] as const;

const keyOf = ({ rearrangement }: Way): string => rowKey(rearrangement.moves[0]!.from);

/** Proposes moves for the rest of the week that `date` is in. */
export function Rearrangement({ date, onClose }: { date: string; onClose: () => void }): ReactNode {
  const [t, edit, language, calendar, { today }] = [
    useTexts(),
    useClosingEdit(onClose),
    useLanguage(),
    useCalendar(),
    useSchool(),
  ];
  const start = weekStartOf(calendar, date);
  const days = datesFrom(start, addDays(start, 6)).filter(
    (each) => each === date || (each >= today && gridDayOn(calendar, each) !== null),
  );
  const [from, setFrom] = useState(date);
  const [declined, setDeclined] = useState<string[]>([]);
  const [sending, setSending] = useState(false);
  const query = useRead('/days/{date}/rearrangement', { path: { date: from } });
  const taken = query.data?.ways.filter((way) => !declined.includes(keyOf(way))) ?? [];
  const label = t('accept', { count: taken.flatMap(({ lessons }) => lessons).length });
  const toggle = (way: Way): void =>
    setDeclined(
      taken.includes(way) ? [...declined, keyOf(way)] : declined.filter((key) => key !== keyOf(way)),
    );

  async function accept(): Promise<void> {
    setSending(true);
    const rearrangements = taken.map(({ rearrangement }) => rearrangement);
    const outcome = await edit(label, '/rearrangements', { body: { rearrangements } });
    setSending(false);
    // A lesson may have begun meanwhile, which no commit tells of.
    if (outcome?.problem) await query.refetch();
  }

  return (
    <Dialog onClose={onClose} title={t('title')} size={1040}>
      <Stack gap="sm">
        <Group align="end" wrap="nowrap">
          <NativeSelect
            label={t('from')}
            data-autofocus
            miw={240}
            value={from}
            data={days.map((value) => ({ value, label: longDate(value, language) }))}
            onChange={({ target }) => setFrom(target.value)}
          />
          <Text size="sm" c="dimmed">
            {t('about')}
          </Text>
        </Group>
        {!query.isPending && (
          <Loaded query={query}>
            {({ ways, open, finished }) => (
              <ScrollArea.Autosize mah="60vh" offsetScrollbars="y">
                <Stack gap="sm">
                  {!finished && <Text size="sm">{t('unfinished')}</Text>}
                  {ways.length > 0 ? (
                    <Ways ways={ways} taken={taken} onToggle={toggle} />
                  ) : (
                    <Text>{t(open.length > 0 ? 'none' : 'nothing')}</Text>
                  )}
                  {open.length > 0 && <Unmoved open={open} />}
                </Stack>
              </ScrollArea.Autosize>
            )}
          </Loaded>
        )}
        <Group justify="end">
          {query.isFetching && <Searching key={from} label={t('searching')} seconds={SECONDS} />}
          <BusyButton
            disabled={taken.length === 0}
            loading={query.isFetching || sending}
            onClick={() => void accept()}
          >
            {label}
          </BusyButton>
        </Group>
      </Stack>
    </Dialog>
  );
}

/** The moves that only work together share one box to tick. */
function Ways({
  ways,
  taken,
  onToggle,
}: {
  ways: Way[];
  taken: Way[];
  onToggle: (way: Way) => void;
}): ReactNode {
  const t = useTexts();
  const table = () => ({
    title: t('title'),
    header: COLUMNS.map((column) => t(column)),
    rows: taken.flatMap(({ lessons }) => lessons.map((lesson) => COLUMNS.map((column) => lesson[column]))),
  });
  return (
    <Stack gap={6} align="end">
      <Table verticalSpacing={2} withRowBorders={false} stickyHeader aria-label={t('title')}>
        <Table.Thead>
          <Table.Tr>
            {(['taken', ...COLUMNS, 'drawbacks'] as const).map((column) => (
              <Table.Th key={column}>{t(column)}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        {ways.map((way) => (
          <Table.Tbody key={keyOf(way)} style={{ borderTop: '1px solid var(--mantine-color-gray-3)' }}>
            {way.lessons.map(
              ({ name, teachers, when, rooms, newWhen, newRooms, vacant }, index, { length }) => (
                <Table.Tr key={index}>
                  {index === 0 && (
                    <Table.Td rowSpan={length}>
                      <Checkbox
                        aria-label={t('take', { what: `${name}, ${when}` })}
                        checked={taken.includes(way)}
                        onChange={() => onToggle(way)}
                      />
                    </Table.Td>
                  )}
                  <Table.Td>
                    {name} {vacant && <Badge color="red">{t('vacant')}</Badge>}
                  </Table.Td>
                  <Table.Td>{teachers}</Table.Td>
                  <Table.Td>{when}</Table.Td>
                  <Table.Td>{rooms}</Table.Td>
                  <Table.Td fw={600}>{newWhen}</Table.Td>
                  <Table.Td fw={600}>{newRooms !== rooms && newRooms}</Table.Td>
                  {index === 0 && (
                    <Table.Td rowSpan={length} fz="xs" w="28%">
                      {way.drawbacks.join(' · ')}
                    </Table.Td>
                  )}
                </Table.Tr>
              ),
            )}
          </Table.Tbody>
        ))}
      </Table>
      <ExportButton table={table} />
    </Stack>
  );
}

function Unmoved({ open }: Pick<Dto['WeekProposalDto'], 'open'>): ReactNode {
  const t = useTexts();
  const title = t('open', { count: open.length });
  return (
    <FigureTable
      title={title}
      tools={<Text fw={600}>{title}</Text>}
      rows={open}
      columns={[
        { title: t('name'), value: ({ name }) => name },
        { title: t('teachers'), value: ({ teachers }) => teachers },
        { title: t('time'), value: ({ when }) => when },
        { title: t('why'), value: ({ why }) => why },
      ]}
    />
  );
}
