/** What a waffle floor is made from, and what comes of it. N, mm, MPa. */
import type { BendingSection } from "../../mechanics/bending";
import type { AciParameters } from "../../codes/aci318/parameters";
import type { DesignCode } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import type { Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import type { Axis, Grid } from "../../model/grid";
import type { RibSizes } from "../../model/sizes";
import type { Place, Station } from "../../model/stations";
import type { Bearings } from "../bearings";

export interface WaffleBasis extends Pick<Basis, "rates" | "unitWeight" | "stockLength" | "slabToOuterFace"> {
  code: AciParameters;
  /** The same code, as members ask for it. */
  clauses: DesignCode;
  /** What is solid: a square round each column, or a band along each column line. Both are as deep as the ribs. */
  solid: "heads" | "bands";
  /** Whether columns may be wider than the floor's `columnWidth`, which is then only the narrowest. */
  widerColumns: boolean;
  loads: { live: number; finishes: number; partitions: number };
  /** Clear, to the outermost steel. */
  cover: number;
  /** Each from the smallest up. */
  bars: { main: Bar[]; topping: Bar[]; link: Bar[] };
}

export type WaffleSizes = RibSizes;

export type WaffleSizeName = keyof WaffleSizes;

export interface WafflePlan {
  grade: number;
  grid: Grid;
  sizes: WaffleSizes;
}

/** A station of one rib or band. Its `count` is how often its bars occur in the floor. */
export interface Demand extends Pick<Station, "place" | "count" | "Mu"> {
  /** Without hooks and laps. */
  length: number;
}

/** Like ribs or bands. */
export interface Strip<Section = Demand> {
  kind: "column" | "middle" | "band";
  member: string;
  /** Of its top bars, from the column's face. */
  reach: number;
  sections: Section[];
}

export interface Reinforced extends Demand {
  bar: Bar;
  abreast: number;
  layers: number;
  section: BendingSection;
}

/** The strips that span along one axis. `main` lies on the column lines. */
export interface Direction<Section = Demand> {
  along: Axis;
  across: Axis;
  Ln: number;
  main: Strip<Section>;
  middle: Strip<Section>;
}

export interface WaffleFloor extends Bearings {
  takeoff: Takeoff;
  plan: WafflePlan;
  solid: WaffleBasis["solid"];
  cover: number;
  /** The longer span first: its bars lie outermost. */
  directions: Direction<Reinforced>[];
  checkJoint: NonNullable<Bearings["checkJoint"]>;
}

export interface WaffleLoads {
  dead: number;
  wu: number;
}

export function sectionAt<Section extends Demand>({ sections }: Strip<Section>, label: Place["label"]): Section {
  return sections.find(({ place }) => place.label === label) ?? sections[0];
}
