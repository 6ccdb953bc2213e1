import { Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { same } from '../../../../src/events/domain/collections';
import type { Slot } from '../../../../src/school/domain/grid';
import { MARKS, marksOf, type Mark } from '../../../../src/timetable/domain/availability';
import type { Rule } from '../../../../src/timetable/domain/rules/rule';
import type { Dto } from '../../api/types';
import { Editing } from '../../history/Editing';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { useSchool } from '../../school/school';
import { useAddress } from '../../ui/address';
import { Empty } from '../../ui/Empty';
import { ViewPicker } from '../ViewPicker';
import { ownerOf, viewFrom, type View } from '../views';
import { SlotPainter } from './SlotPainter';

const useTexts = defineTexts({
  title: ['Availability', 'Verfügbarkeit'],
  of: ['Availability of', 'Verfügbarkeit von'],
  blocked: ['Blocked', 'Gesperrt'],
  reluctant: ['Reluctant', 'Ungern'],
  preferred: ['Preferred', 'Gern'],
  nobody: [
    'There are no teachers, classes or rooms yet.',
    'Es gibt noch keine Lehrkräfte, Klassen oder Räume.',
  ],
  data: ['Open School data', 'Stammdaten öffnen'],
  help: [
    'Click or drag to paint, and again to clear. A heading paints its whole day or period. The marks become rules, whose weights can be changed.',
    'Klicken oder ziehen markiert, nochmals löscht. Eine Überschrift markiert den ganzen Tag oder die ganze Stunde. Daraus entstehen Regeln, deren Gewicht sich ändern lässt.',
  ],
});

const LOOKS = {
  blocked: { sign: '×', colour: 'red' },
  reluctant: { sign: '~', colour: 'yellow' },
  preferred: { sign: '✓', colour: 'green' },
};

export function Availability({ rules }: { rules: Dto['RuleDto'][] }): ReactNode {
  const t = useTexts();
  const [address, go] = useAddress();
  const school = useSchool();
  const view = viewFrom(
    school,
    address('by') ?? (school.teachers.length > 0 ? 'teacher' : null),
    address('of'),
  );
  const [chosen, setBrush] = useState<Mark>('blocked');
  const marks = MARKS.filter((mark) => view.kind !== 'room' || mark !== 'preferred');
  const brush = marks.includes(chosen) ? chosen : 'blocked';
  if (!view.id && !address('by'))
    return <Empty next={{ page: 'data', label: t('data') }}>{t('nobody')}</Empty>;
  return (
    <Stack gap="sm">
      <Group gap="xs">
        <ViewPicker
          view={view}
          label={t('of')}
          onChange={({ kind, id }) => go({ by: kind ?? null, of: id ?? null })}
        />
        <SegmentedControl
          data={marks.map((value) => ({ value, label: `${LOOKS[value].sign} ${t(value)}` }))}
          value={brush}
          onChange={setBrush}
        />
      </Group>
      {view.id && (
        <Editing>
          <Canvas key={view.id} view={view} brush={brush} rules={rules} />
        </Editing>
      )}
      <Text size="xs" c="dimmed">
        {t('help')}
      </Text>
    </Stack>
  );
}

function Canvas({ view, brush, rules }: { view: View; brush: Mark; rules: Dto['RuleDto'][] }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const owner = ownerOf(view);
  const stored = marksOf(rules as Rule[], owner);
  // Our own strokes are shown until the server's rules hold them.
  const [sent, setSent] = useState<{ slot: Slot; to: Mark | null }[]>([]);
  const waiting = sent.filter(({ slot, to }) => stored(slot) !== to);
  if (waiting.length < sent.length) setSent(waiting);
  const markAt = (slot: Slot): Mark | null =>
    (waiting.find((each) => same(each.slot, slot)) ?? { to: stored(slot) }).to;
  const paint = async (slots: Slot[]): Promise<void> => {
    const to = slots.every((slot) => markAt(slot) === brush) ? null : brush;
    const strokes = slots.map((slot) => ({ slot, from: markAt(slot), to }));
    setSent([...waiting.filter((each) => !slots.some((slot) => same(each.slot, slot))), ...strokes]);
    if ((await edit(t('title'), '/availability', { body: { ...owner, strokes } }))?.problem) setSent([]);
  };
  return (
    <SlotPainter
      label={t('title')}
      paintAt={(slot) => {
        const mark = markAt(slot);
        return mark && { ...LOOKS[mark], name: t(mark) };
      }}
      onStroke={(slots) => void paint(slots)}
    />
  );
}
