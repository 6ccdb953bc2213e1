import { Badge, Button, Checkbox, Group, Table, Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { captionLine } from '../../../src/school/domain/names';
import { occurrenceKey } from '../../../src/substitution/domain/decision';
import { useRead } from '../api/hooks';
import { ExportButton } from '../formats/ExportButton';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import type { Colleague } from '../live/presence';
import { useMembership } from '../shell/membership';
import { IconButton } from '../ui/IconButton';
import { isOpen, rowId, rowKey, type Row, type Whereabouts } from './cover';

const useTexts = defineTexts({
  title: ['Cover plan {{date}}', 'Vertretungsplan {{date}}'],
  periodName: ['Period', 'Std.'],
  groups: ['Class', 'Klasse'],
  subject: ['Subject', 'Fach'],
  rooms: ['Room', 'Raum'],
  absent: ['Teacher', 'Lehrkraft'],
  substitute: ['Cover', 'Vertretung'],
  newSubject: ['New subject', 'Neues Fach'],
  newRooms: ['New room', 'Neuer Raum'],
  outcome: ['Change', 'Änderung'],
  pupilRemark: ['For pupils', 'Für Lernende'],
  staffRemark: ['For staff', 'Fürs Kollegium'],
  teacher: ['Find cover', 'Vertretung suchen'],
  room: ['Find a room', 'Raum suchen'],
  new: ['new', 'neu'],
  confirmed: ['confirmed', 'bestätigt'],
  print: ['Print', 'Drucken'],
  mail: ['Mail the changes', 'Änderungen mailen'],
  lapsed: ['Show the lessons of absent classes ({{count}})', 'Stunden abwesender Klassen zeigen ({{count}})'],
  doubleBooked: ['double-booked', 'doppelt belegt'],
  orphaned: ['given before a change', 'vor einer Änderung gehalten'],
  withdraw: ['Withdraw the cover by {{who}}', 'Vertretung durch {{who}} zurücknehmen'],
  revoke: [
    'Withdraw the decision on {{what}}, period {{period}}',
    'Entscheidung zu {{what}}, Stunde {{period}}, zurücknehmen',
  ],
});

const SHOWN = ['periodName', 'groups', 'subject', 'rooms', 'absent', 'substitute'] as const;
const EXPORTED = [...SHOWN, 'newSubject', 'newRooms', 'outcome', 'pupilRemark', 'staffRemark'] as const;
const TAKES_PLACE: Row['status'][] = ['open', 'changed', 'added', 'independent'];

interface Props {
  date: string;
  rows: Row[];
  onlyOpen: boolean;
  current?: Row;
  colleagues: Colleague<Whereabouts>[];
  onChoose: (row: Row) => void;
}

function OldAndNew({ old, now }: { old: string; now: string | null }): ReactNode {
  if (now === null) return old;
  return (
    <>
      <Text component="s" td="line-through" size="sm" c="dimmed">
        {old}
      </Text>{' '}
      <b>{now}</b>
    </>
  );
}

export function Vacancies({ date, rows, onlyOpen, current, colleagues, onChoose }: Props): ReactNode {
  const t = useTexts();
  const { pathTo } = useMembership();
  const confirmations = useRead('/confirmations', { query: { date } }).data ?? [];
  const confirmed = new Set(confirmations.flatMap(({ key, confirmedAt }) => (confirmedAt ? [key] : [])));
  const [all, showAll] = useState(false);
  const lapsed = new Set(rows.filter(({ status, coverId }) => status === 'class-absent' && !coverId));
  const table = () => ({
    title: t('title', { date }),
    header: EXPORTED.map((column) => t(column)),
    rows: rows.map((row) => EXPORTED.map((column) => row[column])),
  });
  return (
    <>
      <Table verticalSpacing={2}>
        <Table.Thead>
          <Table.Tr>
            {SHOWN.map((column) => (
              <Table.Th key={column}>{t(column)}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows
            .filter((row) => (onlyOpen ? isOpen(row) : all || !lapsed.has(row)))
            .map((row) => {
              const isOut =
                row.need === 'teacher' ||
                row.substitute !== null ||
                row.status === 'independent' ||
                !TAKES_PLACE.includes(row.status);
              return (
                <Table.Tr
                  key={rowKey(row)}
                  id={rowId(row)}
                  h={34}
                  style={{ scrollMarginBlock: 90 }}
                  bg={row === current ? 'indigo.0' : undefined}
                  aria-current={row === current}
                >
                  <Table.Td title={`${row.start}–${row.end}`}>{row.periodName}</Table.Td>
                  <Table.Td>{row.groups}</Table.Td>
                  <Table.Td>
                    <OldAndNew old={row.subject} now={row.newSubject} />
                  </Table.Td>
                  <Table.Td>
                    <OldAndNew old={row.rooms} now={row.newRooms} />
                  </Table.Td>
                  <Table.Td>
                    <OldAndNew old={row.absent} now={isOut ? '' : null} />
                  </Table.Td>
                  <Table.Td w="35%">
                    <Outcome row={row} isCurrent={row === current} onChoose={() => onChoose(row)}>
                      {confirmed.has(occurrenceKey(row)) && <Badge color="teal">{t('confirmed')}</Badge>}
                      {colleagues
                        .filter(({ state }) => state.row === rowKey(row))
                        .map(({ clientId, name, colour }) => (
                          <Badge key={clientId} variant="filled" color={colour}>
                            {name}
                          </Badge>
                        ))}
                    </Outcome>
                  </Table.Td>
                </Table.Tr>
              );
            })}
        </Table.Tbody>
      </Table>
      <Group justify="end" mt="xs">
        {lapsed.size > 0 && (
          <Checkbox
            size="xs"
            flex={1}
            label={t('lapsed', { count: lapsed.size })}
            checked={all}
            onChange={({ target }) => showAll(target.checked)}
          />
        )}
        <Button component={Link} to={pathTo(`messages?tab=mail&date=${date}`)} size="xs" variant="default">
          {t('mail')}
        </Button>
        <Button component={Link} to={pathTo(`print?what=cover&date=${date}`)} size="xs" variant="default">
          {t('print')}
        </Button>
        <ExportButton table={table} />
      </Group>
    </>
  );
}

function Outcome({
  row,
  isCurrent,
  onChoose,
  children,
}: {
  row: Row;
  isCurrent: boolean;
  onChoose: () => void;
  children: ReactNode;
}): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const { date, coverId, substitute, pupilRemark, staffRemark } = row;
  const label =
    substitute && row.status !== 'added'
      ? t('withdraw', { who: substitute })
      : t('revoke', { what: captionLine(row.subject, row.groups), period: row.periodName });
  const remarks = [
    pupilRemark && `${t('pupilRemark')}: ${pupilRemark}`,
    staffRemark && `${t('staffRemark')}: ${staffRemark}`,
  ];
  return (
    <Group gap={4} wrap="nowrap">
      <Group gap={6} flex={1} style={{ rowGap: 0 }}>
        {isOpen(row) && (
          <Button size="compact-xs" variant={isCurrent ? 'filled' : 'light'} onClick={onChoose}>
            {t(row.need ?? 'teacher')}
          </Button>
        )}
        {substitute && (
          <Text size="sm" fw={600}>
            {substitute}
          </Text>
        )}
        {row.outcome && (
          <Text size="sm" c="dimmed">
            {row.outcome}
          </Text>
        )}
        {row.isNew && <Badge color="blue">{t('new')}</Badge>}
        {row.doubleBooked && <Badge color="red">{t('doubleBooked')}</Badge>}
        {row.orphaned && <Badge color="orange">{t('orphaned')}</Badge>}
        {children}
        {row.reopened && (
          <Text size="xs" c="orange.9" w="100%">
            {row.reopened}
          </Text>
        )}
        {remarks.some(Boolean) && (
          <Text size="xs" w="100%">
            {remarks.filter(Boolean).join(' · ')}
          </Text>
        )}
      </Group>
      {coverId && (
        <Editing>
          <IconButton
            icon={IconX}
            label={label}
            onClick={() =>
              void edit(label, '/days/{date}/covers/{coverId}/withdraw', {
                path: { date, coverId },
                body: {},
              })
            }
          />
        </Editing>
      )}
    </Group>
  );
}
