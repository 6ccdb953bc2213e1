import { CloseButton, Group, Input, Select, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { dateText, isIsoDate } from '../../../src/school/domain/dates';
import { periodName } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { rowKey } from './cover';

export type Lesson = Dto['DayLessonDto'];

const useTexts = defineTexts({
  on: ['On', 'Am'],
  lesson: ['{{name}}, period {{period}}', '{{name}}, Stunde {{period}}'],
  search: ['Type a class, subject or teacher', 'Klasse, Fach oder Lehrkraft eingeben'],
  remove: ['Remove {{what}}', '{{what}} entfernen'],
});

const MOST_LISTED = 100;

interface Props {
  label: string;
  date: string;
  /** Lets the planner look on other days too. */
  anyDay?: boolean;
  most: number;
  optional?: boolean;
  value: Lesson[];
  onChange: (lessons: Lesson[]) => void;
}

/** Picks lessons in an order, from what really takes place. */
export function LessonPicker({ label, date, anyDay, most, optional, value, onChange }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { grid } = useSchool();
  const [typed, setTyped] = useState(date);
  const on = anyDay && isIsoDate(typed) ? typed : date;
  const lessons = useRead('/days/{date}/lessons', { path: { date: on } }).data ?? [];
  const nameOf = ({ name, period }: Lesson): string =>
    t('lesson', { name, period: periodName(grid, period) });
  return (
    <Stack gap={4}>
      <Input.Label labelElement="div">{label}</Input.Label>
      {value.map((lesson) => (
        <Group key={rowKey(lesson)} gap={4}>
          <Text size="sm">
            {nameOf(lesson)}
            {lesson.date !== date && ` (${dateText(lesson.date)[language]})`}
          </Text>
          <CloseButton
            size="sm"
            aria-label={t('remove', { what: lesson.name })}
            onClick={() => onChange(value.filter((each) => each !== lesson))}
          />
        </Group>
      ))}
      {value.length < most && (
        <Group gap="xs">
          {anyDay && (
            <TextInput
              type="date"
              aria-label={t('on')}
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
            />
          )}
          <Select
            key={value.length}
            flex={1}
            aria-label={label}
            placeholder={t('search')}
            searchable
            required={!optional && value.length === 0}
            limit={MOST_LISTED}
            value={null}
            data={lessons.map((lesson) => ({ value: rowKey(lesson), label: nameOf(lesson) }))}
            onChange={(key) =>
              onChange([
                ...value.filter((each) => rowKey(each) !== key),
                ...lessons.filter((each) => rowKey(each) === key),
              ])
            }
          />
        </Group>
      )}
    </Stack>
  );
}
