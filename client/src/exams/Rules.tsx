import { Checkbox, Group, MultiSelect, Select, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { naturally } from '../../../src/events/domain/collections';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { numberOrNull } from '../duties/duties';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { optionsOf, useSchool } from '../school/school';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { Section } from '../ui/Section';
import { listOf, useNames, usePupilOptions, useWords, type Overview } from './exams';
import { CountField, DatesFields, LimitFields, limitsFrom } from './fields';

const useTexts = defineTexts({
  limits: ['Limits and notice', 'Höchstzahlen und Vorlauf'],
  limitsAbout: [
    'The limits are for one pupil, in tests during term. Each season has its own.',
    'Die Höchstzahlen gelten je Prüfling im laufenden Unterricht. Jede Prüfungsphase hat eigene.',
  ],
  notice: ['Days of notice', 'Vorlauf in Tagen'],
  bans: ['Exam-free dates', 'Prüfungsfreie Tage'],
  reason: ['Reason', 'Grund'],
  school: ['the whole school', 'die ganze Schule'],
  add: ['Add', 'Hinzufügen'],
  extra: ['Extra time', 'Zeitzuschlag'],
  extraAbout: [
    'These pupils sit together where they can. Their room and its invigilation are held until they finish.',
    'Diese Prüflinge sitzen möglichst zusammen. Raum und Aufsicht bleiben belegt, bis sie fertig sind.',
  ],
  noPupils: [
    'Extra time needs the school’s pupils to be listed.',
    'Für den Zeitzuschlag müssen die Lernenden erfasst sein.',
  ],
  pupil: ['Pupil', 'Prüfling'],
  percent: ['Percent more', 'Prozent mehr'],
  grant: ['Grant', 'Gewähren'],
  fair: ['Choosing invigilators', 'Auswahl der Aufsicht'],
  fairAbout: [
    'A teacher’s target is the base times their share of a post, plus a part of the lessons that they lose to exams.',
    'Das Soll ist der Grundwert mal Stellenanteil, dazu ein Teil der Stunden, die wegen Prüfungen entfallen.',
  ],
  base: ['Base, in periods', 'Grundwert in Stunden'],
  asNeeded: ['as needed', 'nach Bedarf'],
  perTen: ['Periods for ten lost lessons', 'Stunden je zehn entfallene'],
  fromLessons: [
    'If need be, take teachers out of their lessons',
    'Notfalls Lehrkräfte aus dem Unterricht holen',
  ],
  merit: ['Plus: {{name}}', 'Plus: {{name}}'],
  drawback: ['Minus: {{name}}', 'Minus: {{name}}'],
});

export function Rules({ overview: { rules, bans } }: { overview: Overview }): ReactNode {
  const [t, words, edit] = [useTexts(), useWords(), useEdit()];
  const change = (label: string, body: Dto['ChangeExamRulesDto']): unknown =>
    edit(label, '/exams/rules', { body });
  const choosing = (field: Fields): Dto['ChangeExamRulesDto'] => ({
    baseTarget: numberOrNull(field('baseTarget')),
    perTenLost: Number(field('perTenLost')),
    fromLessons: field('fromLessons') !== '',
    weights: rules.weights.map(({ criterion }) => ({ criterion, weight: Number(field(criterion)) })),
  });
  const { mostPerDay, mostPerWeek, noticeDays, ...invigilation } = rules;
  return (
    <Stack maw={960}>
      <Section title={t('limits')} about={t('limitsAbout')}>
        <Form
          key={`${mostPerDay} ${mostPerWeek} ${noticeDays}`}
          inline
          action={words('save')}
          onSubmit={(field) =>
            change(t('limits'), { ...limitsFrom(field), noticeDays: Number(field('noticeDays')) })
          }
        >
          <LimitFields limits={rules} />
          <CountField required name="noticeDays" label={t('notice')} min={0} max={365} count={noticeDays} />
        </Form>
      </Section>
      <Bans bans={bans} />
      <ExtraTime />
      <Section title={t('fair')} about={t('fairAbout')}>
        <Form
          key={JSON.stringify(invigilation)}
          action={words('save')}
          onSubmit={(field) => change(t('fair'), choosing(field))}
        >
          <Group align="end">
            <CountField
              name="baseTarget"
              label={t('base')}
              placeholder={t('asNeeded')}
              min={0}
              max={200}
              count={rules.baseTarget}
            />
            <CountField
              required
              name="perTenLost"
              label={t('perTen')}
              min={0}
              max={10}
              count={rules.perTenLost}
            />
            <Checkbox name="fromLessons" label={t('fromLessons')} py={8} defaultChecked={rules.fromLessons} />
          </Group>
          <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xs">
            {rules.weights.map(({ criterion, name, merit, weight }) => (
              <CountField
                key={criterion}
                size="xs"
                required
                name={criterion}
                label={t(merit ? 'merit' : 'drawback', { name })}
                min={0}
                max={1000}
                count={weight}
              />
            ))}
          </SimpleGrid>
        </Form>
      </Section>
    </Stack>
  );
}

function Removable({ name, onRemove }: { name: string; onRemove: (label: string) => unknown }): ReactNode {
  const label = useWords()('removeThis', { name });
  return (
    <Group gap={4} wrap="nowrap">
      <Editing>
        <IconButton icon={IconTrash} label={label} onClick={() => void onRemove(label)} />
      </Editing>
      {name}
    </Group>
  );
}

function Bans({ bans }: Pick<Overview, 'bans'>): ReactNode {
  const [t, words, names, edit] = [useTexts(), useWords(), useNames(), useEdit()];
  const { groups } = useSchool();
  const columns: Column<Dto['ExamBanDto']>[] = [
    {
      title: t('reason'),
      value: ({ name }) => name,
      show: ({ id, name }) => (
        <Removable
          name={name}
          onRemove={(label) => edit(label, '/exams/bans/edits', { body: { remove: [id] } })}
        />
      ),
    },
    { title: words('from'), value: ({ from }) => from, show: ({ from }) => names.date(from) },
    { title: words('to'), value: ({ to }) => to, show: ({ to }) => names.date(to) },
    { title: words('groups'), value: ({ groupIds }) => groupIds.map(names.group).join(', ') || t('school') },
  ];
  function add(field: Fields): Promise<unknown> {
    const ban = {
      name: field('name'),
      from: field('from'),
      to: field('to'),
      groupIds: listOf(field('groupIds')),
    };
    return edit(t('bans'), '/exams/bans/edits', { body: { add: [ban] } });
  }
  return (
    <Section title={t('bans')}>
      <Form key={bans.length} inline action={t('add')} onSubmit={add}>
        <TextInput required withAsterisk={false} name="name" label={t('reason')} maxLength={200} />
        <DatesFields />
        <MultiSelect
          searchable
          limit={100}
          w={220}
          name="groupIds"
          label={words('groups')}
          placeholder={t('school')}
          data={optionsOf(groups)}
        />
      </Form>
      {bans.length > 0 && <FigureTable title={t('bans')} columns={columns} rows={bans} />}
    </Section>
  );
}

function ExtraTime(): ReactNode {
  const [t, edit] = [useTexts(), useEdit()];
  const pupils = usePupilOptions();
  const labels = new Map(pupils.map(({ value, label }) => [value, label]));
  const granted = (useRead('/exams/extra-time', {}).data ?? [])
    .map((each) => ({ ...each, name: labels.get(each.pupilId) ?? '' }))
    .sort((a, b) => naturally(a.name, b.name));
  const set = (label: string, pupilId: string, percent: number): unknown =>
    edit(label, '/exams/extra-time', { body: { pupilId, percent } });
  const columns: Column<(typeof granted)[number]>[] = [
    {
      title: t('pupil'),
      value: ({ name }) => name,
      show: ({ pupilId, name }) => <Removable name={name} onRemove={(label) => set(label, pupilId, 0)} />,
    },
    { title: t('percent'), value: ({ percent }) => percent },
  ];
  return (
    <Section title={t('extra')} about={t('extraAbout')}>
      {pupils.length === 0 ? (
        <Text size="sm">{t('noPupils')}</Text>
      ) : (
        <Form
          key={granted.length}
          inline
          action={t('grant')}
          onSubmit={(field) => set(t('extra'), field('pupilId'), Number(field('percent')))}
        >
          <Select
            searchable
            required
            withAsterisk={false}
            limit={100}
            w={280}
            name="pupilId"
            label={t('pupil')}
            data={pupils}
          />
          <CountField required name="percent" label={t('percent')} max={100} count={25} />
        </Form>
      )}
      {granted.length > 0 && <FigureTable title={t('extra')} columns={columns} rows={granted} />}
    </Section>
  );
}
