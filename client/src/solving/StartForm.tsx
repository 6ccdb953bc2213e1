import { Checkbox, MultiSelect, NativeSelect, SegmentedControl, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction, useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { optionsOf, useSchool } from '../school/school';
import { COURSE_KINDS } from '../timetable/lessons';
import { Form } from '../ui/Form';

const useTexts = defineTexts({
  mode: ['What to do', 'Aufgabe'],
  afresh: ['Plan afresh', 'Neu planen'],
  repair: ['Repair', 'Reparieren'],
  afreshAbout: [
    'The solver places every lesson that is not pinned. It works on a copy, so editing can go on, and nothing changes until you accept.',
    'Die Automatik verplant alle nicht fixierten Stunden. Sie arbeitet auf einer Kopie; bis zum Übernehmen ändert sich nichts.',
  ],
  repairAbout: [
    'The solver mends hard faults and places what is unplaced, moving as few lessons as it can. Nothing changes until you accept.',
    'Die Automatik behebt harte Fehler und verplant offene Stunden, mit möglichst wenigen Verschiebungen. Bis zum Übernehmen ändert sich nichts.',
  ],
  groups: ['Only these groups', 'Nur diese Gruppen'],
  teachers: ['Only these teachers', 'Nur diese Lehrkräfte'],
  days: ['Only these days', 'Nur diese Tage'],
  all: ['All', 'Alle'],
  time: ['Time to improve', 'Rechenzeit'],
  choose: ['Choose splits, teachers and weeks', 'Aufteilungen, Lehrkräfte und Wochen wählen'],
  chooseAbout: [
    'Where a course offers other splits, a teacher pool or any week.',
    'Wo ein Unterricht andere Aufteilungen, einen Pool oder eine freie Woche anbietet.',
  ],
  relax: ['Relax rules if need be', 'Regeln notfalls lockern'],
  relaxAbout: [
    'To finish, it breaks the least important hard rules, and lists each.',
    'Um fertig zu werden, bricht sie die unwichtigsten harten Regeln und nennt jede.',
  ],
  start: ['Start the solver', 'Automatik starten'],
});

const TIMES = [10, 30, 120, 600, 3600].map((seconds) => ({
  value: `${seconds}`,
  label: seconds < 60 ? `${seconds} s` : `${seconds / 60} min`,
}));

const MODES = ['afresh', 'repair'] as const;
type Part = 'groups' | 'teachers' | 'days';

export function StartForm({ timetableId }: { timetableId: string }): ReactNode {
  const t = useTexts();
  const { groups, teachers, grid } = useSchool();
  const start = useAction('post', '/solver');
  const courses = useRead('/courses', {}, { watch: COURSE_KINDS, keep: true }).data?.courses ?? [];
  const offersChoices = courses.some(
    ({ otherSplits, teacherPool, anyWeek }) => otherSplits.length > 0 || teacherPool.length > 0 || anyWeek,
  );
  const [mode, setMode] = useState<(typeof MODES)[number]>('afresh');
  const [chosen, setChosen] = useState<Record<Part, string[]>>({ groups: [], teachers: [], days: [] });
  const choice = (part: Part, data: { value: string; label: string }[]): ReactNode => (
    <MultiSelect
      label={t(part)}
      placeholder={chosen[part].length === 0 ? t('all') : undefined}
      data={data}
      value={chosen[part]}
      onChange={(values) => setChosen({ ...chosen, [part]: values })}
      limit={200}
      searchable
    />
  );
  return (
    <Form
      action={t('start')}
      status={start}
      onSubmit={(field) =>
        start.mutate({
          body: {
            timetableId,
            seconds: Number(field('seconds')),
            repair: mode === 'repair',
            choose: !offersChoices || field('choose') !== '',
            relax: field('relax') !== '',
            groupIds: chosen.groups,
            teacherIds: chosen.teachers,
            days: chosen.days.map(Number),
          },
        })
      }
    >
      <SegmentedControl
        aria-label={t('mode')}
        data={MODES.map((value) => ({ value, label: t(value) }))}
        value={mode}
        onChange={(value) => setMode(value === 'repair' ? value : 'afresh')}
      />
      <Text size="sm" c="dimmed">
        {t(`${mode}About`)}
      </Text>
      {choice('groups', optionsOf(groups))}
      {choice('teachers', optionsOf(teachers))}
      {choice(
        'days',
        grid.days.map(({ name }, day) => ({ value: `${day}`, label: name })),
      )}
      {offersChoices && (
        <Checkbox name="choose" label={t('choose')} description={t('chooseAbout')} defaultChecked />
      )}
      <Checkbox name="relax" label={t('relax')} description={t('relaxAbout')} />
      <NativeSelect name="seconds" label={t('time')} data={TIMES} defaultValue="30" />
    </Form>
  );
}
