/** The layers of bars: the checks of each, and its length. Given the sizes and the load, no layer affects another. */
import {
  bottomEmbedment,
  checkSpacing,
  crackSpacing,
  hookDevelopment,
  hookTail,
  lapLength,
  mostSlabSpacing,
} from "../../codes/aci318/detailing";
import { checkFlexure, LEAST_STEEL, leastSlabSteel, nominalMoment } from "../../codes/aci318/flexure";
import {
  DEVELOPMENT,
  EMBEDMENT,
  HOOK,
  mostDevelopment,
  pastInflection,
  slabDevelopment,
} from "../../codes/aci318/oneWay";
import { checkConcreteShear } from "../../codes/aci318/shear";
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { type BarRun, spacedRun } from "../../mechanics/takeoff";
import { lapped } from "../../members/basis";
import { hoggingLength, momentAt, type Place, shearAt, type Station } from "./analysis";
import {
  clearCover,
  clearSpan,
  isContinuous,
  type OneWaySlab,
  outerEnds,
  roomInSupport,
  type Sizes,
  slabLength,
  type SpacedBars,
  stripWidth,
} from "./slab";

const ROOM = rule("room for the layers of bars", "Geometry", "size");

export interface Layer {
  place: Place | "across";
  /** Such as "inner support, top". */
  mark: string;
  check(sizes: Sizes, bars: SpacedBars, wu: number, review: Review): void;
  run(sizes: Sizes, bars: SpacedBars): BarRun;
}

function steelInStrip(slab: OneWaySlab, { bar, spacing: s }: SpacedBars, log?: Log): number {
  const b = stripWidth(slab);
  const As = (bar.area * b) / s;
  log?.step(`${bar.name} bars`, "As = Ab*b/s", { As, Ab: bar.area, b, s }, "Geometry");
  return As;
}

function depthOf(slab: OneWaySlab, h: number, bar: Bar, log?: Log): number {
  const { cover, coverToCentre } = slab;
  const d = h - clearCover(slab, bar) - bar.diameter / 2;
  const formula = `d = h - cover${coverToCentre ? "" : " - db/2"}`;
  if (d > 0) log?.step("Effective depth", formula, { d, h, cover, db: bar.diameter }, "Geometry");
  // A bar outside the slab fails on room and on strength. This keeps those figures finite.
  return d > 0 ? d : 1;
}

/** Where each layer would fit as many times as there are layers, they all fit together. */
function checkRoom(slab: OneWaySlab, h: number, bar: Bar, review: Review): void {
  const layers = !slab.detailed ? 1 : isContinuous(slab) ? 3 : 2;
  review.check(ROOM, 2 * Math.max(0, clearCover(slab, bar)) + layers * bar.diameter, h);
}

function developmentOf(slab: OneWaySlab, place: Place, sizes: Sizes, { bar, spacing }: SpacedBars, log?: Log): number {
  const { diameter } = bar;
  const cover = clearCover(slab, bar);
  const below = place === "span" ? cover : sizes.thickness - cover - diameter;
  return slabDevelopment(slab.code, { diameter, spacing, clearCover: cover, below }, sizes.grade, log);
}

function checkBottomAnchorage(
  slab: OneWaySlab,
  section: BendingSection,
  { grade, Ld, bar, wu }: { grade: number; Ld: number; bar: Bar; wu: number },
  review: Review,
): void {
  const { code, support, outerEnd, supportWidth } = slab;
  const { Mn } = nominalMoment(code, section, grade);
  // The shear at a support's face is no less than that at a point of inflection.
  const Q = shearAt(slab, 1, wu, review.log);
  const limits: number[] = [];
  if (isContinuous(slab)) {
    limits.push(mostDevelopment(Mn, Q, pastInflection(section.d, bar.diameter), false, review.log));
  }
  if (support === "simply supported" || (outerEnds(slab) > 0 && outerEnd === "unrestrained")) {
    limits.push(mostDevelopment(Mn, Q, roomInSupport(slab) - supportWidth / 2, true, review.log));
  }
  review.check(DEVELOPMENT, Ld, Math.min(...limits));
  if (outerEnds(slab) > 0) review.check(EMBEDMENT, bottomEmbedment(code), roomInSupport(slab));
}

/** How far top bars run into the span from the support's face. */
export function topReach(slab: OneWaySlab, station: Station, sizes: Sizes, bars: SpacedBars): number {
  const Ln = clearSpan(slab);
  if (station.place === "support") return Math.max(0, Ln - slab.cover);
  const past = pastInflection(depthOf(slab, sizes.thickness, bars.bar), bars.bar.diameter, Ln);
  return Math.max(hoggingLength(slab, station) + past, developmentOf(slab, station.place, sizes, bars));
}

/** How far a cantilever's bars run back from the support's face. */
export function backReach(slab: OneWaySlab, sizes: Sizes, bars: SpacedBars): number {
  return Math.max(clearSpan(slab), developmentOf(slab, "support", sizes, bars));
}

function lengthOfBars(slab: OneWaySlab, station: Station, sizes: Sizes, bars: SpacedBars): number {
  if (station.place === "span") {
    const outer = outerEnds(slab);
    const inner = Math.max(bottomEmbedment(slab.code), slab.supportWidth / 2);
    return clearSpan(slab) + outer * roomInSupport(slab) + (2 - outer) * inner;
  }
  const reach = topReach(slab, station, sizes, bars);
  if (station.place === "support") return reach + backReach(slab, sizes, bars);
  if (station.place === "outer support") return reach + roomInSupport(slab) + hookTail(bars.bar.diameter);
  // A span has half of each bar over an inner support: one half for an end span, two for an inner one.
  return 2 * reach + slab.supportWidth;
}

function runOf(
  { code, stockLength }: OneWaySlab,
  mark: string,
  bars: SpacedBars,
  grade: number,
  over: number,
  length: number,
): BarRun {
  const withLaps = lapped(length, lapLength(code, bars.bar.diameter, grade), stockLength);
  return spacedRun({ element: "slab", member: "Slab", mark }, bars, over, withLaps);
}

export function flexuralLayer(slab: OneWaySlab, station: Station): Layer {
  const { code, detailed } = slab;
  const { place, shear } = station;
  const mark = detailed ? `${place}, ${place === "span" ? "bottom" : "top"}` : "main bars";
  const share = place === "inner support" && slab.support === "one end continuous" ? 0.5 : 1;
  return {
    place,
    mark,
    check(sizes, bars, wu, review) {
      const { log } = review;
      const { grade, thickness: h } = sizes;
      const { bar, spacing } = bars;
      const Mu = momentAt(slab, station, wu, log);
      const section = { b: stripWidth(slab), h, d: depthOf(slab, h, bar, log), As: steelInStrip(slab, bars, log) };
      checkFlexure(code, section, Mu, leastSlabSteel(code, section.b, h, log), grade, review);
      if (review.abandoned) return;
      if (shear) checkConcreteShear(code, "slab", section, shearAt(slab, shear, wu, log), grade, review);
      const widest = Math.min(mostSlabSpacing(code, "one-way", h), crackSpacing(code, clearCover(slab, bar)));
      checkSpacing(code, bar, spacing, widest, review);
      checkRoom(slab, h, bar, review);
      if (!detailed) return;

      const Ld = developmentOf(slab, place, sizes, bars, log);
      if (place === "span") checkBottomAnchorage(slab, section, { grade, Ld, bar, wu }, review);
      else review.check(DEVELOPMENT, Ld, clearSpan(slab) - slab.cover);
      if (place === "outer support")
        review.check(HOOK, hookDevelopment(code, bar.diameter, grade), roomInSupport(slab));
    },
    run(sizes, bars) {
      if (!detailed) return spacedRun({ element: "slab", member: "Slab", mark }, bars, slab.width, slab.span);
      return runOf(slab, mark, bars, sizes.grade, share * slab.width, lengthOfBars(slab, station, sizes, bars));
    },
  };
}

export function shrinkageLayer(slab: OneWaySlab): Layer {
  const { code } = slab;
  const mark = "across, for shrinkage";
  return {
    place: "across",
    mark,
    check({ thickness: h }, bars, _, review) {
      const least = leastSlabSteel(code, stripWidth(slab), h, review.log);
      review.check(LEAST_STEEL, least, steelInStrip(slab, bars, review.log));
      checkSpacing(code, bars.bar, bars.spacing, mostSlabSpacing(code, "shrinkage", h), review);
      checkRoom(slab, h, bars.bar, review);
    },
    run: ({ grade }, bars) => runOf(slab, mark, bars, grade, slabLength(slab), slab.width),
  };
}
