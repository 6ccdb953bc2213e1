import { Badge, Button, Group, NativeSelect, ScrollArea, Stack, Table, Text, TextInput } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../school/Dialog';
import { byId, fullName, useSchool } from '../school/school';
import { Loaded } from '../ui/Loaded';
import { useNames, useWords, type Dates, type Post } from './exams';

const useTexts = defineTexts({
  needed: ['Invigilators needed', 'Benötigte Aufsichten'],
  search: ['Search', 'Suchen'],
  assign: ['Assign {{code}}', '{{code}} einteilen'],
  courseTeachers: [
    'Course teachers to all rooms in this period',
    'Kurslehrkräfte in alle Räume dieser Stunde',
  ],
  reasons: ['For and against', 'Dafür und dagegen'],
  points: ['Points', 'Punkte'],
  hint: [
    'Whoever you assign is binding: no proposal replaces them, and a lesson that they leave becomes a vacancy.',
    'Wen Sie einteilen, ist verbindlich: Kein Vorschlag ändert das, und verlassener Unterricht wird zur Vertretung.',
  ],
});

export function InvigilatorPicker({
  post,
  dates,
  onClose,
}: {
  post: Post;
  dates: Dates;
  onClose: () => void;
}): ReactNode {
  const [t, words, names, edit] = [useTexts(), useWords(), useNames(), useEdit()];
  const teachers = byId(useSchool().teachers);
  const [search, setSearch] = useState('');
  const { id: postId, date, period, needed, invigilators } = post;
  const query = useRead('/exams/invigilation/choices', { query: { ...dates, postId } });
  const nameOf = (teacherId: string): string => fullName(teachers.get(teacherId) ?? { code: '', name: '' });

  /** In a room that has all it needs, the newcomer takes the place of one who was merely proposed. */
  async function assign(teacherId: string): Promise<void> {
    const replaced = invigilators.length >= needed ? invigilators.find(({ binding }) => !binding) : undefined;
    const body = { add: [{ postId, teacherId }], remove: replaced ? [replaced.id] : [] };
    const outcome = await edit(t('assign', { code: names.teacher(teacherId) }), '/exams/invigilation', {
      body,
    });
    if (!outcome?.problem && invigilators.length + 1 >= needed) onClose();
  }

  return (
    <Dialog title={names.post(post)} size="66rem" onClose={onClose}>
      <Stack gap="sm">
        <Group align="end" gap="xs">
          <TextInput
            data-autofocus
            size="xs"
            type="search"
            label={t('search')}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <NativeSelect
            size="xs"
            label={t('needed')}
            value={needed}
            data={range(Math.max(10, needed + 1)).map(String)}
            onChange={({ target }) =>
              void edit(t('needed'), '/exams/invigilation/headcount', {
                body: { postId, count: Number(target.value) },
              })
            }
          />
          <Button
            size="xs"
            variant="default"
            onClick={() =>
              void edit(t('courseTeachers'), '/exams/invigilation/course-teachers', {
                body: { date, period },
              })
            }
          >
            {t('courseTeachers')}
          </Button>
        </Group>
        {invigilators.length > 0 && (
          <Group gap="xs">
            {invigilators.map(({ id, teacherId }) => {
              const label = words('removeThis', { name: names.teacher(teacherId) });
              return (
                <Button
                  key={id}
                  size="xs"
                  variant="light"
                  aria-label={label}
                  rightSection={<IconX size={14} />}
                  onClick={() => void edit(label, '/exams/invigilation', { body: { remove: [id] } })}
                >
                  {nameOf(teacherId)}
                </Button>
              );
            })}
          </Group>
        )}
        <Text size="xs" c="dimmed">
          {t('hint')}
        </Text>
        <Loaded query={query}>
          {(choices) => (
            <ScrollArea.Autosize mah="55vh">
              <Table stickyHeader verticalSpacing={3}>
                <Table.Thead>
                  <Table.Tr>
                    <Table.Th>{words('teacher')}</Table.Th>
                    <Table.Th>{t('reasons')}</Table.Th>
                    <Table.Th ta="right">{t('points')}</Table.Th>
                    <Table.Td />
                  </Table.Tr>
                </Table.Thead>
                <Table.Tbody>
                  {choices
                    .filter(({ teacherId }) => nameOf(teacherId).toLowerCase().includes(search.toLowerCase()))
                    .map(({ teacherId, score, reasons, obstacle, caution }) => (
                      <Table.Tr key={teacherId}>
                        <Table.Td miw={200}>{nameOf(teacherId)}</Table.Td>
                        <Table.Td>
                          <Group gap={4}>
                            {(obstacle ?? caution) && <Badge color="red">{obstacle ?? caution}</Badge>}
                            {(obstacle ? [] : reasons).map(({ text, points }) => (
                              <Badge key={text} color={points < 0 ? 'orange' : 'teal'}>
                                {text} {points < 0 ? `−${-points}` : `+${points}`}
                              </Badge>
                            ))}
                          </Group>
                        </Table.Td>
                        <Table.Td ta="right">{!obstacle && `${score}`.replace('-', '−')}</Table.Td>
                        <Table.Td ta="right">
                          {!obstacle && (
                            <Button
                              size="compact-xs"
                              variant="default"
                              onClick={() => void assign(teacherId)}
                            >
                              {t('assign', { code: names.teacher(teacherId) })}
                            </Button>
                          )}
                        </Table.Td>
                      </Table.Tr>
                    ))}
                </Table.Tbody>
              </Table>
            </ScrollArea.Autosize>
          )}
        </Loaded>
      </Stack>
    </Dialog>
  );
}
