/** Finds the entries of a table of rates: which way it runs, and which of its lines are only words. */
import type { RawCell } from "./cells";
import { folded, tidy, Unreadable } from "./numerals";
import { isBlank, readNumber } from "./readCell";
import type { Source } from "./source";
import type { RateTable } from "./tables";

type Spot = readonly [row: number, column: number];
type Pair = [key: Spot, rate: Spot];

export interface Entry {
  key: Spot;
  rate: Spot;
  /** A remark is a title, a heading, a note or a total. */
  kind: "sound" | "unpriced" | "faulty" | "remark";
}

interface Layout {
  spots: Pair[];
  /** Each follows the input's name. */
  fault?: string;
  advice?: string;
}

/** Columns. Fewer could be those of a list that runs down and has only two rows. */
const PLAINLY_ACROSS = 5;

export function readable(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (error instanceof Unreadable) return false;
    throw error;
  }
}

function cellAt({ rows }: Source, [row, column]: Spot): RawCell | undefined {
  return rows[row]?.[column];
}

/** Meant as a key or a rate, even if it cannot be read: "C25/30" and "EGP 1,250", but not "Prices of 2024" or "$/m3". */
function isFigure(cell: RawCell | undefined): boolean {
  if (typeof cell !== "string") return !isBlank(cell);
  const text = tidy(cell).replace(/(mm?|yd|ft)\^?[23]|co2e?|grade|tonne/gi, " ");
  return /\d/.test(text) && !/\p{L}{4}/u.test(text);
}

/** The lines that hold anything. */
export function linesOf<Key>(source: Source, table: RateTable<Key>, spots: Pair[]): Entry[] {
  let begun = false;
  const kindOf = (key: RawCell | undefined, rate: RawCell | undefined): Entry["kind"] => {
    const hasRate = readable(() => readNumber(rate, table.rate.spec, source.units));
    if (readable(() => table.readKey(key, source.units))) {
      begun = true;
      return hasRate ? "sound" : isBlank(rate) ? "unpriced" : "faulty";
    }
    const isTotal = typeof key === "string" && /^((sub|grand)?total|sum|average):?$/.test(folded(key));
    const isError = typeof key === "object" && (key?.kind === "error" || key?.kind === "uncalculated");
    // A year or a date may stand alone above the table.
    const isTitle = !begun && isBlank(rate) && !isError;
    return isTotal || isTitle || !(hasRate || isFigure(key) || isFigure(rate)) ? "remark" : "faulty";
  };
  return spots
    .filter((pair) => !pair.every((spot) => isBlank(cellAt(source, spot))))
    .map(([key, rate]) => ({ key, rate, kind: kindOf(cellAt(source, key), cellAt(source, rate)) }));
}

function hasWholeKeys(source: Source, spots: Pair[]): boolean {
  return spots.every(([key]) => {
    const cell = cellAt(source, key);
    return typeof cell !== "number" || Number.isInteger(cell);
  });
}

function readAs(table: RateTable<unknown>, way: "down" | "across"): string {
  const keys = way === "down" ? "column" : "row";
  return `was read ${way}, with each ${table.key.label.toLowerCase()} in its first ${keys}. Check that this is meant.`;
}

/** Four cells could run either way. */
function squareLayout<Key>(source: Source, table: RateTable<Key>, down: Pair[], across: Pair[]): Layout {
  const fits = (spots: Pair[]): boolean => {
    const kinds = linesOf(source, table, spots).map(({ kind }) => kind);
    return kinds.includes("sound") && !kinds.includes("faulty") && (table.optional || !kinds.includes("unpriced"));
  };
  if (!fits(across)) return { spots: down };
  if (!fits(down)) return { spots: across, advice: readAs(table, "across") };
  const [wholeDown, wholeAcross] = [down, across].map((spots) => hasWholeKeys(source, spots));
  // Rows on the command line or in a constant are entries, as the manual says.
  if (!source.raw.place) return { spots: down, advice: wholeAcross && !wholeDown ? readAs(table, "down") : undefined };
  if (wholeDown !== wholeAcross)
    return { spots: wholeDown ? down : across, advice: readAs(table, wholeDown ? "down" : "across") };
  const fault = "could run down or across. Add a heading or a blank row to it if it runs down, or a column if across.";
  return { spots: [], fault };
}

export function layoutOf<Key>(source: Source, table: RateTable<Key>): Layout {
  const { rows } = source;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 2);
  const down = rows.map((_, row): Pair => [
    [row, 0],
    [row, 1],
  ]);
  const across = Array.from({ length: width }, (_, column): Pair => [
    [0, column],
    [1, column],
  ]);
  const beyondTwoColumns = rows.flatMap((row) => row.slice(2)).filter((cell) => !isBlank(cell));
  const onlyTwoRows = rows.slice(2).every((row) => row.every(isBlank));
  if (beyondTwoColumns.length === 0) {
    // A tall range runs down, and a wide one across unless its cells say otherwise.
    if (!onlyTwoRows || rows.length < 2 || (rows.length > 2 && width === 2)) return { spots: down };
    const square = squareLayout(source, table, down, across);
    return square.fault && rows.length === 2 && width > 2 ? { spots: across, advice: readAs(table, "across") } : square;
  }
  if (!onlyTwoRows) {
    const fault = `should have two columns: ${table.key.label.toLowerCase()} and ${table.rate.label.toLowerCase()}.`;
    return { spots: [], fault };
  }
  // Two entries with notes beside them, or with a third column of figures, look like a table that runs across.
  const lines = linesOf(source, table, across);
  if (lines.every(({ key, kind }) => key[1] < 2 || kind === "remark")) return squareLayout(source, table, down, across);
  const isHeaded = folded(String(cellAt(source, lines[0].key))).includes(folded(table.key.label));
  const isPlain = isHeaded || (lines.length >= PLAINLY_ACROSS && hasWholeKeys(source, across));
  return { spots: across, advice: isPlain ? undefined : readAs(table, "across") };
}

/** The key's and the rate's cell of each line, whether the table runs down or across. */
export function entrySpots<Key>(source: Source, table: RateTable<Key>): Pair[] | undefined {
  const { spots, fault } = layoutOf(source, table);
  return fault ? undefined : spots;
}
