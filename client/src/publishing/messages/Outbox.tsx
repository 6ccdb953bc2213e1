import { Badge, Button, Group, ScrollArea, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../../api/hooks';
import type { Dto } from '../../api/types';
import { defineTexts } from '../../i18n/texts';
import { useMoment } from '../../school/school';
import { Failure } from '../../ui/Failure';
import { Section } from '../../ui/Section';
import { RowButton } from '../RowButton';

const COLOURS = { waiting: 'yellow', sent: 'green', failed: 'red', cancelled: 'gray' };

const useTexts = defineTexts({
  title: ['Outbox', 'Postausgang'],
  about: [
    'Waiting mails are tried again for three days. The news in a failed or cancelled mail counts as not told.',
    'Wartende E-Mails werden drei Tage lang erneut versucht. Eine gescheiterte oder zurückgezogene E-Mail gilt als nicht mitgeteilt.',
  ],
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
      <ScrollArea.Autosize mah={280}>
        <Table>
          <Table.Tbody>
            {mails.map(({ id, queuedAt, kind, teacher, status, error }) => (
              <Table.Tr key={id}>
                <Table.Td>{moment(queuedAt)}</Table.Td>
                <Table.Td>{t(kind)}</Table.Td>
                <Table.Td>{teacher}</Table.Td>
                <Table.Td>
                  <Badge variant="light" tt="none" color={COLOURS[status]}>
                    {t(status)}
                  </Badge>{' '}
                  {error}
                </Table.Td>
                <Table.Td>
                  {status === 'waiting' && (
                    <RowButton danger onClick={() => cancel.mutate({ body: { id } })}>
                      {t('cancel')}
                    </RowButton>
                  )}
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </ScrollArea.Autosize>
      {mails.some(({ status }) => status === 'waiting') && (
        <Group>
          <Button variant="default" onClick={() => retry.mutate({})}>
            {t('retry')}
          </Button>
        </Group>
      )}
      <Failure error={cancel.error ?? retry.error} />
    </Section>
  );
}
