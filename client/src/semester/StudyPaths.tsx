import { Button, Group, Stack, Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { Link } from 'react-router';
import { groupBy, naturally, unique } from '../../../src/events/domain/collections';
import { sectionOf } from '../../../src/semester/domain/paths';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useDownload } from '../formats/download';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { codes, plain, type Column } from '../school/tables/columns';
import { RecordTable } from '../school/tables/RecordTable';
import { useMembership } from '../shell/membership';
import { COURSE_KINDS } from '../timetable/lessons';
import { Empty } from '../ui/Empty';
import { Failure } from '../ui/Failure';
import { Loaded } from '../ui/Loaded';

const useTexts = defineTexts({
  title: ['Study paths', 'Studienwege'],
  about: [
    'No student on a path may meet a clash. Where a subject has sections, one of them is enough: tag its courses "Section A" and "Section B" under School data.',
    'Auf keinem Weg darf sich etwas überschneiden. Hat ein Fach Sektionen, genügt eine: dazu seinen Unterricht unter Stammdaten mit „Sektion A“ und „Sektion B“ kennzeichnen.',
  ],
  code: ['Path', 'Weg'],
  example: ['Programme Version Session', 'Studiengang Fassung Semester'],
  subjects: ['Subjects', 'Fächer'],
  sections: ['Subjects with sections: {{list}}', 'Fächer mit Sektionen: {{list}}'],
  none: [
    'Study paths are made of courses. Import a .cou file with its .che, or enter courses under School data.',
    'Studienwege bestehen aus Unterricht. Eine .cou-Datei mit ihrer .che importieren, oder Unterricht unter Stammdaten anlegen.',
  ],
  import: ['Import', 'Importieren'],
  timetable: ['Place in the timetable', 'Im Stundenplan verplanen'],
  save: ['Save as .{{format}}', 'Als .{{format}} speichern'],
});

export function StudyPaths(): ReactNode {
  const t = useTexts();
  const { pathTo } = useMembership();
  const { subjects } = useSchool();
  const paths = useRead('/study-paths', {}, { watch: [...COURSE_KINDS, 'rule'], keep: true });
  const courses = useRead('/courses', {}, { watch: COURSE_KINDS, keep: true }).data?.courses;
  const download = useDownload('/export');
  const subject = useMemo(() => codes(subjects), [subjects]);
  if (courses?.length === 0 && paths.data?.length === 0)
    return <Empty next={{ page: 'import', label: t('import') }}>{t('none')}</Empty>;

  const columns: Column<Dto['StudyPathDto']>[] = [
    { key: 'code', title: t('code'), width: 1.8, example: t('example'), ...plain },
    {
      key: 'subjectIds',
      title: t('subjects'),
      width: 6,
      example: subject.show(subjects.slice(0, 2).map(({ id }) => id)),
      ...subject,
    },
  ];
  const divided = [...groupBy(courses ?? [], ({ subjectId }) => [subjectId])]
    .map(([id, own]) => ({
      id,
      sections: unique(own.map((course) => sectionOf(course) || '–')).sort(naturally),
    }))
    .filter(({ sections }) => sections.length > 1)
    .map(({ id, sections }) => `${subject.show([id])} (${sections.join(', ')})`);
  return (
    <Stack gap="xs">
      <Text size="sm" c="dimmed">
        {t('about')}
      </Text>
      {divided.length > 0 && <Text size="sm">{t('sections', { list: divided.join(', ') })}</Text>}
      <Failure error={download.error} />
      <Loaded query={paths}>
        {(rows) => (
          <RecordTable
            table="study-paths"
            title={t('title')}
            rows={rows}
            columns={columns}
            nameOf={({ code }) => code}
            actions={() => (
              <Group gap="xs">
                <Button
                  size="xs"
                  variant="default"
                  component={Link}
                  to={`${pathTo('timetable')}?panel=solver`}
                >
                  {t('timetable')}
                </Button>
                {(['cou', 'che'] as const).map((format) => (
                  <Button
                    key={format}
                    size="xs"
                    variant="default"
                    onClick={() => download.mutate({ query: { format } })}
                  >
                    {t('save', { format })}
                  </Button>
                ))}
              </Group>
            )}
          />
        )}
      </Loaded>
    </Stack>
  );
}
