import { Button, Group, MultiSelect, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { LEVELS, MOST_CHOICES, STATUSES, type ChoiceRule } from '../../../src/options/domain/options';
import { STATUS_NAMES } from '../../../src/options/domain/spelling';
import { Editing } from '../history/Editing';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { optionsOf, useSchool } from '../school/school';
import { codes } from '../school/tables/columns';
import { changeOf } from '../school/tables/edits';
import { FigureTable } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { Section } from '../ui/Section';
import { useChoicesSpelling, useNames, type OnBoard } from './year';

const useTexts = defineTexts({
  title: ['Rules on choices', 'Wahlregeln'],
  about: [
    'Each says how many choices a pupil needs, or may have, among some subjects: “at least one science”, “exactly two advanced courses”.',
    'Jede sagt, wie viele Fächer aus einer Auswahl nötig oder erlaubt sind: „mindestens eine Naturwissenschaft“, „genau zwei Leistungskurse“.',
  ],
  add: ['New rule…', 'Neue Regel…'],
  rule: ['Rule', 'Regel'],
  name: ['Name', 'Name'],
  subjects: ['Among the subjects', 'Aus den Fächern'],
  all: ['all', 'alle'],
  level: ['Level', 'Kursart'],
  status: ['Status, at least', 'Status, mindestens'],
  least: ['At least', 'Mindestens'],
  most: ['At most', 'Höchstens'],
  actions: ['Edit', 'Bearbeiten'],
  change: ['Change {{name}}', '{{name}} ändern'],
  remove: ['Remove {{name}}', '{{name}} entfernen'],
  save: ['Save', 'Speichern'],
  broken: ['Choices that break a rule', 'Wahlen, die gegen eine Regel verstoßen'],
  fine: ['Every pupil’s choices keep the rules.', 'Alle Wahlen halten die Regeln ein.'],
  pupil: ['Pupil', 'Name'],
  class: ['Class', 'Klasse'],
  choices: ['Choices', 'Wahl'],
});

const BLANK: ChoiceRule = { name: '', subjectIds: [], level: null, status: null, least: 1, most: null };

export function ChoiceRules({ board: { year, pupils } }: OnBoard): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const names = useNames();
  const [subjects, choices] = [codes(useSchool().subjects), useChoicesSpelling()];
  const [open, setOpen] = useState<{ rule: ChoiceRule; seen: typeof year } | null>(null);
  const store = async (seen: typeof year, rules: ChoiceRule[]): Promise<void> => {
    const outcome = await edit(t('title'), '/options/years/edits', {
      body: { change: changeOf(seen, { rules }) },
    });
    if (!outcome?.problem) setOpen(null);
  };
  const breaking = pupils.filter(({ brokenRules }) => brokenRules.length > 0);
  const add = (
    <Editing>
      <Button size="xs" onClick={() => setOpen({ rule: BLANK, seen: year })}>
        {t('add')}
      </Button>
    </Editing>
  );
  const buttons = (rule: ChoiceRule): ReactNode => (
    <Editing>
      <Group gap={0} wrap="nowrap">
        <IconButton
          icon={IconPencil}
          label={t('change', { name: rule.name })}
          onClick={() => setOpen({ rule, seen: year })}
        />
        <IconButton
          icon={IconTrash}
          label={t('remove', { name: rule.name })}
          onClick={() =>
            void store(
              year,
              year.rules.filter((each) => each !== rule),
            )
          }
        />
      </Group>
    </Editing>
  );
  return (
    <Stack>
      <Section title={t('title')} about={t('about')}>
        {year.rules.length === 0 ? (
          <Group>{add}</Group>
        ) : (
          <FigureTable<ChoiceRule>
            title={t('title')}
            rows={year.rules}
            tools={add}
            columns={[
              { title: t('name'), value: ({ name }) => name },
              { title: t('subjects'), value: ({ subjectIds }) => subjects.show(subjectIds) || t('all') },
              { title: t('level'), value: ({ level }) => (level ? names.levels[level] : '') },
              { title: t('status'), value: ({ status }) => (status ? STATUS_NAMES[status][language] : '') },
              { title: t('least'), value: ({ least }) => String(least) },
              { title: t('most'), value: ({ most }) => String(most ?? '') },
              { title: t('actions'), value: () => '', show: buttons },
            ]}
          />
        )}
      </Section>
      {year.rules.length > 0 && (
        <Section title={t('broken')}>
          {breaking.length === 0 ? (
            <Text size="sm">{t('fine')}</Text>
          ) : (
            <FigureTable
              title={t('broken')}
              rows={breaking}
              columns={[
                { title: t('pupil'), value: ({ name }) => name },
                { title: t('class'), value: ({ classId }) => names.group(classId) },
                { title: t('rule'), value: ({ brokenRules }) => brokenRules.join('; ') },
                { title: t('choices'), value: (pupil) => choices.show(pupil.choices) },
              ]}
            />
          )}
        </Section>
      )}
      {open && (
        <Dialog title={t('rule')} onClose={() => setOpen(null)}>
          <RuleForm
            rule={open.rule}
            onSave={(rule) => {
              const { rules } = open.seen;
              return store(
                open.seen,
                open.rule === BLANK
                  ? [...rules, rule]
                  : rules.map((each) => (each === open.rule ? rule : each)),
              );
            }}
          />
        </Dialog>
      )}
    </Stack>
  );
}

function RuleForm({ rule, onSave }: { rule: ChoiceRule; onSave: (rule: ChoiceRule) => unknown }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { levels } = useNames();
  const { subjects } = useSchool();
  const [subjectIds, setSubjectIds] = useState(rule.subjectIds);
  const all = { value: '', label: t('all') };
  const save = (typed: Fields): unknown =>
    onSave({
      name: typed('name'),
      subjectIds,
      level: LEVELS.find((each) => each === typed('level')) ?? null,
      status: STATUSES.find((each) => each === typed('status')) ?? null,
      least: Number(typed('least')),
      most: typed('most') ? Number(typed('most')) : null,
    });
  return (
    <Form action={t('save')} onSubmit={save}>
      <TextInput name="name" label={t('name')} defaultValue={rule.name} required data-autofocus />
      <MultiSelect
        label={t('subjects')}
        placeholder={subjectIds.length === 0 ? t('all') : undefined}
        searchable
        data={optionsOf(subjects)}
        value={subjectIds}
        onChange={setSubjectIds}
      />
      <Group grow>
        <NativeSelect
          name="level"
          label={t('level')}
          defaultValue={rule.level ?? ''}
          data={[all, ...LEVELS.map((value) => ({ value, label: levels[value] }))]}
        />
        <NativeSelect
          name="status"
          label={t('status')}
          defaultValue={rule.status ?? ''}
          data={[all, ...STATUSES.map((value) => ({ value, label: STATUS_NAMES[value][language] }))]}
        />
      </Group>
      <Group grow>
        {(['least', 'most'] as const).map((field) => (
          <TextInput
            key={field}
            name={field}
            label={t(field)}
            type="number"
            min={0}
            max={MOST_CHOICES}
            defaultValue={rule[field] ?? ''}
          />
        ))}
      </Group>
    </Form>
  );
}
