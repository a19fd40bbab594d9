/** What members ask of a code of practice. `fc` is the concrete strength as that code defines it. N, mm, MPa. */
import type { Bar } from "../mechanics/bars";
import type { BendingSection } from "../mechanics/bending";
import type { Actions, ColumnSection } from "../mechanics/interaction";
import type { Position, PunchingSection } from "../mechanics/punchingSection";
import type { Log, Review } from "../mechanics/review";
import type { FlatSlabClauses, OneWayClauses, SolidSlabClauses } from "./floorClauses";
import type { FrameClauses } from "./frameClauses";

export interface DesignCode {
  name: string;
  /** The least that any combination puts on dead load. */
  deadFactor: number;
  /** Factored load from dead and live load of any one unit. */
  factored(dead: number, live: number): number;
  /** The same as a formula, given the symbols of dead and live load. */
  factoredFormula(dead: string, live: string): string;
  flexure: FlexureClauses;
  deflection: DeflectionClauses;
  slab: SlabClauses;
  flatSlab: FlatSlabClauses;
  solidSlab: SolidSlabClauses;
  /** Absent where the code offers no one-way floor. */
  oneWay?: OneWayClauses;
  frame: FrameClauses;
  beam: BeamClauses;
  column: ColumnClauses;
  footing: FootingClauses;
  developmentLength(bar: Bar, fc: number, top: boolean): number;
  /** In tension, with neighbouring bars lapped at the same place. */
  lapLength(bar: Bar, fc: number): number;
}

export interface FlexureClauses {
  /** Infinity where no tension steel is enough. */
  requiredSteel(Mu: number, b: number, d: number, fc: number, log?: Log): number;
  mostSteel(b: number, d: number, fc: number, web?: BendingSection["web"]): number;
  /** Strength and ductility, and the steel against `leastSteel`. */
  check(section: BendingSection, Mu: number, leastSteel: number, fc: number, review: Review): void;
}

export interface ServiceSpan {
  compressionSteel: number;
  span: number;
  /** The length of which the limits are fractions. */
  limitSpan: number;
  /** Under dead and live load together: sagging at midspan, and the sum of the hogging at both ends. */
  midMoment: number;
  endMoments: number;
  deadShare: number;
  /** Writes out how these arise. */
  record?(log: Log): void;
}

export interface DeflectionClauses {
  check(span: ServiceSpan, section: BendingSection, fc: number, review: Review): void;
}

export type SlabAction = "two-way" | "one-way" | "shrinkage";

export interface SlabClauses {
  /** Slabs are designed in strips of this width. */
  unitWidth: number;
  leastSteel(b: number, d: number, t: number, log?: Log): number;
  /** The least steel in one direction over that in the other. */
  secondaryShare: number;
  /** Top steel over a unit width for shrinkage. Zero where none is due. */
  meshSteel(t: number, bottomSteel: number): number;
  mostSpacing(bars: SlabAction, t: number): number;
  checkBars(bar: Bar, spacing: number, mostSpacing: number, review: Review): void;
  /** Whether a two-way slab's deflection is calculated, where its least thickness would not do instead. */
  calculatesDeflection: boolean;
  /** Over the unit width: less tension steel fails in shear. Zero where the strength does not depend on it. */
  steelForShear(Q: number, d: number, fc: number): number;
  checkShear(Q: number, section: BendingSection, fc: number, review: Review): void;
}

export interface ShearSection {
  b: number;
  d: number;
  /** Area of the legs of one link, and the links' spacing. */
  Av: number;
  spacing: number;
  /** Absent where it has the fewest that the code allows. */
  legs?: number;
}

export interface BeamProportions {
  span: number;
  clearSpan: number;
  b: number;
  h: number;
  d: number;
}

export interface BeamClauses {
  /** A beam is at least this deep, and this many times the slab. */
  leastDepth: number;
  leastDepthRatio: number;
  leastWidth: number;
  /** Whether a beam may be no wider than its columns. */
  withinColumns: boolean;
  checkProportions(beam: BeamProportions, review: Review): void;
  leastSteel(b: number, d: number, required: number, fc: number, log?: Log): number;
  /** The least clear gap between bars, across and between layers. */
  clearGap(bar: Bar): number;
  hangerSteel(bottomSteel: number): number;
  /** On both faces together. Zero where none is due. */
  sideSteel(webDepth: number, bottomSteel: number, h: number): number;
  sideBarSpacing: number;
  linkLegs(b: number): number;
  /** No links farther apart pass in a beam of this effective depth or less. */
  mostLinkSpacing(d: number): number;
  /** In the outer layer. */
  fewestBars(b: number): number;
  checkShear(section: ShearSection, Q: number, fc: number, review: Review): void;
  topReach: { outer: number; inner: number };
}

/** A column's bars and ties. */
export interface Cage {
  /** The column's side along X. */
  width: number;
  /** Its side along Y. */
  depth: number;
  bar: Bar;
  bars: number;
  /** On each face that runs along X, and along Y, with the corner bars. */
  barsPerSide: { x: number; y: number };
  As: number;
  /** From a face to the bars' centres. */
  inset: number;
  /** As the spans along X bend it, and those along Y. Where the two are alike they are one object. */
  section: ColumnSection;
  sectionY: ColumnSection;
  tie: Bar;
  tieSpacing: number;
  /** One hoop with its cross-ties, without hooks. */
  tieLength: number;
}

export interface ColumnActions {
  position: Position;
  Pu: number;
  /** The share of Pu that is dead load. */
  sustained: number;
  Mx: number;
  My: number;
  /** Whether the two moments act together. */
  biaxial: boolean;
  clearHeight: number;
  /** Depth of the members that restrain the column's ends. */
  restraintDepth: number;
}

export interface ColumnClauses {
  leastWidth: number;
  /** Whether the floors above may be empty while this one bends the column. */
  unloadsFloorsAbove: boolean;
  checkCage(cage: Cage, position: Position, review: Review): void;
  /** No column passes `check` under a greater load. */
  axialCapacity(cage: Cage, fc: number): number;
  /** The edge of what `check` passes, for bending from the spans along X, up to pure axial load. It is exact at each of `loads`. */
  envelope(cage: Cage, fc: number, loads: number[]): Actions[];
  /** Returns the design point on the interaction diagram. */
  check(cage: Cage, actions: ColumnActions, fc: number, review: Review): Actions;
}

/** A pad under a concentric load. Its flexure, least steel and bars follow the clauses for slabs. */
export interface FootingClauses {
  /** How far from the column's face one-way shear is checked, over d. */
  shearDistance: number;
  checkShear(Q: number, section: BendingSection, fc: number, review: Review): void;
  checkPunching(section: PunchingSection, Q: number, fc: number, review: Review): void;
}
