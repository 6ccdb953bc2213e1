import { Button, Modal, NativeSelect, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { monthOf } from '../../../src/school/domain/months';
import { ENTRY_KIND_NAMES } from '../../../src/statistics/domain/wording';
import type { Dto } from '../api/types';
import { monthName } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useSchool } from '../school/school';
import { Form, type Fields } from '../ui/Form';
import { AmountField, decimalOf, TeacherField } from './fields';

type Kind = Dto['NewPostingDto']['kind'];
const KINDS: Kind[] = ['correction', 'opening', 'credit'];

const useTexts = defineTexts({
  post: ['Add an entry', 'Buchung hinzufügen'],
  date: ['Date', 'Datum'],
  kind: ['Kind', 'Art'],
  amount: ['Periods', 'Stunden'],
  signs: ['A minus sign takes periods off.', 'Ein Minuszeichen zieht Stunden ab.'],
  note: ['Reason', 'Grund'],
  save: ['Save', 'Speichern'],
  close: ['Close the month…', 'Monat abschließen …'],
  closeMonth: ['Close {{month}}', '{{month}} abschließen'],
  warning: [
    'Its statements will never change again, and this cannot be undone. Late changes appear in the next open month.',
    'Die Abrechnungen ändern sich danach nie mehr, und das lässt sich nicht rückgängig machen. Nachträge erscheinen im nächsten offenen Monat.',
  ],
});

export function PostButton({ month }: { month: string }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const { today } = useSchool();
  const [opened, modal] = useDisclosure();
  async function post(fields: Fields): Promise<void> {
    const body = {
      teacherId: fields('teacherId'),
      date: fields('date'),
      kind: fields('kind') as Kind,
      amount: decimalOf(fields('amount')),
      note: fields('note'),
    };
    if (!(await edit(t('post'), '/ledger/postings', { body }))?.problem) modal.close();
  }
  return (
    <>
      <Button variant="default" size="xs" onClick={modal.open}>
        {t('post')}
      </Button>
      <Modal opened={opened} onClose={modal.close} title={t('post')}>
        <Form action={t('save')} onSubmit={post}>
          <TeacherField />
          <TextInput
            name="date"
            type="date"
            label={t('date')}
            required
            defaultValue={monthOf(today) === month ? today : `${month}-01`}
          />
          <NativeSelect
            name="kind"
            label={t('kind')}
            data={KINDS.map((value) => ({ value, label: ENTRY_KIND_NAMES[value][language] }))}
          />
          <AmountField name="amount" label={t('amount')} description={t('signs')} signed required />
          <TextInput name="note" label={t('note')} required maxLength={200} />
        </Form>
      </Modal>
    </>
  );
}

export function CloseButton({ month }: { month: string }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const [opened, modal] = useDisclosure();
  const label = t('closeMonth', { month: monthName(month, useLanguage()) });
  return (
    <>
      <Button size="xs" onClick={modal.open}>
        {t('close')}
      </Button>
      <Modal opened={opened} onClose={modal.close} title={label}>
        <Form
          action={label}
          onSubmit={() =>
            edit(label, '/overtime/{month}/close', { path: { month }, body: {} }).then(modal.close)
          }
        >
          <Text size="sm">{t('warning')}</Text>
        </Form>
      </Modal>
    </>
  );
}
