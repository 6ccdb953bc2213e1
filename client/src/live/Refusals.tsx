import { Button, Group, Kbd, Stack, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import { useEffect, useRef, type ReactNode } from 'react';
import { newCommandId } from '../api/http';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useMoment } from '../school/school';
import { alternatives, type Alternative } from './edits';
import { useLink } from './school-link';

const SHOWN_MS = 15_000;

const useTexts = defineTexts({
  refused: ['Not saved: {{label}}', 'Nicht gespeichert: {{label}}'],
  unsure: ['May not have been saved: {{label}}', 'Vielleicht nicht gespeichert: {{label}}'],
  force: ['Do it anyway', 'Trotzdem ausführen'],
});

/** Tells the user of each edit that the server refuses, and who was there first. */
export function Refusals(): null {
  const { outbox } = useLink();
  const t = useTexts();
  const moment = useMoment();
  useEffect(
    () =>
      outbox.onOutcome((edit, { problem }) => {
        const id = edit.body.commandId;
        const alternative = alternatives.get(id);
        alternatives.delete(id);
        if (!problem) return;
        const forced = { ...edit, body: { ...edit.body, commandId: newCommandId(), force: true } };
        const force = { label: t('force'), run: () => void outbox.add(forced) };
        // An edit that says `force: false` outright is never to be forced.
        const mayForce = problem.forceable && (edit.body as { force?: boolean }).force !== false;
        const ways = mayForce ? [...(alternative ? [alternative] : []), force] : [];
        notifications.show({
          id,
          color: 'red',
          title: t(problem.status === 500 ? 'unsure' : 'refused', { label: edit.label }),
          // One that was made a while ago stays until it has been seen.
          autoClose: edit.waiting ? false : SHOWN_MS,
          message: (
            <Refusal
              id={id}
              problem={problem}
              ways={ways}
              when={problem.conflict && moment(problem.conflict.at)}
            />
          ),
        });
      }),
    [outbox, t, moment],
  );
  return null;
}

function Refusal({
  id,
  problem,
  ways,
  when,
}: {
  id: string;
  problem: Dto['ProblemDto'];
  ways: Alternative[];
  when?: string;
}): ReactNode {
  // Tab cannot leave an open dialog, and from the page it is a long way here.
  const offers = useRef<HTMLDivElement>(null);
  useHotkeys([['F8', () => offers.current?.querySelector('button')?.focus()]], []);
  const take = (way: Alternative): void => {
    notifications.hide(id);
    way.run();
  };
  return (
    <Stack gap={6}>
      <Text size="sm" c="dark">
        {problem.message}
      </Text>
      {problem.conflict && (
        <Text size="sm" c="dark">
          <b>{problem.conflict.by}</b>, {when}: {problem.conflict.summary}
        </Text>
      )}
      <Group ref={offers} gap="xs">
        {ways.map((way) => (
          <Button
            key={way.label}
            size="compact-sm"
            variant="default"
            aria-keyshortcuts="F8"
            onClick={() => take(way)}
          >
            {way.label}
          </Button>
        ))}
        {ways.length > 0 && (
          <Kbd size="xs" visibleFrom="sm">
            F8
          </Kbd>
        )}
      </Group>
    </Stack>
  );
}
