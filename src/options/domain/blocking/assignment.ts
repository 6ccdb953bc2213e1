/** The most rows and columns. A table of costs has this many entries a row. */
export const SIDE = 64;

// By column: its price, the row that has it, the cost of the cheapest chain to it, and the column before it there.
const price = new Float64Array(SIDE);
const rowAt = new Int32Array(SIDE);
const distance = new Float64Array(SIDE);
const cameFrom = new Int32Array(SIDE);
/** The columns, with those first whose cheapest chain is known. */
const order = new Int32Array(SIDE);

/**
 * Gives each row a column of its own at the least total cost (the Hungarian method), and writes it to `columnOf`.
 * Infinity forbids a pair; some assignment must be finite. It runs millions of times a search, on tables so small that
 * it neither allocates nor calls `fill`.
 */
export function assign(costs: Float64Array, rows: number, columns: number, columnOf: Int32Array): void {
  for (let column = 0; column < columns; column++) {
    price[column] = 0;
    rowAt[column] = -1;
    order[column] = column;
  }
  for (let row = 0; row < rows; row++) {
    // The cheapest chain of displacements leads from the new row to a free column. `at` is where it has got to.
    let at = -1;
    let known = 0;
    do {
      const line = (at < 0 ? row : rowAt[at]!) * SIDE;
      const soFar = at < 0 ? 0 : distance[at]! - (costs[line + at]! - price[at]!);
      let least = Infinity;
      let nearest = -1;
      for (let index = known; index < columns; index++) {
        const column = order[index]!;
        const cost = soFar + costs[line + column]! - price[column]!;
        if (at < 0 || cost < distance[column]!) {
          distance[column] = cost;
          cameFrom[column] = at;
        }
        if (distance[column]! < least) {
          least = distance[column]!;
          nearest = index;
        }
      }
      if (nearest < 0) throw new Error('No assignment has a finite cost');
      at = order[nearest]!;
      order[nearest] = order[known]!;
      order[known++] = at;
    } while (rowAt[at] !== -1);
    for (let index = 0; index < known; index++)
      price[order[index]!]! += distance[order[index]!]! - distance[at]!;
    for (; cameFrom[at]! >= 0; at = cameFrom[at]!) rowAt[at] = rowAt[cameFrom[at]!]!;
    rowAt[at] = row;
  }
  for (let column = 0; column < columns; column++)
    if (rowAt[column] !== -1) columnOf[rowAt[column]!] = column;
}
