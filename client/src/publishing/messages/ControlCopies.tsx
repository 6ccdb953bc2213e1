import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { defineTexts } from '../../i18n/texts';

const useTexts = defineTexts({
  copy: ['Send control copies to {{address}}', 'Kontrollkopien an {{address}} senden'],
});

/** A form's field `copy`, if the school has an address for them. */
export function ControlCopies({ address }: { address?: string | null }): ReactNode {
  const t = useTexts();
  return address && <Checkbox name="copy" label={t('copy', { address })} />;
}
