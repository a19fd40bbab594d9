import type { Area, Cell, Row } from "../../report/model";

/** Cells with the same key are formatted alike. Those with none are left out. */
export type KeyOf = (cell: Cell, column: number) => string | undefined;

/** The rectangles of each key: like cells are joined along each row, then like runs down the rows. */
export function blocksByKey(rows: Row[], keyOf: KeyOf): Map<string, Area[]> {
  const blocks = new Map<string, Area[]>();
  const latest = new Map<string, Area>();
  rows.forEach(({ cells }, row) => {
    for (const { key, area } of runsAlong(cells, row, keyOf)) {
      const shape = [area.column, area.columns, key].join();
      const above = latest.get(shape);
      if (above && above.row + above.rows === row) {
        above.rows++;
      } else {
        latest.set(shape, area);
        append(blocks, key, area);
      }
    }
  });
  return blocks;
}

function runsAlong(cells: (Cell | null)[], row: number, keyOf: KeyOf): { key: string; area: Area }[] {
  const runs: ReturnType<typeof runsAlong> = [];
  cells.forEach((cell, column) => {
    const key = cell ? keyOf(cell, column) : undefined;
    if (key === undefined) return;
    const columns = cell?.span ?? 1;
    const last = runs.at(-1);
    if (last?.key === key && last.area.column + last.area.columns === column) last.area.columns += columns;
    else runs.push({ key, area: { row, column, rows: 1, columns } });
  });
  return runs;
}

export interface Stretch {
  start: number;
  count: number;
}

/** The stretches of neighbours that have each value. */
export function stretchesByValue(values: number[]): Map<number, Stretch[]> {
  const stretches = new Map<number, Stretch[]>();
  values.forEach((value, start) => {
    const last = stretches.get(value)?.at(-1);
    if (last && last.start + last.count === start) last.count++;
    else append(stretches, value, { start, count: 1 });
  });
  return stretches;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
