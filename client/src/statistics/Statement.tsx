import { Alert, Anchor, Button, Drawer, Group, Paper, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { dateText } from '../../../src/school/domain/dates';
import { monthText } from '../../../src/school/domain/months';
import { FIGURE_NAMES, figuresOf } from '../../../src/statistics/domain/wording';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { showMoment, usePastMoment } from '../history/past';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { fullName, useMoment } from '../school/school';
import { useAddress } from '../ui/address';
import { Loaded } from '../ui/Loaded';
import { Entries } from './Entries';
import { moneyText, plainAmount } from './fields';
import { useMayEdit, useMonth } from './month';
import { PostForm } from './PostEntry';
import { StatementDownload } from './StatementDownload';

const useTexts = defineTexts({
  none: ['There are no entries in this month.', 'In diesem Monat gibt es keine Buchungen.'],
  unseen: ['You can see only your own overtime.', 'Sie sehen nur die eigene Mehrarbeit.'],
  past: ['As it stood on {{moment}}.', 'Stand vom {{moment}}.'],
  now: ['Back to now', 'Zur Gegenwart'],
  closed: ['Closed by {{by}} on {{moment}}.', 'Abgeschlossen von {{by}} am {{moment}}.'],
  open: ['Provisional: the month is not closed.', 'Vorläufig: Der Monat ist nicht abgeschlossen.'],
  cliff: [
    'Above {{threshold}} periods in a month, all are paid; up to that, none.',
    'Bei mehr als {{threshold}} Stunden im Monat werden alle vergütet, sonst keine.',
  ],
  allowance: [
    'Periods beyond {{threshold}} in a month are paid.',
    'Vergütet wird, was im Monat über {{threshold}} Stunden hinausgeht.',
  ],
  capped: [
    'The week of {{date}} comes to {{net}}, and counts {{counted}} under the weekly cap.',
    'Die Woche ab {{date}} ergibt {{net}} und zählt wegen der Wochengrenze {{counted}}.',
  ],
  corrects: ['Includes a correction to', 'Enthält eine Korrektur zu'],
  correction: [
    'balance {{balance}}, payable {{payable}}, pay {{pay}}.',
    'Saldo {{balance}}, zu vergüten {{payable}}, Vergütung {{pay}}.',
  ],
  apart: [
    'Late entries count towards the threshold of their own month, not this one’s.',
    'Nachträge zählen für die Schwelle ihres eigenen Monats, nicht für die dieses Monats.',
  ],
  corrected: ['Late changes to this month are stated in', 'Nachträge zu diesem Monat stehen im'],
  post: ['Add an entry', 'Buchung hinzufügen'],
});

interface Props {
  overtime: Dto['OvertimeDto'];
  row: Dto['OvertimeRowDto'];
}

/** The statement of the teacher in the page's address. */
export function StatementDrawer(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const [month, past, moment] = [useMonth(), usePastMoment(), useMoment()];
  const [address, go] = useAddress();
  const teacherId = address('teacher');
  const query = useRead('/overtime/{month}', teacherId ? { path: { month } } : null);
  const row = query.data?.rows.find((each) => each.teacherId === teacherId);
  return (
    <Drawer
      opened={teacherId !== null}
      onClose={() => go({ teacher: null })}
      position="right"
      size="xl"
      title={<b>{[row && fullName(row), monthText(month)[language]].filter(Boolean).join(': ')}</b>}
    >
      {past && (
        // The drawer covers the time slider.
        <Alert color="yellow" p="xs" mb="sm">
          {t('past', { moment: moment(past) })}{' '}
          <Anchor component="button" inherit underline="always" onClick={() => showMoment(null)}>
            {t('now')}
          </Anchor>
        </Alert>
      )}
      {teacherId && (
        <Loaded query={query}>
          {(overtime) =>
            row ? (
              <Statement key={month} overtime={overtime} row={row} />
            ) : (
              <Text size="sm">{t(past ? 'none' : 'unseen')}</Text>
            )
          }
        </Loaded>
      )}
    </Drawer>
  );
}

/** One teacher's month down to its lessons. */
export function Statement({ overtime, row }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const mayEdit = useMayEdit();
  const [posting, form] = useDisclosure();
  const { month, closed } = overtime;
  return (
    <Stack gap="sm">
      <Group component="dl" m={0} gap="lg" style={{ rowGap: 4 }}>
        {figuresOf(row).map((name) => (
          <div key={name}>
            <Text component="dt" size="xs" c="dimmed">
              {FIGURE_NAMES[name][language]}
            </Text>
            <Text component="dd" m={0} fw={600}>
              {(name === 'pay' ? moneyText : plainAmount)(row[name], language)}
            </Text>
          </div>
        ))}
      </Group>
      <Remarks overtime={overtime} row={row} />
      <Group gap="xs">
        <StatementDownload month={month} teacherId={row.teacherId} />
        {mayEdit && (
          <Button variant="default" size="xs" aria-expanded={posting} onClick={form.toggle}>
            {t('post')}
          </Button>
        )}
      </Group>
      {mayEdit && posting && (
        <Paper withBorder p="sm" maw={440}>
          <PostForm month={month} teacherId={row.teacherId} onSaved={form.close} />
        </Paper>
      )}
      {row.entries.length > 0 ? (
        <Entries entries={row.entries} month={month} closed={closed} />
      ) : (
        <Text size="sm">{t('none')}</Text>
      )}
    </Stack>
  );
}

/** Why the figures are not simply the sum of the entries, and which other months bear on them. */
function Remarks({ overtime: { closing, policy }, row }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const moment = useMoment();
  const [, go] = useAddress();
  const signed = (amount: string): string => signedAmount(amount, language);
  const link = (month: string): ReactNode => (
    <Anchor component="button" inherit underline="always" onClick={() => go({ month })}>
      {monthText(month)[language]}
    </Anchor>
  );
  return (
    <Stack gap={2} fz="sm">
      <div>{closing ? t('closed', { by: closing.by, moment: moment(closing.at) }) : t('open')}</div>
      {row.threshold !== '0' && (
        <div>{t(policy.mode, { threshold: plainAmount(row.threshold, language) })}</div>
      )}
      {row.weeks
        .filter(({ net, counted }) => net !== counted)
        .map(({ start, net, counted }) => (
          <div key={start}>
            {t('capped', { date: dateText(start)[language], net: signed(net), counted: signed(counted) })}
          </div>
        ))}
      {row.corrections.map(({ month, balance, payable, pay }) => (
        <div key={month}>
          {t('corrects')} {link(month)}:{' '}
          {t('correction', {
            balance: signed(balance),
            payable: signed(payable),
            pay: moneyText(pay, language),
          })}
        </div>
      ))}
      {row.corrections.length > 0 && policy.threshold !== '0' && <div>{t('apart')}</div>}
      {row.correctedIn.map((month) => (
        <div key={month}>
          {t('corrected')} {link(month)}.
        </div>
      ))}
    </Stack>
  );
}
