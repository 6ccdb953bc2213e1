import { Group, MultiSelect, NativeSelect, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction } from '../../api/hooks';
import { defineTexts } from '../../i18n/texts';
import { optionsOf, useSchool } from '../../school/school';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/Section';
import { usePrintChoices } from '../print/print-choices';
import { ControlCopies } from './ControlCopies';
import { Queued } from './Queued';

const useTexts = defineTexts({
  title: ['Mail timetables', 'Stundenpläne mailen'],
  about: [
    'Each teacher gets their own timetable as a PDF.',
    'Jede Lehrkraft erhält ihren eigenen Plan als PDF.',
  ],
  timetable: ['Timetable', 'Stundenplan'],
  profile: ['Print profile', 'Druckprofil'],
  teachers: ['Only these teachers', 'Nur diese Lehrkräfte'],
  text: ['Covering text', 'Begleittext'],
  send: ['Send timetables', 'Stundenpläne senden'],
});

export function TimetableMail({ copyTo }: { copyTo: string | null }): ReactNode {
  const t = useTexts();
  const { teachers } = useSchool();
  const { timetables, profiles } = usePrintChoices();
  const [teacherIds, setTeacherIds] = useState<string[]>([]);
  const send = useAction('post', '/mail/timetables');
  return (
    <Section title={t('title')} about={t('about')}>
      <Form
        action={t('send')}
        status={send}
        onSubmit={(field) =>
          send.mutate({
            body: {
              timetableId: field('timetableId') || undefined,
              profileId: field('profileId') || undefined,
              teacherIds: teacherIds.length > 0 ? teacherIds : undefined,
              text: field('text'),
              copy: !!field('copy'),
            },
          })
        }
      >
        <Group grow align="start">
          <NativeSelect name="timetableId" label={t('timetable')} data={timetables} />
          <NativeSelect name="profileId" label={t('profile')} data={profiles} />
          <MultiSelect
            label={t('teachers')}
            searchable
            limit={100}
            data={optionsOf(teachers)}
            value={teacherIds}
            onChange={setTeacherIds}
          />
        </Group>
        <Textarea name="text" label={t('text')} maxLength={4000} />
        <ControlCopies address={copyTo} />
        <Queued result={send.data} />
      </Form>
    </Section>
  );
}
