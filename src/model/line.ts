/** A line of a floor as the frame method analysed it, for the drawings and the JSON. Moments are factored. */
import type { AxisName } from "./grid";

export interface SpanMoments {
  /** Hogging at the faces of its supports, with the building's real columns in any storey. */
  left: number;
  sagging: number;
  right: number;
}

export interface EnvelopePoint {
  at: number;
  /** The greatest of each, over the patterns of load. Either is negative where the other holds throughout. */
  hogging: number;
  sagging: number;
}

/** Distances run along its axis from the first grid line. */
export interface AnalysedLine {
  /** Such as "X frame on B, C". */
  name: string;
  /** A frame is a bay's width of flat slab or waffle. A slab strip is of unit width, between two beams. */
  kind: "frame" | "beam" | "slab";
  direction: AxisName;
  /** The grid lines that share it, from 0. One that lies between grid lines or on a cantilever has a fraction. */
  at: number[];
  /** The `member` of each of its strips' bars. */
  members: string[];
  supports: number[];
  /** The tips of its cantilevers, or else its outer supports. */
  ends: [from: number, to: number];
  spans: SpanMoments[];
  /** Hogging at the root of each cantilever. Zero for none. */
  cantilevers: [start: number, end: number];
  envelope: EnvelopePoint[];
}
