import { Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { dateText } from '../../../src/school/domain/dates';
import { firstDayOf, monthOf } from '../../../src/school/domain/months';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { OneOf } from '../bookings/fields';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { RowButton } from '../publishing/RowButton';
import { useSchool } from '../school/school';
import { AmountField, decimalOf, decimalOrNull, plainAmount } from '../statistics/fields';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import { useColumnNames } from './ReportTable';

const AMOUNTS = ['rate', 'weeklyTarget', 'yearlyTarget'] as const;

const useTexts = defineTexts({
  lecturers: ["Teachers' rates and targets", 'Sätze und Soll der Lehrkräfte'],
  lecturersAbout: [
    "They hold from their date until the teacher's next, so a new rate leaves earlier pay as it was. Yearly targets show in reports of a whole year.",
    'Sie gelten von ihrem Datum bis zum nächsten Eintrag; ein neuer Satz ändert frühere Honorare also nicht. Das Jahressoll steht in Berichten über ein ganzes Jahr.',
  ],
  from: ['From', 'Ab'],
  rate: ['Pay for a period', 'Vergütung je Stunde'],
  weeklyTarget: ['Weekly target', 'Wochensoll'],
  yearlyTarget: ['Yearly target', 'Jahressoll'],
  subjects: ["Subjects' targets", 'Soll der Fächer'],
  subjectsAbout: [
    'The hours that a group is to get. Without a group, for each class that takes the subject.',
    'Die Stunden, die eine Gruppe erhalten soll. Ohne Gruppe gilt es für jede Klasse mit diesem Fach.',
  ],
  each: ['Each class', 'Jede Klasse'],
  set: ['Set', 'Festlegen'],
  remove: ['Remove', 'Entfernen'],
});

export function Terms(): ReactNode {
  const [t, names] = [useTexts(), useColumnNames()];
  const edit = useEdit();
  const language = useLanguage();
  const { today } = useSchool();
  const [teacherId, setTeacherId] = useState<string | null>(null);
  const amount = <Row,>(title: string, of: (row: Row) => string | null): Column<Row> => ({
    title,
    value: (row) => (of(row) === null ? '' : Number(of(row))),
    show: (row) => plainAmount(of(row) ?? '', language),
  });
  const removal = (list: 'lecturers' | 'subjects'): Column<{ id: string }> => ({
    title: '',
    value: () => '',
    show: ({ id }) => (
      <RowButton
        danger
        onClick={() =>
          void edit(t('remove'), `/college/terms/${list}/{id}/remove`, { path: { id }, body: {} })
        }
      >
        {t('remove')}
      </RowButton>
    ),
  });
  const lecturerColumns: Column<Dto['LecturerTermsDto']>[] = [
    { title: names('teacher'), value: ({ teacher }) => teacher },
    { title: t('from'), value: ({ from }) => from, show: ({ from }) => dateText(from)[language] },
    ...AMOUNTS.map((name) => amount(t(name), (row: Dto['LecturerTermsDto']) => row[name])),
    removal('lecturers'),
  ];
  const subjectColumns: Column<Dto['SubjectTargetDto']>[] = [
    { title: names('subject'), value: ({ subject }) => subject },
    { title: names('group'), value: ({ group }) => group ?? t('each') },
    amount(names('hours'), ({ hours }) => hours),
    removal('subjects'),
  ];
  function setLecturer(fields: Fields): Promise<unknown> {
    const amounts = Object.fromEntries(AMOUNTS.map((name) => [name, decimalOrNull(fields(name))]));
    const body = { teacherId: fields('teacherId'), from: fields('from'), ...amounts };
    return edit(t('lecturers'), '/college/terms/lecturers', { body });
  }
  function setSubject(fields: Fields): Promise<unknown> {
    const body = {
      subjectId: fields('subjectId'),
      groupId: fields('groupId') || undefined,
      hours: decimalOf(fields('hours')),
    };
    return edit(t('subjects'), '/college/terms/subjects', { body });
  }
  return (
    <Loaded query={useRead('/college/terms', {})}>
      {({ lecturers, subjects }) => (
        <Stack maw={1000}>
          <Section title={t('lecturers')} about={t('lecturersAbout')}>
            <Form inline action={t('set')} onSubmit={setLecturer}>
              <OneOf kind="teacher" name="teacherId" required onChange={setTeacherId} />
              <TextInput
                name="from"
                type="date"
                label={t('from')}
                required
                defaultValue={firstDayOf(monthOf(today))}
              />
              {/* They start as they last were, so that a new rate does not end the targets. */}
              {AMOUNTS.map((name) => (
                <AmountField
                  key={`${teacherId} ${name}`}
                  name={name}
                  label={t(name)}
                  w={name === 'rate' ? 160 : 125}
                  amount={lecturers.findLast((each) => each.teacherId === teacherId)?.[name]}
                />
              ))}
            </Form>
            {lecturers.length > 0 && (
              <FigureTable title={t('lecturers')} columns={lecturerColumns} rows={lecturers} />
            )}
          </Section>
          <Section title={t('subjects')} about={t('subjectsAbout')}>
            <Form inline action={t('set')} onSubmit={setSubject}>
              <OneOf kind="subject" name="subjectId" required />
              <OneOf kind="group" name="groupId" placeholder={t('each')} />
              <AmountField name="hours" label={names('hours')} required w={125} />
            </Form>
            {subjects.length > 0 && (
              <FigureTable title={t('subjects')} columns={subjectColumns} rows={subjects} />
            )}
          </Section>
        </Stack>
      )}
    </Loaded>
  );
}
