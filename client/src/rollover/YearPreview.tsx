import { Alert, List, ScrollArea, Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { listed } from '../../../src/events/domain/text';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useAmounts, useCodes } from '../staffing/staffing';
import { FigureTable, type Column } from '../ui/FigureTable';

const MOST_NAMED = 12;

const useTexts = defineTexts({
  classes: ['Classes', 'Klassen'],
  courses: ['Courses', 'Unterricht'],
  balances: ['Balances', 'Salden'],
  from: ['This year', 'Bisher'],
  code: ['Next year', 'Künftig'],
  intake: ['intake', 'neu aufgenommen'],
  new: ['{{name}} (new)', '{{name}} (neu)'],
  size: ['Size', 'Stärke'],
  pupils: ['Pupils entered', 'Erfasste Lernende'],
  open: ['Open', 'Unbesetzt'],
  course: ['Course', 'Unterricht'],
  former: ['These pupils had', 'Die Lernenden hatten'],
  nobody: ['open', 'unbesetzt'],
  teacher: ['Teacher', 'Lehrkraft'],
  staffing: ['Teaching load, weekly', 'Deputat, wöchentlich'],
  overtime: ['Overtime', 'Mehrarbeit'],
  leavingClasses: ['Leaving: {{names}}.', 'Es gehen ab: {{names}}.'],
  emptyClasses: ['Without pupils next year: {{names}}.', 'Nächstes Jahr ohne Lernende: {{names}}.'],
  removedCourses: ['Courses that end: {{names}}.', 'Unterricht, der endet: {{names}}.'],
  leavingPupils: ['Pupils removed from the list: {{count}}.', 'Aus der Liste entfernte Lernende: {{count}}.'],
  withdrawnCovers: [
    'Cover decisions that beginning it today would withdraw: {{count}}.',
    'Vertretungen, die bei einem Beginn heute entfallen: {{count}}.',
  ],
  always: [
    'When the year is begun, the old one’s terms are consolidated, and its timetables and duty rosters end with the day before.',
    'Beim Beginnen werden die Abschnitte des alten Jahres abgeschlossen, und seine Stunden- und Aufsichtspläne enden mit dem Vortag.',
  ],
  meanwhile: ['Changed meanwhile', 'Inzwischen geändert'],
  what: ['In the running school', 'Im laufenden Schuljahr'],
  outcome: ['In the new year', 'Im neuen Schuljahr'],
  kept: ['The change is kept', 'Die Änderung bleibt'],
  replaced: ['The plan replaces the change', 'Die Planung ersetzt die Änderung'],
  restored: ['Removed, but comes back with the plan', 'Entfernt, kommt aber mit der Planung zurück'],
  stays: ['Stays, though the plan has removed it', 'Bleibt, obwohl in der Planung entfernt'],
  joined: [
    'Also entered in the plan; the two become one',
    'Auch in der Planung angelegt; aus beiden wird eins',
  ],
  drafts: [
    'Timetables from the plan, as drafts: {{names}}.',
    'Stundenpläne aus der Planung, als Entwürfe: {{names}}.',
  ],
  replacing: [
    'Changes in the running school that the plan replaces: {{count}}.',
    'Änderungen im laufenden Schuljahr, die die Planung ersetzt: {{count}}.',
  ],
  changesDays: [
    'The plan has other school days. That also changes which lessons past dates had.',
    'Die Planung hat andere Schultage. Das ändert auch, welche Stunden an vergangenen Tagen lagen.',
  ],
});

interface Props {
  preview: Dto['YearPreviewDto'] & Partial<Dto['TakeOverPreviewDto']>;
  /** The ways on. */
  children: ReactNode;
}

export function YearPreview({ preview, children }: Props): ReactNode {
  const [t, codes, { column }] = [useTexts(), useCodes(), useAmounts()];
  const { meanwhile = [], drafts = [] } = preview;
  const replacing = meanwhile.filter(({ outcome }) => outcome === 'replaced').length;
  const named = (name: string, isNew: boolean): string => (isNew ? t('new', { name }) : name);
  const classes: Column<Dto['NextClassDto']>[] = [
    { title: t('from'), value: ({ from }) => from.join(', ') || t('intake') },
    { title: t('code'), value: ({ code, isNew }) => named(code, isNew) },
    ...(['size', 'pupils', 'courses', 'open'] as const).map((name) => ({
      title: t(name),
      value: (row: Dto['NextClassDto']) => row[name] ?? '',
    })),
  ];
  const courses: Column<Dto['NextCourseDto']>[] = [
    { title: t('course'), value: ({ name, isNew }) => named(name, isNew) },
    { title: t('former'), value: ({ formerTeacherIds }) => codes(...formerTeacherIds) || '–' },
    { title: t('code'), value: ({ teacherIds }) => codes(...teacherIds) || t('nobody') },
  ];
  const balances: Column<Dto['CarriedBalanceDto']>[] = [
    { title: t('teacher'), value: ({ teacherId }) => codes(teacherId) },
    column(t('staffing'), ({ staffing }) => staffing, true),
    column(t('overtime'), ({ overtime }) => overtime, true),
  ];
  const changes: Column<Dto['MeanwhileDto']>[] = [
    { title: t('what'), value: ({ what }) => what.charAt(0).toUpperCase() + what.slice(1) },
    { title: t('outcome'), value: ({ outcome }) => t(outcome) },
  ];
  const tables = {
    ...(meanwhile.length > 0 && {
      meanwhile: <FigureTable title={t('meanwhile')} columns={changes} rows={meanwhile} />,
    }),
    classes: <FigureTable title={t('classes')} columns={classes} rows={preview.classes} />,
    courses: <FigureTable title={t('courses')} columns={courses} rows={preview.courses} />,
    balances: <FigureTable title={t('balances')} columns={balances} rows={preview.balances} />,
  };
  const facts = [
    ...(['leavingClasses', 'emptyClasses', 'removedCourses'] as const).flatMap((key) =>
      preview[key].length > 0 ? [t(key, { names: listed(preview[key], MOST_NAMED) })] : [],
    ),
    ...(['leavingPupils', 'withdrawnCovers'] as const).flatMap((key) =>
      preview[key] > 0 ? [t(key, { count: preview[key] })] : [],
    ),
    ...(drafts.length > 0 ? [t('drafts', { names: listed(drafts, MOST_NAMED) })] : []),
    ...(replacing > 0 ? [t('replacing', { count: replacing })] : []),
    t('always'),
  ];
  return (
    <Stack gap="sm">
      <List size="sm">
        {facts.map((fact) => (
          <List.Item key={fact}>{fact}</List.Item>
        ))}
      </List>
      <Tabs defaultValue={Object.keys(tables)[0]} keepMounted={false}>
        <Tabs.List>
          {Object.keys(tables).map((name) => (
            <Tabs.Tab key={name} value={name}>
              {t(name as keyof typeof tables)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {Object.entries(tables).map(([name, table]) => (
          <Tabs.Panel key={name} value={name} pt="xs">
            <ScrollArea.Autosize mah="45vh">{table}</ScrollArea.Autosize>
          </Tabs.Panel>
        ))}
      </Tabs>
      {preview.changesDays && <Alert color="red">{t('changesDays')}</Alert>}
      {children}
    </Stack>
  );
}
