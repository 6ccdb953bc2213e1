import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Scope } from '../../../src/staffing/domain/scope';
import { ExportButton } from '../formats/ExportButton';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import classes from './matrix.module.css';
import { MatrixGrid, useMatrixTable } from './MatrixGrid';
import { Picker } from './Picker';
import { QualifyHint } from './Qualify';
import { useMatrix } from './staffing';
import { TeacherLoads } from './TeacherLoads';

const useTexts = defineTexts({
  empty: [
    'There are no courses yet. Enter each year’s curriculum, and create the courses from it.',
    'Es gibt noch keinen Unterricht. Tragen Sie die Stundentafeln ein und legen Sie ihn daraus an.',
  ],
  curriculum: ['Enter the curriculum', 'Stundentafel eintragen'],
  open_one: ['{{count}} course has no teacher.', '{{count}} Unterricht ist unbesetzt.'],
  open_other: ['{{count}} courses have no teacher.', '{{count}} Unterrichte sind unbesetzt.'],
  staffed: ['Every course has a teacher.', 'Jeder Unterricht ist besetzt.'],
  create: ['Create missing courses ({{count}})', 'Fehlenden Unterricht anlegen ({{count}})'],
  legend: [
    '4/3 is target and actual. ? is open, and ! a teacher who is not suited. Choose a subject, a year or a class to fill all below it.',
    '4/3 heißt Soll und Ist. ? ist unbesetzt, ! eine unpassende Lehrkraft. Ein Fach, Jahrgang oder eine Klasse besetzt alles darunter.',
  ],
});

export function GenerateButton({ missing }: { missing: number }): ReactNode {
  const [t, edit] = [useTexts(), useEdit()];
  const label = t('create', { count: missing });
  return (
    missing > 0 && (
      <Editing>
        <Button size="xs" onClick={() => void edit(label, '/staffing/curriculum/generate', { body: {} })}>
          {label}
        </Button>
      </Editing>
    )
  );
}

/** Classes by subjects, beside the teachers' loads or the choice of a teacher. */
export function Matrix(): ReactNode {
  const t = useTexts();
  const [scope, setScope] = useState<Scope | null>(null);
  const [teacherId, setTeacher] = useState<string | null>(null);
  const tableOf = useMatrixTable();
  return (
    <Loaded query={useMatrix()}>
      {(matrix) => {
        if (matrix.courses.length + matrix.missing === 0)
          return (
            <Empty next={{ page: 'staffing?tab=curriculum', label: t('curriculum') }}>{t('empty')}</Empty>
          );
        const open = matrix.courses.filter(({ teacherIds }) => teacherIds.length === 0).length;
        return (
          <Stack gap="xs">
            <QualifyHint />
            <Group gap="xs">
              <Text size="sm" role="status" mr="auto">
                {open > 0 ? t('open', { count: open }) : matrix.courses.length > 0 && t('staffed')}
              </Text>
              <GenerateButton missing={matrix.missing} />
              <ExportButton table={() => tableOf(matrix, true)} />
            </Group>
            <Group align="start" gap="xs" wrap="nowrap">
              <MatrixGrid matrix={matrix} staffing={{ scope, teacherId, onChoose: setScope }} />
              <Paper withBorder p="xs" className={classes['side']}>
                {scope ? (
                  <Picker
                    key={JSON.stringify(scope)}
                    matrix={matrix}
                    scope={scope}
                    onClose={() => setScope(null)}
                  />
                ) : (
                  <TeacherLoads chosenId={teacherId} onChoose={setTeacher} />
                )}
              </Paper>
            </Group>
            <Text size="xs" c="dimmed">
              {t('legend')}
            </Text>
          </Stack>
        );
      }}
    </Loaded>
  );
}
