import { Box, Button, Group, ScrollArea, Text, TextInput } from '@mantine/core';
import { useHotkeys, type HotkeyItem } from '@mantine/hooks';
import { useId, useState, type ReactNode } from 'react';
import { isBreak } from '../../../src/school/domain/grid';
import { captionLine } from '../../../src/school/domain/names';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import type { Measure, OpenRow } from './cover';
import { Reasons, Strip } from './OptionParts';

type Option = Dto['CoverOptionDto'];

const useTexts = defineTexts({
  title: ['{{what}}, period {{periodName}}', '{{what}}, Stunde {{periodName}}'],
  duty: ['{{what}}, break {{periodName}}', '{{what}}, Pause {{periodName}}'],
  about: [
    'Best first. 1–9 choose, F finds, J and K go on and back.',
    'Beste zuerst. 1–9 wählen, F sucht, J und K blättern.',
  ],
  filter: ['Find a teacher or room', 'Lehrkraft oder Raum suchen'],
  nothing: ['Nothing fits.', 'Nichts passt.'],
  assign: ['Assign', 'Einteilen'],
  assigning: ['Assign {{who}}', '{{who}} einteilen'],
  choose: ['Choose', 'Wählen'],
  choosing: ['Choose: {{what}}', 'Wählen: {{what}}'],
  manual: ['never proposed', 'wird nie vorgeschlagen'],
  more: ['Show all {{count}}', 'Alle {{count}} zeigen'],
  cancel: ['Cancel the lesson', 'Entfall'],
  independent: ['Independent work', 'Eigenarbeit'],
  other: ['Something else…', 'Etwas anderes…'],
});

const FIRST_SHOWN = 12;

export function Options({
  vacancy,
  onOther,
}: {
  vacancy: OpenRow;
  onOther: (decision: { start: Measure; about: string }) => void;
}): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const { date, period, lessonId, absentId, subject, groups, periodName, need } = vacancy;
  const query = useRead('/days/{date}/options', { path: { date }, query: { period, lessonId, absentId } });
  const [filter, setFilter] = useState('');
  const searchId = useId();
  const [all, showAll] = useState(false);
  const isDuty = isBreak(period);
  const title = t(isDuty ? 'duty' : 'title', { what: captionLine(subject, groups), periodName });
  const [deciding, setDeciding] = useState(false);
  const decide = (label: string, measure: Measure): void => {
    if (deciding) return;
    setDeciding(true);
    void edit(`${label} (${title})`, '/decisions', { body: { measures: [measure] } }).finally(() =>
      setDeciding(false),
    );
  };
  const plain = (kind: Measure['kind']): Measure => ({ kind, date, period, lessonId, absentId });
  const isCover = ({ measure }: Option): boolean => measure.kind === 'cover' && !measure.exchange;
  const labelOf = (option: Option): string =>
    isCover(option) ? t('assigning', { who: option.teacher! }) : t('choosing', { what: option.text });

  const matching = (query.error ? [] : (query.data ?? [])).filter(({ text, teacherName }) =>
    `${text} ${teacherName ?? ''}`.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  const shown = all ? matching : matching.slice(0, FIRST_SHOWN);
  const take = (option: Option): void => decide(labelOf(option), option.measure);
  // Neither a key that is held down nor one meant for a dialog may decide.
  const hotkey = (key: string, run: () => void): HotkeyItem => [
    key,
    (event) => !event.repeat && !document.querySelector('[role=dialog]') && run(),
  ];
  useHotkeys([
    hotkey('f', () => document.getElementById(searchId)?.focus()),
    ...shown.slice(0, 9).map((option, index) => hotkey(`${index + 1}`, () => take(option))),
  ]);

  const list = (
    <ScrollArea.Autosize mah="50vh" offsetScrollbars="y">
      {shown.length === 0 && (filter !== '' || need === 'room') && <Text size="sm">{t('nothing')}</Text>}
      {shown.map((option, index) => (
        <Box key={JSON.stringify(option.measure)} py={4}>
          <Group gap="xs" wrap="nowrap">
            <Text size="xs" c="dimmed" w={8} aria-hidden>
              {index < 9 && index + 1}
            </Text>
            <Text size="sm" fw={600} flex={1}>
              {option.text}
              <Text span size="xs" c="dimmed" ml={6}>
                {[
                  option.teacherName !== option.teacher && option.teacherName,
                  !option.automatic && t('manual'),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </Text>
            </Text>
            <Strip option={option} />
            <Button
              size="compact-xs"
              variant="light"
              miw={64}
              aria-label={labelOf(option)}
              onClick={() => take(option)}
            >
              {t(isCover(option) ? 'assign' : 'choose')}
            </Button>
          </Group>
          <Box pl={18}>
            <Reasons option={option} />
          </Box>
        </Box>
      ))}
      {shown.length < matching.length && (
        <Button variant="subtle" size="xs" onClick={() => showAll(true)}>
          {t('more', { count: matching.length })}
        </Button>
      )}
    </ScrollArea.Autosize>
  );
  return (
    <Section title={title} about={t('about')}>
      <Group gap={6}>
        {!isDuty && (
          <Button size="xs" variant="default" onClick={() => decide(t('cancel'), plain('cancel'))}>
            {t('cancel')}
          </Button>
        )}
        {need === 'teacher' && !isDuty && (
          <Button size="xs" variant="default" onClick={() => decide(t('independent'), plain('independent'))}>
            {t('independent')}
          </Button>
        )}
        <Button
          size="xs"
          variant="default"
          onClick={() => onOther({ start: plain(need === 'room' ? 'room' : 'cover'), about: title })}
        >
          {t('other')}
        </Button>
      </Group>
      <TextInput
        size="xs"
        aria-label={t('filter')}
        placeholder={t('filter')}
        id={searchId}
        value={filter}
        onKeyDown={({ key, repeat, currentTarget }) => {
          if (key === 'Escape') currentTarget.blur();
          if (key === 'Enter' && !repeat && filter && shown[0]) take(shown[0]);
        }}
        onChange={({ target }) => setFilter(target.value)}
      />
      <Loaded query={query}>{() => list}</Loaded>
    </Section>
  );
}
