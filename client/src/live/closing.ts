import { useEffect, useRef } from 'react';
import { useEdit } from './edits';
import { useLink } from './school-link';

/** `useEdit` for a dialog, which it closes once the edit is stored or waiting: at once, or when its refusal is overridden. */
export function useClosingEdit<M extends 'post' | 'patch' | 'put' = 'post'>(
  close: () => void,
  method = 'post' as M,
): ReturnType<typeof useEdit<M>> {
  const edit = useEdit(method);
  const { outbox } = useLink();
  const refused = useRef<string>(null);
  useEffect(
    () =>
      outbox.onOutcome(({ label }, { problem }) => void (!problem && label === refused.current && close())),
    [outbox, close],
  );
  return (label, route, input, alternative) => {
    refused.current = null;
    return edit<typeof route>(label, route, input, alternative).then((outcome) => {
      if (outcome?.problem) refused.current = label;
      else close();
      return outcome;
    });
  };
}
