import { Button, Modal } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';

/** What has the focus. A menu is about to close, so its button stands for it. */
function opener(): HTMLElement | null {
  const focused = document.activeElement as HTMLElement | null;
  const button = focused?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return button ? document.getElementById(button) : focused;
}

/** Open for as long as it is rendered. Then the focus goes back, which Mantine sees to only in a modal that stays rendered. */
export function Dialog({
  title,
  size,
  onClose,
  children,
}: {
  title: string;
  size?: string | number;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const [from] = useState(opener);
  useEffect(
    () => () => {
      if (document.activeElement === document.body) from?.focus({ preventScroll: true });
    },
    [from],
  );
  return (
    <Modal opened title={title} size={size} onClose={onClose}>
      {children}
    </Modal>
  );
}

/** A button that opens a dialog of the same name. Its content starts afresh each time. */
export function DialogButton({
  title,
  children,
}: {
  title: string;
  children: (close: () => void) => ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button size="xs" variant="default" onClick={() => setOpen(true)}>
        {title}…
      </Button>
      {open && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
