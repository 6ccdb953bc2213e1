import {
  Button,
  Checkbox,
  Group,
  MultiSelect,
  NativeSelect,
  Select,
  SimpleGrid,
  type ComboboxItem,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { range } from '../../../../src/events/domain/collections';
import { weekLetter } from '../../../../src/school/domain/calendar';
import type { Dto } from '../../api/types';
import { defineTexts } from '../../i18n/texts';
import { optionsOf, useSchool } from '../../school/school';
import { lessonOptions, type Lessons } from '../lessons';

type Whom = Dto['WhomDto'];
type Selector = Dto['LessonSelectorDto'];

const LONGEST_SPLIT = 12;

const useTexts = defineTexts({
  whom: ['Applies to', 'Gilt für'],
  nobody: ['Lessons, whoever has them', 'Stunden, gleich wessen'],
  teachers: ['Teachers', 'Lehrkräfte'],
  groups: ['Classes and groups', 'Klassen und Gruppen'],
  rooms: ['Rooms', 'Räume'],
  only: ['Only', 'Nur'],
  all: ['all', 'alle'],
  except: ['Except', 'Außer'],
  none: ['none', 'keines'],
  subjects: ['Subjects', 'Fächer'],
  groupId: ['Class or group', 'Klasse oder Gruppe'],
  teacherId: ['Teacher', 'Lehrkraft'],
  tag: ['Tag', 'Kennzeichen'],
  length: ['Length', 'Länge'],
  position: ['Place in the split', 'Stelle in der Aufteilung'],
  ids: ['Just these lessons, in this order', 'Nur diese Stunden, in dieser Reihenfolge'],
  perCourse: ['Within each course', 'Je Unterricht für sich'],
  perSubject: ['Within each subject', 'Je Fach für sich'],
  perPerson: ['For each teacher or class', 'Je Lehrkraft oder Klasse für sich'],
  more: ['More conditions', 'Weitere Bedingungen'],
  exceptTag: ['Without the tag', 'Ohne das Kennzeichen'],
  coursePeriods: ['Periods a week of the course', 'Wochenstunden des Unterrichts'],
  divided: ['Whole or split', 'Ganz oder geteilt'],
  whole: ['Whole classes', 'Ganze Klassen'],
  split: ['Split groups', 'Geteilte Gruppen'],
  rotationWeek: ['Runs in week', 'Findet statt in Woche'],
});

export function WhomFields({
  kind,
  whom,
  onChange,
}: {
  kind: Dto['RuleKindDto'];
  whom: Whom | null;
  onChange: (whom: Whom | null) => void;
}): ReactNode {
  const t = useTexts();
  const school = useSchool();
  const types = kind.whomTypes.map((value) => ({ value, label: t(value) }));
  const options = whom ? optionsOf(school[whom.type]) : [];
  return (
    <SimpleGrid cols={{ sm: 3 }} spacing="xs">
      <NativeSelect
        label={t('whom')}
        data={kind.whomRequired ? types : [{ value: '', label: t('nobody') }, ...types]}
        value={whom?.type ?? ''}
        onChange={({ target }) =>
          onChange(target.value ? { type: target.value as Whom['type'], ids: null } : null)
        }
      />
      {whom && (
        <>
          <MultiSelect
            label={t('only')}
            placeholder={whom.ids ? '' : t('all')}
            searchable
            limit={50}
            data={options}
            value={whom.ids ?? []}
            onChange={(ids) => onChange({ ...whom, ids: ids.length > 0 ? ids : null })}
          />
          <MultiSelect
            label={t('except')}
            searchable
            limit={50}
            data={options}
            value={whom.except ?? []}
            onChange={(except) =>
              onChange({ type: whom.type, ids: whom.ids, ...(except.length > 0 && { except }) })
            }
          />
        </>
      )}
    </SimpleGrid>
  );
}

interface SelectorProps {
  kind: Dto['RuleKindDto'];
  selector: Selector;
  lessons: Lessons;
  tags: string[];
  onChange: (selector: Selector) => void;
}

/** Most rules need none of these. */
const RARE = ['exceptTag', 'position', 'coursePeriods', 'divided', 'rotationWeek'] as const;

export function SelectorFields({ kind, selector, lessons, tags, onChange }: SelectorProps): ReactNode {
  const t = useTexts();
  const { subjects, groups, teachers, grid, rotation } = useSchool();
  const [more, setMore] = useState(RARE.some((key) => key in selector));
  const set = (changed: Partial<Record<keyof Selector, unknown>>): void =>
    onChange(
      Object.fromEntries(Object.entries({ ...selector, ...changed }).filter(([, each]) => each !== null)),
    );
  const numbered = (count: number, labelOf: (index: number) => string): ComboboxItem[] =>
    range(count).map((index) => ({ value: `${index}`, label: labelOf(index) }));
  const choices = {
    groupId: optionsOf(groups),
    teacherId: optionsOf(teachers),
    tag: tags,
    length: range(grid.periods.length, 1).map(String),
    exceptTag: tags,
    position: numbered(LONGEST_SPLIT, (index) => `${index + 1}.`),
    coursePeriods: range(grid.days.length * grid.periods.length, 1).map(String),
    divided: [
      { value: 'false', label: t('whole') },
      { value: 'true', label: t('split') },
    ],
    rotationWeek: numbered(rotation.length, weekLetter),
  };
  const field = (key: keyof typeof choices, parse: (value: string) => unknown = String): ReactNode => (
    <Select
      size="xs"
      label={t(key)}
      placeholder={t(key === 'exceptTag' ? 'none' : 'all')}
      searchable
      clearable
      limit={50}
      data={choices[key]}
      value={selector[key]?.toString() ?? null}
      onChange={(value) => set({ [key]: value === null ? null : parse(value) })}
    />
  );
  const subjectIds = selector.subjectId ? [selector.subjectId] : (selector.subjectIds ?? []);
  return (
    <>
      <SimpleGrid cols={{ sm: 3 }} spacing="xs">
        <MultiSelect
          size="xs"
          label={t('subjects')}
          placeholder={subjectIds.length > 0 ? '' : t('all')}
          searchable
          limit={50}
          data={optionsOf(subjects)}
          value={subjectIds}
          onChange={(ids) =>
            set({ subjectId: ids.length === 1 ? ids[0] : null, subjectIds: ids.length > 1 ? ids : null })
          }
        />
        {field('groupId')}
        {field('teacherId')}
        {field('tag')}
        {field('length', Number)}
        {more ? (
          <>
            {field('exceptTag')}
            {field('position', Number)}
            {field('coursePeriods', Number)}
            {field('divided', (value) => value === 'true')}
            {(rotation.length > 1 || 'rotationWeek' in selector) && field('rotationWeek', Number)}
          </>
        ) : (
          <Button size="xs" variant="subtle" mt="auto" onClick={() => setMore(true)}>
            {t('more')}
          </Button>
        )}
      </SimpleGrid>
      <MultiSelect
        size="xs"
        label={t('ids')}
        searchable
        limit={50}
        data={lessonOptions(lessons)}
        value={selector.ids ?? []}
        onChange={(ids) => set({ ids: ids.length > 0 ? ids : null })}
      />
      <Group>
        {kind.divisions.map((key) => (
          <Checkbox
            key={key}
            size="xs"
            label={t(key)}
            checked={!!selector[key]}
            onChange={({ target }) => set({ [key]: target.checked || null })}
          />
        ))}
      </Group>
    </>
  );
}
