import { checkName, passes } from "../../src/mechanics/check";
import { Log, Review } from "../../src/mechanics/review";
import { costOf } from "../../src/mechanics/takeoff";
import { cheapestPad, checkPad, measurePad, padPlan, padSide } from "../../src/members/pad/pad";
import { expectNear } from "../support/numbers";
import { type Cells, resultWith } from "../support/studies";

const ON_PADS = { Study_Systems: "FS", Fix_Grade: 25, Footing_BearingPressure: 200, Price_Excavation: 4 };
const { basis } = resultWith({ ...ON_PADS, Fix_SpansX: 7, Fix_SpansY: 6 }).design.detail.building;
const ground = basis.ground!;

// 1200 kN of service and 1740 kN of factored load on a 400 column, over 200 kPa.
const COLUMN = { x: 400, y: 400 };
const PLAN = padPlan(2450, COLUMN);
const LOADING = { grade: 25, ...PLAN, qu: 1740e3 / 2450 ** 2 };
const PAD = { ...PLAN, thickness: 550, bar: ground.bars[1], spacing: 200, cover: 70 };

function checksOf(pad: typeof PAD) {
  const log = new Log();
  checkPad(basis, LOADING, pad, new Review(log));
  return log.checks;
}

it("sizes a pad from its service load", () => {
  // √(1200/200) = 2.449 m.
  expect(padSide(ground, COLUMN, 1200e3)).toBe(2450);
  expect(padSide(ground, COLUMN, 1201e3)).toBe(2500);
  expect(padSide(ground, COLUMN, 10e3)).toBe(1000);
});

it.each([
  // d = 550 − 70 − 16 = 464 and qu = 289.9 kPa. Q = 289.9 × (2.45² − 0.864²) = 1523.6 kN on 3456 × 464.
  ["punching", 0.95, 0.316 * Math.sqrt(25 / 1.5)],
  // 289.9 × (1.025 − 0.232) = 229.9 kN on 1000 × 464.
  ["shear", 0.4954, 0.16 * Math.sqrt(25 / 1.5)],
  // 289.9 × 1.025²/2, against 1005.3 mm² × 365.2 MPa × 0.95 × 464.
  ["flexure", 152.3e6, 161.8e6],
  ["least steel", 0.0015 * 1000 * 550, 1005.3],
])("checks %s as a hand calculation does", (title, demand, capacity) => {
  const check = checksOf(PAD).find((candidate) => candidate.title === title)!;
  expectNear(check.demand, demand, 0.002);
  expectNear(check.capacity, capacity, 0.002);
});

it("measures the pad, its stub, its bent bars and its pit", () => {
  const { concrete, formwork, bars, excavation } = measurePad(ground, PAD, "");
  expectNear(concrete[0].volume, (2.45 ** 2 * 0.55 + 0.4 ** 2 * 0.5) * 1e9);
  expect(formwork.map(({ area }) => area / 1e6)).toEqual([5.39, 0.8]);
  expect(bars).toMatchObject([{ count: 24.5, length: 2310 + 2 * 410 }]);
  expectNear(excavation!, 3.05 ** 2 * 1.05 * 1e9);
});

it("chooses the cheapest of all pads that pass", () => {
  const pads = Array.from({ length: 20 }, (_, step) => 300 + 50 * step).flatMap((thickness) =>
    ground.bars.flatMap((bar) => basis.spacings.slab.map((spacing) => ({ ...PAD, thickness, bar, spacing }))),
  );
  const passing = pads.filter((pad) => checksOf(pad).every(passes));
  const least = Math.min(...passing.map((pad) => costOf(measurePad(ground, pad, ""), 25, basis.rates)));
  expectNear(cheapestPad(basis, ground, LOADING).cost, least);
});

it("fails a thin pad in shear and punching", () => {
  const failed = checksOf({ ...PAD, thickness: 400, spacing: 100 }).filter((check) => !passes(check));
  expect(failed.map(checkName)).toEqual([": punching", ": shear"]);
});

describe("a building on pads", () => {
  const warnings = (cells: Cells) => resultWith({ ...ON_PADS, ...cells }).design.warnings.join();

  it("has a pad that bears each position's load, and pays for them", () => {
    const { design, totals } = resultWith(ON_PADS);
    const { footings, columns } = design.detail;
    for (const { group, side } of footings) {
      const column = columns.find((candidate) => candidate.group === group)!;
      expect(group.count).toBe(design.detail.plan.grid.columns[group.position]);
      expect(column.serviceLoad / side ** 2).toBeLessThanOrEqual(0.2);
    }
    expect(footings).toHaveLength(4);
    expect(totals.byElement.footings).toBeGreaterThan(totals.byMaterial.excavation);
    expectNear(totals.byMaterial.excavation, (4 * totals.quantities.excavation) / 1e9);
  });

  it("says when a raft is due", () => {
    // Four storeys weigh about 44 kPa.
    expect(warnings({})).toBe("");
    expect(warnings({ Footing_BearingPressure: 75 })).toMatch(/would cover \d+ % .* raft/);
    expect(warnings({ Footing_BearingPressure: 40 })).toMatch(/overlap and cover/);
  });
});
