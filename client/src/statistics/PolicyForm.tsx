import { Checkbox, Fieldset, Group, NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  CARRY_MODES,
  PART_TIME_MODES,
  THRESHOLD_MODES,
  THRESHOLD_TESTS,
  WEIGHED_KINDS,
} from '../../../src/statistics/domain/policy';
import { ENTRY_KIND_NAMES } from '../../../src/statistics/domain/wording';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Form, type Fields } from '../ui/Form';
import { AmountField, decimalOf, decimalOrNull, MonthField } from './fields';

type Terms = Dto['PolicyTermsDto'];

const useTexts = defineTexts({
  save: ['Save the policy', 'Regelung speichern'],
  name: ['Name', 'Name'],
  rate: ['Pay for a period', 'Vergütung je Stunde'],
  threshold: ['Threshold in a month', 'Schwelle im Monat'],
  mode: ['Above the threshold', 'Über der Schwelle'],
  'mode-cliff': ['all periods are paid', 'werden alle Stunden vergütet'],
  'mode-allowance': ['only the further ones are paid', 'werden nur die weiteren vergütet'],
  test: ['The threshold is tested', 'Die Schwelle wird geprüft'],
  'test-gross': ['before minus is taken off', 'vor Abzug des Minus'],
  'test-net': ['after minus is taken off', 'nach Abzug des Minus'],
  partTime: ['Part-time teachers have', 'Teilzeitkräfte haben'],
  'partTime-same': ['the same threshold', 'dieselbe Schwelle'],
  'partTime-pro-rata': ['their share of it', 'eine anteilige Schwelle'],
  'partTime-none': ['no threshold', 'keine Schwelle'],
  carry: ['The next year starts with', 'Ins nächste Jahr geht'],
  'carry-all': ['the whole total', 'die ganze Summe'],
  'carry-unpaid': ['what was not payable', 'was nicht zu vergüten war'],
  'carry-minus': ['only a minus', 'nur ein Minus'],
  'carry-none': ['nothing', 'nichts'],
  offsetMonths: ['Further months in which minus is set off', 'Folgemonate, in denen Minus verrechnet wird'],
  waitMonths: ['Months before overtime is payable', 'Monate, bis Mehrarbeit vergütet wird'],
  weeklyPlus: ['Most plus in a week', 'Höchstes Plus je Woche'],
  weeklyMinus: ['Most minus in a week', 'Höchstes Minus je Woche'],
  partTimeLoses: [
    'Cancelled lessons are minus for part-time teachers too',
    'Ausfälle sind auch für Teilzeitkräfte Minus',
  ],
  weights: ['How much each kind counts', 'Wie viel jede Art zählt'],
  reasons: ['No minus follows from absences for', 'Kein Minus entsteht durch Abwesenheit wegen'],
  late: [
    'A policy that reaches back into closed months does not rewrite them. The difference is stated in the next open month.',
    'Reicht eine Regelung in abgeschlossene Monate zurück, bleiben diese, wie sie sind. Der Unterschied erscheint im nächsten offenen Monat.',
  ],
  checked: [
    'The school has checked this against the rules in force',
    'Die Schule hat das mit den geltenden Vorschriften abgeglichen',
  ],
});

interface Props {
  from?: string;
  terms: Terms;
  reasons: { id: string; name: string }[];
  onSaved: () => void;
}

function termsOf(fields: Fields, reasonIds: string[]): Terms {
  return {
    name: fields('name').trim(),
    threshold: decimalOf(fields('threshold')),
    mode: fields('mode') as Terms['mode'],
    test: fields('test') as Terms['test'],
    partTime: fields('partTime') as Terms['partTime'],
    partTimeLoses: fields('partTimeLoses') !== '',
    offsetMonths: Number(fields('offsetMonths')),
    waitMonths: Number(fields('waitMonths')),
    weeklyPlus: decimalOrNull(fields('weeklyPlus')),
    weeklyMinus: decimalOrNull(fields('weeklyMinus')),
    weights: WEIGHED_KINDS.map((kind) => ({ kind, factor: decimalOf(fields(`weight-${kind}`)) })).filter(
      ({ factor }) => factor !== '1',
    ),
    ignoredReasonIds: reasonIds.filter((id) => fields(`reason-${id}`) !== ''),
    rate: decimalOrNull(fields('rate')),
    carry: fields('carry') as Terms['carry'],
    unchecked: fields('checked') === '',
  };
}

export function PolicyForm({ from, terms, reasons, onSaved }: Props): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  async function save(fields: Fields): Promise<void> {
    const body = {
      from: fields('from'),
      terms: termsOf(
        fields,
        reasons.map(({ id }) => id),
      ),
    };
    if (!(await edit(t('save'), '/ledger/policies', { body }))?.problem) onSaved();
  }
  const choice = (name: 'mode' | 'test' | 'partTime' | 'carry', values: readonly string[]): ReactNode => (
    <NativeSelect
      name={name}
      label={t(name)}
      defaultValue={terms[name]}
      data={values.map((value) => ({ value, label: t(`${name}-${value}` as Parameters<typeof t>[0]) }))}
    />
  );
  return (
    <Form action={t('save')} onSubmit={save}>
      <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="sm" verticalSpacing="xs" style={{ alignItems: 'end' }}>
        <TextInput name="name" label={t('name')} maxLength={80} defaultValue={terms.name} />
        <MonthField month={from} />
        <AmountField name="rate" label={t('rate')} amount={terms.rate} />
        <AmountField name="threshold" label={t('threshold')} amount={terms.threshold} required />
        {choice('mode', THRESHOLD_MODES)}
        {choice('test', THRESHOLD_TESTS)}
        {choice('partTime', PART_TIME_MODES)}
        {(['weeklyPlus', 'weeklyMinus'] as const).map((name) => (
          <AmountField key={name} name={name} label={t(name)} amount={terms[name]} />
        ))}
        {(['offsetMonths', 'waitMonths'] as const).map((name) => (
          <TextInput
            key={name}
            name={name}
            label={t(name)}
            type="number"
            min={0}
            max={12}
            required
            defaultValue={terms[name]}
          />
        ))}
        {choice('carry', CARRY_MODES)}
      </SimpleGrid>
      <Checkbox name="partTimeLoses" label={t('partTimeLoses')} defaultChecked={terms.partTimeLoses} />
      <Fieldset legend={t('weights')}>
        <SimpleGrid cols={{ base: 2, sm: 5 }} spacing="xs" style={{ alignItems: 'end' }}>
          {WEIGHED_KINDS.map((kind) => (
            <AmountField
              key={kind}
              name={`weight-${kind}`}
              size="xs"
              required
              withAsterisk={false}
              label={ENTRY_KIND_NAMES[kind][language]}
              amount={terms.weights.find((each) => each.kind === kind)?.factor ?? '1'}
            />
          ))}
        </SimpleGrid>
      </Fieldset>
      <Fieldset legend={t('reasons')}>
        <Group>
          {reasons.map(({ id, name }) => (
            <Checkbox
              key={id}
              name={`reason-${id}`}
              label={name}
              defaultChecked={terms.ignoredReasonIds.includes(id)}
            />
          ))}
        </Group>
      </Fieldset>
      <Checkbox name="checked" label={t('checked')} defaultChecked={!terms.unchecked} />
      <Text size="sm" c="dimmed">
        {t('late')}
      </Text>
    </Form>
  );
}
