import { Alert, Anchor, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useBoard } from '../timetable/board';

const useTexts = defineTexts({
  impossible: ['This cannot be solved as it stands', 'So ist das nicht lösbar'],
  unfinished: ['The solver did not finish', 'Die Automatik ist nicht fertig geworden'],
  unkept: ['Why not every hard rule holds', 'Warum nicht jede harte Regel gilt'],
  unplaced: ['What is in the way', 'Was im Weg steht'],
});

/** Why a result is incomplete, and what keeps each unplaced lesson out. */
export function Obstacles({ reasons, unplaced }: Pick<Dto['ReviewDto'], 'reasons' | 'unplaced'>): ReactNode {
  const t = useTexts();
  const { select } = useBoard();
  const proven = reasons.some(({ type }) => type === 'proof');
  return (
    <>
      {reasons.length > 0 && (
        <Alert
          color={proven ? 'red' : 'orange'}
          title={t(unplaced.length === 0 ? 'unkept' : proven ? 'impossible' : 'unfinished')}
          p="xs"
        >
          <Stack gap={6}>
            {reasons.map(({ message }) => (
              <Text key={message} size="sm">
                {message}
              </Text>
            ))}
          </Stack>
        </Alert>
      )}
      {unplaced.length > 0 && (
        <Stack gap={6} component="section" aria-label={t('unplaced')}>
          <Text size="sm" fw={600}>
            {t('unplaced')}
          </Text>
          {unplaced.map(({ lessonId, name, why }) => (
            <div key={lessonId}>
              <Anchor component="button" size="sm" ta="start" onClick={() => select(lessonId)}>
                {name}
              </Anchor>
              <Text size="xs" c="dimmed">
                {why}
              </Text>
            </div>
          ))}
        </Stack>
      )}
    </>
  );
}
