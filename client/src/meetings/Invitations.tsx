import { Alert, Checkbox, Fieldset, ScrollArea, Stack, Text, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction, useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { Outbox } from '../publishing/messages/Outbox';
import { ControlCopies } from '../publishing/messages/ControlCopies';
import { Queued } from '../publishing/messages/Queued';
import { FigureTable } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';

const useTexts = defineTexts({
  title: ['Invite by mail', 'Per E-Mail einladen'],
  about: [
    'Each teacher gets one mail, with the meetings that are new, changed or cancelled since they were last told.',
    'Jede Lehrkraft erhält eine E-Mail mit den Konferenzen, die seit der letzten neu, geändert oder abgesagt sind.',
  ],
  off: [
    'This server sends no mail. Teachers still see their meetings in their own plan and calendar.',
    'Dieser Server versendet keine E-Mails. Lehrkräfte sehen ihre Konferenzen trotzdem im eigenen Plan und Kalender.',
  ],
  text: ['Covering text', 'Begleittext'],
  repeat: [
    'Also remind those who have been invited already',
    'Auch an Konferenzen erinnern, zu denen schon eingeladen wurde',
  ],
  which: ['For these meetings', 'Für diese Konferenzen'],
  all: ['All', 'Alle'],
  send: ['Send invitations', 'Einladungen senden'],
  news: ['To be told', 'Mitzuteilen'],
  told: ['Everyone has been told of their meetings.', 'Alle kennen ihre Konferenzen.'],
  unchosen: [
    'Tick a meeting to see who will be told.',
    'Kreuzen Sie eine Konferenz an, um zu sehen, wer Post bekommt.',
  ],
  teacher: ['Teacher', 'Lehrkraft'],
  address: ['Address', 'Adresse'],
  none: ['no address', 'keine Adresse'],
});

/** Null is all, with those that may still be booked. */
type Chosen = string[] | null;

export function Invitations(): ReactNode {
  const t = useTexts();
  const [repeat, setRepeat] = useState(false);
  const [chosen, choose] = useState<Chosen>(null);
  const mail = useRead('/mail', {}, { watch: [], everyMs: 3000 }).data;
  const preview = useRead('/mail/invitations', { query: { repeat } }, { everyMs: 15_000, keep: true });
  const send = useAction('post', '/mail/invitations');
  const copyTo = mail?.settings.copyTo;
  const submit = (field: Fields): void =>
    send.mutate({
      body: { text: field('text'), repeat, copy: !!field('copy'), meetingIds: chosen ?? undefined },
    });
  return (
    <Stack>
      {mail?.available === false ? (
        <Alert color="yellow">{t('off')}</Alert>
      ) : (
        <Section title={t('title')} about={t('about')}>
          <Form action={t('send')} status={send} onSubmit={submit}>
            <Checkbox label={t('repeat')} checked={repeat} onChange={() => setRepeat(!repeat)} />
            <MeetingChoice meetings={preview.data?.meetings ?? []} chosen={chosen} onChange={choose} />
            <Textarea name="text" label={t('text')} maxLength={4000} />
            <ControlCopies address={copyTo} />
            <Queued result={send.data} />
          </Form>
        </Section>
      )}
      <Outbox mails={mail?.mails.filter(({ kind }) => kind === 'invitation') ?? []} />
      <Loaded query={preview}>{({ invitees }) => <Invitees all={invitees} chosen={chosen} />}</Loaded>
    </Stack>
  );
}

function MeetingChoice({
  meetings,
  chosen,
  onChange,
}: {
  meetings: Dto['InvitedMeetingDto'][];
  chosen: Chosen;
  onChange: (chosen: Chosen) => void;
}): ReactNode {
  const t = useTexts();
  if (meetings.length === 0) return null;
  const ticked = meetings.map(({ id }) => id).filter((id) => chosen?.includes(id) ?? true);
  const isAll = ticked.length === meetings.length;
  return (
    <Fieldset legend={t('which')}>
      <ScrollArea.Autosize mah="30vh">
        <Stack gap={6} p={4}>
          <Checkbox
            label={<b>{t('all')}</b>}
            checked={isAll}
            indeterminate={!isAll && ticked.length > 0}
            onChange={() => onChange(isAll ? [] : null)}
          />
          {meetings.map(({ id, name }) => (
            <Checkbox
              key={id}
              label={name}
              checked={ticked.includes(id)}
              onChange={({ target }) =>
                onChange(target.checked ? [...ticked, id] : ticked.filter((each) => each !== id))
              }
            />
          ))}
        </Stack>
      </ScrollArea.Autosize>
    </Fieldset>
  );
}

function Invitees({ all, chosen }: { all: Dto['InviteeDto'][]; chosen: Chosen }): ReactNode {
  const t = useTexts();
  const invitees = all
    .map(({ lines, ...invitee }) => ({
      ...invitee,
      lines: lines.filter(({ meetingId }) => chosen?.includes(meetingId) ?? true).map(({ text }) => text),
    }))
    .filter(({ lines }) => lines.length > 0);
  if (invitees.length === 0) return <Text size="sm">{t(all.length > 0 ? 'unchosen' : 'told')}</Text>;
  return (
    <FigureTable
      title={t('news')}
      rows={invitees}
      columns={[
        { title: t('teacher'), value: ({ teacher }) => teacher },
        { title: t('address'), value: ({ address }) => address ?? t('none') },
        {
          title: t('news'),
          value: ({ lines }) => lines.join('\n'),
          show: ({ lines }) => lines.map((line, index) => <div key={index}>{line}</div>),
        },
      ]}
    />
  );
}
