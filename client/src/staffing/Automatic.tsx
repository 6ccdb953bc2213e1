import { Alert, Button, Checkbox, NativeSelect, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { unique } from '../../../src/events/domain/collections';
import { SEARCH_SECONDS } from '../../../src/staffing/domain/staffing';
import { useAction, useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { byId, optionsOf, useSchool } from '../school/school';
import { AmountField, decimalOf } from '../statistics/fields';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { Searching } from '../ui/Searching';
import { Section } from '../ui/Section';
import { QualifyHint } from './Qualify';
import { useAmounts, useCodes, useMatrix } from './staffing';

const useTexts = defineTexts({
  title: ['Find teachers for open courses', 'Lehrkräfte für offenen Unterricht finden'],
  about: [
    'As many periods as possible are staffed, within qualifications, years and targets. Last year’s teachers and wishes come next. Locked courses stay, and nothing changes until you accept.',
    'Besetzt wird so viel, wie Lehrbefähigung, Jahrgänge und Soll erlauben. Danach zählen Kontinuität und Wünsche. Gesperrtes bleibt, und erst das Übernehmen ändert etwas.',
  ],
  subject: ['Subject', 'Fach'],
  level: ['Year', 'Jahrgang'],
  class: ['Class', 'Klasse'],
  all: ['All', 'Alle'],
  over: ['Periods over target', 'Stunden über Soll'],
  timetable: ['No clashes in', 'Ohne Kollision in'],
  inForce: ['The timetable in force', 'Geltender Stundenplan'],
  redo: ['Also reassign unlocked courses', 'Auch Ungesperrtes neu verteilen'],
  start: ['Propose', 'Vorschlagen'],
  working: ['Looking for teachers', 'Lehrkräfte werden gesucht'],
  optimal: ['No better staffing exists.', 'Es gibt keine bessere Verteilung.'],
  stopped: [
    'This is the best that was found in the time.',
    'Das ist das Beste, was in der Zeit gefunden wurde.',
  ],
  nothing: ['There are no open courses.', 'Es gibt keinen offenen Unterricht.'],
  short: ['Teachers are short in: {{subjects}}.', 'Es fehlen Lehrkräfte in: {{subjects}}.'],
  covered: ['Every course gets a teacher.', 'Jeder Unterricht wird besetzt.'],
  shortfall: ['Shortfall by subject', 'Fehlbedarf nach Fach'],
  demand: ['Periods to staff', 'Zu besetzen'],
  staffed: ['Staffed', 'Besetzt'],
  unqualified: ['Open: nobody qualified', 'Offen: niemand befähigt'],
  noTime: ['Open: nobody has time', 'Offen: niemand hat Zeit'],
  changes: ['Changes', 'Änderungen'],
  course: ['Course', 'Unterricht'],
  former: ['Last year', 'Voriges Jahr'],
  before: ['Now', 'Bisher'],
  after: ['Proposed', 'Vorschlag'],
  accept: ['Accept ({{count}})', 'Übernehmen ({{count}})'],
});

export function Automatic(): ReactNode {
  const t = useTexts();
  const propose = useAction('post', '/staffing/proposal', { reloads: false });
  const { subjects } = useSchool();
  const [codes, rows] = [useCodes(), useMatrix().data?.rows ?? []];
  const levels = unique(rows.flatMap(({ level }) => (level === null ? [] : `${level}`)));
  const classes = rows.map(({ classId }) => ({ value: classId, label: codes(classId) }));
  const timetables = useRead('/timetables', {}, { watch: ['timetable', 'publication'] }).data ?? [];
  const all = { value: '', label: t('all') };
  const start = (field: Fields): void =>
    propose.mutate({
      body: {
        subjectId: field('subjectId') || undefined,
        classId: field('classId') || undefined,
        level: field('level') ? Number(field('level')) : undefined,
        over: decimalOf(field('over')) || undefined,
        timetableId: field('timetableId') || undefined,
        redo: field('redo') !== '',
      },
    });
  return (
    <Stack>
      <QualifyHint />
      <Section title={t('title')} about={t('about')}>
        <Form inline action={t('start')} status={propose} onSubmit={start}>
          <NativeSelect name="subjectId" label={t('subject')} data={[all, ...optionsOf(subjects)]} />
          <NativeSelect name="level" label={t('level')} data={[all, ...levels]} />
          <NativeSelect name="classId" label={t('class')} data={[all, ...classes]} />
          <AmountField name="over" label={t('over')} amount="0" w={150} />
          <NativeSelect
            name="timetableId"
            label={t('timetable')}
            data={[
              { value: '', label: t('inForce') },
              ...timetables.map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
          <Checkbox name="redo" label={t('redo')} mb={8} />
        </Form>
        {propose.isPending && <Searching label={t('working')} seconds={SEARCH_SECONDS} />}
      </Section>
      {propose.data && <Proposal proposal={propose.data} onAccepted={propose.reset} />}
    </Stack>
  );
}

function Proposal({
  proposal,
  onAccepted,
}: {
  proposal: Dto['StaffingProposalDto'];
  onAccepted: () => void;
}): ReactNode {
  const [t, edit, codes, { column }] = [useTexts(), useClosingEdit(onAccepted), useCodes(), useAmounts()];
  const courses = byId(useMatrix().data?.courses ?? []);
  const { changes, subjects, optimal } = proposal;
  if (subjects.length === 0) return <Alert color="gray">{t('nothing')}</Alert>;

  const short = subjects
    .filter(({ demand, staffed }) => demand !== staffed)
    .map(({ subjectId }) => subjectId);
  const bySubject: Column<Dto['ShortfallDto']>[] = [
    { title: t('subject'), value: ({ subjectId }) => codes(subjectId) },
    ...(['demand', 'staffed', 'unqualified', 'noTime'] as const).map((name) =>
      column<Dto['ShortfallDto']>(t(name), (row) => row[name]),
    ),
  ];
  const byCourse: Column<Dto['ReassignmentDto']>[] = [
    { title: t('course'), value: ({ courseId }) => courses.get(courseId)?.name ?? '…' },
    {
      title: t('former'),
      value: ({ courseId }) => codes(...(courses.get(courseId)?.formerTeacherIds ?? [])),
    },
    { title: t('before'), value: ({ from }) => codes(...from) || '–' },
    { title: t('after'), value: ({ to }) => codes(...to) || '–' },
  ];
  const label = t('accept', { count: changes.length });
  const accept = (): unknown => edit(label, '/staffing/assignments', { body: { changes } });
  return (
    <>
      <Alert color={short.length > 0 ? 'yellow' : 'green'}>
        {short.length > 0 ? t('short', { subjects: codes(...short) }) : t('covered')}{' '}
        {t(optimal ? 'optimal' : 'stopped')}
      </Alert>
      <FigureTable
        title={t('shortfall')}
        columns={bySubject}
        rows={subjects}
        tools={changes.length > 0 && <Button onClick={accept}>{label}</Button>}
      />
      {changes.length > 0 && <FigureTable title={t('changes')} columns={byCourse} rows={changes} />}
    </>
  );
}
