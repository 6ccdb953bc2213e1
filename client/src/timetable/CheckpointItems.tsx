import { Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useMoment } from '../school/school';

const MOST_OFFERED = 3;

const useTexts = defineTexts({
  set: ['Set a checkpoint', 'Sicherungspunkt setzen'],
  rollBack: ['Roll back to “{{name}}”', 'Zurück zu „{{name}}“'],
});

/** For trying a few evictions, and taking them all back at once. The history has all checkpoints. */
export function CheckpointItems({ current }: { current: Dto['TimetableDto'] }): ReactNode {
  const t = useTexts();
  const [edit, moment] = [useEdit(), useMoment()];
  const checkpoints = useRead('/checkpoints', {}, { watch: ['checkpoint'] }).data ?? [];
  const name = `${current.name.slice(0, 40)}, ${moment(new Date().toISOString())}`;
  return (
    <>
      <Menu.Item onClick={() => void edit(t('set'), '/checkpoints', { body: { name } })}>
        {t('set')}
      </Menu.Item>
      {checkpoints.slice(0, MOST_OFFERED).map(({ id: checkpointId, name }) => (
        <Menu.Item
          key={checkpointId}
          onClick={() =>
            void edit(t('rollBack', { name }), '/checkpoints/{checkpointId}/restore', {
              path: { checkpointId },
              body: { timetableId: current.id, reason: name },
            })
          }
        >
          {t('rollBack', { name })}
        </Menu.Item>
      ))}
    </>
  );
}
