import { Button, Modal } from '@mantine/core';
import { useState, type ReactNode } from 'react';

/** Open for as long as it is rendered. Then `keepFocus` returns the focus to where it was. */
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
