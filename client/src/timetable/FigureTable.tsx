import { Anchor, Group, Paper, Stack, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../api/hooks';
import { ExportButton } from '../formats/ExportButton';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { Loaded } from '../ui/Loaded';
import { AttendanceLink, AttendanceMenu } from './Attendance';
import { useBoard } from './board';
import type { View } from './views';

const FIGURES = ['periods', 'total', 'balance', 'spare', 'attendance', 'days', 'gaps', 'late'] as const;

const useTexts = defineTexts({
  title: ['Figures', 'Kennzahlen'],
  teacher: ['Teacher', 'Lehrkraft'],
  class: ['Class', 'Klasse'],
  periods: ['Periods', 'Stunden'],
  total: ['In all weeks', 'In allen Wochen'],
  attendance: ['Attendance balance', 'Saldo der Anwesenheit'],
  balance: ['Balance', 'Saldo'],
  spare: ['Spare slots', 'Reserve'],
  days: ['Working days', 'Arbeitstage'],
  gaps: ['Gaps', 'Hohlstunden'],
  late: ['Late starts, in periods', 'Später Beginn, in Stunden'],
  about: [
    'The balance is 0 when all is placed. With fewer than 0 spare slots, no timetable can exist. Where weeks or pupils differ, the worst is shown.',
    'Der Saldo ist 0, wenn alles verplant ist. Mit einer Reserve unter 0 kann es keinen Plan geben. Unterscheiden sich Wochen oder Lernende, gilt der schlechteste Wert.',
  ],
});

export function FigureTable({ onShow }: { onShow: (view: View) => void }): ReactNode {
  const t = useTexts();
  const { timetableId, view, editable } = useBoard();
  const { rotation } = useSchool();
  const figures = useRead('/timetables/{timetableId}/figures', { path: { timetableId } });
  const kind = view.kind === 'teacher' ? 'teacher' : 'class';
  return (
    <Loaded query={figures}>
      {(all) => {
        const rows = all.filter(({ type }) => (type === 'teachers') === (kind === 'teacher'));
        const used = {
          total: rotation.length > 1,
          attendance: rows.some(({ attendance }) => attendance !== null),
        };
        const names = FIGURES.filter((name) =>
          name === 'total' || name === 'attendance' ? used[name] : true,
        );
        const header = [t(kind), ...names.map((name) => t(name))];
        const body = rows.map((row) => [
          <Anchor component="button" size="sm" ta="start" onClick={() => onShow({ kind, id: row.id })}>
            {row.code}
          </Anchor>,
          ...names.map((name) => (
            <Text span size="sm" {...((row[name] ?? 0) < 0 && { c: 'red.9', fw: 700 })}>
              {name === 'attendance' && row[name] !== null ? (
                <AttendanceLink classId={row.id}>{row[name]}</AttendanceLink>
              ) : (
                row[name]
              )}
            </Text>
          )),
        ]);
        return (
          <Stack gap={6}>
            <Group wrap="nowrap" justify="space-between">
              <Text size="xs" c="dimmed" flex={1}>
                {t('about')}
              </Text>
              {editable && kind === 'class' && <AttendanceMenu classes={rows} currentId={view.id} />}
              <ExportButton
                table={() => ({
                  title: t('title'),
                  header,
                  rows: rows.map((row) => [row.code, ...names.map((name) => row[name])]),
                })}
              />
            </Group>
            <Paper withBorder mah="calc(100dvh - 230px)" style={{ overflow: 'auto' }}>
              <Table stickyHeader verticalSpacing={2} aria-label={t('title')} data={{ head: header, body }} />
            </Paper>
          </Stack>
        );
      }}
    </Loaded>
  );
}
