/** The cheapest bars and links for one section of a rectangular beam. */
import type { ServiceSpan } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import { rule } from "../../mechanics/check";
import { type Log, type Review, violationOf } from "../../mechanics/review";
import { ceiling, floor } from "../../mechanics/steps";
import { cheapestCounted, cheapestSpaced, unless } from "../barChoice";
import { type Basis, entryFor, LINK_HOOK } from "../basis";
import { stockOf } from "../stock";
import { type BeamSteel, inLayers, type Placing, recordArea, recordDepth } from "./layers";

const MOST_LAYERS = 3;
const FIT = rule("layers of bars", "Geometry", "count");
const TORSION_LINKS = rule("spacing of closed links, for torsion", "Least torsion steel", "size");
const LEAST_BARS = rule("bars at the legs of the links and across the width", "Geometry", "count");

export interface BeamShape {
  member: string;
  grade: number;
  b: number;
  h: number;
}

export interface LinkedShape extends BeamShape {
  /** Absent where it has the fewest that the code allows. */
  legs?: number;
  /** Present where torsion limits the links' spacing. */
  mostSpacing?: number;
}

export interface BeamSection {
  mark: string;
  Mu: number;
  /** Diameter of the bars of another beam that lie between these and the face. */
  crossingBar: number;
  service?: ServiceSpan;
  /** Of all the section's bars together. */
  totalLength(bar: Bar, count: number): number;
}

export interface Links {
  bar: Bar;
  spacing: number;
  /** Of one link, with all its legs and hooks. */
  length: number;
}

/** From a face to the centre of the nearest bars. Room is left for the largest link on offer or entered. */
export function inset(basis: Basis, bar: Bar): number {
  const { cover } = basis;
  const { bars } = stockOf(basis);
  return cover.toBarCentre ? cover.beam : cover.beam + bars.link[bars.link.length - 1].diameter + bar.diameter / 2;
}

function placingOf(basis: Basis, bar: Bar, crossingBar: number): Placing {
  return { edge: inset(basis, bar), gap: basis.code.beam.clearGap(bar), crossingBar };
}

export function layOut(basis: Basis, shape: BeamShape, bar: Bar, count: number, crossingBar = 0): BeamSteel {
  return inLayers(shape, bar, count, placingOf(basis, bar, crossingBar));
}

function checkSteel(basis: Basis, shape: BeamShape, demand: BeamSection, steel: BeamSteel, review: Review): void {
  const { code } = basis;
  const { section } = steel;
  const { b, d } = section;
  review.check(LEAST_BARS, code.beam.fewestBars(b), Math.min(steel.count, steel.perLayer));
  review.check(FIT, Math.ceil(steel.count / steel.perLayer), MOST_LAYERS);
  const required = code.flexure.requiredSteel(demand.Mu, b, d, shape.grade, review.log);
  code.flexure.check(
    section,
    demand.Mu,
    code.beam.leastSteel(b, d, required, shape.grade, review.log),
    shape.grade,
    review,
  );
  if (demand.service && !review.abandoned) code.deflection.check(demand.service, section, shape.grade, review);
}

function chooseSteel(basis: Basis, shape: BeamShape, demand: BeamSection): BeamSteel {
  const { code, rates } = basis;
  const { b, h, grade } = shape;
  const entry = entryFor(basis, shape.member, demand.mark);
  const bars = entry?.bar ? [entry.bar] : basis.bars.beam;
  const fewest = entry?.count ?? code.beam.fewestBars(b);
  const most = entry?.count ?? Math.max(fewest, basis.mostBars.beam);
  const steelOf = (bar: Bar, count: number): BeamSteel => layOut(basis, shape, bar, count, demand.crossingBar);
  const best = cheapestCounted(bars, (bar) => {
    // One layer gives the greatest depth, so no fewer bars than it needs can do.
    const d = h - inset(basis, bar) - demand.crossingBar;
    return {
      fewest: Math.max(fewest, ceiling(code.flexure.requiredSteel(demand.Mu, b, d, grade) / bar.area)),
      most: Math.min(most, code.flexure.mostSteel(b, d, grade) / bar.area),
      cost: (count) => rates.bar(bar, false) * demand.totalLength(bar, count),
      violation: (count) =>
        unless(violationOf((trial) => checkSteel(basis, shape, demand, steelOf(bar, count), trial), true) === 0),
    };
  });
  if (best) return steelOf(best.bar, best.amount);

  // Nothing passes: the largest bars, as many as the section may hold.
  const bar = bars[bars.length - 1];
  const room = floor(code.flexure.mostSteel(b, 0.85 * h, grade) / bar.area);
  return steelOf(bar, Math.max(fewest, Math.min(most, room)));
}

function recordSteel(basis: Basis, shape: BeamShape, demand: BeamSection, steel: BeamSteel, log: Log): void {
  const { bar } = steel;
  const placing = placingOf(basis, bar, demand.crossingBar);
  const y = placing.edge + placing.crossingBar;
  log.open("Beams", `${shape.member}, ${demand.mark}`);
  recordArea(steel, log);
  const db1 = basis.bars.link[basis.bars.link.length - 1].diameter;
  const values = { y, cover: basis.cover.beam, db: bar.diameter, db1, db2: demand.crossingBar };
  const crossing = demand.crossingBar > 0;
  const formula = `y = cover${basis.cover.toBarCentre ? "" : " + db1 + db/2"}${crossing ? " + db2" : ""}`;
  const inside = `Inset of the bars, within the largest link${crossing ? " and the crossing bars" : ""}`;
  if (!basis.cover.toBarCentre) log.step(inside, formula, values, "Geometry");
  recordDepth(steel, placing, log);
}

export function designBeamSection(basis: Basis, shape: BeamShape, demand: BeamSection, review: Review): BeamSteel {
  const steel = chooseSteel(basis, shape, demand);
  if (review.log) recordSteel(basis, shape, demand, steel, review.log);
  checkSteel(basis, shape, demand, steel, review);
  return steel;
}

export function linkInset(basis: Basis, main: Bar, link: Bar): number {
  return inset(basis, main) - (main.diameter + link.diameter) / 2;
}

/** Links lie round the main bars, here taken as the smallest on offer. Each further pair of legs is an inner link. */
export function linkLength(basis: Basis, b: number, h: number, link: Bar, legs = basis.code.beam.linkLegs(b)): number {
  const edge = linkInset(basis, basis.bars.beam[0], link);
  const across = Math.max(0, b - 2 * edge) * (1 + (legs - 2) / (2 * (legs - 1)));
  return 2 * across + legs * (Math.max(0, h - 2 * edge) + LINK_HOOK * link.diameter);
}

export function designLinks(
  basis: Basis,
  shape: LinkedShape,
  mark: string,
  Q: number,
  d: number,
  review: Review,
): Links {
  const { code, rates } = basis;
  const { b, h, grade, legs = code.beam.linkLegs(b), mostSpacing } = shape;
  const entry = entryFor(basis, shape.member, mark);
  const bars = entry?.bar ? [entry.bar] : basis.bars.link;
  const spacings = entry?.spacing ? [entry.spacing] : basis.spacings.link;
  const check = (bar: Bar, spacing: number, trial: Review): void => {
    code.beam.checkShear({ b, d, Av: legs * bar.area, spacing, legs }, Q, grade, trial);
    if (mostSpacing !== undefined) trial.check(TORSION_LINKS, spacing, mostSpacing);
  };
  const best = cheapestSpaced(bars, (bar) => {
    const price = rates.bar(bar, true) * linkLength(basis, b, h, bar, legs);
    return {
      spacings,
      cost: (spacing) => price / spacing,
      violation: (spacing) => unless(violationOf((trial) => check(bar, spacing, trial)) === 0),
    };
  });
  const [bar, spacing] = best ? [best.bar, best.amount] : [bars[bars.length - 1], spacings[spacings.length - 1]];
  const Av = legs * bar.area;
  review.log?.step(`${bar.name} links with ${legs} legs`, "Av = n*Ab", { Av, n: legs, Ab: bar.area }, "Geometry");
  check(bar, spacing, review);
  return { bar, spacing, length: linkLength(basis, b, h, bar, legs) };
}

/** The cheapest bars with at least this area, where their number is given. More are added if none is enough. */
export function nominalBars(basis: Basis, area: number, count: number): { bar: Bar; count: number } {
  const best = cheapestCounted(basis.bars.beam, (bar) => ({
    fewest: count,
    most: count,
    cost: () => basis.rates.bar(bar, false),
    violation: () => unless(count * bar.area >= area),
  }));
  const bar = best?.bar ?? basis.bars.beam[basis.bars.beam.length - 1];
  return { bar, count: Math.max(count, ceiling(area / bar.area)) };
}
