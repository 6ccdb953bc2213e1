import { Alert, Anchor, Divider, Progress, Stack, Text } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { useAction, useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { usePushed } from '../live/school-link';
import { SCHOOL_KINDS } from '../school/school';
import { COURSE_KINDS } from '../timetable/lessons';
import { useAddress } from '../ui/address';
import { BusyButton } from '../ui/BusyButton';
import { Failure } from '../ui/Failure';
import { Curve } from './Curve';
import { LiveCosts } from './LiveCosts';
import { Review } from './Review';
import { StartForm } from './StartForm';

const useTexts = defineTexts({
  stop: ['Stop and keep the best', 'Anhalten, Bestes behalten'],
  startedBy: ['Started by {{name}}', 'Gestartet von {{name}}'],
  placed: ['{{placed}} of {{lessons}} lessons placed', '{{placed}} von {{lessons}} Stunden verplant'],
  improving: ['Improving; soft cost {{cost}}', 'Wird verbessert; weiche Kosten {{cost}}'],
  elsewhere: ['This run is for another version. Show it', 'Dieser Lauf gilt einer anderen Version. Anzeigen'],
  accepted: ['The result was accepted.', 'Das Ergebnis wurde übernommen.'],
  interrupted: [
    'The server stopped during the last run.',
    'Der Server wurde während des letzten Laufs beendet.',
  ],
  failed: [
    "The last run failed. The server's log has the cause.",
    'Der letzte Lauf schlug fehl. Die Ursache steht im Protokoll des Servers.',
  ],
});

/** Each review checks the whole timetable twice, so a colleague's cover decision must not ask for another. */
const GROUNDS = [
  ...SCHOOL_KINDS,
  ...COURSE_KINDS,
  'placement',
  'timetable',
  'publication',
  'rule',
  'tolerance',
];

export function SolverPanel({ timetableId }: { timetableId: string }): ReactNode {
  const t = useTexts();
  const [, go] = useAddress();
  const { data, error, refetch } = useRead('/solver', {}, { watch: GROUNDS });
  const pushed = usePushed('solver');
  useEffect(() => void refetch(), [refetch, pushed?.id, pushed?.status]);
  const run = pushed ?? data?.run;
  const elsewhere = run && run.timetableId !== timetableId;
  const review = run?.status === 'finished' && data?.run?.id === run.id && data.review;

  return (
    <Stack gap="sm">
      <Failure error={error} />
      {elsewhere && (review || run.status === 'running') && (
        <Anchor component="button" size="sm" ta="start" onClick={() => go({ version: run.timetableId })}>
          {t('elsewhere')}
        </Anchor>
      )}
      {review && !elsewhere && (
        <>
          <Curve points={run.curve} />
          <Review runId={run.id} {...review} />
          <Divider />
        </>
      )}
      {run && !elsewhere && run.status !== 'running' && run.status !== 'finished' && (
        <Alert color={run.status === 'accepted' ? 'teal' : 'orange'} py="xs">
          {t(run.status)}
        </Alert>
      )}
      {run?.status === 'running' ? <Running {...run} /> : <StartForm timetableId={timetableId} />}
    </Stack>
  );
}

function Running({
  startedBy,
  curve,
  progress: { placed, lessons, cost, costs = [] },
}: Dto['RunDto']): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const stop = useAction('post', '/solver/stop');
  const label = t('placed', { placed, lessons });
  return (
    <>
      <Text size="sm" fw={600}>
        {label}
      </Text>
      <Progress value={(100 * placed) / (lessons || 1)} animated aria-label={label} />
      {cost !== null && <Text size="sm">{t('improving', { cost: numberText(cost, language) })}</Text>}
      <Curve points={curve} />
      <LiveCosts costs={costs} />
      <Text size="xs" c="dimmed">
        {t('startedBy', { name: startedBy })}
      </Text>
      <Failure error={stop.error} />
      <Editing>
        <BusyButton variant="default" loading={stop.isPending} onClick={() => stop.mutate({})}>
          {t('stop')}
        </BusyButton>
      </Editing>
    </>
  );
}
