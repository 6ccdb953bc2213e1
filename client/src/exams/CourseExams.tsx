import { Checkbox, Group, MultiSelect, ScrollArea, Stack } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { naturally } from '../../../src/events/domain/collections';
import { atomsOf } from '../../../src/school/domain/atoms';
import { captionLine } from '../../../src/school/domain/names';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { byId, optionsOf, useSchool } from '../school/school';
import { Form, type Fields } from '../ui/Form';
import { offersFor } from './course-choice';
import { useNames, useWords, type Overview } from './exams';
import { CountField, SeasonField } from './fields';

const useTexts = defineTexts({
  subjects: ['Subjects', 'Fächer'],
  all: ['all', 'alle'],
  course: ['part of a larger course', 'Teil eines größeren Kurses'],
  exam: ['has an exam already', 'hat schon eine Prüfung'],
  add_one: ['Add {{count}} exam', '{{count}} Prüfung anlegen'],
  add_other: ['Add {{count}} exams', '{{count}} Prüfungen anlegen'],
});

/** Adds an exam for each course of some classes and subjects. */
export function CourseExams({
  overview: { seasons, exams },
  seasonId: firstSeasonId,
  onDone,
}: {
  overview: Overview;
  seasonId?: string;
  onDone: () => void;
}): ReactNode {
  const [t, words, names] = [useTexts(), useWords(), useNames()];
  const { groups, subjects, grid } = useSchool();
  const [groupIds, setGroupIds] = useState<string[]>([]);
  const [subjectIds, setSubjectIds] = useState<string[]>([]);
  const [seasonId, setSeasonId] = useState(firstSeasonId ?? '');
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const [groupsById, subjectsById] = useMemo(
    () => [byId(groups), byId(subjects)] as const,
    [groups, subjects],
  );
  const wanted = new Set(groupIds);
  for (const id of wanted) for (const included of groupsById.get(id)?.includes ?? []) wanted.add(included);

  const matching = (useRead('/courses', {}).data?.courses ?? [])
    .filter(({ subjectId }) => subjectIds.length === 0 || subjectIds.includes(subjectId))
    .filter((course) => [...course.groupIds, ...course.classIds].some((id) => wanted.has(id)));
  // During term, a course has one test after another.
  const existing = exams.filter(
    (exam) => (exam.seasonId ?? '') === seasonId && (seasonId || !exam.start) && !exam.pupilIds,
  );
  const offers = offersFor(matching, existing, atomsOf({ groups: groupsById }))
    .map((offer) => {
      const who = offer.groupIds.map(names.group).sort(naturally).join(', ');
      return { ...offer, name: captionLine(subjectsById.get(offer.subjectId ?? '')?.code ?? '', who) };
    })
    .sort((a, b) => naturally(a.name, b.name));
  const chosen = offers.filter(({ id, doubles }) => ticks[id] ?? !doubles);
  const courseIds = chosen.flatMap((offer) => offer.courseIds);
  const label = t('add', { count: chosen.length });
  const edit = useClosingEdit(onDone);
  function add(field: Fields): Promise<unknown> {
    const body = { courseIds, seasonId: seasonId || null, length: Number(field('length')) };
    return edit(label, '/exams/for-courses', { body });
  }

  return (
    <Form action={label} onSubmit={add}>
      <MultiSelect
        data-autofocus
        openOnFocus={false}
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
        <SeasonField seasons={seasons} seasonId={firstSeasonId} onChange={setSeasonId} />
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
          {offers.map(({ id, name, teacherIds, doubles }) => (
            <Checkbox
              key={id}
              size="xs"
              label={[name, teacherIds.map(names.teacher).join(', '), doubles && t(doubles)]
                .filter(Boolean)
                .join(' · ')}
              checked={chosen.some((offer) => offer.id === id)}
              onChange={({ target }) => setTicks({ ...ticks, [id]: target.checked })}
            />
          ))}
        </Stack>
      </ScrollArea.Autosize>
    </Form>
  );
}
