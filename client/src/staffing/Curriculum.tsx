import { Box, Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { naturally } from '../../../src/events/domain/collections';
import { weekStartOf } from '../../../src/school/domain/calendar';
import { ExportButton } from '../formats/ExportButton';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useCalendar, useSchool } from '../school/school';
import { oneCode, plain, whole, type Column } from '../school/tables/columns';
import { RecordTable } from '../school/tables/RecordTable';
import { splitSpelling, weeksSpelling } from '../timetable/setup/spellings';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import { GenerateButton } from './Matrix';
import { MatrixGrid, useMatrixTable } from './MatrixGrid';
import { useAmounts, useCodes, useMatrix, useTables, type RowOf } from './staffing';

type Row = RowOf<'curriculum'>;

const useTexts = defineTexts({
  title: ['Curriculum', 'Stundentafel'],
  level: ['Year', 'Jahrgang'],
  track: ['Track', 'Zweig'],
  subject: ['Subject', 'Fach'],
  split: ['Periods', 'Stunden'],
  splitExample: ['4, or 2+1+1', '4 oder 2+1+1'],
  weeks: ['Weeks', 'Wochen'],
  weight: ['Weight for teachers', 'Faktor für Lehrkräfte'],
  derive: ['Take from the courses', 'Aus dem Unterricht übernehmen'],
  balance: ['Target and actual', 'Soll und Ist'],
  about: [
    'One number where they agree; 4/3 is a target of 4 with 3 taught. A class’s year is the number in its code.',
    'Eine Zahl, wo beides stimmt; 4/3 heißt Soll 4 und Ist 3. Der Jahrgang einer Klasse ist die Zahl in ihrem Kürzel.',
  ],
  empty: ['First enter the school’s classes and subjects.', 'Bitte zuerst Klassen und Fächer eintragen.'],
  data: ['School data', 'Stammdaten'],
});

export function Curriculum(): ReactNode {
  const [t, edit, codes, { spelling }] = [useTexts(), useEdit(), useCodes(), useAmounts()];
  const [tables, matrix, tableOf, calendar] = [useTables(), useMatrix(), useMatrixTable(), useCalendar()];
  const { subjects, groups, grid, rotation } = useSchool();
  if (subjects.length === 0 || groups.length === 0)
    return <Empty next={{ page: 'data', label: t('data') }}>{t('empty')}</Empty>;

  const weeks = weeksSpelling(rotation.length, (date) => weekStartOf(calendar, date));
  const columns: Column<Row>[] = [
    { key: 'level', title: t('level'), example: '5', ...whole },
    { key: 'subjectId', title: t('subject'), example: subjects[0]?.code, ...oneCode(subjects) },
    { key: 'split', title: t('split'), example: t('splitExample'), ...splitSpelling(grid.parts) },
    { key: 'weeks', title: t('weeks'), rare: rotation.length === 1, ...weeks },
    { key: 'track', title: t('track'), rare: true, ...plain },
    { key: 'weight', title: t('weight'), example: '1', rare: true, ...spelling },
  ];
  const nameOf = ({ level, subjectId, track }: Row): string => `${level} ${codes(subjectId)} ${track}`.trim();
  const derive = (): void => void edit(t('derive'), '/staffing/curriculum/derive', { body: {} });
  return (
    <Group align="start">
      <Box flex="1 1 460px" miw={0}>
        <Loaded query={tables}>
          {({ curriculum }) => (
            <RecordTable
              table="staffing/curriculum"
              title={t('title')}
              rows={(curriculum as Row[]).toSorted((a, b) => naturally(nameOf(a), nameOf(b)))}
              columns={columns}
              nameOf={nameOf}
              actions={() => (
                <>
                  <GenerateButton missing={matrix.data?.missing ?? 0} />
                  {matrix.data?.rows.some(
                    ({ level, target, actual }) => level !== null && target === '0' && actual !== '0',
                  ) && (
                    <Editing>
                      <Button size="xs" variant="default" onClick={derive}>
                        {t('derive')}
                      </Button>
                    </Editing>
                  )}
                </>
              )}
            />
          )}
        </Loaded>
      </Box>
      <Box flex="3 1 620px" miw={0}>
        <Section title={t('balance')} about={t('about')}>
          <Loaded query={matrix}>
            {(data) => (
              <>
                <Group justify="end">
                  <ExportButton table={() => tableOf(data, false)} />
                </Group>
                <Group>
                  <MatrixGrid matrix={data} />
                </Group>
              </>
            )}
          </Loaded>
        </Section>
      </Box>
    </Group>
  );
}
