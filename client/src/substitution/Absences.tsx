import { Button, Group, MultiSelect, Paper, Text, UnstyledButton } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { optionsOf, useSchool } from '../school/school';
import { useAddress } from '../ui/address';
import { Form, type Fields } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { Section } from '../ui/Section';
import { AbsenceDialog } from './AbsenceDialog';
import { detailsFrom, FurtherFields, UsualFields } from './AbsenceFields';

const useTexts = defineTexts({
  title: ['Absent', 'Abwesend'],
  teacher: ['Teacher', 'Lehrkraft'],
  other: ['Class or room', 'Klasse oder Raum'],
  groups: ['Classes', 'Klassen'],
  rooms: ['Rooms', 'Räume'],
  school: ['Whole school', 'Ganze Schule'],
  more: ['More', 'Mehr'],
  mark: ['Mark absent', 'Eintragen'],
  marking: ['Mark {{who}} absent', '{{who}} als abwesend eintragen'],
  open: ['Open the absence of {{who}}', 'Abwesenheit von {{who}} öffnen'],
  withdraw: ['Withdraw the absence of {{who}}', 'Abwesenheit von {{who}} zurücknehmen'],
  released: ['released', 'freigestellt'],
  freed: ['Freed, and still free:', 'Freigesetzt und noch frei:'],
});

const SCHOOL = '*';
const TINTS = { teacher: 'gray.1', group: 'yellow.1', room: 'cyan.0', school: 'red.1' };

export function Absences({
  date,
  absences,
  freed,
}: Pick<Dto['DayPlanDto'], 'date' | 'absences' | 'freed'>): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const { grid } = useSchool();
  const [openedId, open] = useState<string>();
  const opened = absences.find(({ id }) => id === openedId);
  const isPlain = (absence: Dto['AbsenceDto']): boolean =>
    absence.from === absence.to &&
    absence.fromPeriod === null &&
    absence.toPeriod === null &&
    !absence.periods;
  return (
    <Section title={t('title')}>
      <Editing>
        <AbsenceForm date={date} />
      </Editing>
      {absences.length > 0 && (
        <Group gap={6}>
          {absences.map((absence) => {
            const { id, kind, who, when, reason, released, note } = absence;
            return (
              <Paper key={id} bg={TINTS[kind]} pl="xs">
                <Group gap={2} wrap="nowrap">
                  <UnstyledButton title={t('open', { who })} onClick={() => open(id)}>
                    <Text span size="sm" fw={600}>
                      {who}
                    </Text>{' '}
                    <Text span size="xs" c="dimmed">
                      {[!isPlain(absence) && when, released && t('released'), reason, note]
                        .filter(Boolean)
                        .join(' · ')}
                    </Text>
                  </UnstyledButton>
                  <Editing>
                    <IconButton
                      icon={IconX}
                      label={t('withdraw', { who })}
                      onClick={() =>
                        void edit(t('withdraw', { who }), '/absences/{absenceId}/withdraw', {
                          path: { absenceId: id },
                          body: {},
                        })
                      }
                    />
                  </Editing>
                </Group>
              </Paper>
            );
          })}
        </Group>
      )}
      {freed.length > 0 && (
        <Text size="xs" c="dimmed" lineClamp={3}>
          {t('freed')}{' '}
          {freed
            .map(
              ({ code, periods }) =>
                `${code} (${periods.map((period) => grid.periods[period]?.name).join(', ')})`,
            )
            .join(' · ')}
        </Text>
      )}
      {opened && <AbsenceDialog date={date} absence={opened} onClose={() => open(undefined)} />}
    </Section>
  );
}

/** A code, Enter, and Enter again marks a teacher absent for the day. */
function AbsenceForm({ date }: { date: string }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const { teachers, groups, rooms } = useSchool();
  const [teacherIds, setTeacherIds] = useState<string[]>([]);
  const [otherIds, setOtherIds] = useState<string[]>([]);
  const [further, setFurther] = useState(false);
  const [round, setRound] = useState(0);
  const first = useRef<HTMLInputElement>(null);

  // The search box opens the page with a teacher chosen, so that Enter marks them absent.
  const [address, go] = useAddress();
  const asked = teachers.find(({ id }) => id === address('absent'))?.id;
  if (asked && !teacherIds.includes(asked)) setTeacherIds([...teacherIds, asked]);
  useEffect(() => {
    if (!asked) return;
    first.current?.focus();
    go({ absent: null });
  });

  async function mark(field: Fields): Promise<void> {
    const chosen = [...teachers, ...groups, ...rooms].filter(
      ({ id }) => teacherIds.includes(id) || otherIds.includes(id),
    );
    const wholeSchool = otherIds.includes(SCHOOL);
    if (chosen.length === 0 && !wholeSchool) return first.current?.focus();
    const among = (records: { id: string }[]): string[] =>
      otherIds.filter((id) => records.some((each) => each.id === id));
    const body = {
      ...detailsFrom(field),
      from: date,
      teacherIds,
      groupIds: among(groups),
      roomIds: among(rooms),
      wholeSchool,
    };
    const who = chosen.map(({ code }) => code).join(', ') || t('school');
    if ((await edit(t('marking', { who }), '/absences', { body }))?.problem) return;
    setTeacherIds([]);
    setOtherIds([]);
    setRound(round + 1);
  }

  const others = [
    { group: t('groups'), items: optionsOf(groups) },
    { group: t('rooms'), items: optionsOf(rooms) },
    { value: SCHOOL, label: t('school') },
  ];
  return (
    <Form inline action={t('mark')} onSubmit={mark}>
      <Picker
        ref={first}
        label={t('teacher')}
        data={optionsOf(teachers)}
        value={teacherIds}
        onChange={setTeacherIds}
      />
      <Picker label={t('other')} data={others} value={otherIds} onChange={setOtherIds} />
      <UsualFields key={`usual ${round}`} date={date} />
      {further ? (
        <FurtherFields key={`further ${round}`} />
      ) : (
        <Button variant="subtle" px="xs" onClick={() => setFurther(true)}>
          {t('more')}
        </Button>
      )}
    </Form>
  );
}

/** Its list closes after each choice, so that Enter then sends the form. */
function Picker({ onChange, ...props }: Parameters<typeof MultiSelect<string>>[0]): ReactNode {
  const [opened, setOpened] = useState(false);
  const [search, setSearch] = useState('');
  return (
    <MultiSelect
      searchable
      selectFirstOptionOnChange={search !== ''}
      openOnFocus={false}
      flex={1}
      miw={120}
      styles={{ inputField: { minWidth: 30 } }}
      searchValue={search}
      dropdownOpened={opened}
      onDropdownOpen={() => setOpened(true)}
      onDropdownClose={() => setOpened(false)}
      onSearchChange={(typed) => {
        setSearch(typed);
        if (typed) setOpened(true);
      }}
      onChange={(values) => {
        setOpened(false);
        onChange?.(values);
      }}
      {...props}
    />
  );
}
