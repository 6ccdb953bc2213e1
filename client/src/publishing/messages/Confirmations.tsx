import { Badge, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { dateText } from '../../../../src/school/domain/dates';
import { captionLine } from '../../../../src/school/domain/names';
import { useRead } from '../../api/hooks';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { useMoment } from '../../school/school';
import { FigureTable } from '../../ui/FigureTable';
import { Loaded } from '../../ui/Loaded';
import { Section } from '../../ui/Section';
import type { Span } from '../DateSpan';

const useTexts = defineTexts({
  title: ['Confirmed covers', 'Bestätigte Vertretungen'],
  about: [
    'Substitutes confirm in My plan. A cover that changes has to be confirmed again.',
    'Vertretungen werden unter Mein Plan bestätigt, nach einer Änderung erneut.',
  ],
  none: ['No cover is published for these days.', 'Für diese Tage ist keine Vertretung veröffentlicht.'],
  day: ['Day', 'Tag'],
  period: ['Period', 'Stunde'],
  lesson: ['Lesson', 'Unterricht'],
  teacher: ['Covered by', 'Vertreten durch'],
  status: ['Status', 'Status'],
  confirmed: ['Confirmed {{at}}', 'Bestätigt {{at}}'],
  waiting: ['Not confirmed', 'Nicht bestätigt'],
});

export function Confirmations({ span, children }: { span: Span; children: ReactNode }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const moment = useMoment();
  const covers = useRead('/confirmations', { query: span }, { keep: true });
  const statusOf = ({ confirmedAt }: { confirmedAt: string | null }): string =>
    confirmedAt ? t('confirmed', { at: moment(confirmedAt) }) : t('waiting');
  return (
    <Section title={t('title')} about={t('about')}>
      {children}
      <Loaded query={covers}>
        {(rows) =>
          rows.length === 0 ? (
            <Text size="sm">{t('none')}</Text>
          ) : (
            <FigureTable
              title={t('title')}
              rows={rows}
              columns={[
                { title: t('day'), value: ({ date }) => dateText(date)[language] },
                { title: t('period'), value: ({ periodName }) => periodName },
                { title: t('lesson'), value: ({ subject, groups }) => captionLine(subject.now, groups.now) },
                { title: t('teacher'), value: ({ teacher }) => teacher },
                {
                  title: t('status'),
                  value: statusOf,
                  show: (row) => (
                    <Badge variant="light" tt="none" color={row.confirmedAt ? 'green' : 'gray'}>
                      {statusOf(row)}
                    </Badge>
                  ),
                },
              ]}
            />
          )
        }
      </Loaded>
    </Section>
  );
}
