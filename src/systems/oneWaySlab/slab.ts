/** One span of a solid one-way slab: what is given, and its geometry. */
import { type AciParameters, lengthOf } from "../../codes/aci318/parameters";
import type { SupportCondition } from "../../codes/aci318/thickness";
import type { Bar } from "../../mechanics/bars";

export interface OneWaySlab {
  code: AciParameters;
  support: SupportCondition;
  /** Between the supports' centres, or from the centre to a cantilever's tip. */
  span: number;
  nextSpan: number;
  /** In the whole continuous slab. */
  spans: number;
  outerEnd: "unrestrained" | "spandrel beam";
  width: number;
  supportWidth: number;
  loads: { live: number; finishes: number; partitions: number };
  cover: number;
  coverToCentre: boolean;
  /** Otherwise one layer, one span long, stands for all the bars. */
  detailed: boolean;
  stockLength: number;
  bars: Bar[];
  /** From the closest. */
  spacings: number[];
}

export interface Sizes {
  grade: number;
  thickness: number;
}

export interface SpacedBars {
  bar: Bar;
  spacing: number;
}

export function isContinuous({ support }: OneWaySlab): boolean {
  return support === "one end continuous" || support === "both ends continuous";
}

export function clearSpan({ support, span, supportWidth }: OneWaySlab): number {
  return span - (support === "cantilever" ? supportWidth / 2 : supportWidth);
}

/** The ends at which the slab stops on a support. */
export function outerEnds({ support }: OneWaySlab): number {
  return support === "simply supported" ? 2 : support === "one end continuous" ? 1 : 0;
}

/** To the outer face of a support on which it stops, and the centre of one over which it goes on. */
export function slabLength(slab: OneWaySlab): number {
  return slab.span + (outerEnds(slab) * slab.supportWidth) / 2;
}

/** The strip that is designed: a foot or a metre. */
export function stripWidth({ code }: OneWaySlab): number {
  return lengthOf(code, 12, 1000);
}

export function clearCover({ cover, coverToCentre }: OneWaySlab, bar: Bar): number {
  return coverToCentre ? cover - bar.diameter / 2 : cover;
}

/** How far a bar can run into an outer support, keeping a beam's cover. */
export function roomInSupport({ code, cover, supportWidth }: OneWaySlab): number {
  return Math.max(0, supportWidth - Math.max(cover, lengthOf(code, 1.5, 40)));
}
