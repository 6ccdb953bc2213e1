import {
  Alert,
  Fieldset,
  Grid,
  Group,
  MultiSelect,
  NativeSelect,
  NumberInput,
  SegmentedControl,
  Stack,
  Text,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { unique } from '../../../../src/events/domain/collections';
import { kindNamed } from '../../../../src/timetable/domain/rules/catalogue';
import { STRICTNESSES, type Params, type Strictness } from '../../../../src/timetable/domain/rules/rule';
import { comparesPairs } from '../../../../src/timetable/domain/rules/rule-kind';
import type { Dto } from '../../api/types';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { Dialog } from '../../ui/Dialog';
import { optionsOf, useSchool } from '../../school/school';
import { changeOf, useTableEdit } from '../../school/tables/edits';
import { Form } from '../../ui/Form';
import { useLessons } from '../lessons';
import { KindPicker } from './KindPicker';
import { ParamField } from './ParamField';
import { SelectorFields, WhomFields } from './RuleScope';

type Rule = Dto['RuleDto'];
type Fields = Omit<Rule, 'id' | 'sentence'>;

/** The types of parameter that fit side by side. */
const NARROW = ['count', 'percent', 'period', 'place', 'tag'];

const useTexts = defineTexts({
  new: ['New rule', 'Neue Regel'],
  rule: ['Rule', 'Regel'],
  exception: ['Exception', 'Ausnahme'],
  exceptionAbout: [
    'These get the values below in place of: {{sentence}}',
    'Für sie gelten die Werte unten statt: {{sentence}}',
  ],
  whose: ['Exception for', 'Ausnahme für'],
  lessons: ['Which lessons', 'Welche Stunden'],
  everyPair: [
    'So far, this compares every lesson in the school with every other. Choose some, or tick one of the boxes above.',
    'Bisher wird jede Stunde der Schule mit jeder anderen verglichen. Bitte Stunden auswählen oder oben ein Kästchen ankreuzen.',
  ],
  hard: ['Hard: must hold', 'Hart: muss gelten'],
  soft: ['Weighted: should hold', 'Gewichtet: soll gelten'],
  weight: ['Cost of each breach', 'Kosten je Verstoß'],
  strictness: ['If the solver may relax rules', 'Wenn die Automatik Regeln lockern darf'],
  low: ['Gives way first', 'Gibt zuerst nach'],
  normal: ['Normal', 'Normal'],
  high: ['Gives way last', 'Gibt zuletzt nach'],
  always: ['Always holds', 'Gilt immer'],
  save: ['Save', 'Speichern'],
});

interface Props {
  kinds: Dto['RuleKindDto'][];
  courses: Dto['CoursesDto'];
  /** Left out for a new rule. */
  rule?: Rule;
  /** Makes an exception to the rule, in place of changing it. */
  exception?: boolean;
  onClose: () => void;
}

const blankOf = ({ name, params, usual, whomRequired, whomTypes }: Dto['RuleKindDto']): Fields => ({
  kind: name,
  whom: whomRequired ? { type: whomTypes[0]!, ids: null } : null,
  lessons: {},
  params: usual,
  // A ranking is a preference by nature.
  weight: params.some(({ type }) => type === 'ranks') ? 1 : null,
  enabled: true,
});

const fieldsOf = ({ id: _, sentence, ...fields }: Rule): Fields => fields;

/** Edits a rule of any kind: its fields come from the catalogue. */
export function RuleDialog({ kinds, courses, rule, exception, onClose }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const school = useSchool();
  const edit = useTableEdit<Rule>('rules', onClose);
  const lessons = useLessons(courses);
  const [seen] = useState(rule);
  const [fields, setFields] = useState(seen && fieldsOf(seen));
  const [excepted, setExcepted] = useState<string[]>([]);
  const kind = kinds.find(({ name }) => name === fields?.kind);
  const tags = unique(courses.courses.flatMap((course) => course.tags));
  const title = t(exception ? 'exception' : seen ? 'rule' : 'new');
  const set = (changed: Partial<Fields>): void => setFields({ ...fields!, ...changed });

  const save = async (): Promise<void> => {
    if (!fields) return;
    const whom = exception && seen?.whom;
    const edits = whom
      ? {
          add: [{ ...fields, whom: { type: whom.type, ids: excepted } }],
          change: changeOf(seen, {
            whom: { ...whom, except: unique([...(whom.except ?? []), ...excepted]) },
          }),
        }
      : seen
        ? { change: changeOf(seen, fields) }
        : { add: [fields] };
    await edit(title, edits);
  };

  return (
    <Dialog title={title} size="xl" onClose={onClose}>
      <Form action={t('save')} onSubmit={save}>
        <KindPicker
          kinds={kinds}
          value={kind}
          readOnly={!!seen}
          onChange={(chosen) => setFields(blankOf(chosen))}
        />
        {kind && fields && (
          <Stack key={kind.name} gap="sm">
            <Text role="status" fw={600} size="sm" p="xs" bg="var(--mantine-primary-color-light)" bdrs="sm">
              {kindNamed(kind.name).describe(fields.params as Params)[language]}
            </Text>
            {exception && seen?.whom ? (
              <>
                <MultiSelect
                  label={t('whose')}
                  searchable
                  limit={50}
                  data={optionsOf(school[seen.whom.type])}
                  value={excepted}
                  onChange={setExcepted}
                />
                <Text size="sm">{t('exceptionAbout', { sentence: seen.sentence })}</Text>
              </>
            ) : (
              <WhomFields kind={kind} whom={fields.whom} onChange={(whom) => set({ whom })} />
            )}
            <Grid align="end" gap="xs">
              {kind.params.map(({ name, type, label }) => (
                <Grid.Col key={name} span={{ base: 12, sm: NARROW.includes(type) ? 4 : 12 }}>
                  <ParamField
                    type={type}
                    label={label}
                    tags={tags}
                    value={fields.params[name]}
                    onChange={(value) => set({ params: { ...fields.params, [name]: value } })}
                  />
                </Grid.Col>
              ))}
            </Grid>
            <Fieldset legend={t('lessons')} p="sm">
              <Stack gap="xs">
                <SelectorFields
                  kind={kind}
                  selector={fields.lessons}
                  lessons={lessons}
                  tags={tags}
                  onChange={(selector) => set({ lessons: selector })}
                />
                {comparesPairs(kindNamed(kind.name)) &&
                  !fields.whom?.ids &&
                  Object.keys(fields.lessons).length === 0 && (
                    <Alert color="yellow" role="note" p="xs">
                      {t('everyPair')}
                    </Alert>
                  )}
              </Stack>
            </Fieldset>
            <Group align="end">
              <SegmentedControl
                data={(['hard', 'soft'] as const).map((value) => ({ value, label: t(value) }))}
                value={fields.weight === null ? 'hard' : 'soft'}
                onChange={(value) => set({ weight: value === 'hard' ? null : 1 })}
              />
              {fields.weight === null ? (
                <NativeSelect
                  label={t('strictness')}
                  data={STRICTNESSES.map((value) => ({ value, label: t(value) }))}
                  value={fields.strictness ?? 'normal'}
                  onChange={({ target }) => set({ strictness: target.value as Strictness })}
                />
              ) : (
                <NumberInput
                  label={t('weight')}
                  description={kind.breach}
                  min={0}
                  max={1_000_000}
                  step={0.5}
                  required
                  defaultValue={fields.weight}
                  onChange={(weight) => set({ weight: Number(weight) })}
                />
              )}
            </Group>
          </Stack>
        )}
      </Form>
    </Dialog>
  );
}
