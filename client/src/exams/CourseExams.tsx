import { Checkbox, Group, MultiSelect, ScrollArea, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { naturally } from '../../../src/events/domain/collections';
import { captionLine } from '../../../src/school/domain/names';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { byId, optionsOf, useSchool } from '../school/school';
import { Form, type Fields } from '../ui/Form';
import { useNames, useWords, type Season } from './exams';
import { CountField, SeasonField } from './fields';

const useTexts = defineTexts({
  subjects: ['Subjects', 'Fächer'],
  all: ['all', 'alle'],
  add_one: ['Add {{count}} exam', '{{count}} Prüfung anlegen'],
  add_other: ['Add {{count}} exams', '{{count}} Prüfungen anlegen'],
});

/** Adds an exam for each course of some classes and subjects. */
export function CourseExams({
  seasons,
  seasonId,
  onDone,
}: {
  seasons: Season[];
  seasonId?: string;
  onDone: () => void;
}): ReactNode {
  const [t, words, names] = [useTexts(), useWords(), useNames()];
  const { groups, subjects, grid } = useSchool();
  const [groupIds, setGroupIds] = useState<string[]>([]);
  const [subjectIds, setSubjectIds] = useState<string[]>([]);
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const [groupsById, subjectsById] = [byId(groups), byId(subjects)];
  const wanted = new Set(groupIds);
  for (const id of wanted) for (const included of groupsById.get(id)?.includes ?? []) wanted.add(included);

  const matching = (useRead('/courses', {}).data?.courses ?? [])
    .filter(({ subjectId }) => subjectIds.length === 0 || subjectIds.includes(subjectId))
    .filter((course) => [...course.groupIds, ...course.classIds].some((id) => wanted.has(id)))
    .map((course) => {
      const name = captionLine(
        subjectsById.get(course.subjectId)?.code ?? '',
        course.groupIds.map(names.group).sort(naturally).join(', '),
      );
      return { ...course, name, teachers: course.teacherIds.map(names.teacher).join(', ') };
    })
    .sort((a, b) => naturally(a.name, b.name));
  // A subject that is split over several courses, as for A and B weeks, has one exam.
  const courses = matching.filter(({ name }, index) => name !== matching[index - 1]?.name);
  // Nor is there another for pupils whom a larger course of the subject takes in.
  const isWithinAnother = (course: (typeof courses)[number]): boolean =>
    courses.some(
      (other) =>
        other !== course &&
        other.subjectId === course.subjectId &&
        course.groupIds.every((id) =>
          other.groupIds.some((each) => each === id || each === groupsById.get(id)?.partOf?.classId),
        ),
    );
  const courseIds = courses
    .filter((course) => ticks[course.id] ?? !isWithinAnother(course))
    .map(({ id }) => id);
  const label = t('add', { count: courseIds.length });
  const edit = useClosingEdit(onDone);
  function add(field: Fields): Promise<unknown> {
    const body = { courseIds, seasonId: field('seasonId') || null, length: Number(field('length')) };
    return edit(label, '/exams/for-courses', { body });
  }

  return (
    <Form action={label} onSubmit={add}>
      <MultiSelect
        data-autofocus
        searchable
        limit={100}
        label={words('groups')}
        data={optionsOf(groups)}
        value={groupIds}
        onChange={setGroupIds}
      />
      <MultiSelect
        searchable
        label={t('subjects')}
        placeholder={t('all')}
        data={optionsOf(subjects)}
        value={subjectIds}
        onChange={setSubjectIds}
      />
      <Group grow>
        <SeasonField seasons={seasons} seasonId={seasonId} />
        <CountField
          required
          name="length"
          label={words('length')}
          max={grid.periods.length}
          count={Math.min(2, grid.periods.length)}
        />
      </Group>
      <ScrollArea.Autosize mah="40vh">
        <Stack gap={4}>
          {courses.map(({ id, name, teachers }) => (
            <Checkbox
              key={id}
              size="xs"
              label={[name, teachers].filter(Boolean).join(' · ')}
              checked={courseIds.includes(id)}
              onChange={({ target }) => setTicks({ ...ticks, [id]: target.checked })}
            />
          ))}
        </Stack>
      </ScrollArea.Autosize>
    </Form>
  );
}
