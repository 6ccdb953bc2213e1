import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import type { WebsocketProvider } from 'y-websocket';
import { same } from '../../../src/events/domain/collections';
import type { Slot } from '../../../src/school/domain/grid';
import { usePresence } from '../live/presence';
import { useBoard, type Board, type Pointing } from './board';

const OverContext = createContext<[Slot | null, (slot: Slot | null) => void] | null>(null);

/** The slot under a lesson that is being dragged. */
export const useOver = (): [Slot | null, (slot: Slot | null) => void] => use(OverContext)!;

interface Props {
  provider: WebsocketProvider | null;
  onColleagues: (colleagues: Board['colleagues']) => void;
  children: ReactNode;
}

/** Shows colleagues where we point. It stands apart from the board, so that a step of a drag does not redraw the page. */
export function Pointer({ provider, onColleagues, children }: Props): ReactNode {
  const { view, selected, colleagues: known } = useBoard();
  const state = useState<Slot | null>(null);
  const colleagues = usePresence<Pointing>(provider, {
    view,
    lessonId: selected?.id ?? null,
    over: state[0],
  });
  useEffect(() => {
    if (!same(known, colleagues)) onColleagues(colleagues);
  }, [known, colleagues, onColleagues]);
  return <OverContext value={state}>{children}</OverContext>;
}
