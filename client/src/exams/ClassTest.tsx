import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { naturally, range, unique } from '../../../src/events/domain/collections';
import { addDays, spanText } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { useSchool } from '../school/school';
import { FigureTable } from '../ui/FigureTable';
import { Loaded } from '../ui/Loaded';
import { Pager } from '../ui/Pager';
import { useNames, useWords } from './exams';

type Lesson = Dto['TestLessonDto'];

const DAYS = 42;

const useTexts = defineTexts({
  title: ['Set a class test', 'Klassenarbeit ansetzen'],
  course: ['Course', 'Kurs'],
  name: ['Title', 'Titel'],
  nameHint: ['as the subject', 'wie das Fach'],
  lessons: ['Your lessons', 'Ihre Stunden'],
  choice: ['Test', 'Klassenarbeit'],
  period: ['Period {{name}}', 'Stunde {{name}}'],
  set: ['Set it on {{date}}, period {{name}}', 'Am {{date}} in Stunde {{name}} ansetzen'],
  none: [
    'You have no lesson on these days in which a test could still be set.',
    'An diesen Tagen haben Sie keine Stunde, in der sich noch eine Arbeit ansetzen ließe.',
  ],
});

/** A teacher chooses one of their own lessons, and sees in which of them the school's rules allow no test. */
export function ClassTest({ noticeDays, onClose }: { noticeDays: number; onClose: () => void }): ReactNode {
  const [t, words, names, language] = [useTexts(), useWords(), useNames(), useLanguage()];
  const edit = useClosingEdit(onClose);
  const [page, setPage] = useState(0);
  const [chosen, choose] = useState('');
  const [title, setTitle] = useState('');
  const from = addDays(useSchool().today, noticeDays + page * DAYS);
  const dates = { from, to: addDays(from, DAYS - 1) };
  const query = useRead('/exams/tests/lessons', { query: dates }, { keep: true });
  const courses = unique(query.data?.map(({ name }) => name) ?? []).sort(naturally);
  const course = courses.includes(chosen) ? chosen : courses[0];

  /** The whole of a double lesson, or any one period of it. */
  function choices({ courseId, date, obstacle, ...lesson }: Lesson): ReactNode {
    if (obstacle)
      return (
        <Text size="sm" c="dimmed">
          {obstacle}
        </Text>
      );
    const singles = range(lesson.length > 1 ? lesson.length : 0, lesson.period).map((period) => ({
      period,
      length: 1,
    }));
    return (
      <Group gap={4}>
        {[lesson, ...singles].map(({ period, length }) => {
          const name = names.periods(period, length);
          const body = { courseId, date, period, length, title, force: false };
          return (
            <Button
              key={name}
              size="compact-xs"
              variant="light"
              aria-label={t('set', { date: names.date(date), name })}
              onClick={() => void edit(t('title'), '/exams/tests', { body })}
            >
              {t('period', { name })}
            </Button>
          );
        })}
      </Group>
    );
  }

  return (
    <Dialog title={t('title')} size="44rem" onClose={onClose}>
      <Stack gap="sm">
        <Group grow>
          <NativeSelect
            data-autofocus
            label={t('course')}
            data={courses}
            value={course}
            onChange={({ target }) => choose(target.value)}
          />
          <TextInput
            label={t('name')}
            placeholder={t('nameHint')}
            maxLength={200}
            value={title}
            onChange={({ target }) => setTitle(target.value)}
          />
        </Group>
        <Pager onStep={(step) => setPage(Math.max(0, page + step))}>
          <Text size="sm">{spanText(dates.from, dates.to)[language]}</Text>
        </Pager>
        <Loaded query={query}>
          {(lessons) =>
            lessons.length === 0 ? (
              <Text size="sm">{t('none')}</Text>
            ) : (
              <FigureTable
                title={t('lessons')}
                rows={lessons.filter(({ name }) => name === course)}
                columns={[
                  {
                    title: words('date'),
                    value: ({ date }) => date,
                    show: ({ date }) => <span style={{ whiteSpace: 'nowrap' }}>{names.date(date)}</span>,
                  },
                  {
                    title: t('choice'),
                    value: ({ obstacle, period, length }) => obstacle ?? names.periods(period, length),
                    show: choices,
                  },
                ]}
              />
            )
          }
        </Loaded>
      </Stack>
    </Dialog>
  );
}
