import type { ReactNode } from 'react';
import { usePastMoment } from './past';

/** Holds controls that change something, and disables them while the pages show the past. It adds nothing to the layout. */
export function Editing({ children }: { children: ReactNode }): ReactNode {
  return (
    <fieldset role="none" disabled={usePastMoment() !== null} style={{ display: 'contents' }}>
      {children}
    </fieldset>
  );
}
