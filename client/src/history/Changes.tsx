import { Button, Group, Paper, Select, Stack, TextInput, type ComboboxData } from '@mantine/core';
import type { ReactNode } from 'react';
import { CHANGE_KINDS } from '../../../src/history/domain/sections';
import { isIsoDate } from '../../../src/school/domain/dates';
import { slotName, slotsOf } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import { ExportButton } from '../formats/ExportButton';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { optionsOf, useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { MOST_LINES, readHistory, type Entry, type Filter } from './entries';
import { fieldOf } from './moments';
import { Timeline } from './Timeline';

const CHOICES = ['kind', 'teacherId', 'groupId', 'roomId', 'cell', 'actor'] as const;
const DATES = ['date', 'from', 'to'] as const;
const FIELDS = [...CHOICES, ...DATES, 'lessonId', 'topic'] as const;
const MOST_EXPORTED = 20_000;

const useTexts = defineTexts({
  kind: ['Kind', 'Art'],
  teacherId: ['Teacher', 'Lehrkraft'],
  groupId: ['Class', 'Klasse'],
  roomId: ['Room', 'Raum'],
  cell: ['Day and period', 'Tag und Stunde'],
  actor: ['Author', 'Geändert von'],
  date: ['Cover on', 'Vertretung am'],
  from: ['Changed from', 'Geändert ab'],
  to: ['Changed until', 'Geändert bis'],
  clear: ['Clear the filters', 'Filter aufheben'],
  history: ['History', 'Verlauf'],
  number: ['No.', 'Nr.'],
  when: ['When', 'Wann'],
  change: ['Change', 'Änderung'],
  reason: ['Reason', 'Grund'],
  more: ['and {{count}} more', 'und {{count}} weitere'],
  cut: [
    'Older changes are left out. Narrow the dates to export them.',
    'Ältere Änderungen fehlen. Zum Exportieren bitte den Zeitraum eingrenzen.',
  ],
});

/** The timeline, with its filters. */
export function Changes(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const school = useSchool();
  const { id, may } = useMembership();
  const [address, go] = useAddress();
  const authors = useRead('/history/authors', {}, { keep: true }).data ?? [];
  const usable = (name: string): boolean =>
    DATES.some((each) => each === name) ? isIsoDate(address(name)) : !!address(name);
  const filter = Object.fromEntries(FIELDS.filter(usable).map((name) => [name, address(name)])) as Filter;
  const choices: Record<(typeof CHOICES)[number], ComboboxData> = {
    kind: Object.entries(CHANGE_KINDS).map(([value, { title }]) => ({ value, label: title[language] })),
    teacherId: optionsOf(school.teachers),
    groupId: optionsOf(school.groups),
    roomId: optionsOf(school.rooms),
    cell: slotsOf(school.grid).map((slot) => ({
      value: `${slot.day}:${slot.period}`,
      label: slotName(school.grid, slot),
    })),
    actor: authors.map(({ id: value, name: label }) => ({ value, label })),
  };

  const rowsOf = ({
    revision,
    at,
    by,
    timetable,
    lines,
    more,
    reason,
  }: Entry): (string | number | null)[][] =>
    [...lines, ...(more > 0 ? [t('more', { count: more })] : [])].map((line) => [
      revision,
      fieldOf(at, school.timeZone).replace('T', ' '),
      by,
      timetable ? `${line} (${timetable})` : line,
      reason,
    ]);
  async function exported(): Promise<(string | number | null)[][]> {
    let rows: (string | number | null)[][] = [];
    for (let before: number | undefined; rows.length < MOST_EXPORTED;) {
      const { entries, next } = await readHistory(id, { ...filter, before, limit: 200, lines: MOST_LINES });
      rows = rows.concat(entries.flatMap(rowsOf));
      if (next === null) return rows;
      before = next;
    }
    return [...rows, [null, null, null, t('cut'), null]];
  }

  return (
    <Stack gap="sm">
      <Group gap="xs" align="end">
        {CHOICES.map((name) => (
          <Select
            key={name}
            label={t(name)}
            size="xs"
            w={150}
            searchable
            clearable
            limit={200}
            data={choices[name]}
            value={address(name)}
            onChange={(value) => go({ [name]: value })}
          />
        ))}
        {DATES.map((name) => (
          <TextInput
            key={name}
            label={t(name)}
            size="xs"
            w={150}
            type="date"
            value={address(name) ?? ''}
            onChange={({ currentTarget }) => go({ [name]: currentTarget.value || null })}
          />
        ))}
        <ExportButton
          table={async () => ({
            title: t('history'),
            header: (['number', 'when', 'actor', 'change', 'reason'] as const).map((key) => t(key)),
            rows: await exported(),
          })}
        />
        {Object.keys(filter).length > 0 && (
          <Button
            variant="subtle"
            size="xs"
            onClick={() => go(Object.fromEntries(FIELDS.map((name) => [name, null])))}
          >
            {t('clear')}
          </Button>
        )}
      </Group>
      <Paper withBorder p="md">
        <Timeline filter={filter} revertible={may('history.revert')} />
      </Paper>
    </Stack>
  );
}
