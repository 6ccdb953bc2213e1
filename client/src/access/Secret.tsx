import { Alert, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';

const useTexts = defineTexts({
  once: ['Copy it now: it is shown only once.', 'Bitte jetzt kopieren: Es wird nur einmal angezeigt.'],
});

/** A link or token that the server will not show again. */
export function Secret({ label, value }: { label: string; value: string }): ReactNode {
  const t = useTexts();
  return (
    <Alert color="teal">
      <TextInput
        label={label}
        description={t('once')}
        value={value}
        readOnly
        // It may appear far from the button that asked for it.
        key={value}
        autoFocus
        onFocus={(event) => event.target.select()}
      />
    </Alert>
  );
}
