import {
  Button,
  Checkbox,
  Chip,
  Group,
  NativeSelect,
  SimpleGrid,
  Stack,
  Table,
  TextInput,
} from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { evenPeriods } from '../../../src/school/domain/bells';
import { addDays, LOCALES } from '../../../src/school/domain/dates';
import {
  clockTime,
  minutesOf,
  MOST_DAYS,
  MOST_PERIODS,
  type Bell,
  type Grid,
  type Period,
} from '../../../src/school/domain/grid';
import { isAsSeen } from '../../../src/school/domain/record-edits';
import { Editing } from '../history/Editing';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Form, type Fields } from '../ui/Form';
import { Section } from '../ui/Section';
import { useSchool } from './school';

const A_MONDAY = '2001-01-01';

const useTexts = defineTexts({
  days: ['School days', 'Schultage'],
  firstDay: ['The week starts on', 'Die Woche beginnt am'],
  cycle: ['Days in the grid', 'Tage im Raster'],
  cycleAbout: [
    'More than a week has makes a longer cycle.',
    'Mehr als eine Woche hat, ergibt einen längeren Zyklus.',
  ],
  dayName: ['Name of day {{number}}', 'Name von Tag {{number}}'],
  periods: ['Periods and bells', 'Stunden und Zeiten'],
  start: ['First bell', 'Beginn'],
  count: ['Periods a day', 'Stunden am Tag'],
  minutes: ['Minutes each', 'Minuten je Stunde'],
  pause: ['Minutes between', 'Minuten dazwischen'],
  parts: ['Lessons last', 'Unterricht dauert'],
  parts1: ['whole periods', 'ganze Stunden'],
  parts2: ['half periods too', 'auch halbe Stunden'],
  parts4: ['quarter periods too', 'auch Viertelstunden'],
  fill: ['Fill in', 'Ausfüllen'],
  bellsOf: ['Bells of', 'Zeiten für'],
  usual: ['All days', 'Alle Tage'],
  own: ['{{name}} (its own)', '{{name}} (eigene)'],
  asUsual: ['Use the usual bells', 'Übliche Zeiten verwenden'],
  name: ['Period', 'Stunde'],
  from: ['Start', 'Beginn'],
  to: ['End', 'Ende'],
  breakAfter: ['Break follows', 'Pause danach'],
  add: ['Add a period', 'Stunde anhängen'],
  drop: ['Remove the last', 'Letzte entfernen'],
  save: ['Save the grid', 'Raster speichern'],
  discard: ['Discard changes', 'Änderungen verwerfen'],
});

interface Part {
  grid: Grid;
  onChange: (grid: Grid) => void;
}

/** Changes that are not saved yet, with the grid from which they began. */
export interface GridDraft {
  grid: Grid;
  seen: Grid;
}

/** A new school starts from a common day, which is stored only when it is saved. */
export function GridEditor({
  draft,
  setDraft,
}: {
  draft: GridDraft | null;
  setDraft: (draft: GridDraft | null) => void;
}): ReactNode {
  const t = useTexts();
  const patch = useEdit('patch');
  const weekdayName = useWeekdayName();
  const stored = useSchool().grid;
  // The server trims the names.
  const saved = !!draft && isAsSeen(stored, draft.grid);
  useEffect(() => {
    if (saved) setDraft(null);
  });
  const grid =
    draft?.grid ??
    (stored.periods.length > 0
      ? stored
      : {
          weekdays: stored.weekdays,
          days: stored.weekdays.map((weekday) => ({ name: weekdayName(weekday), bells: null })),
          periods: evenPeriods({ start: '08:00', count: 6, minutes: 45, pause: 5, parts: 1 }),
        });
  const seen = draft?.seen ?? stored;
  const change = (changed: Grid): void => setDraft({ grid: changed, seen });
  return (
    <Stack maw={900}>
      <Days grid={grid} onChange={change} />
      <Periods grid={grid} onChange={change} />
      <Group pos="sticky" bottom={0} py="xs" mt="-xs" bg="gray.0" style={{ zIndex: 2 }}>
        <Editing>
          <Button
            disabled={grid === stored}
            onClick={() => void patch(t('save'), '', { body: { grid, seen: { grid: seen } } })}
          >
            {t('save')}
          </Button>
        </Editing>
        {draft && (
          <Button variant="subtle" onClick={() => setDraft(null)}>
            {t('discard')}
          </Button>
        )}
      </Group>
    </Stack>
  );
}

function useWeekdayName(): (weekday: number) => string {
  const locale = LOCALES[useLanguage()];
  return (weekday) =>
    new Date(addDays(A_MONDAY, weekday - 1)).toLocaleDateString(locale, {
      weekday: 'short',
      timeZone: 'UTC',
    });
}

function Days({ grid, onChange }: Part): ReactNode {
  const t = useTexts();
  const weekdayName = useWeekdayName();
  const { weekdays, days } = grid;
  const setWeekdays = (chosen: number[], first = weekdays[0]!): void => {
    const ordered = chosen.toSorted((a, b) => ((a - first + 7) % 7) - ((b - first + 7) % 7));
    const named = ordered.map(
      (weekday) => days[weekdays.indexOf(weekday)] ?? { name: weekdayName(weekday), bells: null },
    );
    if (chosen.length > 0)
      onChange({ ...grid, weekdays: ordered, days: days.length === weekdays.length ? named : days });
  };
  const setCycle = (length: number): void =>
    onChange({ ...grid, days: range(length).map((day) => days[day] ?? { name: `${day + 1}`, bells: null }) });
  return (
    <Section title={t('days')}>
      <Group align="end">
        <Chip.Group
          multiple
          value={weekdays.map(String)}
          onChange={(chosen) => setWeekdays(chosen.map(Number))}
        >
          <Group gap={4}>
            {range(7, 1).map((weekday) => (
              <Chip key={weekday} size="xs" value={`${weekday}`}>
                {weekdayName(weekday)}
              </Chip>
            ))}
          </Group>
        </Chip.Group>
        <NativeSelect
          size="xs"
          label={t('firstDay')}
          data={weekdays.map((weekday) => ({ value: `${weekday}`, label: weekdayName(weekday) }))}
          value={`${weekdays[0]}`}
          onChange={({ target }) => setWeekdays(weekdays, Number(target.value))}
        />
        <NativeSelect
          size="xs"
          label={t('cycle')}
          title={t('cycleAbout')}
          data={range(MOST_DAYS, 1).map(String)}
          value={`${days.length}`}
          onChange={({ target }) => setCycle(Number(target.value))}
        />
      </Group>
      <SimpleGrid cols={{ base: 3, sm: 7 }} spacing={4}>
        {days.map((day, index) => (
          <TextInput
            key={index}
            size="xs"
            aria-label={t('dayName', { number: index + 1 })}
            value={day.name}
            onChange={({ target }) =>
              onChange({ ...grid, days: days.with(index, { ...day, name: target.value }) })
            }
          />
        ))}
      </SimpleGrid>
    </Section>
  );
}

function Periods({ grid, onChange }: Part): ReactNode {
  const t = useTexts();
  const [chosenDay, setDay] = useState(-1);
  const { days, periods } = grid;
  const day = days[chosenDay];
  const bellsOnly = (all: Bell[]): Bell[] => all.map(({ start, end }) => ({ start, end }));
  const bells = day?.bells ?? bellsOnly(periods);
  const setBells = (own: Bell[] | null): void =>
    onChange({ ...grid, days: days.with(chosenDay, { ...day!, bells: own }) });
  const setPeriod = (index: number, changed: Partial<Period>): void =>
    onChange({ ...grid, periods: periods.with(index, { ...periods[index]!, ...changed }) });
  const setBell = (index: number, changed: Partial<Bell>): void =>
    day ? setBells(bells.with(index, { ...bells[index]!, ...changed })) : setPeriod(index, changed);
  const fill = (field: Fields): void => {
    const [count, minutes, pause, parts] = ['count', 'minutes', 'pause', 'parts'].map((name) =>
      Number(field(name)),
    ) as [number, number, number, number];
    const even = evenPeriods({ start: field('start'), count, minutes, pause, parts });
    onChange({
      weekdays: grid.weekdays,
      days: days.map(({ name }) => ({ name, bells: null })),
      periods: even,
      ...(parts > 1 && { parts }),
    });
  };
  const resize = (count: number): void => {
    const after = ({ start, end }: Bell): Bell => ({
      start: end,
      end: clockTime(Math.min(1439, 2 * minutesOf(end) - minutesOf(start))),
    });
    onChange({
      ...grid,
      periods: [...periods, { ...after(periods.at(-1)!), name: `${count}`, breakAfter: false }].slice(
        0,
        count,
      ),
      days: days.map((each) => ({
        ...each,
        bells: each.bells && [...each.bells, after(each.bells.at(-1)!)].slice(0, count),
      })),
    });
  };
  const number = (
    name: 'count' | 'minutes' | 'pause',
    value: number,
    min: number,
    max: number,
  ): ReactNode => (
    <TextInput
      name={name}
      type="number"
      label={t(name)}
      defaultValue={value}
      min={min}
      max={max}
      w={125}
      required
      withAsterisk={false}
    />
  );
  return (
    <Section title={t('periods')}>
      <Form inline action={t('fill')} onSubmit={fill}>
        <TextInput
          name="start"
          type="time"
          label={t('start')}
          defaultValue={periods[0]!.start}
          required
          withAsterisk={false}
        />
        {number('count', Math.ceil(periods.length / (grid.parts ?? 1)), 1, MOST_PERIODS)}
        {number('minutes', 45, 4, 600)}
        {number('pause', 5, 0, 120)}
        <NativeSelect
          name="parts"
          defaultValue={grid.parts ?? 1}
          label={t('parts')}
          data={(['1', '2', '4'] as const).map((value) => ({ value, label: t(`parts${value}`) }))}
        />
      </Form>
      <Group align="end" gap="xs">
        <NativeSelect
          size="xs"
          label={t('bellsOf')}
          data={[
            { value: '-1', label: t('usual') },
            ...days.map(({ name, bells }, index) => ({
              value: `${index}`,
              label: bells ? t('own', { name }) : name,
            })),
          ]}
          value={`${day ? chosenDay : -1}`}
          onChange={({ target }) => setDay(Number(target.value))}
        />
        {day?.bells && (
          <Button size="xs" variant="default" onClick={() => setBells(null)}>
            {t('asUsual')}
          </Button>
        )}
        <Button
          size="xs"
          variant="default"
          disabled={periods.length >= MOST_PERIODS}
          onClick={() => resize(periods.length + 1)}
        >
          {t('add')}
        </Button>
        <Button
          size="xs"
          variant="default"
          disabled={periods.length < 2}
          onClick={() => resize(periods.length - 1)}
        >
          {t('drop')}
        </Button>
      </Group>
      <Table
        maw={560}
        verticalSpacing={2}
        withRowBorders={false}
        data={{
          head: [t('name'), t('from'), t('to'), t('breakAfter')],
          body: periods.map(({ name, breakAfter }, index) => [
            <TextInput
              size="xs"
              aria-label={`${t('name')} ${index + 1}`}
              value={name}
              onChange={({ target }) => setPeriod(index, { name: target.value })}
            />,
            <TextInput
              size="xs"
              type="time"
              aria-label={`${t('from')} ${name}`}
              value={bells[index]!.start}
              onChange={({ target }) => setBell(index, { start: target.value })}
            />,
            <TextInput
              size="xs"
              type="time"
              aria-label={`${t('to')} ${name}`}
              value={bells[index]!.end}
              onChange={({ target }) => setBell(index, { end: target.value })}
            />,
            <Checkbox
              size="xs"
              aria-label={`${t('breakAfter')} ${name}`}
              checked={breakAfter}
              onChange={() => setPeriod(index, { breakAfter: !breakAfter })}
            />,
          ]),
        }}
      />
    </Section>
  );
}
