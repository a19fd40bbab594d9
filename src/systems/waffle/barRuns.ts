/** The cut lengths of the chosen bars, and where they lie. */
import { hookTail, lapLength, leastGap } from "../../codes/aci318/detailing";
import type { AciParameters } from "../../codes/aci318/parameters";
import type { Bar } from "../../mechanics/bars";
import { type BarRun, countedRun } from "../../mechanics/takeoff";
import { lapped } from "../../members/basis";
import type { Lie } from "../../model/stations";
import { overhangOf } from "./measure";
import type { Demand, Reinforced, Strip, WaffleBasis, WafflePlan } from "./model";

/** 318-19 carries a column strip's top bars at least 5d from the face, past any punching crack. */
function topReach({ edition }: AciParameters, { kind, reach }: Strip<Reinforced>, { section }: Reinforced): number {
  return edition === "318-19" && kind !== "middle" ? Math.max(reach, 5 * section.d) : reach;
}

/** Bottom bars are lapped over inner supports, for structural integrity, and all bars are hooked at the slab's edge. */
export function withEnds(code: AciParameters, fc: number, { place, length }: Demand, { diameter }: Bar): number {
  const hooks = place.fromEnd === 0 ? 1 : 0;
  return length + (place.top ? 0 : (1 - hooks / 2) * lapLength(code, diameter, fc)) + hooks * hookTail(diameter);
}

export function runOf(
  { code, stockLength }: WaffleBasis,
  fc: number,
  strip: Strip<Reinforced>,
  chosen: Reinforced,
): BarRun {
  const { kind, member } = strip;
  const { bar, abreast, place } = chosen;
  const added = place.top ? (place.fromEnd === 0 ? 1 : 2) * (topReach(code, strip, chosen) - strip.reach) : 0;
  const length = lapped(withEnds(code, fc, chosen, bar) + added, lapLength(code, bar.diameter, fc), stockLength);
  const element = kind === "band" ? "beams" : "slab";
  return countedRun({ element, member, mark: place.mark }, bar, abreast, chosen.count, length);
}

export function lieOf(
  basis: WaffleBasis,
  { grade, sizes }: WafflePlan,
  strip: Strip<Reinforced>,
  chosen: Reinforced,
): Lie {
  const { code, cover } = basis;
  const { place, bar, layers, section } = chosen;
  const toCentroid = ((layers - 1) * (bar.diameter + leastGap(code, bar.diameter))) / 2;
  return {
    face: place.top ? "top" : "bottom",
    inset: section.h - section.d - toCentroid,
    outward: overhangOf(basis, sizes) - cover,
    inward: place.top
      ? sizes.columnWidth / 2 + topReach(code, strip, chosen)
      : lapLength(code, bar.diameter, grade) / 2,
  };
}
