import fc from "fast-check";
import { checkName, FULL, passes } from "../../src/mechanics/check";
import { sum } from "../../src/mechanics/steps";
import { costOf } from "../../src/mechanics/takeoff";
import { repair } from "../../src/search/problem";
import { utilisationIn } from "../../src/systems/momentFrame";
import { supportsOf } from "../../src/systems/momentFrame/model";
import { designDrift } from "../../src/systems/momentFrame/storeys";
import { readRequest, spacesOf, starterInputs } from "../../src/studies/catalogue";
import type { FrameProblem } from "../../src/studies/frame/problem";
import { expectAtMost, expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { type Cells, spacesWith } from "../support/studies";

type Described = ReturnType<FrameProblem["describe"]>;

function problemWith(cells: Cells, units: "SI" | "US" = "SI"): FrameProblem {
  return spacesOf(readRequest(starterInputs("frame", units, cells)))[0].problem as FrameProblem;
}

/** The lowest grade, with columns and beams this many steps above their least in every band. */
function genesOf(problem: FrameProblem, column: number, b: number, h: number, drops: number[] = []): number[] {
  const { bands, columnGroups, beamGroups } = problem.basis.model;
  const band = [...columnGroups.map(() => column), ...beamGroups.flatMap(() => [b, h])];
  return repair(problem, [0, ...bands.flatMap((_, index) => band.map((gene) => gene - (drops[index] ?? 0)))]);
}

function checkOf({ log }: Described, name: string) {
  return log.checks.find((check) => checkName(check) === name)!;
}

function stepsOf({ log }: Described, member: string) {
  const entries = log.passages.filter((passage) => passage.member === member).flatMap(({ entries }) => entries);
  return entries.flatMap((entry) => ("step" in entry ? [entry.step] : []));
}

describe("six storeys, against a separate model of 12 × 12 beam elements and fibre sections", () => {
  const problem = spacesWith({ Search_Method: "swarm" }, "frame-six-storey")[0].problem as FrameProblem;
  // Columns of 400, 500 and 600 (550 at the top); beams 250 wide and 450 to 600 deep.
  const design = problem.describe([0, 2, 4, 6, 0, 3, 0, 5, 0, 5, 2, 4, 6, 0, 3, 0, 4, 0, 4, 2, 4, 5, 0, 2, 0, 3, 0, 3]);
  const [BEAM, COLUMN] = ["Interior beam along X, storeys 1 to 2", "Interior column, storeys 1 to 2"];

  it("has its weight, period, base shear and drifts", () => {
    const { frame } = design.detail;
    const { storeys, period, baseShear } = frame.analysis.x;
    expectNear(
      sum(storeys, ({ weight }) => weight),
      11938.5e3,
    );
    expectNear(period, 1.1579, 1e-4);
    expectNear(baseShear, 1018.01e3, 1e-4);
    [21.7, 40.89, 44.99, 42.44, 36.14, 26.39].forEach((drift, storey) => {
      expectNear(designDrift(frame, storeys[storey]), drift, 5e-4);
    });
  });

  it.each<[string, "demand" | "capacity", number]>([
    [`${BEAM}, top: flexure`, "demand", 227.48e6],
    [`${BEAM}, bottom: flexure`, "demand", 117.39e6],
    // Six and three 18 mm bars: (340.2 + 192.0)/4.4 + 77.25. Two 10 mm legs at 100, with no concrete.
    [`${BEAM}, hoops: shear`, "demand", 198.21e3],
    [`${BEAM}, hoops: shear`, "capacity", 235.38e3],
    // 0.3 × (600²/520² − 1) × 25/400 × 100 × 520
    [`${COLUMN} (hoops at the ends): confinement`, "demand", 323.08],
    // The slab's bars over 2 × 4450/8 count.
    [`${COLUMN} (joints): strong column, weak beam`, "demand", 601.58e6],
    [`${COLUMN} (joints): strong column, weak beam`, "capacity", 1074.2e6],
    // 500 × 2290 − 532.2/3; 0.85 × 1.0 × √25 × 600²
    [`${COLUMN} (joints): joint shear`, "demand", 967.7e3],
    [`${COLUMN} (joints): joint shear`, "capacity", 1530e3],
    // At the roof, the whole pull of four and two 18 mm bars.
    ["Interior column, storeys 5 to 6 (joints): joint shear", "demand", 763.41e3],
  ])("%s, %s", (name, side, expected) => expectNear(checkOf(design, name)[side], expected, 2e-4));

  it("uses its interior columns as far as the fibres say", () => {
    expectNear(checkOf(design, `${COLUMN}: axial load with bending`).utilisation, 0.676, 0.01);
  });

  it("has its quantities", () => {
    const { concrete, bars } = design.takeoff;
    expectNear(
      sum(concrete, ({ volume }) => volume),
      (83.43 + 72.06) * 1e9,
    );
    const metres = (member: string, mark: string) =>
      sum(bars, (run) => (run.member === member && run.mark === mark ? run.count * run.length : 0)) / 1000;
    // Four lines of three bars: 15 m, two hooks of 210 + 216, and a lap of 891 to a stock length.
    expectNear(metres(BEAM, "bottom"), 12 * 16.743, 1e-4);
    // Twelve beams, with 2 × 1200/100 hoops of 2 × (160 + 510) + 200.
    expectNear(metres(BEAM, "hoops at the ends"), 288 * 1.54);
    // A storey, and a lap of 1.3 × 400 × 25/(1.7 × 5).
    expectNear(metres(COLUMN, "bars"), 64 * 4.5294, 1e-4);
  });
});

describe("perimeter beams of 8 m along X and 4 m along Y", () => {
  const plan = { Building_LengthX: 16, Building_LengthY: 8, Fix_SpansX: 2, Fix_SpansY: 2, Building_Storeys: 2 };
  const problem = problemWith({ ...plan, Load_Finishes: 8, Seismic_SDS: 0.2, Seismic_SD1: 0.1 });
  const design = problem.describe(genesOf(problem, 4, 1, 1));
  const BEAM = "Perimeter beam, storeys 1 to 2";

  it("lose the concrete's shear strength where the short ones do", () => {
    const steps = stepsOf(design, `${BEAM}, hoops`);
    const { Ve, Vg } = steps.find(({ values }) => "Vg" in values)!.values;
    // A short beam carries a third of a long one's slab and half of its weight.
    expect(Ve).toBeLessThan(Vg!);
    expect(Ve).toBeGreaterThan(Vg! / 2);
    expect(steps.find(({ values }) => "Vr" in values)!.values.Vc).toBe(0);
  });

  it("have the flange of the long ones, against the columns", () => {
    const { top } = design.detail.beams[0];
    const hinge = stepsOf(design, "Corner column, storeys 1 to 2 (joints)").find(({ values }) => "Mn" in values)!;
    expectNear(hinge.values.As! - top.section.As, (0.0025 * 150 * (8000 - 500)) / 12);
  });
});

it("amplifies the torsion in the drift at the edge of an irregular plan", () => {
  const plan = { Building_LengthX: 40, Building_LengthY: 5, Fix_SpansX: 8, Fix_SpansY: 1, Building_Storeys: 1 };
  const problem = problemWith(plan);
  const { frame } = problem.describe(genesOf(problem, 4, 1, 3)).detail;
  const [storey] = frame.analysis.y.storeys;
  const { torsionRatio: ratio, drift } = storey;
  expect(ratio).toBeGreaterThan(1.21);
  const atCentre = 5.5 * drift * frame.basis.model.storeyHeight;
  expectNear(designDrift(frame, storey), atCentre * (1 + (ratio - 1) * (ratio / 1.2) ** 2));
});

it.each([
  [2, 4, 10, 28],
  [4, 2, 28, 10],
])("takes the central column of %d × %d bays, which gravity does not bend, in single curvature", (x, y, lx, ly) => {
  const plan = { Fix_SpansX: x, Fix_SpansY: y, Building_LengthX: lx, Building_LengthY: ly };
  const site = { Seismic_System: "intermediate", Seismic_SDS: 0.2, Seismic_SD1: 0.1 };
  const problem = problemWith({ ...plan, ...site, Building_Storeys: 4, Building_StoreyHeight: 4 });
  const { detail } = problem.describe(genesOf(problem, 2, 3, 7, [0, 1]));
  const { cases } = detail.columns.find(({ site }) => site.group === "interior")!.site.actions;
  const central = cases.filter(({ column }) => 2 * column.i === x && 2 * column.j === y && column.storey === 0);
  const { Pu, Mx, My } = central.find((one) => one.combination.name === "1.4D" && one.place === "between its ends")!;
  // A 400 column, 3300 clear, with all of its load sustained.
  const { grade } = detail.frame;
  const Pc = (Math.PI ** 2 * 0.4 * 4700 * Math.sqrt(grade) * 400 ** 4) / (12 * 2 * 3300 ** 2);
  for (const M of [Mx, My]) expectNear(M, (Pu * (15 + 0.03 * 400)) / (1 - Pu / (0.75 * Pc)), 1e-5);
});

describe("any small frame", () => {
  const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
  const frames = fc.record({
    units: fc.constantFrom("SI" as const, "US" as const),
    spans: fc.tuple(whole(1, 4), whole(1, 4)),
    metres: fc.tuple(whole(4, 7), whole(4, 7)),
    cells: fc.record({
      Building_Storeys: whole(1, 4),
      Building_StoreysPerBand: whole(1, 2),
      Seismic_System: fc.constantFrom("ordinary", "intermediate", "special"),
      Aci_Edition: fc.constantFrom("318-14", "318-19"),
      Seismic_SDS: fc.constantFrom(0.2, 0.45, 1),
      Seismic_SD1: fc.constantFrom(0.1, 0.18, 0.6),
    }),
    height: whole(3, 5),
    sizes: fc.tuple(whole(1, 8), whole(1, 4), whole(2, 7)),
    drops: fc.array(whole(0, 1), { minLength: 4, maxLength: 4 }),
  });
  type Frame = typeof frames extends fc.Arbitrary<infer One> ? One : never;

  function build({ units, spans, metres, cells, height, sizes, drops }: Frame) {
    const scale = units === "US" ? 3.25 : 1;
    const shape = {
      Fix_SpansX: spans[0],
      Fix_SpansY: spans[1],
      Building_LengthX: spans[0] * metres[0] * scale,
      Building_LengthY: spans[1] * metres[1] * scale,
      Building_StoreyHeight: height * scale,
    };
    const problem = problemWith({ ...cells, ...shape }, units);
    return { problem, genes: genesOf(problem, ...sizes, drops) };
  }

  it("has one verdict and one cost in the search and on the sheet, and no NaN", () => {
    forAll(frames, 24, (frame) => {
      const { problem, genes } = build(frame);
      const { log, takeoff, grade } = problem.describe(genes);
      const feasible = log.checks.every(passes);
      const { cost, violation } = problem.evaluate(genes, Infinity);
      expect(violation).toBeGreaterThanOrEqual(0);
      expect([violation === 0, problem.evaluate(genes, 1e12).violation === 0]).toEqual([feasible, feasible]);
      expect(cost).toBeGreaterThan(0);
      expectNear(cost, costOf(takeoff, grade, problem.basis.rates));
      expect(log.checks.filter(({ demand, capacity }) => !Number.isFinite(demand + capacity))).toEqual([]);
      const steps = log.passages.flatMap(({ entries }) =>
        entries.flatMap((entry) => ("step" in entry ? [entry.step] : [])),
      );
      expect(steps.filter(({ values }) => Object.values(values).some(Number.isNaN))).toEqual([]);
      return feasible;
    });
  });

  it("when feasible, holds in every member and keeps the rules of construction", () => {
    forAll(frames, 18, (frame) => {
      const { problem, genes } = build(frame);
      if (problem.evaluate(genes, Infinity).violation > 0) return false;
      const { detail } = problem.describe(genes);
      const { model, mostStep } = problem.basis;
      const members = [...model.beams, ...model.columns];
      expectAtMost(Math.max(...members.map((member) => utilisationIn(detail, member))), FULL);
      const figures = [
        ...detail.beams.map(({ site, top, bottom }) => ({
          site,
          sizes: [site.b, site.h],
          bars: [top.count, top.bar.diameter, bottom.count, bottom.bar.diameter],
        })),
        ...detail.columns.map(({ site, strength: { cage } }) => ({
          site,
          sizes: [cage.width],
          bars: [cage.bars, cage.bar.diameter],
        })),
      ];
      figures.forEach(({ site, sizes, bars }, index) => {
        if (site.band === 0) return;
        const below = figures[index - 1];
        bars.forEach((value, at) => expectAtMost(value, below.bars[at]));
        sizes.forEach((size, at) => expectAtMost(size, below.sizes[at]));
        sizes.forEach((size, at) => expectAtMost(below.sizes[at], size + mostStep));
      });
      for (const { b, group, band } of detail.beams.map(({ site }) => site)) {
        for (const support of supportsOf(model, group)) expectAtMost(b, detail.frame.sizes.columns[band][support]);
      }
    });
  });

  it("costs the same with X and Y swapped", () => {
    forAll(frames, 18, (frame) => {
      const { spans, metres } = frame;
      const swapped: Frame = { ...frame, spans: [spans[1], spans[0]], metres: [metres[1], metres[0]] };
      const [one, other] = [frame, swapped].map(build).map(({ problem, genes }) => problem.evaluate(genes, Infinity));
      expect(other.violation === 0).toBe(one.violation === 0);
      if (one.violation > 0) return false;
      expectNear(other.cost, one.cost);
    });
  });
});
