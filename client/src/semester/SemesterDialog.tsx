import { Button, Fieldset, Group, NumberInput, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { gridDayOn, weekStartOf } from '../../../src/school/domain/calendar';
import { addDays, isIsoDate } from '../../../src/school/domain/dates';
import { weekDate } from '../../../src/semester/domain/board-table';
import { MOST_WEEKS, type Semester } from '../../../src/semester/domain/semester';
import { Editing } from '../history/Editing';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { useCalendar } from '../school/school';
import { changeOf } from '../school/tables/edits';
import { Form } from '../ui/Form';

const USUAL = { weeks: 14, hours: 30 };

const useTexts = defineTexts({
  title: ['Semester', 'Semester'],
  name: ['Name', 'Name'],
  from: ['A day in the first week', 'Ein Tag der ersten Woche'],
  weeks: ['Weeks', 'Wochen'],
  usual: ['Usual limit', 'Übliche Höchststunden'],
  teacherLimit: ["Teachers' limit", 'Für Lehrkräfte'],
  same: ['The same', 'Dieselben'],
  limits: ['Most hours of a student, by week', 'Höchststunden der Studierenden je Woche'],
  closed: [
    '0 closes a week for all modules. Weeks of holidays start out closed.',
    '0 sperrt eine Woche für alle Module. Ferienwochen sind anfangs gesperrt.',
  ],
  week: ['Week {{number}}', 'Woche {{number}}'],
  save: ['Save', 'Speichern'],
  remove: ['Remove it with its modules', 'Mit allen Modulen entfernen'],
});

interface Props {
  seen: Semester | null;
  onAdded: (id: string) => void;
  onClose: () => void;
}

export function SemesterDialog({ seen, onAdded, onClose }: Props): ReactNode {
  const t = useTexts();
  const [edit, language, calendar] = [useClosingEdit(onClose), useLanguage(), useCalendar()];
  const highest = seen ? Math.max(...seen.limits) : USUAL.hours;
  const [name, setName] = useState(seen?.name ?? '');
  const [day, setDay] = useState(seen?.from ?? '');
  const [weeks, setWeeks] = useState<number | string>(seen?.limits.length ?? USUAL.weeks);
  const [usual, setUsual] = useState<number | string>(highest);
  const [teacherLimit, setTeacherLimit] = useState<number | string>(seen?.teacherLimit ?? '');
  // The weeks that do not follow the usual limit.
  const [own, setOwn] = useState(
    new Map<number, number | string>(
      [...(seen?.limits ?? []).entries()].filter(([, limit]) => limit !== highest),
    ),
  );

  const from = isIsoDate(day) ? weekStartOf(calendar, day) : '';
  const isHoliday = (week: number): boolean =>
    from !== '' &&
    week >= (seen?.limits.length ?? 0) &&
    calendar.grid.days.length > 0 &&
    range(7, 7 * week).every((days) => gridDayOn(calendar, addDays(from, days)) === null);
  const typed = range(Math.min(Number(weeks), MOST_WEEKS)).map(
    (week) => own.get(week) ?? (isHoliday(week) ? 0 : usual),
  );
  const fields = { name, from, limits: typed.map(Number), teacherLimit: Number(teacherLimit) || null };

  const send = async (body: object): Promise<void> => {
    const outcome = await edit(name, '/semesters/edits', { body });
    if (outcome?.receipt?.id) onAdded(outcome.receipt.id);
  };
  const hours = { min: 0, max: 168, decimalScale: 1 };
  return (
    <Dialog title={t('title')} size="xl" onClose={onClose}>
      <Form
        action={t('save')}
        onSubmit={() => send(seen ? { change: changeOf(seen, fields) } : { add: [fields] })}
      >
        <Group grow align="end">
          <TextInput
            label={t('name')}
            required
            maxLength={100}
            data-autofocus
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
          <TextInput
            label={t('from')}
            type="date"
            required
            value={day}
            onChange={({ target }) => setDay(target.value)}
          />
        </Group>
        <Group grow align="end">
          <NumberInput
            label={t('weeks')}
            required
            min={1}
            max={MOST_WEEKS}
            allowDecimal={false}
            value={weeks}
            onChange={setWeeks}
          />
          <NumberInput label={t('usual')} required {...hours} value={usual} onChange={setUsual} />
          <NumberInput
            label={t('teacherLimit')}
            placeholder={t('same')}
            {...hours}
            value={teacherLimit}
            onChange={setTeacherLimit}
          />
        </Group>
        <Fieldset legend={t('limits')} p="xs">
          <SimpleGrid cols={{ base: 3, sm: 7 }} spacing={6} verticalSpacing={6}>
            {typed.map((limit, week) => (
              <NumberInput
                key={week}
                size="xs"
                hideControls
                required
                withAsterisk={false}
                label={t('week', { number: week + 1 })}
                description={from && weekDate({ from }, week, language)}
                {...hours}
                value={limit}
                onChange={(value) => setOwn(new Map(own).set(week, value))}
              />
            ))}
          </SimpleGrid>
          <Text size="xs" c="dimmed" mt={6}>
            {t('closed')}
          </Text>
        </Fieldset>
        {seen && (
          <Group>
            <Editing>
              <Button size="xs" variant="default" c="red.9" onClick={() => void send({ remove: [seen.id] })}>
                {t('remove')}
              </Button>
            </Editing>
          </Group>
        )}
      </Form>
    </Dialog>
  );
}
