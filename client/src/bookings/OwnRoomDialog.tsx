import { Group, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { Form, type Fields } from '../ui/Form';
import { PeriodSelect, useCodes } from './fields';
import { SeriesFields, seriesIn } from './SeriesFields';

const useTexts = defineTexts({
  heading: ['Book room {{room}}', 'Raum {{room}} buchen'],
  title: ['What for', 'Wofür'],
  date: ['Date', 'Datum'],
  book: ['Book', 'Buchen'],
});

interface Props {
  roomId: string;
  start: { date: string; period: number };
  onClose: () => void;
}

/** For someone who is no planner, but is named for the room. */
export function OwnRoomDialog({ roomId, start, onClose }: Props): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onClose);
  const [[period, last], setPeriods] = useState<[number, number]>([start.period, start.period]);
  const heading = t('heading', { room: useCodes()('room', [roomId]) });
  const submit = (fields: Fields): Promise<unknown> => {
    const body = { roomId, title: fields('title'), date: fields('date'), period, length: last - period + 1 };
    return edit(heading, '/bookings/own', { body: { ...body, ...seriesIn(fields) } });
  };
  return (
    <Dialog title={heading} size="lg" onClose={onClose}>
      <Form action={t('book')} onSubmit={submit}>
        <TextInput name="title" label={t('title')} required maxLength={120} data-autofocus />
        <Group gap="xs">
          <TextInput name="date" type="date" label={t('date')} required defaultValue={start.date} />
          <PeriodSelect
            edge="start"
            value={period}
            onChange={(first) => setPeriods([first, Math.max(first, last)])}
          />
          <PeriodSelect
            edge="end"
            value={last}
            onChange={(end) => setPeriods([Math.min(period, end), end])}
          />
        </Group>
        <SeriesFields />
      </Form>
    </Dialog>
  );
}
