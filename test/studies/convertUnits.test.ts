import { SI, UNIT_SYSTEMS, US } from "../../src/mechanics/units";
import { SCENARIO_INPUTS } from "../../src/studies/analyses/scenarioInputs";
import {
  checkInputs,
  exampleInputs,
  EXAMPLES,
  readRequest,
  spacesOf,
  studyOf,
  inputsOf,
  KINDS,
  starterInputs,
  unitsOffered,
} from "../../src/studies/catalogue";
import { convertUnits, withEdits } from "../../src/studies/convertUnits";
import { barListInput } from "../../src/inputs/barInputs";
import { Converter } from "../../src/inputs/converter";
import { describeRange, readNumber } from "../../src/inputs/readCell";
import { Reader } from "../../src/inputs/reader";

const convert = (raw, to) => withEdits(raw, convertUnits(raw, to).edits);
const building = (values) => starterInputs("building", "SI", { Study_Code: "ACI 318", ...values });
const STARTERS = KINDS.flatMap((kind) => unitsOffered(kind).map((units) => [kind, units]));

function meaning(raw, input, units): string {
  const value = new Reader(raw, UNIT_SYSTEMS[units]).read({ input }).input;
  return JSON.stringify(value, (_, part) =>
    part instanceof Map ? [...part] : typeof part === "number" ? part.toPrecision(10) : part,
  );
}

test.each(STARTERS)("every input of a new %s in %s means the same converted, and comes back", (kind, units) => {
  const raw = starterInputs(kind, units, { Study_Code: "ACI 318" });
  const other = units === "SI" ? "US" : "SI";
  expect(convertUnits(raw, other).left).toEqual([]);
  const there = convert(raw, other);
  const back = convert(there, units);
  const unmarked = ({ rows }) => JSON.stringify(rows).replace(/[Ø#"]/g, "");
  for (const input of inputsOf(kind).filter(({ name }) => !/^(Study_Units|Slabwise_ValuesIn)$/.test(name))) {
    expect([input.name, meaning(there, input, other)]).toEqual([input.name, meaning(raw, input, units)]);
    expect(unmarked(back[input.name])).toEqual(unmarked(raw[input.name]));
  }
});

test("lengths, prices, bars, entries and scenarios convert as by hand", () => {
  const raw = building({
    Building_LengthX: 30.48,
    Building_LengthY: "2500 cm",
    Price_Steel: 1000,
    Fix_Grade: "C30",
    Price_SteelByDiameter: [
      ["Bar", "Price"],
      [12, 2000],
      ["#4", 1000],
    ],
    Design_Entries: [["FS", "Slab", null, 254, 4, 12, 127]],
    Price_Scenarios: [
      [null, "Cairo"],
      ["Concrete 30", 100],
      ["Steel 16", 1000],
      ["Tax", 14],
    ],
  });
  const us = convert(raw, "US");
  expect(us.Building_LengthX.rows).toEqual([[100]]);
  expect(us.Building_LengthY.rows).toEqual([["2500 cm"]]);
  expect(us.Price_Steel.rows).toEqual([[907.18474]]);
  expect(us.Fix_Grade.rows[0][0]).toBe(us.Price_Concrete.rows[1][0]);
  expect(us.Price_SteelByDiameter.rows.flat()).toEqual(["Bar", "Price", "Ø12", 1814.36948, "#4", 907.18474]);
  expect(us.Design_Entries.rows).toEqual([["FS", "Slab", null, 10, 4, "Ø12", 5]]);
  expect(meaning(us, SCENARIO_INPUTS.lists, "US")).toBe(meaning(raw, SCENARIO_INPUTS.lists, "SI"));
});

test("a sweep's values take the unit of the input that they set, and factors stay", () => {
  const sweep = { Sweep_Inputs: "building_lengthx, Building_LengthY", Sweep_Values: [[30.48], ["6.096, 9 m"]] };
  expect(convert(building(sweep), "US").Sweep_Values.rows).toEqual([[100], ["20; 9 m"]]);
  expect(convert(building({ ...sweep, Sweep_Mode: "multiply" }), "US").Sweep_Values.rows).toEqual(sweep.Sweep_Values);
});

test("a list keeps its bars", () => {
  const bars = barListInput("Bars", "Bars", "10, 12", "4, #5, Ø16");
  const converter = new Converter(new Reader({}, US).source(bars), SI);
  bars.convert(converter);
  expect(converter.changes).toEqual([{ row: 0, column: 0, value: "#4, #5, Ø16" }]);
});

test("an unreadable cell is left and named, and ECP 203 is refused", () => {
  const { edits, left } = convertUnits(building({ Load_Live: "heavy" }), "US");
  expect(edits.map(({ name }) => name)).not.toContain("Load_Live");
  expect(left).toEqual([expect.stringContaining('Load_Live holds "heavy"')]);
  expect(() => convertUnits(starterInputs("building", "SI"), "US")).toThrow(/ECP 203 is in SI units only/);
});

test("units that were only typed over are reported, and can be converted afterwards", () => {
  const typed = building({ Study_Units: "US", Building_LengthX: 30.48 });
  expect(checkInputs(typed).problems[0].message).toMatch(/have not been converted/);
  expect(convert(typed, "US").Building_LengthX.rows).toEqual([[100]]);
  expect(convertUnits(typed, "US", "US").edits.map(({ name }) => name)).toEqual(["Slabwise_ValuesIn"]);
});

test("every limit that is shown in US units is accepted", () => {
  const specs = KINDS.flatMap(inputsOf).flatMap(
    ({ spec, table }) => spec ?? table?.columns.flatMap((column) => column.spec ?? []) ?? [],
  );
  const limits = specs.flatMap((spec) => {
    const shown = /^from (\S+) to (\S+)/.exec(describeRange(spec.least, spec.most, spec, US))?.slice(1) ?? [];
    return shown.map((text) => ({ spec, limit: Number(text.replaceAll(",", "")) }));
  });
  expect(limits.length).toBeGreaterThan(100);
  for (const { spec, limit } of limits) expect(() => readNumber(limit, spec, US)).not.toThrow();
});

const IN_BOTH_UNITS = EXAMPLES.filter(({ id }) => studyOf(exampleInputs(id)).code === "ACI 318").map(({ id }) => id);

test.each(IN_BOTH_UNITS)("example %s is sound in the other units, and offers as many designs", (id) => {
  const raw = exampleInputs(id);
  const { edits, left } = convertUnits(raw, studyOf(raw).units === "SI" ? "US" : "SI");
  // The code's limits on joists are rounded differently in each system, so a waffle's values are counted before them.
  const count = (space) => (studyOf(raw).kind === "waffle-slab" ? space.problem.choices : space.combinations());
  const counts = (inputs) => spacesOf(readRequest(inputs)).map(count);
  expect(left).toEqual([]);
  expect(counts(withEdits(raw, edits))).toEqual(counts(raw));
});
