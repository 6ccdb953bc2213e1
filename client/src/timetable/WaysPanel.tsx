import { Button, CloseButton, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { unique } from '../../../src/events/domain/collections';
import { slotName, type Slot } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { Loaded } from '../ui/Loaded';
import { useBoard } from './board';
import { useCostText } from './cost';
import type { Lesson } from './lessons';
import { hintAt, useMoves, verdictOf } from './moves';

const useTexts = defineTexts({
  region: ['Ways to move it', 'Wege zum Verschieben'],
  to: ['{{name}} to {{slot}}', '{{name}} nach {{slot}}'],
  anywhere: ['{{name}} to another slot', '{{name}} an eine andere Stelle'],
  tooLong: ['It does not fit into the day there.', 'Dort passt die Stunde nicht in den Tag.'],
  swap: ['Swap with {{name}}', 'Mit {{name}} tauschen'],
  pickUp: ['Drop, and pick up {{name}}', 'Ablegen und {{name}} aufnehmen'],
  force: ['Do it anyway', 'Trotzdem ausführen'],
  chains: ['Chains that break no hard rule', 'Tauschketten ohne harten Fehler'],
  none: [
    'None was found. Pinned lessons are never moved.',
    'Keine gefunden. Fixierte Stunden werden nie bewegt.',
  ],
  steps_one: ['{{count}} move', '{{count}} Zug'],
  steps_other: ['{{count}} moves', '{{count}} Züge'],
  mends_one: ['mends {{count}} hard fault', 'behebt {{count}} harten Fehler'],
  mends_other: ['mends {{count}} hard faults', 'behebt {{count}} harte Fehler'],
  apply: ['Apply', 'Ausführen'],
  close: ['Close', 'Schließen'],
});

/** What can be done about a slot that is taken, or a lesson that is at fault. */
export function WaysPanel({ lesson, to }: { lesson: Lesson; to: Slot | null }): ReactNode {
  const t = useTexts();
  const send = useMoves();
  const { grid } = useSchool();
  const { timetableId, lessons, placements, hints, strict, select, setPreview } = useBoard();
  const chains = useRead('/timetables/{timetableId}/chains/{lessonId}', {
    path: { timetableId, lessonId: lesson.id },
    query: to ?? {},
  });
  const first = chains.data?.[0]?.moves;
  useEffect(() => {
    setPreview(first ?? []);
    return () => setPreview([]);
  }, [first, setPreview]);

  const title = to
    ? t('to', { name: lesson.name, slot: slotName(grid, to) })
    : t('anywhere', { name: lesson.name });
  const hint = hintAt(hints, to);
  const slotOf = (id: string): Slot | null => placements.get(id)?.slot ?? null;
  const own = { lessonId: lesson.id, from: slotOf(lesson.id), to };
  const obstacles = hint?.obstacleIds.flatMap((id) => lessons.get(id) ?? []) ?? [];
  const name = unique(obstacles.map((each) => each.name)).join(', ');
  const swapped = (from: Slot | null): Slot | null =>
    from &&
    to &&
    own.from && { day: own.from.day, period: Math.max(0, own.from.period + from.period - to.period) };
  const run = async (
    moves: Dto['MoveDto'][],
    { force, then = lesson.id }: { force?: true; then?: string } = {},
  ): Promise<void> => {
    if (await send(title, moves, force)) select(then);
  };
  const displacing = (target: (from: Slot | null) => Slot | null): Dto['MoveDto'][] => [
    own,
    ...obstacles.map(({ id }) => ({ lessonId: id, from: slotOf(id), to: target(slotOf(id)) })),
  ];
  const way = (label: string, onClick: () => Promise<void>): ReactNode => (
    <Button
      size="compact-sm"
      variant="default"
      maw="100%"
      h="auto"
      py={4}
      styles={{ label: { whiteSpace: 'normal' } }}
      onClick={() => void onClick()}
    >
      {label}
    </Button>
  );

  return (
    <Stack component="section" aria-label={t('region')} gap="xs">
      <Group justify="space-between" wrap="nowrap">
        <Title order={2} size="h5">
          {title}
        </Title>
        <CloseButton aria-label={t('close')} onClick={() => select(lesson.id)} />
      </Group>
      {to && hints && (
        <Text size="sm" c="red.9" role="status">
          {hint
            ? unique(hint.faults.filter(({ hard }) => hard).map(({ message }) => message)).join(' ')
            : t('tooLong')}
        </Text>
      )}
      {hint && verdictOf(hint) === 'blocked' && (
        <Group gap={6}>
          {obstacles.length > 0 && own.from && way(t('swap', { name }), () => run(displacing(swapped)))}
          {obstacles.length > 0 &&
            way(t('pickUp', { name }), () =>
              run(
                displacing(() => null),
                { then: obstacles[0]!.id },
              ),
            )}
          {!strict && way(t('force'), () => run([own], { force: true }))}
        </Group>
      )}
      <Title order={3} size="h6">
        {t('chains')}
      </Title>
      <Loaded query={chains}>
        {(all) =>
          all.length === 0 ? (
            <Text size="sm">{t('none')}</Text>
          ) : (
            all.map((chain, index) => (
              <Chain key={index} chain={chain} onApply={() => void run(chain.moves)} />
            ))
          )
        }
      </Loaded>
    </Stack>
  );
}

function Chain({
  chain: { moves, steps, cost, mends },
  onApply,
}: {
  chain: Dto['ChainDto'];
  onApply: () => void;
}): ReactNode {
  const t = useTexts();
  const costText = useCostText();
  const { grid } = useSchool();
  const { lessons, preview, setPreview } = useBoard();
  const show = (): void => setPreview(moves);
  return (
    <Paper
      withBorder
      p={6}
      bg={preview === moves ? 'indigo.0' : undefined}
      onMouseEnter={show}
      onFocus={show}
    >
      <Group justify="space-between" wrap="nowrap" gap="xs">
        <Text size="xs" fw={600}>
          {[t('steps', { count: steps }), costText(cost), mends > 0 && t('mends', { count: mends })]
            .filter(Boolean)
            .join(' · ')}
        </Text>
        <Button size="compact-xs" flex="none" onClick={onApply}>
          {t('apply')}
        </Button>
      </Group>
      {moves.map(({ lessonId, from, to }) => (
        <Text key={lessonId} size="xs">
          {lessons.get(lessonId)?.name}: {from && slotName(grid, from)} → {to && slotName(grid, to)}
        </Text>
      ))}
    </Paper>
  );
}
