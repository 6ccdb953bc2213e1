import { Group, MultiSelect, NativeSelect, Select, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { isBreak } from '../../../src/school/domain/grid';
import { refOf } from '../../../src/substitution/domain/decision';
import { KIND_NAMES } from '../../../src/substitution/domain/wording';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { optionsOf, useSchool } from '../school/school';
import { Form, type Fields } from '../ui/Form';
import { decimalFrom, usePeriods, type Measure } from './cover';
import { KINDS_FOR, SHAPES, useKindHelp, type Part } from './decision-kinds';
import { LessonPicker, type Lesson } from './LessonPicker';

const useTexts = defineTexts({
  title: ['New change', 'Neue Änderung'],
  kind: ['What happens', 'Was geschieht'],
  lesson: ['Lesson', 'Stunde'],
  others: ['Other lesson', 'Weitere Stunde'],
  substitute: ['Substitute', 'Vertretung'],
  leaver: ['Teacher to release', 'Herauszunehmende Lehrkraft'],
  subject: ['Subject', 'Fach'],
  rooms: ['Room', 'Raum'],
  groups: ['Classes', 'Klassen'],
  teachers: ['Teachers', 'Lehrkräfte'],
  period: ['Period', 'Stunde'],
  to: ['New day', 'Neuer Tag'],
  value: ['Counts', 'Zählt'],
  usual: ['as usual', 'wie üblich'],
  pupilRemark: ['Remark for pupils', 'Bemerkung für Lernende'],
  staffRemark: ['Remark for staff', 'Bemerkung fürs Kollegium'],
  save: ['Decide', 'Entscheiden'],
});

interface Props {
  start: Measure;
  /** The vacancy's name. */
  about?: string;
  onClose: () => void;
}

/** Any kind of decision: for the vacancy that `start` names, or with nothing to prompt it. */
export function DecisionForm({ start, about, onClose }: Props): ReactNode {
  const [t, help, language, edit, school, periods] = [
    useTexts(),
    useKindHelp(),
    useLanguage(),
    useClosingEdit(onClose),
    useSchool(),
    usePeriods(),
  ];
  const [kind, setKind] = useState(start.kind);
  const [lessons, setLessons] = useState<Lesson[]>([]);
  const [others, setOthers] = useState<Lesson[]>([]);
  const lacking = start.kind === 'room' ? 'room' : isBreak(start.period) ? 'duty' : 'teacher';
  const kinds = KINDS_FOR[start.absentId ? lacking : 'nothing'];
  const shape = SHAPES[kind];
  const picksLesson = !start.absentId && !shape.parts.includes('period');

  async function decide(field: Fields): Promise<void> {
    const one = (name: string): string | undefined => field(name) || undefined;
    const several = (name: string): string[] | undefined => one(name)?.split(',');
    const measure: Measure = {
      ...start,
      ...(picksLesson && lessons[0] && refOf(lessons[0])),
      ...(one('period') && { period: Number(field('period')) }),
      ...(one('leaver') && { absentId: field('leaver') }),
      kind,
      substituteId: one('substitute'),
      subjectId: one('subject'),
      roomIds: several('rooms'),
      groupIds: several('groups'),
      teacherIds: several('teachers'),
      others: shape.others && others.slice(0, shape.others.most).map(refOf),
      to: one('to') ? { date: field('to'), period: Number(field('toPeriod')) } : undefined,
      value: decimalFrom(field('value')) || undefined,
      pupilRemark: one('pupilRemark'),
      staffRemark: one('staffRemark'),
    };
    await edit(KIND_NAMES[kind][language], '/decisions', { body: { measures: [measure] } });
  }

  const named = (part: Part): { name: string; label: string } => ({ name: part, label: t(part) });
  const leavers = school.teachers.filter(({ id }) => lessons[0]?.teacherIds.includes(id));
  const fields: Record<Part, ReactNode> = {
    substitute: <Select {...named('substitute')} searchable required data={optionsOf(school.teachers)} />,
    leaver: <NativeSelect {...named('leaver')} required data={optionsOf(leavers)} />,
    subject: <Select {...named('subject')} searchable clearable data={optionsOf(school.subjects)} />,
    rooms: <MultiSelect {...named('rooms')} searchable data={optionsOf(school.rooms)} />,
    groups: <MultiSelect {...named('groups')} searchable data={optionsOf(school.groups)} />,
    teachers: <MultiSelect {...named('teachers')} searchable data={optionsOf(school.teachers)} />,
    period: <NativeSelect {...named('period')} data={periods} />,
    to: (
      <Group grow>
        <TextInput {...named('to')} type="date" defaultValue={start.date} required />
        <NativeSelect name="toPeriod" label={t('period')} data={periods} />
      </Group>
    ),
    value: <TextInput {...named('value')} inputMode="decimal" placeholder={t('usual')} />,
  };
  return (
    <Dialog onClose={onClose} title={about ?? t('title')} size="lg">
      <Form action={t('save')} onSubmit={decide}>
        <NativeSelect
          label={t('kind')}
          description={help(kind)}
          data-autofocus
          value={kind}
          data={kinds.map((value) => ({ value, label: KIND_NAMES[value][language] }))}
          onChange={({ target }) => setKind(target.value as Measure['kind'])}
        />
        {picksLesson && (
          <LessonPicker
            label={t('lesson')}
            date={start.date}
            most={1}
            value={lessons}
            onChange={setLessons}
          />
        )}
        {shape.others && (
          <LessonPicker
            label={t('others')}
            date={start.date}
            {...shape.others}
            value={others}
            onChange={setOthers}
          />
        )}
        {shape.parts.map((part) => (
          <div key={part}>{fields[part]}</div>
        ))}
        <Group grow>
          <TextInput name="pupilRemark" label={t('pupilRemark')} maxLength={200} />
          <TextInput name="staffRemark" label={t('staffRemark')} maxLength={200} />
        </Group>
      </Form>
    </Dialog>
  );
}
