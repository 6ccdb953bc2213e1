import { Alert, Button, Checkbox, Group, List, ScrollArea, Stack, Tabs } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { listed } from '../../../src/events/domain/text';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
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
  pupils: ['Pupils entered', 'Erfasste Kinder'],
  open: ['Open', 'Unbesetzt'],
  course: ['Course', 'Unterricht'],
  former: ['These pupils had', 'Die Kinder hatten'],
  nobody: ['open', 'unbesetzt'],
  teacher: ['Teacher', 'Lehrkraft'],
  staffing: ['Teaching load, weekly', 'Deputat, wöchentlich'],
  overtime: ['Overtime', 'Mehrarbeit'],
  leavingClasses: ['Leaving: {{names}}.', 'Es gehen ab: {{names}}.'],
  emptyClasses: ['Without pupils next year: {{names}}.', 'Nächstes Jahr ohne Kinder: {{names}}.'],
  removedCourses: ['Courses that end: {{names}}.', 'Unterricht, der endet: {{names}}.'],
  leavingPupils: ['Pupils removed from the list: {{count}}.', 'Aus der Liste entfernte Kinder: {{count}}.'],
  withdrawnCovers: ['Cover decisions withdrawn: {{count}}.', 'Entfallende Vertretungen: {{count}}.'],
  always: [
    'The old year’s terms are consolidated, and its timetables and duty rosters end with yesterday.',
    'Die Abschnitte des alten Jahres werden abgeschlossen, und seine Stunden- und Aufsichtspläne enden mit dem gestrigen Tag.',
  ],
  early_one: [
    'The old year has {{count}} school day left, which will have no timetable. Begin anyway.',
    'Das alte Schuljahr hat noch {{count}} Schultag, für den dann kein Stundenplan gilt. Trotzdem beginnen.',
  ],
  early_other: [
    'The old year has {{count}} school days left, which will have no timetable. Begin anyway.',
    'Das alte Schuljahr hat noch {{count}} Schultage, für die dann kein Stundenplan gilt. Trotzdem beginnen.',
  ],
  begin: ['Begin {{name}}', '{{name}} beginnen'],
});

interface Props {
  year: Dto['NewYearDto'];
  preview: Dto['YearPreviewDto'];
  onBegun: () => void;
}

export function YearPreview({ year, preview, onBegun }: Props): ReactNode {
  const [t, edit, codes, { column }] = [useTexts(), useEdit(), useCodes(), useAmounts()];
  const [force, setForce] = useState(false);
  const [sending, setSending] = useState(false);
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
  const tables = {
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
    t('always'),
  ];
  const label = t('begin', { name: year.name });
  const begin = async (): Promise<void> => {
    setSending(true);
    await edit(label, '/new-year', { body: { ...year, force } });
    onBegun();
  };
  return (
    <Stack gap="sm">
      <List size="sm">
        {facts.map((fact) => (
          <List.Item key={fact}>{fact}</List.Item>
        ))}
      </List>
      <Tabs defaultValue="classes" keepMounted={false}>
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
      {preview.schoolDaysLeft > 0 && (
        <Alert color="red">
          <Checkbox
            label={t('early', { count: preview.schoolDaysLeft })}
            checked={force}
            onChange={() => setForce(!force)}
          />
        </Alert>
      )}
      <Group justify="end">
        <Button
          disabled={preview.schoolDaysLeft > 0 && !force}
          loading={sending}
          onClick={() => void begin()}
        >
          {label}
        </Button>
      </Group>
    </Stack>
  );
}
