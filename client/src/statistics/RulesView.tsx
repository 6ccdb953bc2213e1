import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { naturally, range } from '../../../src/events/domain/collections';
import type { Language } from '../../../src/events/domain/text';
import { LOCALES, spanText } from '../../../src/school/domain/dates';
import { periodName } from '../../../src/school/domain/grid';
import { monthText } from '../../../src/school/domain/months';
import { calendarMonth } from '../../../src/statistics/domain/wording';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { byId, fullName, useSchool } from '../school/school';
import { Dialog } from '../ui/Dialog';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import {
  AmountField,
  clearing,
  decimalOf,
  decimalOrNull,
  MonthField,
  plainAmount,
  TeacherField,
} from './fields';
import { useMayEdit } from './month';
import { PolicyForm } from './PolicyForm';

type Settings = Dto['OvertimeSettingsDto'] & { mayEdit: boolean };

const useTexts = defineTexts({
  policies: ['Policies', 'Regelungen'],
  policiesAbout: [
    'Each applies from its month until the next. Before the first, every period counts.',
    'Jede gilt ab ihrem Monat bis zur nächsten. Vor der ersten zählt jede Stunde.',
  ],
  policy: ['Policy', 'Regelung'],
  teacher: ['Teacher', 'Lehrkraft'],
  from: ['From', 'Ab'],
  threshold: ['Threshold', 'Schwelle'],
  dates: ['Dates', 'Zeitraum'],
  save: ['Save', 'Speichern'],
  unchecked: ['to be checked by the school', 'von der Schule zu prüfen'],
  start: ['Start a new one from:', 'Neue Regelung nach Vorlage:'],
  edit: ['Edit', 'Bearbeiten'],
  remove: ['Remove', 'Entfernen'],
  add: ['Add', 'Hinzufügen'],
  yearStart: ['The overtime year starts in', 'Das Mehrarbeitsjahr beginnt im'],
  employments: ['Part time and own rates', 'Teilzeit und eigene Sätze'],
  employmentsAbout: [
    "Whoever is not listed works full time, at the policy's rate.",
    'Wer hier fehlt, arbeitet in Vollzeit zum Satz der Regelung.',
  ],
  share: ['Share (1 is full time)', 'Anteil (1 ist Vollzeit)'],
  rate: ['Pay for a period', 'Vergütung je Stunde'],
  schedules: ['Scheduled plus and minus', 'Planmäßiges Plus und Minus'],
  schedulesAbout: [
    'A plus counts each time that the teacher gives their lesson in the period. A minus counts each time that they have none, and are not absent.',
    'Ein Plus zählt, sooft die Lehrkraft in der Stunde ihren Unterricht hält. Ein Minus zählt, sooft sie dann keinen hat und nicht abwesend ist.',
  ],
  weekday: ['Weekday', 'Wochentag'],
  period: ['Period', 'Stunde'],
  first: ['From', 'Von'],
  last: ['Until', 'Bis'],
  amount: ['Counts', 'Zählt'],
});

export function RulesView(): ReactNode {
  const mayEdit = useMayEdit();
  const settings = useRead(
    '/ledger',
    {},
    { watch: ['overtimepolicy', 'employment', 'scheduledcount', 'setting', 'absencereason'] },
  );
  return (
    <Loaded query={settings}>
      {(data) => (
        <Stack maw={1000}>
          <Policies {...data} mayEdit={mayEdit} />
          <Employments {...data} mayEdit={mayEdit} />
          <Schedules {...data} mayEdit={mayEdit} />
        </Stack>
      )}
    </Loaded>
  );
}

interface ListProps<Row> {
  list: 'policies' | 'employments' | 'schedules';
  columns: Column<Row>[];
  rows: Row[];
  onEdit?: (row: Row) => void;
}

/** One of the ledger's lists, whose rows can be removed. */
function Listed<Row extends { id: string }>({ list, columns, rows, onEdit }: ListProps<Row>): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const mayEdit = useMayEdit();
  const remove = ({ id }: Row): void =>
    void edit(t('remove'), '/ledger/{list}/{id}/remove', { path: { list, id }, body: {} });
  const buttons: Column<Row> = {
    title: '',
    value: () => '',
    show: (row) => (
      <Group gap={0} justify="end" wrap="nowrap">
        {onEdit && <IconButton icon={IconPencil} label={t('edit')} onClick={() => onEdit(row)} />}
        <IconButton icon={IconTrash} label={t('remove')} onClick={() => remove(row)} />
      </Group>
    ),
  };
  return (
    rows.length > 0 && (
      <FigureTable title={t(list)} columns={mayEdit ? [...columns, buttons] : columns} rows={rows} />
    )
  );
}

/** A column of decimals, some of which may be missing. */
const decimals = <Row,>(title: string, of: (row: Row) => string | null, language: Language): Column<Row> => ({
  title,
  value: (row) => (of(row) === null ? '' : Number(of(row))),
  show: (row) => plainAmount(of(row) ?? '', language),
});

function useTeacherName(): (id: string) => string {
  const teachers = byId(useSchool().teachers);
  return (id) => fullName(teachers.get(id) ?? { code: '…', name: '' });
}

function Policies({ policies, presets, absenceReasons, yearStart, mayEdit }: Settings): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const [edited, setEdited] = useState<{ from?: string; terms: Dto['PolicyTermsDto'] } | null>(null);
  const months = range(12, 1).map((month) => ({
    value: String(month),
    label: calendarMonth(month, language),
  }));
  const setYearStart = (fields: Fields): Promise<unknown> =>
    edit(t('yearStart'), '/ledger/year-start', { body: { month: Number(fields('month')) } });
  return (
    <Section title={t('policies')} about={t('policiesAbout')}>
      <Listed<Dto['DatedPolicyDto'] & { id: string }>
        list="policies"
        rows={policies.map((policy) => ({ ...policy, id: policy.from }))}
        columns={[
          { title: t('from'), value: ({ from }) => monthText(from)[language] },
          {
            title: t('policy'),
            value: ({ terms }) =>
              (terms.name || t('policy')) + (terms.unchecked ? ` (${t('unchecked')})` : ''),
          },
          decimals(t('threshold'), ({ terms }) => terms.threshold, language),
          decimals(t('rate'), ({ terms }) => terms.rate, language),
        ]}
        onEdit={({ from, terms }) => setEdited({ from, terms })}
      />
      {mayEdit && (
        <>
          <Group gap="xs">
            <Text size="sm">{t('start')}</Text>
            {presets.map(({ id, name, terms }) => (
              <Button key={id} variant="default" size="xs" onClick={() => setEdited({ terms })}>
                {name}
              </Button>
            ))}
          </Group>
          <Form inline action={t('save')} onSubmit={setYearStart}>
            <NativeSelect
              key={yearStart}
              name="month"
              label={t('yearStart')}
              miw={220}
              data={months}
              defaultValue={yearStart}
            />
          </Form>
        </>
      )}
      {edited && (
        <Dialog title={t('policy')} size={900} onClose={() => setEdited(null)}>
          <PolicyForm {...edited} reasons={absenceReasons} onSaved={() => setEdited(null)} />
        </Dialog>
      )}
    </Section>
  );
}

function Employments({ employments, mayEdit }: Settings): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const nameOf = useTeacherName();
  const bodyOf = (fields: Fields): Dto['SetEmploymentDto'] => ({
    teacherId: fields('teacherId'),
    from: fields('from'),
    share: decimalOf(fields('share')),
    rate: decimalOrNull(fields('rate')),
  });
  return (
    <Section title={t('employments')} about={t('employmentsAbout')}>
      <Listed<Dto['EmploymentDto']>
        list="employments"
        rows={employments.toSorted((a, b) =>
          naturally(nameOf(a.teacherId) + a.from, nameOf(b.teacherId) + b.from),
        )}
        columns={[
          { title: t('teacher'), value: ({ teacherId }) => nameOf(teacherId) },
          { title: t('from'), value: ({ from }) => monthText(from)[language] },
          decimals(t('share'), ({ share }) => share, language),
          decimals(t('rate'), ({ rate }) => rate, language),
        ]}
      />
      {mayEdit && (
        <Form
          inline
          action={t('add')}
          onSubmit={(fields, form) =>
            edit(t('employments'), '/ledger/employments', { body: bodyOf(fields) }).then(clearing(form))
          }
        >
          <TeacherField />
          <MonthField />
          <AmountField name="share" label={t('share')} required w={170} />
          <AmountField name="rate" label={t('rate')} w={170} />
        </Form>
      )}
    </Section>
  );
}

function Schedules({ schedules, mayEdit }: Settings): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const nameOf = useTeacherName();
  const { grid, today } = useSchool();
  // 1 January 2001 was a Monday.
  const dayName = (weekday: number): string =>
    new Date(2001, 0, weekday).toLocaleDateString(LOCALES[language], { weekday: 'long' });
  const bodyOf = (fields: Fields): Dto['NewScheduleDto'] => ({
    teacherId: fields('teacherId'),
    weekday: Number(fields('weekday')),
    period: Number(fields('period')),
    from: fields('from'),
    to: fields('to'),
    amount: decimalOf(fields('amount')),
  });
  return (
    <Section title={t('schedules')} about={t('schedulesAbout')}>
      <Listed
        list="schedules"
        rows={schedules}
        columns={[
          { title: t('teacher'), value: ({ teacherId }) => nameOf(teacherId) },
          { title: t('weekday'), value: ({ weekday }) => dayName(weekday) },
          { title: t('period'), value: ({ period }) => periodName(grid, period) },
          { title: t('dates'), value: ({ from, to }) => spanText(from, to)[language] },
          {
            title: t('amount'),
            value: ({ amount }) => Number(amount),
            show: ({ amount }) => signedAmount(amount, language),
          },
        ]}
      />
      {mayEdit && (
        <Form
          inline
          action={t('add')}
          onSubmit={(fields, form) =>
            edit(t('schedules'), '/ledger/schedules', { body: bodyOf(fields) }).then(clearing(form))
          }
        >
          <TeacherField />
          <NativeSelect
            name="weekday"
            label={t('weekday')}
            data={grid.weekdays.map((day) => ({ value: String(day), label: dayName(day) }))}
          />
          <NativeSelect
            name="period"
            label={t('period')}
            data={grid.periods.map(({ name }, at) => ({ value: String(at), label: name }))}
          />
          <TextInput name="from" type="date" label={t('first')} required defaultValue={today} />
          <TextInput name="to" type="date" label={t('last')} required />
          <AmountField name="amount" label={t('amount')} signed required amount="1" w={70} />
        </Form>
      )}
    </Section>
  );
}
