import {
  Autocomplete,
  Button,
  Chip,
  Fieldset,
  Group,
  MultiSelect,
  NumberInput,
  SimpleGrid,
  TextInput,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { range, unique } from '../../../src/events/domain/collections';
import { KIND_NAMES } from '../../../src/semester/domain/board-table';
import type { Board, Row } from '../../../src/semester/domain/board';
import { BLANK_MODULE } from '../../../src/semester/domain/edits';
import { ACTIVITY_KINDS, MOST_ACTIVITIES, type Module } from '../../../src/semester/domain/semester';
import { Editing } from '../history/Editing';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { useSchool } from '../school/school';
import { changeOf } from '../school/tables/edits';
import { Form } from '../ui/Form';
import { Activities } from './Activities';

const useTexts = defineTexts({
  title: ['Module', 'Modul'],
  code: ['Code', 'Kürzel'],
  name: ['Name', 'Name'],
  programme: ['Programme', 'Studiengang'],
  most: ['Most activities a week', 'Höchstzahl pro Woche'],
  any: ['Any number', 'Beliebig'],
  groups: ['Groups', 'Gruppen'],
  groupsAbout: [
    'They attend lectures and tests together. Tutorials and practicals are given once for each.',
    'Vorlesungen und Klausuren besuchen sie gemeinsam. Übungen und Praktika finden für jede einmal statt.',
  ],
  teachers: ['Teachers', 'Lehrkräfte'],
  active: ['Active weeks', 'Aktive Wochen'],
  week: ['Week {{number}}', 'Woche {{number}}'],
  save: ['Save', 'Speichern'],
  copy: ['Save as a copy', 'Als Kopie speichern'],
  remove: ['Remove the module', 'Modul entfernen'],
});

export function ModuleDialog({
  board,
  seen,
  onClose,
}: {
  board: Board;
  seen: Row | null;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const [edit, language] = [useClosingEdit(onClose), useLanguage()];
  const { groups, teachers } = useSchool();
  const {
    id: _,
    weeks: __,
    ...initial
  } = seen ?? { ...BLANK_MODULE, semesterId: board.semester.id, id: '', weeks: [] };
  const [module, setModule] = useState(initial);
  const set = (fields: Partial<Module>): void => setModule({ ...module, ...fields });
  const byCode = (all: { id: string; code: string }[]): { value: string; label: string }[] =>
    all.map(({ id, code }) => ({ value: id, label: code }));
  const weeks = range(board.semester.limits.length);
  const send = (body: object): Promise<unknown> =>
    edit(`${t('title')} ${module.code}`, '/modules/edits', { body });
  return (
    <Dialog title={t('title')} size="1000px" onClose={onClose}>
      <Form
        action={t('save')}
        onSubmit={() => send(seen ? { change: changeOf<Row>(seen, module) } : { add: [module] })}
      >
        <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs">
          <TextInput
            label={t('code')}
            required
            maxLength={100}
            data-autofocus
            value={module.code}
            onChange={({ target }) => set({ code: target.value })}
          />
          <TextInput
            label={t('name')}
            maxLength={300}
            value={module.name}
            onChange={({ target }) => set({ name: target.value })}
          />
          <Autocomplete
            label={t('programme')}
            maxLength={100}
            data={unique(board.modules.map(({ programme }) => programme)).filter(Boolean)}
            value={module.programme}
            onChange={(programme) => set({ programme })}
          />
          <NumberInput
            label={t('most')}
            placeholder={t('any')}
            min={1}
            max={MOST_ACTIVITIES}
            allowDecimal={false}
            value={module.mostPerWeek ?? ''}
            onChange={(most) => set({ mostPerWeek: Number(most) || null })}
          />
        </SimpleGrid>
        <MultiSelect
          label={t('groups')}
          description={t('groupsAbout')}
          searchable
          limit={100}
          data={byCode(groups)}
          value={module.groupIds}
          onChange={(groupIds) => set({ groupIds })}
        />
        <Fieldset legend={t('teachers')} p="xs">
          <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs">
            {ACTIVITY_KINDS.map((kind) => (
              <MultiSelect
                key={kind}
                size="xs"
                label={KIND_NAMES[kind][language]}
                searchable
                limit={100}
                data={byCode(teachers)}
                value={module.teachers[kind]}
                onChange={(ids) => set({ teachers: { ...module.teachers, [kind]: ids } })}
              />
            ))}
          </SimpleGrid>
        </Fieldset>
        <Fieldset legend={t('active')} p="xs">
          <Group gap={4}>
            {weeks.map((week) => (
              <Chip
                key={week}
                size="xs"
                variant="light"
                aria-label={t('week', { number: week + 1 })}
                disabled={board.semester.limits[week] === 0}
                checked={board.semester.limits[week] !== 0 && !module.closedWeeks.includes(week)}
                onChange={(active) =>
                  set({
                    closedWeeks: weeks.filter((each) =>
                      each === week ? !active : module.closedWeeks.includes(each),
                    ),
                  })
                }
              >
                {week + 1}
              </Chip>
            ))}
          </Group>
        </Fieldset>
        <Activities
          activities={module.activities}
          firstFreeKey={Math.max(0, ...initial.activities.map(({ key }) => key)) + 1}
          teachers={byCode(teachers)}
          onChange={(activities) => set({ activities })}
        />
        {seen && (
          <Group gap="xs">
            <Editing>
              <Button
                size="xs"
                variant="default"
                disabled={module.code === seen.code}
                onClick={() => void send({ add: [module] })}
              >
                {t('copy')}
              </Button>
            </Editing>
            <Editing>
              <Button size="xs" variant="default" c="red.9" onClick={() => void send({ remove: [seen.id] })}>
                {t('remove')}
              </Button>
            </Editing>
          </Group>
        )}
      </Form>
    </Dialog>
  );
}
