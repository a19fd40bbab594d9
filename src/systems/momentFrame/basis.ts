import type { AciParameters } from "../../codes/aci318/parameters";
import type { Combination } from "../../codes/asce7/combinations";
import type { Seismic } from "../../codes/asce7/site";
import type { Bar } from "../../mechanics/bars";
import type { Rates } from "../../mechanics/takeoff";
import type { Entry } from "../../members/basis";
import type { FrameAnalysis } from "./analysis";
import type { FrameLoads } from "./gravity";
import type { FrameModel, FrameSizes } from "./model";

/** What the user fixes for a frame. N, mm, MPa. */
export interface FrameBasis {
  code: AciParameters;
  seismic: Seismic;
  /** Design drift over storey height. */
  driftLimit: number;
  model: FrameModel;
  rates: Rates;
  loads: FrameLoads;
  /** The slab is not designed. It weighs, saves formwork, and its bars strengthen the beams against the columns. */
  slab: { thickness: number; steelRatio: number; finishes: number; partitions: number };
  /** Clear, to the hoops. */
  cover: { beam: number; column: number };
  /** Each from the smallest up. */
  bars: { beam: Bar[]; column: Bar[]; link: Bar[] };
  /** Of hoops, from the widest down. */
  spacings: number[];
  mostBars: { beam: number; column: number };
  /** The most that a side may shrink from one band to the next. */
  mostStep: number;
  stockLength: number;
  entered: ReadonlyMap<string, Entry>;
}

/** A frame of given sizes, analysed. */
export interface AnalysedFrame {
  basis: FrameBasis;
  grade: number;
  sizes: FrameSizes;
  analysis: FrameAnalysis;
  /** ρ */
  redundancy: number;
  combinations: Combination[];
  /** δs, by direction and storey. */
  sway: Record<"x" | "y", number[]>;
}

/** Main bars leave room for the largest hoop on offer or entered. */
export function largestHoop({ bars }: FrameBasis, entry?: Entry): Bar {
  const offered = bars.link[bars.link.length - 1];
  return entry?.bar && entry.bar.diameter > offered.diameter ? entry.bar : offered;
}
