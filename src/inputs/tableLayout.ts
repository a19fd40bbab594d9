/** Finds which way a table of rates runs, and its entries. */
import { unlabelled } from "./cells";
import type { RateTable } from "./rateTable";
import type { Source } from "./source";
import { type Line, linesOf } from "./tableLines";
import { type Plan, plainPlan, planOf } from "./tablePlan";
import { TableView } from "./tableView";

export interface Layout<Key> extends Plan {
  /** Empty where there is a fault. */
  lines: Line<Key>[];
}

/** Columns. Fewer could be those of a list that runs down and has only two rows. */
const PLAINLY_ACROSS = 5;

function laidOut<Key>(plan: Plan, table: RateTable<Key>): Layout<Key> {
  return { ...plan, lines: plan.fault ? [] : linesOf(plan, table) };
}

function hasWholeKeys({ lines }: Layout<unknown>): boolean {
  return lines.every(({ keyCell }) => {
    const cell = unlabelled(keyCell);
    return typeof cell !== "number" || Number.isInteger(cell);
  });
}

function guessed<Key>(layout: Layout<Key>, table: RateTable<Key>): Layout<Key> {
  const [way, keys] = layout.view.across ? ["across", "row"] : ["down", "column"];
  const advice = `was read ${way}, with each ${table.key.label.toLowerCase()} in its first ${keys}. Check that this is meant.`;
  return { ...layout, advice };
}

/** Four cells could run either way. Undefined where they do. */
function ofSquare<Key>(table: RateTable<Key>, down: Layout<Key>, across: Layout<Key>): Layout<Key> | undefined {
  const fits = ({ lines }: Layout<Key>): boolean => {
    const kinds = lines.map(({ kind }) => kind);
    return kinds.includes("sound") && !kinds.includes("faulty") && (table.optional || !kinds.includes("unpriced"));
  };
  if (!fits(across)) return down;
  if (!fits(down)) return guessed(across, table);
  const [wholeDown, wholeAcross] = [down, across].map(hasWholeKeys);
  // Rows on the command line or in a constant are entries, as the manual says.
  if (!down.view.source.raw.place) return wholeAcross && !wholeDown ? guessed(down, table) : down;
  return wholeDown === wholeAcross ? undefined : guessed(wholeDown ? down : across, table);
}

/** Where neither headings nor marks tell the way, the range's shape does. */
function byShape<Key>(table: RateTable<Key>, found: Layout<Key>, views: TableView[]): Layout<Key> {
  const { lines: rows, places: columns, source } = views[0];
  const height = source.rows.length;
  const width = source.rows.reduce((widest, row) => Math.max(widest, row.length), 2);
  const isNarrow = columns.every((column) => column < 2);
  // A tall range runs down, and a wide one across unless its cells say otherwise.
  if (rows.some((row) => row >= 2) || height < 2 || (isNarrow && height > 2 && width === 2)) return found;

  const [plainDown, across] = views.map((view) => laidOut(plainPlan(view), table));
  const down = isNarrow && found.fault ? found : plainDown;
  // Two entries with notes beside them look like a table that runs across.
  if (across.lines.some(({ line, kind }) => line >= 2 && kind !== "remark")) {
    const isPlain = across.lines.length >= PLAINLY_ACROSS && hasWholeKeys(across);
    return isPlain ? across : guessed(across, table);
  }
  const square = down.fault ? down : ofSquare(table, down, across);
  if (square) return square;
  if (isNarrow && height === 2 && width > 2) return guessed(across, table);
  const fault = "could run down or across. Add a heading or a blank row to it if it runs down, or a column if across.";
  return { ...down, lines: [], fault };
}

/** Sound entries count most, then headings. */
function weightOf({ isEvident, headings, lines, fault }: Layout<unknown>): number {
  if (!isEvident) return 0;
  const sound = lines.filter(({ kind }) => kind === "sound").length;
  return 4 * sound + (headings.length > 0 ? 2 + Number(fault !== undefined) : 0);
}

export function layoutOf<Key>(source: Source, table: RateTable<Key>): Layout<Key> {
  const views = [false, true].map((across) => new TableView(source, across));
  const [down, across] = views.map((view) => laidOut(planOf(view, table), table));
  const [downWeight, acrossWeight] = [down, across].map(weightOf);
  if (downWeight === acrossWeight) return down.headings.length > 0 ? down : byShape(table, down, views);
  return downWeight > acrossWeight ? down : across;
}
