import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { oneRoomFor } from '../../../src/timetable/domain/shared-room';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useBoard } from './board';
import { useMoves } from './moves';

const useTexts = defineTexts({
  title: ['{{count}} lessons selected', '{{count}} Stunden ausgewählt'],
  about: [
    'Drag one of them to move all by as much.',
    'Eine davon ziehen, um alle gleich weit zu verschieben.',
  ],
  pin: ['Pin', 'Fixieren'],
  unpin: ['Unpin', 'Fixierung lösen'],
  unplace: ['Take off the grid', 'Zurückstellen'],
  oneRoom: ['Keep in one room', 'In einem Raum halten'],
  clear: ['Select none', 'Auswahl aufheben'],
});

export function SelectionPanel(): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const send = useMoves();
  const { timetableId, marked, placements, select } = useBoard();
  const placed = [...marked].flatMap((lessonId) => {
    const at = placements.get(lessonId)?.slot;
    return at ? [{ lessonId, at }] : [];
  });
  const pin = (pinned: boolean): unknown =>
    edit(t(pinned ? 'pin' : 'unpin'), '/timetables/{timetableId}/pin-sets', {
      path: { timetableId },
      body: {
        pins: placed.map((each) => ({ ...each, timePinned: pinned, ...(!pinned && { roomsPinned: false }) })),
      },
    });
  const actions = {
    pin: () => pin(true),
    unpin: () => pin(false),
    unplace: () =>
      send(
        t('unplace'),
        placed.map(({ lessonId, at }) => ({ lessonId, from: at, to: null })),
      ),
    oneRoom: () => edit(t('oneRoom'), '/rules/edits', { body: { add: [oneRoomFor([...marked])] } }),
    clear: () => select(null),
  };
  return (
    <Stack gap="xs">
      <Title order={2} size="h5">
        {t('title', { count: marked.size })}
      </Title>
      <Text size="sm" c="dimmed">
        {t('about')}
      </Text>
      <Group gap={6}>
        {(Object.keys(actions) as (keyof typeof actions)[]).map((name) => (
          <Button key={name} size="xs" variant="default" onClick={() => void actions[name]()}>
            {t(name)}
          </Button>
        ))}
      </Group>
    </Stack>
  );
}
