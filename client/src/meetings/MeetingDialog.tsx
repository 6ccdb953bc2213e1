import { Checkbox, Group, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { Form, type Fields } from '../ui/Form';
import { LengthField, PartyFields, PeriodField } from './fields';
import type { Meeting, Party } from './meetings';

const useTexts = defineTexts({
  book: ['Book the meeting', 'Konferenz buchen'],
  change: ['Change the meeting', 'Konferenz ändern'],
  title: ['Title', 'Titel'],
  date: ['Date', 'Datum'],
  period: ['From period', 'Von Stunde'],
  displace: ['Lessons give way to it', 'Unterricht weicht der Konferenz'],
  displacing: [
    'Its teachers’ lessons need cover, its groups’ lapse, and those in its rooms need another.',
    'Stunden ihrer Lehrkräfte sind zu vertreten, die ihrer Gruppen entfallen, die in ihren Räumen brauchen einen anderen.',
  ],
  extra: ['It counts as overtime for those who attend', 'Sie zählt für die Anwesenden als Mehrarbeit'],
});

interface Props {
  /** Left out for a new one. */
  meetingId?: string;
  meeting: Meeting;
  onClose: () => void;
  onSaved?: () => void;
}

export function MeetingDialog({ meetingId, meeting, onClose, onSaved = onClose }: Props): ReactNode {
  const t = useTexts();
  const [post, patch] = [useClosingEdit(onSaved), useClosingEdit(onSaved, 'patch')];
  const [party, setParty] = useState<Party>(meeting);
  const action = t(meetingId ? 'change' : 'book');

  function save(field: Fields): Promise<unknown> {
    const to = {
      ...party,
      title: field('title'),
      date: field('date'),
      period: Number(field('period')),
      length: Number(field('length')),
      displace: !!field('displace'),
      extra: !!field('extra'),
    };
    const label = `${action}: ${to.title}`;
    return meetingId
      ? patch(label, '/meetings/{meetingId}', { path: { meetingId }, body: { from: meeting, to } })
      : post(label, '/meetings', { body: to });
  }

  return (
    <Dialog title={action} size="lg" onClose={onClose}>
      <Form action={action} onSubmit={save}>
        <TextInput
          name="title"
          label={t('title')}
          required
          maxLength={500}
          defaultValue={meeting.title}
          data-autofocus
        />
        <Group grow align="end">
          <TextInput type="date" name="date" label={t('date')} required defaultValue={meeting.date} />
          <PeriodField name="period" label={t('period')} period={meeting.period} />
          <LengthField length={meeting.length} />
        </Group>
        <PartyFields party={party} onChange={setParty} />
        <Checkbox
          name="displace"
          label={t('displace')}
          description={t('displacing')}
          defaultChecked={meeting.displace}
        />
        <Checkbox name="extra" label={t('extra')} defaultChecked={meeting.extra} />
      </Form>
    </Dialog>
  );
}
