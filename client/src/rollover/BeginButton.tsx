import { Alert, Checkbox, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { BusyButton } from '../ui/BusyButton';

const useTexts = defineTexts({
  early_one: [
    'The old year has {{count}} school day left, which will have no timetable. Begin anyway.',
    'Das alte Schuljahr hat noch {{count}} Schultag, für den dann kein Stundenplan gilt. Trotzdem beginnen.',
  ],
  early_other: [
    'The old year has {{count}} school days left, which will have no timetable. Begin anyway.',
    'Das alte Schuljahr hat noch {{count}} Schultage, für die dann kein Stundenplan gilt. Trotzdem beginnen.',
  ],
  begin: ['Begin {{name}}', '{{name}} beginnen'],
});

interface Props {
  name: string;
  /** School days of the old year. */
  daysLeft: number;
  onBegin: (label: string, force: boolean) => Promise<unknown>;
  /** Another way on. It is the main one while the old year is taught. */
  other?: ReactNode;
}

export function BeginButton({ name, daysLeft, onBegin, other }: Props): ReactNode {
  const t = useTexts();
  const [force, setForce] = useState(false);
  const [sending, setSending] = useState(false);
  const label = t('begin', { name });
  const begin = (): void => {
    setSending(true);
    void onBegin(label, force);
  };
  return (
    <>
      {daysLeft > 0 && (
        <Alert color="red">
          <Checkbox
            label={t('early', { count: daysLeft })}
            checked={force}
            onChange={() => setForce(!force)}
          />
        </Alert>
      )}
      <Group justify="end" gap="xs">
        {other}
        <BusyButton disabled={daysLeft > 0 && !force} loading={sending} onClick={begin}>
          {label}
        </BusyButton>
      </Group>
    </>
  );
}
