/** Lower bounds on the cost of a waffle's steel. */
import { hookTail, lapLength, leastGap } from "../../codes/aci318/detailing";
import { columnStripWidth } from "../../codes/aci318/directDesign";
import {
  BLOCK_STRESS,
  blockRatio,
  leastBeamSteel,
  leastSlabRatio,
  mostNeutralAxis,
  TENSION_PHI,
} from "../../codes/aci318/flexure";
import { leastStirrups } from "../../codes/aci318/shear";
import type { Bar } from "../../mechanics/bars";
import { FULL } from "../../mechanics/check";
import { ceiling } from "../../mechanics/steps";
import { LINK_HOOK } from "../../members/basis";
import type { Grid } from "../../model/grid";
import { overhangOf } from "./measure";
import type { Direction, Strip, WaffleBasis, WaffleLoads, WafflePlan, WaffleSizes } from "./model";
import { bandShear, stirrupsFor } from "./shear";

/** A range of sizes, with the moments of its lightest floor, the longer span first. */
export interface Range {
  low: WafflePlan;
  high: WaffleSizes;
  light: WaffleSizes;
  stout: WaffleSizes;
  loads: WaffleLoads;
  directions: Direction[];
}

export function leastMeshCost({ code, bars, rates }: WaffleBasis, grid: Grid, light: WaffleSizes): number {
  let byVolume = Infinity;
  for (const bar of bars.topping) byVolume = Math.min(byVolume, rates.bar(bar, false) / bar.area);
  return 2 * leastSlabRatio(code) * light.toppingThickness * grid.x.length * grid.y.length * byVolume;
}

/** The widest compressed face. A rib's is in proportion to the lightest floor's spacing, as its moments are. */
function compressedWidth({ low, light, stout }: Range, kind: Strip["kind"], top: boolean): number {
  if (kind === "band") return stout.solidWidth;
  if (!top) return light.ribSpacing;
  const inRibs = stout.ribWidth / stout.ribSpacing;
  const inHead =
    kind === "column" ? Math.min(1, stout.solidWidth / columnStripWidth(low.grid.long, low.grid.short)) : 0;
  return light.ribSpacing * (inRibs + (1 - inRibs) * inHead);
}

/** Each section at its deepest and widest, in its cheapest bar. Bars are whole once the spacing of ribs is known. */
function leastMainCost({ code, cover, bars, rates }: WaffleBasis, range: Range): number {
  const { low, high, light, directions } = range;
  const { grade } = low;
  const { slabThickness: h, toppingThickness: t, ribWidth, ribSpacing: s, solidWidth: B } = light;
  const smallest = bars.main[0].diameter;
  const largest = bars.main[bars.main.length - 1].diameter;
  const link = bars.link[bars.link.length - 1].diameter;
  const ratio = leastSlabRatio(code);
  // Two layers, inside a stirrup and the other direction's bars.
  const shallowest = Math.max(0, h - cover - link - 2 * largest - leastGap(code, largest) / 2);
  const asBeam = leastBeamSteel(code, 1, shallowest, Infinity, grade);
  const inRib = Math.max(ratio * (s * t + ribWidth * (h - t)), asBeam * ribWidth);
  const inBand = Math.max(ratio * h, asBeam) * B;
  const stress = BLOCK_STRESS * grade;
  const deepestBlock = blockRatio(code, grade) * mostNeutralAxis(code) * FULL ** 2;
  const offers = bars.main.map((bar) => ({
    area: bar.area * FULL,
    rate: rates.bar(bar, false),
    lap: lapLength(code, bar.diameter, grade),
    hook: hookTail(bar.diameter),
  }));

  const ofStrip = ({ kind, sections }: Strip, crossing: number): number => {
    const band = kind === "band";
    const whole = band || (low.sizes.ribSpacing === s && high.ribSpacing === s);
    const d = Math.max(1, high.slabThickness - cover - (band ? link : 0) - crossing - smallest / 2);
    let cost = 0;
    for (const { Mu, count, length, top, hooks } of sections) {
      const b = compressedWidth(range, kind, top);
      const block = d - Math.sqrt(Math.max(0, d * d - (2 * Mu) / (TENSION_PHI * stress * b)));
      if (block > deepestBlock * d) return Infinity;
      const As = Math.max((stress * b * block) / code.fy, band ? inBand : inRib);
      let least = Infinity;
      for (const { area, rate, lap, hook } of offers) {
        const cut = length + (top ? 0 : (1 - hooks / 2) * lap) + hooks * hook;
        least = Math.min(least, (whole ? ceiling(As / area) : As / area) * rate * cut);
      }
      cost += count * least;
    }
    return cost;
  };
  const [long, short] = directions;
  return (
    ofStrip(long.main, 0) + ofStrip(long.middle, 0) + ofStrip(short.main, smallest) + ofStrip(short.middle, smallest)
  );
}

/** At the widest spacing, with the fewest legs that strength and the least area allow. */
function leastStirrupCost(basis: WaffleBasis, { low: { grade }, high, light, loads, directions }: Range): number {
  const { code, cover, bars, rates } = basis;
  const { slabThickness: h, solidWidth: B } = light;
  const d = Math.max(
    1,
    high.slabThickness - cover - bars.link[bars.link.length - 1].diameter - bars.main[0].diameter / 2,
  );
  const spacing = d / 2;
  let cost = 0;
  for (const { along, across, Ln } of directions) {
    const Q = bandShear(loads.wu, along.span, across.span);
    const legArea = Math.max(leastStirrups(code, B, 1, grade), stirrupsFor(code, Q, high.solidWidth, d, grade));
    const perLength = (bar: Bar): number => {
      const hooks = 2 * LINK_HOOK * bar.diameter;
      const legs = Math.max(2 / spacing, legArea / bar.area);
      const round = Math.max(0, 2 * (B - 2 * cover) - hooks) / spacing;
      const withHooks = 2 * (B - 2 * cover) >= hooks ? hooks : 0;
      return (round + legs * Math.max(0, h - 2 * cover + withHooks)) * rates.bar(bar, true);
    };
    let least = Infinity;
    for (const bar of bars.link) least = Math.min(least, perLength(bar));
    cost += (across.spans + (2 * overhangOf(basis, light)) / high.solidWidth) * along.spans * Ln * least;
  }
  return cost;
}

/** Of ribs, heads and bands. Infinity where a section cannot hold the steel that it needs. */
export function leastSteelCost(basis: WaffleBasis, range: Range): number {
  return leastMainCost(basis, range) + (basis.solid === "bands" ? leastStirrupCost(basis, range) : 0);
}
