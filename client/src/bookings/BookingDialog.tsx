import {
  Autocomplete,
  Button,
  Checkbox,
  Group,
  NativeSelect,
  SegmentedControl,
  SimpleGrid,
  TextInput,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { datedTopic } from '../../../src/bookings/domain/events';
import { difference } from '../../../src/events/domain/records';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import type { Filter } from '../history/entries';
import { Timeline } from '../history/Timeline';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { DateField } from '../publishing/DateSpan';
import { Dialog } from '../ui/Dialog';
import { useSchool } from '../school/school';
import { AmountField, decimalOf, decimalOrNull } from '../statistics/fields';
import { Form, type Fields } from '../ui/Form';
import { MannerField, OneOf, PeriodSelect, pickedFrom, SomeOf, type Booking, type Which } from './fields';
import { SeriesFields, seriesIn } from './SeriesFields';

const useTexts = defineTexts({
  new: ['New booking', 'Neuer Termin'],
  change: ['Change the booking', 'Termin ändern'],
  lesson: ['Lesson', 'Unterricht'],
  booking: ['Room booking', 'Raumbuchung'],
  date: ['Date', 'Datum'],
  title: ['Title', 'Titel'],
  type: ['Type', 'Art'],
  remark: ['Remark', 'Bemerkung'],
  value: ['A period counts as', 'Eine Stunde zählt'],
  rate: ['Pay for a period', 'Vergütung je Stunde'],
  ownRate: ["The teacher's rate", 'Satz der Lehrkraft'],
  extra: ["Counts as the teachers' overtime", 'Zählt als Mehrarbeit'],
  displaces: ['Other lessons give way to it', 'Anderer Unterricht weicht dafür'],
  scope: ['Applies to', 'Gilt für'],
  one: ['Only this date', 'Nur diesen Termin'],
  following: ['This and the following', 'Diesen und die folgenden'],
  series: ['The whole series', 'Die ganze Serie'],
  book: ['Book', 'Buchen'],
  save: ['Save', 'Speichern'],
  remove: ['Remove', 'Entfernen'],
  history: ['History of this booking', 'Verlauf dieses Termins'],
  cellHistory: ['History of this period', 'Verlauf dieser Stunde'],
});

export type Details = Omit<Booking, 'id' | 'seriesId' | 'own' | 'roomsInstead' | 'coverNote'>;
export type Start = Pick<Details, 'date' | 'period'> & Partial<Details>;

const BLANK: Omit<Details, 'date' | 'period'> = {
  ...{ kind: 'lesson', length: 1, title: '', subjectId: null, teacherIds: [], groupIds: [], roomIds: [] },
  ...{ value: '1', extra: false, displaces: false, type: '', remark: '', rate: null },
};

interface Props {
  /** A booking to change, or what is known of a new one. */
  start: Booking | Start;
  /** Whose period the history is of. */
  about?: Filter;
  onClose: () => void;
}

export function BookingDialog({ start, about, onClose }: Props): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onClose);
  const { groups } = useSchool();
  const booking = 'id' in start ? start : undefined;
  const [draft, setDraft] = useState<Details>({ ...BLANK, ...start });
  const [scope, setScope] = useState('one');
  const [showsHistory, showHistory] = useState(false);
  const set = (change: Partial<Details>): void => setDraft({ ...draft, ...change });
  const { date, period, length } = draft;
  const taken = useRead(
    '/bookings/busy',
    { query: { date, period, length, exceptId: booking?.id } },
    { keep: true },
  );
  const busy = new Map(taken.data?.map(({ id, why }) => [id, why]));
  const types = useRead('/bookings/scope', {}).data?.types;
  const which: Which | undefined =
    booking &&
    (scope === 'one'
      ? pickedFrom([booking])
      : { seriesId: booking.seriesId!, from: scope === 'series' ? undefined : booking.date });

  function submit(fields: Fields): Promise<unknown> {
    const what = { ...draft, value: decimalOf(fields('value')), rate: decimalOrNull(fields('rate')) };
    if (!booking) return edit(t('book'), '/bookings', { body: { date, period, what, ...seriesIn(fields) } });
    const changed = difference<Details>(booking, scope === 'one' ? what : { ...what, date: booking.date });
    if (!changed) return Promise.resolve(onClose());
    const body: Dto['ChangeBookingsDto'] = {
      which: which!,
      to: changed.to,
      keepWhatFits: !!fields('keepWhatFits'),
    };
    return edit(t('change'), '/bookings/change', {
      body: { ...body, seen: scope === 'one' ? changed.from : undefined },
    });
  }
  function setGroups(groupIds: string[]): void {
    const home = groups.find(({ id }) => id === groupIds[0])?.roomWishes.slice(0, 1) ?? [];
    set({ groupIds, roomIds: draft.groupIds.length + draft.roomIds.length === 0 ? home : draft.roomIds });
  }
  const textField = (name: 'title' | 'remark'): object => ({
    label: t(name),
    value: draft[name],
    onChange: ({ target }: { target: HTMLInputElement }) => set({ [name]: target.value }),
  });

  return (
    <Dialog title={t(booking ? 'change' : 'new')} size="xl" onClose={onClose}>
      <Form action={t(booking ? 'save' : 'book')} onSubmit={submit}>
        <Group gap="xs" align="end">
          <SegmentedControl
            data={(['lesson', 'booking'] as const).map((value) => ({ value, label: t(value) }))}
            value={draft.kind}
            onChange={(kind) => set({ kind })}
          />
          {scope === 'one' && (
            <DateField label={t('date')} value={date} onChange={(day) => set({ date: day })} />
          )}
          <PeriodSelect
            edge="start"
            value={period}
            onChange={(first) =>
              set({ period: first, length: booking ? length : Math.max(1, period + length - first) })
            }
          />
          <PeriodSelect
            edge="end"
            value={period + length - 1}
            onChange={(last) =>
              set({ period: Math.min(period, last), length: Math.max(1, last - period + 1) })
            }
          />
        </Group>
        <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xs" verticalSpacing="xs">
          <OneOf
            kind="subject"
            required={draft.kind === 'lesson'}
            value={draft.subjectId}
            onChange={(subjectId) => set({ subjectId })}
          />
          <TextInput
            {...textField('title')}
            maxLength={120}
            required={draft.kind === 'booking' && !draft.subjectId}
          />
          <SomeOf kind="group" busy={busy} value={draft.groupIds} onChange={setGroups} />
          <SomeOf
            kind="teacher"
            busy={busy}
            value={draft.teacherIds}
            onChange={(teacherIds) => set({ teacherIds })}
          />
          <SomeOf kind="room" busy={busy} value={draft.roomIds} onChange={(roomIds) => set({ roomIds })} />
          <Autocomplete
            label={t('type')}
            maxLength={40}
            data={types}
            value={draft.type}
            onChange={(type) => set({ type })}
          />
          <TextInput {...textField('remark')} maxLength={500} />
          <Group gap="xs" grow align="start">
            <AmountField name="value" label={t('value')} required amount={draft.value} />
            <AmountField name="rate" label={t('rate')} placeholder={t('ownRate')} amount={draft.rate} />
          </Group>
          {(['displaces', 'extra'] as const).map((name) => (
            <Checkbox
              key={name}
              label={t(name)}
              checked={draft[name]}
              onChange={({ target }) => set({ [name]: target.checked })}
            />
          ))}
        </SimpleGrid>
        {!booking && <SeriesFields />}
        <Group gap="xs" align="end">
          {booking?.seriesId && (
            <NativeSelect
              label={t('scope')}
              data={(['one', 'following', 'series'] as const).map((value) => ({ value, label: t(value) }))}
              value={scope}
              onChange={({ target }) => setScope(target.value)}
            />
          )}
          {scope !== 'one' && <MannerField />}
          {which && (
            <Editing>
              <Button
                variant="default"
                c="red.9"
                onClick={() => void edit(t('remove'), '/bookings/remove', { body: { which } })}
              >
                {t('remove')}
              </Button>
            </Editing>
          )}
          <Button variant="subtle" aria-expanded={showsHistory} onClick={() => showHistory(!showsHistory)}>
            {t(booking ? 'history' : 'cellHistory')}
          </Button>
        </Group>
      </Form>
      {showsHistory && (
        <Timeline
          {...(booking
            ? { topic: `booking:${booking.id}` }
            : { topic: datedTopic(date, period), filter: about })}
        />
      )}
    </Dialog>
  );
}
