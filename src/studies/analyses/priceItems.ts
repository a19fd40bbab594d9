/** The prices that a scenario can replace, and the labels by which its rows name them. */
import type { Prices } from "../../costing/prices";
import { type Surface, SURFACES } from "../../mechanics/takeoff";
import { SI, type Units } from "../../mechanics/units";
import { readBar } from "../../inputs/barInputs";
import type { RawCell } from "../../inputs/cells";
import type { Converter } from "../../inputs/converter";
import { initialIn, type InputDefinition } from "../../inputs/definition";
import { tidy, Unreadable } from "../../inputs/numerals";
import { type NumberSpec, readNumber } from "../../inputs/readCell";
import { PRICE_EXTRAS, PRICES } from "../priceInputs";

export interface PriceItem {
  /** The same for every spelling. */
  key: string;
  spec: NumberSpec;
  /** Of concrete. */
  grade?: number;
  apply(prices: Prices, price: number): Prices;
}

const SINGLES = {
  steel: { input: PRICES.steel, aliases: ["steel", "rebar", "reinforcement"] },
  linkSteel: { input: PRICES.linkSteel, aliases: ["links", "ties"] },
  formworkByVolume: { input: PRICES.formworkByVolume, aliases: ["formwork by volume"] },
  excavation: { input: PRICES.excavation, aliases: ["excavation"] },
  height: { input: PRICE_EXTRAS.height, aliases: ["height"] },
  overhead: { input: PRICE_EXTRAS.overhead, aliases: ["overhead"] },
  tax: { input: PRICE_EXTRAS.tax, aliases: ["vat"] },
};

export function itemLabels(units: Units): string[] {
  return [
    ...initialIn(PRICES.concrete, units).map(([grade]) => `Concrete ${grade}`),
    ...Object.values(SINGLES).map(({ input }) => input.label),
    ...SURFACES.map((surface) => `Formwork, ${surface}`),
  ];
}

const BAR_LABEL = /^(?:steel|bars?)[ ,:]*(\D?\d.*)$/i;
const GRADE_LABEL = /^(?:concrete[ ,:]*|(?=c ?\d|grade))(.*\d.*)$/i;

function bare(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

/** Of a single value, or of a table's column. */
function specOf(input: InputDefinition, column = 1): NumberSpec {
  const spec = input.spec ?? input.table?.columns[column].spec;
  if (!spec) throw new Error(`${input.name} holds no number.`);
  return spec;
}

function singleItem(label: string): PriceItem | undefined {
  const found = Object.entries(SINGLES).find(([, { input, aliases }]) =>
    [input.name, input.label, ...aliases].some((name) => bare(name) === bare(label)),
  );
  if (!found) return undefined;
  const [key, { input }] = found;
  return { key, spec: specOf(input), apply: (prices, price) => ({ ...prices, [key]: price }) };
}

function tableItem(table: "concrete" | "formworkByArea" | "steelByDiameter", entry: number | Surface): PriceItem {
  return {
    key: `${table} ${entry}`,
    spec: specOf({ ...PRICES, ...PRICE_EXTRAS }[table]),
    apply: (prices, price) => ({
      ...prices,
      [table]: new Map<number | Surface, number>(prices[table]).set(entry, price),
    }),
  };
}

/** Throws Unreadable. */
export function readPriceItem(cell: RawCell | undefined, units: Units): PriceItem {
  const label = typeof cell === "string" ? tidy(cell) : "";
  const single = singleItem(label);
  if (single) return single;

  const surface = SURFACES.find((name) => [`formwork ${name}`, name].some((text) => bare(text) === bare(label)));
  if (surface) return tableItem("formworkByArea", surface);

  const diameter = BAR_LABEL.exec(label)?.[1];
  if (diameter) return tableItem("steelByDiameter", readBar(diameter, units).diameter);

  const typedGrade = GRADE_LABEL.exec(label)?.[1];
  if (typedGrade) {
    const grade = readNumber(typedGrade, specOf(PRICES.concrete, 0), units);
    return { ...tableItem("concrete", grade), grade };
  }
  throw new Unreadable(
    `Expected the label of a price, such as "${itemLabels(units)[1]}", "Main bars", "Steel ${units === SI ? 16 : "#5"}", "Formwork by volume" or "Formwork, ${SURFACES[0]}".`,
  );
}

/** The label that names the same grade or bar in other units. Undefined where this one does. */
export function restatedLabel(cell: RawCell | undefined, converter: Converter): string | undefined {
  const label = typeof cell === "string" ? tidy(cell) : "";
  const [bar, grade] = [BAR_LABEL, GRADE_LABEL].map((pattern) => pattern.exec(label)?.[1]);
  const restated = bar
    ? converter.restatedItem(bar, readBar)
    : grade && converter.restatedNumber(grade, specOf(PRICES.concrete, 0));
  return restated ? `${bar ? "Steel" : "Concrete"} ${restated}` : undefined;
}
