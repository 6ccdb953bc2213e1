import { Checkbox, Table, Text, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction, useRead } from '../../api/hooks';
import type { Dto } from '../../api/types';
import { defineTexts } from '../../i18n/texts';
import { Form } from '../../ui/Form';
import { Loaded } from '../../ui/Loaded';
import { Section } from '../../ui/Section';
import type { Span } from '../DateSpan';
import { ControlCopies } from './ControlCopies';
import { Queued } from './Queued';

const useTexts = defineTexts({
  title: ['Mail the changes', 'Änderungen mailen'],
  about: [
    'Each teacher gets what has changed since they were last told. Untick to withhold; tick someone who knows already to resend.',
    'Jede Lehrkraft erhält, was sich seit ihrer letzten Nachricht geändert hat. Ohne Haken geht nichts hinaus; wer schon informiert ist, erhält mit Haken alles erneut.',
  ],
  none: [
    'No teacher has a published change on these days.',
    'An diesen Tagen hat keine Lehrkraft eine veröffentlichte Änderung.',
  ],
  noAddress: ['No address in School data', 'Keine Adresse in den Stammdaten'],
  told: ['Already told', 'Schon informiert'],
  text: ['Add a text', 'Text hinzufügen'],
  send_one: ['Send 1 mail', '1 E-Mail senden'],
  send_other: ['Send {{count}} mails', '{{count}} E-Mails senden'],
});

export function ChangeMail({
  span,
  copyTo,
  children,
}: {
  span: Span;
  copyTo: string | null;
  children: ReactNode;
}): ReactNode {
  const t = useTexts();
  const preview = useRead('/mail/changes', { query: span }, { keep: true, everyMs: 15_000 });
  const send = useAction('post', '/mail/changes');
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const isTicked = ({ teacherId, address, hasNews }: Dto['RecipientDto']): boolean =>
    !!address && (ticks[teacherId] ?? hasNews);
  const chosen = preview.data?.filter(isTicked) ?? [];
  const idsOf = (news: boolean): string[] =>
    chosen.filter(({ hasNews }) => hasNews === news).map(({ teacherId }) => teacherId);
  return (
    <Section title={t('title')} about={t('about')}>
      {children}
      <Form
        action={t('send', { count: chosen.length })}
        status={send}
        onSubmit={(field) =>
          send.mutate(
            {
              body: {
                ...span,
                teacherIds: idsOf(true),
                resendTo: idsOf(false),
                text: field('text'),
                copy: !!field('copy'),
              },
            },
            { onSuccess: () => setTicks({}) },
          )
        }
      >
        <Loaded query={preview}>
          {(recipients) => (
            <Table>
              {recipients.length === 0 && <Table.Caption>{t('none')}</Table.Caption>}
              <Table.Tbody>
                {recipients.map((each) => (
                  <Table.Tr key={each.teacherId} style={{ verticalAlign: 'top' }}>
                    <Table.Td w={260}>
                      <Checkbox
                        label={each.teacher}
                        description={!each.address ? t('noAddress') : each.hasNews ? each.address : t('told')}
                        disabled={!each.address}
                        checked={isTicked(each)}
                        onChange={({ target }) => setTicks({ ...ticks, [each.teacherId]: target.checked })}
                      />
                    </Table.Td>
                    <Table.Td>
                      {each.lines.map((line, index) => (
                        <Text key={index} size="sm" c={isTicked(each) ? undefined : 'dimmed'}>
                          {line}
                        </Text>
                      ))}
                    </Table.Td>
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          )}
        </Loaded>
        <Textarea name="text" label={t('text')} maxLength={4000} />
        <ControlCopies address={copyTo} />
        <Queued result={send.data} />
      </Form>
    </Section>
  );
}
