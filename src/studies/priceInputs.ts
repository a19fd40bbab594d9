import { SURFACES } from "../mechanics/takeoff";
import { SI } from "../mechanics/units";
import { barOfDiameter, plainBar, readBar } from "../inputs/barInputs";
import {
  type InputDefinition,
  numberInput,
  optionalChoiceInput,
  optionalNumberInput,
  textInput,
} from "../inputs/definition";
import { BAR_COLUMN, strengthColumn } from "../inputs/keyColumns";
import { type NumberSpec, shownValue, type Surroundings } from "../inputs/numberSpec";
import { readNumber } from "../inputs/readCell";
import { Reader } from "../inputs/reader";
import { rateTableInput } from "../inputs/tables";
import { STRENGTH_OF, STUDY } from "./commonInputs";
import { readSurface, SURFACE_COLUMN } from "./surfaces";

/** Far above any real unit price, in any currency. */
export const MOST_PRICE = 1e12;
const LEAST_PRICE = 1e-6;

export const GRADE: NumberSpec = {
  unit: "stress",
  least: 15,
  most: 100,
  grade: true,
  // A workbook that does not state its code is not guessed at.
  strengthIn: ({ raw, units }) =>
    STUDY.code.name in raw ? STRENGTH_OF[new Reader(raw, units).read({ code: STUDY.code }).code] : undefined,
};

/** A tonne of steel costs about so many cubic metres of concrete. */
const STEEL_OVER_CONCRETE = 14;
const YARDSTICKS = new WeakMap<Surroundings, number | undefined>();

/** The middle price of a cubic metre of concrete, from the prices that can be read without it. */
function yardstickOf(surroundings: Surroundings): number | undefined {
  if (YARDSTICKS.has(surroundings)) return YARDSTICKS.get(surroundings);
  const unaided = new Reader(surroundings.raw, surroundings.units);
  YARDSTICKS.set(unaided, undefined);
  const { concrete = [], steel } = unaided.read({ concrete: PRICES.concrete, steel: PRICES.steel });
  const sorted = [...concrete]
    .map(([, price]) => shownValue(price, PRICES.concrete.rate.spec, SI))
    .sort((a, b) => a - b);
  const yardstick =
    sorted[Math.floor((sorted.length - 1) / 2)] ?? (steel && (steel * SI.bulkMass.size) / STEEL_OVER_CONCRETE);
  YARDSTICKS.set(surroundings, yardstick);
  return yardstick;
}

/** A usual price, per its SI unit, as multiples of that of a cubic metre of concrete. They hold in any currency. */
function timesConcrete(least: number, most: number): NumberSpec["usualIn"] {
  return (surroundings) => {
    const yardstick = yardstickOf(surroundings);
    return yardstick ? [least * yardstick, most * yardstick] : undefined;
  };
}

const STEEL_PRICE: NumberSpec = {
  unit: "bulkMass",
  per: true,
  least: LEAST_PRICE,
  most: MOST_PRICE,
  usualIn: timesConcrete(2, 100),
};

export const CURRENCY = {
  currency: textInput({
    name: "Price_Currency",
    label: "Currency",
    initial: "USD",
    mostLength: 20,
    help: "A label only: nothing is converted.",
  }),
};

/** Tells a price table made for the code from one whose Study_Code was only typed over. */
export const GRADES_ARE = {
  gradesAre: optionalChoiceInput({
    name: "Price_GradesAre",
    label: "Strength that the grades below state",
    choices: ["cube", "cylinder"],
    help: "ECP 203 reads grades as cube strengths, and ACI 318 as cylinder strengths. A run warns if this disagrees; it converts nothing.",
  }),
};

export const PRICES = {
  steel: numberInput({
    name: "Price_Steel",
    us: 2200,
    label: "Main bars",
    ...STEEL_PRICE,
    initial: 735.1,
    essential: true,
    help: "Supplied, cut, bent and fixed.",
  }),
  linkSteel: optionalNumberInput({
    name: "Price_LinkSteel",
    label: "Links and ties",
    ...STEEL_PRICE,
    help: "Blank prices them as main bars.",
  }),
  studs: optionalNumberInput({
    name: "Price_Studs",
    label: "Punching studs, each",
    unit: "ratio",
    least: 0,
    most: MOST_PRICE,
    help: "One headed stud with its share of the rail, fixed. Blank prices studs by their mass, as links.",
  }),
  formworkByVolume: numberInput({
    name: "Price_FormworkByVolume",
    us: 0,
    label: "Formwork and labour, by volume",
    unit: "volume",
    per: true,
    initial: 30.8,
    usualIn: timesConcrete(0.02, 20),
    least: 0,
    most: MOST_PRICE,
    essential: true,
    help: "Per volume of concrete. Adds to the rates by area below; either may be zero.",
  }),
  excavation: numberInput({
    name: "Price_Excavation",
    label: "Excavation for footings",
    unit: "volume",
    per: true,
    initial: 0,
    least: 0,
    most: MOST_PRICE,
    usualIn: timesConcrete(0, 3),
    help: "With backfill and disposal. Used only where footings are designed.",
  }),
  concrete: rateTableInput({
    name: "Price_Concrete",
    us: [
      [3000, 190],
      [4000, 200],
      [5000, 215],
      [6000, 230],
    ],
    label: "Concrete",
    essential: true,
    help: "The search may choose any grade listed here. Fill a spare row to add a grade; clear a row to take one away.",
    key: strengthColumn("Grade", GRADE),
    rate: {
      label: "Price",
      spec: { unit: "volume", per: true, least: LEAST_PRICE, most: MOST_PRICE, usualIn: timesConcrete(0.25, 4) },
    },
    readKey: (cell, units, context) => readNumber(cell, GRADE, units, context),
    initial: [
      [25, 36.8],
      [30, 39.2],
      [35, 41.6],
      [40, 44.1],
      [45, 48.4],
      [50, 52.7],
      [55, 57],
      [60, 61.4],
    ],
    rows: 12,
    mostRows: 30,
    optional: false,
  }),
  formworkByArea: rateTableInput({
    name: "Price_FormworkByArea",
    us: [
      ["flat soffit", 8],
      ["drop", 11],
      ["beam", 14],
      ["column", 13],
      ["footing", 8],
      ["waffle mould", 6],
    ],
    label: "Formwork by area",
    help: "Per area of contact with the concrete. Blank costs nothing. A waffle mould is measured over its top and sides.",
    key: SURFACE_COLUMN,
    rate: {
      label: "Rate",
      spec: { unit: "planArea", per: true, least: 0, most: MOST_PRICE, usualIn: timesConcrete(0.005, 3) },
    },
    readKey: readSurface,
    initial: SURFACES.map((surface) => [surface, null]),
    rows: SURFACES.length,
    mostRows: SURFACES.length,
    optional: true,
  }),
};

function share(name: string, label: string, help: string): InputDefinition<number> {
  return numberInput({ name, label, unit: "percent", initial: 0, least: 0, most: 100, usual: [0.5, 40], help });
}

export const WASTE = {
  concrete: share("Price_WasteConcrete", "Waste of concrete", "On the net quantity. It adds to carbon too."),
  steel: share("Price_WasteSteel", "Waste of steel", "Offcuts and chairs. Laps are measured: see Settings."),
  formwork: share("Price_WasteFormwork", "Waste of formwork", "On formwork by volume and by area."),
};

export const PRICE_EXTRAS = {
  overhead: share("Price_Overhead", "Overhead and profit", "On the direct cost."),
  tax: share("Price_Tax", "Tax", "On the cost with overhead and profit."),
  height: numberInput({
    name: "Price_Height",
    label: "Building height",
    unit: "span",
    per: true,
    initial: 0,
    least: 0,
    most: MOST_PRICE,
    help: "Façade, risers and stairs for each unit of height, over the whole plan. Charged on the depth of every floor.",
  }),
  steelByDiameter: rateTableInput({
    name: "Price_SteelByDiameter",
    label: "Steel by diameter",
    help: "Name a bar as Ø12 or #4. One that is not listed takes the price of main bars. A price for links and ties comes first.",
    key: BAR_COLUMN,
    rate: { label: "Price", spec: STEEL_PRICE },
    readKey: (cell, units) => readBar(cell, units).diameter,
    plainKey: (diameter, units) => plainBar(barOfDiameter(diameter), units),
    keyMeaning: readBar,
    initial: [[null, null]],
    rows: 10,
    mostRows: 30,
    optional: true,
  }),
};
