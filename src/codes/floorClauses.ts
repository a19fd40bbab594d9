/** What each floor system asks of a code of practice: its method of analysis, and that method's limits. */
import type { PunchingSection, TransferMoments } from "../mechanics/punchingSection";
import type { Log, Review } from "../mechanics/review";
import type { Panel } from "../model/grid";
import type { AlongSpans } from "./alongSpans";

/** One direction of a flat slab. */
export interface FlatSpan {
  along: number;
  across: number;
  columnWidth: number;
  columnStripWidth: number;
  dead: number;
  live: number;
  wu: number;
}

export interface FlatMoments {
  /** Over the whole width of each strip. */
  columnStrip: AlongSpans;
  fieldStrip: AlongSpans;
  /** Passed to an inner and to an outer column by a whole panel's width. */
  intoInnerColumn: number;
  intoOuterColumn: number;
}

export interface Drop {
  dropThickness: number;
  dropWidth: number;
}

export interface FlatSlabClauses {
  checkRange(panel: Panel, dead: number, live: number, review: Review): void;
  /** Whether the panel's shape alone is within the method's range. */
  suits(panel: Panel): boolean;
  /** Whatever the columns. */
  leastThickness(panel: Panel, drops: boolean): number;
  /** Any limit on the slab's thickness that wider columns ease. */
  checkThickness?(panel: Panel, t: number, columnWidth: number, drops: boolean, review: Review): void;
  checkDrop?(drop: Drop, columnWidth: number, review: Review): void;
  /** How much of a drop's depth counts over the whole column strip. It does not fall as the drop grows. */
  countedDrop(drop: Drop, columnStripWidth: number, log?: Log): number;
  leastDropThickness(t: number): number;
  dropWidths(panel: Panel): { least: number; most: number };
  leastColumnWidth(panel: Panel, storeyHeight: number): number;
  columnStripWidth(panel: Panel, dropWidth: number): number;
  moments(span: FlatSpan, log?: Log): FlatMoments;
  /** Of a whole panel's moment, what a column on an edge takes from the spans along that edge. */
  edgeShare(corner: boolean, across: number, overhang: number): number;
  /** The share of an end span's load that goes to its inner support. Absent where the method takes half, and no one-way shear. */
  innerShear?: number;
  /** Whether a column strip's bottom bars are lapped, to hold the slab up after a punching failure. */
  lapsBottomBars: boolean;
  /** From the column's face, the least reach of a column strip's longest top bars, over the thickness. */
  leastReach: number;
  /** Absent where the code asks for no band of top bars to pass moment to a column. */
  transfer?: TransferClauses;
  /** How far equal parts of the top bars run from the column's face, over the clear span. */
  topReach(strip: "column" | "field", drops: boolean): readonly number[];
  checkPunching(section: PunchingSection, Q: number, moments: TransferMoments, fc: number, review: Review): void;
}

export interface TransferClauses {
  /** Of the band at an inner column. */
  width(columnWidth: number, h: number): number;
  demand(joint: TransferJoint, fc: number, log?: Log): TransferDemand;
}

export interface TransferDemand {
  /** The band's share of the joint's moment. */
  Mu: number;
  leastSteel: number;
  /** No wider column needs the least steel. */
  dueUpTo: number;
}

export interface TransferJoint {
  section: PunchingSection;
  axis: "x" | "y";
  Q: number;
  Msc: number;
  width: number;
}

/** One row of panels of a slab on beams, in the direction of its moments. */
export interface PanelRow {
  along: number;
  across: number;
  beamWidth: number;
  wu: number;
  live: number;
}

export interface SolidStrip {
  /** Such as "edge panels". */
  name: string;
  /** Of all such strips in a floor that is `rows` panels across. */
  totalWidth(row: PanelRow, rows: number, overhang: number): number;
  /** Over a unit width. */
  moments(row: PanelRow, log?: Log): AlongSpans;
}

export interface LineLoad {
  dead: number;
  live: number;
}

/** A beam on a grid line of a two-way slab. */
export interface BeamSpan {
  along: number;
  across: number;
  /** Of slab, between the middles of its panels or to the edge. */
  width: number;
  columnWidth: number;
  slabLoad: { dead: number; live: number };
  /** Its web, and any wall. */
  directLoad: number;
  /** The uniform load with the same moment as that which panels shed at 45°. */
  forMoment: LineLoad;
}

export interface BeamedSlab {
  slabThickness: number;
  beamWidth: number;
  beamDepth: number;
}

export interface SolidSlabClauses {
  checkRange(panel: Panel, dead: number, live: number, review: Review): void;
  /** Any limits that wider or deeper beams ease. */
  checkStiffness?(panel: Panel, sizes: BeamedSlab, review: Review): void;
  suits(panel: Panel): boolean;
  leastThickness(panel: Panel): number;
  strips: readonly [SolidStrip, SolidStrip];
  /** Whether the slab sheds its shear at 45°, most of it in the second strip. Otherwise it all goes the short way. */
  shearsBothWays: boolean;
  topReach: readonly number[];
  /** They do not rise as the columns widen. */
  beamMoments(span: BeamSpan, log?: Log): AlongSpans;
  /** What a beam passes to an outer or an inner joint, and whether it then takes a share of that itself. */
  jointMoment(span: BeamSpan, outer: boolean, log?: Log): number;
  beamSharesJoint: boolean;
}

/** A "beam" ends in columns. A "secondary beam" ends in girders. */
export type OneWayMember = "slab" | "beam" | "secondary beam";

/** Slabs and beams that are continuous over three or more equal spans, under uniform load. */
export interface OneWayClauses {
  checkRange(panel: Panel, dead: number, live: number, review: Review): void;
  /** A panel's length over its span. */
  leastAspect: number;
  leastThickness(span: number): number;
  moments(member: OneWayMember, W: number, clearSpan: number, log?: Log): AlongSpans;
  jointMoment(load: LineLoad, clearSpan: number, outer: boolean, log?: Log): number;
  /** How far a girder's flange reaches from its web. */
  flangeOverhang(t: number, clearSpan: number): number;
  topReach: readonly number[];
}
