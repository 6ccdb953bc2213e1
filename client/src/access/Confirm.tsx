import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Dialog } from '../ui/Dialog';
import { Form } from '../ui/Form';

export interface Question {
  /** Names the dialog and its button. */
  action: string;
  consequence: string;
  run: () => void;
}

/** Changes to access are not in the history, so Undo cannot bring them back. */
export function Confirm({
  question,
  onClose,
}: {
  question: Question | null;
  onClose: () => void;
}): ReactNode {
  if (!question) return null;
  const { action, consequence, run } = question;
  return (
    <Dialog title={action} onClose={onClose}>
      <Form action={action} onSubmit={() => (run(), onClose())}>
        <Text size="sm">{consequence}</Text>
      </Form>
    </Dialog>
  );
}
