import { Button, Group, Paper, Portal, Slider, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useRead } from '../api/hooks';
import { request, schoolUrl } from '../api/http';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useMoment } from '../school/school';
import { useMembership } from '../shell/membership';
import { Pager } from '../ui/Pager';
import { summaryOf } from './entries';
import { MomentField } from './MomentField';
import { showMoment } from './past';

const useTexts = defineTexts({
  title: ['As it stood on', 'Stand vom'],
  slider: ['Change', 'Änderung'],
  frozen: ['Nothing can be changed here.', 'Hier lässt sich nichts ändern.'],
  now: ['Back to now', 'Zur Gegenwart'],
  last: ['Last change before then', 'Letzte Änderung davor'],
  early: ['The school did not exist yet.', 'Die Schule gab es noch nicht.'],
});

/** Sets the moment that every page shows. The slider steps from change to change. */
export default function TimeSlider({ moment }: { moment: string }): ReactNode {
  const t = useTexts();
  const when = useMoment();
  const { id } = useMembership();
  const [dragged, setDragged] = useState<number | null>(null);
  const newest = useRead('/history', { query: { limit: 1, lines: 1 } }).data?.entries[0]?.revision ?? 1;
  const shown = useRead('/history', { query: { until: moment, limit: 1, lines: 1 } }).data?.entries;
  const pointed = useRead(
    '/history',
    dragged === null ? null : { query: { before: dragged + 1, limit: 1, lines: 1 } },
    { keep: true },
  );
  const entry = (dragged !== null && pointed.data?.entries[0]) || shown?.[0];
  const revision = shown?.[0]?.revision ?? 0;

  async function goTo(wanted: number): Promise<void> {
    const query = { before: Math.max(1, wanted) + 1, limit: 1, lines: 1 };
    const { entries } = await request<Dto['HistoryPageDto']>('get', schoolUrl(id, '/history', { query }));
    showMoment(entries[0]!.at);
  }
  const go = (wanted: number): void =>
    void goTo(wanted)
      .catch(() => undefined)
      .finally(() => setDragged(null));

  return (
    <Portal>
      <div style={{ height: 104 }} />
      <Paper
        component="section"
        aria-label={t('title')}
        pos="fixed"
        bottom={0}
        left="var(--app-shell-navbar-offset, 0)"
        right={0}
        p="sm"
        radius={0}
        bg="yellow.1"
        withBorder
        // Beside the menu, and on a phone below it, so that every page can be reached.
        style={{ zIndex: 100 }}
      >
        <Stack gap={6}>
          <Group gap="sm">
            <Text fw={600}>{t('title')}</Text>
            <Pager onStep={(step) => go(revision + step)}>
              <MomentField
                aria-label={t('title')}
                moment={moment}
                onMoment={(typed) => typed && showMoment(typed)}
              />
            </Pager>
            <Slider
              flex={1}
              miw={160}
              min={1}
              max={Math.max(2, newest)}
              value={dragged ?? revision}
              onChange={setDragged}
              onChangeEnd={go}
              label={null}
              thumbLabel={t('slider')}
            />
            <Text size="sm">{t('frozen')}</Text>
            <Button onClick={() => showMoment(null)}>{t('now')}</Button>
          </Group>
          <Text size="sm" truncate>
            {entry
              ? `${t('last')}: ${when(entry.at)}, ${entry.by}: ${summaryOf(entry)}`
              : shown && t('early')}
          </Text>
        </Stack>
      </Paper>
    </Portal>
  );
}
