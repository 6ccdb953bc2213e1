import { Button, Checkbox, Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { weekLetter } from '../../../src/school/domain/calendar';
import { slotName } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { useSchool } from '../school/school';
import { Reasons, TeacherPicker } from '../ui/TeacherPicker';
import { ROSTER_KINDS, type Post } from './duties';

const useTexts = defineTexts({
  needs: [
    '{{minutes}} minutes. Teachers needed: {{needed}}.',
    '{{minutes}} Minuten. Benötigte Lehrkräfte: {{needed}}.',
  ],
  pin: ['Pin {{who}}', '{{who}} fixieren'],
  remove: ['Remove {{who}}', '{{who}} entfernen'],
  every: ['Every week', 'Jede Woche'],
  week: ['Week {{letter}}', 'Woche {{letter}}'],
  weeks: ['Weeks', 'Wochen'],
  load: ['{{minutes}} of {{target}} min', '{{minutes}} von {{target}} Min.'],
});

interface Props {
  rosterId: string;
  post: Post;
  onClose: () => void;
}

/** Who has a post, and who could have it. */
export function PostDialog({ rosterId, post, onClose }: Props): ReactNode {
  const t = useTexts();
  const { grid } = useSchool();
  const [edit, patch] = [useEdit(), useEdit('patch')];
  return (
    <Dialog title={`${post.place}, ${slotName(grid, post)}`} size="60rem" onClose={onClose}>
      <Stack gap="sm">
        <Text size="sm">{t('needs', { needed: post.needed, minutes: post.minutes })}</Text>
        {post.duties.map(({ id, label: who, pinned, reasons }) => (
          <Group key={id} gap="xs" wrap="nowrap">
            <Text fw={600} size="sm">
              {who}
            </Text>
            <Reasons reasons={reasons} />
            <Checkbox
              ml="auto"
              size="xs"
              flex="none"
              label={t('pin', { who })}
              checked={pinned}
              onChange={() =>
                void patch(t('pin', { who }), '/rosters/{rosterId}/duties/{dutyId}', {
                  path: { rosterId, dutyId: id },
                  body: { pinned: !pinned },
                })
              }
            />
            <Editing>
              <Button
                size="compact-xs"
                variant="default"
                flex="none"
                onClick={() =>
                  void edit(t('remove', { who }), '/rosters/{rosterId}/duties', {
                    path: { rosterId },
                    body: { remove: [id] },
                  })
                }
              >
                {t('remove', { who })}
              </Button>
            </Editing>
          </Group>
        ))}
        <Candidates rosterId={rosterId} post={post} onClose={onClose} />
      </Stack>
    </Dialog>
  );
}

function Candidates({ rosterId, post, onClose }: Props): ReactNode {
  const t = useTexts();
  const { length } = useSchool().rotation;
  const [turn, setTurn] = useState('');
  const { placeId, day, period } = post;
  const week = turn === '' ? undefined : Number(turn);
  const edit = useClosingEdit(() => post.open <= 1 && week === undefined && onClose());
  // On a post that one teacher fills, another takes their place.
  const replaced =
    post.open === 0 && post.duties.length === 1 && week === undefined ? post.duties[0] : undefined;
  const query = useRead(
    '/rosters/{rosterId}/candidates',
    { path: { rosterId }, query: { placeId, day, period, week } },
    { watch: ROSTER_KINDS },
  );

  function assign(teacherId: string, label: string): void {
    const weeks = week === undefined ? undefined : { kind: 'rotation' as const, length, weeks: [week] };
    const body = { add: [{ placeId, day, period, teacherId, weeks }], remove: replaced && [replaced.id] };
    void edit(label, '/rosters/{rosterId}/duties', { path: { rosterId }, body });
  }

  const turns = range(length).map((each) => ({
    value: `${each}`,
    label: t('week', { letter: weekLetter(each) }),
  }));
  return (
    <TeacherPicker
      query={query}
      candidateOf={({ load: { teacherId, minutes, target }, reasons }) => ({
        teacherId,
        load: t('load', { minutes: Math.round(minutes), target: Math.round(target) }),
        reasons: reasons.filter(({ code }) => code !== 'not-needed'),
      })}
      replaces={replaced !== undefined}
      onPick={assign}
      tools={
        length > 1 && (
          <SegmentedControl
            size="xs"
            aria-label={t('weeks')}
            data={[{ value: '', label: t('every') }, ...turns]}
            value={turn}
            onChange={setTurn}
          />
        )
      }
    />
  );
}
