import { Alert, Group, SegmentedControl, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { sum } from '../../../src/events/domain/collections';
import { dateText } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import type { Dto, Input } from '../api/types';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { Dialog } from '../ui/Dialog';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { RangeFields, usePeriodColumns, useRange } from './range';

type Row = Dto['TeachingRowDto'];
type Asked = NonNullable<Input<'get', '/statistics/teaching/periods'>['query']>;
type Measure = Asked['measure'];

const GROUPINGS: Asked['by'][] = ['class', 'subject', 'classSubject', 'teacher'];
const ALWAYS: Measure[] = ['planned', 'taught', 'regular', 'covered', 'cancelled'];
const IF_ANY: Measure[] = [
  'independent',
  'open',
  'classAbsent',
  'absent',
  'movedAway',
  'movedHere',
  'extra',
  'coveredByClassTeacher',
  'coveredBySubjectTeacher',
  'coveredByOther',
];

const useTexts = defineTexts({
  title: ['Teaching', 'Unterricht'],
  class: ['Class', 'Klasse'],
  subject: ['Subject', 'Fach'],
  classSubject: ['Class and subject', 'Klasse und Fach'],
  teacher: ['Teacher', 'Lehrkraft'],
  planned: ['Planned', 'Soll'],
  taught: ['Taught', 'Erteilt'],
  regular: ['As planned', 'Nach Plan'],
  covered: ['Covered', 'Vertreten'],
  cancelled: ['Cancelled', 'Entfallen'],
  independent: ['Independent work', 'Eigenarbeit'],
  open: ['Open', 'Offen'],
  classAbsent: ['Class absent', 'Klasse abwesend'],
  absent: ['Absent', 'Abwesend'],
  movedAway: ['Moved away', 'Wegverlegt'],
  movedHere: ['Moved here', 'Hinverlegt'],
  extra: ['Extra', 'Zusätzlich'],
  coveredByClassTeacher: ['Cover by a teacher of the class', 'Vertreten aus dem Klassenteam'],
  coveredBySubjectTeacher: ['Cover by a subject teacher', 'Vertreten durch Fachlehrkraft'],
  coveredByOther: ['Other cover', 'Anders vertreten'],
  share: ['% as planned', '% nach Plan'],
  shareCovered: ['% with cover', '% mit Vertretung'],
  shareIndependent: ['% with independent work', '% mit Eigenarbeit'],
  credit: ['Credit', 'Anrechnung'],
  total: ['Total', 'Summe'],
  outcome: ['Outcome', 'Ergebnis'],
  none: [
    'Nothing was timetabled between these dates. Choose others, or publish a timetable.',
    'In diesem Zeitraum war kein Unterricht geplant. Bitte einen anderen wählen oder einen Stundenplan veröffentlichen.',
  ],
  publish: ['Go to the timetable', 'Zum Stundenplan'],
  gaps_one: ['No timetable was in force on {{first}}.', 'Am {{first}} galt kein Stundenplan.'],
  gaps_other: [
    'No timetable was in force on {{count}} school days, starting with {{first}}.',
    'An {{count}} Schultagen galt kein Stundenplan, zuerst am {{first}}.',
  ],
});

export function TeachingView(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const range = useRange();
  const [address, go] = useAddress();
  const by = GROUPINGS.find((each) => each === address('by')) ?? 'class';
  const [opened, open] = useState<{ row: Row; measure: Measure } | null>(null);
  const statistics = useRead('/statistics/teaching', { query: { ...range, by } });

  function columnsFor(rows: Row[]): Column<Row>[] {
    const any = (measure: Measure): boolean => rows.some((row) => row[measure] > 0);
    const shares = (['share', 'shareCovered', 'shareIndependent'] as const).slice(
      0,
      any('independent') ? 3 : 2,
    );
    return [
      { title: t(by), value: ({ name }) => name, foot: t('total') },
      ...[...ALWAYS, ...IF_ANY.filter(any)].map((measure): Column<Row> => ({
        title: t(measure),
        value: (row) => row[measure],
        open: (row) => open({ row, measure }),
        foot: sum(rows, (row) => row[measure]),
      })),
      ...(by === 'teacher'
        ? [{ title: t('credit'), value: (row: Row) => Number(row.credit) }]
        : shares.map((name, at): Column<Row> => ({
            title: t(name),
            value: (row) => row.shares[at] ?? '',
            show: (row) => row.shares[at] !== undefined && numberText(row.shares[at], language),
          }))),
    ];
  }
  return (
    <Stack gap="xs">
      <Group gap="xs" align="end">
        <RangeFields />
        <SegmentedControl
          size="xs"
          value={by}
          onChange={(value) => go({ by: value })}
          data={GROUPINGS.map((value) => ({ value, label: t(value) }))}
        />
      </Group>
      <Loaded query={statistics}>
        {({ rows, unplannedDates: gaps }) => (
          <>
            {gaps[0] && (
              <Alert color="yellow" p="xs">
                {t('gaps', { count: gaps.length, first: dateText(gaps[0])[language] })}
              </Alert>
            )}
            {rows.length > 0 ? (
              <FigureTable title={t('title')} columns={columnsFor(rows)} rows={rows} />
            ) : (
              <Empty next={{ page: 'timetable', label: t('publish') }}>{t('none')}</Empty>
            )}
          </>
        )}
      </Loaded>
      {opened && (
        <Dialog title={`${opened.row.name}: ${t(opened.measure)}`} size="xl" onClose={() => open(null)}>
          <Periods query={{ ...range, by, key: opened.row.key, measure: opened.measure }} />
        </Dialog>
      )}
    </Stack>
  );
}

function Periods({ query }: { query: Asked }): ReactNode {
  const t = useTexts();
  const columns: Column<Dto['CountedPeriodDto']>[] = [
    ...usePeriodColumns(),
    { title: t('outcome'), value: ({ outcome }) => t(outcome) },
  ];
  return (
    <Loaded query={useRead('/statistics/teaching/periods', { query })}>
      {(rows) => <FigureTable title={t(query.measure)} columns={columns} rows={rows} />}
    </Loaded>
  );
}
