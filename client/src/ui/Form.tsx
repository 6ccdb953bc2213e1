import { Group, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Editing } from '../history/Editing';
import { BusyButton } from './BusyButton';
import { Failure } from './Failure';

/** The text of the field with that `name`; empty if there is none. */
export type Fields = (name: string) => string;

interface Props {
  /** The label of its button. */
  action: string;
  /** Until a promise that it returns has settled, the form cannot be sent again. */
  onSubmit: (fields: Fields, form: HTMLFormElement) => unknown;
  status?: { isPending: boolean; error: Error | null };
  /** Lays the fields out in a row. */
  inline?: boolean;
  children: ReactNode;
}

export function Form({ action, onSubmit, status, inline, children }: Props): ReactNode {
  const [sending, setSending] = useState(false);
  const busy = sending || status?.isPending;
  const button = (
    <Editing>
      <BusyButton type="submit" loading={status?.isPending} aria-disabled={busy}>
        {action}
      </BusyButton>
    </Editing>
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (busy) return;
        const data = new FormData(event.currentTarget);
        const sent = onSubmit((name) => (data.get(name) as string | null) ?? '', event.currentTarget);
        if (!(sent instanceof Promise)) return;
        setSending(true);
        void sent.finally(() => setSending(false));
      }}
    >
      <Stack gap="sm">
        {inline ? (
          <Group align="end" gap="sm">
            {children}
            {button}
          </Group>
        ) : (
          children
        )}
        <Failure error={status?.error ?? null} />
        {!inline && <Group justify="end">{button}</Group>}
      </Stack>
    </form>
  );
}
