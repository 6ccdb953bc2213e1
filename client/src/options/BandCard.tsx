import { ActionIcon, Group, Menu, Text } from '@mantine/core';
import { IconDots, IconPinFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { listed } from '../../../src/events/domain/text';
import type { BandEntry, BandGrid } from '../../../src/options/domain/options';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useNames } from './year';

const useTexts = defineTexts({
  periods: ['{{placed}} of {{all}} periods placed', '{{placed}} von {{all}} Stunden verplant'],
  menu: ['Arrange {{name}}', '{{name}} ordnen'],
  pinned: ['Pinned', 'Fixiert'],
  pin: ['Pin to its row', 'In der Zeile fixieren'],
  unpin: ['Unpin', 'Fixierung lösen'],
  up: ['One row up', 'Eine Zeile höher'],
  down: ['One row down', 'Eine Zeile tiefer'],
  repeat: ['Repeat in a further row', 'In einer weiteren Zeile wiederholen'],
  aside: ['Set aside', 'Zurückstellen'],
  remove: ['Remove this repetition', 'Diese Wiederholung entfernen'],
  back: ['Bring back', 'Wieder aufnehmen'],
});

interface Props {
  grid: BandGrid;
  /** Of its entry. */
  index: number;
  band: Dto['BandsDto']['bands'][number];
  /** The teachers whom its row has twice. */
  twice: string[];
  onChange: (grid: BandGrid) => void;
}

export function BandCard({ grid, index, band, twice, onChange }: Props): ReactNode {
  const t = useTexts();
  const names = useNames();
  const { entries } = grid;
  const entry = entries[index]!;
  const { row, column, pinned } = entry;
  const holder = (of: number): BandEntry | undefined =>
    entries.find((each) => each.column === column && each.row === of);
  const free = range(grid.rows + 1).find((each) => !holder(each))!;
  const set = (changed: Partial<BandEntry>): BandEntry[] => entries.with(index, { ...entry, ...changed });
  const swap = (to: number): BandEntry[] | false =>
    to >= 0 &&
    !pinned &&
    !holder(to)?.pinned &&
    set({ row: to }).map((each) => (each === holder(to) ? { ...each, row } : each));
  const repeated = entries.some((each) => each !== entry && each.courseId === entry.courseId);
  const actions: [Parameters<typeof t>[0], BandEntry[] | false][] =
    row === null
      ? [['back', set({ row: free })]]
      : [
          [pinned ? 'unpin' : 'pin', set({ pinned: !pinned })],
          ['up', swap(row - 1)],
          ['down', swap(row + 1)],
          ['repeat', [...entries, { ...entry, row: free, pinned: false }]],
          repeated ? ['remove', entries.toSpliced(index, 1)] : ['aside', set({ row: null, pinned: false })],
        ];
  const shared = band.teacherIds.filter((id) => twice.includes(id));
  return (
    <Group gap={4} wrap="nowrap" align="start" justify="space-between">
      <div>
        <Text size="sm" fw={500}>
          {pinned && <IconPinFilled size={13} role="img" aria-label={t('pinned')} />} {band.name}{' '}
          <small>{listed(band.classIds.map(names.group))}</small>
        </Text>
        <Text size="xs" c="dimmed">
          {band.unplacedPeriods === 0 && '✓ '}
          {t('periods', { placed: band.periods - band.unplacedPeriods, all: band.periods })}{' '}
          <Text span inherit c="red.9" fw={600}>
            {names.teachers(shared)}
          </Text>
        </Text>
      </div>
      <Editing>
        <Menu position="bottom-end">
          <Menu.Target>
            <ActionIcon size="sm" variant="subtle" color="gray" aria-label={t('menu', { name: band.name })}>
              <IconDots size={16} />
            </ActionIcon>
          </Menu.Target>
          <Menu.Dropdown>
            {actions.map(([name, changed]) => (
              <Menu.Item
                key={name}
                disabled={!changed}
                onClick={() => changed && onChange({ ...grid, entries: changed })}
              >
                {t(name)}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      </Editing>
    </Group>
  );
}
