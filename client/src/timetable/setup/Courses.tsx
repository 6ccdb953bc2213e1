import { Button, Checkbox, MultiSelect, NativeSelect, Stack } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { groupBy, naturally, range } from '../../../../src/events/domain/collections';
import { weekStartOf } from '../../../../src/school/domain/calendar';
import { captionLine } from '../../../../src/school/domain/names';
import type { Dto } from '../../api/types';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { DialogButton } from '../../ui/Dialog';
import { optionsOf, useCalendar, useSchool } from '../../school/school';
import { codes, oneCode, whole, words, type Column } from '../../school/tables/columns';
import { useTableEdit } from '../../school/tables/edits';
import { RecordTable } from '../../school/tables/RecordTable';
import { useWishColumns } from '../../school/tables/shared-columns';
import { Form, type Fields } from '../../ui/Form';
import { Couplings } from './Couplings';
import { AwaitedHandovers, HandoverButton } from './Handovers';
import {
  decimalSpelling,
  flagSpelling,
  otherSplitsSpelling,
  splitSpelling,
  weeksSpelling,
} from './spellings';

type Course = Dto['CourseDto'];

const useTexts = defineTexts({
  title: ['Courses', 'Unterricht'],
  subject: ['Subject', 'Fach'],
  groups: ['Classes', 'Klassen'],
  teachers: ['Teachers', 'Lehrkräfte'],
  split: ['Periods', 'Stunden'],
  splitExample: ['4 or 2+2+1', '4 oder 2+2+1'],
  weeks: ['Weeks', 'Wochen'],
  otherSplits: ['Other splits', 'Andere Aufteilungen'],
  teacherPool: ['Teacher pool', 'Lehrkräfte-Pool'],
  poolByLesson: ['Pool by lesson', 'Pool je Stunde'],
  anyWeek: ['Any week', 'Woche frei'],
  yes: ['yes', 'ja'],
  observers: ['Observers', 'Hospitation'],
  tags: ['Tags', 'Kennzeichen'],
  size: ['Pupils', 'Lernende'],
  value: ['Value', 'Wert'],
  couple: ['Couple', 'Koppeln'],
  copyTitle: ["Copy a class's courses", 'Unterricht einer Klasse kopieren'],
  from: ['From', 'Von'],
  to: ['To', 'Nach'],
  copyAbout: [
    'Courses that are shared with other classes, or there already, are left out.',
    'Unterricht, der mit anderen Klassen geteilt wird oder schon besteht, bleibt außen vor.',
  ],
  withTeachers: ['With the same teachers', 'Mit denselben Lehrkräften'],
  copy: ['Copy', 'Kopieren'],
});

export function Courses({ data }: { data: Dto['CoursesDto'] }): ReactNode {
  const t = useTexts();
  const couple = useTableEdit<Dto['CouplingDto']>('couplings');
  const calendar = useCalendar();
  const { subjects, groups, teachers, rooms, grid, rotation } = useSchool();
  const [wishes, roomType] = useWishColumns();
  const [subject, group, teacher, room] = useMemo(
    () => [oneCode(subjects), codes(groups), codes(teachers), codes(rooms)] as const,
    [subjects, groups, teachers, rooms],
  );
  const rows = useMemo(
    () =>
      data.courses
        .map((course) => ({
          course,
          order: `${group.show(course.groupIds)}  ${subject.show(course.subjectId)}`,
        }))
        .sort((a, b) => naturally(a.order, b.order))
        .map(({ course }) => course),
    [data, subject, group],
  );
  const columns: Column<Course>[] = [
    { key: 'groupIds', title: t('groups'), width: 1.6, example: groups[0]?.code, ...group },
    { key: 'subjectId', title: t('subject'), example: subjects[0]?.code, ...subject },
    { key: 'teacherIds', title: t('teachers'), width: 1.4, example: teachers[0]?.code, ...teacher },
    { key: 'split', title: t('split'), example: t('splitExample'), ...splitSpelling(grid.parts) },
    {
      key: 'weeks',
      title: t('weeks'),
      rare: rotation.length === 1,
      ...weeksSpelling(rotation.length, (date) => weekStartOf(calendar, date)),
    },
    { ...wishes, inherited: ({ roomIds }) => room.show(roomIds) },
    roomType,
    {
      key: 'otherSplits',
      title: t('otherSplits'),
      width: 1.4,
      rare: true,
      ...otherSplitsSpelling(grid.parts),
    },
    { key: 'teacherPool', title: t('teacherPool'), width: 1.4, rare: true, ...teacher },
    { key: 'poolByLesson', title: t('poolByLesson'), rare: true, ...flagSpelling(t('yes')) },
    { key: 'anyWeek', title: t('anyWeek'), rare: true, ...flagSpelling(t('yes')) },
    { key: 'observerIds', title: t('observers'), rare: true, ...teacher },
    { key: 'tags', title: t('tags'), rare: true, ...words },
    { key: 'size', title: t('size'), width: 0.8, rare: true, ...whole },
    {
      key: 'value',
      title: t('value'),
      width: 0.7,
      example: `${1 / (grid.parts ?? 1)}`,
      rare: true,
      ...decimalSpelling,
    },
  ];

  /** The first lessons of the courses start together, then the second ones, and so on. */
  const coupleCourses = (chosen: Course[]): void => {
    const byCourse = groupBy(
      data.lessons.toSorted((a, b) => a.position - b.position),
      ({ courseId }) => [courseId],
    );
    const add = range(Math.max(...chosen.map(({ split }) => split.length)))
      .map((index) => chosen.flatMap(({ id }) => byCourse.get(id)?.[index] ?? []))
      .filter((lessons) => lessons.length > 1)
      .map((lessons) => ({ parts: lessons.map(({ id }) => ({ lessonId: id, offset: 0 })) }));
    void couple(t('couple'), { add });
  };

  return (
    <Stack>
      <AwaitedHandovers handovers={data.handovers} />
      <RecordTable
        table="courses"
        title={t('title')}
        rows={rows}
        columns={columns}
        nameOf={({ subjectId, groupIds }) => captionLine(subject.show(subjectId), group.show(groupIds))}
        actions={(selected) => (
          <>
            <CopyCourses />
            <HandoverButton courses={data.courses} leaverId={selected[0]?.teacherIds[0]} />
            <Button
              size="xs"
              variant="default"
              disabled={selected.length < 2}
              onClick={() => coupleCourses(selected)}
            >
              {t('couple')}
            </Button>
          </>
        )}
      />
      <Couplings data={data} />
    </Stack>
  );
}

function CopyCourses(): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const classes = optionsOf(useSchool().groups.filter(({ kind }) => kind === 'class'));
  const copy = async (field: Fields, close: () => void): Promise<void> => {
    const body = {
      fromClassId: field('from'),
      toClassIds: words.read(field('to')),
      withTeachers: field('teachers') !== '',
    };
    if (!(await edit(t('copyTitle'), '/courses/copies', { body }))?.problem) close();
  };
  return (
    <DialogButton title={t('copyTitle')}>
      {(close) => (
        <Form action={t('copy')} onSubmit={(field) => copy(field, close)}>
          <NativeSelect name="from" label={t('from')} description={t('copyAbout')} data={classes} />
          <MultiSelect name="to" label={t('to')} searchable data={classes} />
          <Checkbox name="teachers" label={t('withTeachers')} defaultChecked />
        </Form>
      )}
    </DialogButton>
  );
}
