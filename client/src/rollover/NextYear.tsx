import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { BusyButton } from '../ui/BusyButton';
import { Dialog } from '../ui/Dialog';
import { Failure } from '../ui/Failure';
import { BeginButton } from './BeginButton';
import { YearForm } from './YearForm';
import { YearPreview } from './YearPreview';

const useTexts = defineTexts({
  preview: ['Preview of {{name}}', 'Vorschau auf {{name}}'],
  plan: ['Plan {{name}} ahead', '{{name}} vorausplanen'],
});

/** The form and its preview, from which the year is either planned ahead or begun at once. */
export function NextYear({ suggestion, pupils }: Omit<Dto['RolloverDto'], 'years'>): ReactNode {
  const [t, edit, navigate] = [useTexts(), useEdit(), useNavigate()];
  const preview = useAction('post', '/new-year/preview', { reloads: false });
  const planning = useAction('post', '/new-year/plan', { reloads: false });
  const plan = (body: Dto['NewYearDto']): void =>
    planning.mutate({ body }, { onSuccess: ({ id }) => void navigate(`/schools/${id}/staffing`) });
  return (
    <>
      <YearForm
        suggestion={suggestion}
        pupils={pupils}
        status={preview}
        onPreview={(body) => preview.mutate({ body })}
      />
      {preview.data && (
        <Dialog title={t('preview', { name: preview.variables.body.name })} size="xl" onClose={preview.reset}>
          <YearPreview preview={preview.data}>
            <Failure error={planning.error} />
            <BeginButton
              name={preview.variables.body.name}
              daysLeft={preview.data.schoolDaysLeft}
              onBegin={(label, force) =>
                edit(label, '/new-year', { body: { ...preview.variables.body, force } }).then(preview.reset)
              }
              other={
                <BusyButton
                  variant={preview.data.schoolDaysLeft > 0 ? 'filled' : 'default'}
                  loading={planning.isPending}
                  onClick={() => plan(preview.variables.body)}
                >
                  {t('plan', { name: preview.variables.body.name })}
                </BusyButton>
              }
            />
          </YearPreview>
        </Dialog>
      )}
    </>
  );
}
