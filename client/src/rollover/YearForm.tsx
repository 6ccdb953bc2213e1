import { Button, Checkbox, Group, MultiSelect, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { optionsOf, useSchool } from '../school/school';
import { useCodes } from '../staffing/staffing';
import { Form, type Fields } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { Section } from '../ui/Section';

type Year = Dto['NewYearDto'];

const useTexts = defineTexts({
  year: ['The next year', 'Das nächste Schuljahr'],
  when: [
    'You see a preview first. From there, plan the year ahead while this one is still taught, or begin it once the last lesson is over.',
    'Zuerst kommt eine Vorschau. Von dort lässt sich das Schuljahr vorausplanen, solange das alte noch läuft, oder nach der letzten Stunde beginnen.',
  ],
  name: ['Name', 'Name'],
  from: ['First day', 'Erster Tag'],
  to: ['Last day', 'Letzter Tag'],
  classes: ['Classes', 'Klassen'],
  classesAbout: [
    'Where each class goes, with its divisions and pupils. Leave the field empty if they leave. Two classes can be joined.',
    'Was aus jeder Klasse wird, samt Teilungen und Lernenden. Bei Abgängern bleibt das Feld leer. Zwei Klassen lassen sich zusammenlegen.',
  ],
  becomes: ['{{code}} becomes', '{{code}} wird'],
  leaves: ['leaves', 'geht ab'],
  repeaters: ['Pupils who repeat their year', 'Wer die Klasse wiederholt'],
  intake: ['Intake', 'Neue Klassen'],
  code: ['New class {{number}}', 'Neue Klasse {{number}}'],
  size: ['Pupils', 'Lernende'],
  remove: ['Remove new class {{number}}', 'Neue Klasse {{number}} entfernen'],
  add: ['Add a class', 'Klasse hinzufügen'],
  teachers: ['Teachers', 'Lehrkräfte'],
  keepTeachers: ['Teachers go up with their classes', 'Lehrkräfte behalten ihre Klassen'],
  keepAbout: [
    'Otherwise all courses are opened but the locked ones.',
    'Sonst wird aller Unterricht frei, bis auf den gesperrten.',
  ],
  carryStaffing: ['Carry the balances of teaching loads', 'Salden der Deputate übertragen'],
  carryOvertime: ['Carry overtime, as its policy says', 'Mehrarbeit nach ihrer Regelung übertragen'],
  leaving: ['Teachers who leave', 'Lehrkräfte, die gehen'],
  preview: ['Preview', 'Vorschau'],
});

interface Props {
  suggestion: Year;
  pupils: Dto['PossibleRepeaterDto'][];
  status: { isPending: boolean; error: Error | null };
  onPreview: (year: Year) => void;
}

export function YearForm({ suggestion, pupils, status, onPreview }: Props): ReactNode {
  const [t, codes, { teachers }] = [useTexts(), useCodes(), useSchool()];
  const [intake, setIntake] = useState(suggestion.intake.map((each, key) => ({ ...each, key })));
  const listed = (value: string): string[] => value.split(',').filter(Boolean);
  const submit = (field: Fields): void =>
    onPreview({
      name: field('name'),
      from: field('from'),
      to: field('to'),
      moves: suggestion.moves.map(({ classId }) => ({
        classId,
        toCode: field(`to ${classId}`).trim() || null,
      })),
      intake: intake.map(({ key }) => ({
        code: field(`code ${key}`),
        size: Number(field(`size ${key}`)) || null,
      })),
      keepTeachers: field('keepTeachers') !== '',
      leavingTeacherIds: listed(field('leaving')),
      repeaterIds: listed(field('repeaters')),
      carryStaffing: field('carryStaffing') !== '',
      carryOvertime: field('carryOvertime') !== '',
    });
  return (
    <Form action={t('preview')} status={status} onSubmit={submit}>
      <Section title={t('year')} about={t('when')}>
        <Group>
          <TextInput name="name" label={t('name')} defaultValue={suggestion.name} required />
          <TextInput name="from" type="date" label={t('from')} defaultValue={suggestion.from} required />
          <TextInput name="to" type="date" label={t('to')} defaultValue={suggestion.to} required />
        </Group>
      </Section>
      <Section title={t('classes')} about={t('classesAbout')}>
        <Group gap="xs" align="end">
          {suggestion.moves.map(({ classId, toCode }) => (
            <TextInput
              key={classId}
              name={`to ${classId}`}
              size="xs"
              w={120}
              label={t('becomes', { code: codes(classId) })}
              placeholder={t('leaves')}
              defaultValue={toCode ?? ''}
            />
          ))}
        </Group>
        {pupils.length > 0 && (
          <MultiSelect
            name="repeaters"
            label={t('repeaters')}
            searchable
            limit={50}
            data={pupils.map(({ id, name, classCode }) => ({ value: id, label: `${name} · ${classCode}` }))}
          />
        )}
      </Section>
      <Section title={t('intake')}>
        <Group align="end">
          {intake.map(({ key, code, size }, index) => (
            <Group key={key} gap={4} align="end" wrap="nowrap">
              <TextInput
                name={`code ${key}`}
                size="xs"
                w={110}
                label={t('code', { number: index + 1 })}
                defaultValue={code}
                required
              />
              <TextInput
                name={`size ${key}`}
                size="xs"
                w={72}
                type="number"
                min={1}
                label={t('size')}
                defaultValue={size ?? ''}
              />
              <IconButton
                icon={IconTrash}
                label={t('remove', { number: index + 1 })}
                onClick={() => setIntake(intake.filter((each) => each.key !== key))}
              />
            </Group>
          ))}
          <Button
            size="xs"
            variant="default"
            onClick={() =>
              setIntake([...intake, { code: '', size: null, key: (intake.at(-1)?.key ?? 0) + 1 }])
            }
          >
            {t('add')}
          </Button>
        </Group>
      </Section>
      <Section title={t('teachers')}>
        <Checkbox name="keepTeachers" label={t('keepTeachers')} description={t('keepAbout')} defaultChecked />
        <Checkbox name="carryStaffing" label={t('carryStaffing')} defaultChecked />
        <Checkbox name="carryOvertime" label={t('carryOvertime')} defaultChecked />
        <MultiSelect name="leaving" label={t('leaving')} searchable data={optionsOf(teachers)} />
      </Section>
    </Form>
  );
}
