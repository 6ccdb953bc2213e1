import { sum } from '../../events/domain/collections.js';
import { Random } from '../../solver/random.js';
import { bandOf, overlapOf, scoreOf } from '../domain/bands.js';
import type { BandGrid, OptionsState } from '../domain/options.js';

const STEPS_PER_ENTRY = 5000;
const MOST_STEPS = 2_000_000;

/** For each two entries of the grid, what they score if they share a row. */
export const scoresOf = (state: OptionsState, { entries }: BandGrid): number[][] =>
  entries.map((a) =>
    entries.map((b) => (a.column === b.column ? 0 : scoreOf(overlapOf(bandOf(state, a), bandOf(state, b))))),
  );

/**
 * Moves the entries that are not pinned within their columns, by simulated annealing, until no row scores or the steps run
 * out. A grid that has no clash is shuffled first, to give another solution.
 */
export function searchRows(grid: BandGrid, scores: number[][], seed: number): BandGrid {
  const random = new Random(seed);
  const rowOf = grid.entries.map(({ row }) => row ?? -1);
  const cells = Array.from({ length: grid.rows }, () => grid.groupIds.map(() => -1));
  grid.entries.forEach(({ row, column }, entry) => row !== null && (cells[row]![column] = entry));
  const free = grid.entries.flatMap(({ row, pinned }, entry) => (row === null || pinned ? [] : [entry]));
  const scoreIn = (entry: number, row: number): number =>
    entry < 0 ? 0 : sum(cells[row]!, (other) => scores[entry]![other] ?? 0);
  let total = sum([...rowOf.keys()], (entry) => (rowOf[entry]! < 0 ? 0 : scoreIn(entry, rowOf[entry]!))) / 2;

  const trySwap = (entry: number, temperature: number): void => {
    const { column } = grid.entries[entry]!;
    const [from, to] = [rowOf[entry]!, random.below(grid.rows)];
    const other = cells[to]![column]!;
    if (grid.entries[other]?.pinned) return;
    const rise = scoreIn(entry, to) + scoreIn(other, from) - scoreIn(entry, from) - scoreIn(other, to);
    if (random.next() >= Math.exp(-rise / temperature)) return;
    [cells[to]![column], cells[from]![column], rowOf[entry]] = [entry, other, to];
    if (other >= 0) rowOf[other] = from;
    total += rise;
  };

  let best = { total, rows: [...rowOf] };
  if (total === 0) for (const entry of free) trySwap(entry, Infinity);
  const steps = Math.min(MOST_STEPS, STEPS_PER_ENTRY * free.length);
  for (let step = 0; ; step++) {
    if (total < best.total || total === 0) best = { total, rows: [...rowOf] };
    if (total === 0 || step >= steps) break;
    const entry = random.pick(free);
    // Later, the innocent move too: one may be in the way of all solutions.
    if (scoreIn(entry, rowOf[entry]!) > 0 || step > steps / 10)
      trySwap(entry, 0.1 + 0.4 * (1 - ((5 * step) % steps) / steps));
  }
  return {
    ...grid,
    entries: grid.entries.map((entry, index) => ({
      ...entry,
      row: entry.row === null ? null : best.rows[index]!,
    })),
  };
}
