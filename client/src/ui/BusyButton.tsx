import { Button, Loader, type ButtonProps } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';

type Props = ButtonProps & Pick<ComponentProps<'button'>, 'onClick' | 'ref' | 'type' | 'aria-disabled'>;

/** A button for work that takes a while. Mantine's own is disabled while `loading`, which drops the focus. */
export function BusyButton({ loading, leftSection, onClick, ...props }: Props): ReactNode {
  return (
    <Button
      aria-disabled={loading}
      {...props}
      leftSection={loading ? <Loader size={14} color="currentColor" /> : leftSection}
      onClick={loading ? undefined : onClick}
    />
  );
}
