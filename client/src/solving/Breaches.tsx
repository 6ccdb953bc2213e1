import { Alert, Anchor, List } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useBoard } from '../timetable/board';

const useTexts = defineTexts({
  title_one: ['The result has {{count}} hard fault', 'Das Ergebnis hat {{count}} harten Fehler'],
  title_other: ['The result has {{count}} hard faults', 'Das Ergebnis hat {{count}} harte Fehler'],
});

/** Each hard rule that a result breaks, by relaxing or because of pins. */
export function Breaches({ hard, faults }: Dto['VerdictDto']): ReactNode {
  const t = useTexts();
  const { select } = useBoard();
  if (hard === 0) return null;
  return (
    <Alert color="red" title={t('title', { count: hard })} p="xs">
      <List size="sm" spacing={2}>
        {faults
          .filter((fault) => fault.hard)
          .map(({ key, message, lessonIds: [lessonId] }) => (
            <List.Item key={key}>
              <Anchor
                component="button"
                size="sm"
                ta="start"
                c="inherit"
                onClick={() => lessonId && select(lessonId)}
              >
                {message}
              </Anchor>
            </List.Item>
          ))}
      </List>
    </Alert>
  );
}
