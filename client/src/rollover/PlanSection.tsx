import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { spanText } from '../../../src/school/domain/dates';
import { useAction } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { BusyButton } from '../ui/BusyButton';
import { Failure } from '../ui/Failure';
import { Section } from '../ui/Section';
import { BeginButton } from './BeginButton';
import { YearPreview } from './YearPreview';

const useTexts = defineTexts({
  open: ['{{name}} is being planned', '{{name}} wird geplant'],
  closed: ['The plan for {{name}} is closed', 'Die Planung für {{name}} ist geschlossen'],
  openAbout: [
    '{{dates}}. Staff it, block its options and make its timetable in the plan. Take the plan over once the old year’s last lesson is over.',
    '{{dates}}. Unterrichtsverteilung, Kurswahl und Stundenplan entstehen in der Planung. Übernommen wird sie nach der letzten Stunde des alten Schuljahrs.',
  ],
  closedAbout: [
    '{{dates}}. You can go on with it, until you begin another plan or the year below.',
    '{{dates}}. Sie lässt sich fortsetzen, bis Sie unten eine andere Planung oder das Schuljahr beginnen.',
  ],
  go: ['Go to the plan', 'Zur Planung'],
  reopen: ['Go on planning', 'Weiter planen'],
  close: ['Set the plan aside', 'Planung beiseitelegen'],
  takeOver: ['Take the plan over…', 'Planung übernehmen…'],
  preview: ['Take over the plan for {{name}}', 'Planung für {{name}} übernehmen'],
});

export function PlanSection({ plan: { id, name, from, to, open } }: { plan: Dto['PlanDto'] }): ReactNode {
  const [t, language, edit] = [useTexts(), useLanguage(), useEdit()];
  const switching = useAction('post', '/new-year/plan/switch');
  const preview = useAction('post', '/new-year/plan/preview', { reloads: false });
  return (
    <Section
      title={t(open ? 'open' : 'closed', { name })}
      about={t(open ? 'openAbout' : 'closedAbout', { dates: spanText(from, to)[language] })}
    >
      <Group gap="xs">
        <Button variant={open ? 'filled' : 'default'} component={Link} to={`/schools/${id}/staffing`}>
          {t('go')}
        </Button>
        <Editing>
          <BusyButton variant="default" loading={preview.isPending} onClick={() => preview.mutate({})}>
            {t('takeOver')}
          </BusyButton>
          <BusyButton
            variant="default"
            loading={switching.isPending}
            onClick={() => switching.mutate({ body: { open: !open } })}
          >
            {t(open ? 'close' : 'reopen')}
          </BusyButton>
        </Editing>
      </Group>
      <Failure error={switching.error ?? preview.error} />
      {preview.data && (
        <Dialog title={t('preview', { name })} size="xl" onClose={preview.reset}>
          <YearPreview preview={preview.data}>
            <BeginButton
              name={name}
              daysLeft={preview.data.schoolDaysLeft}
              onBegin={(label, force) =>
                edit(label, '/new-year/plan/take-over', { body: { force } }).then(preview.reset)
              }
            />
          </YearPreview>
        </Dialog>
      )}
    </Section>
  );
}
