/** The checks of chosen bars. Each set of bars is worked out once, at the site that asks most of it. */
import type { BendingSection } from "../../mechanics/bending";
import { FULL, limitState, rule, utilisationOf } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import { entryKey } from "../basis";
import type { Face, Ladder, Rung } from "./ladder";
import { markOf, type Row, type Site, TOKEN_MOMENT } from "./strip";

const FLEXURE = limitState("flexure", "As worked out for these bars", "moment", "Mu ≤ Mr");
const EDGE_FLEXURE = limitState("flexure at the solid part's edge", FLEXURE.clause, "moment", "Mu ≤ Mr");
const SHEAR = limitState("shear", FLEXURE.clause, "force", "Q ≤ Vr");
const STEEL_DUE = rule("steel for stiffness or across a flange", "Chosen to meet those rules", "area");

function keyOf(site: Site): string {
  return entryKey(site.strip.member, markOf(site));
}

function shown(Mu: number): number {
  return Mu > TOKEN_MOMENT ? Mu : 0;
}

function workFlexure(face: Face, section: BendingSection, Mu: number, withLeast: boolean, review: Review): void {
  const { flexure } = face.basis.code;
  const { log } = review;
  const hasRelief = face.leastSteel(section, 0) < face.leastSteel(section, Infinity);
  const required = hasRelief ? flexure.requiredSteel(Mu, section.b, section.d, face.grade, log) : Infinity;
  flexure.check(section, shown(Mu), withLeast ? face.leastSteel(section, required, log) : 0, face.grade, review);
}

function work(face: Face, site: Site, rung: Rung, review: Review): void {
  const { log } = review;
  const whole = face.sectionOf(rung, log);
  face.checkBars(rung, review);
  if (site.deepMu > 0) {
    log?.note("Over the column, in the solid part:");
    workFlexure(face, rung.deep, site.deepMu, true, review);
    log?.note("At the edge of the solid part:");
  }
  if (site.Mu > 0 || site.deepMu === 0) workFlexure(face, rung.section, site.Mu, site.Mu > 0, review);
  if (site.Q > 0) face.checkShear?.(site.Q, whole, review);
}

function refer(face: Face, site: Site, rung: Rung, worked: Site, review: Review): void {
  const { section, capacity } = rung;
  const isLight = section.As * FULL < face.leastSteel(section, Infinity) && capacity > 0;
  const relief = isLight
    ? " They are under the least steel, so only the share that the code then allows is counted."
    : "";
  review.log?.note(`The bars are those of ${keyOf(worked)}.${relief}`);
  review.check(FLEXURE, shown(site.deepMu || site.Mu), rung.deepCapacity);
  if (site.deepMu > 0) review.check(EDGE_FLEXURE, site.Mu, rung.capacity);
  if (site.Q > 0) review.check(SHEAR, site.Q, rung.shear);
}

function use({ Mu, deepMu, rung }: Site): number {
  return utilisationOf(deepMu || Mu, (rung as Rung).deepCapacity);
}

export function reviewRows(rows: Row[], review: Review): void {
  const { log } = review;
  const worked = new Map<Rung | undefined, Site>();
  for (const site of rows.flatMap(({ sites }) => sites)) {
    const other = worked.get(site.rung);
    if (!other || use(site) > use(other)) worked.set(site.rung, site);
  }
  for (const { strip, sites, ladder } of rows) {
    for (const site of sites) {
      const rung = site.rung as Rung;
      const example = worked.get(rung) as Site;
      log?.open(strip.element === "beams" ? "Beams" : "Slab", keyOf(site));
      const [Mu, k] = [site.deepMu || site.Mu, site.top ? strip.hogging[site.index] : strip.sagging];
      if (k !== 1 && Mu > TOKEN_MOMENT)
        log?.step("This section's share of the line's moment", "Mu = k*M", { Mu, k, M: Mu / k }, "Statics");
      if (example === site) work((ladder as Ladder).face, site, rung, review);
      else refer((ladder as Ladder).face, site, rung, example, review);
      if (site.leastArea > rung.deep.As * FULL) review.check(STEEL_DUE, site.leastArea, rung.deep.As);
    }
  }
}
