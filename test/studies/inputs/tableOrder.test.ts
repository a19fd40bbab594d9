/** A table with headings is read the same in any order of its rows and columns, or is refused. */
import fc from "fast-check";
import type { RawCell } from "../../../src/inputs/cells";
import { Reader } from "../../../src/inputs/reader";
import { SI } from "../../../src/mechanics/units";
import { exampleInputs } from "../../../src/studies/catalogue";
import { PRICE_EXTRAS, PRICES } from "../../../src/studies/priceInputs";
import { forAll } from "../../support/properties";

const WORKBOOK = exampleInputs();

/** Each unit has its size in mm³, kg or mm². The first is the sheet's own. */
const TABLES = [
  {
    input: PRICES.concrete,
    keys: [20, 25, 30, 35, 40, 50],
    spellings: [(key) => key, (key) => `C${key}`, (key) => `Ready-mix M${key}`, (key) => `${key} MPa`],
    headings: ["Grade", "Strength", "Description", "Item"],
    units: { m3: 1e9, yd3: 914.4 ** 3 },
  },
  {
    input: PRICE_EXTRAS.steelByDiameter,
    keys: [8, 10, 12, 16, 20, 25],
    spellings: [(key) => key, (key) => `Ø${key}`, (key) => `Rebar H${key}`, (key) => `${key} mm`],
    headings: ["Bar", "Diameter", "Size", "Item"],
    units: { tonne: 1000, kg: 1, lb: 0.45359237 },
  },
  {
    input: PRICES.formworkByArea,
    keys: ["flat soffit", "beam", "column", "footing"],
    spellings: [(key) => key, (key) => `Formwork to ${key}s`],
    headings: ["Surface", "Element", "Description"],
    units: { m2: 1e6, ft2: 304.8 ** 2 },
  },
];

function shuffled<Item>(items: Item[], minLength = items.length) {
  return fc.shuffledSubarray(items, { minLength });
}

const tables = fc.constantFrom(...TABLES).chain((table) =>
  fc.record({
    table: fc.constant(table),
    keys: shuffled<string | number>(table.keys, 1),
    // Round rates look like grades and bars.
    rates: fc.array(fc.constantFrom(12, 16, 25, 30, 36.8, 40, 45, 52.75), { minLength: 6, maxLength: 6 }),
    spell: fc.constantFrom(...table.spellings),
    keyHeading: fc.constantFrom(...table.headings),
    rateHeading: fc.constantFrom("Rate", "Price", "Unit cost", "Rate (USD)"),
    unit: fc.constantFrom(...Object.keys(table.units)),
    columns: shuffled(["unit", "serial", "quantity", "amount", "remark"], 0).chain((more) =>
      shuffled(["key", "rate", ...more]),
    ),
    headingAt: fc.oneof(fc.constant(0), fc.nat(6)),
    across: fc.boolean(),
  }),
);

test("any order gives the rates that were put in, or a message", () => {
  forAll(tables, 200, ({ table, keys, rates, spell, keyHeading, rateHeading, unit, columns, headingAt, across }) => {
    const contents: Record<string, [heading: string, cell: (index: number) => RawCell]> = {
      key: [keyHeading, (index) => spell(keys[index])],
      rate: [columns.includes("unit") ? rateHeading : `${rateHeading} per ${unit}`, (index) => rates[index]],
      unit: ["Unit", () => unit],
      serial: ["No.", (index) => index + 1],
      quantity: ["Qty", (index) => 20 + 5 * index],
      amount: ["Amount", (index) => (20 + 5 * index) * rates[index]],
      remark: ["Remarks", (index) => (index % 2 === 0 ? "delivered" : null)],
    };
    const lines = keys.map((_, index) => columns.map((column) => contents[column][1](index)));
    lines.splice(
      headingAt,
      0,
      columns.map((column) => contents[column][0]),
    );
    const rows = across ? columns.map((_, place) => lines.map((line) => line[place])) : lines;

    const reader = new Reader({ ...WORKBOOK, [table.input.name]: { rows } }, SI);
    const read: Map<string | number, number> = reader.read({ read: table.input }).read;
    const seen = { rows, problems: reader.problems.map(({ message }) => message) };
    if (headingAt === 0) expect(seen).toEqual({ rows, problems: [] });
    if (reader.problems.length > 0) return false;
    const found = [...read].map(([key, rate]) => [key, Number((rate * table.units[unit]).toPrecision(9))]);
    expect({ rows, rates: Object.fromEntries(found) }).toEqual({
      rows,
      rates: Object.fromEntries(keys.map((key, index) => [key, rates[index]])),
    });
  });
});
