/** The cut lengths of the chosen bars. */
import { hookTail, lapLength } from "../../codes/aci318/detailing";
import type { AciParameters } from "../../codes/aci318/parameters";
import type { Bar } from "../../mechanics/bars";
import { ceiling } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Reinforced, Strip, WaffleBasis } from "./model";

/** With the laps that a bar needs to be made from stock. */
export function lapped({ code, stockLength }: WaffleBasis, bar: Bar, fc: number, length: number): number {
  if (length <= stockLength) return length;
  const lap = Math.min(lapLength(code, bar.diameter, fc), stockLength / 2);
  return length + lap * ceiling((length - stockLength) / (stockLength - lap));
}

/** 318-19 carries a column strip's top bars at least 5d from the face, past any punching crack. */
function addedReach({ edition }: AciParameters, { kind, reach }: Strip<Reinforced>, chosen: Reinforced): number {
  if (edition !== "318-19" || kind === "middle" || !chosen.top) return 0;
  return (chosen.place === "outer support" ? 1 : 2) * Math.max(0, 5 * chosen.section.d - reach);
}

/** Bottom bars are lapped over inner supports, for structural integrity, and all bars are hooked at the slab's edge. */
export function runOf(basis: WaffleBasis, fc: number, strip: Strip<Reinforced>, chosen: Reinforced): BarRun {
  const { kind, member } = strip;
  const { bar, abreast, top, hooks } = chosen;
  const lap = top ? 0 : (1 - hooks / 2) * lapLength(basis.code, bar.diameter, fc);
  const straight = chosen.length + addedReach(basis.code, strip, chosen);
  const length = lapped(basis, bar, fc, straight + lap + hooks * hookTail(bar.diameter));
  const mark = top ? `${chosen.place}, top` : `${chosen.place}, bottom`;
  return {
    element: kind === "band" ? "beams" : "slab",
    member,
    mark,
    bar,
    link: false,
    abreast,
    spacing: 0,
    count: chosen.count * abreast,
    length,
  };
}
