import { Button, Grid, Group, Text } from '@mantine/core';
import { IconMinus, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useSchool } from '../school/school';
import { choice, codes, oneCode, plain, whole } from '../school/tables/columns';
import { RecordTable } from '../school/tables/RecordTable';
import { flagSpelling, splitSpelling } from '../timetable/setup/spellings';
import { FigureTable } from '../ui/FigureTable';
import { IconButton } from '../ui/IconButton';
import { useNames, type Board, type Course, type OnBoard } from './year';

const useTexts = defineTexts({
  demand: ['Demand', 'Nachfrage'],
  subject: ['Subject', 'Fach'],
  chosen: ['Pupils', 'Wahlen'],
  proposed: ['Proposed', 'Vorschlag'],
  courses: ['Courses', 'Kurse'],
  accept: ['Take the proposed numbers', 'Vorschläge übernehmen'],
  more: ['One more course in {{name}}', 'Ein Kurs mehr in {{name}}'],
  fewer: ['One course fewer in {{name}}', 'Ein Kurs weniger in {{name}}'],
  code: ['Course', 'Kurs'],
  level: ['Level', 'Kursart'],
  teachers: ['Teachers', 'Lehrkräfte'],
  split: ['Lessons', 'Stunden'],
  most: ['Most pupils', 'Höchstzahl'],
  pinned: ['Pinned', 'Fixiert'],
  yes: ['yes', 'ja'],
});

type Demand = Board['demand'][number];

export function Courses({ board: { year, demand, courses } }: OnBoard): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const names = useNames();
  const { subjects, teachers, grid } = useSchool();
  const count = (label: string, rows: Demand[], to: (row: Demand) => number): void => {
    const counts = rows.map((row) => ({
      subjectId: row.subjectId,
      level: row.level,
      from: row.courses,
      to: to(row),
    }));
    void edit(label, '/options/years/{yearId}/counts', { path: { yearId: year.id }, body: { counts } });
  };
  const differing = demand.filter((row) => row.courses !== row.proposed);
  const stepper = (row: Demand): ReactNode => {
    const [fewer, more] = [t('fewer', { name: names.offer(row) }), t('more', { name: names.offer(row) })];
    return (
      <Editing>
        <Group gap={2} justify="end" wrap="nowrap">
          <IconButton
            size="sm"
            icon={IconMinus}
            label={fewer}
            disabled={row.courses === 0}
            onClick={() => count(fewer, [row], () => row.courses - 1)}
          />
          <Text size="sm" w={20} ta="center" fw={row.courses === row.proposed ? 400 : 700}>
            {row.courses}
          </Text>
          <IconButton
            size="sm"
            icon={IconPlus}
            label={more}
            onClick={() => count(more, [row], () => row.courses + 1)}
          />
        </Group>
      </Editing>
    );
  };
  return (
    <Grid>
      <Grid.Col span={{ base: 12, lg: 4 }}>
        <FigureTable<Demand>
          title={t('demand')}
          rows={demand}
          tools={
            <Editing>
              <Button
                size="xs"
                disabled={differing.length === 0}
                onClick={() => count(t('accept'), differing, ({ proposed }) => proposed)}
              >
                {t('accept')}
              </Button>
            </Editing>
          }
          columns={[
            { title: t('subject'), value: names.offer },
            { title: t('chosen'), value: ({ pupils }) => pupils },
            { title: t('proposed'), value: ({ proposed }) => proposed },
            { title: t('courses'), value: (row) => row.courses, show: stepper },
          ]}
        />
      </Grid.Col>
      <Grid.Col span={{ base: 12, lg: 8 }}>
        <RecordTable<Course>
          table="options/courses"
          title={t('courses')}
          rows={courses}
          given={{ yearId: year.id }}
          nameOf={({ code }) => code}
          columns={[
            { key: 'code', title: t('code'), example: 'Bio 1', ...plain },
            { key: 'subjectId', title: t('subject'), example: 'Bio', width: 0.8, ...oneCode(subjects) },
            {
              key: 'level',
              title: t('level'),
              example: names.levels.basic,
              width: 1.1,
              ...choice(names.levels),
            },
            { key: 'teacherIds', title: t('teachers'), ...codes(teachers) },
            { key: 'split', title: t('split'), example: '2+1', width: 0.8, ...splitSpelling(grid.parts) },
            { key: 'most', title: t('most'), inherited: () => String(year.sizes.most), ...whole },
            { key: 'pinned', title: t('pinned'), width: 0.7, ...flagSpelling(t('yes')) },
          ]}
        />
      </Grid.Col>
    </Grid>
  );
}
