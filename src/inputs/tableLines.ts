/** The lines of a table of rates: which are entries, which are only words, and what is said of each rate's unit. */
import type { RawCell } from "./cells";
import { attempt, folded, tidy } from "./numerals";
import { stated, statedInColumn, statedInWords, type Statement, termsInHeading } from "./priceTerms";
import type { RateTable } from "./rateTable";
import { isBlank, isNothing, readNumber } from "./readCell";
import { keyIn, keyUnder } from "./tableColumns";
import type { Plan } from "./tablePlan";
import { holdsFigure, isAmount, isShortFigure, type Spot, withoutYears } from "./tableView";

export interface Line<Key> {
  line: number;
  key: Spot;
  rate: Spot;
  /** With what its heading adds. */
  keyCell: RawCell | undefined;
  /** Undefined where that cell is no key. */
  readKey: Key | undefined;
  /** Of its rate, from the closest to the farthest. */
  stated: Statement[];
  /** A remark is a title, a note or a total. */
  kind: "sound" | "unpriced" | "faulty" | "heading" | "remark";
}

const TOTAL = /^((sub|grand)?total|sum|summe|gesamt|average|(ال)?[اإ]جمالي):?$/;

export function statedInHeading<Key>({ rate }: Plan, table: RateTable<Key>): Statement[] {
  return stated(termsInHeading(rate.heading, table.rate.spec.unit), "Its heading");
}

function statedInLine<Key>({ view, key, rate, units }: Plan, table: RateTable<Key>, line: number): Statement[] {
  const from = `Its ${view.across ? "column" : "row"}`;
  const inUnitColumns = units.flatMap(({ place }) => statedInColumn(view.text(line, place), from));
  const others = view.places.filter((place) => place !== rate.place && !units.some((unit) => unit.place === place));
  const inProse = others.flatMap((place) => {
    const text = view.text(line, place);
    if (text === "" || (place !== key.place && holdsFigure(text))) return [];
    return statedInWords(text, table.rate.spec.unit, from).map((statement) => ({ ...statement, place }));
  });
  return [...inUnitColumns, ...inProse];
}

/** "All prices in USD per yd3" speaks of the table. "Pumping: 5 per yd3" does not. */
function statedInRemarks<Key>({ view, rate }: Plan, table: RateTable<Key>, remarks: Line<Key>[]): Statement[] {
  return remarks
    .filter(({ line }) => !isAmount(view.cell(line, rate.place)))
    .map(({ line }) => tidy(view.places.map((place) => view.text(line, place)).join(" ")))
    .filter((text) => !holdsFigure(withoutYears(text)))
    .flatMap((text) => statedInWords(text, table.rate.spec.unit, "A title or note"));
}

/** The lines that hold anything. */
export function linesOf<Key>(plan: Plan, table: RateTable<Key>): Line<Key>[] {
  const { view, headings } = plan;
  const { units, surroundings } = view.source;
  const { spec } = table.rate;
  const inHeading = statedInHeading(plan, table);
  const isHeadedBelow = (line: number): boolean => line < headings[0] && headings.at(-1) !== view.lines.at(-1);
  let begun = false;

  const kindOf = ({ line, keyCell, readKey, stated: terms }: Omit<Line<Key>, "kind">): Line<Key>["kind"] => {
    const rate = view.cell(line, plan.rate.place);
    if (headings.includes(line)) return "heading";
    if (readKey !== undefined) {
      // A sentence may name a key: "Formwork to slabs", or "C25 includes the pump".
      const isSentence = typeof keyCell === "string" && /\p{L}{4}.* .*\p{L}{4}/u.test(keyCell);
      const isHeading = !begun && !isNothing(rate) && !holdsFigure(rate);
      if (isSentence && (isHeading || (isBlank(rate) && !table.optional))) return "remark";
      begun = true;
      if (isNothing(rate)) return "unpriced";
      return attempt(() => readNumber(rate, spec, units, { surroundings, stated: terms })) === undefined
        ? "faulty"
        : "sound";
    }
    const key = view.cell(line, plan.key.place);
    if (typeof key === "object" && (key?.kind === "error" || key?.kind === "uncalculated")) return "faulty";
    const isTotal = typeof key === "string" && TOTAL.test(folded(key));
    // A year or a date may stand alone above the table, and anything above its headings.
    const isTitle = !begun && (isBlank(rate) || isHeadedBelow(line));
    return isTotal || isTitle || !(isShortFigure(key) || isAmount(rate)) ? "remark" : "faulty";
  };

  const lines = view.lines.map((line): Line<Key> => {
    const keyCell = keyUnder(table, plan.key.heading, view.cell(line, plan.key.place));
    const found = {
      line,
      key: view.spot(line, plan.key.place),
      rate: view.spot(line, plan.rate.place),
      keyCell,
      readKey: keyIn(view, table, keyCell),
      stated: [...statedInLine(plan, table, line), ...inHeading],
    };
    return { ...found, kind: kindOf(found) };
  });
  const remarks = lines.filter(({ kind }) => kind === "remark");
  const inRemarks = statedInRemarks(plan, table, remarks);
  return lines.map((line) => ({ ...line, stated: [...line.stated, ...inRemarks] }));
}

export function isEntry({ kind }: Line<unknown>): boolean {
  return kind !== "remark" && kind !== "heading";
}
