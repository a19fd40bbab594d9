/**
 * The equivalent frames are those of StructurePoint's design examples of a flat plate and of a flat slab with drops, to
 * ACI 318-14, as the open-source project menegroth quotes them. Figures marked as recomputed come from a separate exact
 * integration of the same members.
 */
import fc from "fast-check";
import { hoggingAt, saggingAt } from "../../src/analysis/frame/envelope";
import type { Line } from "../../src/analysis/frame/line";
import { LineAnalysis } from "../../src/analysis/frame/lineAnalysis";
import { integral, panelLoad, pointLoad, uniformLoad } from "../../src/analysis/frame/loads";
import { Reactions } from "../../src/analysis/frame/reactions";
import { makeSpan } from "../../src/analysis/frame/span";
import {
  columnStiffness,
  equivalentColumn,
  torsionalStiffness,
  torsionConstant,
} from "../../src/analysis/frame/stiffness";
import { teeProperties } from "../../src/mechanics/bending";
import { sum } from "../../src/mechanics/steps";
import { expectAsPrinted } from "../support/numbers";
import { forAll } from "../support/properties";
import { everyPattern } from "../support/reanalysis";

const NO_OVERHANG = { length: 0, dead: [], live: [] };
const AS_GIVEN = [{ dead: 1, on: 1, off: 1 }];
const PATTERNED = [{ dead: 1, on: 1, off: 0 }];
/** The examples are in lb and in. */
const KIP_FOOT = 12000;

function threeSpans(span, columns: number): Line {
  const joints = new Array(4).fill(columns);
  return { spans: [span, span, span], overhangs: [NO_OVERHANG, NO_OVERHANG], softest: joints, stiffest: joints };
}

function expectAllAsPrinted(actual: number[], printed: number[], unit: number): void {
  printed.forEach((value, at) => expectAsPrinted(actual[at] / unit, value));
}

/** The end span's hogging at its centres and at its faces, its sagging, and then the inner span's. */
function momentsOf(line: Line, face: number): number[] {
  const analysis = new LineAnalysis(line, AS_GIVEN);
  const [end, inner] = analysis.envelopes;
  const atEnds = (distance: number) => [analysis.hogging(0, 1, distance), analysis.hogging(1, 0, distance)];
  return [...atEnds(0), ...atEnds(face), end.peak, analysis.hogging(1, 1, 0), analysis.hogging(1, 1, face), inner.peak];
}

describe("a flat plate of three 18 ft spans, 14 ft wide and 7 in thick, on 16 in columns", () => {
  const [Es, Ec] = [3.834e6, 4.696e6];
  const inertia = (168 * 7 ** 3) / 12;
  const overColumn = inertia / (1 - 16 / 168) ** 2;
  const pieces = [
    { to: 8, inertia: overColumn },
    { to: 208, inertia },
    { to: 216, inertia: overColumn },
  ];
  const span = makeSpan(pieces, { dead: [uniformLoad((193 / 144) * 168)], live: [] });
  const Kc = columnStiffness({ along: 16, across: 16, height: 108, modulus: Ec / Es }, 7);
  const Kt = torsionalStiffness(torsionConstant(16, 7), 16, 168);
  const Kec = equivalentColumn(2 * Kc, 2 * Kt);

  it("has the published stiffnesses and fixed-end moment", () => {
    expectAsPrinted(torsionConstant(16, 7), 1325);
    expectAllAsPrinted([span.left, Kc, Kt, Kec], [351.8, 1125.6, 367.5, 554.1], 1e6 / Es);
    expectAsPrinted(span.dead.fixedLeft / KIP_FOOT, 73.79);
  });

  it("has the published moments, and the recomputed hogging of the inner span", () => {
    const expected = [46.65, 83.91, 32.42, 66.99, 44.94, 76.26, 60.65, 33.23];
    expectAllAsPrinted(momentsOf(threeSpans(span, Kec), 8), expected, KIP_FOOT);
  });
});

describe("a 10 in flat slab of three 30 ft spans, with 10 ft drops 4.25 in deep, on 20 in columns", () => {
  const [Es, Ec] = [4.287e6, 4.696e6];
  const [inertia, { Ig: atDrop }] = [(360 * 10 ** 3) / 12, teeProperties(360, 120, 14.25, 10)];
  const overColumn = atDrop / (1 - 20 / 360) ** 2;
  const pieces = [
    { to: 10, inertia: overColumn },
    { to: 60, inertia: atDrop },
    { to: 300, inertia },
    { to: 350, inertia: atDrop },
    { to: 360, inertia: overColumn },
  ];
  const [slab, drop] = [(270 / 144) * 360, (63.75 / 144) * 120];
  const dead = [uniformLoad(slab + drop), uniformLoad(-drop, 60), uniformLoad(drop, 300)];
  const span = makeSpan(pieces, { dead, live: [] });
  const Kc = columnStiffness({ along: 20, across: 20, height: 156, modulus: Ec / Es }, 14.25);
  const Kt = torsionalStiffness(torsionConstant(20, 14.25), 20, 360);
  const Kec = equivalentColumn(2 * Kc, 2 * Kt);

  it("has the published stiffnesses and fixed-end moment", () => {
    const figures = [atDrop, torsionConstant(20, 14.25), (span.left * 360) / inertia, span.carried / span.left];
    expectAllAsPrinted(figures, [53445, 10632, 5.587, 0.578], 1);
    // The example's two columns differ, as the drop lies wholly below the slab. Only their sum counts.
    expectAllAsPrinted([span.left, 2 * Kc, Kt, Kec], [1996, 2134 + 1958, 1352.6, 1628.7], 1e6 / Es);
    expectAsPrinted(span.dead.fixedLeft / KIP_FOOT, 677.5);
  });

  it("has the recomputed moments", () => {
    const expected = [330.9, 804.7, 243.2, 690.6, 366.4, 719.2, 618.4, 200.0];
    expectAllAsPrinted(momentsOf(threeSpans(span, Kec), 10), expected, KIP_FOOT);
  });
});

it("three 6 m spans on knife edges, under 28 kN/m dead and 24 live, have the envelope of the three-moment equation", () => {
  const span = makeSpan([{ to: 6, inertia: 1 }], { dead: [uniformLoad(28)], live: [uniformLoad(24)] });
  const analysis = new LineAnalysis(threeSpans(span, 0), PATTERNED);
  const [end, middle] = analysis.envelopes;
  const moments = [analysis.hogging(1, 0, 0), end.peak, middle.peak, hoggingAt(middle.restrained, 3)];
  expectAllAsPrinted(moments, [201.6, 167.5, 90, 18], 1);
  expectAllAsPrinted([analysis.shear(0, 1, 0), analysis.shear(1, 0, 0)], [132, 189.6], 1);
});

describe("a random line", () => {
  const between = (min: number, max: number) =>
    fc.noBias(fc.integer({ min: 10 * min, max: 10 * max })).map((n) => n / 10);
  const spans = fc.tuple(between(2, 9), between(1, 3), between(5, 30), between(0, 40)).map(([L, deep, g, p]) => {
    const pieces = [
      { to: L / 5, inertia: deep },
      { to: L, inertia: 1 },
    ];
    return makeSpan(pieces, { dead: [uniformLoad(g), pointLoad(g, L / 3)], live: panelLoad(p, 0, L, 1) });
  });
  const overhang = between(0, 2).map((length) => ({ length, dead: [pointLoad(12, 0)], live: [uniformLoad(20)] }));
  const lines = fc
    .tuple(
      fc.array(spans, { minLength: 1, maxLength: 4 }),
      fc.tuple(overhang, overhang),
      fc.array(between(0, 3), { minLength: 5, maxLength: 5 }),
    )
    .map(([spans, overhangs, all]): Line => {
      const joints = all.slice(0, spans.length + 1);
      return { spans, overhangs, softest: joints, stiffest: joints };
    });

  /** How far the envelope lies outside the worst of every pattern, top and bottom, at fifths of each span. */
  function margins(line: Line, joints: readonly number[]): number[] {
    const patterns = everyPattern(line.spans, line.overhangs, joints, PATTERNED);
    return new LineAnalysis(line, PATTERNED).envelopes.flatMap(({ restrained }, at) =>
      [0, 0.2, 0.4, 0.6, 0.8, 1].flatMap((share) => {
        const x = share * line.spans[at].length;
        const moments = patterns.map((sagging) => sagging(at, x));
        return [saggingAt(restrained, x) - Math.max(...moments), hoggingAt(restrained, x) + Math.min(...moments)];
      }),
    );
  }

  it("has as its envelope the worst of every pattern of live load", () => {
    forAll(lines, 60, (line) => expect(Math.max(...margins(line, line.softest).map(Math.abs))).toBeLessThan(1e-8));
  });

  it("stays within its envelope on any columns of their range", () => {
    forAll(fc.tuple(lines, fc.array(between(0, 5), { minLength: 5, maxLength: 5 })), 100, ([line, more]) => {
      const ranged = { ...line, stiffest: line.softest.map((soft) => soft + 5) };
      const joints = line.softest.map((soft, at) => soft + more[at]);
      expect(Math.min(...margins(ranged, joints))).toBeGreaterThan(-1e-8);
    });
  });

  it("has reactions that balance its load", () => {
    forAll(lines, 60, (line) => {
      const reactions = new Reactions(line, PATTERNED);
      const forces = line.softest.map((columns, support) => reactions.force(support, columns));
      for (const load of ["dead", "live"] as const) {
        const onSpans = sum(line.spans, (span) => integral(span[load].loads, span.length, 0));
        const onOverhangs = sum(line.overhangs, (own) => integral(own[load], own.length, 0));
        expect(sum(forces, (force) => force[load])).toBeCloseTo(onSpans + onOverhangs, 8);
      }
    });
  });
});
