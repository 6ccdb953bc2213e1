import { Button, Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../api/hooks';
import { queryIn } from '../college/query';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { plainAmount } from '../statistics/fields';
import { Loaded } from '../ui/Loaded';
import type { Start } from './BookingDialog';

const useTexts = defineTexts({
  title: ['From the comparison', 'Aus dem Vergleich'],
  hint: ['Drag a row onto a period, or click it.', 'Eine Zeile auf eine Stunde ziehen oder anklicken.'],
  none: ['No row is left.', 'Keine Zeile ist übrig.'],
});

interface Props {
  /** The comparison's query, as in an address. */
  comparison: string;
  onDrag: (lesson: Partial<Start>) => void;
  onChoose: (lesson: Partial<Start>) => void;
}

/** The rows of a comparison of two cohorts, to make lessons from. */
export function MissingSubjects({ comparison, onDrag, onChoose }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const query = queryIn((name) => new URLSearchParams(comparison).get(name));
  return (
    <Paper component="section" aria-label={t('title')} withBorder p="xs">
      <Loaded query={useRead('/college/reports/{kind}', { path: { kind: 'cohorts' }, query })}>
        {({ rows }) => (
          <Group gap="xs">
            <Text size="sm">
              <b>{t('title')}:</b> {t(rows.length > 0 ? 'hint' : 'none')}
            </Text>
            {rows.map(({ subject, teacher, hours = '', subjectId, teacherId, type }, index) => {
              const lesson = { subjectId, teacherIds: teacherId ? [teacherId] : [], type: type ?? '' };
              return (
                <Button
                  key={index}
                  size="xs"
                  variant="light"
                  draggable
                  onDragStart={({ dataTransfer }) => {
                    dataTransfer.setData('text/plain', subject ?? '');
                    onDrag(lesson);
                  }}
                  onClick={() => onChoose(lesson)}
                >
                  {[subject, teacher, type, plainAmount(hours, language)].filter(Boolean).join(' ')}
                </Button>
              );
            })}
          </Group>
        )}
      </Loaded>
    </Paper>
  );
}
