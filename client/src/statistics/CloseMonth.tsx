import { Alert, Anchor, Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { firstDayOf, lastDayOf, monthText } from '../../../src/school/domain/months';
import { useRead } from '../api/hooks';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useMembership } from '../shell/membership';
import { Dialog } from '../ui/Dialog';
import { Form } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { moneyText, plainAmount } from './fields';

const useTexts = defineTexts({
  close: ['Close the month…', 'Monat abschließen…'],
  closeMonth: ['Close {{month}}', '{{month}} abschließen'],
  sums: [
    'Payable periods: {{payable}}. Pay: {{pay}}.',
    'Zu vergütende Stunden: {{payable}}. Vergütung: {{pay}}.',
  ],
  warning: [
    'Its statements, and lecturers’ pay by the hour, will never change again. This cannot be undone. Late changes appear in the next open month.',
    'Die Abrechnungen und die Honorare der Lehrenden ändern sich danach nie mehr. Das lässt sich nicht rückgängig machen. Nachträge erscheinen im nächsten offenen Monat.',
  ],
  unchecked: [
    'The policy is a preset that nobody has checked.',
    'Die Regelung ist eine Vorlage, die niemand geprüft hat.',
  ],
  open_one: [
    'One lesson is still undecided, so no cover is counted for it.',
    'Eine Stunde ist noch offen; dafür zählt keine Vertretung.',
  ],
  open_other: [
    '{{count}} lessons are still undecided, so no cover is counted for them.',
    '{{count}} Stunden sind noch offen; dafür zählt keine Vertretung.',
  ],
  first: ['Go to the first', 'Zur ersten'],
});

export function CloseButton({ month }: { month: string }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const [opened, modal] = useDisclosure();
  const label = t('closeMonth', { month: monthText(month)[useLanguage()] });
  const close = (): Promise<void> =>
    edit(label, '/overtime/{month}/close', { path: { month }, body: {} }).then(modal.close);
  return (
    <>
      <Button size="xs" onClick={modal.open}>
        {t('close')}
      </Button>
      {opened && (
        <Dialog title={label} onClose={modal.close}>
          <Form action={label} onSubmit={close}>
            <LastLook month={month} />
            <Text size="sm">{t('warning')}</Text>
          </Form>
        </Dialog>
      )}
    </>
  );
}

/** What is about to be fixed, and what may be missing from it. */
function LastLook({ month }: { month: string }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { pathTo } = useMembership();
  const overtime = useRead('/overtime/{month}', { path: { month } }).data;
  const lessons = useRead('/statistics/ministry', {
    query: { from: firstDayOf(month), to: lastDayOf(month) },
  });
  return (
    <>
      {overtime && (
        <Text size="sm" fw={600}>
          {t('sums', {
            payable: plainAmount(overtime.payable, language),
            pay: moneyText(overtime.pay, language),
          })}
        </Text>
      )}
      {overtime?.policy.unchecked && (
        <Alert color="yellow" p="xs">
          {t('unchecked')}
        </Alert>
      )}
      <Loaded query={lessons}>
        {({ open, cases }) =>
          open > 0 && (
            <Alert color="yellow" p="xs">
              {t('open', { count: open })}{' '}
              <Anchor
                component={Link}
                inherit
                underline="always"
                to={pathTo(`cover?date=${cases.find(({ staffing }) => staffing === 'open')!.date}`)}
              >
                {t('first')}
              </Anchor>
            </Alert>
          )
        }
      </Loaded>
    </>
  );
}
