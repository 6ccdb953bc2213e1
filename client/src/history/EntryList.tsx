import { Anchor, Badge, Box, Group, Text } from '@mantine/core';
import { IconArrowBackUp, IconClockRecord } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useMoment } from '../school/school';
import { IconButton } from '../ui/IconButton';
import { MOST_LINES, summaryOf, type Entry, type Filter } from './entries';
import { showMoment, usePastMoment } from './past';

const useTexts = defineTexts({
  more: ['and {{count}} more', 'und {{count}} weitere'],
  later: ['after the moment shown', 'nach dem gezeigten Stand'],
  forced: ['forced', 'erzwungen'],
  reverts: ['an undo', 'macht rückgängig'],
  reverted: ['undone', 'rückgängig gemacht'],
  revert: ['Undo this change', 'Diese Änderung rückgängig machen'],
  then: ['Show everything as it stood then', 'Alles mit diesem Stand zeigen'],
});

interface Props {
  /** What the entries were chosen by. */
  filter?: Filter;
  revertible?: boolean;
}

/** Commits in sentences: who, when and what. */
export function EntryList({ entries, ...more }: Props & { entries: Entry[] }): ReactNode {
  return (
    <Box component="ol" m={0} p={0}>
      {entries.map((entry) => (
        <EntryItem key={entry.revision} entry={entry} {...more} />
      ))}
    </Box>
  );
}

function EntryItem({ entry, filter, revertible }: Props & { entry: Entry }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const moment = useMoment();
  const past = usePastMoment();
  const [whole, setWhole] = useState(false);
  const query = { ...filter, before: entry.revision + 1, limit: 1, lines: MOST_LINES };
  const { lines, more } = useRead('/history', whole ? { query } : null).data?.entries[0] ?? entry;
  const revert = (): void =>
    void edit(`${t('revert')} (${summaryOf(entry)})`, '/history/{revision}/revert', {
      path: { revision: entry.revision },
      body: {},
    });
  return (
    <Group
      component="li"
      py={6}
      gap={2}
      wrap="nowrap"
      align="start"
      style={{ borderTop: '1px solid var(--mantine-color-gray-2)' }}
    >
      <Box flex={1}>
        <Group gap={6}>
          <Text size="sm" fw={600}>
            {entry.by}
          </Text>
          <Text component="time" dateTime={entry.at} size="xs" c="dimmed">
            {moment(entry.at)}
          </Text>
          {entry.timetable && <Badge color="gray">{entry.timetable}</Badge>}
          {past && Date.parse(entry.at) > Date.parse(past) && <Badge color="yellow">{t('later')}</Badge>}
          {entry.forced && <Badge color="orange">{t('forced')}</Badge>}
          {entry.reverts && <Badge color="gray">{t('reverts')}</Badge>}
          {entry.reverted && <Badge color="gray">{t('reverted')}</Badge>}
        </Group>
        {entry.headline && <Text size="sm">{entry.headline}</Text>}
        {lines.map((line, index) => (
          <Text key={index} size={entry.headline ? 'xs' : 'sm'} c={entry.headline ? 'dimmed' : undefined}>
            {line}
          </Text>
        ))}
        {more > 0 && (
          <Anchor component="button" size="xs" onClick={() => setWhole(true)}>
            {t('more', { count: more })}
          </Anchor>
        )}
        {entry.reason && (
          <Text size="sm" fs="italic">
            {entry.reason}
          </Text>
        )}
      </Box>
      <IconButton icon={IconClockRecord} label={t('then')} onClick={() => showMoment(entry.at)} />
      {revertible && !past && (
        <IconButton
          icon={IconArrowBackUp}
          label={t('revert')}
          bg="none"
          disabled={entry.reverted || entry.revision === 1}
          onClick={revert}
        />
      )}
    </Group>
  );
}
