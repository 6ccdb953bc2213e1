import {
  Alert,
  Anchor,
  Badge,
  Button,
  Checkbox,
  Group,
  List,
  NativeSelect,
  Stack,
  TextInput,
} from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { groupBy } from '../../../src/events/domain/collections';
import { listed } from '../../../src/events/domain/text';
import { defineTexts } from '../i18n/texts';
import { DialogButton } from '../school/Dialog';
import { useMembership } from '../shell/membership';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { CourseExams } from './CourseExams';
import { ExamDialog, type Draft } from './ExamDialog';
import { useNames, useWords, type Exam, type Overview } from './exams';
import { PrintMenu } from './PrintMenu';
import { Scheduler } from './Scheduler';
import { SelectionActions } from './SelectionActions';

const TERM = 'term';
const MOST_FAULTS = 12;

const useTexts = defineTexts({
  exams: ['Exams', 'Prüfungen'],
  all: ['All exams', 'Alle Prüfungen'],
  search: ['Search', 'Suchen'],
  add: ['Add an exam', 'Prüfung anlegen'],
  forCourses: ['One for each course', 'Eine je Kurs'],
  schedule: ['Schedule the season', 'Phase automatisch planen'],
  none: [
    'No exams here yet. Add one, or one for each course. To have them scheduled, put them in a season.',
    'Hier gibt es noch keine Prüfung. Legen Sie eine an, oder eine je Kurs. In einer Prüfungsphase plant Belfry die Termine.',
  ],
  noneSet: ['No exams have been set.', 'Es sind keine Prüfungen angesetzt.'],
  select: ['Select {{name}}', '{{name}} auswählen'],
  pupils: ['Pupils', 'Prüflinge'],
  notes: ['Notes', 'Hinweise'],
  unplaced: ['no date yet', 'noch ohne Termin'],
  pinned: ['pinned', 'fixiert'],
  resit: ['resit', 'Nachtermin'],
  together: ['with {{names}}', 'mit {{names}}'],
  inLesson: ['in the lesson', 'im Unterricht'],
  fault: ['has a fault', 'hat einen Konflikt'],
  unstaffed: ['{{count}} open', '{{count}} offen'],
  faults_one: ['{{count}} fault', '{{count}} Konflikt'],
  faults_other: ['{{count}} faults', '{{count}} Konflikte'],
});

export function ExamList({ overview }: { overview: Overview }): ReactNode {
  const [t, words, names] = [useTexts(), useWords(), useNames()];
  const mayEdit = useMembership().may('exams.edit');
  const [address, go] = useAddress();
  const [draft, setDraft] = useState<Draft | null>(null);
  const [selectedIds, select] = useState<string[]>([]);
  const [search, setSearch] = useState('');
  const season = overview.seasons.find(({ id }) => id === address('season'));
  const shown = season?.id ?? (address('season') === TERM ? TERM : '');
  const exams = overview.exams.filter(
    ({ seasonId, name }) =>
      (!shown || (seasonId ?? TERM) === shown) && name.toLowerCase().includes(search.toLowerCase()),
  );
  const faults = overview.faults.filter(({ examIds }) => exams.some(({ id }) => examIds.includes(id)));
  const faulty = new Set(faults.flatMap(({ examIds }) => examIds));
  const sets = groupBy(overview.exams, ({ togetherId }) => (togetherId ? [togetherId] : []));
  const dates = exams.flatMap(({ start }) => start?.date ?? []);

  function notesOn(exam: Exam): [color: string, note: string][] {
    const others = (sets.get(exam.togetherId ?? '') ?? []).filter((other) => other !== exam);
    const notes: [unknown, string, string][] = [
      [faulty.has(exam.id), 'red', t('fault')],
      [!exam.start, 'orange', t('unplaced')],
      [exam.pinned && exam.start, 'gray', t('pinned')],
      [exam.resitOf, 'gray', t('resit')],
      [
        others[0],
        'gray',
        t('together', {
          names: listed(
            others.map(({ name }) => name),
            2,
          ),
        }),
      ],
    ];
    return notes.filter(([applies]) => applies).map(([, color, note]) => [color, note]);
  }
  const staffOf = ({ invigilatorIds }: Exam): string => listed(invigilatorIds.map(names.teacher), 6);
  const columns: Column<Exam>[] = [
    {
      title: words('exam'),
      value: ({ name }) => name,
      show: (exam) =>
        mayEdit ? (
          <Group gap="xs" wrap="nowrap">
            <Checkbox
              size="xs"
              aria-label={t('select', { name: exam.name })}
              checked={selectedIds.includes(exam.id)}
              onChange={({ target }) =>
                select(
                  target.checked ? [...selectedIds, exam.id] : selectedIds.filter((id) => id !== exam.id),
                )
              }
            />
            <Anchor component="button" inherit ta="start" onClick={() => setDraft({ exam })}>
              {exam.name}
            </Anchor>
          </Group>
        ) : (
          exam.name
        ),
    },
    {
      title: words('date'),
      value: ({ start }) => start?.date ?? '',
      show: ({ start }) => start && names.date(start.date),
    },
    {
      title: words('periods'),
      value: ({ start, length }) => (start ? names.periods(start.period, length) : ''),
    },
    { title: t('pupils'), value: ({ candidates }) => candidates, show: ({ candidates }) => candidates || '' },
    {
      title: words('rooms'),
      value: ({ start, rooms, sittings, lessonsLapse }) =>
        rooms.length === 0 && !lessonsLapse ? t('inLesson') : names.seats(start ? sittings : rooms),
    },
    {
      title: words('invigilators'),
      value: staffOf,
      show: (exam) => (
        <>
          {staffOf(exam)}{' '}
          {exam.unstaffed > 0 && <Badge color="orange">{t('unstaffed', { count: exam.unstaffed })}</Badge>}
        </>
      ),
    },
    {
      title: t('notes'),
      value: (exam) =>
        notesOn(exam)
          .map(([, note]) => note)
          .join(', '),
      show: (exam) =>
        notesOn(exam).map(([color, note]) => (
          <Badge key={note} color={color} mr={4}>
            {note}
          </Badge>
        )),
    },
  ];

  return (
    <Stack gap="sm">
      <Group align="end" gap="xs">
        <NativeSelect
          size="xs"
          label={words('season')}
          value={shown}
          onChange={({ target }) => go({ season: target.value || null })}
          data={[
            { value: '', label: t('all') },
            { value: TERM, label: words('term') },
            ...overview.seasons.map(({ id, name }) => ({ value: id, label: name })),
          ]}
        />
        <TextInput
          size="xs"
          type="search"
          label={t('search')}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        {mayEdit && (
          <>
            <Button size="xs" onClick={() => setDraft({ seasonId: season?.id })}>
              {t('add')}
            </Button>
            <DialogButton title={t('forCourses')}>
              {(close) => <CourseExams seasons={overview.seasons} seasonId={season?.id} onDone={close} />}
            </DialogButton>
            {season && <Scheduler label={t('schedule')} season={season} exams={overview.exams} />}
          </>
        )}
        {dates[0] && <PrintMenu dates={{ from: dates[0], to: dates.at(-1)! }} />}
      </Group>
      {faults.length > 0 && (
        <Alert color="red" icon={<IconAlertTriangle />} title={t('faults', { count: faults.length })}>
          <List size="sm">
            {faults.slice(0, MOST_FAULTS).map(({ message, pupils }, index) => (
              <List.Item key={index}>
                {message} {listed(pupils, 6)}
              </List.Item>
            ))}
          </List>
        </Alert>
      )}
      {exams.length === 0 ? (
        <Empty>{t(mayEdit ? 'none' : 'noneSet')}</Empty>
      ) : (
        <FigureTable
          title={season?.name ?? t('exams')}
          columns={columns}
          rows={exams}
          tools={mayEdit && <SelectionActions exams={exams} selectedIds={selectedIds} onSelect={select} />}
        />
      )}
      {draft && <ExamDialog key={draft.resitOf?.id} draft={draft} overview={overview} onChange={setDraft} />}
    </Stack>
  );
}
