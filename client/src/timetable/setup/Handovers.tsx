import { Alert, Anchor, Button, Checkbox, Select, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { naturally } from '../../../../src/events/domain/collections';
import { isPlan } from '../../../../src/events/domain/plans';
import { dateText } from '../../../../src/school/domain/dates';
import { captionLine } from '../../../../src/school/domain/names';
import type { Dto } from '../../api/types';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { useClosingEdit } from '../../live/closing';
import { useEdit } from '../../live/edits';
import { Dialog } from '../../ui/Dialog';
import { byId, optionsOf, useSchool } from '../../school/school';
import { useMembership } from '../../shell/membership';
import { useAddress } from '../../ui/address';
import { Form, type Fields } from '../../ui/Form';
import { codesIn } from '../lessons';

const useTexts = defineTexts({
  title: ['Hand over courses', 'Unterricht übergeben'],
  leaver: ['From', 'Von'],
  successor: ['To', 'An'],
  courses: ['Courses', 'Unterricht'],
  none: ['This teacher has no courses.', 'Diese Lehrkraft hat keinen Unterricht.'],
  from: ['First day of the new teacher', 'Erster Tag der neuen Lehrkraft'],
  about: [
    'Until then, plans, cover and overtime stay as they are. Drafts have the new teacher at once: mend any clashes in one, and publish it from that day.',
    'Bis dahin bleiben Pläne, Vertretungen und Mehrarbeit, wie sie sind. Entwürfe haben die neue Lehrkraft sofort: Überschneidungen dort beheben und den Entwurf ab diesem Tag veröffentlichen.',
  ],
  handOver: ['Hand over', 'Übergeben'],
  awaited_one: [
    '{{successor}} takes over {{count}} course from {{leaver}} on {{date}}.',
    '{{successor}} übernimmt {{count}} Unterricht von {{leaver}} am {{date}}.',
  ],
  awaited_other: [
    '{{successor}} takes over {{count}} courses from {{leaver}} on {{date}}.',
    '{{successor}} übernimmt {{count}} Unterrichte von {{leaver}} am {{date}}.',
  ],
  redate: ['Change the day', 'Tag ändern'],
  save: ['Save', 'Speichern'],
});

export function HandoverButton({
  courses,
  leaverId,
}: {
  courses: Dto['CourseDto'][];
  leaverId?: string;
}): ReactNode {
  const t = useTexts();
  const [address, go] = useAddress();
  const close = (): void => go({ dialog: null });
  if (isPlan(useSchool().id)) return null;
  return (
    <>
      <Button size="xs" variant="default" onClick={() => go({ dialog: 'handover' })}>
        {t('title')}…
      </Button>
      {address('dialog') === 'handover' && (
        <Dialog title={t('title')} onClose={close}>
          <HandoverForm courses={courses} suggested={leaverId} onDone={close} />
        </Dialog>
      )}
    </>
  );
}

interface FormProps {
  courses: Dto['CourseDto'][];
  suggested: string | undefined;
  onDone: () => void;
}

function HandoverForm({ courses, suggested, onDone }: FormProps): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onDone);
  const { teachers, subjects, groups, today } = useSchool();
  const [leaverId, setLeaver] = useState(suggested ?? null);
  const [kept, setKept] = useState<string[]>([]);
  const known = { subjects: byId(subjects), groups: byId(groups) };
  const own = courses
    .filter(({ teacherIds }) => teacherIds.includes(leaverId ?? ''))
    .map(({ id, subjectId, groupIds }) => ({
      id,
      name: captionLine(codesIn(known.subjects, [subjectId]), codesIn(known.groups, groupIds)),
    }))
    .sort((a, b) => naturally(a.name, b.name));
  const courseIds = own.map(({ id }) => id).filter((id) => !kept.includes(id));

  const submit = (field: Fields): unknown =>
    edit(t('title'), '/handovers', {
      body: { leaverId: leaverId!, successorId: field('successor'), courseIds, from: field('from') },
    });

  return (
    <Form action={t('handOver')} onSubmit={submit}>
      <Select
        label={t('leaver')}
        searchable
        required
        data={optionsOf(teachers)}
        value={leaverId}
        onChange={setLeaver}
      />
      {own.length > 0 && (
        <Checkbox.Group
          label={t('courses')}
          value={courseIds}
          onChange={(chosen) => setKept(own.map(({ id }) => id).filter((id) => !chosen.includes(id)))}
        >
          <Stack gap={6} mt={4}>
            {own.map(({ id, name }) => (
              <Checkbox key={id} value={id} label={name} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
      {leaverId && own.length === 0 && <Text size="sm">{t('none')}</Text>}
      <Select
        name="successor"
        label={t('successor')}
        searchable
        required
        data={optionsOf(teachers.filter(({ id }) => id !== leaverId))}
      />
      <TextInput
        name="from"
        type="date"
        label={t('from')}
        description={t('about')}
        min={today}
        defaultValue={today}
        required
      />
    </Form>
  );
}

/** Says which handovers are still to come, since courses and drafts name the successor already. */
export function AwaitedHandovers({ handovers }: { handovers: Dto['HandoverDto'][] }): ReactNode {
  const t = useTexts();
  const [edit, language] = [useEdit(), useLanguage()];
  const { may } = useMembership();
  const { teachers, today } = useSchool();
  const [open, setOpen] = useState<Dto['HandoverDto'] | null>(null);
  const awaited = handovers.filter(({ from }) => from > today);
  if (awaited.length === 0 || !may('school.edit')) return null;

  const codeOf = (id: string): string => codesIn(byId(teachers), [id]);
  const redate = ({ id: handoverId, from }: Dto['HandoverDto'], to: string): void => {
    setOpen(null);
    void edit(t('redate'), '/handovers/{handoverId}/date', { path: { handoverId }, body: { from, to } });
  };

  return (
    <Alert role="status" py={6}>
      {awaited.map((handover) => (
        <div key={handover.id}>
          {t('awaited', {
            successor: codeOf(handover.successorId),
            leaver: codeOf(handover.leaverId),
            count: handover.courseIds.length,
            date: dateText(handover.from)[language],
          })}{' '}
          <Anchor component="button" inherit c="inherit" underline="always" onClick={() => setOpen(handover)}>
            {t('redate')}…
          </Anchor>
        </div>
      ))}
      {open && (
        <Dialog title={t('redate')} onClose={() => setOpen(null)}>
          <Form action={t('save')} onSubmit={(field) => redate(open, field('from'))}>
            <TextInput
              name="from"
              type="date"
              label={t('from')}
              min={today}
              defaultValue={open.from}
              required
              data-autofocus
            />
          </Form>
        </Dialog>
      )}
    </Alert>
  );
}
