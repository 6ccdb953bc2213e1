import { notifications } from '@mantine/notifications';
import { newCommandId, schoolUrl } from '../api/http';
import { pastRefusal } from '../api/past-refusal';
import type { Input, SchoolRoute } from '../api/types';
import { useMembership } from '../shell/membership';
import type { Outcome } from './outbox';
import { useLink } from './school-link';

/** Another way to the same end, offered if the edit is refused but could be forced. */
export interface Alternative {
  label: string;
  run(): void;
}

/** By command id, until the edit has been answered. */
export const alternatives = new Map<string, Alternative>();

type Edit<M extends 'post' | 'patch' | 'put'> = <Route extends SchoolRoute<M>>(
  label: string,
  route: Route,
  input: Input<M, Route>,
  alternative?: Alternative,
) => Promise<Outcome | null>;

/**
 * Sends a command through the outbox. `label` names it while it waits and if it is refused; refusals are
 * shown for the caller. The result is null if the edit has to wait for the connection.
 */
export function useEdit<M extends 'post' | 'patch' | 'put' = 'post'>(method = 'post' as M): Edit<M> {
  const { id } = useMembership();
  const { outbox } = useLink();
  return (label, route, input, alternative) => {
    const problem = pastRefusal();
    if (problem) {
      notifications.show({ message: problem.message, withCloseButton: false });
      return Promise.resolve({ problem });
    }
    const commandId = newCommandId();
    if (alternative) alternatives.set(commandId, alternative);
    return outbox.add({
      method,
      url: schoolUrl(id, route, input),
      body: { ...(input.body as object), commandId },
      label,
    });
  };
}
