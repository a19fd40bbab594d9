/** One panel of a flat plate. Along X it is an inner or an end span; along Y it is an inner span. */
import type { AciParameters } from "../../codes/aci318/parameters";
import type { DesignCode } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";

export const EDGES = ["interior", "unrestrained", "no edge beam", "restrained"] as const;
export type Edge = (typeof EDGES)[number];
export type Axis = "x" | "y";
export type Strip = "column" | "middle";
export type Location = "outerSupport" | "span" | "innerSupport";

export const STRIPS: readonly Strip[] = ["column", "middle"];
export const ACROSS: Record<Axis, Axis> = { x: "y", y: "x" };
export const LOCATION_LABELS: Record<Location, string> = {
  outerSupport: "outer support",
  span: "span",
  innerSupport: "inner support",
};

/** Each is false or null in a real design. Ghandi et al. (2017) take the others. */
export interface Conventions {
  alongXOnly: boolean;
  /** Every column carries one whole panel. */
  wholePanel: boolean;
  /** A restrained edge passes only 0.3 Mo to its column. */
  leastEdgeMoment: boolean;
  /** A strip holds one bar more than width over spacing. */
  extraBar: boolean;
  /** No top bars where the method gives no moment. */
  bareEdges: boolean;
  noLaps: boolean;
  /** Diameters of a top bar measured beyond the outer support's face. */
  hookAllowance: number | null;
}

export interface Plate {
  code: AciParameters;
  /** The same code, as members ask for it. */
  clauses: DesignCode;
  edge: Edge;
  spans: Record<Axis, number>;
  /** Beyond the inner supports. */
  nextSpans: Record<Axis, number>;
  fewestSpans: number;
  columnWidth: number;
  columnOffset: number;
  loads: { live: number; finishes: number; partitions: number };
  cover: number;
  coverToCentre: boolean;
  /** From the smallest up. */
  bars: Bar[];
  conventions: Conventions;
}

/** What is fixed before the spacing and the bars. */
export interface Sizes {
  grade: number;
  thickness: number;
  /** The diameter that no bar exceeds. The inner layers lie on a bar of this size. */
  largestBar: number;
}

export function axesOf({ conventions }: Plate): Axis[] {
  return conventions.alongXOnly ? ["x"] : ["x", "y"];
}

export function edgeAlong(plate: Plate, axis: Axis): Edge {
  return axis === "x" ? plate.edge : "interior";
}

export function barsIn({ conventions }: Plate, width: number, spacing: number): number {
  return width / spacing + (conventions.extraBar ? 1 : 0);
}

/** The bars of the longer span lie outermost. */
export function inInnerLayer({ spans, conventions }: Plate, axis: Axis): boolean {
  return !conventions.alongXOnly && axis === (spans.y > spans.x ? "x" : "y");
}

export function depthOf(plate: Plate, { thickness, largestBar }: Sizes, axis: Axis, diameter: number): number {
  if (plate.coverToCentre) return thickness - plate.cover;
  return thickness - plate.cover - (inInnerLayer(plate, axis) ? largestBar : 0) - diameter / 2;
}

/** Of the two layers. */
export function meanDepth({ cover, coverToCentre }: Plate, { thickness, largestBar }: Sizes): number {
  return thickness - cover - (coverToCentre ? 0 : largestBar);
}

export function stripName(axis: Axis, strip: Strip): string {
  return `${axis.toUpperCase()} ${strip} strip`;
}
