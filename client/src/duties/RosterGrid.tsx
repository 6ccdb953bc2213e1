import { Group, Paper, Stack, Table, Text, VisuallyHidden } from '@mantine/core';
import { IconAlertTriangle, IconPinFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { groupBy, sum } from '../../../src/events/domain/collections';
import { periodName, slotName } from '../../../src/school/domain/grid';
import { ExportButton } from '../formats/ExportButton';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { useAddress } from '../ui/address';
import { followArrows } from '../ui/arrows';
import { bellText, type Kind, type Post } from './duties';
import classes from './roster.module.css';

const useTexts = defineTexts({
  title: ['Duty roster', 'Aufsichtsplan'],
  break: ['Break', 'Pause'],
  'stand-by': ['Period', 'Stunde'],
  place: ['Place', 'Ort'],
  staffed: ['{{staffed}} of {{needed}} staffed', '{{staffed}} von {{needed}} besetzt'],
  stranded: ['{{count}} stranded', '{{count}} ohne Anschluss'],
  open_one: ['open', 'offen'],
  open_other: ['{{count}} open', '{{count}} offen'],
  pinned: ['pinned', 'fixiert'],
  unfit: ['does not fit', 'passt nicht'],
});

interface Props {
  kind: Kind;
  posts: Post[];
  /** The user, if they are a teacher. */
  ownId?: string;
  tools?: ReactNode;
  onOpen?: (post: Post) => void;
}

/** Times and places by days. The duties of the teacher in the address, or else the user's own, stand out. */
export function RosterGrid({ kind, posts, ownId, tools, onOpen }: Props): ReactNode {
  const t = useTexts();
  const { grid } = useSchool();
  const [address] = useAddress();
  const marked = address('teacher') ?? ownId;
  const rows = [...groupBy(posts, ({ period, placeId }) => [`${period} ${placeId}`]).values()];
  const byDay = (row: Post[]): (Post | undefined)[] =>
    grid.days.map((_, day) => row.find((post) => post.day === day));
  const needed = sum(posts, (post) => post.needed);
  const stranded = sum(posts, ({ duties }) => duties.filter((duty) => duty.stranded).length);
  const header = [t(kind), t('place'), ...grid.days.map(({ name }) => name)];
  const isUnfit = ({ stranded, reasons }: Post['duties'][number]): boolean =>
    stranded || reasons.some(({ bars }) => bars);
  const words = ({ duties, open }: Post): string =>
    [
      ...duties.map((duty) => (isUnfit(duty) ? `${duty.label} (${t('unfit')})` : duty.label)),
      ...(open > 0 ? [t('open', { count: open })] : []),
    ].join(', ');

  function cell(post: Post): ReactNode {
    const content = (
      <>
        {post.duties.map((duty) => (
          <span
            key={duty.label}
            className={classes['duty']}
            title={duty.reasons.map(({ text }) => text).join('; ')}
            data-unfit={isUnfit(duty) || undefined}
            data-marked={duty.teacherId === marked || undefined}
            data-proposed={!duty.id || undefined}
          >
            {isUnfit(duty) && <IconAlertTriangle size={13} role="img" aria-label={t('unfit')} />}
            {!duty.id && '+ '}
            {duty.label}
            {duty.pinned && tools && <IconPinFilled size={11} role="img" aria-label={t('pinned')} />}
          </span>
        ))}
        {post.open > 0 && <span className={classes['open']}>{t('open', { count: post.open })}</span>}
      </>
    );
    if (!onOpen) return <div className={classes['post']}>{content}</div>;
    const label = `${post.place}, ${slotName(grid, post)}: ${words(post)}`;
    return (
      <button type="button" className={classes['post']} aria-label={label} onClick={() => onOpen(post)}>
        {content}
      </button>
    );
  }

  const table = {
    title: t('title'),
    header,
    rows: rows.map((row) => [
      periodName(grid, row[0]!.period),
      row[0]!.place,
      ...byDay(row).map((post) => (post ? words(post) : '')),
    ]),
  };
  return (
    <Stack gap="xs" miw={0}>
      <Group gap="xs">
        <Text size="sm" fw={600} mr="auto" role="status">
          {t('staffed', { staffed: needed - sum(posts, ({ open }) => open), needed })}
          {stranded > 0 && `, ${t('stranded', { count: stranded })}`}
        </Text>
        {tools}
        <ExportButton table={() => table} />
      </Group>
      <Paper withBorder style={{ overflowX: 'auto' }} tabIndex={onOpen ? undefined : 0}>
        <Table
          aria-label={t('title')}
          className={classes['roster']}
          verticalSpacing={2}
          withColumnBorders
          onKeyDown={followArrows}
        >
          <Table.Thead>
            <Table.Tr>
              {header.map((title, column) => (
                <Table.Th key={column}>{title}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map((row, index) => {
              const { period, placeId, place } = row[0]!;
              const first = rows[index - 1]?.[0]!.period !== period;
              return (
                <Table.Tr key={`${period} ${placeId}`} data-first={first || undefined}>
                  <Table.Th scope="row">
                    {first ? (
                      <>
                        {periodName(grid, period)}{' '}
                        <Text span size="xs" c="dimmed">
                          {bellText(grid, period)}
                        </Text>
                      </>
                    ) : (
                      <VisuallyHidden>{periodName(grid, period)}</VisuallyHidden>
                    )}
                  </Table.Th>
                  <Table.Th scope="row" fw={400}>
                    {place}
                  </Table.Th>
                  {byDay(row).map((post, day) => (
                    <Table.Td key={day} p={0} bg={post ? undefined : 'gray.0'}>
                      {post && cell(post)}
                    </Table.Td>
                  ))}
                </Table.Tr>
              );
            })}
          </Table.Tbody>
        </Table>
      </Paper>
    </Stack>
  );
}
