import { Alert, Group, Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../../api/hooks';
import { defineTexts } from '../../i18n/texts';
import { PageTitle } from '../../ui/PageTitle';
import { useAddress } from '../../ui/address';
import { Loaded } from '../../ui/Loaded';
import { DateSpan, useSpan } from '../DateSpan';
import { AbsenceReports } from './AbsenceReports';
import { ChangeMail } from './ChangeMail';
import { Confirmations } from './Confirmations';
import { MailSettings } from './MailSettings';
import { Notices } from './Notices';
import { Outbox } from './Outbox';
import { TimetableMail } from './TimetableMail';

const TABS = ['replies', 'mail', 'notices'] as const;

const useTexts = defineTexts({
  replies: ['From teachers', 'Rückmeldungen'],
  mail: ['Mail', 'E-Mail'],
  notices: ['Notices', 'Mitteilungen'],
  off: [
    'This server sends no mail. Whoever runs it can set BELFRY_SMTP_URL and BELFRY_MAIL_FROM.',
    'Dieser Server versendet keine E-Mails. Die Administration kann BELFRY_SMTP_URL und BELFRY_MAIL_FROM setzen.',
  ],
});

export default function MessagesPage(): ReactNode {
  const t = useTexts();
  const [read, change] = useAddress();
  const [span, setSpan] = useSpan({ andNext: true });
  const tab = TABS.find((each) => each === read('tab')) ?? 'replies';
  const mail = useRead('/mail', tab === 'mail' ? {} : null, { watch: [], everyMs: 3000 });
  const dates = (
    <Group>
      <DateSpan span={span} onChange={setSpan} />
    </Group>
  );
  return (
    <Stack maw={1040}>
      <PageTitle />
      <Tabs value={tab} onChange={(value) => change({ tab: value })}>
        <Tabs.List>
          {TABS.map((each) => (
            <Tabs.Tab key={each} value={each}>
              {t(each)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
      </Tabs>
      {tab === 'replies' && (
        <>
          <AbsenceReports />
          <Confirmations span={span}>{dates}</Confirmations>
        </>
      )}
      {tab === 'mail' && (
        <Loaded query={mail}>
          {({ available, settings, mails }) => (
            <>
              {!available && <Alert color="yellow">{t('off')}</Alert>}
              <ChangeMail span={span} copyTo={settings.copyTo}>
                {dates}
              </ChangeMail>
              <Outbox mails={mails} />
              <TimetableMail />
              <MailSettings settings={settings} />
            </>
          )}
        </Loaded>
      )}
      {tab === 'notices' && <Notices />}
    </Stack>
  );
}
