import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction, useRead } from '../../api/hooks';
import type { Dto } from '../../api/types';
import { defineTexts } from '../../i18n/texts';
import { useMoment, useSchool } from '../../school/school';
import { Failure } from '../../ui/Failure';
import { FigureTable } from '../../ui/FigureTable';
import { Section } from '../../ui/Section';
import { recordsOf } from '../choices';
import { buttonColumn, RowButton } from '../RowButton';

const useTexts = defineTexts({
  title: ['Calendar links', 'Kalenderlinks'],
  about: [
    'Members make these in My plan, for any teacher, class or room.',
    'Mitglieder erstellen sie unter Mein Plan, für jede Lehrkraft, jede Klasse und jeden Raum.',
  ],
  none: ['Nobody has made one yet.', 'Bisher hat niemand einen erstellt.'],
  plan: ['Plan of', 'Plan von'],
  by: ['Made by', 'Erstellt von'],
  since: ['Since', 'Seit'],
  revoke: ['Revoke', 'Widerrufen'],
});

export function Calendars(): ReactNode {
  const t = useTexts();
  const school = useSchool();
  const moment = useMoment();
  const links = useRead('/calendars', {}, { watch: [], everyMs: 30_000 });
  const revoke = useAction('delete', '/calendars/{calendarId}');
  return (
    <Section title={t('title')} about={t('about')}>
      {links.data?.length === 0 && <Text size="sm">{t('none')}</Text>}
      {!!links.data?.length && (
        <FigureTable
          title={t('title')}
          rows={links.data}
          columns={[
            {
              title: t('plan'),
              value: ({ kind, targetId }) =>
                recordsOf(school, kind).find(({ id }) => id === targetId)?.code ?? '–',
            },
            { title: t('by'), value: ({ by }) => by },
            { title: t('since'), value: ({ createdAt }) => moment(createdAt) },
            buttonColumn<Dto['CalendarLinkDto']>(({ id }) => (
              <RowButton danger onClick={() => revoke.mutate({ path: { calendarId: id } })}>
                {t('revoke')}
              </RowButton>
            )),
          ]}
        />
      )}
      <Failure error={links.error ?? revoke.error} />
    </Section>
  );
}
