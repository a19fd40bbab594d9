/** Read only by the analyses, so that a fault here never blocks the main run. */
import type { RawCell } from "../../inputs/cells";
import { SI, type Units, US } from "../../mechanics/units";
import type { Converter } from "../../inputs/converter";
import { type InputDefinition, numberAt, numberInput, type Typed } from "../../inputs/definition";
import { isBlank, readText } from "../../inputs/readCell";
import type { Source } from "../../inputs/source";
import { readable } from "../../inputs/tables";
import { itemLabels, type PriceItem, readPriceItem, restatedLabel } from "./priceItems";

export interface PriceList {
  name: string;
  entries: { item: PriceItem; price: number; spot: Spot }[];
}

type Spot = [row: number, column: number];

const LISTS_OFFERED = 6;
const MOST_LISTS = 20;
const LONGEST_NAME = 40;
export const BASE_LIST = "Base prices";

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Lines are prices and place 0 holds their labels, whether the table runs down or across. */
function layoutOf({ rows, units }: Source): {
  lines: number[];
  places: number[];
  spot(line: number, place: number): Spot;
} {
  const [down, across] = [upTo(rows.length), upTo(Math.max(0, ...rows.map((row) => row.length)))];
  const labels = (cells: (typeof rows)[number]): number =>
    cells.filter((cell) => readable(() => readPriceItem(cell, units))).length;
  return labels(rows[0] ?? []) > labels(rows.map((row) => row[0]))
    ? { lines: across, places: down.slice(1), spot: (line, place) => [place, line] }
    : { lines: down, places: across.slice(1), spot: (line, place) => [line, place] };
}

function readLists(source: Source): PriceList[] {
  const { lines, places, spot } = layoutOf(source);
  const filled = ([row, column]: Spot): boolean => !isBlank(source.rows[row]?.[column]);
  const used = lines.filter((line) => places.some((place) => filled(spot(line, place))));
  const [firstRow, firstColumn] = spot(used[0] ?? 0, 0);
  const firstLabel = source.rows[firstRow]?.[firstColumn];
  // A misspelt price further down must not pass for the row of names.
  const mayName = used[0] === 0 || isBlank(firstLabel) || /name|list|scenario/i.test(String(firstLabel));
  const names = mayName && !readable(() => readPriceItem(firstLabel, source.units)) ? used.shift() : undefined;

  const items = new Map<number, PriceItem>();
  for (const line of used) {
    const item = source.at(...spot(line, 0), (cell) => readPriceItem(cell, source.units));
    if (item && [...items.values()].some(({ key }) => key === item.key))
      source.refuse(...spot(line, 0), "That price is listed twice: keep one.");
    else if (item) items.set(line, item);
  }

  const lists: PriceList[] = [];
  for (const place of places) {
    const nameSpot = spot(names ?? 0, place);
    const typed = names === undefined ? "" : source.at(...nameSpot, (cell) => readText(cell, LONGEST_NAME));
    const priced = [...items].filter(([line]) => filled(spot(line, place)));
    if (!typed && priced.length === 0) continue;
    const name = typed || `List ${place}`;
    if ([BASE_LIST, ...lists.map((list) => list.name)].includes(name))
      source.refuse(...nameSpot, "Another list has that name: give each its own.");
    const entries = priced.map(([line, item]) => ({
      item,
      price: numberAt(source, ...spot(line, place), item.spec) ?? NaN,
      spot: spot(line, place),
    }));
    lists.push({ name, entries });
  }
  if (used.length === 0) {
    source.refuseWhole(
      "holds no prices yet. On the Scenarios sheet, type a list's name at the top of a column and, under it, the prices that differ from the Prices sheet.",
    );
  }
  if (lists.length > MOST_LISTS) source.refuseWhole(`has ${lists.length} lists. At most ${MOST_LISTS} are allowed.`);
  return lists;
}

function convertLists(converter: Converter): void {
  const { source } = converter;
  const { lines, places, spot } = layoutOf(source);
  const cellAt = (line: number, place: number): RawCell | undefined => {
    const [row, column] = spot(line, place);
    return source.rows[row]?.[column];
  };
  for (const line of lines) {
    const label = cellAt(line, 0);
    const isNames = line === 0 || isBlank(label) || /name|list|scenario/i.test(String(label));
    const isIdle = isNames || places.every((place) => isBlank(cellAt(line, place)));
    if (isIdle && !readable(() => readPriceItem(label, source.units))) continue;
    const item = source.at(...spot(line, 0), (cell) => readPriceItem(cell, source.units));
    if (!item) continue;
    converter.cell(...spot(line, 0), (cell) => restatedLabel(cell, converter));
    for (const place of places) converter.number(...spot(line, place), item.spec);
  }
}

function emptyLists(units: Units): Typed[][] {
  return ["Name of the list", ...itemLabels(units)].map((label) => [label, ...upTo(LISTS_OFFERED).map(() => null)]);
}

const lists: InputDefinition<PriceList[]> = {
  name: "Price_Scenarios",
  label: "Price lists",
  help: 'A column for each supplier, city or year, with its name on top. Currency and units are those of the Prices sheet, and a blank takes the price there. Spare rows take another grade, or a bar such as "Steel Ø16" or "Steel #5".',
  initial: emptyLists(SI),
  us: emptyLists(US),
  table: {
    columns: [{ label: "Price" }, ...upTo(LISTS_OFFERED).map((index) => ({ label: `List ${index + 1}` }))],
    rows: itemLabels(SI).length + 5,
  },
  expected: () => `a row of names, then a row for each price: its label and its value in up to ${MOST_LISTS} lists`,
  read: readLists,
  convert: convertLists,
};

export const SCENARIO_INPUTS = { lists };

export const SENSITIVITY_INPUTS = {
  range: numberInput({
    name: "Sensitivity_Range",
    label: "Range, up and down",
    unit: "percent",
    initial: 50,
    least: 1,
    most: 95,
    help: "How far the prices of concrete, steel and formwork are moved, one at a time.",
  }),
  steps: numberInput({
    name: "Sensitivity_Steps",
    label: "Steps",
    unit: "count",
    initial: 11,
    least: 2,
    most: 41,
    help: "Points on each chart, both ends included. Break-even prices are found between them.",
  }),
};

export const COMPARISON_INPUTS = {
  seeds: numberInput({
    name: "Compare_Seeds",
    label: "Seeds",
    unit: "count",
    initial: 10,
    least: 1,
    most: 200,
    help: "Runs of each optimiser on each system, counting up from Search_Seed.",
  }),
  evaluations: numberInput({
    name: "Compare_Evaluations",
    label: "Evaluations",
    unit: "count",
    initial: 2000,
    least: 10,
    most: 1e6,
    help: "Designs that each run may evaluate.",
  }),
};
