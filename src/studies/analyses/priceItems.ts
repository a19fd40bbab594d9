/** The prices that a scenario or a range can replace, and the labels by which its rows name them. */
import type { Prices } from "../../costing/prices";
import { type Surface, SURFACES } from "../../mechanics/takeoff";
import { SI, type Units } from "../../mechanics/units";
import { barOfDiameter, readBar } from "../../inputs/barInputs";
import type { RawCell } from "../../inputs/cells";
import type { Converter } from "../../inputs/converter";
import { currencyIn } from "../../inputs/currencies";
import { initialIn, type InputDefinition } from "../../inputs/definition";
import { concreteGrade, steelGrade } from "../../inputs/grades";
import { type NumberSpec, shownValue, type Surroundings } from "../../inputs/numberSpec";
import { attempt, tidy, Unreadable } from "../../inputs/numerals";
import { stated, type Statement, termsInHeading } from "../../inputs/priceTerms";
import { readNumber } from "../../inputs/readCell";
import { OWN_PRICE } from "../ownItemInputs";
import { GRADE, PRICE_EXTRAS, PRICES } from "../priceInputs";
import { readSurface } from "../surfaces";

export interface PriceItem {
  /** The same for every spelling. */
  key: string;
  /** Items of one group rise and fall together: "Steel". */
  group: string;
  spec: NumberSpec;
  /** Of concrete. */
  grade?: number;
  /** What it costs at these prices, also where it takes another's price. */
  priceIn(prices: Prices): number;
  apply(prices: Prices, price: number): Prices;
}

const SINGLES = {
  steel: { input: PRICES.steel, group: "Steel", aliases: ["steel", "rebar", "reinforcement"] },
  linkSteel: { input: PRICES.linkSteel, group: "Steel", aliases: ["links", "ties", "stirrups"] },
  studs: { input: PRICES.studs, group: "Steel", aliases: ["studs", "punching studs"] },
  formworkByVolume: { input: PRICES.formworkByVolume, group: "Formwork", aliases: ["formwork by volume"] },
  excavation: { input: PRICES.excavation, group: "Excavation", aliases: ["excavation"] },
  height: { input: PRICE_EXTRAS.height, group: "Building height", aliases: ["height"] },
  overhead: { input: PRICE_EXTRAS.overhead, group: "Overhead and profit", aliases: ["overhead"] },
  tax: { input: PRICE_EXTRAS.tax, group: "Tax", aliases: ["vat", "gst"] },
};
type Single = keyof typeof SINGLES;

const TABLES = {
  concrete: { spec: PRICES.concrete.rate.spec, group: "Concrete" },
  formworkByArea: { spec: PRICES.formworkByArea.rate.spec, group: "Formwork" },
  steelByDiameter: { spec: PRICE_EXTRAS.steelByDiameter.rate.spec, group: "Steel" },
};

export function itemLabels(units: Units): string[] {
  return [
    ...initialIn(PRICES.concrete, units).map(([grade]) => `Concrete ${grade}`),
    ...Object.values(SINGLES).map(({ input }) => input.label),
    ...SURFACES.map((surface) => `Formwork, ${surface}`),
  ];
}

const BAR_LABEL = /^(?:steel|bars?|rebar)[ ,:]*(\D?\d[\d.]*)$/i;
const GRADE_LABEL = /^(?:concrete[ ,:]*|(?=c ?\d|grade))(\D{0,6}[\d.,]+(?: ?mpa| ?psi)?)$/i;

function bare(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

function singleItem(key: Single): PriceItem {
  const { input, group }: { input: InputDefinition; group: string } = SINGLES[key];
  return {
    key,
    group,
    spec: input.spec as NumberSpec,
    priceIn: (prices) => prices[key] ?? (key === "linkSteel" ? prices.steel : 0),
    apply: (prices, price) => ({ ...prices, [key]: price }),
  };
}

function tableItem(table: keyof typeof TABLES, entry: number | Surface): PriceItem {
  const ratesIn = (prices: Prices): ReadonlyMap<number | Surface, number> => prices[table];
  return {
    key: `${table} ${entry}`,
    ...TABLES[table],
    grade: table === "concrete" ? Number(entry) : undefined,
    priceIn: (prices) => ratesIn(prices).get(entry) ?? (table === "steelByDiameter" ? prices.steel : 0),
    apply: (prices, price) => ({ ...prices, [table]: new Map(ratesIn(prices)).set(entry, price) }),
  };
}

/** With the input that holds it and, in a table, its row's key. */
export type NamedPrice = PriceItem & { input: string; entry?: string };

/** Such as "Price_Concrete (30, 35), Price_Steel". */
export function namesOf(prices: NamedPrice[]): string {
  const names = [...new Set(prices.map(({ input }) => input))].map((name) => {
    const entries = prices.flatMap(({ input, entry }) => (input === name && entry ? [entry] : []));
    return entries.length > 0 ? `${name} (${entries.join(", ")})` : name;
  });
  return names.join(", ");
}

/** Those of the estimator's own items that are not zero. Items of one description form a group. */
export function ownPrices({ ownItems }: Prices): PriceItem[] {
  return ownItems
    .filter(({ price }) => price > 0)
    .map(({ row, description, basis }) => ({
      key: `own ${row}`,
      group: description,
      spec: OWN_PRICE[basis],
      priceIn: (prices) => prices.ownItems.find((own) => own.row === row)?.price ?? 0,
      apply: (prices, price) => ({
        ...prices,
        ownItems: prices.ownItems.map((own) => (own.row === row ? { ...own, price } : own)),
      }),
    }));
}

/** Each unit price that is given, and not zero, with its name. Overhead and tax are no unit prices. */
export function unitPrices(prices: Prices, units: Units): NamedPrice[] {
  const singles = (["steel", "linkSteel", "studs", "formworkByVolume", "excavation", "height"] as const).filter(
    (key) => prices[key] !== null,
  );
  const listed = <Key extends number | Surface>(
    table: keyof typeof TABLES,
    { name }: InputDefinition,
    rates: ReadonlyMap<Key, number>,
    text: (key: Key) => string,
  ): NamedPrice[] => [...rates.keys()].map((key) => ({ ...tableItem(table, key), input: name, entry: text(key) }));
  const gradeText = (grade: number): string => `${Number(shownValue(grade, GRADE, units).toFixed(1))}`;
  return [
    ...listed("concrete", PRICES.concrete, prices.concrete, gradeText),
    ...singles.map((key) => ({ ...singleItem(key), input: SINGLES[key].input.name })),
    ...listed("steelByDiameter", PRICE_EXTRAS.steelByDiameter, prices.steelByDiameter, (d) => barOfDiameter(d).name),
    ...listed("formworkByArea", PRICES.formworkByArea, prices.formworkByArea, String),
  ].filter((item) => item.priceIn(prices) > 0);
}

/** A label without the unit or currency that may follow it, as in "Main bars (EGP/kg)". */
export function withoutTerms(cell: RawCell | undefined): string {
  const label = typeof cell === "string" ? tidy(cell) : "";
  const currency = currencyIn(label);
  const beforeCurrency = currency ? label.slice(0, label.lastIndexOf(currency)) : label;
  return beforeCurrency.replace(/\bper\b.*|\((?:\/|\p{L}+\d?\))[^(]*$/iu, "").replace(/[ ,(]+$/, "");
}

export function statedInLabel(cell: RawCell | undefined, { spec }: Pick<PriceItem, "spec">): Statement[] {
  const terms = tidy(String(cell)).slice(withoutTerms(cell).length);
  return stated(termsInHeading(terms, spec.unit), "Its label");
}

/** Of a label that says more than the item's name, as "Ready-mix C25" and "H12" do. */
function describedItem(label: string, surroundings: Surroundings): PriceItem | undefined {
  const { units } = surroundings;
  if (steelGrade(label) && !/^grade/i.test(label) && /^\D/.test(label)) return singleItem("steel");
  if (!/steel|bar/i.test(label) && concreteGrade(label, GRADE.strengthIn?.(surroundings)))
    return tableItem("concrete", readNumber(label, GRADE, units, { surroundings }));
  if (/concrete|aggregate/i.test(label)) return undefined;
  const bar = /^[\d.]+$/.test(label) ? undefined : attempt(() => readBar(label, units));
  if (bar && !/link|tie|stirrup/i.test(label)) return tableItem("steelByDiameter", bar.diameter);
  const isFormwork =
    /formwork|shutter|schalung/i.test(label) || /^(flat |drop |waffle )?\p{L}+( panels?)?$/iu.test(label);
  const surface = isFormwork ? attempt(() => readSurface(label)) : undefined;
  return surface && tableItem("formworkByArea", surface);
}

/** Throws Unreadable. */
export function readPriceItem(cell: RawCell | undefined, surroundings: Surroundings): PriceItem {
  const { units } = surroundings;
  const label = withoutTerms(cell);
  const single = (Object.keys(SINGLES) as Single[]).find((key) => {
    const { input, aliases } = SINGLES[key];
    return [input.name, input.label, ...aliases].some((name) => bare(name) === bare(label));
  });
  if (single) return singleItem(single);

  const surface = SURFACES.find((name) => [`formwork ${name}`, name].some((text) => bare(text) === bare(label)));
  if (surface) return tableItem("formworkByArea", surface);

  const diameter = BAR_LABEL.exec(label)?.[1];
  if (diameter) return tableItem("steelByDiameter", readBar(diameter, units).diameter);

  const typedGrade = GRADE_LABEL.exec(label)?.[1];
  if (typedGrade) return tableItem("concrete", readNumber(typedGrade, GRADE, units, { surroundings }));

  const described = describedItem(label, surroundings);
  if (described) return described;
  throw new Unreadable(
    `Expected the label of a price, such as "${itemLabels(units)[1]}", "Main bars", "Steel ${units === SI ? 16 : "#5"}", "Formwork by volume" or "Formwork, ${SURFACES[0]}".`,
  );
}

/** The label that names the same grade or bar in other units. Undefined where this one does. */
export function restatedLabel(cell: RawCell | undefined, converter: Converter): string | undefined {
  const label = withoutTerms(cell);
  const [bar, grade] = [BAR_LABEL, GRADE_LABEL].map((pattern) => pattern.exec(label)?.[1]);
  const restated = bar ? converter.restatedItem(bar, readBar) : grade && converter.restatedNumber(grade, GRADE);
  return restated ? `${bar ? "Steel" : "Concrete"} ${restated}${tidy(String(cell)).slice(label.length)}` : undefined;
}
