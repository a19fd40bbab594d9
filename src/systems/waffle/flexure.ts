/** The cheapest bars that pass and fit at each critical section. */
import type { BendingSection } from "../../mechanics/bending";
import { crackSpacing, leastGap, mostSlabSpacing } from "../../codes/aci318/detailing";
import { columnStripWidth } from "../../codes/aci318/flatSlab";
import {
  checkFlexure,
  leastBeamSteel,
  leastSlabSteel,
  momentStrength,
  mostSteel,
  requiredSteel,
} from "../../codes/aci318/flexure";
import { type AciParameters, source } from "../../codes/aci318/parameters";
import type { Bar } from "../../mechanics/bars";
import { FULL, rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { ceiling, floor } from "../../mechanics/steps";
import { cheapestCounted, surely } from "../../members/barChoice";
import { PLACE } from "../../model/stations";
import type { Demand, Direction, Reinforced, Strip, WaffleBasis, WafflePlan, WaffleSizes } from "./model";
import { END_SPAN } from "./strips";

const ROOM = rule("bars that fit", source("spacing of bars"), "count");
const IN_TOPPING = rule("two layers of bars within the topping", source("cover"), "size");

/** A rib or band at one face. */
interface Shape {
  /** The compressed width, and any web below it. */
  b: number;
  web?: BendingSection["web"];
  bw: number;
  /** The gross area over the overall depth. */
  meanWidth: number;
  /** The width that bars lie in. Spread bars lie evenly over it, in the topping. */
  room: number;
  spread: boolean;
  fewest: number;
  /** From the face to the outside of the bars. */
  inset: number;
}

function fewestSpread(code: AciParameters, ribSpacing: number, h: number): number {
  return ceiling(ribSpacing / mostSlabSpacing(code, "two-way", h));
}

export function shapeOf(
  basis: WaffleBasis,
  { grid, sizes }: WafflePlan,
  kind: Strip["kind"],
  top: boolean,
  crossing: number,
): Shape {
  const { code, cover, bars } = basis;
  const { slabThickness: h, toppingThickness: t, ribWidth: bw, ribSpacing: s, solidWidth: B } = sizes;
  if (kind === "band") {
    const side = cover + bars.link[bars.link.length - 1].diameter;
    const widest = Math.max(
      Math.min(crackSpacing(code, side), mostSlabSpacing(code, "two-way", h)),
      3 * leastGap(code, 0),
    );
    const room = B - 2 * side;
    return {
      b: B,
      bw: B,
      meanWidth: B,
      room,
      spread: false,
      fewest: Math.max(2, ceiling(room / widest) + 1),
      inset: side + crossing,
    };
  }
  const inset = cover + crossing;
  const mean = (web: number): number => web + ((s - web) * t) / h;
  if (!top) {
    const web = { width: bw, flangeThickness: t };
    return { b: s, web, bw, meanWidth: mean(bw), room: bw - 2 * cover, spread: false, fewest: 1, inset };
  }
  const inHead = kind === "column" ? Math.min(1, B / columnStripWidth(grid.x.span, grid.y.span)) : 0;
  const b = bw + (s - bw) * inHead;
  const fewest = kind === "column" ? fewestSpread(code, s, h) : 1;
  return { b, bw, meanWidth: mean(b), room: s, spread: true, fewest, inset };
}

/** How many bars fit side by side. */
export function barsAcross(code: AciParameters, room: number, { diameter }: Bar, spread: boolean): number {
  const gap = leastGap(code, diameter);
  return Math.max(0, floor((room + (spread ? 0 : gap)) / (diameter + gap)));
}

export function leastSteel(code: AciParameters, shape: Shape, h: number, d: number, fc: number, log?: Log): number {
  return Math.max(leastBeamSteel(code, shape.bw, d, Infinity, fc, log), leastSlabSteel(code, shape.meanWidth, h, log));
}

/** No rib that passes has more top steel, if its sizes lie from `low` to `high` and its moment is at most `Mu`. */
export function mostTopSteel(
  basis: WaffleBasis,
  low: WafflePlan,
  high: WaffleSizes,
  kind: Strip["kind"],
  Mu: number,
): number {
  const { code, cover, bars, rates } = basis;
  const narrow = shapeOf(basis, low, kind, true, 0);
  const wide = shapeOf(basis, { grade: low.grade, grid: low.grid, sizes: high }, kind, true, 0);
  const shallowest = Math.max(1, low.sizes.slabThickness - cover - 1.5 * bars.main[bars.main.length - 1].diameter);
  const needed = Math.max(
    requiredSteel(code, Mu, narrow.b, shallowest, low.grade),
    leastSteel(code, wide, high.slabThickness, high.slabThickness - cover, low.grade),
  );
  const fewest = kind === "column" ? fewestSpread(code, high.ribSpacing, low.sizes.slabThickness) : 1;
  const mostOf = ({ area }: Bar): number => Math.max(fewest, ceiling(needed / area));
  const within = ({ diameter }: Bar, topping: number): boolean => 2 * (cover + diameter) <= topping * FULL;
  // The cheapest bars are chosen, so they cost no more than any that are sure to pass.
  const ductile = mostSteel(code, { b: narrow.b, d: shallowest }, low.grade);
  let mostCost = Infinity;
  for (const bar of bars.main) {
    if (bar !== bars.main[0] && !within(bar, low.sizes.toppingThickness)) break;
    const count = mostOf(bar);
    if (count * bar.area <= ductile && count <= barsAcross(code, narrow.room, bar, true))
      mostCost = Math.min(mostCost, count * rates.bar(bar, false));
  }
  let most = 0;
  for (const bar of bars.main) {
    if (!within(bar, high.toppingThickness)) break;
    const rate = rates.bar(bar, false);
    most = Math.max(most, bar.area * Math.min(mostOf(bar), rate > 0 ? floor(mostCost / rate) : Infinity));
  }
  return most;
}

/** The fewest bars of one size that are strong enough, in a second layer where one cannot hold them. */
function layOut(
  code: AciParameters,
  plan: WafflePlan,
  shape: Shape,
  Mu: number,
  bar: Bar,
  layers = 1,
): Pick<Reinforced, "abreast" | "layers" | "section"> {
  const { b, web, spread } = shape;
  const [fc, h] = [plan.grade, plan.sizes.slabThickness];
  const pitch = bar.diameter + leastGap(code, bar.diameter);
  const d = Math.max(1, h - shape.inset - bar.diameter / 2 - ((layers - 1) * pitch) / 2);
  const most = mostSteel(code, { b, d, web }, fc);
  const needed = Math.max(Math.min(requiredSteel(code, Mu, b, d, fc), most), leastSteel(code, shape, h, d, fc));
  let abreast = Math.max(shape.fewest, ceiling(needed / bar.area));
  if (layers === 1 && !spread && abreast > barsAcross(code, shape.room, bar, spread))
    return layOut(code, plan, shape, Mu, bar, 2);
  const section = { b, h, d, web, As: abreast * bar.area };
  // A block that reaches the web needs more than the rectangle does.
  while (web && section.As + bar.area <= most && momentStrength(code, section, fc) * FULL < Mu)
    section.As = ++abreast * bar.area;
  return { abreast, layers, section };
}

/** Where no bars pass, those that come nearest. */
function chooseBars(basis: WaffleBasis, plan: WafflePlan, shape: Shape, demand: Demand): Reinforced {
  const { code, cover, rates } = basis;
  const { grade, sizes } = plan;
  const { place, Mu, count, length } = demand;
  const inTopping = (bar: Bar): number => (shape.spread ? (2 * (cover + bar.diameter)) / sizes.toppingThickness : 0);
  const offered = basis.bars.main.filter((bar, index) => index === 0 || inTopping(bar) <= FULL);
  const { bar, trial } = surely(
    cheapestCounted(offered, (bar) => {
      const laid = layOut(code, plan, shape, Mu, bar);
      const { abreast, layers, section } = laid;
      const violation = (): number =>
        Math.max(
          FULL,
          inTopping(bar),
          section.As / mostSteel(code, section, grade),
          Mu / Math.max(1, momentStrength(code, section, grade)),
          abreast / Math.max(0.5, layers * barsAcross(code, shape.room, bar, shape.spread)),
        ) - FULL;
      return { laid, fewest: abreast, most: abreast, cost: () => abreast * rates.bar(bar, false), violation };
    }),
  );
  const { abreast, layers, section } = trial.laid;
  return { place, Mu, count, length, bar, abreast, layers, section };
}

/** Beyond the head only the ribs are in compression. The moment has fallen along the span's parabola. */
function checkAtHeadEdge(
  { code }: WaffleBasis,
  { grade, sizes }: WafflePlan,
  Ln: number,
  chosen: Reinforced,
  member: string,
  review: Review,
): void {
  const { solidWidth: B, columnWidth: D, ribWidth } = sizes;
  const outer = chosen.place === PLACE.outerSupport;
  const k = outer ? END_SPAN.outerSupport : END_SPAN.innerSupport;
  const k1 = outer ? END_SPAN.innerSupport : k;
  const k2 = Math.max(0, B - D) / 2 / Ln;
  const Mu = (chosen.Mu * Math.max(0, k + (k1 - k) * k2 - 4 * k2 * (1 - k2))) / k;
  if (Mu === 0) return;
  const { log } = review;
  log?.open("Slab", `${member}, ${chosen.place.label}, at the head's edge`);
  log?.step(
    "Moment, at k2 of the clear span from the column",
    "Mu = M*(k + (k1 - k)*k2 - 4*k2*(1 - k2))/k",
    { Mu, M: chosen.Mu, k, k1, k2 },
    "Statics",
  );
  // Steel beyond what the rib can balance is not counted on.
  const { h, d, As } = chosen.section;
  const usable = Math.min(As, mostSteel(code, { b: ribWidth, d }, grade));
  checkFlexure(code, { b: ribWidth, h, d, As: usable }, Mu, 0, grade, review);
}

/** `crossing` is the diameter of the other direction's bars, where these lie inside them. */
export function reinforceStrip(
  basis: WaffleBasis,
  plan: WafflePlan,
  { Ln }: Direction,
  strip: Strip,
  crossing: { top: number; bottom: number },
  review: Review,
): Strip<Reinforced> {
  const { code, cover } = basis;
  const { log } = review;
  const { kind, member } = strip;
  const sections: Reinforced[] = [];
  for (const demand of strip.sections) {
    const shape = shapeOf(basis, plan, kind, demand.place.top, demand.place.top ? crossing.top : crossing.bottom);
    const chosen = chooseBars(basis, plan, shape, demand);
    const { bar, abreast, layers, section, Mu } = chosen;
    const { h, d, As } = section;
    if (log) {
      log.open(kind === "band" ? "Beams" : "Slab", `${member}, ${demand.place.label}`);
      log.step(
        `${abreast} ${bar.name} bars${layers > 1 ? " in two layers" : ""}`,
        "As = n*Ab",
        { As, n: abreast, Ab: bar.area },
        "Geometry",
      );
      log.step("Effective depth", "d = h - y", { d, h, y: h - d }, "Geometry");
    }
    checkFlexure(code, section, Mu, leastSteel(code, shape, h, d, plan.grade, log), plan.grade, review);
    review.check(ROOM, abreast, layers * barsAcross(code, shape.room, bar, shape.spread));
    if (shape.spread) review.check(IN_TOPPING, 2 * (cover + bar.diameter), plan.sizes.toppingThickness);
    if (kind === "column" && demand.place.top) checkAtHeadEdge(basis, plan, Ln, chosen, member, review);
    sections.push(chosen);
    if (review.abandoned) break;
  }
  return { ...strip, sections };
}
