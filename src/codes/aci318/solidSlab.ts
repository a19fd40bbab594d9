/**
 * Two-way slabs on beams by the direct design method. The beams must be stiff, αf1·L2/L1 ≥ 1, so that they take all the
 * shear. With one size of beam and panels within 2 to 1, that also meets the limits on relative and on edge stiffness.
 */
import { grossInertia, teeProperties } from "../../mechanics/bending";
import { rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import type { Panel } from "../../model/grid";
import { type AlongSpans, atEachSection } from "../alongSpans";
import type { BeamedSlab, BeamSpan, PanelRow, SolidSlabClauses } from "../floorClauses";
import { TOP_REACH } from "./detailing";
import {
  beamShare,
  checkRange,
  clearSpan,
  columnStripShares,
  columnStripWidth,
  edgeColumnMoment,
  innerColumnMoment,
  SHARE_AT,
  sharesAlong,
  SPAN_SHARES,
  type SpanShares,
  staticMoment,
  withinRange,
} from "./directDesign";
import { factored, factoredFormula } from "./loads";
import { type AciParameters, lengthOf, source } from "./parameters";
import { LEAST_THICKNESS, leastThicknessOnBeams } from "./thickness";

const SOURCE = source("direct design method");
const STIFF_BEAMS = rule("stiff beams, αf1·L2/L1 of 1 or more", SOURCE, "ratio");
const SHARES = sharesAlong(SPAN_SHARES["beams between all supports"]);
const STIFF = 1;
/** βt from which an edge beam is rigid in torsion. */
const RIGID_EDGE = 2.5;
const RULES =
  "Below, k is a section's share of Mo and k1 the column strip's share of that, of which the beam takes 0.85. At the outer " +
  "support each part takes the worse of an edge beam that is rigid in torsion and one that is free. The slab spans between the beams' faces.";

function slabMoments(row: PanelRow, strip: "column" | "middle", b: number, log?: Log): AlongSpans {
  const { along: L1, across: L2 } = row;
  const Mo = staticMoment(row.wu, L2, clearSpan(L1, row.beamWidth, log), log);
  const width = columnStripWidth(L1, L2);
  const column = strip === "column";
  const B = column ? Math.max(width - row.beamWidth, width / 4) : L2 - width;
  const shares = columnStripShares(L1, L2, STIFF, column ? 0 : RIGID_EDGE);
  return atEachSection((at, label) => {
    const [k, k1] = [SHARES[at], shares[SHARE_AT[at]]];
    const Mu = (k * (column ? (1 - beamShare(STIFF)) * k1 : 1 - k1) * Mo * b) / B;
    log?.step(
      `Per unit width, ${label}`,
      `Mu = k*${column ? "0.15*k1" : "(1 - k1)"}*Mo*b/B`,
      { Mu, k, k1, Mo, b, B },
      SOURCE,
    );
    return Mu;
  });
}

/** On the beam, from a width B of slab and from what it carries directly. */
function lineLoad(
  code: AciParameters,
  { slabLoad, directLoad: Go }: BeamSpan,
  B: number,
  label: string,
  log?: Log,
): number {
  const { dead: g, live: p } = slabLoad;
  const W = factored(code, g * B + Go, p * B);
  log?.step(label, `W = ${factoredFormula(code, "(g*B + Go)", "p*B")}`, { W, g, p, B, Go }, source("loads"));
  return W;
}

function beamMoments(code: AciParameters, span: BeamSpan, log?: Log): AlongSpans {
  const Ln = clearSpan(span.along, span.columnWidth, log);
  const shares = columnStripShares(span.along, span.across, STIFF, 0);
  const loadAt = (place: keyof SpanShares, label: string): number => {
    const [k1, L2] = [shares[place], span.width];
    const B = beamShare(STIFF) * k1 * L2;
    log?.step(`Width of slab whose moment the beam takes, ${label}`, "B = 0.85*k1*L2", { B, k1, L2 }, SOURCE);
    return lineLoad(code, span, B, `Its load, ${label}`, log);
  };
  // Stiff beams have the same share in the spans as over the inner supports.
  const [atEdge, elsewhere] = [loadAt("outerSupport", "at the outer support"), loadAt("span", "elsewhere")];
  return atEachSection((at, label) => {
    const [k, W] = [SHARES[at], at === "outerSupport" ? atEdge : elsewhere];
    const Mu = (k * W * Ln * Ln) / 8;
    log?.step(`Moment, ${label}`, "Mu = k*W*Ln^2/8", { Mu, k, W, Ln }, SOURCE);
    return Mu;
  });
}

function jointMoment(code: AciParameters, span: BeamSpan, outer: boolean, log?: Log): number {
  const Ln = clearSpan(span.along, span.columnWidth, log);
  if (!outer) return innerColumnMoment(code, span.slabLoad, span.width, [Ln, Ln], log);
  const W = lineLoad(code, span, span.width, "Load on the beam that ends here, with all its slab", log);
  const Mo = (W * Ln * Ln) / 8;
  log?.step("Static moment", "Mo = W*Ln^2/8", { Mo, W, Ln }, SOURCE);
  return edgeColumnMoment(Mo, log);
}

/** Of an inner panel, whose beams are the least stiff. */
function checkStiffness(code: AciParameters, { long: Ll, short: Ls }: Panel, sizes: BeamedSlab, review: Review): void {
  const { slabThickness: t, beamWidth: bw } = sizes;
  const h = Math.max(sizes.beamDepth, t);
  const { log } = review;
  const b = bw + 2 * Math.min(h - t, 4 * t);
  log?.step("Width of a beam's flange", "b = bw + 2*min(h - t, 4*t)", { b, bw, h, t }, SOURCE);
  const { Ig } = teeProperties(b, bw, h, t, log);
  const [alphaF1, alphaF2] = [Ig / grossInertia(Ll, t), Ig / grossInertia(Ls, t)];
  const alphaF = (alphaF1 + alphaF2) / 2;
  const [Ln, r] = [Ll - bw, (Ll - bw) / (Ls - bw)];
  if (log) {
    log.step(
      "Short beams' αf, which is also the long beams' αf1·L2/L1",
      "alphaF1 = 12*Ig/(Ll*t^3)",
      { alphaF1, Ig, Ll, t },
      SOURCE,
    );
    log.step("Long beams' αf", "alphaF2 = 12*Ig/(Ls*t^3)", { alphaF2, Ig, Ls, t }, SOURCE);
    log.step("Their mean", "alphaF = (alphaF1 + alphaF2)/2", { alphaF, alphaF1, alphaF2 }, SOURCE);
    log.step("Long over short clear span", "r = (Ll - bw)/(Ls - bw)", { r, Ll, Ls, bw }, "Geometry");
  }
  review.check(STIFF_BEAMS, STIFF, alphaF1);
  review.check(LEAST_THICKNESS, leastThicknessOnBeams(code, Ln, r, alphaF, log), t);
}

export function aciSolidSlab(code: AciParameters, unitWidth: number): SolidSlabClauses {
  const widthOf = ({ along, across }: PanelRow): number => columnStripWidth(along, across);
  return {
    checkRange(panel, dead, live, review) {
      review.log?.note(RULES);
      checkRange(panel, dead, live, review);
    },
    checkStiffness: (panel, sizes, review) => checkStiffness(code, panel, sizes, review),
    suits: withinRange,
    leastThickness: () => lengthOf(code, 3.5, 90),
    strips: [
      {
        name: "column strips",
        totalWidth: (row, rows, overhang) => rows * widthOf(row) + 2 * overhang,
        moments: (row, log) => slabMoments(row, "column", unitWidth, log),
      },
      {
        name: "middle strips",
        totalWidth: (row, rows) => rows * (row.across - widthOf(row)),
        moments: (row, log) => slabMoments(row, "middle", unitWidth, log),
      },
    ],
    shearsBothWays: true,
    topReach: [TOP_REACH.columnStrip[0]],
    beamMoments: (span, log) => beamMoments(code, span, log),
    jointMoment: (span, outer, log) => jointMoment(code, span, outer, log),
    beamSharesJoint: false,
  };
}
