/** The cut lengths of the chosen bars. */
import { hookTail, lapLength } from "../../codes/aci318/detailing";
import type { AciParameters } from "../../codes/aci318/parameters";
import { type BarRun, countedRun } from "../../mechanics/takeoff";
import { lapped } from "../../members/basis";
import type { Reinforced, Strip, WaffleBasis } from "./model";

/** 318-19 carries a column strip's top bars at least 5d from the face, past any punching crack. */
function addedReach({ edition }: AciParameters, { kind, reach }: Strip<Reinforced>, chosen: Reinforced): number {
  if (edition !== "318-19" || kind === "middle" || !chosen.top) return 0;
  return (chosen.place === "outer support" ? 1 : 2) * Math.max(0, 5 * chosen.section.d - reach);
}

/** Bottom bars are lapped over inner supports, for structural integrity, and all bars are hooked at the slab's edge. */
export function runOf(basis: WaffleBasis, fc: number, strip: Strip<Reinforced>, chosen: Reinforced): BarRun {
  const { kind, member } = strip;
  const { bar, abreast, top, hooks } = chosen;
  const lap = lapLength(basis.code, bar.diameter, fc);
  const straight = chosen.length + addedReach(basis.code, strip, chosen) + (top ? 0 : (1 - hooks / 2) * lap);
  const length = lapped(straight + hooks * hookTail(bar.diameter), lap, basis.stockLength);
  const mark = top ? `${chosen.place}, top` : `${chosen.place}, bottom`;
  return countedRun({ element: kind === "band" ? "beams" : "slab", member, mark }, bar, abreast, chosen.count, length);
}
