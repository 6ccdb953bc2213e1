import { Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { TeacherPicker, type Candidate } from '../ui/TeacherPicker';
import { useNames, useWords, type Dates, type Post, type Workload } from './exams';

const useTexts = defineTexts({
  needed: ['Invigilators needed', 'Benötigte Aufsichten'],
  courseTeachers: [
    'Course teachers to all rooms in this period',
    'Kurslehrkräfte in alle Räume dieser Stunde',
  ],
  load: ['{{assigned}} of {{target}}', '{{assigned}} von {{target}}'],
  hint: [
    'Whoever you assign is binding: no proposal replaces them, and a lesson that they leave becomes a vacancy.',
    'Wen Sie einteilen, ist verbindlich: Kein Vorschlag ändert das, und verlassener Unterricht wird zur Vertretung.',
  ],
});

interface Props {
  post: Post;
  dates: Dates;
  workloads: Workload[];
  onClose: () => void;
}

export function InvigilatorPicker({ post, dates, workloads, onClose }: Props): ReactNode {
  const [t, words, names, edit, language] = [useTexts(), useWords(), useNames(), useEdit(), useLanguage()];
  const { id: postId, date, period, needed, open, invigilators, substituteIds } = post;
  const query = useRead('/exams/invigilation/choices', { query: { ...dates, postId } });
  const assign = useClosingEdit(() => open <= 1 && onClose());
  // The newcomer takes the place of one who is absent and has no substitute, or in a full room of one who was merely proposed.
  const replaced = invigilators.find(({ absent, binding }) =>
    open > 0 ? absent && substituteIds.length === 0 : !absent && !binding,
  );

  function candidateOf({ teacherId, reasons, obstacle, caution }: Dto['InvigilatorChoiceDto']): Candidate {
    const { assigned = 0, target = 0 } = workloads.find((each) => each.teacherId === teacherId) ?? {};
    const bar = obstacle ?? caution;
    return {
      teacherId,
      load: t('load', { assigned, target: numberText(target, language) }),
      reasons: [...(bar ? [{ text: bar, points: 0, bars: true }] : []), ...(obstacle ? [] : reasons)],
      impossible: obstacle !== null,
    };
  }

  return (
    <Dialog title={names.post(post)} size="60rem" onClose={onClose}>
      <Stack gap="sm">
        <Group align="end" gap="xs">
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
          {invigilators.map(({ id, teacherId }) => {
            const label = words('removeThis', { name: names.teacher(teacherId) });
            return (
              <Editing key={id}>
                <Button
                  size="xs"
                  variant="light"
                  aria-label={label}
                  rightSection={<IconX size={14} />}
                  onClick={() => void edit(label, '/exams/invigilation', { body: { remove: [id] } })}
                >
                  {names.teacher(teacherId)}
                </Button>
              </Editing>
            );
          })}
          <Editing>
            <Button
              size="xs"
              ms="auto"
              variant="default"
              onClick={() =>
                void edit(t('courseTeachers'), '/exams/invigilation/course-teachers', {
                  body: { date, period },
                })
              }
            >
              {t('courseTeachers')}
            </Button>
          </Editing>
        </Group>
        <Text size="xs" c="dimmed">
          {t('hint')}
        </Text>
        <TeacherPicker
          query={query}
          candidateOf={candidateOf}
          replaces={replaced !== undefined}
          onPick={(teacherId, label) =>
            assign(label, '/exams/invigilation', {
              body: { add: [{ postId, teacherId }], remove: replaced ? [replaced.id] : [] },
            })
          }
        />
      </Stack>
    </Dialog>
  );
}
