import { Alert, Button, NativeSelect, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { firstDayOf, lastDayOf, MONTH_PATTERN, monthOf, monthText } from '../../../src/school/domain/months';
import { ENTRY_KIND_NAMES } from '../../../src/statistics/domain/wording';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useSchool } from '../school/school';
import { Dialog } from '../ui/Dialog';
import { Form, type Fields } from '../ui/Form';
import { AmountField, decimalOf, TeacherField } from './fields';

type Kind = Dto['NewPostingDto']['kind'];
const KINDS: Kind[] = ['correction', 'opening', 'credit'];

const useTexts = defineTexts({
  post: ['Add an entry', 'Buchung hinzufügen'],
  date: ['Date', 'Datum'],
  kind: ['Kind', 'Art'],
  correction: ['Counts like a lesson on that date.', 'Zählt wie eine Stunde an diesem Tag.'],
  opening: [
    'Counts in the year’s total only, and is never paid.',
    'Zählt nur in der Jahressumme und wird nie vergütet.',
  ],
  credit: ['Is totalled apart, and never paid.', 'Wird getrennt summiert und nie vergütet.'],
  amount: ['Periods', 'Stunden'],
  signs: ['A minus sign takes periods off.', 'Ein Minuszeichen zieht Stunden ab.'],
  note: ['Reason', 'Grund'],
  seen: ['The teacher sees it.', 'Die Lehrkraft sieht ihn.'],
  late: [
    '{{month}} is closed. The entry will be stated in {{next}}, as a late change.',
    '{{month}} ist abgeschlossen. Die Buchung erscheint als Nachtrag im {{next}}.',
  ],
  save: ['Save', 'Speichern'],
});

interface Props {
  month: string;
  /** Left out, the form asks for one. */
  teacherId?: string;
  onSaved: () => void;
}

export function PostForm({ month, teacherId, onSaved }: Props): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const { today } = useSchool();
  const [date, setDate] = useState(
    month === monthOf(today) ? today : month < today ? lastDayOf(month) : firstDayOf(month),
  );
  const [kind, setKind] = useState<Kind>('correction');
  const path = { month: monthOf(date) };
  const dated = useRead('/overtime/{month}', MONTH_PATTERN.test(path.month) ? { path } : null).data;
  async function post(fields: Fields): Promise<void> {
    const body = {
      teacherId: teacherId ?? fields('teacherId'),
      date,
      kind,
      amount: decimalOf(fields('amount')),
      note: fields('note'),
    };
    if (!(await edit(t('post'), '/ledger/postings', { body }))?.problem) onSaved();
  }
  return (
    <Form action={t('save')} onSubmit={post}>
      {!teacherId && <TeacherField />}
      <TextInput
        type="date"
        label={t('date')}
        required
        value={date}
        onChange={({ target }) => setDate(target.value)}
      />
      <NativeSelect
        label={t('kind')}
        description={t(kind)}
        data={KINDS.map((value) => ({ value, label: ENTRY_KIND_NAMES[value][language] }))}
        value={kind}
        onChange={({ target }) => setKind(target.value as Kind)}
      />
      <AmountField name="amount" label={t('amount')} description={t('signs')} signed required />
      <TextInput name="note" label={t('note')} description={t('seen')} required maxLength={200} />
      {dated?.closed && kind !== 'opening' && (
        <Alert color="yellow" p="xs">
          {t('late', {
            month: monthText(dated.month)[language],
            next: monthText(dated.nextToClose!)[language],
          })}
        </Alert>
      )}
    </Form>
  );
}

export function PostButton({ month }: { month: string }): ReactNode {
  const t = useTexts();
  const [opened, modal] = useDisclosure();
  return (
    <>
      <Button variant="default" size="xs" onClick={modal.open}>
        {t('post')}
      </Button>
      {opened && (
        <Dialog title={t('post')} onClose={modal.close}>
          <PostForm month={month} onSaved={modal.close} />
        </Dialog>
      )}
    </>
  );
}
