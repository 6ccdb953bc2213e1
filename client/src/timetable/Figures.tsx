import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { FigureTable, type Column } from '../ui/FigureTable';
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

export function Figures({ onShow }: { onShow: (view: View) => void }): ReactNode {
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
        const figure = (name: (typeof FIGURES)[number]): Column<Dto['FiguresDto']> => ({
          title: t(name),
          value: (row) => row[name] ?? '',
          show: ({ id, [name]: value }) => (
            <Text span inherit {...((value ?? 0) < 0 && { c: 'red.9', fw: 700 })}>
              {name === 'attendance' && value !== null ? (
                <AttendanceLink classId={id}>{value}</AttendanceLink>
              ) : (
                value
              )}
            </Text>
          ),
        });
        return (
          <FigureTable
            title={t('title')}
            rows={rows}
            columns={[
              { title: t(kind), value: ({ code }) => code, open: ({ id }) => onShow({ kind, id }) },
              ...names.map(figure),
            ]}
            tools={
              <>
                <Text size="xs" c="dimmed" maw={500}>
                  {t('about')}
                </Text>
                {editable && kind === 'class' && <AttendanceMenu classes={rows} currentId={view.id} />}
              </>
            }
          />
        );
      }}
    </Loaded>
  );
}
