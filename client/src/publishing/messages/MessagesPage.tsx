import { Alert, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../../api/hooks';
import { defineTexts } from '../../i18n/texts';
import { Loaded } from '../../ui/Loaded';
import { PageTabs } from '../../ui/PageTabs';
import { DateSpan, useSpan, type Span } from '../DateSpan';
import { AbsenceReports } from './AbsenceReports';
import { ChangeMail } from './ChangeMail';
import { Confirmations } from './Confirmations';
import { MailSettings } from './MailSettings';
import { Notices } from './Notices';
import { Outbox } from './Outbox';
import { TimetableMail } from './TimetableMail';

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
  const [span, setSpan] = useSpan({ andNext: true });
  const days = {
    span,
    children: (
      <Group>
        <DateSpan span={span} onChange={setSpan} />
      </Group>
    ),
  };
  const tabs = [
    {
      name: 'replies',
      label: t('replies'),
      content: (
        <Stack>
          <AbsenceReports />
          <Confirmations {...days} />
        </Stack>
      ),
    },
    { name: 'mail', label: t('mail'), content: <Mail {...days} /> },
    { name: 'notices', label: t('notices'), content: <Notices /> },
  ];
  return <PageTabs tabs={tabs} maw={1040} />;
}

function Mail(days: { span: Span; children: ReactNode }): ReactNode {
  const t = useTexts();
  const mail = useRead('/mail', {}, { watch: [], everyMs: 3000 });
  return (
    <Loaded query={mail}>
      {({ available, settings, mails }) => (
        <Stack>
          {!available && <Alert color="yellow">{t('off')}</Alert>}
          <ChangeMail {...days} copyTo={settings.copyTo} />
          <Outbox mails={mails} />
          <TimetableMail copyTo={settings.copyTo} />
          <MailSettings settings={settings} />
        </Stack>
      )}
    </Loaded>
  );
}
