import { Checkbox, Group, Input, NumberInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { range, same } from '../../../../src/events/domain/collections';
import type { Slot } from '../../../../src/school/domain/grid';
import { MOST_RANKS } from '../../../../src/timetable/domain/rules/rule';
import { defineTexts } from '../../i18n/texts';
import { SlotPainter } from './SlotPainter';

const useTexts = defineTexts({
  about: [
    'Rank 1 is best. Times without a rank come after all others. Paint a time with its own rank to clear it.',
    'Rang 1 ist der beste. Zeiten ohne Rang kommen nach allen anderen. Nochmals mit demselben Rang markieren löscht.',
  ],
  brush: ['Rank to paint', 'Rang zum Markieren'],
  countUp: ['Go on to the next rank after each stroke', 'Nach jedem Markieren zum nächsten Rang'],
  rank: ['rank {{rank}}', 'Rang {{rank}}'],
});

interface Props {
  label: string;
  value: Slot[][];
  onChange: (ranks: Slot[][]) => void;
}

export function RankPainter({ label, value, onChange }: Props): ReactNode {
  const t = useTexts();
  const [brush, setBrush] = useState<number | string>(1);
  const [countUp, setCountUp] = useState(false);
  const rankOf = (slot: Slot): number =>
    value.findIndex((slots) => slots.some((each) => same(each, slot))) + 1;
  const paint = (slots: Slot[]): void => {
    const rank = Math.min(MOST_RANKS, Number(brush) || 1);
    const clears = slots.every((slot) => rankOf(slot) === rank);
    const ranks = range(Math.max(rank, value.length)).map((index) => [
      ...(value[index] ?? []).filter((each) => !slots.some((slot) => same(each, slot))),
      ...(index + 1 === rank && !clears ? slots : []),
    ]);
    onChange(ranks.slice(0, ranks.findLastIndex(({ length }) => length > 0) + 1));
    if (countUp && !clears) setBrush(Math.min(MOST_RANKS, rank + 1));
  };
  return (
    <Input.Wrapper label={label} description={t('about')}>
      <Group align="end" my="xs">
        <NumberInput
          size="xs"
          w={150}
          label={t('brush')}
          min={1}
          max={MOST_RANKS}
          allowDecimal={false}
          allowNegative={false}
          value={brush}
          onChange={setBrush}
        />
        <Checkbox mb={4} label={t('countUp')} checked={countUp} onChange={() => setCountUp(!countUp)} />
      </Group>
      <SlotPainter
        label={label}
        paintAt={(slot) => {
          const rank = rankOf(slot);
          return rank > 0
            ? { name: t('rank', { rank }), sign: `${rank}`, colour: rank === 1 ? 'green' : 'indigo' }
            : null;
        }}
        onStroke={paint}
      />
    </Input.Wrapper>
  );
}
