import { useRef, useState } from 'react';
import { range } from '../../../src/events/domain/collections';
import type { Board, Row } from '../../../src/semester/domain/board';
import { frameOf, shifted } from '../../../src/semester/domain/queue';
import type { Queue } from '../../../src/semester/domain/semester';
import type { Placing } from '../../../src/semester/domain/shifts';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';

const useTexts = defineTexts({
  shift: ['Move activities of {{code}}', 'Veranstaltungen von {{code}} verschieben'],
});

/** Activities of one module that follow each other, by the keys of the two at its ends. */
export interface Run {
  moduleId: string;
  anchor: number;
  focus: number;
}

/** Where in the module's order a run lies; none if it is in another module, or gone. */
export function placesOf({ id, activities }: Row, run: Run | null): number[] {
  if (run?.moduleId !== id) return [];
  const ends = [run.anchor, run.focus].map((end) => activities.findIndex(({ key }) => key === end));
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  return first < 0 ? [] : range(last - first + 1, first);
}

export const withQueues = (board: Board, queues: ReadonlyMap<string, Queue>): Board => ({
  ...board,
  modules: board.modules.map((row) => {
    const weeks = queues.get(row.id);
    return weeks?.length === row.weeks.length ? { ...row, weeks } : row;
  }),
});

export function withPlacings(board: Board, placings: Placing[]): Board {
  const queues = board.modules.map(({ id, activities, weeks }): [string, Queue] => {
    const shifts = new Map(
      placings.find(({ moduleId }) => moduleId === id)?.shifts.map(({ key, to }) => [key, to]),
    );
    return [id, activities.map(({ key }, place) => (shifts.has(key) ? shifts.get(key)! : weeks[place]!))];
  });
  return withQueues(board, new Map(queues));
}

/** The module's queue after a shift, as the server will work it out; as it is, if the shift would be refused. */
export function queueAfter({ semester }: Board, row: Row, places: number[], to: number | null): Queue {
  if (to === null) return row.weeks.map((week, place) => (places.includes(place) ? null : week));
  return shifted(row.weeks, frameOf(semester, row), [places[0]!, places.at(-1)!], to) ?? row.weeks;
}

export type Shift = (row: Row, places: number[], to: number | null) => void;

/** The board with the shifts that are on their way laid over it, so that the next can follow at once. */
export function useShifting(stored: Board, reload: () => Promise<unknown>): [Board, Shift] {
  const t = useTexts();
  const edit = useEdit();
  const [sent, setSent] = useState<ReadonlyMap<string, Queue>>(new Map());
  const latest = useRef(0);
  const board = withQueues(stored, sent);
  const shift = async (...[row, places, to]: Parameters<Shift>): Promise<void> => {
    if (
      row.weeks[places[0]!] === to &&
      places.every((place) => (row.weeks[place] === null) === (to === null))
    )
      return;
    const own = ++latest.current;
    setSent(new Map(sent).set(row.id, queueAfter(board, row, places, to)));
    const activities = places.map((place) => ({ key: row.activities[place]!.key, from: row.weeks[place]! }));
    await edit(t('shift', { code: row.code }), '/modules/{moduleId}/shifts', {
      path: { moduleId: row.id },
      body: { activities, to },
    });
    if (own === latest.current) await reload();
    if (own === latest.current) setSent(new Map());
  };
  return [board, (...input) => void shift(...input)];
}
