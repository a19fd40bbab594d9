/** StructurePoint's 16 × 16 in column, f′c 5000 psi, in kips and inches: the mechanics know no units. */
import { momentCapacity, rectangularSection, resistanceAt } from "../../src/mechanics/interaction";
import { expectAsPrinted } from "../support/numbers";

const SECTION = { b: 16, h: 16, layers: [2.5, 13.5].map((depth) => ({ depth, area: 4 })) };
const MATERIALS = {
  blockStress: 0.85 * 5,
  blockRatio: 0.8,
  crushingStrain: 0.003,
  yieldStress: 60,
  steelModulus: 29000,
};

describe.each([
  { c: 13.5, P: 957.4, M: 261.33 },
  { c: 10.04, P: 649.1, M: 338.54 },
  { c: 7.99, P: 416.8, M: 385.81 },
  { c: 5.02, P: 190.7, M: 318.61 },
  { c: 3.25, P: 0, M: 237.73 },
])("the point of $P kip and $M kip·ft", ({ c, P, M }) => {
  it("follows from its neutral axis", () => {
    const found = resistanceAt(SECTION, MATERIALS, c);
    if (P === 0) expect(found.P).toBeCloseTo(0, 0);
    else expectAsPrinted(found.P, P);
    expectAsPrinted(found.M / 12, M);
  });

  it("follows from its axial load", () => {
    expectAsPrinted(momentCapacity(SECTION, MATERIALS, P) / 12, M);
  });
});

it.each([
  { name: "squash", c: 1e6, P: 1534 },
  { name: "tension", c: 1e-9, P: -480 },
])("resists no moment at or beyond the $name load", ({ c, P }) => {
  const found = resistanceAt(SECTION, MATERIALS, c);
  expectAsPrinted(found.P, P);
  expect(found.M).toBeCloseTo(0, 3);
  expect(momentCapacity(SECTION, MATERIALS, 1.01 * P)).toBe(0);
});

it("lays eight bars in layers of three, two and three", () => {
  expect(rectangularSection(400, 400, { alongH: 3, alongB: 3, inset: 40, barArea: 200 }).layers).toEqual([
    { depth: 40, area: 600 },
    { depth: 200, area: 400 },
    { depth: 360, area: 600 },
  ]);
});
