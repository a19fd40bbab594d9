/** The cheapest through bars for some rows together, with the cheapest added bars at each of their sites. */
import { FULL, utilisationOf } from "../../mechanics/check";
import { extraLength, throughLength } from "./cutOff";
import { type Ladder, type Rung, rungOf } from "./ladder";
import { isMirrored, type Row, type Site } from "./strip";

/** Rows whose through bars are chosen together: each takes the ladder at one place in its own list. */
export type Zone = Row[];

export interface Priced {
  cost: number;
  /** Zero where every site has bars that pass. */
  shortfall: number;
}

function suffices({ Mu, deepMu, Q, leastArea }: Site, rung: Rung): boolean {
  return (
    Mu <= rung.capacity * FULL &&
    deepMu <= rung.deepCapacity * FULL &&
    Q <= rung.shear * FULL &&
    leastArea <= rung.deep.As * FULL &&
    rung.flaw === 0
  );
}

function shortfallOf(site: Site, rung: Rung): number {
  const { Mu, deepMu, Q, leastArea } = site;
  if (suffices(site, rung)) return 0;
  const forMoments = Math.max(utilisationOf(Mu, rung.capacity), utilisationOf(deepMu, rung.deepCapacity));
  const utilisation = Math.max(forMoments, utilisationOf(Q, rung.shear), utilisationOf(leastArea, rung.deep.As));
  return rung.flaw + Math.max(0, utilisation - 1);
}

/** Those entered, or the cheapest that pass, or else the most. */
export function rungFor(site: Site, ladder: Ladder): Rung {
  if (site.entry) return rungOf(ladder.face, ladder.through, ladder.face.entered(site.entry));
  for (const rung of ladder.rungs) if (suffices(site, rung)) return rung;
  return ladder.strongest;
}

/** With a finite limit it gives up, with undefined, on an option that fails or costs more. */
function price(zone: Zone, option: number, limit: number): Priced | undefined {
  let [cost, shortfall] = [0, 0];
  for (const { strip, ladders } of zone)
    cost += strip.count * ladders[option].rate * throughLength(strip, ladders[option]);
  for (const { strip, sites, ladders } of zone) {
    const ladder = ladders[option];
    const halved = isMirrored(ladder.face.basis, strip);
    for (const site of sites) {
      const twin = sites.length - 1 - site.index;
      if (halved && twin < site.index) break;
      if (cost > limit) return undefined;
      const times = halved && twin > site.index ? 2 : 1;
      const rung = rungFor(site, ladder);
      shortfall += times * shortfallOf(site, rung);
      if (shortfall > 0 && limit < Infinity) return undefined;
      if (rung.extra) cost += times * strip.count * rung.rate * extraLength(site, ladder, rung);
    }
  }
  return cost > limit ? undefined : { cost, shortfall };
}

/** Sets each row's ladder and each site's rung. With no budget, bars that cannot pass come as near as they can. */
export function choose(zone: Zone, budget: number): Priced | undefined {
  let best: Priced | undefined;
  let chosen = 0;
  for (let option = 0; option < zone[0].ladders.length; option++) {
    // Of options that cost the same but for rounding the first is kept, so that a mirrored plan gets the same bars.
    const priced = price(zone, option, best?.shortfall === 0 ? best.cost / FULL : budget);
    if (!priced || (best && priced.shortfall > 0 && priced.shortfall * FULL >= best.shortfall)) continue;
    best = priced;
    chosen = option;
  }
  if (!best) return undefined;
  for (const row of zone) {
    row.ladder = row.ladders[chosen];
    for (const site of row.sites) site.rung = rungFor(site, row.ladder);
  }
  return best;
}
