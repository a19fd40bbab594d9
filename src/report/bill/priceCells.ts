/** Formulas that read a price cell as the reader does, or give an error. They never guess. */
import { type Units, withoutNoise } from "../../mechanics/units";
import type { RawCell } from "../../inputs/cells";
import { isBlank, type NumberSpec, shownValue } from "../../inputs/readCell";
import type { Source } from "../../inputs/source";
import { entrySpots, type RateTable, readable } from "../../inputs/tables";
import { literal, quoted } from "./formulas";

/** What a formula sees in a cell. */
export function seen(raw: RawCell | undefined): string | number {
  if (typeof raw === "number") return raw;
  if (typeof raw === "string") return raw.trim() === "" ? "" : raw;
  return isPercent(raw) ? raw.fraction : "";
}

function isPercent(raw: RawCell | undefined): raw is { kind: "percent"; fraction: number } {
  return typeof raw === "object" && raw?.kind === "percent";
}

export function isQuotable(raw: RawCell | undefined): boolean {
  return typeof raw !== "string" || (raw.length <= 120 && !/\p{Cc}|_x[\da-f]{4}_/iu.test(raw));
}

export interface PriceCell {
  raw: RawCell | undefined;
  spec: NumberSpec;
  /** In the sheet's units, a share as a fraction, and "" for none. */
  read: number | "";
  mayBeBlank: boolean;
  /** The cell itself, where its number format matters. */
  reference?: string;
}

/** Only its format tells 5 % from 0.05. Where CELL is not to be had, a new number below 1 could be either. */
function shareOf(entry: string, { raw, reference }: PriceCell): string {
  const before = Number(seen(raw));
  const guess = `IF(${entry}>=1,FALSE,NA())`;
  const unformatted =
    before > 0 ? `IF(${entry}=${literal(before)},${isPercent(raw) ? "TRUE" : "FALSE"},${guess})` : guess;
  const formatted = `IFERROR(LEFT(CELL("format",${reference}),1)="P",${unformatted})`;
  return `IF(${entry}=0,0,IF(${formatted},IF(${entry}>1,NA(),${entry}),${entry}/100))`;
}

/** The price that the cell at `entry` stands for. Text is understood only while it is the text that the run read. */
export function priceFormula(entry: string, price: PriceCell): string {
  const { raw, spec, read, mayBeBlank } = price;
  const isShare = spec.unit === "percent";
  const limits = `AND(${entry}${spec.least > 0 ? ">" : ">="}0${isShare ? `,${entry}<=${spec.most}` : ""})`;
  const number = `IF(${limits},${isShare ? shareOf(entry, price) : entry},NA())`;
  let other = mayBeBlank ? `IF(${entry}="","",NA())` : "NA()";
  if (typeof raw === "string" && seen(raw) !== "")
    other = `IF(EXACT(${entry},${quoted(raw)}),${literal(read)},${other})`;
  return `IF(ISNUMBER(${entry}),${number},${other})`;
}

export function sheetValue(value: number | null | undefined, spec: NumberSpec, units: Units): number | "" {
  if (value === null || value === undefined) return "";
  return spec.unit === "percent" ? withoutNoise(value) : shownValue(value, spec, units);
}

/** How many tests hold. A lone test must become a number too: in Excel, FALSE>0 is true. */
function countOf(tests: string[]): string {
  return ["0", ...tests].join("+");
}

/** A range of keys and rates. Rates are found by key, so the range may be sorted. */
export class TableCells<Key extends string | number> {
  private readonly entries: { key: Key | undefined; keyCell: RawCell | undefined; rateCell: RawCell | undefined }[];
  private readonly across: boolean;
  private readonly keys: string;
  private readonly rates: string;

  constructor(
    private readonly table: RateTable<Key>,
    private readonly source: Source,
  ) {
    const { rows, units } = source;
    const spots = entrySpots(source, table) ?? [];
    this.entries = spots.map(([keySpot, rateSpot]) => {
      const [keyCell, rateCell] = [keySpot, rateSpot].map(([row, column]) => rows[row]?.[column]);
      const key = readable(() => table.readKey(keyCell, units)) ? table.readKey(keyCell, units) : undefined;
      return { key, keyCell, rateCell };
    });
    this.across = spots[0]?.[1][0] === 1;
    [this.keys, this.rates] = [this.part("0", 1), this.part("0", 2)];
  }

  get quotable(): boolean {
    return this.source.rows.flat().every(isQuotable);
  }

  get filled(): number {
    return this.entries.filter(({ rateCell }) => !isBlank(rateCell)).length;
  }

  rawRate(key: Key): RawCell | undefined {
    return this.entries.find((entry) => entry.key === key && !isBlank(entry.rateCell))?.rateCell;
  }

  /** The number of rates, or an error once one has a key that no formula here would find. */
  countFormula(): string {
    const { choices } = this.table.key;
    const texts = this.entries.flatMap(({ keyCell, rateCell }) =>
      typeof keyCell === "number" || (isBlank(keyCell) && isBlank(rateCell)) ? [] : [seen(keyCell)],
    );
    const known = [...(choices ? [] : [`ISNUMBER(${this.keys})`]), ...this.equalTo([...(choices ?? []), ...texts])];
    const strangers = `SUMPRODUCT((${countOf(known)}=0)*${this.hasRate})`;
    return this.unlessEmpty("0", `IF(${strangers}>0,NA(),SUMPRODUCT(1*${this.hasRate}))`);
  }

  /** What is typed beside a key. `count` is the cell that holds `countFormula`. */
  entryFormula(key: Key, count: string): string {
    const { spec } = this.table.key;
    const { units } = this.source;
    const plain =
      this.table.plainKey?.(key, units) ?? (spec && typeof key === "number" ? shownValue(key, spec, units) : key);
    const typed = this.entries.filter((entry) => entry.key === key).map(({ keyCell }) => seen(keyCell));
    // --set gives as text what its cell will hold as a number.
    const numbers = typed.map(Number).filter(Number.isFinite);
    const found = `(${countOf(this.equalTo([plain, ...typed, ...numbers]))}>0)*${this.hasRate}`;
    // SUMPRODUCT makes MATCH take an array without Ctrl+Shift+Enter.
    const first = this.part(`SUMPRODUCT(MATCH(1,${found},0))`, 2);
    const agreed = `IF(SUMPRODUCT(${found}*(${this.rates}<>${first}))=0,${first},NA())`;
    return this.unlessEmpty('""', `IF(SUMPRODUCT(${found})=0,IF(ISERROR(${count}),NA(),""),${agreed})`);
  }

  private get hasRate(): string {
    return `(TRIM(${this.rates})<>"")`;
  }

  private equalTo(spellings: (string | number)[]): string[] {
    return [...new Set(spellings)].map((spelling) => `(${this.keys}=${literal(spelling)})`);
  }

  private part(entry: string, side: 1 | 2): string {
    return `INDEX(${this.table.name},${this.across ? `${side},${entry}` : `${entry},${side}`})`;
  }

  /** An empty table may be a single cell, which has no second column. */
  private unlessEmpty(empty: string, formula: string): string {
    return this.filled > 0 ? formula : `IF(SUMPRODUCT(1*(TRIM(${this.table.name})<>""))=0,${empty},${formula})`;
  }
}
