/** Price_Scenarios: a row for each price and a column for each list, or the other way about. */
import { SI, type Units, US } from "../../mechanics/units";
import type { Converter } from "../../inputs/converter";
import type { InputDefinition, Typed } from "../../inputs/definition";
import { numberAt } from "../../inputs/numberAt";
import { attempt } from "../../inputs/numerals";
import { type Statement, statedInColumn, statedInWords } from "../../inputs/priceTerms";
import { isBlank, isNothing, readText } from "../../inputs/readCell";
import type { Source } from "../../inputs/source";
import { holdsFigure, isUnitsOnly, type Spot, TableView, upTo } from "../../inputs/tableView";
import { itemLabels, type PriceItem, readPriceItem, restatedLabel, statedInLabel } from "./priceItems";

export interface PriceList {
  name: string;
  entries: { item: PriceItem; price: number; spot: Spot }[];
}

const LISTS_OFFERED = 6;
const MOST_LISTS = 20;
const LONGEST_NAME = 40;
export const BASE_LIST = "Base prices";
const NO_LIST = /^(?:(?:s\.? ?|sr\.? ?|sl\.? ?|item )?no|nr|#|ref|code|pos|item|notes?|remarks?|qty|quantity)\.?$/i;
const UNITS = /^(?:units?|uom|per|einheit|الوحدة|currency)$/i;

interface Layout {
  view: TableView;
  /** Places. */
  label: number;
  lists: number[];
  units: number[];
  /** Those of notes and numbering. */
  passedOver: number[];
  /** Lines: that of the lists' names, and those that hold a price. */
  names?: number;
  used: number[];
}

function itemAt(view: TableView, line: number, place: number): PriceItem | undefined {
  const cell = view.cell(line, place);
  return typeof cell === "string" ? attempt(() => readPriceItem(cell, view.source.surroundings)) : undefined;
}

/** The labels are wherever most can be read. */
function layoutOf(source: Source): Layout {
  const candidates = [false, true].flatMap((across) => {
    const view = new TableView(source, across);
    const count = (place: number): number => view.lines.filter((line) => itemAt(view, line, place)).length;
    return [0, ...view.places].map((label) => ({ view, label, labels: count(label) }));
  });
  const { view, label } = candidates.reduce((best, other) => (other.labels > best.labels ? other : best));
  const others = view.places.filter((place) => place !== label);
  const filled = view.lines.filter((line) => others.some((place) => !isBlank(view.cell(line, place))));
  const firstLabel = view.text(filled[0], label);
  // A misspelt price further down must not pass for the row of names.
  const mayName = filled[0] === 0 || firstLabel === "" || /name|list|scenario|item|description/i.test(firstLabel);
  const names = filled.length > 0 && mayName && !itemAt(view, filled[0], label) ? filled[0] : undefined;
  const body = filled.filter((line) => line !== names);

  const nameOf = (place: number): string => (names === undefined ? "" : view.text(names, place));
  const units = others.filter(
    (place) =>
      UNITS.test(nameOf(place)) ||
      (body.some((line) => isUnitsOnly(view.text(line, place))) &&
        !body.some((line) => holdsFigure(view.cell(line, place)))),
  );
  const passedOver = others.filter((place) => NO_LIST.test(nameOf(place)));
  const lists = others.filter((place) => !units.includes(place) && !passedOver.includes(place));
  const used = body.filter((line) => lists.some((place) => !isNothing(view.cell(line, place))));
  return { view, label, lists, units, passedOver, names, used };
}

function statedAt({ view, label, units, names }: Layout, line: number, place: number, item: PriceItem): Statement[] {
  return [
    ...units.flatMap((own) => statedInColumn(view.text(line, own), "Its unit")),
    ...statedInLabel(view.cell(line, label), item),
    ...(names === undefined ? [] : statedInWords(view.text(names, place), item.spec.unit, "The list's name")),
  ];
}

function readLists(source: Source): PriceList[] {
  const layout = layoutOf(source);
  const { view, label, names, used, passedOver } = layout;
  if (passedOver.length > 0) source.noteWhole(`has no price list in ${view.named(...passedOver)}.`);
  const items = new Map<number, PriceItem>();
  for (const line of used) {
    const item = source.at(...view.spot(line, label), (cell) => readPriceItem(cell, source.surroundings));
    if (item && [...items.values()].some(({ key }) => key === item.key))
      source.refuse(...view.spot(line, label), "That price is listed twice: keep one.");
    else if (item) items.set(line, item);
  }

  const lists: PriceList[] = [];
  for (const place of layout.lists) {
    const nameSpot = view.spot(names ?? 0, place);
    const typed = names === undefined ? "" : source.at(...nameSpot, (cell) => readText(cell, LONGEST_NAME));
    const priced = [...items].filter(([line]) => !isNothing(view.cell(line, place)));
    if (!typed && priced.length === 0) continue;
    const name = typed || `List ${place}`;
    if ([BASE_LIST, ...lists.map((list) => list.name)].includes(name))
      source.refuse(...nameSpot, "Another list has that name: give each its own.");
    const entries = priced.map(([line, item]) => ({
      item,
      price: numberAt(source, ...view.spot(line, place), item.spec, statedAt(layout, line, place, item)) ?? NaN,
      spot: view.spot(line, place),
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
  const layout = layoutOf(source);
  const { view, label, used } = layout;
  for (const line of view.lines.filter((own) => used.includes(own) || itemAt(view, own, label))) {
    const item = source.at(...view.spot(line, label), (cell) => readPriceItem(cell, source.surroundings));
    if (!item) continue;
    converter.cell(...view.spot(line, label), (cell) => restatedLabel(cell, converter));
    for (const place of layout.lists)
      converter.number(...view.spot(line, place), item.spec, statedAt(layout, line, place, item));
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
