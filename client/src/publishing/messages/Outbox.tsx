import { Badge, Button, Group, ScrollArea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../../api/hooks';
import type { Dto } from '../../api/types';
import { Editing } from '../../history/Editing';
import { defineTexts } from '../../i18n/texts';
import { useMoment } from '../../school/school';
import { Failure } from '../../ui/Failure';
import { FigureTable } from '../../ui/FigureTable';
import { Section } from '../../ui/Section';
import { buttonColumn, RowButton } from '../RowButton';

const COLOURS = { waiting: 'yellow', sent: 'green', failed: 'red', cancelled: 'gray' };

const useTexts = defineTexts({
  title: ['Outbox', 'Postausgang'],
  about: [
    'Waiting mails are tried again for three days. The news in a failed or cancelled mail counts as not told.',
    'Wartende E-Mails werden drei Tage lang erneut versucht. Eine gescheiterte oder zurückgezogene E-Mail gilt als nicht mitgeteilt.',
  ],
  queuedAt: ['Written', 'Erstellt'],
  kind: ['Kind', 'Art'],
  teacher: ['Teacher', 'Lehrkraft'],
  status: ['Status', 'Status'],
  changes: ['Changes', 'Änderungen'],
  timetable: ['Timetable', 'Stundenplan'],
  invitation: ['Invitation', 'Einladung'],
  copy: ['Control copy', 'Kontrollkopie'],
  test: ['Test mail', 'Testnachricht'],
  waiting: ['Waiting', 'Wartet'],
  sent: ['Sent', 'Gesendet'],
  failed: ['Failed', 'Gescheitert'],
  cancelled: ['Cancelled', 'Zurückgezogen'],
  cancel: ['Cancel', 'Zurückziehen'],
  retry: ['Try again now', 'Jetzt erneut versuchen'],
});

export function Outbox({ mails }: { mails: Dto['MailEntryDto'][] }): ReactNode {
  const t = useTexts();
  const moment = useMoment();
  const retry = useAction('post', '/mail/retry');
  const cancel = useAction('post', '/mail/cancel');
  if (mails.length === 0) return null;
  return (
    <Section title={t('title')} about={t('about')}>
      <ScrollArea.Autosize mah={340}>
        <FigureTable
          title={t('title')}
          rows={mails}
          columns={[
            { title: t('queuedAt'), value: ({ queuedAt }) => moment(queuedAt) },
            { title: t('kind'), value: ({ kind }) => t(kind) },
            { title: t('teacher'), value: ({ teacher }) => teacher },
            {
              title: t('status'),
              value: ({ status, error }) => `${t(status)} ${error ?? ''}`.trim(),
              show: ({ status, error }) => (
                <>
                  <Badge variant="light" tt="none" color={COLOURS[status]}>
                    {t(status)}
                  </Badge>{' '}
                  {error}
                </>
              ),
            },
            buttonColumn<Dto['MailEntryDto']>(
              ({ id, status }) =>
                status === 'waiting' && (
                  <RowButton danger onClick={() => cancel.mutate({ body: { id } })}>
                    {t('cancel')}
                  </RowButton>
                ),
            ),
          ]}
        />
      </ScrollArea.Autosize>
      {mails.some(({ status }) => status === 'waiting') && (
        <Group>
          <Editing>
            <Button variant="default" onClick={() => retry.mutate({})}>
              {t('retry')}
            </Button>
          </Editing>
        </Group>
      )}
      <Failure error={cancel.error ?? retry.error} />
    </Section>
  );
}
