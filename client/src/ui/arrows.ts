import type { KeyboardEvent } from 'react';

const ENABLED = 'button:enabled';

/** For a table's `onKeyDown`: the arrow keys go to the next button in the row or the column. */
export function followArrowInTable(event: KeyboardEvent<HTMLTableElement>): void {
  const [, direction] = /^Arrow(\w+)$/.exec(event.key) ?? [];
  const from = event.target as HTMLElement;
  const [cell, row] = [from.closest('td'), from.closest('tr')];
  if (!direction || event.altKey || !cell || !row) return;
  event.preventDefault();
  // Counted from the end, because a row's head may span the rows below it.
  const column = cell.cellIndex - row.cells.length;
  const line =
    direction === 'Left' || direction === 'Right'
      ? [row]
      : [...event.currentTarget.rows].flatMap(({ cells }) => [...cells].at(column) ?? []);
  const buttons = line.flatMap((each) => [...each.querySelectorAll<HTMLElement>(ENABLED)]);
  buttons[buttons.indexOf(from) + (direction === 'Left' || direction === 'Up' ? -1 : 1)]?.focus();
}
