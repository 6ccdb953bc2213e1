import {
  Button,
  Checkbox,
  Fieldset,
  Group,
  MultiSelect,
  NativeSelect,
  Select,
  SimpleGrid,
  TextInput,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { same } from '../../../src/events/domain/collections';
import { BLANK_EXAM } from '../../../src/exams/domain/exams';
import { numberOrNull } from '../duties/duties';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { optionsOf, useSchool } from '../school/school';
import { AmountField, decimalOf } from '../statistics/fields';
import { usePeriods } from '../substitution/cover';
import { Form, type Fields } from '../ui/Form';
import { editOf, listOf, usePupilOptions, useWords, type Exam, type Overview } from './exams';
import { CountField, SeasonField } from './fields';

const useTexts = defineTexts({
  add: ['Add an exam', 'Prüfung anlegen'],
  addResit: ['Add a resit', 'Nachtermin anlegen'],
  resitOf: ['Resit of {{name}}', 'Nachtermin zu {{name}}'],
  subject: ['Subject', 'Fach'],
  title: ['Title', 'Titel'],
  titleHint: ['as the subject', 'wie das Fach'],
  pupils: ['Only these pupils', 'Nur diese Prüflinge'],
  everyone: ['everyone in them', 'alle darin'],
  teachers: ['Course teachers', 'Kurslehrkräfte'],
  asTaught: ['as in the timetable', 'wie im Stundenplan'],
  size: ['Number of pupils', 'Zahl der Prüflinge'],
  asGroups: ['as in the groups', 'wie in den Gruppen'],
  when: ['When and where', 'Wann und wo'],
  first: ['From period', 'Von Stunde'],
  minutes: ['Writing time in minutes', 'Arbeitszeit in Minuten'],
  bells: ['bell to bell', 'ganze Stunden'],
  allowed: ['Schedule it only in', 'Automatisch nur in'],
  anyRoom: ['any room of the season', 'jeder Raum der Phase'],
  pinned: ['Pinned: the scheduler leaves it', 'Fixiert: die Automatik lässt sie stehen'],
  lessons: ['Lessons and pay', 'Unterricht und Anrechnung'],
  lapse: ['The pupils’ lessons lapse', 'Der Unterricht der Prüflinge entfällt'],
  lapseHint: [
    'If not, and it has no room, it is written in the lesson.',
    'Sonst wird sie, wenn sie keinen Raum hat, im Unterricht geschrieben.',
  ],
  counts: ['Lessons that lapse are minus', 'Entfallene Stunden zählen als Minus'],
  value: ['A period of invigilation counts', 'Eine Aufsichtsstunde zählt'],
});

/** An exam to change, or what a new one starts from. */
export interface Draft {
  exam?: Exam;
  resitOf?: Exam;
  seasonId?: string;
  groupId?: string;
  date?: string;
}

interface Props {
  draft: Draft;
  overview: Overview;
  /** Null closes the dialog. */
  onChange: (draft: Draft | null) => void;
}

export function ExamDialog({ draft, overview, onChange }: Props): ReactNode {
  const [t, words] = [useTexts(), useWords()];
  const { subjects, groups, teachers, rooms, grid } = useSchool();
  const periods = usePeriods();
  const pupils = usePupilOptions();
  const { exam, resitOf } = draft;
  const was = exam ?? {
    ...BLANK_EXAM,
    ...(resitOf ?? { groupIds: draft.groupId ? [draft.groupId] : [] }),
    ...{ seasonId: draft.seasonId ?? null, resitOf: resitOf?.id ?? null, pupilIds: null, size: null },
    ...{ start: draft.date ? { date: draft.date, period: 0 } : null, pinned: false, rooms: [] },
  };
  const [groupIds, setGroupIds] = useState(was.groupIds);
  const title = exam?.name ?? (resitOf ? t('resitOf', { name: resitOf.name }) : t('add'));
  const close = (): void => onChange(null);
  const edit = useClosingEdit(close);
  const isIn = (pupil: { groupIds: string[] }): number =>
    Number(pupil.groupIds.some((id) => groupIds.includes(id)));

  function save(field: Fields): Promise<unknown> {
    const roomIds = listOf(field('roomIds'));
    const fields = {
      title: field('title'),
      subjectId: field('subjectId') || null,
      seasonId: field('seasonId') || null,
      groupIds,
      pupilIds: field('pupilIds') ? listOf(field('pupilIds')) : null,
      size: numberOrNull(field('size')),
      teacherIds: listOf(field('teacherIds')),
      resitOf: was.resitOf,
      length: Number(field('length')),
      minutes: numberOrNull(field('minutes')),
      start: field('date') ? { date: field('date'), period: Number(field('period')) } : null,
      pinned: field('pinned') !== '',
      rooms: same(
        roomIds,
        was.rooms.map(({ roomId }) => roomId),
      )
        ? was.rooms
        : roomIds.map((roomId) => ({ roomId, seats: null })),
      allowedRoomIds: listOf(field('allowedRoomIds')),
      lessonsLapse: field('lessonsLapse') !== '',
      lapsesCount: field('lapsesCount') !== '',
      value: decimalOf(field('value')),
    };
    return edit(title, '/exams/edits', { body: editOf(exam, fields) });
  }

  return (
    <Dialog title={title} size="52rem" onClose={close}>
      <Form action={words('save')} onSubmit={save}>
        <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xs">
          <Select
            openOnFocus={false}
            data-autofocus={was.subjectId || exam ? undefined : true}
            searchable
            allowDeselect
            name="subjectId"
            label={t('subject')}
            data={optionsOf(subjects)}
            defaultValue={was.subjectId}
          />
          <TextInput
            name="title"
            label={t('title')}
            placeholder={t('titleHint')}
            maxLength={200}
            defaultValue={was.title}
          />
          <SeasonField seasons={overview.seasons} seasonId={was.seasonId} />
          <MultiSelect
            searchable
            limit={100}
            label={words('groups')}
            data={optionsOf(groups)}
            value={groupIds}
            onChange={setGroupIds}
          />
          <MultiSelect
            searchable
            name="teacherIds"
            label={t('teachers')}
            placeholder={t('asTaught')}
            data={optionsOf(teachers)}
            defaultValue={was.teacherIds}
          />
          <CountField name="size" label={t('size')} placeholder={t('asGroups')} min={0} count={was.size} />
        </SimpleGrid>
        {(pupils.length > 0 || was.pupilIds) && (
          <MultiSelect
            searchable
            limit={100}
            name="pupilIds"
            label={t('pupils')}
            placeholder={t('everyone')}
            data={pupils.toSorted((a, b) => isIn(b) - isIn(a))}
            defaultValue={was.pupilIds ?? []}
          />
        )}
        <Fieldset legend={t('when')}>
          <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs">
            <TextInput type="date" name="date" label={words('date')} defaultValue={was.start?.date} />
            <NativeSelect name="period" label={t('first')} data={periods} defaultValue={was.start?.period} />
            <CountField
              required
              name="length"
              label={words('length')}
              max={grid.periods.length}
              count={was.length}
            />
            <CountField
              name="minutes"
              label={t('minutes')}
              placeholder={t('bells')}
              max={1440}
              count={was.minutes}
            />
          </SimpleGrid>
          <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xs" my="xs">
            <MultiSelect
              searchable
              name="roomIds"
              label={words('rooms')}
              data={optionsOf(rooms)}
              defaultValue={was.rooms.map(({ roomId }) => roomId)}
            />
            <MultiSelect
              searchable
              name="allowedRoomIds"
              label={t('allowed')}
              placeholder={t('anyRoom')}
              data={optionsOf(rooms)}
              defaultValue={was.allowedRoomIds}
            />
          </SimpleGrid>
          <Checkbox name="pinned" label={t('pinned')} defaultChecked={was.pinned} />
        </Fieldset>
        <Fieldset legend={t('lessons')}>
          <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xs">
            <Checkbox
              name="lessonsLapse"
              label={t('lapse')}
              description={t('lapseHint')}
              defaultChecked={was.lessonsLapse}
            />
            <Checkbox name="lapsesCount" label={t('counts')} defaultChecked={was.lapsesCount} />
            <AmountField required withAsterisk={false} name="value" label={t('value')} amount={was.value} />
          </SimpleGrid>
        </Fieldset>
        {exam && (
          <Group gap="xs">
            <Editing>
              <Button size="xs" variant="default" onClick={() => onChange({ resitOf: exam })}>
                {t('addResit')}
              </Button>
            </Editing>
            <Editing>
              <Button
                size="xs"
                variant="subtle"
                color="red"
                onClick={() => void edit(title, '/exams/edits', { body: { remove: [exam.id] } })}
              >
                {words('remove')}
              </Button>
            </Editing>
          </Group>
        )}
      </Form>
    </Dialog>
  );
}
