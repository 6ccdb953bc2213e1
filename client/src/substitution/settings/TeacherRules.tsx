import { Button, Checkbox, Group, MultiSelect, NativeSelect, Select, Text, TextInput } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { slotName, slotsOf } from '../../../../src/school/domain/grid';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { fullName, optionsOf, useSchool } from '../../school/school';
import { Form, type Fields } from '../../ui/Form';
import { IconButton } from '../../ui/IconButton';
import { Section } from '../../ui/Section';
import type { Settings } from '../cover';

type Profile = Settings['teachers'][0];

const useTexts = defineTexts({
  title: ['A teacher', 'Eine Lehrkraft'],
  teacher: ['Teacher', 'Lehrkraft'],
  standBy: ['Stand-by periods', 'Bereitschaftsstunden'],
  exempt: ['Is never proposed, but can be chosen', 'Wird nie vorgeschlagen, ist aber wählbar'],
  supply: ['Comes from outside when called', 'Kommt auf Abruf von außen'],
  group: ['Class', 'Klasse'],
  subject: ['Subject', 'Fach'],
  any: ['any', 'jedes'],
  weight: ['Wish, −20 to 20', 'Wunsch, −20 bis 20'],
  addWish: ['Add a wish', 'Wunsch hinzufügen'],
  removeWish: ['Remove this wish', 'Diesen Wunsch entfernen'],
  save: ['Save', 'Speichern'],
  supplyTeachers: ['Supply teachers', 'Externe Vertretungskräfte'],
  about: ['They need no timetable.', 'Sie brauchen keinen Stundenplan.'],
  code: ['Code', 'Kürzel'],
  name: ['Name', 'Name'],
  subjects: ['Subjects', 'Fächer'],
  add: ['Add', 'Hinzufügen'],
});

export function TeacherRules({ settings }: { settings: Settings }): ReactNode {
  const t = useTexts();
  const { teachers } = useSchool();
  const [teacherId, setTeacherId] = useState<string | null>(null);
  const profile = settings.teachers.find(({ id }) => id === teacherId);
  return (
    <Section title={t('title')}>
      <Select
        aria-label={t('teacher')}
        placeholder={t('teacher')}
        searchable
        data={optionsOf(teachers)}
        value={teacherId}
        onChange={setTeacherId}
      />
      {teacherId && (
        <TeacherForm key={JSON.stringify([teacherId, profile])} teacherId={teacherId} profile={profile} />
      )}
    </Section>
  );
}

function TeacherForm({ teacherId, profile }: { teacherId: string; profile?: Profile }): ReactNode {
  const t = useTexts();
  const edit = useEdit('patch');
  const { grid, groups, subjects } = useSchool();
  const [wishes, setWishes] = useState(profile?.wishes.map((wish, key) => ({ ...wish, key })) ?? []);
  const valueOf = ({ day, period }: Profile['standBy'][0]): string => `${day} ${period}`;
  const save = (field: Fields): unknown =>
    edit(t('title'), '/cover-settings/teachers/{teacherId}', {
      path: { teacherId },
      body: {
        exempt: field('exempt') !== '',
        supply: field('supply') !== '',
        standBy: slotsOf(grid).filter((slot) => field('standBy').split(',').includes(valueOf(slot))),
        wishes: wishes.map(({ key }) => ({
          groupId: field(`group ${key}`),
          subjectId: field(`subject ${key}`) || null,
          weight: Number(field(`weight ${key}`)),
        })),
      },
    });
  const addWish = (): void =>
    setWishes([
      ...wishes,
      { groupId: groups[0]!.id, subjectId: null, weight: 5, key: (wishes.at(-1)?.key ?? 0) + 1 },
    ]);
  return (
    <Form action={t('save')} onSubmit={save}>
      <MultiSelect
        name="standBy"
        label={t('standBy')}
        searchable
        data={slotsOf(grid).map((slot) => ({ value: valueOf(slot), label: slotName(grid, slot) }))}
        defaultValue={profile?.standBy.map(valueOf)}
      />
      <Checkbox name="exempt" label={t('exempt')} defaultChecked={profile?.exempt} />
      <Checkbox name="supply" label={t('supply')} defaultChecked={profile?.supply} />
      {wishes.map(({ key, groupId, subjectId, weight }) => (
        <Group key={key} align="end" wrap="nowrap" gap="xs">
          <NativeSelect
            name={`group ${key}`}
            label={t('group')}
            flex={1}
            data={optionsOf(groups)}
            defaultValue={groupId}
          />
          <NativeSelect
            name={`subject ${key}`}
            label={t('subject')}
            flex={1}
            data={[{ value: '', label: t('any') }, ...optionsOf(subjects)]}
            defaultValue={subjectId ?? ''}
          />
          <TextInput
            name={`weight ${key}`}
            label={t('weight')}
            flex={1}
            type="number"
            min={-20}
            max={20}
            defaultValue={weight}
          />
          <IconButton
            icon={IconX}
            label={t('removeWish')}
            onClick={() => setWishes(wishes.filter((wish) => wish.key !== key))}
          />
        </Group>
      ))}
      <Group>
        <Button size="xs" variant="default" disabled={groups.length === 0} onClick={addWish}>
          {t('addWish')}
        </Button>
      </Group>
    </Form>
  );
}

export function SupplyTeachers({ settings }: { settings: Settings }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const { teachers, subjects } = useSchool();
  const supply = teachers.filter(({ id }) =>
    settings.teachers.some((profile) => profile.id === id && profile.supply),
  );
  const add = (field: Fields): unknown =>
    edit(t('supplyTeachers'), '/cover-settings/supply-teachers', {
      body: {
        code: field('code'),
        name: field('name'),
        subjectIds: field('subjectIds').split(',').filter(Boolean),
      },
    });
  return (
    <Section title={t('supplyTeachers')} about={t('about')}>
      {supply.map((teacher) => (
        <Text key={teacher.id} size="sm">
          {fullName(teacher)}
        </Text>
      ))}
      <Form key={supply.length} inline action={t('add')} onSubmit={add}>
        <TextInput name="code" label={t('code')} w={80} maxLength={40} required withAsterisk={false} />
        <TextInput name="name" label={t('name')} flex={1} maxLength={120} required withAsterisk={false} />
        <MultiSelect name="subjectIds" label={t('subjects')} flex={1} searchable data={optionsOf(subjects)} />
      </Form>
    </Section>
  );
}
