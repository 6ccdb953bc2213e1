import type { Highs } from 'highs';
import { once, range, sum } from '../events/domain/collections.js';
import type { Programme } from './programme.js';

type Posed = Pick<Programme, 'variables' | 'limits'>;

export interface Solution {
  /** By variable. */
  values: number[];
  /** False if the time ran out before it was proved that nothing costs less. */
  optimal: boolean;
}

interface Attempt extends Solution {
  cost: number;
  /** By limit, what loosening it would be worth. Only where fractions were allowed. */
  prices: Float64Array;
}

const TOLERANCE = 1e-6;

// The package's types describe its CommonJS form, in which the loader is one level deeper.
const load = once(async () => ((await import('highs')).default as unknown as () => Promise<Highs>)());

/**
 * Solves a programme with HiGHS, on this thread. Null if it has no solution, or none was found in time.
 *
 * Assignment problems mostly have a whole optimum without being told to, so fractions are allowed first.
 * An unlikely variable joins in only if the prices of that optimum show that it could lower the cost.
 */
export async function minimiseHere(programme: Posed, seconds: number): Promise<Solution | null> {
  const { variables, limits } = programme;
  if (variables.length === 0)
    return limits.every(({ least, most }) => least <= 0 && 0 <= most) ? { values: [], optimal: true } : null;
  const highs = await load();
  const deadline = performance.now() + seconds * 1000;
  const used = variables.map(({ unlikely }) => !unlikely);
  const solve = (whole: boolean): Attempt | null => attempt(highs, programme, used, whole, deadline);
  /** Lets in the most promising of those whose reduced cost is below `bound`, and says whether there were any. */
  const admit = (reduced: number[], bound: number, most = Infinity): boolean => {
    const promising = range(variables.length).filter(
      (index) => !used[index] && reduced[index]! < bound - TOLERANCE,
    );
    for (const index of promising.sort((a, b) => reduced[a]! - reduced[b]!).slice(0, most))
      used[index] = true;
    return promising.length > 0;
  };
  const isWhole = ({ values }: Attempt): boolean =>
    variables.every(({ whole }, index) => !whole || Number.isInteger(values[index]));
  const result = (found: Attempt | null, proved = true): Solution | null =>
    found && { values: found.values, optimal: proved && found.optimal };

  let relaxed = solve(false);
  if (!relaxed && used.includes(false)) {
    used.fill(true);
    relaxed = solve(false);
  }
  let [reduced, fallback]: [number[], Attempt | null] = [[], null];
  for (; relaxed?.optimal; relaxed = solve(false)) {
    if (isWhole(relaxed)) fallback = relaxed;
    reduced = reducedCosts(programme, relaxed.prices);
    if (!admit(reduced, 0, limits.length)) break;
  }
  if (!relaxed?.optimal) return result(fallback, false);
  if (isWhole(relaxed)) return result(relaxed);

  // A whole solution that uses a variable costs at least the relaxed optimum plus that variable's reduced cost.
  const first = solve(true) ?? fallback;
  if (!admit(reduced, first ? first.cost - relaxed.cost : Infinity)) return result(first, first !== fallback);
  const second = solve(true);
  return second && second.cost <= (first?.cost ?? Infinity) + TOLERANCE
    ? result(second)
    : result(first, false);
}

function reducedCosts({ variables, limits }: Posed, prices: Float64Array): number[] {
  const reduced = variables.map(({ cost }) => cost);
  for (const [row, { terms }] of limits.entries()) {
    if (prices[row] !== 0)
      for (const [variable, factor] of terms) reduced[variable]! -= factor * prices[row]!;
  }
  return reduced;
}

/** Solves for the variables that are `used`; the others are 0. */
function attempt(
  highs: Highs,
  { variables, limits }: Posed,
  used: boolean[],
  whole: boolean,
  deadline: number,
): Attempt | null {
  const { modelStatus, variableType, solutionStatus } = highs.constants;
  const columns = variables.filter((_, index) => used[index]);
  if (columns.length === 0) return null;
  let next = 0;
  const columnOf = used.map((isUsed) => (isUsed ? next++ : -1));
  const [starts, indices, values]: [number[], number[], number[]] = [[0], [], []];
  for (const { terms } of limits) {
    for (const [variable, factor] of terms) {
      if (!used[variable]) continue;
      indices.push(columnOf[variable]!);
      values.push(factor);
    }
    starts.push(indices.length);
  }
  const size = { numCols: columns.length, numRows: limits.length };
  const data = {
    ...size,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(() => 0),
    colUpper: columns.map(({ most }) => most),
    rowLower: limits.map(({ least }) => least),
    rowUpper: limits.map(({ most }) => most),
    matrix: { format: 'csr' as const, ...size, starts, indices, values },
    ...(whole && {
      integrality: columns.map((each) => (each.whole ? variableType.integer : variableType.continuous)),
    }),
  };
  return highs.withModel(data, (model): Attempt | null => {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      time_limit: Math.max(0, deadline - performance.now()) / 1000,
    });
    const optimal = model.run().modelStatus === modelStatus.optimal;
    if (model.info.get('primal_solution_status') !== solutionStatus.feasible) return null;
    const { colValue, rowDual } = model.getSolution();
    const found = variables.map((variable, index) => {
      const value = colValue[columnOf[index]!] ?? 0;
      return variable.whole && Math.abs(value - Math.round(value)) <= TOLERANCE
        ? Math.abs(Math.round(value))
        : value;
    });
    const cost = sum(range(found.length), (index) => found[index]! * variables[index]!.cost);
    return { values: found, optimal, cost, prices: rowDual };
  });
}
