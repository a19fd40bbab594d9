/** Whatever the cells hold, a run gives a result or an input error. */
import fc from "fast-check";
import { UNIT_SYSTEMS, type UnitSystemName } from "../../../src/mechanics/units";
import { runJob } from "../../../src/report/job";
import type { Outcome } from "../../../src/report/outcome";
import { SYSTEMS_OF } from "../../../src/studies/building/systems";
import { checkInputs, inputsOf, KINDS, starterInputs, STUDIES, studyOf } from "../../../src/studies/catalogue";
import type { StudyKind } from "../../../src/studies/catalogue";
import type { CodeName } from "../../../src/studies/commonInputs";
import type { RawCell, RawInput, RawInputs } from "../../../src/inputs/cells";
import type { InputDefinition } from "../../../src/inputs/definition";
import { type NumberSpec, readNumber, shownValue } from "../../../src/inputs/readCell";
import { forAll } from "../../support/properties";

const PIECES = [..."0123456789.,;-+/%$'\"#Ø ٣½²e=x×", "mm", " m", "kg", "C", "yes", "FS", "__proto__", "1e308"];

const anyCell: fc.Arbitrary<RawCell> = fc.oneof(
  fc.double(),
  fc.integer({ min: -2, max: 120 }),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 }),
  fc.double().map((fraction): RawCell => ({ kind: "percent", fraction })),
  fc.constantFrom<RawCell[]>(null, true, "1 ".repeat(16_000), { kind: "date" }, { kind: "error", text: "#N/A" }),
);

const anyInput: fc.Arbitrary<RawInput> = fc.oneof(
  anyCell.map((cell) => ({ rows: [[cell]] })),
  fc.record({ rows: fc.array(fc.array(anyCell, { maxLength: 8 }), { maxLength: 4 }) }),
);

/** Mostly at a limit, where the arithmetic is likeliest to break. */
function legalNumber(spec: NumberSpec, units: UnitSystemName): fc.Arbitrary<number> {
  const shares = fc.oneof(
    fc.constantFrom(0, 1),
    fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100),
  );
  return shares.map((share) => {
    const value = spec.least + share * (spec.most - spec.least);
    const engine = readNumber(spec.unit === "count" ? Math.round(value) : value, spec, UNIT_SYSTEMS.SI);
    return shownValue(engine, spec, UNIT_SYSTEMS[units]);
  });
}

function legalInputs(
  { name, spec, listOf, choices, table }: InputDefinition,
  units: UnitSystemName,
): fc.Arbitrary<RawInputs>[] {
  const named = (rows: RawCell[][]): RawInputs => ({ [name]: { rows } });
  if (spec) return [legalNumber(spec, units).map((value) => named([[value]]))];
  if (listOf) {
    const lists = fc.array(legalNumber(listOf, units), { minLength: 1, maxLength: 5 });
    return [lists.map((spans) => named([[spans.join(", ")]])), lists.map((spans) => named([spans]))];
  }
  if (choices) return [fc.constantFrom(...choices).map((choice) => named([[choice]]))];
  if (name.startsWith("Bars_")) return [fc.constantFrom("Ø6", "Ø60", "#18", "Ø6, Ø40").map((bars) => named([[bars]]))];
  const columns = table?.columns.flatMap((column) => (column.spec ? [legalNumber(column.spec, units)] : [])) ?? [];
  const isNumeric = columns.length === table?.columns.length;
  return isNumeric ? [fc.array(fc.tuple(...columns), { minLength: 1, maxLength: 3 }).map(named)] : [];
}

/** Steps of the search. Stop is pressed after these, and must be obeyed within as many more. */
const STEPS = 4;
const STEPS_TO_STOP = 500;

function stoppedRun(inputs: RawInputs): Outcome {
  const control = { stopped: false };
  const job = runJob({ inputs, date: "2026-01-31" }, control);
  for (let count = 0; count < STEPS + STEPS_TO_STOP; count++) {
    const step = job.next();
    if (step.done) return step.value;
    control.stopped = count >= STEPS;
  }
  throw new Error("The run did not stop.");
}

/** Where a value holds a number that is not finite, or text that shows one. */
function nonsense(value: unknown, path: string, found: string[] = []): string[] {
  if (typeof value === "number" && !Number.isFinite(value)) found.push(`${path} = ${value}`);
  if (typeof value === "string" && /\bNaN\b|Infinity|∞|\bundefined\b/.test(value)) found.push(`${path} = ${value}`);
  if (typeof value === "object" && value !== null)
    for (const [key, inner] of Object.entries(value)) nonsense(inner, `${path}.${key}`, found);
  return found;
}

/** To start from, so that a run is short unless a change makes it long. */
const SMALL: Partial<Record<StudyKind, Record<string, number>>> = {
  building: { Building_Storeys: 1 },
  frame: { Building_Storeys: 1 },
};

const WORKBOOKS = KINDS.flatMap((kind) =>
  STUDIES[kind].codes.flatMap((code) =>
    (code === "ACI 318" ? (["SI", "US"] as const) : (["SI"] as const)).map(
      (units): [StudyKind, CodeName, UnitSystemName] => [kind, code, units],
    ),
  ),
);

describe.each(WORKBOOKS)("the %s study to %s in %s units", (kind, code, units) => {
  const workbook = starterInputs(kind, units, { Study_Code: code, ...SMALL[kind] });
  const inputs = inputsOf(kind).filter(({ name }) => !/^(Study_(Kind|Code|Units)|Slabwise_)/.test(name));

  it("reads any cells, or says what is wrong with them", () => {
    expect(studyOf(workbook)).toMatchObject({ kind, code, units });
    const changes = fc.dictionary(fc.constantFrom(...Object.keys(workbook)), anyInput, { minKeys: 1, maxKeys: 6 });
    forAll(changes, 60, (changed) => {
      const { problems, warnings } = checkInputs({ ...workbook, ...changed });
      expect(nonsense([problems, warnings], "")).toEqual([]);
    });
  });

  it("gives a result in finite numbers for any cells that it accepts", () => {
    const legal = inputs.flatMap((input) => legalInputs(input, units));
    const arbitrary = fc.tuple(fc.constantFrom(...inputs), anyInput).map(([{ name }, cells]) => ({ [name]: cells }));
    const changes = fc.array(fc.oneof(arbitrary, ...legal), { minLength: 8, maxLength: 24, size: "max" });
    const systems = kind === "building" ? SYSTEMS_OF[code] : [undefined];
    forAll(fc.tuple(changes, fc.constantFrom(...systems)), 3, ([changed, system]) => {
      const start = system ? { ...workbook, Study_Systems: { rows: [[system]] } } : workbook;
      // A change that is refused is taken back, so that many extremes meet in one run.
      const accepted = changed.reduce((kept, change) => {
        const tried = { ...kept, ...change };
        return checkInputs(tried).problems.length === 0 ? tried : kept;
      }, start);
      expect(nonsense(stoppedRun(accepted), "").slice(0, 5)).toEqual([]);
      return accepted !== start;
    });
  });
});
