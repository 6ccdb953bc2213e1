import { Checkbox, Group, SegmentedControl, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { addDays, dateText } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { DateSpan, type Span } from '../publishing/DateSpan';
import { Dialog } from '../ui/Dialog';
import { useSchool } from '../school/school';
import { Form, type Fields } from '../ui/Form';
import { MannerField, PeriodSelect, pickedFrom, type Booking, type Which } from './fields';

const useTexts = defineTexts({
  title: ['Copy or move', 'Kopieren oder verschieben'],
  copy: ['Copy', 'Kopieren'],
  move: ['Move', 'Verschieben'],
  everyone: ['All bookings, not only those of {{name}}', 'Alle Termine, nicht nur die von {{name}}'],
  weeks: ['By weeks', 'Um Wochen'],
  days: ['and days', 'und Tage'],
  periods: ['and periods', 'und Stunden'],
  times: ['Copies', 'Kopien'],
  outcome_one: ['{{count}} booking, from {{from}} to {{to}}.', '{{count}} Termin, von {{from}} auf {{to}}.'],
  outcome_other: [
    '{{count}} bookings. The first goes from {{from}} to {{to}}.',
    '{{count}} Termine. Der erste kommt von {{from}} auf {{to}}.',
  ],
  none: ['Nothing is booked there.', 'Dort ist nichts gebucht.'],
});

/** Bookings that were picked, or a range of dates in someone's calendar. */
export type Source = { picked: Booking[] } | { span: Span; filter: Which; name: string };

export function ShiftDialog({ source, onClose }: { source: Source; onClose: () => void }): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onClose);
  const language = useLanguage();
  const [action, setAction] = useState<'copy' | 'move'>('copy');
  const [shift, setShift] = useState({ weeks: '1', days: '0', periods: '0' });
  const range = 'span' in source ? source : undefined;
  const [span, setSpan] = useState(range?.span);
  const [periods, setPeriods] = useState({ fromPeriod: 0, toPeriod: useSchool().grid.periods.length - 1 });
  const [everyone, setEveryone] = useState(false);
  const query = span && { from: span.date, to: span.to, ...periods, ...(!everyone && range?.filter) };
  const found = useRead('/bookings', query ? { query } : null, { keep: true }).data;
  const bookings = 'picked' in source ? source.picked : (found?.bookings ?? []);
  const first = bookings.map(({ date }) => date).sort()[0];
  const days = 7 * Math.trunc(Number(shift.weeks)) + Math.trunc(Number(shift.days));

  function submit(fields: Fields): Promise<unknown> {
    const which = query ?? pickedFrom(bookings);
    const body = { which, days, periods: Number(shift.periods), keepWhatFits: !!fields('keepWhatFits') };
    return action === 'move'
      ? edit(t('move'), '/bookings/move', { body })
      : edit(t('copy'), '/bookings/copy', { body: { ...body, times: Number(fields('times')) } });
  }
  return (
    <Dialog title={t('title')} size="lg" onClose={onClose}>
      <Form action={t(action)} onSubmit={submit}>
        <SegmentedControl
          data={(['copy', 'move'] as const).map((value) => ({ value, label: t(value) }))}
          value={action}
          onChange={setAction}
        />
        {range && span && (
          <Group gap="xs">
            <DateSpan span={span} onChange={setSpan} />
            <PeriodSelect
              edge="start"
              value={periods.fromPeriod}
              onChange={(fromPeriod) => setPeriods({ ...periods, fromPeriod })}
            />
            <PeriodSelect
              edge="end"
              value={periods.toPeriod}
              onChange={(toPeriod) => setPeriods({ ...periods, toPeriod })}
            />
            <Checkbox
              label={t('everyone', { name: range.name })}
              checked={everyone}
              onChange={({ target }) => setEveryone(target.checked)}
            />
          </Group>
        )}
        <Group gap="xs" grow>
          {(['weeks', 'days', 'periods'] as const).map((name) => (
            <TextInput
              key={name}
              type="number"
              required
              min={-366}
              max={366}
              label={t(name)}
              value={shift[name]}
              onChange={({ target }) =>
                target.value.length <= 4 && setShift({ ...shift, [name]: target.value })
              }
            />
          ))}
          {action === 'copy' && (
            <TextInput
              name="times"
              type="number"
              required
              min={1}
              max={200}
              label={t('times')}
              defaultValue={1}
            />
          )}
        </Group>
        <MannerField />
        <Text size="sm" role="status">
          {first && Math.abs(days) < 1e5
            ? t('outcome', {
                count: found?.total ?? bookings.length,
                from: dateText(first)[language],
                to: dateText(addDays(first, days))[language],
              })
            : t('none')}
        </Text>
      </Form>
    </Dialog>
  );
}
