/** Punching at a column under its analysed force and moments, with any links or studs that it needs. */
import type { Unbalanced } from "../../analysis/frame/reactions";
import type { PunchingSteelClauses, PunchingSteelKind } from "../../codes/frameClauses";
import type { Bar } from "../../mechanics/bars";
import { FULL, limitState, rule } from "../../mechanics/check";
import {
  eccentricStress,
  type Footprint,
  leastPerimeter,
  type Pair,
  type Perimeter,
  shearShares,
} from "../../mechanics/perimeter";
import type { TransferMoments } from "../../mechanics/punchingSection";
import { type Log, type Review, violationOf } from "../../mechanics/review";
import { ceiling, floor } from "../../mechanics/steps";
import { INCH } from "../../mechanics/units";
import { type Basis, type Entry, LINK_HOOK } from "../basis";
import type { PunchingSteel } from "../column/support";

const PUNCHING = limitState("punching", "Two-way shear", "stress", "q ≤ the strength above");
const ROW_AREA = limitState("punching, with reinforcement", "Two-way shear", "area", "Av needed ≤ Av of a row");
const BEYOND = limitState("punching beyond the reinforcement", "Two-way shear", "stress", "q ≤ the strength above");
const ROW_SPACING = rule("spacing of the rows", "Two-way shear", "size");
const ALONG_ROW = rule("spacing along the first row", "Two-way shear", "size");
const ROOM = rule("room along the first row", "Geometry", "size");

const FACES = { interior: 4, edgeX: 3, edgeY: 3, corner: 2 };
/** Legs or stud rails stand at least this many diameters apart, to leave room for the slab's bars. */
const CLOSEST = 6;

/** Factored. Moments are about the column's centre, and at an edge positive where the inner side hogs more. */
export interface JointActions {
  reaction: number;
  /** On the slab within a critical section, which goes straight to the column. */
  pressure: number;
  x: Unbalanced;
  y: Unbalanced;
}

export interface Joint {
  basis: Basis;
  grade: number;
  actions: JointActions;
  column: Footprint;
  /** Overall, and the mean of the two top layers. */
  h: number;
  d: number;
  /** The longest and the shortest span at the column. */
  spans: { long: number; short: number };
  /** From the column's centre to the edge of a drop or head. Infinity where there is none. */
  solid: number;
  entry?: Entry;
}

/** Live load patterned along one axis balances along the other, except over a corner panel. */
function patternsOf({ x, y }: JointActions, { edge }: Footprint): TransferMoments[] {
  const patterns = [
    { x: x.most, y: y.steady },
    { x: x.steady, y: y.most },
  ];
  if (edge.x < Infinity) patterns.push({ x: x.least, y: y.steady });
  if (edge.y < Infinity) patterns.push({ x: x.steady, y: y.least });
  if (edge.x < Infinity && edge.y < Infinity) patterns.push({ x: x.most, y: y.most });
  return patterns;
}

export function forceOn({ area: A }: Perimeter, { reaction: Pu, pressure: wu }: JointActions, log?: Log): number {
  const Q = Math.max(0, Pu - wu * A);
  log?.step("Force on the section, which encloses A", "Q = max(0, Pu - wu*A)", { Q, Pu, wu, A }, "Statics");
  return Q;
}

function recordSection({ position, sideX: b1, sideY: b2, perimeter: bo, points }: Perimeter, log: Log): void {
  const [alongX, alongY] = [
    position === "interior" || position === "edgeY",
    position === "interior" || position === "edgeX",
  ];
  const open = position === "interior" ? "" : ", which runs out to the slab's edge";
  if (points.length > 8) return log.note(`The section${open} has its corners cut off.`);
  const rectangle = (alongX ? 2 : 1) * b1 + (alongY ? 2 : 1) * b2;
  const formula = `bo = ${alongX ? "2*" : ""}b1 + ${alongY ? "2*" : ""}b2`;
  if (Math.abs(rectangle - bo) < 1e-6 * bo)
    log.step(`Critical perimeter${open}; b1 lies along X`, formula, { bo, b1, b2 }, "Geometry");
}

/** In the worst pattern. `shares` are those of the section at the column. */
function stressOn({ basis, actions, column }: Joint, section: Perimeter, shares: Pair, log?: Log): number {
  if (log) recordSection(section, log);
  const Q = forceOn(section, actions, log);
  let [q1, worst] = [-1, { x: 0, y: 0 }];
  for (const moments of patternsOf(actions, column)) {
    const stress = eccentricStress(section, Q, moments, shares);
    if (stress > q1) [q1, worst] = [stress, moments];
  }
  if (log) eccentricStress(section, Q, worst, shares, log);
  const { perimeter: bo, depth: d } = section;
  const beta = basis.code.frame.punchingFactor(section.position);
  const q = Math.max(q1, (beta * Q) / (bo * d));
  if (beta > 1)
    log?.step(
      "Not less than by the code's factor",
      "q = max(q1, beta*Q/(bo*d))",
      { q, q1, beta, Q, bo, d },
      basis.code.name,
    );
  return q;
}

/** Round a drop or head of this half-width, at the depth d. `solidShare` is the part of the section that is concrete. */
export function checkRoundSolid(joint: Joint, d: number, solidShare: number, review: Review): void {
  const { basis, grade, column, solid } = joint;
  const { log } = review;
  const section = leastPerimeter({ half: { x: solid, y: solid }, edge: column.edge }, d);
  const q1 = stressOn(joint, section, shearShares(section), log);
  const q = q1 / solidShare;
  if (solidShare < 1)
    log?.step("Only ribs cross it, over the share k", "q = q1/k", { q, q1, k: solidShare }, "Statics");
  review.check(
    { ...PUNCHING, title: "punching at the solid part's edge" },
    q,
    basis.code.frame.punchingStrength(section, grade, log),
  );
}

function lastRow({ firstRow, rows, spacing }: Pick<PunchingSteel, "firstRow" | "rows" | "spacing">): number {
  return firstRow + (rows - 1) * spacing;
}

class Reinforcing {
  private readonly shares: Pair;
  private readonly needed: number;

  constructor(
    private readonly joint: Joint,
    private readonly kind: PunchingSteelKind,
    private readonly clauses: PunchingSteelClauses,
    private readonly section: Perimeter,
    private readonly q: number,
  ) {
    this.shares = shearShares(section);
    this.needed = clauses.steelNeeded(section, q, joint.grade);
  }

  /** The rows are as far apart as the code allows, and the cheapest bars that pass are taken. */
  design(): PunchingSteel {
    const { basis, grade, d, entry } = this.joint;
    const step = basis.code.slab.unitWidth === 1000 ? 10 : INCH / 4;
    const roundDown = (length: number): number => Math.max(1, floor(length / step)) * step;
    const spacing = entry?.spacing ?? roundDown(this.clauses.mostSpacing(d, this.q, grade));
    const firstRow = Math.min(spacing, roundDown(d / 2));
    const rows = this.rowsNeeded(firstRow, spacing);
    const options = (entry?.bar ? [entry.bar] : basis.bars.link).map((bar) => {
      const steel = {
        kind: this.kind,
        position: this.section.position,
        rows,
        perRow: entry?.count || this.perRow(bar, spacing),
        bar,
        spacing,
        firstRow,
        length: this.lengthOf(bar),
      };
      const violation = violationOf((trial) => this.checkRows(steel, trial));
      return { steel, violation, cost: steel.perRow * priceOfOne(basis, steel) };
    });
    options.sort((a, b) => a.violation - b.violation || a.cost - b.cost);
    return options[0].steel;
  }

  check(steel: PunchingSteel, review: Review): void {
    const { log } = review;
    this.checkRows(steel, review);
    const { rows: n, spacing: s, firstRow: s0 } = steel;
    const d = this.joint.d;
    const b = lastRow(steel) + d / 2;
    log?.step(
      `From the column to the outer section, past ${n} rows`,
      "b = s0 + (n - 1)*s + d/2",
      { b, s0, n, s, d },
      "Geometry",
    );
    this.checkBeyond(lastRow(steel), review);
  }

  private lengthOf({ diameter }: Bar): number {
    const { basis, h } = this.joint;
    return h - 2 * basis.cover.slab + (this.kind === "links" ? 2 * LINK_HOOK * diameter : 0);
  }

  /** Each face of the column has the same number. */
  private perRow({ area }: Bar, spacing: number): number {
    const { perimeter, depth, position } = this.section;
    const faces = FACES[position];
    return faces * Math.max(2, ceiling(Math.max((this.needed * spacing) / area, perimeter / (2 * depth)) / faces));
  }

  private rowsNeeded(firstRow: number, spacing: number): number {
    const { column, spans, solid, d } = this.joint;
    const half = Math.max(column.half.x, column.half.y);
    const { least, most } = this.clauses.reach(spans.long, spans.short);
    const farthest = Math.min(most, solid - d / 2) - half;
    const shortest = Math.min(least - Math.min(column.half.x, column.half.y), farthest - spacing);
    let rows = Math.max(2, ceiling((shortest - firstRow) / spacing) + 1);
    const fails = (): boolean =>
      violationOf((trial) => this.checkBeyond(lastRow({ firstRow, rows, spacing }), trial)) > 0;
    while (firstRow + rows * spacing <= farthest * FULL && fails()) rows++;
    return rows;
  }

  private checkRows({ bar, perRow: n, spacing: s }: PunchingSteel, review: Review): void {
    const { joint, clauses, section, q } = this;
    const { grade, h, d } = joint;
    const { log } = review;
    clauses.checkSlab(section, h, bar, q, grade, review);
    const b = log ? clauses.steelNeeded(section, q, grade, log) : this.needed;
    log?.step("Area needed in a row", "Areq = b*s", { Areq: b * s, b, s }, "Statics");
    log?.step(
      `${n} ${bar.name} ${this.kind === "links" ? "legs" : "studs"} in a row`,
      "Av = n*Ab",
      { Av: n * bar.area, n, Ab: bar.area },
      "Geometry",
    );
    review.check(ROW_AREA, b * s, n * bar.area);
    review.check(ROW_SPACING, s, clauses.mostSpacing(d, q, grade));
    review.check(ALONG_ROW, section.perimeter / n, 2 * d);
    review.check(ROOM, CLOSEST * bar.diameter, section.perimeter / n);
  }

  private checkBeyond(reach: number, review: Review): void {
    const { joint } = this;
    const outer = leastPerimeter(joint.column, joint.d, reach + joint.d / 2);
    const q = stressOn(joint, outer, this.shares, review.log);
    review.check(BEYOND, q, this.clauses.outerStrength(outer, joint.grade, review.log));
  }
}

function priceOfOne({ rates }: Basis, { kind, bar, length }: PunchingSteel): number {
  return kind === "links" ? length * rates.bar(bar, true) : rates.stud(bar, length);
}

/** Returns any reinforcement. It has some only where the concrete alone is not enough. */
export function checkAtColumn(joint: Joint, section: Perimeter, review: Review): PunchingSteel | undefined {
  const { basis, grade, entry } = joint;
  const { frame } = basis.code;
  const { log } = review;
  const q = stressOn(joint, section, shearShares(section), log);
  const strength = frame.punchingStrength(section, grade, log);
  const kind = basis.punchingSteel;
  const clauses = kind && frame.punchingSteel[kind];
  if (!clauses || entry?.count === 0 || q <= strength * FULL) {
    review.check(PUNCHING, q, strength);
    return undefined;
  }
  log?.note(`The concrete alone is not enough, so the slab has ${kind} here.`);
  const reinforcing = new Reinforcing(joint, kind, clauses, section, q);
  const steel = reinforcing.design();
  reinforcing.check(steel, review);
  return steel;
}
