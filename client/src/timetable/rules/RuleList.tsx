import {
  Anchor,
  Badge,
  Button,
  Group,
  Menu,
  NativeSelect,
  Pagination,
  Paper,
  Select,
  Stack,
  Switch,
  Table,
  Text,
} from '@mantine/core';
import { IconChevronDown, IconTrash, IconUserMinus } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { naturally, unique } from '../../../../src/events/domain/collections';
import type { Edits } from '../../../../src/school/domain/record-edits';
import { useRead } from '../../api/hooks';
import type { Dto } from '../../api/types';
import { ExportButton } from '../../formats/ExportButton';
import { Editing } from '../../history/Editing';
import { numberText } from '../../i18n/formats';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { changeOf, useTableEdit } from '../../school/tables/edits';
import { SearchField } from '../../school/tables/SearchField';
import { useAddress } from '../../ui/address';
import { IconButton } from '../../ui/IconButton';
import { COURSE_KINDS } from '../lessons';
import { hasWords } from './KindPicker';
import { RuleDialog } from './RuleDialog';

type Rule = Dto['RuleDto'];

const PAGE = 50;
/** As many as one edit may change. */
const MOST_AT_ONCE = 1000;
const NEW = 'new';

const USUAL: Partial<Rule>[] = [
  { kind: 'max-gaps-weekly', whom: { type: 'groups', ids: null }, params: { gaps: 0 }, weight: 5 },
  { kind: 'early-start', whom: { type: 'groups', ids: null }, params: { secondPeriodStarts: 0 }, weight: 2 },
  { kind: 'min-days-apart', lessons: { perCourse: true }, params: { days: 1 }, weight: 2 },
  { kind: 'max-gaps-weekly', whom: { type: 'teachers', ids: null }, params: { gaps: 3 }, weight: 0.5 },
];

const useTexts = defineTexts({
  title: ['Rules', 'Regeln'],
  rule: ['Rule', 'Regel'],
  new: ['New rule…', 'Neue Regel…'],
  none: [
    'No rules yet. Clashes of teachers, pupils and rooms are ruled out anyway.',
    'Noch keine Regeln. Überschneidungen von Lehrkräften, Lernenden und Räumen sind ohnehin ausgeschlossen.',
  ],
  usualAbout: [
    'Most schools also want no gaps for pupils, few for teachers, an early start, and each course spread over the week.',
    'Die meisten Schulen wollen zudem keine Hohlstunden für Klassen, wenige für Lehrkräfte, frühen Beginn und jeden Unterricht über die Woche verteilt.',
  ],
  usual: ['Add the usual rules', 'Übliche Regeln anlegen'],
  on: ['Switched on', 'Eingeschaltet'],
  hard: ['hard', 'hart'],
  low: ['gives way first', 'gibt zuerst nach'],
  high: ['gives way last', 'gibt zuletzt nach'],
  always: ['always holds', 'gilt immer'],
  idle: ['binds no lesson', 'betrifft keine Stunde'],
  weight: ['Weight', 'Gewicht'],
  exception: ['Make an exception', 'Ausnahme machen'],
  remove: ['Remove the rule', 'Regel entfernen'],
  topic: ['Topic', 'Thema'],
  topics: ['All topics', 'Alle Themen'],
  which: ['Hard or weighted', 'Hart oder gewichtet'],
  every: ['Hard and weighted', 'Harte und gewichtete'],
  onlyHard: ['Only hard', 'Nur harte'],
  onlyWeighted: ['Only weighted', 'Nur gewichtete'],
  onlyOff: ['Only switched off', 'Nur ausgeschaltete'],
  found_one: ['{{count}} rule', '{{count}} Regel'],
  found_other: ['{{count}} rules', '{{count}} Regeln'],
  nothing: ['No rule fits this search.', 'Keine Regel passt zu dieser Suche.'],
  allOn: ['Switch them all on', 'Alle einschalten'],
  allOff: ['Switch them all off', 'Alle ausschalten'],
  removeAll: ['Remove them all', 'Alle entfernen'],
  narrow: ['Up to {{most}} can be changed at once.', 'Bis zu {{most}} lassen sich auf einmal ändern.'],
  page: ['Page {{page}}', 'Seite {{page}}'],
});

const FILTERS = {
  every: () => true,
  onlyHard: ({ weight }) => weight === null,
  onlyWeighted: ({ weight }) => weight !== null,
  onlyOff: ({ enabled }) => !enabled,
} satisfies Record<string, (rule: Rule) => boolean>;
type Filter = keyof typeof FILTERS;

/** Rules for the whole school come first. */
const byReach = (a: Rule, b: Rule): number =>
  Number(!!(a.whom?.ids ?? a.lessons.ids)) - Number(!!(b.whom?.ids ?? b.lessons.ids)) ||
  naturally(a.sentence, b.sentence);

export function RuleList({ rules, idleIds }: { rules: Rule[]; idleIds: string[] }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const edit = useTableEdit<Rule>('rules');
  const [address, go] = useAddress();
  const kinds = useRead('/rule-kinds', {}, { watch: [] }).data;
  const courses = useRead('/courses', {}, { watch: COURSE_KINDS, keep: true }).data;
  const [search, setSearch] = useState('');
  const [askedPage, setPage] = useState(1);
  const [topic, setTopic] = useState('');
  const [filter, setFilter] = useState<Filter>('every');
  const topics = new Map(kinds?.map((kind) => [kind.name, kind.topic]));
  const used = unique(rules.map(({ kind }) => topics.get(kind)));
  const shown = used.includes(topic) ? topic : '';
  const sorted = useMemo(() => rules.toSorted(byReach), [rules]);
  const found = sorted
    .filter(FILTERS[filter])
    .filter(({ kind, sentence }) => (!shown || topics.get(kind) === shown) && hasWords(sentence, search));
  const pages = Math.ceil(found.length / PAGE);
  const page = Math.max(1, Math.min(askedPage, pages));
  const open = rules.find(({ id }) => id === address('rule'));

  return (
    <Stack gap="xs">
      <Group gap="xs">
        <SearchField value={search} onChange={setSearch} />
        <Select
          size="xs"
          w={230}
          aria-label={t('topic')}
          placeholder={t('topics')}
          clearable
          data={unique(topics.values()).filter((each) => used.includes(each))}
          value={shown || null}
          onChange={(chosen) => setTopic(chosen ?? '')}
        />
        <NativeSelect
          size="xs"
          aria-label={t('which')}
          data={(Object.keys(FILTERS) as Filter[]).map((value) => ({ value, label: t(value) }))}
          value={filter}
          onChange={({ target }) => setFilter(target.value as Filter)}
        />
        <Editing>
          {found.length > 0 && <AllFound rules={found} />}
          <Button size="xs" ml="auto" onClick={() => go({ rule: NEW })}>
            {t('new')}
          </Button>
        </Editing>
        <ExportButton
          table={() => ({
            title: t('title'),
            header: [t('rule'), t('weight'), t('on')],
            rows: found.map(({ sentence, weight, enabled }) => [
              sentence,
              weight ?? t('hard'),
              enabled ? '✓' : '',
            ]),
          })}
        />
      </Group>
      <Paper withBorder>
        {rules.length === 0 && (
          <Stack p="lg" align="center">
            <Text c="dimmed" ta="center" maw={640}>
              {t('none')} {t('usualAbout')}
            </Text>
            <Editing>
              <Button onClick={() => void edit(t('usual'), { add: USUAL })}>{t('usual')}</Button>
            </Editing>
          </Stack>
        )}
        {rules.length > 0 && found.length === 0 && (
          <Text p="lg" c="dimmed" ta="center">
            {t('nothing')}
          </Text>
        )}
        <Table verticalSpacing={2} aria-label={t('title')}>
          <Table.Tbody>
            {found.slice((page - 1) * PAGE, page * PAGE).map((rule) => (
              <Table.Tr key={rule.id}>
                <Table.Td w={50}>
                  <Editing>
                    <Switch
                      size="xs"
                      aria-label={`${t('on')}: ${rule.sentence}`}
                      checked={rule.enabled}
                      onChange={() =>
                        void edit(rule.sentence, { change: changeOf(rule, { enabled: !rule.enabled }) })
                      }
                    />
                  </Editing>
                </Table.Td>
                <Table.Td>
                  <Anchor
                    component="button"
                    size="sm"
                    ta="start"
                    c={rule.enabled ? 'dark' : 'dimmed'}
                    onClick={() => go({ rule: rule.id })}
                  >
                    {rule.sentence}
                  </Anchor>
                  {idleIds.includes(rule.id) && (
                    <Badge color="yellow" ml="xs">
                      {t('idle')}
                    </Badge>
                  )}
                </Table.Td>
                <Table.Td w={130}>
                  <Badge color={rule.weight === null ? 'red' : 'gray'}>
                    {rule.weight === null ? t('hard') : `${t('weight')} ${numberText(rule.weight, language)}`}
                  </Badge>
                  {rule.weight === null && rule.strictness && rule.strictness !== 'normal' && (
                    <Text size="xs" c="dimmed">
                      {t(rule.strictness)}
                    </Text>
                  )}
                </Table.Td>
                <Table.Td w={84} ta="end">
                  <Editing>
                    {rule.whom?.ids === null && (
                      <IconButton
                        icon={IconUserMinus}
                        label={t('exception')}
                        onClick={() => go({ rule: rule.id, exception: '1' })}
                      />
                    )}
                    <IconButton
                      icon={IconTrash}
                      label={t('remove')}
                      onClick={() => void edit(t('remove'), { remove: [rule.id] })}
                    />
                  </Editing>
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Paper>
      {pages > 1 && (
        <Pagination
          size="sm"
          withControls={false}
          total={pages}
          value={page}
          onChange={setPage}
          getItemProps={(each) => ({ 'aria-label': t('page', { page: each }) })}
        />
      )}
      {kinds && courses && (open || address('rule') === NEW) && (
        <RuleDialog
          kinds={kinds}
          courses={courses}
          rule={open}
          exception={!!address('exception')}
          onClose={() => go({ rule: null, exception: null })}
        />
      )}
    </Stack>
  );
}

/** Counts the rules that the search has found, and changes them in one edit. */
function AllFound({ rules }: { rules: Rule[] }): ReactNode {
  const t = useTexts();
  const edit = useTableEdit<Rule>('rules');
  const tooMany = rules.length > MOST_AT_ONCE;
  const switched = (enabled: boolean): Edits<Rule> => ({
    change: rules.flatMap((rule) => changeOf(rule, { enabled })),
  });
  const actions = {
    allOn: () => switched(true),
    allOff: () => switched(false),
    removeAll: () => ({ remove: rules.map(({ id }) => id) }),
  };
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button size="xs" variant="default" rightSection={<IconChevronDown size={14} />}>
          {t('found', { count: rules.length })}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {tooMany && <Menu.Label>{t('narrow', { most: MOST_AT_ONCE })}</Menu.Label>}
        {(Object.keys(actions) as (keyof typeof actions)[]).map((name) => (
          <Menu.Item key={name} disabled={tooMany} onClick={() => void edit(t(name), actions[name]())}>
            {t(name)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
