import type { KeyboardEvent } from 'react';

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** For a table of buttons: the arrow keys go to the next cell that has one. */
export function followArrows(event: KeyboardEvent<HTMLTableElement>): void {
  const step = STEPS[event.key];
  const cell = (event.target as HTMLElement).closest<HTMLTableCellElement>('td, th');
  if (!step || !cell) return;
  event.preventDefault();
  let [row, column] = [cell.closest('tr')!.rowIndex, cell.cellIndex];
  for (;;) {
    const next = event.currentTarget.rows[(row += step[0])]?.cells[(column += step[1])];
    const button = next?.querySelector('button');
    if (!next || button) return button?.focus();
  }
}
