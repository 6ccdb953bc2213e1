import { Alert, Anchor, Group, Stack, TextInput } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { isIsoDate } from '../../../src/school/domain/dates';
import { useAction } from '../api/hooks';
import { newCommandId, Refused } from '../api/http';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import { BusyButton } from '../ui/BusyButton';
import { Failure } from '../ui/Failure';
import { Loading } from '../ui/Loaded';
import { PageTitle } from '../ui/PageTitle';
import { Section } from '../ui/Section';
import { FileChoice } from './FileChoice';
import { ImportPreview } from './ImportPreview';
import { Questions } from './Questions';
import { Templates } from './Templates';
import type { Upload } from './upload';

const useTexts = defineTexts({
  file: ["Bring your school's data", 'Daten der Schule einlesen'],
  about: [
    'From Untis, aSc, FET, Turbo-Planer, FineTime, MacHoraire or PlanIFTicateur, from CSV or Excel tables, or holidays from a calendar (.ics). ' +
      'You see what would change before anything is stored, and can undo the import.',
    'Aus Untis, aSc, FET, Turbo-Planer, FineTime, MacHoraire oder PlanIFTicateur, aus CSV- oder Excel-Tabellen, oder Ferien aus einem Kalender (.ics). ' +
      'Sie sehen vorher, was sich ändert, und können den Import rückgängig machen.',
  ],
  byHand: ["No file? Enter the school's data by hand", 'Keine Datei? Stammdaten von Hand eingeben'],
  questions: ['How it is read', 'So wird gelesen'],
  open: ['Please answer the open question above.', 'Bitte die offene Frage oben beantworten.'],
  preview: ['What is in it', 'Inhalt'],
  validFrom: ['Publish from', 'Veröffentlichen ab'],
  draft: ['Left empty, it stays a draft.', 'Ohne Datum bleibt es ein Entwurf.'],
  apply: ['Import', 'Importieren'],
  force: ['Import anyway', 'Trotzdem importieren'],
  drafted: [
    'Imported as a draft. Cover, displays and My plan follow it once it is published.',
    'Als Entwurf importiert. Vertretung, Aushänge und Mein Plan folgen ihm, sobald er veröffentlicht ist.',
  ],
  done: [
    'Imported. It can be undone in the history.',
    'Importiert. Im Verlauf lässt sich das rückgängig machen.',
  ],
});

/** All that decides what an import does. Each change makes a new command. */
interface Attempt {
  upload: Upload;
  answers: Record<string, string>;
  validFrom: string;
  commandId: string;
}

const queryOf = ({
  upload,
  answers,
  validFrom,
}: Attempt): { name?: string; answers: string; validFrom?: string } => ({
  name: upload.name || undefined,
  answers: JSON.stringify(answers),
  validFrom: isIsoDate(validFrom) ? validFrom : undefined,
});

export default function ImportPage(): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { pathTo } = useMembership();
  const [attempt, setAttempt] = useState<Attempt>();
  // Stays in view while an answer is being tried.
  const [shown, setShown] = useState<Dto['ImportPreviewDto']>();
  const preview = useAction('post', '/import/preview', { reloads: false });
  const apply = useAction('post', '/import');

  const start = (wanted: Omit<Attempt, 'commandId'>): void => {
    const next = { ...wanted, commandId: newCommandId() };
    setAttempt(next);
    apply.reset();
    preview.mutate(
      { body: next.upload.body, query: { ...queryOf(next), explain: true } },
      { onSuccess: setShown },
    );
  };
  const choose = (upload: Upload): void => {
    setShown(undefined);
    start({ upload, answers: {}, validFrom: '' });
  };
  const answer = (id: string, value: string, obsolete: string[] = []): void => {
    const kept = Object.entries(attempt!.answers).filter(([key]) => !obsolete.includes(key));
    start({ ...attempt!, answers: { ...Object.fromEntries(kept), [id]: value } });
  };
  const store = (force?: true): void =>
    apply.mutate(
      { body: attempt!.upload.body, query: { ...queryOf(attempt!), commandId: attempt!.commandId, force } },
      {
        onSuccess() {
          const isDraft = !attempt!.validFrom && shown!.changes.some(({ type }) => type === 'TimetableAdded');
          notifications.show({
            color: 'green',
            message: t(isDraft && shown!.lessons > 0 ? 'drafted' : 'done'),
          });
          if (shown!.lessons > 0) return void navigate(pathTo('timetable'));
          setAttempt(undefined);
          setShown(undefined);
        },
      },
    );
  const halfTyped = !!attempt?.validFrom && !isIsoDate(attempt.validFrom);
  // The server's words for an open question say how to answer it on the command line.
  const isAsking =
    shown &&
    [...shown.questions, ...shown.mappings.map(({ kind }) => kind)].some(({ chosen }) => chosen === null);
  const forceable = apply.error instanceof Refused && apply.error.problem.forceable;

  return (
    <Stack maw={900}>
      <PageTitle />
      <Section title={t('file')} about={t('about')}>
        <FileChoice chosen={attempt?.upload} onChoose={choose} />
        {preview.isPending && !shown && <Loading />}
        <Failure error={preview.error} />
        {!attempt && (
          <Anchor component={Link} to={pathTo('data')} size="sm">
            {t('byHand')}
          </Anchor>
        )}
      </Section>
      {shown && shown.questions.length + shown.mappings.length > 0 && (
        <Section title={t('questions')}>
          <Questions {...shown} onAnswer={answer} />
        </Section>
      )}
      {shown?.problem && (
        <Alert color="red" icon={<IconAlertTriangle />}>
          {isAsking ? t('open') : shown.problem}
        </Alert>
      )}
      {attempt && shown && !shown.problem && (
        <Section title={t('preview')}>
          <ImportPreview {...shown} />
          <Failure error={apply.error} />
          <Group align="end">
            {shown.teacherPeriods > 0 && (
              <TextInput
                type="date"
                label={t('validFrom')}
                description={t('draft')}
                value={attempt.validFrom}
                onChange={({ target: { value } }) =>
                  isIsoDate(value) || !value
                    ? start({ ...attempt, validFrom: value })
                    : setAttempt({ ...attempt, validFrom: value })
                }
              />
            )}
            <Editing>
              <BusyButton
                color={forceable ? 'orange' : undefined}
                onClick={() => store(forceable || undefined)}
                loading={apply.isPending || preview.isPending}
                disabled={shown.changes.length === 0 || preview.isError || halfTyped}
              >
                {t(forceable ? 'force' : 'apply')}
              </BusyButton>
            </Editing>
          </Group>
        </Section>
      )}
      <Templates />
    </Stack>
  );
}
