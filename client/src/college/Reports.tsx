import { Button, MultiSelect, NativeSelect, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import {
  COHORT_DIMENSIONS,
  DIMENSIONS,
  OPERATIONS,
  SUMS,
  USUAL_COLUMNS,
  type Column,
} from '../../../src/college/domain/reports/query';
import { OneOf } from '../bookings/fields';
import { defineTexts } from '../i18n/texts';
import { Dialog } from '../ui/Dialog';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { useReportQuery } from './query';
import { AddressField, QueryBar } from './QueryBar';
import { ReportTable, useColumnNames, type Row } from './ReportTable';

const useTexts = defineTexts({
  lecturers: ['Hours by teacher', 'Stunden je Lehrkraft'],
  lecturersAbout: [
    'Weekly and dated lessons count as they take place, after absences and cover. Click hours to see the periods behind them. Cost follows every change; what is paid is under Pay.',
    'Unterricht und Einzeltermine zählen, wie sie tatsächlich stattfinden. Ein Klick auf Stunden zeigt sie einzeln. Kosten folgen jeder Änderung; was gezahlt wird, steht unter Honorare.',
  ],
  subjects: ['Target and actual', 'Soll und Ist'],
  subjectsAbout: [
    'Hours are those that a pupil gets: a lab for two halves of a class counts once.',
    'Es zählen die Stunden, die Lernende erhalten: Ein Labor für zwei Hälften einer Klasse zählt einmal.',
  ],
  cohorts: ['Two cohorts', 'Zwei Jahrgänge'],
  choose: [
    'Choose two groups to compare what they are taught.',
    'Bitte zwei Gruppen wählen, um ihren Unterricht zu vergleichen.',
  ],
  other: ['Cohort B', 'Jahrgang B'],
  otherFrom: ['B from', 'B von'],
  otherTo: ['B until', 'B bis'],
  otherSemester: ["B's semester", 'Semester von B'],
  same: ['as A', 'wie A'],
  operation: ['Show', 'Zeigen'],
  missing: ['Subjects missing from B', 'Fächer, die B fehlen'],
  onlyA: ['Only in A', 'Nur in A'],
  onlyB: ['Only in B', 'Nur in B'],
  both: ['In both', 'In beiden'],
  either: ['In either', 'In A oder B'],
  all: ['All rows, with duplicates', 'Alle Zeilen, auch doppelte'],
  different: ['In just one', 'In nur einem'],
  by: ['Also compare', 'Auch vergleichen'],
  schedule: ["Schedule these in B's calendar", 'Im Kalender von B einplanen'],
  lessons: ['Lessons', 'Unterricht'],
  lessonsAbout: [
    'Lessons that agree in all chosen columns make one row. A lesson of several groups or rooms is in each of their rows, and once in the total.',
    'Stunden, die in allen gewählten Spalten übereinstimmen, bilden eine Zeile. Eine Stunde mehrerer Gruppen oder Räume steht in jeder ihrer Zeilen und einmal in der Summe.',
  ],
  columns: ['Columns', 'Spalten'],
});

const About = ({ children }: { children: string }): ReactNode => (
  <Text size="sm" c="dimmed">
    {children}
  </Text>
);

function ColumnsField({
  label,
  offered,
  chosen,
}: {
  label: string;
  offered: readonly Column[];
  chosen?: string;
}): ReactNode {
  const names = useColumnNames();
  const [, go] = useAddress();
  return (
    <MultiSelect
      label={label}
      miw={150}
      data={offered.map((value) => ({ value, label: names(value) }))}
      value={chosen?.split(',').flatMap((name) => offered.filter((each) => each === name)) ?? []}
      onChange={(columns) => go({ columns: columns.join() || null })}
    />
  );
}

export function Lecturers(): ReactNode {
  const t = useTexts();
  const query = useReportQuery('lecturers');
  const [opened, open] = useState<Row | null>(null);
  const title = `${t('lecturers')} ${opened?.teacher}`;
  return (
    <Stack gap="sm">
      <QueryBar kind="lecturers" />
      <ReportTable kind="lecturers" query={query} title={t('lecturers')} onOpen={open} />
      <About>{t('lecturersAbout')}</About>
      {opened && (
        <Dialog title={title} size="xl" onClose={() => open(null)}>
          <ReportTable
            kind="lessons"
            title={title}
            query={{ ...query, teacherId: opened.teacherId, columns: 'date,period,subject,type,hours,cost' }}
          />
        </Dialog>
      )}
    </Stack>
  );
}

export function Subjects(): ReactNode {
  const t = useTexts();
  return (
    <Stack gap="sm">
      <QueryBar kind="subjects" />
      <ReportTable kind="subjects" query={useReportQuery('subjects')} title={t('subjects')} />
      <About>{t('subjectsAbout')}</About>
    </Stack>
  );
}

export function Cohorts(): ReactNode {
  const t = useTexts();
  const [, go] = useAddress();
  const { pathTo } = useMembership();
  const query = useReportQuery('cohorts');
  const { groupId, otherGroupId, operation = 'missing' } = query;
  const calendar = new URLSearchParams({
    ...{ view: 'group', id: otherGroupId ?? '', date: query.otherFrom ?? query.from ?? '' },
    comparison: new URLSearchParams(query as Record<string, string>).toString(),
  });
  const schedule = (
    <Button component={Link} size="xs" to={pathTo(`bookings?${calendar}`)}>
      {t('schedule')}
    </Button>
  );
  return (
    <Stack gap="sm">
      <QueryBar kind="cohorts">
        <OneOf
          kind="group"
          label={t('other')}
          w={145}
          value={otherGroupId ?? null}
          onChange={(id) => go({ otherGroupId: id })}
        />
        {(query.span === 'semester' || query.otherSemester !== undefined) && (
          <AddressField
            name="otherSemester"
            type="number"
            label={t('otherSemester')}
            placeholder={t('same')}
          />
        )}
        {query.otherSemester === undefined &&
          (['otherFrom', 'otherTo'] as const).map((name) => (
            <AddressField key={name} name={name} type="date" label={t(name)} />
          ))}
        <NativeSelect
          label={t('operation')}
          data={OPERATIONS.map((value) => ({ value, label: t(value) }))}
          value={operation}
          onChange={({ target }) => go({ operation: target.value })}
        />
        <ColumnsField label={t('by')} offered={COHORT_DIMENSIONS} chosen={query.columns} />
      </QueryBar>
      {groupId && otherGroupId ? (
        <ReportTable
          kind="cohorts"
          query={query}
          title={t('cohorts')}
          tools={(operation === 'missing' || operation === 'onlyA') && schedule}
        />
      ) : (
        <Empty>{t('choose')}</Empty>
      )}
    </Stack>
  );
}

export function Lessons(): ReactNode {
  const t = useTexts();
  const query = useReportQuery('lessons');
  return (
    <Stack gap="sm">
      <QueryBar kind="lessons">
        <ColumnsField
          label={t('columns')}
          offered={[...DIMENSIONS, ...SUMS]}
          chosen={query.columns ?? USUAL_COLUMNS}
        />
      </QueryBar>
      <ReportTable kind="lessons" query={query} title={t('lessons')} />
      <About>{t('lessonsAbout')}</About>
    </Stack>
  );
}
