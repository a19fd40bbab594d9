import type { Step } from "../../src/mechanics/review";
import { expectNear } from "../support/numbers";
import { type Cells, failures, resultWith } from "../support/studies";

const GRID = { Fix_Grade: 30, Fix_SpansX: 6, Fix_SpansY: 7 };
const SS = { ...GRID, Study_Systems: "SS", Fix_SlabThickness: 120, Fix_BeamDepth: 500, Fix_BeamWidth: 250 };

function stepOf(cells: Cells, member: string, formula: string): Step["values"] {
  const { passages } = resultWith(cells).design.log;
  const entries = passages.filter((passage) => passage.member.startsWith(member)).flatMap(({ entries }) => entries);
  const steps = entries.flatMap((entry) => ("step" in entry ? [entry.step] : []));
  return steps.find((step) => step.formula.startsWith(formula))!.values;
}

it("refuses a slab with no room for four layers of bars between clear covers", () => {
  // 2 × 25 of cover and four 10 mm bars take 90.
  const short = { Study_Systems: "SS", Fix_SpansX: 10, Fix_SpansY: 8 };
  const room = "Four layers of bars, where they cross: room between the covers";
  expect(failures(resultWith({ ...short, Fix_SlabThickness: 80 }).design)).toContain(room);
  expect(failures(resultWith({ ...short, Fix_SlabThickness: 90 }).design)).toEqual([]);
});

it("puts the shorter beams' top bars under the longer beams'", () => {
  const { floorBars } = resultWith(SS).design.detail;
  const largest = (test: (member: string, mark: string) => boolean) =>
    Math.max(...floorBars.filter(({ member, mark }) => test(member, mark)).map(({ bar }) => bar.diameter));
  const outer = largest((member, mark) => member.endsWith("beam along X") && mark.endsWith("top"));
  const own = largest((member, mark) => member === "Inner beam along Y" && mark === "outer support, top");
  expect(stepOf(SS, "Inner beam along Y, outer support", "d =").y).toBe(30 + 10 + outer + own / 2);
});

it("takes no less shear in a beam than its triangles of load leave at the critical section", () => {
  const { Q, W, k, L, D, d } = stepOf(SS, "Inner beam along Y, inner span, links", "Q =");
  const x = (D! + d!) / 2;
  const web = 1.4 * 25e-6 * 250 * 380;
  const slab = (1.4 * (3 + 1.5 + 3) + 1.6 * 2) * 1e-3;
  const real = k! * W! * L! - web * x - slab * x * x;
  expect(Q).toBeGreaterThanOrEqual(real);
  expectNear(Q!, real, 0.05);
});

it("creeps the dead load at the stiffness that the whole load leaves (Rady et al., Eq 28 to 32)", () => {
  const { delta, deltaT } = stepOf(SS, "Y bars, edge panels, end span", "delta =");
  expectNear(delta!, deltaT! * (1 + (2 * 7.5) / 9.5), 1e-9);
});

it("bends a flat slab's edge column about both axes at once", () => {
  const { Mu, Mx, My } = stepOf({ ...GRID, Study_Systems: "FS" }, "Edge column along X", "Mu =");
  expect(Mu).toBeGreaterThanOrEqual(Math.max(Mx!, My!) + 0.6 * Math.min(Mx!, My!));
});
