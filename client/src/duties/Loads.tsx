import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { FigureTable } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { useCodes, useWishText } from './duties';

const useTexts = defineTexts({
  title: ['Minutes a week', 'Minuten je Woche'],
  teacher: ['Teacher', 'Lehrkraft'],
  duties: ['Duties', 'Anzahl'],
  minutes: ['Minutes', 'Ist'],
  target: ['Target', 'Soll'],
  unmet: ['Not met', 'Nicht erfüllt'],
});

/** Each teacher's minutes beside their target. Choosing a teacher marks their duties in the roster. */
export function Loads({ board: { loads, posts } }: { board: Dto['RosterBoardDto'] }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const code = useCodes();
  const wishText = useWishText(posts.map(({ placeId, place }) => ({ id: placeId, name: place })));
  const [address, go] = useAddress();
  if (loads.length === 0) return null;
  const unmet = ({ unmet }: Dto['DutyLoadDto']): string => unmet.map(wishText).join('; ');
  return (
    <FigureTable
      title={t('title')}
      rows={loads.filter(({ target, duties, unmet }) => target + duties + unmet.length > 0)}
      tools={
        <Text size="sm" fw={600} py={4}>
          {t('title')}
        </Text>
      }
      columns={[
        {
          title: t('teacher'),
          value: ({ teacherId }) => code(teacherId),
          open: ({ teacherId }) => go({ teacher: address('teacher') === teacherId ? null : teacherId }),
        },
        { title: t('duties'), value: ({ duties }) => duties },
        {
          title: t('minutes'),
          value: ({ minutes }) => minutes,
          show: ({ minutes, target, off }) => (
            <Text span inherit c={off ? 'red.9' : undefined} fw={off ? 700 : undefined}>
              {off && (minutes > target ? '▲ ' : '▼ ')}
              {numberText(minutes, language)}
            </Text>
          ),
        },
        {
          title: t('target'),
          value: ({ target }) => target,
          show: ({ target }) => Math.round(target).toString(),
        },
        ...(loads.some(unmet) ? [{ title: t('unmet'), value: unmet }] : []),
      ]}
    />
  );
}
