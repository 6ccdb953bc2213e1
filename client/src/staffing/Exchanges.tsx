import { Button, Group, List, NativeSelect, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { naturally } from '../../../src/events/domain/collections';
import { slotName } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { byId, useSchool } from '../school/school';
import { useCostText } from '../timetable/cost';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { useCodes, useMatrix } from './staffing';

const useTexts = defineTexts({
  title: ['Courses that do not fit', 'Unterricht, der nicht passt'],
  timetable: ['Timetable', 'Stundenplan'],
  course: ['Course', 'Unterricht'],
  teachers: ['Teachers', 'Lehrkräfte'],
  unplaced: ['Lessons not placed', 'Nicht verplant'],
  faults: ['Hard faults', 'Harte Fehler'],
  about: [
    'Choose a course to see who could take it in exchange.',
    'Wählen Sie einen Unterricht, um Tauschpartner zu sehen.',
  ],
  fits: [
    'Every staffed course fits this timetable.',
    'Jeder besetzte Unterricht passt in diesen Stundenplan.',
  ],
  noTimetable: [
    'Make a timetable first. If a course will not fit, come back for an exchange of teachers.',
    'Bitte zuerst einen Stundenplan anlegen. Passt ein Unterricht nicht hinein, hilft hier ein Lehrertausch.',
  ],
  for: ['Exchanges for {{name}}', 'Tausch für {{name}}'],
  none: [
    'No exchange helps. Belfry tries unlocked courses of the same subject and length whose teachers are qualified.',
    'Kein Tausch hilft. Belfry prüft ungesperrten Unterricht mit gleichem Fach und Umfang, dessen Lehrkräfte befähigt sind.',
  ],
  solved: ['Both courses then fit.', 'Dann passen beide.'],
  left: [
    'Still unplaced: {{unplaced}}. Hard faults: {{faults}}.',
    'Noch unverplant: {{unplaced}}. Harte Fehler: {{faults}}.',
  ],
  equal: ['Loads stay equal', 'Die Deputate bleiben gleich'],
  exchange: ['Exchange', 'Tauschen'],
});

export function Exchanges(): ReactNode {
  const [t, codes] = [useTexts(), useCodes()];
  const [address, go] = useAddress();
  const timetables = useRead('/timetables', {}, { watch: ['timetable', 'publication'] }).data;
  const timetableId = (timetables?.find(({ id }) => id === address('version')) ?? timetables?.[0])?.id;
  const misfits = useRead('/staffing/misfits', timetableId ? { query: { timetableId } } : null, {
    keep: true,
  });
  const courses = byId(useMatrix().data?.courses ?? []);
  if (timetables?.length === 0)
    return <Empty next={{ page: 'timetable', label: t('timetable') }}>{t('noTimetable')}</Empty>;

  const nameOf = ({ courseId }: { courseId: string }): string => courses.get(courseId)?.name ?? '…';
  const columns: Column<Dto['MisfitDto']>[] = [
    { title: t('course'), value: nameOf, open: ({ courseId }) => go({ course: courseId }) },
    { title: t('teachers'), value: ({ courseId }) => codes(...(courses.get(courseId)?.teacherIds ?? [])) },
    { title: t('unplaced'), value: ({ unplaced }) => unplaced },
    { title: t('faults'), value: ({ faults }) => faults },
  ];
  const course = courses.get(address('course') ?? '');
  const close = (): void => go({ course: null });
  return (
    <Stack gap="xs" maw={800}>
      <NativeSelect
        w={240}
        label={t('timetable')}
        value={timetableId}
        onChange={({ target }) => go({ version: target.value })}
        data={timetables?.map(({ id, name }) => ({ value: id, label: name }))}
      />
      <Loaded query={misfits}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty>{t('fits')}</Empty>
          ) : (
            <FigureTable
              title={t('title')}
              columns={columns}
              rows={rows.toSorted((a, b) => naturally(nameOf(a), nameOf(b)))}
              tools={<Text size="sm">{t('about')}</Text>}
            />
          )
        }
      </Loaded>
      {course && timetableId && (
        <Dialog title={t('for', { name: course.name })} size="lg" onClose={close}>
          <Offers timetableId={timetableId} courseId={course.id} nameOf={nameOf} onChosen={close} />
        </Dialog>
      )}
    </Stack>
  );
}

interface Props {
  timetableId: string;
  courseId: string;
  nameOf: (of: { courseId: string }) => string;
  onChosen: () => void;
}

function Offers({ timetableId, courseId, nameOf, onChosen }: Props): ReactNode {
  const [t, codes, edit, costText, { grid }] = [
    useTexts(),
    useCodes(),
    useEdit(),
    useCostText(),
    useSchool(),
  ];
  const watch = ['course', 'lesson', 'placement', 'assignment'];
  const offers = useRead('/staffing/exchanges', { query: { timetableId, courseId } }, { watch });
  const lessons = byId(useRead('/courses', {}, { watch: ['course', 'lesson'] }).data?.lessons ?? []);
  const where = (slot: Dto['SlotDto'] | null): string => (slot ? slotName(grid, slot) : '–');
  return (
    <Loaded query={offers}>
      {(all) => (
        <Stack gap="xs">
          {all.length === 0 && <Text size="sm">{t('none')}</Text>}
          {all.map(({ changes, moves, unplaced, faults, cost }, index) => (
            <Paper key={index} withBorder p="xs">
              <Group justify="space-between" align="start" wrap="nowrap">
                <div>
                  {changes.map((change) => (
                    <Text key={change.courseId} size="sm" fw={600}>
                      {nameOf(change)}: {codes(...change.from)} → {codes(...change.to)}
                    </Text>
                  ))}
                  <List size="xs">
                    {moves.map(({ lessonId, from, to }) => (
                      <List.Item key={lessonId}>
                        {nameOf(lessons.get(lessonId) ?? { courseId: '' })}: {where(from)} → {where(to)}
                      </List.Item>
                    ))}
                  </List>
                  <Text size="xs" c="dimmed">
                    {unplaced + faults === 0 ? t('solved') : t('left', { unplaced, faults })} {t('equal')},{' '}
                    {costText(cost)}.
                  </Text>
                </div>
                <Editing>
                  <Button
                    size="xs"
                    onClick={() => {
                      onChosen();
                      void edit(t('exchange'), '/staffing/exchanges', {
                        body: { timetableId, changes, moves },
                      });
                    }}
                  >
                    {t('exchange')}
                  </Button>
                </Editing>
              </Group>
            </Paper>
          ))}
        </Stack>
      )}
    </Loaded>
  );
}
