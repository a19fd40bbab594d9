/** Where bars start and end. Added bars run past the point where the through bars can take the envelope. */
import type { Toward } from "../../analysis/frame/lineAnalysis";
import { FULL } from "../../mechanics/check";
import { HOOK, lapped } from "../basis";
import { areaOf, type Ladder, type Rung } from "./ladder";
import type { Site, Strip } from "./strip";

/** Bars that are there for stiffness cover at least the middle of the span, from this share of it. */
const STIFFENED_FROM = 0.15;

/** How far a bar runs past the point where it is no longer needed. */
function shiftOf({ section, extra }: Rung): number {
  return Math.max(section.d, 12 * (extra?.bar.diameter ?? 0));
}

/** From a support's centre. */
export function topReach({ strip, index: support }: Site, ladder: Ladder, rung: Rung, side: Toward): number {
  const { analysis, face, rules } = strip;
  const index = support + side - 1;
  if (index < 0 || index === analysis.envelopes.length) return strip.ends[side];
  const { hogging } = analysis.envelopes[index];
  const { length } = analysis.line.spans[index];
  const steps = hogging.length - 1;
  const share = strip.hogging[support];
  const level = share > 0 ? ladder.bare.capacity / share : Infinity;
  const clear = Math.max(0, length - 2 * face);
  let past = Math.max(shiftOf(rung), clear / 16);
  let step = 0;
  for (let here = hogging[side === 1 ? 0 : steps]; here > level && step < steps;) {
    const next = hogging[side === 1 ? step + 1 : steps - step - 1];
    if (next >= here) {
      // The span hogs throughout, so these bars lap those from its other end.
      past = Math.max(past, rung.development);
      break;
    }
    step += next <= level ? (here - level) / (here - next) : 1;
    here = next;
  }
  const isOuter = support % analysis.envelopes.length === 0 && strip.ends[1 - side] <= face;
  const least = Math.max(
    (isOuter ? rules.reach.outer : rules.reach.inner) * clear,
    rules.reach.least,
    rung.development,
  );
  return Math.min(length, Math.max((step * length) / steps + past, face + least));
}

/** Of a top bar at an outer support: the bend that anchors it. */
export function topBend({ strip, index }: Site, { extra, development }: Rung): number {
  const last = strip.analysis.envelopes.length;
  if (index % last !== 0 || !extra) return 0;
  return Math.max(HOOK * extra.bar.diameter, development - strip.face - strip.ends[index === 0 ? 0 : 1]);
}

/** Whether cheaper bars would be strong enough. Chosen and entered bars are then cut off alike. */
function exceedsStrength({ Mu }: Site, ladder: Ladder, { rate }: Rung): boolean {
  return ladder.rungs.some((other) => other.rate * FULL < rate && Mu <= other.capacity * FULL);
}

/** From one end of a span to the end of the added bottom bars. It is negative where they run past the support's centre. */
export function bottomGap(site: Site, ladder: Ladder, rung: Rung, end: Toward): number {
  const { strip, index, Mu, leastArea } = site;
  const { sagging, peak, peakAt } = strip.analysis.envelopes[index];
  const { length } = strip.analysis.line.spans[index];
  const { throughShare, lapped: isLapped } = strip.rules;
  const intoSupport = Math.max(ladder.face.basis.embedment, HOOK * (rung.extra?.bar.diameter ?? 0));
  const anchored = Math.min(0, strip.face - intoSupport);
  const through = areaOf(ladder.through);
  const steps = sagging.length - 1;
  // Where the least sagging governs, the whole envelope is lifted to it.
  const level = (ladder.bare.capacity - Mu) / strip.sagging + peak;
  let here = sagging[end === 0 ? 0 : steps];
  // A support that sags needs these bars to be developed at its face.
  if (here > level && here > 0) return Math.min(anchored, strip.face - rung.development);
  if (through < throughShare * rung.section.As)
    return isLapped ? Math.min(anchored, -0.65 * rung.development) : anchored;

  let step = 0;
  while (step < steps && here <= level) {
    const next = sagging[end === 0 ? step + 1 : steps - step - 1];
    step += next > level ? (level - here) / (next - here) : 1;
    here = next;
  }
  const toPeak = end === 0 ? peakAt : length - peakAt;
  const forStrength = Math.min(Math.min((step * length) / steps, toPeak) - shiftOf(rung), toPeak - rung.development);
  const stiffens = (leastArea > through || site.entry) && exceedsStrength(site, ladder, rung);
  const forStiffness = stiffens ? STIFFENED_FROM * length : Infinity;
  return Math.max(anchored, Math.min(forStrength, forStiffness));
}

/** Of one added bar, with its bends and laps. */
export function extraLength(site: Site, ladder: Ladder, rung: Rung): number {
  const { strip, top, index } = site;
  const length = top
    ? topReach(site, ladder, rung, 0) + topReach(site, ladder, rung, 1) + topBend(site, rung)
    : strip.analysis.line.spans[index].length - bottomGap(site, ladder, rung, 0) - bottomGap(site, ladder, rung, 1);
  return lapped(length, 1.3 * rung.development, ladder.face.basis.stockLength);
}

/** From the first grid line. */
export function extraExtent(site: Site, ladder: Ladder, rung: Rung): [from: number, to: number] {
  const { at } = site.strip.stations;
  const { index } = site;
  if (site.top) return [at[index] - topReach(site, ladder, rung, 0), at[index] + topReach(site, ladder, rung, 1)];
  const [start, end] = throughExtent(site.strip);
  const [from, to] = [at[index] + bottomGap(site, ladder, rung, 0), at[index + 1] - bottomGap(site, ladder, rung, 1)];
  return [Math.max(start, from), Math.min(end, to)];
}

export function throughExtent({ stations: { at }, ends }: Strip): [from: number, to: number] {
  return [at[0] - ends[0], at[at.length - 1] + ends[1]];
}

/** Of one through bar, with a bend at each end and its laps. */
export function throughLength({ stations: { at }, ends }: Strip, { through, lap, face }: Ladder): number {
  if (!through) return 0;
  const length = at[at.length - 1] - at[0] + ends[0] + ends[1] + 2 * HOOK * through.bar.diameter;
  return lapped(length, lap, face.basis.stockLength);
}
