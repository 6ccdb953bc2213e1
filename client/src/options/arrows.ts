import type { KeyboardEvent } from 'react';

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** For a table of buttons, which is one stop of the Tab key: the arrow keys go from cell to cell. */
export function followArrows(event: KeyboardEvent<HTMLTableElement>): void {
  const [step, cell] = [STEPS[event.key], (event.target as HTMLElement).closest('td')];
  if (!step || !cell) return;
  event.preventDefault();
  const row = event.currentTarget.rows[(cell.parentElement as HTMLTableRowElement).rowIndex + step[0]];
  row?.cells[cell.cellIndex + step[1]]?.querySelector('button')?.focus();
}
