/**
 * How little an optimum can cost at prices that were not searched.
 *
 * A design's cost is its quantities times the prices. Its cost at prices p is therefore at least Σ wᵢ times its cost at
 * prices pᵢ, for any weights wᵢ ≥ 0 with Σ wᵢ pᵢ ≤ p. No design costs less at pᵢ than the optimum found there, so
 * none costs less at p than Σ wᵢ × optimumᵢ. The best weights solve a small linear programme.
 */

export interface Searched {
  /** None is negative. */
  prices: number[];
  optimum: number;
}

const NOISE = 1e-12;
/** Every pivot leaves a true bound, so stopping early only weakens it. */
const MOST_PIVOTS = 200;

function pivot(table: number[][], row: number, column: number): void {
  const scale = table[row][column];
  const own = (table[row] = table[row].map((entry) => entry / scale));
  for (const other of table) {
    const multiple = other[column];
    if (other !== own && multiple !== 0) own.forEach((entry, index) => (other[index] -= multiple * entry));
  }
}

/** The row whose price runs out first as this column's weight grows. */
function limitingRow(rows: number[][], column: number): number {
  let [found, least] = [-1, Infinity];
  rows.forEach((row, index) => {
    const room = row[column] > NOISE ? row[row.length - 1] / row[column] : Infinity;
    if (room < least) [found, least] = [index, room];
  });
  return found;
}

/** By the simplex method, from no weight at all. */
export function floorOfCost(searched: Searched[], prices: number[]): number {
  const scale = Math.max(...searched.map(({ optimum }) => optimum));
  if (!(scale > 0)) return 0;
  const rows = prices.map((price, row) => [
    ...searched.map((point) => point.prices[row]),
    ...prices.map((_, slack) => Number(slack === row)),
    price,
  ]);
  const gains = [...searched.map(({ optimum }) => -optimum / scale), ...prices.map(() => 0), 0];
  const table = [...rows, gains];
  for (let pivots = 0; pivots < MOST_PIVOTS; pivots++) {
    const best = Math.min(...gains.slice(0, -1));
    const column = gains.indexOf(best);
    const row = best < -NOISE ? limitingRow(table.slice(0, -1), column) : -1;
    if (row < 0) break;
    pivot(table, row, column);
  }
  return scale * gains[gains.length - 1];
}
