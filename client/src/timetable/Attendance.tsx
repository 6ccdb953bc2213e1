import { Anchor, Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { attendanceRuleId } from '../../../src/timetable/domain/attendance';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useMembership } from '../shell/membership';

const useTexts = defineTexts({
  title: ['Attendance slots', 'Anwesenheitszeiten'],
  set: ['Spread evenly for {{name}}', 'Für {{name}} gleichmäßig verteilen'],
  lift: ['Remove for {{name}}', 'Für {{name}} aufheben'],
  all: ['all classes', 'alle Klassen'],
});

type Classes = { id: string; code: string; attendance: number | null }[];

/** Fixes, or frees, the slots in which the current class or all of them are taught. */
export function AttendanceMenu({ classes, currentId }: { classes: Classes; currentId: string }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const choices = [
    ...classes.filter(({ id }) => id === currentId).map((own) => ({ name: own.code, some: [own] })),
    { name: t('all'), some: classes },
  ];
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button size="xs" variant="default" rightSection={<IconChevronDown size={14} />}>
          {t('title')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {[true, false].flatMap((fixed) =>
          choices.map(({ name, some }) => (
            <Menu.Item
              key={`${fixed} ${name}`}
              disabled={!fixed && some.every(({ attendance }) => attendance === null)}
              onClick={() =>
                void edit(t('title'), '/attendance', { body: { classIds: some.map(({ id }) => id), fixed } })
              }
            >
              {t(fixed ? 'set' : 'lift', { name })}
            </Menu.Item>
          )),
        )}
      </Menu.Dropdown>
    </Menu>
  );
}

/** Leads to where a class's attendance slots are painted. */
export function AttendanceLink({ classId, children }: { classId: string; children: ReactNode }): ReactNode {
  const { pathTo } = useMembership();
  return (
    <Anchor
      component={Link}
      inherit
      c="inherit"
      underline="always"
      to={`${pathTo('rules')}?rule=${encodeURIComponent(attendanceRuleId(classId))}`}
    >
      {children}
    </Anchor>
  );
}
