/** The most rows and columns. A table of costs has this many entries a row. */
export const SIDE = 64;

const rowPrice = new Float64Array(SIDE);
const columnPrice = new Float64Array(SIDE + 1);
const slack = new Float64Array(SIDE);
const rowAt = new Int32Array(SIDE + 1);
const cameFrom = new Int32Array(SIDE);
const reached = new Uint8Array(SIDE + 1);

/**
 * Gives each row a column of its own at the least total cost (the Hungarian method), and writes it to `columnOf`.
 * Infinity forbids a pair; some assignment must be finite. It runs millions of times a search, so it allocates nothing.
 */
export function assign(costs: Float64Array, rows: number, columns: number, columnOf: Int32Array): void {
  rowPrice.fill(0, 0, rows);
  columnPrice.fill(0, 0, columns + 1);
  rowAt.fill(-1, 0, columns);
  for (let row = 0; row < rows; row++) {
    // The new row starts in a column beyond the last, and the cheapest chain of displacements leads to a free one.
    let at = columns;
    rowAt[at] = row;
    slack.fill(Infinity, 0, columns);
    reached.fill(0, 0, columns + 1);
    while (rowAt[at] !== -1) {
      reached[at] = 1;
      const displaced = rowAt[at]!;
      let least = Infinity;
      let next = -1;
      for (let column = 0; column < columns; column++) {
        if (reached[column]) continue;
        const cost = costs[displaced * SIDE + column]! - rowPrice[displaced]! - columnPrice[column]!;
        if (cost < slack[column]!) {
          slack[column] = cost;
          cameFrom[column] = at;
        }
        if (slack[column]! < least) {
          least = slack[column]!;
          next = column;
        }
      }
      if (next < 0) throw new Error('No assignment has a finite cost');
      for (let column = 0; column <= columns; column++) {
        if (reached[column]) {
          rowPrice[rowAt[column]!]! += least;
          columnPrice[column]! -= least;
        } else slack[column]! -= least;
      }
      at = next;
    }
    for (; at !== columns; at = cameFrom[at]!) rowAt[at] = rowAt[cameFrom[at]!]!;
  }
  for (let column = 0; column < columns; column++)
    if (rowAt[column] !== -1) columnOf[rowAt[column]!] = column;
}
