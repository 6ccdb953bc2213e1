import { Badge, Button, Checkbox, Group, NativeSelect, Stack, Table, Text, Title } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Scope } from '../../../src/staffing/domain/scope';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { IconButton } from '../ui/IconButton';
import { Loaded } from '../ui/Loaded';
import { useAmounts, useCodes, type Course } from './staffing';

const useTexts = defineTexts({
  year: ['year {{level}}', 'Jahrgang {{level}}'],
  close: ['Back to the loads', 'Zurück zu den Deputaten'],
  course: ['Course', 'Unterricht'],
  all: ['All {{count}} courses', 'Alle {{count}} Unterrichte'],
  summary: ['{{open}} of {{count}} open', '{{open}} von {{count}} unbesetzt'],
  one: ['Periods: {{periods}}, counting {{amount}}', 'Stunden: {{periods}}, gezählt {{amount}}'],
  former: ['Last year: {{who}}', 'Voriges Jahr: {{who}}'],
  replace: ['Also replace present teachers', 'Auch bisherige Lehrkräfte ersetzen'],
  team: ['Add to the team', 'Zum Team hinzufügen'],
  unqualified: ['not qualified', 'fachfremd'],
  'other-years': ['other years', 'andere Jahrgänge'],
  everyone: ['Show all teachers', 'Alle Lehrkräfte zeigen'],
  lock: ['Lock', 'Sperren'],
  unlock: ['Unlock', 'Entsperren'],
  clear: ['Remove teachers', 'Lehrkräfte entfernen'],
  create: ['Create the course', 'Unterricht anlegen'],
  staffing: ['Staffing of {{what}}', 'Besetzung von {{what}}'],
  give: ['Give to {{who}}', 'An {{who}} vergeben'],
  teacher: ['Teacher', 'Lehrkraft'],
  inSubject: ['Subject', 'Fach'],
  inOthers: ['Other', 'Sonst'],
  remaining: ['Left', 'Rest'],
  nobody: [
    'Nobody is qualified. Enter teachers’ subjects under School data, or take them from the courses under Contracts and wishes.',
    'Niemand hat die Lehrbefähigung. Fächer stehen in den Stammdaten; unter Verträge und Wünsche lassen sie sich aus dem Unterricht übernehmen.',
  ],
  likes: ['likes', 'gern'],
  dislikes: ['dislikes', 'ungern'],
  refuses: ['refuses', 'lehnt ab'],
  continues: ['had them', 'wie bisher'],
  rotates: ['due to change', 'Wechsel fällig'],
});

const COLOURS = {
  unqualified: 'red',
  'other-years': 'red',
  refuses: 'red',
  dislikes: 'orange',
  rotates: 'orange',
  likes: 'green',
  continues: 'green',
};

function coursesIn(
  { rows, courses }: Dto['StaffingMatrixDto'],
  { level, classId, subjectId }: Scope,
): Course[] {
  const chosen = rows.filter(
    (row) => (classId ?? row.classId) === row.classId && (level ?? row.level) === row.level,
  );
  const ids = new Set(chosen.flatMap(({ cells }) => cells.flatMap(({ courseIds }) => courseIds)));
  return courses.filter(
    (course) =>
      (subjectId ?? course.subjectId) === course.subjectId &&
      ((classId ?? level) === undefined || ids.has(course.id)),
  );
}

interface Props {
  matrix: Dto['StaffingMatrixDto'];
  scope: Scope;
  onClose: () => void;
}

/** Staffs a part of the matrix, or one course of it. */
export function Picker({ matrix, scope, onClose }: Props): ReactNode {
  const [t, codes, edit, { plain }] = [useTexts(), useCodes(), useEdit(), useAmounts()];
  const [courseId, setCourse] = useState('');
  /** For one course, whether the teacher joins the others; for several, whether they replace them. */
  const [more, setMore] = useState(false);
  const all = coursesIn(matrix, scope);
  const only = all.length === 1 ? all[0] : all.find(({ id }) => id === courseId);
  const courses = only ? [only] : all;
  const { subjectId, classId, level } = scope;
  const what = [
    subjectId && codes(subjectId),
    classId && codes(classId),
    level !== undefined && t('year', { level }),
  ]
    .filter(Boolean)
    .join(' ');
  const label = t('staffing', { what });
  const locked = courses.every((course) => course.locked);
  const open = courses.filter(({ teacherIds }) => teacherIds.length === 0).length;

  function give(teacherId: string | null): void {
    if (!only)
      return void edit(label, '/staffing/assignments/below', {
        body: { ...scope, teacherId, replace: more },
      });
    const others = more ? only.teacherIds.filter((id) => id !== teacherId) : [];
    const changes = [
      { courseId: only.id, from: only.teacherIds, to: teacherId ? [...others, teacherId] : [] },
    ];
    void edit(label, '/staffing/assignments', { body: { changes } });
  }
  const lock = (): void =>
    void edit(label, '/staffing/assignments/lock', {
      body: { courseIds: courses.map(({ id }) => id), locked: !locked },
    });

  return (
    <Stack gap="xs" component="section" aria-label={label}>
      <Group justify="space-between">
        <Title order={2} size="h5">
          {what}
        </Title>
        <IconButton icon={IconX} label={t('close')} onClick={onClose} />
      </Group>
      {all.length > 1 && (
        <NativeSelect
          size="xs"
          aria-label={t('course')}
          value={courseId}
          onChange={({ target }) => [setCourse(target.value), setMore(false)]}
          data={[
            { value: '', label: t('all', { count: all.length }) },
            ...all.map(({ id, name, teacherIds }) => ({
              value: id,
              label: `${name}: ${codes(...teacherIds) || '?'}`,
            })),
          ]}
        />
      )}
      {all.length === 0 ? (
        <Editing>
          <Button
            size="xs"
            onClick={() => void edit(label, '/staffing/curriculum/generate', { body: scope })}
          >
            {t('create')}
          </Button>
        </Editing>
      ) : (
        <>
          <Text size="xs">
            {only
              ? t('one', { periods: plain(only.periods), amount: plain(only.amount) })
              : t('summary', { open, count: courses.length })}
            {!!only?.formerTeacherIds.length && `. ${t('former', { who: codes(...only.formerTeacherIds) })}`}
          </Text>
          <Editing>
            <Group gap="xs">
              <Button size="compact-xs" variant="default" onClick={lock}>
                {t(locked ? 'unlock' : 'lock')}
              </Button>
              <Button
                size="compact-xs"
                variant="default"
                disabled={locked || open === courses.length}
                onClick={() => give(null)}
              >
                {t('clear')}
              </Button>
            </Group>
          </Editing>
          {open < courses.length && (
            <Checkbox
              size="xs"
              label={t(only ? 'team' : 'replace')}
              checked={more}
              onChange={() => setMore(!more)}
            />
          )}
          <Candidates
            scope={only ? { courseId: only.id } : scope}
            presentIds={only?.teacherIds ?? []}
            onGive={locked || (!only && open === 0 && !more) ? null : give}
          />
        </>
      )}
    </Stack>
  );
}

interface CandidatesProps {
  scope: Scope;
  presentIds: string[];
  /** Null if there is nothing to give. */
  onGive: ((teacherId: string) => void) | null;
}

function Candidates({ scope, presentIds, onGive }: CandidatesProps): ReactNode {
  const [t, codes, { plain }] = [useTexts(), useCodes(), useAmounts()];
  const [everyone, setEveryone] = useState(false);
  return (
    <Loaded query={useRead('/staffing/candidates', { query: scope }, { keep: true })}>
      {(candidates) => {
        const shown = candidates.filter(
          ({ teacherId, qualification }) =>
            everyone || qualification !== 'unqualified' || presentIds.includes(teacherId),
        );
        return (
          <>
            {shown.length === 0 && <Text size="xs">{t('nobody')}</Text>}
            <Table fz="xs" verticalSpacing={2} horizontalSpacing={4} tabularNums ta="right">
              <Table.Thead>
                <Table.Tr>
                  {(['teacher', 'inSubject', 'inOthers', 'remaining'] as const).map((key, index) => (
                    <Table.Th key={key} ta={index > 0 ? 'right' : 'left'}>
                      {t(key)}
                    </Table.Th>
                  ))}
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {shown.map(({ teacherId, qualification, wish, history, inSubject, inOthers, remaining }) => (
                  <Table.Tr key={teacherId}>
                    <Table.Td ta="left">
                      <Group gap={4}>
                        <Editing>
                          <Button
                            size="compact-xs"
                            variant={presentIds.includes(teacherId) ? 'filled' : 'light'}
                            aria-label={t('give', { who: codes(teacherId) })}
                            disabled={!onGive}
                            onClick={() => onGive?.(teacherId)}
                          >
                            {codes(teacherId)}
                          </Button>
                        </Editing>
                        {[qualification !== 'qualified' && qualification, wish, history].map(
                          (trait) =>
                            trait && (
                              <Badge key={trait} size="xs" tt="none" variant="light" color={COLOURS[trait]}>
                                {t(trait)}
                              </Badge>
                            ),
                        )}
                      </Group>
                    </Table.Td>
                    <Table.Td>{plain(inSubject)}</Table.Td>
                    <Table.Td>{plain(inOthers)}</Table.Td>
                    <Table.Td c={Number(remaining) < 0 ? 'red.9' : undefined} fw={700}>
                      {plain(remaining)}
                    </Table.Td>
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
            <Checkbox
              size="xs"
              label={t('everyone')}
              checked={everyone}
              onChange={() => setEveryone(!everyone)}
            />
          </>
        );
      }}
    </Loaded>
  );
}
