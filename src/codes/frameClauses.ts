/** What the frame method asks of a code of practice, beyond the clauses that every method uses. */
import type { Bar } from "../mechanics/bars";
import type { BendingSection } from "../mechanics/bending";
import type { Position, PunchingSection } from "../mechanics/punchingSection";
import type { Log, Review } from "../mechanics/review";
import type { TransferClauses } from "./floorClauses";
import type { ServiceMaterials } from "./serviceDeflection";

/** The column strip's share of a frame's moment. */
export interface StripShares {
  outerSupport: number;
  span: number;
  innerSupport: number;
}

/** Immediate deflections, and what their limits depend on. */
export interface Deflections {
  deltaD: number;
  deltaT: number;
  deadShare: number;
  limitSpan: number;
  cantilever: boolean;
  /** With the steel at its compressed face. */
  section: Pick<BendingSection, "b" | "d">;
  compressionSteel: number;
}

export interface FrameClauses {
  /** A flat slab's own bars need no patterns of live load up to this share of the dead. Then this share is patterned. */
  flatPatterns: { waivedUpTo: number; share: number };
  /** Given the field strip's share of the frame's width. */
  stripShares(fieldWidth: number): StripShares;
  /** A span's length between its points of contraflexure, over its whole length, by its number of continuous ends. */
  continuity: readonly [number, number, number];
  /** The shares of a panel's load that span the short way and the long way, for a rectangularity from 1 to 2. */
  panelShares(r: number, live: number): { alpha: number; beta: number };
  leastSlabThickness(shortSpan: number, continuousEnds: number, oneWay: boolean): number;
  /** How far a beam's flange may reach from each side of its web, before the next web is allowed for. */
  flangeOverhang(t: number, span: number, continuousEnds: number, onBothSides: boolean): number;
  /** Top steel across a flange, over the slab's section. */
  flangeSteel: number;
  /** A beam with this many times the steel that it needs is spared the least steel. */
  steelRelief: number;
  /** How far from a support's face shear is taken, over d. */
  shearDistance: number;
  resistance(section: BendingSection, fc: number): number;
  /** Of a rib without links. */
  checkRibShear(Q: number, section: BendingSection, fc: number, review: Review): void;
  /** For a beam whose twist is left out of the analysis: the steel along it, and the widest spacing of its links. */
  leastTorsionSteel(b: number, h: number, perimeter: number, fc: number, log?: Log): number;
  torsionLinkSpacing(perimeter: number): number;
  serviceMaterials(fc: number, log?: Log): ServiceMaterials;
  checkDeflections(deflections: Deflections, review: Review): void;
  /** No punching stress is taken as less than this times that of the force alone. */
  punchingFactor(position: Position): number;
  punchingStrength(section: PunchingSection, fc: number, log?: Log): number;
  transfer: TransferClauses;
  /** Absent where the code has no rules for that kind. */
  punchingSteel: Partial<Record<PunchingSteelKind, PunchingSteelClauses>>;
}

export type PunchingSteelKind = "links" | "studs";

/** Rows of legs or studs round a column. The first is d/2 from its face, at most, and the legs of a row 2d apart. */
export interface PunchingSteelClauses {
  /** The slab's least depth, and the cap on the stress q at the column. */
  checkSlab(section: PunchingSection, h: number, bar: Bar, q: number, fc: number, review: Review): void;
  mostSpacing(d: number, q: number, fc: number): number;
  /** The area of one row over the rows' spacing. */
  steelNeeded(section: PunchingSection, q: number, fc: number, log?: Log): number;
  /** Of the concrete, d/2 beyond the last row. */
  outerStrength(section: PunchingSection, fc: number, log?: Log): number;
  /** From the column's centre to the last row, given the longest and the shortest span at the column. */
  reach(long: number, short: number): { least: number; most: number };
}
