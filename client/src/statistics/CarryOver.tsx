import { Button, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { monthText } from '../../../src/school/domain/months';
import type { Dto } from '../api/types';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { fullName } from '../school/school';
import { Dialog } from '../ui/Dialog';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form } from '../ui/Form';

type Row = Dto['YearRowDto'];

const useTexts = defineTexts({
  open: ['Carry over…', 'Übertragen…'],
  title: ['Carry over to the next year', 'Ins nächste Jahr übertragen'],
  confirm: ['Carry over', 'Übertragen'],
  all: [
    'The policy carries the whole total, including what was payable.',
    'Laut Regelung wird die ganze Summe übertragen, auch was zu vergüten war.',
  ],
  unpaid: [
    'The policy carries what was not payable.',
    'Laut Regelung wird übertragen, was nicht zu vergüten war.',
  ],
  minus: ['The policy carries only a minus.', 'Laut Regelung wird nur ein Minus übertragen.'],
  none: ['The policy carries nothing.', 'Laut Regelung wird nichts übertragen.'],
  early: [
    '{{month}} is not closed yet. Carry over again once it is; nothing is counted twice.',
    '{{month}} ist noch nicht abgeschlossen. Danach bitte erneut übertragen; nichts wird doppelt gezählt.',
  ],
  teacher: ['Teacher', 'Lehrkraft'],
  total: ['Total', 'Summe'],
  carried: ['Carried so far', 'Bisher übertragen'],
  carry: ['Next year opens with', 'Nächstes Jahr beginnt mit'],
  done: [
    'The next year’s opening balances are up to date.',
    'Die Überträge des nächsten Jahres sind auf dem neuesten Stand.',
  ],
});

export const isDue = ({ carry, carried }: Row): boolean => carry !== carried;

/** Shows what a carry-over would change, before it does. */
export function CarryButton({ months, rows, carry }: Dto['OvertimeYearDto']): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const [opened, modal] = useDisclosure();
  const { month, closed } = months.at(-1)!;
  const due = rows.filter(isDue);
  const columns: Column<Row>[] = [
    { title: t('teacher'), value: fullName },
    ...(['total', 'carried', 'carry'] as const).map((name) => ({
      title: t(name),
      value: (row: Row) => Number(row[name]),
      show: (row: Row) => signedAmount(row[name], language),
    })),
  ];
  async function save(): Promise<void> {
    const outcome = await edit(t('title'), '/overtime/{month}/carry-over', { path: { month }, body: {} });
    if (outcome?.receipt) notifications.show({ message: t('done') });
    if (!outcome?.problem) modal.close();
  }
  return (
    <>
      <Button variant="default" size="xs" onClick={modal.open}>
        {t('open')}
      </Button>
      {opened && (
        <Dialog title={t('title')} size="lg" onClose={modal.close}>
          {due.length === 0 ? (
            <Text size="sm">{`${t(carry)} ${t('done')}`}</Text>
          ) : (
            <Stack gap="sm">
              <Form action={t('confirm')} onSubmit={save}>
                <Text size="sm">
                  {t(carry)} {!closed && t('early', { month: monthText(month)[language] })}
                </Text>
              </Form>
              <FigureTable title={t('title')} columns={columns} rows={due} />
            </Stack>
          )}
        </Dialog>
      )}
    </>
  );
}
