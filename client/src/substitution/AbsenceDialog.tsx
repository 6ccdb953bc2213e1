import { Divider, MultiSelect, NativeSelect, Select, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { STANDING_KINDS } from '../../../src/substitution/domain/settings';
import { KIND_NAMES } from '../../../src/substitution/domain/wording';
import type { Dto } from '../api/types';
import { Timeline } from '../history/Timeline';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { optionsOf, useSchool } from '../school/school';
import { Form, type Fields } from '../ui/Form';
import { detailsFrom, FurtherFields, UsualFields } from './AbsenceFields';
import { changedIn } from './cover';

const useTexts = defineTexts({
  title: ['Absence of {{who}}', 'Abwesenheit: {{who}}'],
  from: ['First day', 'Erster Tag'],
  save: ['Save', 'Speichern'],
  one: ['The same for all lessons', 'Dasselbe für alle Stunden'],
  kind: ['What happens', 'Was geschieht'],
  substitute: ['Substitute', 'Vertretung'],
  last: ['Long-term, up to', 'Dauerhaft, bis'],
  lastHelp: ['Empty: this day only', 'Leer: nur dieser Tag'],
  groups: ['Only in these classes', 'Nur in diesen Klassen'],
  cover: ['Assign where free', 'Einteilen, wo frei'],
  independent: ['Set independent work', 'Eigenarbeit ansetzen'],
  cancel: ['Cancel where allowed', 'Entfall, wo erlaubt'],
  history: ['History', 'Verlauf'],
});

interface Props {
  date: string;
  absence: Dto['AbsenceDto'];
  onClose: () => void;
}

export function AbsenceDialog({ date, absence, onClose }: Props): ReactNode {
  const [t, post, patch, { teachers, groups }] = [
    useTexts(),
    useClosingEdit(onClose),
    useClosingEdit(onClose, 'patch'),
    useSchool(),
  ];
  const { id: absenceId, who, whoId } = absence;
  const title = t('title', { who });
  const language = useLanguage();
  const [shown] = useState(absence);
  const [kind, setKind] = useState<Dto['LongTermCoverDto']['kind']>('cover');

  /** Unless `counts` is changed too, a new reason decides it. */
  async function save(field: Fields): Promise<void> {
    const body = changedIn(
      { ...detailsFrom(field), from: field('from') },
      { ...shown, note: shown.note ?? '' },
    );
    await patch(title, '/absences/{absenceId}', { path: { absenceId }, body });
  }

  async function cover(field: Fields): Promise<void> {
    const [absentId, substituteId, to] = [whoId!, field('substituteId') || undefined, field('last')];
    const groupIds = field('groupIds').split(',').filter(Boolean);
    await (substituteId && !to && groupIds.length === 0
      ? post(t('one'), '/days/{date}/whole-day-cover', { path: { date }, body: { absentId, substituteId } })
      : post(t('one'), '/long-term-covers', {
          body: { kind, absentId, substituteId, groupIds, from: date, to: to || date },
        }));
  }

  return (
    <Dialog onClose={onClose} title={title} size="xl">
      <Stack>
        <Form action={t('save')} onSubmit={save}>
          <SimpleGrid cols={{ base: 1, sm: 3 }} style={{ alignItems: 'end' }}>
            <TextInput
              name="from"
              data-autofocus
              type="date"
              label={t('from')}
              defaultValue={absence.from}
              required
              withAsterisk={false}
            />
            <UsualFields absence={absence} />
            <FurtherFields absence={absence} />
          </SimpleGrid>
        </Form>
        {absence.kind === 'teacher' && (
          <>
            <Divider label={t('one')} labelPosition="left" />
            <Form action={t(kind)} onSubmit={cover}>
              <SimpleGrid cols={{ base: 1, sm: 2 }} style={{ alignItems: 'end' }}>
                <NativeSelect
                  label={t('kind')}
                  value={kind}
                  data={STANDING_KINDS.map((value) => ({ value, label: KIND_NAMES[value][language] }))}
                  onChange={({ target }) => setKind(target.value as typeof kind)}
                />
                {kind === 'cover' && (
                  <Select
                    name="substituteId"
                    label={t('substitute')}
                    searchable
                    required
                    withAsterisk={false}
                    data={optionsOf(teachers.filter(({ id }) => id !== whoId))}
                  />
                )}
                <TextInput name="last" type="date" min={date} label={t('last')} description={t('lastHelp')} />
                <MultiSelect name="groupIds" label={t('groups')} searchable data={optionsOf(groups)} />
              </SimpleGrid>
            </Form>
          </>
        )}
        <Divider label={t('history')} labelPosition="left" />
        <Timeline topic={`absence:${absenceId}`} />
      </Stack>
    </Dialog>
  );
}
