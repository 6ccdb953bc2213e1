import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../../api/hooks';
import { Editing } from '../../history/Editing';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { Failure } from '../../ui/Failure';
import { Section } from '../../ui/Section';

const useTexts = defineTexts({
  title: ['Reported absences', 'Gemeldete Abwesenheiten'],
  none: [
    'None is waiting. Teachers report absences in My plan.',
    'Keine offen. Lehrkräfte melden sich unter Mein Plan ab.',
  ],
  accept: ['Accept', 'Übernehmen'],
  decline: ['Decline', 'Ablehnen'],
  answering: ['Answer the report of {{who}}', 'Meldung von {{who}} bearbeiten'],
});

/** The reports that wait for a planner. If `quiet`, it shows nothing while there are none. */
export function AbsenceReports({ quiet = false }: { quiet?: boolean }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const reports = useRead('/absence-reports', {}, { watch: ['reportedabsence', 'teacher'] });
  const waiting = reports.data?.filter(({ status }) => status === 'waiting');
  if (quiet && !waiting?.length) return null;
  return (
    <Section title={t('title')} about={waiting?.length === 0 ? t('none') : undefined}>
      {waiting?.map(({ id, teacher, when, note }) => {
        const answer = (accept: boolean) => (): void =>
          void edit(t('answering', { who: teacher }), '/absence-reports/{reportId}/answer', {
            path: { reportId: id },
            body: { accept },
          });
        return (
          <Group key={id} gap="sm">
            <Text size="sm" fw={600}>
              {teacher}
            </Text>
            <Text size="sm" flex={1}>
              {note ? `${when} · ${note}` : when}
            </Text>
            <Editing>
              <Button size="xs" onClick={answer(true)}>
                {t('accept')}
              </Button>
              <Button size="xs" variant="default" onClick={answer(false)}>
                {t('decline')}
              </Button>
            </Editing>
          </Group>
        );
      })}
      <Failure error={reports.error} />
    </Section>
  );
}
