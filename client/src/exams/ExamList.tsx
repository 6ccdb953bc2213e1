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
import { isInLesson } from '../../../src/exams/domain/exams';
import { roomsText } from '../bookings/covered';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { DialogButton } from '../ui/Dialog';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { ClassTest } from './ClassTest';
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
  past: ['Also past exams', 'Auch vergangene'],
  test: ['Set a class test…', 'Klassenarbeit ansetzen…'],
  withdraw: ['Withdraw', 'Zurückziehen'],
  add: ['Add an exam…', 'Prüfung anlegen…'],
  forCourses: ['One for each course', 'Eine je Kurs'],
  schedule: ['Schedule the season…', 'Phase automatisch planen…'],
  none: [
    'No exam is coming up here. Add one, or one for each course. To have them scheduled, put them in a season.',
    'Hier steht keine Prüfung an. Legen Sie eine an, oder eine je Kurs. In einer Prüfungsphase plant Belfry die Termine.',
  ],
  noneSet: ['No exam is coming up.', 'Es steht keine Prüfung an.'],
  noMatch: ['No exam has such a name.', 'Keine Prüfung heißt so.'],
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
  const [t, words, names, edit] = [useTexts(), useWords(), useNames(), useEdit()];
  const { today, groups } = useSchool();
  const mayEdit = useMembership().may('exams.edit');
  const [address, go] = useAddress();
  const [draft, setDraft] = useState<Draft | null>(null);
  const [selectedIds, select] = useState<string[]>([]);
  const [opened, open] = useState<'test' | 'scheduler' | null>(null);
  const [past, setPast] = useState(false);
  const [search, setSearch] = useState('');
  const season = overview.seasons.find(({ id }) => id === address('season'));
  const shown = season?.id ?? (address('season') === TERM ? TERM : '');
  const isPast = ({ start }: Exam): boolean => start !== null && start.date < today;
  const chosen = overview.exams.filter(({ seasonId }) => !shown || (seasonId ?? TERM) === shown);
  const exams = chosen.filter(
    (exam) => (past || !isPast(exam)) && exam.name.toLowerCase().includes(search.toLowerCase()),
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
          <Group gap="xs">
            {exam.name}
            {exam.withdrawable && (
              <Editing>
                <Button
                  size="compact-xs"
                  variant="subtle"
                  aria-label={`${t('withdraw')}: ${exam.name}`}
                  onClick={() =>
                    void edit(`${t('withdraw')}: ${exam.name}`, '/exams/tests/{examId}/withdraw', {
                      path: { examId: exam.id },
                      body: { force: false },
                    })
                  }
                >
                  {t('withdraw')}
                </Button>
              </Editing>
            )}
          </Group>
        ),
    },
    {
      title: words('date'),
      value: ({ start }) => start?.date ?? '',
      show: ({ start }) => start && <span style={{ whiteSpace: 'nowrap' }}>{names.date(start.date)}</span>,
    },
    {
      title: words('periods'),
      value: ({ start, length }) => (start ? names.periods(start.period, length) : ''),
    },
    { title: t('pupils'), value: ({ candidates }) => candidates, show: ({ candidates }) => candidates || '' },
    {
      title: words('rooms'),
      value: (exam) =>
        isInLesson(exam)
          ? roomsText(t('inLesson'), exam.sittings[0] ?? {})
          : names.seats(exam.start ? exam.sittings : exam.rooms),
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

  if (groups.length === 0 && overview.exams.length === 0)
    return (
      <Empty next={mayEdit ? { page: 'data', label: words('data') } : undefined}>{words('noClasses')}</Empty>
    );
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
        {overview.setsTests && (
          <Editing>
            <Button size="xs" variant={mayEdit ? 'default' : undefined} onClick={() => open('test')}>
              {t('test')}
            </Button>
          </Editing>
        )}
        {mayEdit && (
          <Editing>
            <Button size="xs" onClick={() => setDraft({ seasonId: season?.id })}>
              {t('add')}
            </Button>
            <DialogButton title={t('forCourses')}>
              {(close) => <CourseExams overview={overview} seasonId={season?.id} onDone={close} />}
            </DialogButton>
            {season && (
              <Button size="xs" variant="default" onClick={() => open('scheduler')}>
                {t('schedule')}
              </Button>
            )}
          </Editing>
        )}
        {dates[0] && <PrintMenu dates={{ from: dates[0], to: dates.at(-1)! }} />}
        {chosen.some(isPast) && (
          <Checkbox size="xs" pb={6} label={t('past')} checked={past} onChange={() => setPast(!past)} />
        )}
      </Group>
      {faults.length > 0 && (
        <Alert color="red" icon={<IconAlertTriangle />} title={t('faults', { count: faults.length })}>
          <List size="sm">
            {faults.slice(0, MOST_FAULTS).map(({ date, message, pupils }, index) => (
              <List.Item key={index}>
                {names.date(date)} · {message} {listed(pupils, 6)}
              </List.Item>
            ))}
          </List>
        </Alert>
      )}
      {exams.length === 0 ? (
        <Empty>{t(search ? 'noMatch' : mayEdit ? 'none' : 'noneSet')}</Empty>
      ) : (
        <FigureTable
          title={season?.name ?? t('exams')}
          columns={columns}
          rows={exams}
          tools={mayEdit && <SelectionActions exams={exams} selectedIds={selectedIds} onSelect={select} />}
        />
      )}
      {opened === 'test' && <ClassTest noticeDays={overview.rules.noticeDays} onClose={() => open(null)} />}
      {opened === 'scheduler' && season && (
        <Scheduler season={season} exams={overview.exams} onClose={() => open(null)} />
      )}
      {draft && <ExamDialog key={draft.resitOf?.id} draft={draft} overview={overview} onChange={setDraft} />}
    </Stack>
  );
}
