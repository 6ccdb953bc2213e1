import { Group, Paper, Select, Stack, Table, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { SECTIONS } from '../../../src/history/domain/sections';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { ExportButton } from '../formats/ExportButton';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { MomentField } from './MomentField';

const DAY_MS = 86_400_000;
const MOST_SHOWN = 500;

const useTexts = defineTexts({
  title: ['Comparison', 'Vergleich'],
  before: ['Before', 'Vorher'],
  after: ['After', 'Nachher'],
  now: ['Empty is now', 'Leer heißt jetzt'],
  beforeTimetableId: ['Timetable before', 'Stundenplan vorher'],
  afterTimetableId: ['Timetable after', 'Stundenplan nachher'],
  everything: ['The whole school', 'Die ganze Schule'],
  section: ['Part', 'Bereich'],
  what: ['What', 'Was'],
  none: ['There is no difference.', 'Es gibt keinen Unterschied.'],
  count: ['{{shown}} of {{total}} differences', '{{shown}} von {{total}} Unterschieden'],
});

/** Two moments, or two timetables, side by side. */
export function Comparison(): ReactNode {
  const t = useTexts();
  const [address, go] = useAddress();
  const [yesterday] = useState(() => new Date(Date.now() - DAY_MS).toISOString());
  const timetables = useRead('/timetables', {}, { watch: ['timetable', 'publication'] }).data ?? [];
  const valid = (moment: string | null): string | undefined =>
    moment && !Number.isNaN(Date.parse(moment)) ? moment : undefined;
  const [beforeTimetableId, afterTimetableId] = ['beforeTimetableId', 'afterTimetableId'].map(
    (name) => address(name) ?? undefined,
  );
  const twoVersions = beforeTimetableId && afterTimetableId && beforeTimetableId !== afterTimetableId;
  const query = {
    before: valid(address('before') ?? (twoVersions ? null : yesterday)),
    after: valid(address('after')),
    beforeTimetableId,
    afterTimetableId,
  };
  const comparison = useRead('/history/compare', { query }, { keep: true });
  return (
    <Stack gap="sm">
      <Group align="end" gap="xs">
        {(['before', 'after'] as const).map((side) => (
          <Group key={side} align="end" gap="xs" mr="md">
            <MomentField
              label={t(side)}
              description={t('now')}
              moment={query[side] ?? null}
              onMoment={(moment) => go({ [side]: moment ?? '' })}
            />
            <Select
              label={t(`${side}TimetableId`)}
              placeholder={t('everything')}
              clearable
              data={timetables.map(({ id, name }) => ({ value: id, label: name }))}
              value={address(`${side}TimetableId`)}
              onChange={(id) => go({ [`${side}TimetableId`]: id })}
            />
          </Group>
        ))}
      </Group>
      <Loaded query={comparison}>
        {(data) => (data.total > 0 ? <Differences {...data} /> : <Empty>{t('none')}</Empty>)}
      </Loaded>
    </Stack>
  );
}

function Differences({ differences, total }: Dto['ComparisonDto']): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const header = [t('section'), t('what'), t('before'), t('after')];
  const rows = differences.map(({ section, what, before, after }) => [
    SECTIONS[section].title[language],
    what,
    before ?? '–',
    after ?? '–',
  ]);
  return (
    <>
      <Group justify="space-between">
        <Text size="sm">{t('count', { shown: Math.min(total, MOST_SHOWN), total })}</Text>
        <ExportButton table={() => ({ title: t('title'), header, rows })} />
      </Group>
      <Paper withBorder tabIndex={0} style={{ overflowX: 'auto' }}>
        <Table data={{ head: header, body: rows.slice(0, MOST_SHOWN) }} />
      </Paper>
    </>
  );
}
