/** The checks of a frame's beam. It is a rectangle with tension steel alone, and its bottom bars run through. */
import { crackSpacing, leastGap } from "../../codes/aci318/detailing";
import { BLOCK_STRESS, checkFlexure, leastBeamSteel, nominalMoment } from "../../codes/aci318/flexure";
import {
  checkAnchorage,
  checkBeamHoops,
  checkBeamStrengths,
  checkSpecialBeam,
  hoopLegs,
  type OuterLayer,
  OVERSTRENGTH,
} from "../../codes/aci318/momentFrames";
import { source } from "../../codes/aci318/parameters";
import { checkBeamShear } from "../../codes/aci318/shear";
import { LEAST_THICKNESS, leastOneWayDepth } from "../../codes/aci318/thickness";
import type { Bar } from "../../mechanics/bars";
import { rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { LINK_HOOK } from "../../members/basis";
import { type BeamSteel, inLayers, type Placing, recordArea, recordDepth } from "../../members/beam/layers";
import { largestHoop } from "./basis";
import { type Combined, recordMoment } from "./beamActions";
import { beamCount, type BeamSite, clearLength } from "./beamSite";
import type { HoopDemand } from "./hoops";
import { BEAM_WIDTH } from "./stack";

const MOST_LAYERS = 2;
const FIT = rule("layers of bars", "Geometry", "count");
const LEAST_BARS = rule("two bars in the corners", "Geometry", "count");
const CRACKS = rule("bar spacing", source("spacing of bars"), "size");
const SEISMIC = source("earthquake-resistant frames");

export interface BeamBars {
  top: BeamSteel;
  /** Those of the top bars that run the whole span. */
  through: BeamSteel;
  bottom: BeamSteel;
}

export type Face = keyof BeamBars;

/** Beams cross at every column, so each layer is taken to lie inside one of the same bars. */
function placing({ frame: { basis }, entries }: BeamSite, bar: Bar): Placing {
  const edge = basis.cover.beam + largestHoop(basis, entries.hoops).diameter + bar.diameter / 2;
  return { edge, gap: leastGap(basis.code, bar.diameter), crossingBar: bar.diameter };
}

export function placeBars(site: BeamSite, bar: Bar, count: number): BeamSteel {
  return inLayers(site, bar, count, placing(site, bar));
}

function between(site: BeamSite, bar: Bar): number {
  return site.b - 2 * placing(site, bar).edge;
}

function outerLayer(site: BeamSite, { bar, count, perLayer }: BeamSteel): OuterLayer {
  return { across: between(site, bar), count: Math.min(count, perLayer), db: bar.diameter };
}

/** Between centres. A second layer lies one gap inside the first. */
function closestPitch(site: BeamSite, { bar, count, perLayer }: BeamSteel): number {
  return count > perLayer ? bar.diameter + placing(site, bar).gap : between(site, bar) / Math.max(1, count - 1);
}

export function demandOn({ actions }: BeamSite, face: Face): Combined {
  return face === "top" ? actions.hogging : face === "bottom" ? actions.sagging : actions.midHogging;
}

const MOMENT_LABELS = { top: "Greatest hogging", through: "Hogging at a quarter point", bottom: "Greatest sagging" };

export function checkFace(site: BeamSite, face: Face, steel: BeamSteel, review: Review): void {
  const { basis, grade } = site.frame;
  const { code } = basis;
  const { bar, count, perLayer, section } = steel;
  const { log } = review;
  const demand = demandOn(site, face);
  if (log) {
    recordMoment(MOMENT_LABELS[face], demand, log);
    recordArea(steel, log);
    recordDepth(steel, placing(site, bar), log);
  }
  const outer = Math.min(count, perLayer);
  review.check(LEAST_BARS, 2, outer);
  review.check(FIT, Math.ceil(count / perLayer), MOST_LAYERS);
  const clearCover = placing(site, bar).edge - bar.diameter / 2;
  review.check(CRACKS, between(site, bar) / Math.max(1, outer - 1), crackSpacing(code, clearCover));
  checkFlexure(
    code,
    section,
    demand.value,
    leastBeamSteel(code, site.b, section.d, Infinity, grade, log),
    grade,
    review,
  );
}

export function nominalOf({ frame }: BeamSite, { section }: BeamSteel): number {
  return nominalMoment(frame.basis.code, section, frame.grade).Mn;
}

/** What a hinge can deliver: with the bars outermost, `added` steel beside them, and `k` times their yield strength. */
export function hingeMoment({ frame }: BeamSite, { bar, section }: BeamSteel, k: number, added = 0, log?: Log): number {
  const { fy } = frame.basis.code;
  const { b } = section;
  const [As, d, fc] = [section.As + added, section.d + bar.diameter, frame.grade];
  // A block deeper than d would count more steel as less strength.
  const M = k * As * fy * (d - Math.min(d, (k * As * fy) / (BLOCK_STRESS * fc * b)) / 2);
  const [symbol, force] = k === 1 ? ["Mn", "As*fy"] : ["Mpr", `${k}*As*fy`];
  log?.step(
    `Strength of a hinge${added > 0 ? ", with the slab's bars" : ""}`,
    `${symbol} = ${force}*(d - min(d, ${force}/(0.85*fc*b))/2)`,
    { [symbol]: M, As, fy, d, fc, b },
    SEISMIC,
  );
  return M;
}

/** The shear to design for, and whether the concrete may help at the ends. */
export function beamShear(site: BeamSite, { top, bottom }: BeamBars, log?: Log): { Q: number; concrete: boolean } {
  const { system } = site.frame.basis.seismic;
  const { shear: Q1, gravityShear: Vg, leastGravityShear } = site.actions;
  if (system === "ordinary") return { Q: Q1, concrete: true };
  const k = system === "special" ? OVERSTRENGTH : 1;
  const [M1, M2, Ln] = [hingeMoment(site, top, k, 0, log), hingeMoment(site, bottom, k, 0, log), site.clearSpan];
  const Ve = (M1 + M2) / Ln;
  const Q = Math.max(Q1, Ve + Vg);
  log?.step("Shear from hinges at both ends", "Ve = (M1 + M2)/Ln", { Ve, M1, M2, Ln }, SEISMIC);
  log?.step("Design shear; Q1 is that of the analysis", "Q = max(Q1, Ve + Vg)", { Q, Q1, Ve, Vg }, SEISMIC);
  // The hinges must cause under half of the shear in every beam of the group, the most lightly loaded too.
  return { Q, concrete: system !== "special" || Ve < leastGravityShear };
}

export function legsOf(site: BeamSite, { top, bottom }: BeamBars): number {
  const { code, seismic } = site.frame.basis;
  const legsFor = (steel: BeamSteel): number => hoopLegs(code, seismic.system, outerLayer(site, steel));
  return Math.max(legsFor(top), legsFor(bottom));
}

export function beamHoopDemand(site: BeamSite, bars: BeamBars, log?: Log): HoopDemand {
  const { basis, grade } = site.frame;
  const { code, seismic, cover } = basis;
  const { b, h } = site;
  const { top, bottom } = bars;
  const { Q, concrete } = beamShear(site, bars, log);
  const d = Math.min(top.section.d, bottom.section.d);
  const db = Math.min(top.bar.diameter, bottom.bar.diameter);
  const legs = legsOf(site, bars);
  const length = clearLength(site);
  const endLength = Math.min(length, 4 * h * beamCount(site));
  return {
    endLength,
    midLength: length - endLength,
    cutLength: ({ diameter }) =>
      2 * (b - 2 * cover.beam - diameter) +
      legs * (h - 2 * cover.beam - diameter) +
      2 * (legs - 1) * LINK_HOOK * diameter,
    check(hoop, spacing, atEnd, review) {
      const Av = legs * hoop.area;
      review.log?.step(`${hoop.name} hoops with ${legs} legs`, "Av = n*Ab", { Av, n: legs, Ab: hoop.area }, "Geometry");
      if (atEnd && !concrete)
        review.log?.note("The hinges cause half the shear or more, so the concrete is not counted.");
      checkBeamShear(code, { b, d, Av, spacing }, Q, grade, review, concrete || !atEnd);
      if (atEnd) checkBeamHoops(code, seismic.system, { d, db, hoop, spacing }, review);
    },
  };
}

export function checkBeamProportions(site: BeamSite, bars: BeamBars, review: Review): void {
  const { basis, grade } = site.frame;
  const { code, seismic } = basis;
  const { top, bottom, through } = bars;
  const { b, h, lines } = site;
  let [end, inner] = [Infinity, Infinity];
  for (const { axis, endWidth, innerWidth } of lines) {
    const support = axis.spans > 1 ? "one end continuous" : "simply supported";
    review.check(LEAST_THICKNESS, leastOneWayDepth(code, "beam", support, axis.span, review.log), h);
    end = Math.min(end, endWidth);
    if (axis.spans > 1) inner = Math.min(inner, innerWidth);
  }
  review.check(BEAM_WIDTH, b, Math.min(end, inner));
  const hookCover = basis.cover.column + largestHoop(basis).diameter;
  const db = Math.max(top.bar.diameter, bottom.bar.diameter);
  const pitch = Math.min(closestPitch(site, top), closestPitch(site, bottom));
  checkAnchorage(code, seismic.system, { through: inner, end, hookCover }, { db, h, pitch }, grade, review);
  const strengths = {
    hogging: nominalOf(site, top),
    sagging: nominalOf(site, bottom),
    through: nominalOf(site, through),
  };
  checkBeamStrengths(seismic.system, strengths, review);
  if (seismic.system !== "special") return;
  checkSpecialBeam(code, (top.section.As > bottom.section.As ? top : bottom).section, site.clearSpan, review);
}
