/** Studs, links, flanges, reduced live load and weaker floors, against published cases and hand calculations. */
import { nominalMoment } from "../../src/codes/aci318/flexure";
import { asceLiveReduction } from "../../src/codes/asce7/liveReduction";
import { ecpLiveReduction } from "../../src/codes/ecp203/liveReduction";
import { eccentricStress, leastPerimeter, shearShares } from "../../src/mechanics/perimeter";
import { Log, Review } from "../../src/mechanics/review";
import { FOOT, INCH, PSI, US } from "../../src/mechanics/units";
import { gradeThroughFloor } from "../../src/members/column/throughFloor";
import { checkAtColumn } from "../../src/members/joint/analysed";
import type { ColumnGroup } from "../../src/model/columns";
import type { BuildingProblem } from "../../src/studies/building/buildingProblem";
import { aciCode } from "../support/aci";
import { expectNear } from "../support/numbers";
import { spacesWith } from "../support/studies";

const [KIP, KIP_FT, PSF] = [US.force.size, US.moment.size, US.pressure.size];
const NO_EDGE = { x: Infinity, y: Infinity };

describe("ACI 421.1R's inner column of 12 × 20 in, with 110 kip and 50 kip·ft", () => {
  const [column, d] = [{ half: { x: 6 * INCH, y: 10 * INCH }, edge: NO_EDGE }, 5.62 * INCH];
  const inner = leastPerimeter(column, d);
  const stress = (section: typeof inner) =>
    eccentricStress(section, 110 * KIP, { x: 50 * KIP_FT, y: 0 }, shearShares(inner)) / PSI;

  it("at d/2 from the column", () => {
    expectNear(shearShares(inner).x, 0.356, 0.005);
    expectNear(inner.perimeter / INCH, 86.48, 0.005);
    expectNear(stress(inner), 294.8, 0.01);
  });

  it("on the octagon beyond the studs", () => {
    const outer = leastPerimeter(column, d, 22.5 * INCH);
    expectNear(outer.perimeter / INCH, 194, 0.01);
    expectNear(outer.J.x / INCH ** 4, 449500, 0.01);
    expectNear(stress(outer), 115, 0.01);
    expectNear(stress(leastPerimeter(column, d, 24.8 * INCH)), 106, 0.01);
  });
});

it("ECP 203 links round an inner 500 column with d 220, fcu 30 and 950 kN need 1124 mm² in rows at 100", () => {
  const cells = { Punching_Reinforcement: "links", Steel_LinkYield: 350, Study_Systems: "FS" };
  const { basis } = (spacesWith(cells)[0].problem as BuildingProblem).building;
  const column = { half: { x: 250, y: 250 }, edge: NO_EDGE };
  const none = { least: 0, most: 0, steady: 0 };
  const joint = {
    basis,
    grade: 30,
    actions: { reaction: 950e3, pressure: 0, x: none, y: none },
    column,
    h: 260,
    d: 220,
    spans: { long: 7000, short: 7000 },
    solid: Infinity,
    entry: { spacing: 100 },
  };
  const log = new Log();
  const review = new Review(log);
  const steel = checkAtColumn(joint, leastPerimeter(column, 220), review);
  const check = (title: string) => log.checks.find((own) => own.title === title)!;
  expectNear(check("greatest punching stress with links").demand, 1.724, 0.005);
  expectNear(check("greatest punching stress with links").capacity, 2.012, 0.005);
  expectNear(check("punching, with reinforcement").demand, 1124, 0.005);
  expect(steel!.perRow * steel!.bar.area).toBeGreaterThanOrEqual(1124);
  expect(review.violation).toBe(0);
});

it("a T-beam with a flange of 30 × 2.5 in, a web of 10 and d 19 takes 400 kip·ft with 5.10 in²", () => {
  const web = { width: 10 * INCH, flangeThickness: 2.5 * INCH };
  const section = { b: 30 * INCH, h: 22 * INCH, d: 19 * INCH, As: 5.1 * INCH ** 2, web };
  const { a, Mn } = nominalMoment(aciCode(), section, 4000 * PSI);
  expectNear(a / INCH, 4.01, 0.005);
  expectNear((0.9 * Mn) / KIP_FT, 400, 0.005);
});

describe("reduced live load", () => {
  const groupOf = (feet: number, own = {}) =>
    ({ position: "interior", leastArea: (feet * FOOT) ** 2, cantilevered: false, ...own }) as ColumnGroup;

  it.each([
    ["one floor of 22 × 22 ft", 1, groupOf(22), 50, 29.55],
    ["an area too small", 1, groupOf(9), 50, 50],
    ["one large floor, which keeps half", 1, groupOf(40), 50, 25],
    ["many floors, which keep 0.4", 10, groupOf(22), 50, 20],
    // 0.25 + 15/√(2 × 484)
    ["a corner with a cantilever", 1, groupOf(22, { position: "corner", cantilevered: true }), 50, 36.61],
    ["a heavy load on one floor", 1, groupOf(22), 125, 125],
    ["a heavy load on two floors", 2, groupOf(22), 125, 100],
  ])("ASCE 7: %s", (_, floors, group, psf, reduced) => {
    expectNear(psf * asceLiveReduction({ floors, group, live: psf * PSF }), reduced, 0.001);
  });

  it.each([
    [0, 0],
    [4, 4],
    [5, 4.9],
    [8, 7],
    [11, 8.5],
  ])("ECP 201: %d floors under the roof count as %d", (floors, counted) => {
    expectNear(floors * ecpLiveReduction({ floors, group: groupOf(15), live: 2e-3 }), counted);
  });
});

it.each([
  [42, false, 42],
  [50, false, 30],
  [50, true, 48],
  // The column counts up to 2.5 × 30.
  [90, true, 66.75],
])("a column of %d MPa through a floor of 30, confined %s, counts as %d", (column, confined, counted) => {
  expectNear(gradeThroughFloor({ floor: 30, column }, confined), counted);
});
