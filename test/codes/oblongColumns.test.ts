import { checkSection, columnMaterials } from "../../src/codes/aci318/columns";
import type { Cage, ColumnActions } from "../../src/codes/designCode";
import { metricBar } from "../../src/mechanics/bars";
import { Log, Review } from "../../src/mechanics/review";
import { cagesFor, makeCage } from "../../src/members/column/cages";
import { checkPad, measurePad, padPlan, padSide } from "../../src/members/pad/pad";
import type { BuildingProblem } from "../../src/studies/building/buildingProblem";
import { aciCode } from "../support/aci";
import { expectNear } from "../support/numbers";
import { type Cells, spacesWith } from "../support/studies";

const basisWith = (cells: Cells) => (spacesWith(cells)[0].problem as BuildingProblem).building.basis;
const ECP = basisWith({ Footing_BearingPressure: 200 });
const cageOf = (x: number, y: number, bars = 10) => makeCage(25, { x, y }, metricBar(18), bars, metricBar(8), 100);
const ACTIONS: ColumnActions = {
  position: "interior",
  Pu: 1500e3,
  sustained: 0.7,
  Mx: 120e6,
  My: 20e6,
  biaxial: true,
  clearHeight: 5000,
  restraintDepth: 200,
};

function checksOf(basis: typeof ECP, cage: Cage, actions: Partial<ColumnActions> = {}) {
  const log = new Log();
  basis.code.column.check(cage, { ...ACTIONS, ...actions }, 30, new Review(log));
  return (title: string) => log.checks.filter((check) => check.title === title);
}

it("spreads the bars to even the pitch, with a cross-tie at each inner bar", () => {
  expect(cageOf(750, 250).barsPerSide).toEqual({ x: 5, y: 2 });
  expect(cageOf(300, 600, 12).barsPerSide).toEqual({ x: 3, y: 5 });
  // A hoop of 2 × (692 + 192), and three cross-ties of 192.
  expect(cageOf(750, 250).tieLength).toBe(2344);
});

it("offers no sound cage to a column more than five times as long as it is thick", () => {
  const violation = (x: number) => cagesFor(ECP, "interior", { x, y: 250 }, { count: 16 })[0].violation;
  expect(violation(1250)).toBe(0);
  expect(violation(1300)).toBeGreaterThan(0);
});

it("ECP 203 adds a moment about the slender axis alone, and checks both", () => {
  const checks = checksOf(ECP, cageOf(750, 250));
  // 0.85 × 5000 over 750 and over 250.
  expect(checks("slenderness").map(({ demand }) => demand.toFixed(2))).toEqual(["5.67", "17.00"]);
  // Madd = 1500 × 17² × 0.25/2000 = 54.19. β = 0.9 − 1500/(2 × 30 × 187.5) = 0.767. d is 708 and 208.
  const [alongX, alongY] = checks("axial load with bending");
  expectNear(alongX.demand, (120 + (0.7667 * 74.19 * 708) / 208) * 1e6, 0.001);
  expectNear(alongY.demand, (74.19 + (0.7667 * 120 * 208) / 708) * 1e6, 0.001);
});

it.each([
  ["ECP 203", ECP],
  ["ACI 318", basisWith({ Study_Code: "ACI 318" })],
])("%s uses a column as far when it is turned with its moments", (_, basis) => {
  const worst = (cage: Cage, actions = {}) =>
    Math.max(...checksOf(basis, cage, actions)("axial load with bending").map(({ utilisation }) => utilisation));
  const turned = worst(cageOf(250, 750), { Mx: ACTIONS.My, My: ACTIONS.Mx });
  expectNear(turned, worst(cageOf(750, 250)), 1e-6);
  expect(worst(cageOf(250, 750))).toBeGreaterThan(1.2 * turned);
});

it.each([400, 750])("ECP 203 checks a column of %d × 400 with no load, and in tension", (x) => {
  const cage = cageOf(x, 400, 8);
  const used = (Pu: number, Mx: number) => checksOf(ECP, cage, { Pu, Mx, My: 0 })("axial load with bending")[0];
  const yielding = (cage.As * 420) / 1.15;
  expect(used(-0.5 * yielding, 50e6).utilisation).toBeGreaterThan(1.5 * used(0, 50e6).utilisation);
  expect(used(-0.95 * yielding, 0).utilisation).toBe(0);
  expect(used(-1.05 * yielding, 0).utilisation).toBeGreaterThan(1);
});

describe("ACI 318's load contour for 750 × 250, against fibres", () => {
  const [code, cage] = [aciCode(), cageOf(750, 250)];
  const { blockStress, blockRatio, yieldStress, steelModulus } = columnMaterials(code, 30);
  const bars = [-2, -1, 0, 1, 2].flatMap((i) => [-1, 1].map((j) => [(i * (375 - 42)) / 2, j * (125 - 42)]));

  function fibres(angle: number, share: number) {
    const depth = (x: number, y: number) => (375 - x) * Math.cos(angle) + (125 - y) * Math.sin(angle);
    const c = share * depth(-375, -125);
    const forces = bars.map(([x, y]) => {
      const stress = Math.max(-yieldStress, Math.min(yieldStress, (steelModulus * 0.003 * (c - depth(x, y))) / c));
      return [cage.bar.area * (stress - (depth(x, y) < blockRatio * c ? blockStress : 0)), x, y];
    });
    for (let x = -372.5; x < 375; x += 5)
      for (let y = -122.5; y < 125; y += 5) if (depth(x, y) < blockRatio * c) forces.push([25 * blockStress, x, y]);
    const [strain, yieldStrain] = [(0.003 * (depth(42 - 375, 42 - 125) - c)) / c, 60 / 29000];
    const phi = Math.max(0.65, Math.min(0.9, 0.65 + (0.25 * (strain - yieldStrain)) / (0.005 - yieldStrain)));
    const total = (term: (force: number[]) => number) => phi * forces.reduce((all, one) => all + term(one), 0);
    return [total(([F]) => F), total(([F, x]) => F * x), total(([F, , y]) => F * y)];
  }

  it.each([20, 50, 72, 84])("errs by at most 4 %% on the unsafe side with the neutral axis at %d°", (degrees) => {
    for (const share of [0.3, 0.45, 0.6, 0.75]) {
      const [Pu, Mx, My] = fibres((degrees * Math.PI) / 180, share);
      const log = new Log();
      checkSection(code, cage, Pu, Mx, My, 30, new Review(log));
      expect(log.checks[1].utilisation).toBeGreaterThan(0.96);
      expect(log.checks[1].utilisation).toBeLessThan(1.1);
    }
  });
});

it("a pad under 250 × 750 projects equally, and is checked as a hand calculation does", () => {
  const [ground, column] = [ECP.ground!, { x: 250, y: 750 }];
  // 1200 kN on 200 kPa: 2.2 × 2.7 m is 5.94 m², and 2.25 × 2.75 is 6.19.
  const plan = padPlan(padSide(ground, column, 1200e3), column);
  expect(plan).toMatchObject({ side: 2250, sideY: 2750 });
  const pad = { ...plan, thickness: 550, bar: metricBar(16), spacing: 200, cover: 70 };
  const log = new Log();
  checkPad(ECP, { ...plan, grade: 25, qu: 0.28 }, pad, new Review(log));
  const check = (title: string) => log.checks.find((own) => own.title === title)!;
  // 280 × (6.1875 − 0.714 × 1.214) on 3856 × 464, against 0.316 × (0.5 + 1/3) × √(25/1.5).
  expectNear(check("punching").demand, 0.8327, 0.001);
  expectNear(check("punching").capacity, 1.075, 0.001);
  // 280 × 1²/2, times 2r/(r + 1) = 1.1.
  expectNear(check("flexure").demand, 154e6, 0.001);
  expect(measurePad(ground, pad, "").bars).toMatchObject([
    { count: 13.75, length: 2110 + 820 },
    { count: 11.25, length: 2610 + 820 },
  ]);
});
