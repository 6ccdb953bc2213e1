import { Checkbox, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { spanText } from '../../../../src/school/domain/dates';
import { REASON_CATEGORIES } from '../../../../src/substitution/domain/absence';
import { KIND_NAMES } from '../../../../src/substitution/domain/wording';
import type { Dto } from '../../api/types';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { byId, useSchool } from '../../school/school';
import { Form } from '../../ui/Form';
import { IconButton } from '../../ui/IconButton';
import { Section } from '../../ui/Section';
import type { Settings } from '../cover';

const useTexts = defineTexts({
  reasons: ['Reasons for absences', 'Abwesenheitsgründe'],
  category: ['Reported as, for {{name}}', 'Gemeldet als, für {{name}}'],
  illness: ['Illness', 'Krankheit'],
  official: ['Official business', 'Dienstlich'],
  other: ['Other', 'Sonstiges'],
  counts: ['is minus', 'zählt als Minus'],
  rename: ['Name of {{name}}', 'Name von {{name}}'],
  remove: ['Remove {{name}}', '{{name}} entfernen'],
  name: ['New reason', 'Neuer Grund'],
  add: ['Add', 'Hinzufügen'],
  longTerm: ['Long-term covers', 'Dauervertretungen'],
  start: [
    'To start one, open an absence on the cover page.',
    'Zum Anlegen eine Abwesenheit auf der Vertretungsseite öffnen.',
  ],
  terms: ['{{who}} for {{absent}}', '{{who}} für {{absent}}'],
  end: ['End: {{what}}', 'Beenden: {{what}}'],
});

export function AbsenceReasons({ settings: { reasons } }: { settings: Settings }): ReactNode {
  const [t, post, patch] = [useTexts(), useEdit(), useEdit('patch')];
  const change = (reasonId: string, body: Dto['AbsenceReasonChangeDto']): void =>
    void patch(t('reasons'), '/cover-settings/reasons/{reasonId}', { path: { reasonId }, body });
  return (
    <Section title={t('reasons')}>
      {reasons.map(({ id, name, category, counts }) => (
        <Group key={id} gap="sm" wrap="nowrap">
          <TextInput
            key={name}
            size="xs"
            flex={1}
            aria-label={t('rename', { name })}
            defaultValue={name}
            maxLength={80}
            onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
            onBlur={({ target: { value } }) => value.trim() && value !== name && change(id, { name: value })}
          />
          <NativeSelect
            size="xs"
            aria-label={t('category', { name })}
            value={category}
            data={REASON_CATEGORIES.map((value) => ({ value, label: t(value) }))}
            onChange={({ target }) => change(id, { category: target.value as typeof category })}
          />
          <Checkbox
            size="xs"
            label={t('counts')}
            aria-label={`${name}: ${t('counts')}`}
            checked={counts}
            onChange={({ target }) => change(id, { counts: target.checked })}
          />
          <IconButton
            icon={IconX}
            label={t('remove', { name })}
            onClick={() =>
              void post(t('remove', { name }), '/cover-settings/reasons/{reasonId}/remove', {
                path: { reasonId: id },
                body: {},
              })
            }
          />
        </Group>
      ))}
      <Form
        key={reasons.length}
        inline
        action={t('add')}
        onSubmit={(field) => post(t('name'), '/cover-settings/reasons', { body: { name: field('name') } })}
      >
        <TextInput name="name" label={t('name')} flex={1} maxLength={80} required withAsterisk={false} />
      </Form>
    </Section>
  );
}

export function LongTermCovers({ settings: { longTerm } }: { settings: Settings }): ReactNode {
  const [t, edit, language, { teachers, groups }] = [useTexts(), useEdit(), useLanguage(), useSchool()];
  const records = byId([...teachers, ...groups]);
  const code = (id: string): string => records.get(id)?.code ?? '…';
  return (
    <Section title={t('longTerm')} about={t('start')}>
      {longTerm.map(({ id, kind, absentId, substituteId, groupIds, from, to }) => {
        const what = [
          t('terms', {
            who: substituteId ? code(substituteId) : KIND_NAMES[kind][language],
            absent: code(absentId),
          }),
          ...groupIds.map(code),
          spanText(from, to)[language],
        ].join(', ');
        return (
          <Group key={id} wrap="nowrap">
            <Text size="sm" flex={1}>
              {what}
            </Text>
            <IconButton
              icon={IconX}
              label={t('end', { what })}
              onClick={() =>
                void edit(t('end', { what }), '/long-term-covers/{standingId}/end', {
                  path: { standingId: id },
                  body: {},
                })
              }
            />
          </Group>
        );
      })}
    </Section>
  );
}
