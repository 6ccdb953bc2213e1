import { Box, Button, Checkbox, Grid, Group, Paper, Tabs, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconArrowsShuffle, IconWand } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import type { Colleague } from '../live/presence';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Absences } from './Absences';
import { isOpen, rowId, rowKey, type Measure, type Whereabouts } from './cover';
import { DecisionForm } from './DecisionForm';
import { DecisionTree } from './DecisionTree';
import { Options } from './Options';
import { Proposal } from './Proposal';
import { Rearrangement } from './Rearrangement';
import { Release } from './Release';
import { Vacancies } from './Vacancies';

const useTexts = defineTexts({
  plan: ['Cover plan', 'Vertretungsplan'],
  decisions: ['Decisions ({{count}})', 'Entscheidungen ({{count}})'],
  progress: ['{{count}} still open', '{{count}} noch offen'],
  done: ['Nothing is open.', 'Nichts ist offen.'],
  onlyOpen: ['Only open ones', 'Nur offene'],
  propose: ['Plan the day', 'Tag planen'],
  rearrange: ['Rearrange the week', 'Woche umstellen'],
  change: ['New change…', 'Neue Änderung…'],
  noSchool: ['There is no school on this day.', 'An diesem Tag ist kein Unterricht.'],
  noTimetable: [
    'No timetable is published for this day, and nothing is booked.',
    'Für diesen Tag ist kein Stundenplan veröffentlicht und nichts gebucht.',
  ],
  timetable: ['Go to the timetable', 'Zum Stundenplan'],
  quiet: [
    'No lesson needs cover. Enter who is absent above.',
    'Keine Stunde ist zu vertreten. Oben lassen sich Abwesende eintragen.',
  ],
});

interface Props {
  plan: Dto['DayPlanDto'];
  /** The key of the vacancy that the planner is on. */
  chosen: string | null;
  onChoose: (key: string | null) => void;
  colleagues: Colleague<Whereabouts>[];
}

export function Day({ plan, chosen, onChoose, colleagues }: Props): ReactNode {
  const t = useTexts();
  const { date, rows, decisions, schoolDay, holiday, planned } = plan;
  const [address, go] = useAddress();
  const dialog = address('dialog');
  const close = (): void => go({ dialog: null });
  const [started, start] = useState<{ start: Measure; about: string } | null>(null);
  const [onlyOpen, setOnlyOpen] = useState(false);
  const open = rows.filter(isOpen);
  // Once a vacancy is settled, the first that no colleague is on is ready.
  const vacancy =
    open.find((row) => rowKey(row) === chosen) ??
    open.find((row) => !colleagues.some(({ state }) => state.row === rowKey(row))) ??
    open[0];
  const key = vacancy ? rowKey(vacancy) : null;
  useEffect(() => onChoose(key), [key, onChoose]);
  const step = (direction: number): void => {
    const next = vacancy && open[open.indexOf(vacancy) + direction];
    if (!next) return;
    onChoose(rowKey(next));
    document.getElementById(rowId(next))?.scrollIntoView({ block: 'nearest' });
  };
  const busy = dialog !== null || started !== null;
  useHotkeys(
    busy
      ? []
      : [
          ['j', () => step(1)],
          ['k', () => step(-1)],
        ],
  );

  if (rows.length === 0 && (!schoolDay || !planned)) {
    return (
      <>
        <Absences {...plan} />
        {schoolDay ? (
          <Empty next={{ page: 'timetable', label: t('timetable') }}>{t('noTimetable')}</Empty>
        ) : (
          <Empty>{holiday ?? t('noSchool')}</Empty>
        )}
      </>
    );
  }
  return (
    <>
      <Absences {...plan} />
      <Group gap="xs">
        <Editing>
          <Release date={date} release={plan.release} news={rows.filter(({ isNew }) => isNew).length} />
          <Button ml="auto" size="xs" variant="default" onClick={() => go({ dialog: 'change' })}>
            {t('change')}
          </Button>
          <Button
            size="xs"
            variant="default"
            leftSection={<IconArrowsShuffle size={14} />}
            onClick={() => go({ dialog: 'week' })}
          >
            {t('rearrange')}
          </Button>
          <Button
            size="xs"
            leftSection={<IconWand size={14} />}
            disabled={open.length === 0}
            onClick={() => go({ dialog: 'plan' })}
          >
            {t('propose')}
          </Button>
        </Editing>
      </Group>
      <Grid>
        <Grid.Col span={{ base: 12, md: vacancy ? 7 : 12 }}>
          <Paper component="section" aria-label={t('plan')} withBorder p="md" pt="xs">
            <Tabs defaultValue="plan" keepMounted={false}>
              <Group gap="xs" mb="xs">
                <Tabs.List>
                  <Tabs.Tab value="plan">{t('plan')}</Tabs.Tab>
                  <Tabs.Tab value="decisions">{t('decisions', { count: decisions.length })}</Tabs.Tab>
                </Tabs.List>
                <Text size="sm" fw={600} c={open.length > 0 ? 'red.8' : 'teal.9'} ml="auto" role="status">
                  {open.length > 0 ? t('progress', { count: open.length }) : t('done')}
                </Text>
                {open.length > 0 && open.length < rows.length && (
                  <Checkbox
                    size="xs"
                    label={t('onlyOpen')}
                    checked={onlyOpen}
                    onChange={({ target }) => setOnlyOpen(target.checked)}
                  />
                )}
              </Group>
              <Tabs.Panel value="plan">
                {rows.length === 0 ? (
                  <Text c="dimmed" ta="center" p="lg">
                    {t('quiet')}
                  </Text>
                ) : (
                  <Vacancies
                    date={date}
                    rows={rows}
                    onlyOpen={onlyOpen && open.length > 0}
                    current={vacancy}
                    colleagues={colleagues}
                    onChoose={(row) => onChoose(rowKey(row))}
                  />
                )}
              </Tabs.Panel>
              <Tabs.Panel value="decisions">
                <DecisionTree date={date} decisions={decisions} />
              </Tabs.Panel>
            </Tabs>
          </Paper>
        </Grid.Col>
        {vacancy && (
          <Grid.Col span={{ base: 12, md: 5 }}>
            <Box pos="sticky" top={64}>
              <Editing>
                <Options key={key} vacancy={vacancy} onOther={start} />
              </Editing>
            </Box>
          </Grid.Col>
        )}
      </Grid>
      {dialog === 'plan' && <Proposal date={date} rows={rows} onClose={close} />}
      {dialog === 'week' && <Rearrangement date={date} onClose={close} />}
      {dialog === 'change' && <DecisionForm start={{ kind: 'room', date, period: 0 }} onClose={close} />}
      {started && <DecisionForm {...started} onClose={() => start(null)} />}
    </>
  );
}
