import { Alert, Checkbox, Stack, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction, useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { Outbox } from '../publishing/messages/Outbox';
import { Queued } from '../publishing/messages/Queued';
import { FigureTable } from '../ui/FigureTable';
import { Form } from '../ui/Form';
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
  send: ['Send invitations', 'Einladungen senden'],
  untold: ['Not told yet', 'Noch nicht mitgeteilt'],
  told: ['Everyone has been told of their meetings.', 'Alle kennen ihre Konferenzen.'],
  teacher: ['Teacher', 'Lehrkraft'],
  address: ['Address', 'Adresse'],
  none: ['no address', 'keine Adresse'],
});

export function Invitations(): ReactNode {
  const t = useTexts();
  const mail = useRead('/mail', {}, { watch: [], everyMs: 3000 }).data;
  const preview = useRead('/mail/invitations', {}, { watch: ['booking', 'teacher'], everyMs: 15_000 });
  const send = useAction('post', '/mail/invitations');
  return (
    <Stack>
      {mail?.available === false ? (
        <Alert color="yellow">{t('off')}</Alert>
      ) : (
        <Section title={t('title')} about={t('about')}>
          <Form
            action={t('send')}
            status={send}
            onSubmit={(field) => send.mutate({ body: { text: field('text'), repeat: !!field('repeat') } })}
          >
            <Textarea name="text" label={t('text')} maxLength={4000} />
            <Checkbox name="repeat" label={t('repeat')} />
            <Queued result={send.data} />
          </Form>
        </Section>
      )}
      <Outbox mails={mail?.mails.filter(({ kind }) => kind === 'invitation') ?? []} />
      <Loaded query={preview}>
        {(invitees) =>
          invitees.length === 0 ? (
            <Text size="sm">{t('told')}</Text>
          ) : (
            <FigureTable
              title={t('untold')}
              rows={invitees}
              columns={[
                { title: t('teacher'), value: ({ teacher }) => teacher },
                { title: t('address'), value: ({ address }) => address ?? t('none') },
                {
                  title: t('untold'),
                  value: ({ lines }) => lines.join('\n'),
                  show: ({ lines }) => lines.map((line, index) => <div key={index}>{line}</div>),
                },
              ]}
            />
          )
        }
      </Loaded>
    </Stack>
  );
}
