/** The slab of a one-way floor: main bars across the beams, and shrinkage bars along them. */
import type { Log, Review } from "../../mechanics/review";
import { clamp } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import {
  designStrips,
  type SlabDirection,
  steelAt,
  type Strip,
  type StripSlab,
  supportShear,
} from "../../members/slab/strips";
import type { FloorPlan, OneWaySizes } from "../../model/sizes";
import { stationsOf, SUPPORTS } from "../../model/stations";
import { factoredLoad } from "../floor";
import { slabDeadLoad } from "../slabOnBeams/loads";
import { overhangOf } from "../slabOnBeams/measure";
import { layoutOf } from "./layout";
import type { OneWayBasis } from "./members";

export const ONE_WAY_STRIPS = { main: "Main bars", cross: "Cross bars" };

/** Of the clear span: top bars over a girder reach no less far from it. */
export const LEAST_CROSS_REACH = 0.15;

/** Only the flange of a girder bends this way, as a cantilever. */
function crossDirection(
  basis: OneWayBasis,
  { grid, sizes }: FloorPlan<OneWaySizes>,
  wu: number,
  log?: Log,
): SlabDirection {
  const { girders, beams } = layoutOf(grid, sizes);
  const b = basis.code.slab.unitWidth;
  const e = basis.oneWay.flangeOverhang(sizes.slabThickness, girders.span - sizes.beamWidth);
  const Mu = (wu * b * e * e) / 2;
  log?.step(
    "Over a girder, whose flange reaches e from its web",
    "Mu = wu*b*e^2/2",
    { Mu, wu, b, e },
    `${basis.code.name}, one-way slabs`,
  );
  const strip = {
    member: ONE_WAY_STRIPS.cross,
    totalWidth: girders.length + 2 * overhangOf(basis, sizes),
    stations: stationsOf(beams.spans, ({ top }) => (top ? Mu : 0)),
    supportThickness: sizes.slabThickness,
    topReach: [clamp(e / (beams.span - sizes.beamWidth), LEAST_CROSS_REACH, 0.5)],
  };
  return { axis: beams, action: "shrinkage", strips: [strip] };
}

export function designOneWaySlab(basis: OneWayBasis, plan: FloorPlan<OneWaySizes>, review: Review): BarRun[] {
  const { grade, grid, sizes } = plan;
  const { slab: axis, beams } = layoutOf(grid, sizes);
  const { slabThickness: thickness, beamWidth: bw } = sizes;
  const { code, coefficients, oneWay, method } = basis;
  const { log } = review;
  const dead = slabDeadLoad(basis, thickness);
  const [wu, b, overhang] = [factoredLoad(basis, dead), code.slab.unitWidth, overhangOf(basis, sizes)];
  const [W, Ln] = [wu * b, Math.max(1, axis.span - bw)];
  log?.open("Analysis", `Slab, spanning along ${axis.name}`);
  log?.step("Clear span", Ln > 1 ? "Ln = L - bw" : "Ln = max(1, L - bw)", { Ln, L: axis.span, bw }, "Geometry");
  log?.step("Load on a unit width", "W = wu*b", { W, wu, b }, "Statics");
  const main: Strip = {
    member: ONE_WAY_STRIPS.main,
    totalWidth: beams.length + 2 * overhang,
    stations: method.stations("slab", axis.spans, W, Ln, log),
    supportThickness: thickness,
    topReach: oneWay.topReach,
    limitSpan: axis.span,
    forShear: (at, d) => code.slab.steelForShear(supportShear(coefficients.beam, at) * W * Ln, d, grade),
  };
  const directions: StripSlab["directions"] = [
    { axis, action: "one-way", strips: [main] },
    crossDirection(basis, plan, wu, log),
  ];
  const bars = designStrips(basis, { grade, thickness, supportWidth: bw, overhang, dead, wu, directions }, review);
  if (review.abandoned) return bars.runs;

  // The strength may rest on the top bars, so a support with less shear can still govern.
  for (const at of SUPPORTS) {
    const k = supportShear(coefficients.beam, at);
    const Q = k * W * Ln;
    log?.open("Slab", `Slab in shear, ${at.label}`);
    log?.step("Shear at the beam's face", "Q = k*W*Ln", { Q, k, W, Ln }, `${code.name}, one-way slabs`);
    code.slab.checkShear(Q, steelAt(bars.supports[0][0], at).section, grade, review);
  }
  return bars.runs;
}
