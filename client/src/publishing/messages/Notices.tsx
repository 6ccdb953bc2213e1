import { Button, Checkbox, Group, NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { AUDIENCES, type Audience } from '../../../../src/publishing/domain/profiles';
import { spanText } from '../../../../src/school/domain/dates';
import { useRead } from '../../api/hooks';
import type { Dto } from '../../api/types';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { Failure } from '../../ui/Failure';
import { FigureTable } from '../../ui/FigureTable';
import { Form, type Fields } from '../../ui/Form';
import { Section } from '../../ui/Section';
import { named, useChoiceNames } from '../choices';
import { DateSpan, useSpan } from '../DateSpan';
import { buttonColumn, RowButton } from '../RowButton';

const useTexts = defineTexts({
  title: ['Notices', 'Mitteilungen'],
  about: [
    'They appear on displays, in My plan and on the printed cover plan.',
    'Sie erscheinen auf Aushängen, unter Mein Plan und auf dem gedruckten Vertretungsplan.',
  ],
  notice: ['Notice', 'Mitteilung'],
  days: ['Days', 'Tage'],
  cancel: ['Stop editing', 'Nicht mehr bearbeiten'],
  text: ['Text', 'Text'],
  audience: ['Read by', 'Zielgruppe'],
  ticker: ['As a ticker', 'Als Laufband'],
  add: ['Add notice', 'Mitteilung hinzufügen'],
  save: ['Save', 'Speichern'],
  edit: ['Edit', 'Bearbeiten'],
  remove: ['Remove', 'Entfernen'],
});

export function Notices(): ReactNode {
  const t = useTexts();
  const nameOf = useChoiceNames();
  const language = useLanguage();
  const edit = useEdit();
  const notices = useRead('/notices', {}, { watch: ['notice'] });
  const [span, setSpan] = useSpan();
  const [editedId, setEditedId] = useState<string>();
  const editing = notices.data?.find(({ id }) => id === editedId);

  async function save(field: Fields, form: HTMLFormElement): Promise<void> {
    const words = { text: field('text'), audience: field('audience') as Audience, ticker: !!field('ticker') };
    const notice = { id: editing?.id, from: span.date, to: span.to, ...words };
    if ((await edit(words.text, '/notices', { body: { notice } }))?.problem) return;
    form.reset();
    setEditedId(undefined);
  }
  function open(notice: Dto['NoticeDto']): void {
    setEditedId(notice.id);
    setSpan({ date: notice.from, to: notice.to });
  }
  const remove = ({ id }: Dto['NoticeDto']): void =>
    void edit(t('remove'), '/notices/{noticeId}/remove', { path: { noticeId: id! }, body: {} });

  return (
    <Section title={t('title')} about={t('about')}>
      {!!notices.data?.length && (
        <FigureTable
          title={t('title')}
          rows={notices.data}
          columns={[
            { title: t('notice'), value: ({ text }) => text },
            { title: t('days'), value: ({ from, to }) => spanText(from, to)[language] },
            {
              title: t('audience'),
              value: ({ audience, ticker }) => nameOf(audience) + (ticker ? ` · ${t('ticker')}` : ''),
            },
            buttonColumn<Dto['NoticeDto']>((notice) => (
              <>
                <RowButton onClick={() => open(notice)}>{t('edit')}</RowButton>
                <RowButton danger onClick={() => remove(notice)}>
                  {t('remove')}
                </RowButton>
              </>
            )),
          ]}
        />
      )}
      <Failure error={notices.error} />
      <Form key={editing?.id} action={t(editing ? 'save' : 'add')} onSubmit={save}>
        <TextInput name="text" label={t('text')} defaultValue={editing?.text} maxLength={500} required />
        <Group align="end">
          <DateSpan span={span} onChange={setSpan} />
          <NativeSelect
            name="audience"
            label={t('audience')}
            data={named(AUDIENCES, nameOf)}
            defaultValue={editing?.audience ?? 'staff'}
          />
          <Checkbox name="ticker" label={t('ticker')} defaultChecked={editing?.ticker} pb={8} />
          {editing && (
            <Button variant="default" onClick={() => setEditedId(undefined)}>
              {t('cancel')}
            </Button>
          )}
        </Group>
      </Form>
    </Section>
  );
}
