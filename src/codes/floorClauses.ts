/** What each floor system asks of a code of practice: its least sizes and its detailing. */
import type { PunchingSection, TransferMoments } from "../mechanics/punchingSection";
import type { Log, Review } from "../mechanics/review";
import type { Panel } from "../model/grid";

export interface Drop {
  dropThickness: number;
  dropWidth: number;
}

export interface FlatSlabClauses {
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

export interface BeamedSlab {
  slabThickness: number;
  beamWidth: number;
  beamDepth: number;
}

export interface SolidSlabClauses {
  /** Any limits that wider or deeper beams ease. */
  checkStiffness?(panel: Panel, sizes: BeamedSlab, review: Review): void;
  leastThickness(panel: Panel): number;
  topReach: readonly number[];
}

export interface OneWayClauses {
  /** A panel's length over its span. */
  leastAspect: number;
  leastThickness(span: number): number;
  /** How far a girder's flange reaches from its web. */
  flangeOverhang(t: number, clearSpan: number): number;
  topReach: readonly number[];
}
