/** The cheapest bars for one section of a slab, designed over the code's unit width. */
import type { ServiceSpan } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { FULL } from "../../mechanics/check";
import { type Log, type Review, violationOf } from "../../mechanics/review";
import { cheapestSpaced, type SpacedTrial, unless } from "../barChoice";
import { type Basis, type Entry, entryFor } from "../basis";

export interface SpacedBars {
  bar: Bar;
  spacing: number;
  /** Over the unit width. */
  area: number;
}

export interface SlabSection {
  member: string;
  mark: string;
  thickness: number;
  /** Diameter of the layer of bars between these and the face. Zero in the outer layer. */
  outerLayer: number;
  Mu: number;
  mostSpacing: number;
  /** The bars that may be chosen, from the smallest up. */
  offered: Bar[];
  /** Due whatever the moment, as secondary steel is. */
  leastArea: number;
  /** Steel that is there already. The bars chosen are added to it. */
  mesh?: SpacedBars;
  service?: ServiceSpan;
  /** The steel that a later check of shear will need at this depth. */
  forShear?(d: number): number;
  barLength(bar: Bar): number;
}

export interface SlabSteel {
  /** Absent where the mesh is enough. */
  bars?: SpacedBars;
  section: BendingSection;
}

export function effectiveDepth({ cover }: Basis, thickness: number, outerLayer: number, diameter: number): number {
  // Never nil, so that a hopeless section fails its checks with finite numbers.
  return Math.max(1, thickness - cover.slab - (cover.toBarCentre ? 0 : outerLayer + diameter / 2));
}

function depthWith(basis: Basis, demand: SlabSection, bar: Bar): number {
  const diameter = Math.max(bar.diameter, demand.mesh?.bar.diameter ?? 0);
  return effectiveDepth(basis, demand.thickness, demand.outerLayer, diameter);
}

function areaNeeded({ code }: Basis, demand: SlabSection, d: number, grade: number): number {
  const b = code.slab.unitWidth;
  const forStrength = code.flexure.requiredSteel(demand.Mu, b, d, grade);
  return Math.max(
    forStrength,
    code.slab.leastSteel(b, d, demand.thickness),
    demand.leastArea,
    demand.forShear?.(d) ?? 0,
  );
}

function stiffEnough({ code }: Basis, { service }: SlabSection, section: BendingSection, grade: number): boolean {
  return !service || violationOf((trial) => code.deflection.check(service, section, grade, trial)) === 0;
}

function spacedBars({ code }: Basis, bar: Bar, spacing: number): SpacedBars {
  return { bar, spacing, area: (bar.area * code.slab.unitWidth) / spacing };
}

function steelOf(basis: Basis, demand: SlabSection, bar: Bar, spacing: number): SlabSteel {
  const bars = spacedBars(basis, bar, spacing);
  const [d, As] = [depthWith(basis, demand, bar), bars.area + (demand.mesh?.area ?? 0)];
  return { bars, section: { b: basis.code.slab.unitWidth, h: demand.thickness, d, As } };
}

function chooseSteel(basis: Basis, demand: SlabSection, grade: number): SlabSteel {
  const { code, rates } = basis;
  const { mesh, thickness: h } = demand;
  const b = code.slab.unitWidth;
  const entry = entryFor(basis, demand.member, demand.mark);
  if (entry?.count === 0) {
    const d = depthWith(basis, demand, mesh?.bar ?? basis.bars.slab[0]);
    return { section: { b, h, d, As: mesh?.area ?? 0 } };
  }
  if (mesh && !entry) {
    const d = depthWith(basis, demand, mesh.bar);
    if (mesh.area >= areaNeeded(basis, demand, d, grade)) return { section: { b, h, d, As: mesh.area } };
  }

  const bars = entry?.bar ? [entry.bar] : demand.offered;
  const spacings = entry?.spacing ? [entry.spacing] : mesh ? basis.spacings.extra : basis.spacings.slab;
  const present = mesh?.area ?? 0;
  const widest = mesh || spacings.length === 1 ? Infinity : demand.mostSpacing * FULL;
  const trialOf = (bar: Bar): SpacedTrial => {
    const price = rates.bar(bar, false) * demand.barLength(bar);
    const d = depthWith(basis, demand, bar);
    const needed = areaNeeded(basis, demand, d, grade);
    const passes = (As: number): boolean =>
      As >= needed && As <= code.flexure.mostSteel(b, d, grade) && stiffEnough(basis, demand, { b, h, d, As }, grade);
    return {
      spacings,
      widest: Math.min(widest, (FULL * bar.area * b) / Math.max(0, needed - present)),
      cost: (spacing) => price / spacing,
      violation: (spacing) => unless(passes((bar.area * b) / spacing + present)),
    };
  };
  // Of bars that cost the same but for rounding, the smaller leave the next layer more depth.
  const best = cheapestSpaced(bars, trialOf, FULL);
  if (best) return steelOf(basis, demand, best.bar, best.amount);
  // Where no bars are enough in shear, that check alone should fail.
  if (demand.forShear) return chooseSteel(basis, { ...demand, forShear: undefined }, grade);

  // Nothing passes: the most steel that the section may hold, or else the least that is offered.
  let nearest = spacedBars(basis, bars[0], spacings[0]);
  for (const bar of bars) {
    const most = code.flexure.mostSteel(b, depthWith(basis, demand, bar), grade);
    const spacing = spacings.filter((tried) => (bar.area * b) / tried + present <= most).pop() ?? Infinity;
    if ((bar.area * b) / spacing > nearest.area) nearest = spacedBars(basis, bar, spacing);
  }
  return steelOf(basis, demand, nearest.bar, nearest.spacing);
}

function recordSteel(basis: Basis, demand: SlabSection, { bars, section }: SlabSteel, log: Log): void {
  const { mesh, thickness: h, outerLayer: db1 } = demand;
  const { b, d, As } = section;
  const db = Math.max(bars?.bar.diameter ?? 0, mesh?.bar.diameter ?? 0) || basis.bars.slab[0].diameter;
  const clearance = basis.cover.toBarCentre ? "" : db1 > 0 ? " - db1 - db/2" : " - db/2";
  const depth = d > 1 ? `d = h - cover${clearance}` : `d = max(1, h - cover${clearance})`;
  log.open("Slab", `${demand.member}, ${demand.mark}`);
  log.step("Effective depth", depth, { d, h, cover: basis.cover.slab, db, db1 }, "Geometry");
  if (!bars) return log.step(mesh ? "The top mesh alone" : "No top bars", "As = Am", { As, Am: As }, "Geometry");
  const values = { As, Ab: bars.bar.area, b, s: bars.spacing, Am: mesh?.area };
  log.step(
    `${bars.bar.name} bars${mesh ? " added to the mesh" : ""}`,
    `As = Ab*b/s${mesh ? " + Am" : ""}`,
    values,
    "Geometry",
  );
}

export function designSlabSection(basis: Basis, demand: SlabSection, grade: number, review: Review): SlabSteel {
  const { code } = basis;
  const steel = chooseSteel(basis, demand, grade);
  const { bars, section } = steel;
  if (review.log) recordSteel(basis, demand, steel, review.log);
  const own = code.slab.leastSteel(section.b, section.d, section.h, review.log);
  const least = Math.max(own, demand.leastArea);
  if (review.log && least > own) {
    const k = code.slab.secondaryShare;
    const label = "Least steel, as a share of the heaviest bottom bars across";
    review.log.step(label, "Amin = k*As1", { Amin: least, k, As1: least / k }, `${code.name}, slabs`);
  }
  code.flexure.check(section, demand.Mu, least, grade, review);
  const spaced = demand.mesh ?? bars;
  if (spaced)
    code.slab.checkBars(spaced.bar, Math.min(spaced.spacing, bars?.spacing ?? Infinity), demand.mostSpacing, review);
  if (demand.service) code.deflection.check(demand.service, section, grade, review);
  return steel;
}

/** The cheapest spaced bars with at least this area over the unit width, or else the heaviest. */
export function cheapestSpacedBars(basis: Basis, offered: Bar[], needed: number, entry?: Entry): SpacedBars {
  const bars = entry?.bar ? [entry.bar] : offered;
  const spacings = entry?.spacing ? [entry.spacing] : basis.spacings.slab;
  const b = basis.code.slab.unitWidth;
  const best = cheapestSpaced(bars, (bar) => ({
    spacings,
    cost: (spacing) => basis.rates.bar(bar, false) / spacing,
    violation: (spacing) => unless((bar.area * b) / spacing >= needed),
  }));
  return spacedBars(basis, best?.bar ?? bars[bars.length - 1], best?.amount ?? spacings[spacings.length - 1]);
}
