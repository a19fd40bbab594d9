import {
  axialCapacity,
  checkSection,
  columnMaterials,
  designMomentAt,
  magnifiedMoment,
} from "../../src/codes/aci318/columns";
import type { Cage } from "../../src/codes/designCode";
import { usBar } from "../../src/mechanics/bars";
import { makeCage } from "../../src/members/column/cages";
import { Log, Review } from "../../src/mechanics/review";
import { FOOT, INCH, PSI, US } from "../../src/mechanics/units";
import { aciCode } from "../support/aci";
import { expectNear } from "../support/numbers";

const [KIP, KIP_FT, FC] = [US.force.size, US.moment.size, 5000 * PSI];
const code = aciCode();
const [width, inset, bar] = [16 * INCH, 2.5 * INCH, usBar(9)!];

describe("StructurePoint's 16 in column with 4 in² on each of two faces", () => {
  const layers = [2.5, 13.5].map((depth) => ({ depth: depth * INCH, area: 4 * INCH ** 2 }));

  it.each([
    [0.65, 957.4, 261.33],
    [0.65, 649.1, 338.54],
    [0.65, 416.8, 385.81],
    [0.9, 190.7, 318.61],
    [0.9, 0, 237.73],
  ])("has φ = %d at Pn = %d kip and Mn = %d kip·ft", (phi, P, M) => {
    expectNear(designMomentAt(code, { b: width, h: width, layers }, FC, phi * P * KIP) / KIP_FT, phi * M, 0.005);
  });

  it("takes 0.52 of its squash load", () => {
    expectNear(axialCapacity(code, { width, depth: width, As: 8 * INCH ** 2 } as Cage, FC) / KIP, 0.52 * 1534, 0.005);
  });
});

/** Design strengths with the neutral axis at any angle, by summing fibres. */
function fibres(angle: number, c: number) {
  const { blockStress, blockRatio, yieldStress, steelModulus } = columnMaterials(code, FC);
  const depth = (x: number, y: number) => (width / 2 - x) * Math.cos(angle) + (width / 2 - y) * Math.sin(angle);
  const total = { P: 0, Mx: 0, My: 0 };
  const add = (force: number, x: number, y: number) =>
    Object.assign(total, { P: total.P + force, Mx: total.Mx + force * x, My: total.My + force * y });
  const places = Array.from({ length: 200 }, (_, index) => ((index + 0.5) / 200 - 0.5) * width);
  for (const x of places)
    for (const y of places) if (depth(x, y) < blockRatio * c) add(blockStress * (width / 200) ** 2, x, y);
  const reach = width / 2 - inset;
  for (const x of [-reach, 0, reach]) {
    for (const y of x === 0 ? [-reach, reach] : [-reach, 0, reach]) {
      const stress = Math.max(-yieldStress, Math.min(yieldStress, (steelModulus * 0.003 * (c - depth(x, y))) / c));
      add(bar.area * (stress - (depth(x, y) < blockRatio * c ? blockStress : 0)), x, y);
    }
  }
  const strain = (0.003 * (depth(-reach, -reach) - c)) / c;
  const phi = Math.max(0.65, Math.min(0.9, 0.65 + (0.25 * (strain - 60 / 29000)) / (0.005 - 60 / 29000)));
  return [phi * total.P, phi * total.Mx, phi * total.My];
}

it.each([15, 30, 45])("meets the fibres' biaxial strength within 4 %% with the neutral axis at %d°", (degrees) => {
  const cage = makeCage(inset - bar.diameter * 1.5, { x: width, y: width }, bar, 8, bar, 100);
  for (const c of [6, 9, 12, 15]) {
    const [Pu, Mx, My] = fibres((degrees * Math.PI) / 180, c * INCH);
    const log = new Log();
    checkSection(code, cage, Pu, Mx, My, FC, new Review(log));
    // The contour is exact on the diagonal. Elsewhere it is an approximation, which may err more on the safe side.
    expect(log.checks[1].utilisation).toBeGreaterThan(degrees === 45 ? 0.99 : 0.97);
    expect(log.checks[1].utilisation).toBeLessThan(degrees === 45 ? 1.01 : 1.05);
  }
});

it("magnifies the least moment of a slender column, and leaves a stocky one alone", () => {
  const column = { width, clearHeight: 18 * FOOT, Pu: 300 * KIP, sustained: 0.6, endRatio: 0 };
  // Pc = π² × 0.25 × 4031 × 5461/216² = 1164 kip, and the least moment is 300 × 1.08/12.
  const log = new Log();
  expectNear(magnifiedMoment(code, column, 10 * KIP_FT, FC, new Review(log)) / KIP_FT, 27 / (1 - 300 / 873), 0.002);
  expect(log.checks[0].utilisation).toBeGreaterThan(1);
  expect(magnifiedMoment(code, { ...column, clearHeight: 12 * FOOT }, 10, FC, new Review())).toBe(10);
});
