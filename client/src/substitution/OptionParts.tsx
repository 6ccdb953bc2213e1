import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';

type Option = Dto['CoverOptionDto'];

const useTexts = defineTexts({
  free: ['free', 'frei'],
  lesson: ['teaches', 'unterrichtet'],
  cover: ['covers', 'vertritt'],
  absent: ['absent', 'abwesend'],
  freed: ['freed', 'freigesetzt'],
  'stand-by': ['on stand-by', 'Bereitschaft'],
  breach: ['Against the timetable:', 'Gegen den Stundenplan:'],
  blocked: ['not available', 'nicht verfügbar'],
});

const MARKS = {
  free: ['gray.1', ''],
  lesson: ['gray.6', ''],
  cover: ['teal.7', '+'],
  absent: ['red.7', '×'],
  freed: ['lime.8', '○'],
  'stand-by': ['blue.6', '•'],
  blocked: ['orange.7', '–'],
} as const;

/** A teacher's day, with the vacancy's period framed; for a break, those beside it. */
export function Strip({ option: { day, measure } }: { option: Option }): ReactNode {
  const t = useTexts();
  const { periods } = useSchool().grid;
  if (day.length === 0) return null;
  const said = day.map((engagement, index) => `${periods[index]?.name}: ${t(engagement)}`);
  return (
    <Group gap={1} wrap="nowrap" role="img" aria-label={said.join(', ')}>
      {day.map((engagement, index) => (
        <Box
          key={index}
          title={said[index]}
          w={Math.max(3, Math.min(11, Math.floor(140 / day.length)))}
          h={16}
          fz={10}
          ta="center"
          c="white"
          bg={MARKS[engagement][0]}
          style={
            Math.abs(index - measure.period) < 1
              ? { outline: '2px solid var(--mantine-color-indigo-7)', zIndex: 1 }
              : undefined
          }
        >
          {MARKS[engagement][1]}
        </Box>
      ))}
    </Group>
  );
}

const isBreach = ({ criterion }: Option['reasons'][0]): boolean =>
  criterion === 'pinned' || criterion === 'breaks-rule';

/** What speaks for an option, then what speaks against it, and on a line of its own what the timetable forbids. */
export function Reasons({ option: { reasons } }: { option: Option }): ReactNode {
  const t = useTexts();
  return (
    <Text size="xs" c="dimmed">
      {reasons
        .filter((reason) => !isBreach(reason))
        .toSorted((a, b) => b.points - a.points)
        .map(({ criterion, points, text }) => (
          <Text key={criterion} span inherit mr={8} c={points > 0 ? 'teal.9' : undefined} title={`${points}`}>
            {points > 0 ? '+' : '−'}&nbsp;{text}{' '}
          </Text>
        ))}
      {reasons.filter(isBreach).map(({ criterion, text }) => (
        <Text key={criterion} span inherit display="block" c="red.9">
          <b>{t('breach')}</b> {text}
        </Text>
      ))}
    </Text>
  );
}
