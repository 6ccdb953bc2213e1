import { Alert, Button, Group, List, Progress, Stack, Text } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useAction } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../school/Dialog';
import { byId } from '../school/school';
import { Failure } from '../ui/Failure';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useClosing, useNames, useWords, type Exam, type Season } from './exams';

const [QUICK, THOROUGH] = [2, 12];
const TICK_MS = 100;

const useTexts = defineTexts({
  title: ['Proposal for {{name}}', 'Vorschlag für {{name}}'],
  searching: ['Searching for times and rooms', 'Zeiten und Räume werden gesucht'],
  strain: [
    'How often a pupil has two exams on one day: {{sameDay}}. On two days running: {{nextDay}}. Pinned exams stay.',
    'So oft hat jemand zwei Prüfungen an einem Tag: {{sameDay}}. An zwei Tagen in Folge: {{nextDay}}. Fixierte bleiben.',
  ],
  troubles_one: ['{{count}} exam is left open', '{{count}} Prüfung bleibt offen'],
  troubles_other: ['{{count}} exams are left open', '{{count}} Prüfungen bleiben offen'],
  nothing: ['There is nothing to change.', 'Es gibt nichts zu ändern.'],
  was: ['Until now', 'Bisher'],
  proposed: ['Proposed', 'Vorschlag'],
  longer: ['Search for longer', 'Länger suchen'],
  accept: ['Accept the proposal', 'Vorschlag übernehmen'],
});

interface Props {
  label: string;
  season: Season;
  exams: Exam[];
}

export function Scheduler({ label, season, exams }: Props): ReactNode {
  const t = useTexts();
  const search = useAction('post', '/exams/proposal', { reloads: false });
  const run = (seconds: number): void =>
    search.mutate({ body: { seasonId: season.id, seconds, seed: (search.variables?.body.seed ?? 0) + 1 } });
  return (
    <>
      <Button size="xs" variant="default" onClick={() => run(QUICK)}>
        {label}…
      </Button>
      {!search.isIdle && (
        <Dialog title={t('title', { name: season.name })} size="56rem" onClose={search.reset}>
          <Failure error={search.error} />
          {search.isPending && <Searching seconds={search.variables.body.seconds!} />}
          {search.data && (
            <Proposal
              proposal={search.data}
              exams={exams}
              onLonger={() => run(THOROUGH)}
              onDone={search.reset}
            />
          )}
        </Dialog>
      )}
    </>
  );
}

function Searching({ seconds }: { seconds: number }): ReactNode {
  const t = useTexts();
  const [ms, setMs] = useState(0);
  useInterval(() => setMs((before) => before + TICK_MS), TICK_MS, { autoInvoke: true });
  return (
    <Stack gap="xs" py="lg">
      <Text size="sm">{t('searching')}…</Text>
      <Progress animated aria-label={t('searching')} value={Math.min(100, Math.round(ms / seconds / 10))} />
    </Stack>
  );
}

interface ProposalProps {
  proposal: Dto['ExamProposalDto'];
  exams: Exam[];
  onLonger: () => void;
  onDone: () => void;
}

function Proposal({ proposal, exams, onLonger, onDone }: ProposalProps): ReactNode {
  const [t, words, names, edit] = [useTexts(), useWords(), useNames(), useEdit()];
  const { placings, troubles, sameDay, nextDay } = proposal;
  const closing = useClosing(t('accept'), onDone);
  const known = byId(exams);
  const timeOf = (examId: string, start: Exam['start']): string =>
    start ? `${names.date(start.date)}, ${names.periods(start.period, known.get(examId)?.length)}` : '–';
  const columns: Column<Dto['ExamPlacingDto']>[] = [
    { title: words('exam'), value: ({ examId }) => known.get(examId)?.name ?? '' },
    { title: t('was'), value: ({ examId, from }) => timeOf(examId, from) },
    { title: t('proposed'), value: ({ examId, start }) => timeOf(examId, start) },
    { title: words('rooms'), value: ({ rooms }) => names.seats(rooms) },
  ];
  const rows = placings.toSorted(
    ({ start: a }, { start: b }) =>
      (a?.date ?? '').localeCompare(b?.date ?? '') || (a?.period ?? 0) - (b?.period ?? 0),
  );
  const actions = (
    <Group gap="xs">
      <Button
        size="xs"
        disabled={rows.length === 0}
        onClick={() => void edit(t('accept'), '/exams/placements', { body: { placings } }).then(closing)}
      >
        {t('accept')}
      </Button>
      <Button size="xs" variant="default" onClick={onLonger}>
        {t('longer')}
      </Button>
    </Group>
  );
  return (
    <Stack gap="sm">
      <Text size="sm">
        {rows.length === 0 && t('nothing')} {t('strain', { sameDay, nextDay })}
      </Text>
      {troubles.length > 0 && (
        <Alert color="orange" title={t('troubles', { count: troubles.length })}>
          <List size="sm">
            {troubles.map(({ examId, why }) => (
              <List.Item key={examId}>
                <b>{known.get(examId)?.name}</b>: {why}
              </List.Item>
            ))}
          </List>
        </Alert>
      )}
      {rows.length > 0 ? (
        <FigureTable title={t('proposed')} columns={columns} rows={rows} tools={actions} />
      ) : (
        actions
      )}
    </Stack>
  );
}
