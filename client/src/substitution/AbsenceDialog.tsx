import { Divider, Modal, MultiSelect, Select, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { Timeline } from '../history/Timeline';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { optionsOf, useSchool } from '../school/school';
import { Form, type Fields } from '../ui/Form';
import { detailsFrom, FurtherFields, UsualFields } from './AbsenceFields';

const useTexts = defineTexts({
  title: ['Absence of {{who}}', 'Abwesenheit: {{who}}'],
  from: ['From', 'Von'],
  save: ['Save', 'Speichern'],
  one: ['One substitute for all lessons', 'Eine Vertretung für alle Stunden'],
  substitute: ['Substitute', 'Vertretung'],
  last: ['Long-term, up to', 'Dauerhaft, bis'],
  lastHelp: ['Empty: this day only', 'Leer: nur dieser Tag'],
  groups: ['Long-term, only in', 'Dauerhaft nur in'],
  cover: ['Assign where free', 'Einteilen, wo frei'],
  history: ['History', 'Verlauf'],
});

interface Props {
  date: string;
  absence: Dto['AbsenceDto'];
  onClose: () => void;
}

export function AbsenceDialog({ date, absence, onClose }: Props): ReactNode {
  const [t, post, patch, { teachers, groups }] = [useTexts(), useEdit(), useEdit('patch'), useSchool()];
  const { id: absenceId, who, whoId } = absence;
  const title = t('title', { who });

  async function save(field: Fields): Promise<void> {
    const body = { ...detailsFrom(field), from: field('from') };
    if (!(await patch(title, '/absences/{absenceId}', { path: { absenceId }, body }))?.problem) onClose();
  }

  async function cover(field: Fields): Promise<void> {
    const [body, to] = [{ absentId: whoId!, substituteId: field('substituteId') }, field('last')];
    const groupIds = field('groupIds').split(',').filter(Boolean);
    const outcome = await (to || groupIds.length > 0
      ? post(t('one'), '/long-term-covers', { body: { ...body, groupIds, from: date, to: to || date } })
      : post(t('one'), '/days/{date}/whole-day-cover', { path: { date }, body }));
    if (!outcome?.problem) onClose();
  }

  return (
    <Modal opened onClose={onClose} title={title} size="xl">
      <Stack>
        <Form action={t('save')} onSubmit={save}>
          <SimpleGrid cols={{ base: 1, sm: 3 }} style={{ alignItems: 'end' }}>
            <TextInput
              name="from"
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
            <Form inline action={t('cover')} onSubmit={cover}>
              <Select
                name="substituteId"
                label={t('substitute')}
                flex={1}
                searchable
                required
                withAsterisk={false}
                data={optionsOf(teachers.filter(({ id }) => id !== whoId))}
              />
              <TextInput name="last" type="date" min={date} label={t('last')} description={t('lastHelp')} />
              <MultiSelect name="groupIds" label={t('groups')} flex={1} searchable data={optionsOf(groups)} />
            </Form>
          </>
        )}
        <Divider label={t('history')} labelPosition="left" />
        <Timeline topic={`absence:${absenceId}`} />
      </Stack>
    </Modal>
  );
}
