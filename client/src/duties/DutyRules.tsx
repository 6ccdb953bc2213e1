import { Checkbox, MultiSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { difference } from '../../../src/events/domain/records';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { optionsOf, useSchool } from '../school/school';
import { Form, type Fields } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import { useSetUp } from './duties';

type Settings = Dto['DutySettingsDto'];

const LIMITS = ['mostPerDay', 'mostPerWeek', 'mostStandByPerDay', 'mostStandByPerWeek'] as const;
const POINTS = ['nearbyPoints', 'wishPoints', 'edgePoints', 'balancePoints'] as const;

const useTexts = defineTexts({
  title: ['Rules for duties', 'Regeln für Aufsichten'],
  limits: ['Limits', 'Grenzen'],
  binding: [
    'A proposal never breaks these. By hand, you can.',
    'Ein Vorschlag hält sie immer ein. Von Hand dürfen Sie abweichen.',
  ],
  mostPerDay: ['Break duties a day', 'Pausenaufsichten am Tag'],
  mostPerWeek: ['Break duties a week', 'Pausenaufsichten je Woche'],
  mostStandByPerDay: ['Stand-by periods a day', 'Bereitschaftsstunden am Tag'],
  mostStandByPerWeek: ['Stand-by periods a week', 'Bereitschaftsstunden je Woche'],
  nearbyOnly: [
    'Only teachers who teach nearby just before or after',
    'Nur Lehrkräfte, die davor oder danach in der Nähe unterrichten',
  ],
  excluded: ['No break duty next to a lesson in', 'Keine Pausenaufsicht neben einer Stunde in'],
  targets: ['Targets', 'Soll'],
  weighByLessons: [
    'Who teaches more periods gets more minutes',
    'Wer mehr Stunden unterrichtet, erhält mehr Minuten',
  ],
  toleranceMinutes: [
    'Minutes off the target that count as fair',
    'Minuten neben dem Soll, die als gerecht gelten',
  ],
  points: ['Points', 'Punkte'],
  weighed: ['How much each matters, from 0 to 20.', 'Wie viel jeder Gesichtspunkt zählt, von 0 bis 20.'],
  nearbyPoints: [
    'Teaching nearby; for stand-by, a gap',
    'Unterricht in der Nähe; bei Bereitschaft eine Springstunde',
  ],
  wishPoints: ['A wish for or against', 'Ein Wunsch dafür oder dagegen'],
  edgePoints: ['Not having to come early or stay late', 'Nicht früher kommen oder länger bleiben müssen'],
  balancePoints: ['Keeping to the targets', 'Das Soll einhalten'],
  save: ['Save', 'Speichern'],
});

export function DutyRules(): ReactNode {
  return (
    <Loaded query={useSetUp()}>
      {({ settings }) => <RulesForm key={JSON.stringify(settings)} settings={settings} />}
    </Loaded>
  );
}

function RulesForm({ settings }: { settings: Settings }): ReactNode {
  const t = useTexts();
  const patch = useEdit('patch');
  const { subjects } = useSchool();
  const numbers = (
    names: readonly (typeof LIMITS | typeof POINTS | ['toleranceMinutes'])[number][],
    min: number,
    max: number,
  ): ReactNode => (
    <SimpleGrid cols={{ base: 1, sm: 2 }} style={{ alignItems: 'end' }}>
      {names.map((name) => (
        <TextInput
          key={name}
          type="number"
          name={name}
          label={t(name)}
          required
          withAsterisk={false}
          min={min}
          max={max}
          defaultValue={settings[name]}
        />
      ))}
    </SimpleGrid>
  );
  function save(field: Fields): Promise<unknown> {
    const chosen = {
      ...Object.fromEntries(
        [...LIMITS, ...POINTS, 'toleranceMinutes'].map((name) => [name, Number(field(name))]),
      ),
      nearbyOnly: !!field('nearbyOnly'),
      weighByLessons: !!field('weighByLessons'),
      excludedSubjectIds: field('excludedSubjectIds').split(',').filter(Boolean),
    };
    return patch(t('title'), '/duties/settings', { body: difference(settings, chosen)?.to ?? {} });
  }
  return (
    <Stack maw={800}>
      <Form action={t('save')} onSubmit={save}>
        <Section title={t('limits')} about={t('binding')}>
          {numbers(LIMITS, 1, 50)}
          <Checkbox name="nearbyOnly" label={t('nearbyOnly')} defaultChecked={settings.nearbyOnly} />
          <MultiSelect
            name="excludedSubjectIds"
            label={t('excluded')}
            searchable
            data={optionsOf(subjects)}
            defaultValue={settings.excludedSubjectIds}
          />
        </Section>
        <Section title={t('targets')}>
          <Checkbox
            name="weighByLessons"
            label={t('weighByLessons')}
            defaultChecked={settings.weighByLessons}
          />
          {numbers(['toleranceMinutes'], 0, 120)}
        </Section>
        <Section title={t('points')} about={t('weighed')}>
          {numbers(POINTS, 0, 20)}
        </Section>
      </Form>
    </Stack>
  );
}
