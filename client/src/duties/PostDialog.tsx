import {
  Badge,
  Button,
  Checkbox,
  Group,
  ScrollArea,
  SegmentedControl,
  Stack,
  Table,
  Text,
  TextInput,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { weekLetter } from '../../../src/school/domain/calendar';
import { slotName } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../school/Dialog';
import { byId, fullName, useSchool } from '../school/school';
import { Loaded } from '../ui/Loaded';
import { ROSTER_KINDS, type Post } from './duties';

type Reason = Dto['DutyReasonDto'];

const useTexts = defineTexts({
  needs: [
    '{{minutes}} minutes. Teachers needed: {{needed}}.',
    '{{minutes}} Minuten. Benötigte Lehrkräfte: {{needed}}.',
  ],
  pin: ['Pin {{who}}', '{{who}} fixieren'],
  remove: ['Remove {{who}}', '{{who}} entfernen'],
  assign: ['Assign {{who}}', '{{who}} einteilen'],
  replace: ['{{who}} instead', 'Stattdessen {{who}}'],
  every: ['Every week', 'Jede Woche'],
  week: ['Week {{letter}}', 'Woche {{letter}}'],
  weeks: ['Weeks', 'Wochen'],
  search: ['Find a teacher', 'Lehrkraft suchen'],
  all: ['Also those who are ruled out', 'Auch Ausgeschlossene'],
  candidates: ['Candidates', 'Vorschläge'],
  load: ['{{minutes}} of {{target}} min', '{{minutes}} von {{target}} Min.'],
  nobody: [
    'Nobody fits. Show those who are ruled out to see why.',
    'Niemand passt. Die Ausgeschlossenen zeigen, woran es liegt.',
  ],
});

const colourOf = ({ bars, points }: Reason): string =>
  bars ? 'red' : points < 0 ? 'yellow' : points > 0 ? 'teal' : 'gray';

function Reasons({ reasons }: { reasons: Reason[] }): ReactNode {
  return (
    <Group gap={4}>
      {reasons.map((reason) => (
        <Badge key={reason.code} color={colourOf(reason)} c="dark" fw={500}>
          {reason.bars ? '✕ ' : reason.points > 0 ? '+ ' : reason.points < 0 && '− '}
          {reason.text}
        </Badge>
      ))}
    </Group>
  );
}

interface Props {
  rosterId: string;
  post: Post;
}

/** Who has a post, and who could have it. */
export function PostDialog({ rosterId, post, onClose }: Props & { onClose: () => void }): ReactNode {
  const t = useTexts();
  const { grid } = useSchool();
  const [edit, patch] = [useEdit(), useEdit('patch')];
  return (
    <Dialog title={`${post.place}, ${slotName(grid, post)}`} size="xl" onClose={onClose}>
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
          </Group>
        ))}
        <Candidates rosterId={rosterId} post={post} onAssigned={post.open > 1 ? undefined : onClose} />
      </Stack>
    </Dialog>
  );
}

function Candidates({ rosterId, post, onAssigned }: Props & { onAssigned?: () => void }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const school = useSchool();
  const [teachers, { length }] = [byId(school.teachers), school.rotation];
  const [turn, setTurn] = useState('');
  const [search, setSearch] = useState('');
  const [all, setAll] = useState(false);
  const { placeId, day, period } = post;
  const week = turn === '' ? undefined : Number(turn);
  // On a post that one teacher fills, another takes their place.
  const replaced =
    post.open === 0 && post.duties.length === 1 && week === undefined ? post.duties[0] : undefined;
  const query = useRead(
    '/rosters/{rosterId}/candidates',
    { path: { rosterId }, query: { placeId, day, period, week } },
    { watch: ROSTER_KINDS },
  );

  async function assign(teacherId: string, label: string): Promise<void> {
    const weeks = week === undefined ? undefined : { kind: 'rotation' as const, length, weeks: [week] };
    const body = { add: [{ placeId, day, period, teacherId, weeks }], remove: replaced && [replaced.id] };
    const outcome = await edit(label, '/rosters/{rosterId}/duties', { path: { rosterId }, body });
    if (!outcome?.problem && week === undefined) onAssigned?.();
  }

  function rows(candidates: Dto['DutyCandidateDto'][]): ReactNode {
    const shown = candidates
      .flatMap(({ load, reasons }) => {
        const teacher = teachers.get(load.teacherId);
        return teacher ? { load, teacher, reasons: reasons.filter(({ code }) => code !== 'not-needed') } : [];
      })
      .filter(({ teacher, reasons }) =>
        search
          ? fullName(teacher).toLowerCase().includes(search.toLowerCase())
          : all || !reasons.some(({ bars }) => bars),
      );
    if (shown.length === 0) return <Text size="sm">{t('nobody')}</Text>;
    return (
      <ScrollArea.Autosize mah="50vh" offsetScrollbars="y">
        <Table aria-label={t('candidates')} verticalSpacing={3} highlightOnHover>
          <Table.Tbody>
            {shown.map(({ teacher, load, reasons }) => {
              const label = t(replaced ? 'replace' : 'assign', { who: teacher.code });
              return (
                <Table.Tr key={teacher.id}>
                  <Table.Td style={{ whiteSpace: 'nowrap' }}>{fullName(teacher)}</Table.Td>
                  <Table.Td style={{ whiteSpace: 'nowrap' }}>
                    {t('load', { minutes: Math.round(load.minutes), target: Math.round(load.target) })}
                  </Table.Td>
                  <Table.Td>
                    <Reasons reasons={reasons} />
                  </Table.Td>
                  <Table.Td ta="right">
                    <Button size="compact-xs" variant="light" onClick={() => void assign(teacher.id, label)}>
                      {label}
                    </Button>
                  </Table.Td>
                </Table.Tr>
              );
            })}
          </Table.Tbody>
        </Table>
      </ScrollArea.Autosize>
    );
  }

  const turns = range(length).map((each) => ({
    value: `${each}`,
    label: t('week', { letter: weekLetter(each) }),
  }));
  return (
    <>
      <Group gap="sm">
        <TextInput
          size="xs"
          data-autofocus
          aria-label={t('search')}
          placeholder={t('search')}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        {length > 1 && (
          <SegmentedControl
            size="xs"
            aria-label={t('weeks')}
            data={[{ value: '', label: t('every') }, ...turns]}
            value={turn}
            onChange={setTurn}
          />
        )}
        <Checkbox size="xs" label={t('all')} checked={all} onChange={() => setAll(!all)} />
      </Group>
      <Loaded query={query}>{rows}</Loaded>
    </>
  );
}
