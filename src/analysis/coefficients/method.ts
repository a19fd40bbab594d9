/** The coefficient method: a code's moments for floors of equal spans, and the range in which they hold. */
import type { Log, Review } from "../../mechanics/review";
import type { Panel } from "../../model/grid";
import type { Station } from "../../model/stations";

export interface Coefficients {
  flatSlab: FlatSlabMethod;
  solidSlab: SolidSlabMethod;
  beam: BeamMethod;
  /** Absent where the code offers no one-way floor. */
  oneWay?: OneWayMethod;
}

export interface LineLoad {
  dead: number;
  live: number;
}

/** Equal spans `along` long, in a row of panels `across` wide. */
export interface Row {
  spans: number;
  along: number;
  across: number;
}

/** One direction of a flat slab. */
export interface FlatSpan extends Row {
  columnWidth: number;
  columnStripWidth: number;
  dead: number;
  live: number;
  wu: number;
}

export interface FlatMoments {
  /** Over the whole width of each strip. */
  columnStrip: Station[];
  fieldStrip: Station[];
  /** Passed to an inner and to an outer column by a whole panel's width. */
  intoInnerColumn: number;
  intoOuterColumn: number;
}

interface TwoWayMethod {
  checkRange(panel: Panel, dead: number, live: number, review: Review): void;
  /** Whether the panel's shape alone is within the method's range. */
  suits(panel: Panel): boolean;
}

export interface FlatSlabMethod extends TwoWayMethod {
  moments(span: FlatSpan, log?: Log): FlatMoments;
  /** Of a whole panel's moment, what a column on an edge takes from the spans along that edge. */
  edgeShare(corner: boolean, across: number, overhang: number): number;
  /** The share of an end span's load that goes to its inner support. Absent where the method takes half, and no one-way shear. */
  innerShear?: number;
}

/** One row of panels of a slab on beams, in the direction of its moments. */
export interface PanelRow extends Row {
  beamWidth: number;
  wu: number;
  live: number;
}

export interface SolidStrip {
  /** Such as "edge panels". */
  name: string;
  /** Of all such strips in a floor that is `rows` panels across. */
  totalWidth(row: PanelRow, rows: number, overhang: number): number;
  /** Over the width b. */
  stations(row: PanelRow, b: number, log?: Log): Station[];
}

/** A beam on a grid line of a two-way slab. */
export interface BeamSpan extends Row {
  /** Of slab, between the middles of its panels or to the edge. */
  width: number;
  columnWidth: number;
  slabLoad: { dead: number; live: number };
  /** Its web, and any wall. */
  directLoad: number;
  /** The uniform load with the same moment as that which panels shed at 45°. */
  forMoment: LineLoad;
}

export interface SolidSlabMethod extends TwoWayMethod {
  strips: readonly [SolidStrip, SolidStrip];
  /** Whether the slab sheds its shear at 45°, most of it in the second strip. Otherwise it all goes the short way. */
  shearsBothWays: boolean;
  /** Their moments do not rise as the columns widen. */
  beamStations(span: BeamSpan, log?: Log): Station[];
  /** What a beam passes to an outer or an inner joint, and whether it then takes a share of that itself. */
  jointMoment(span: BeamSpan, outer: boolean, log?: Log): number;
  beamSharesJoint: boolean;
}

export interface BeamMethod {
  checkRange(dead: number, live: number, review: Review): void;
  /** Shears and reactions over W·L. */
  shears: { outer: number; endSpan: number; innerSpan: number };
  reactions: { outer: number; inner: number };
}

/** A "beam" ends in columns. A "secondary beam" ends in girders. */
export type OneWayMember = "slab" | "beam" | "secondary beam";

/** Slabs and beams that are continuous over three or more equal spans, under uniform load. */
export interface OneWayMethod {
  checkRange(panel: Panel, dead: number, live: number, review: Review): void;
  stations(member: OneWayMember, spans: number, W: number, clearSpan: number, log?: Log): Station[];
  jointMoment(load: LineLoad, clearSpan: number, outer: boolean, log?: Log): number;
}
