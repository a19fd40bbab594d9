import type { ByPlace } from "../../model/stations";

/** What a workbook may set: materials, their factors, and the coefficients not confirmed against the code's text. */
export interface EcpParameters {
  fy: number;
  fyLinks: number;
  Es: number;
  gammaC: number;
  gammaS: number;
  deadFactor: number;
  liveFactor: number;
  brittleFinishes: boolean;
  mesh: { fromThickness: number; share: number; leastArea: number };
  beamDivisors: ByPlace;
  beamShears: { outer: number; endSpan: number; innerSpan: number };
  beamReactions: { outer: number; inner: number };
  beamLiveToDead: number;
  outerColumnFactor: number;
  correctStripWidths: boolean;
  columnMomentShares: { inner: number; edge: number; corner: number };
  topReach: { long: number; longWithDrops: number; short: number; field: number; solidSlab: number; beam: number };
  tieVolume: number;
  cornerBarsUpTo: number;
  columnBarSpacing: number;
  /** In eccentric compression γc and γs are multiplied by base − slope·e/t, at least 1. */
  eccentricFactor: { base: number; slope: number };
}

/** Clause numbers are left out: they have not been seen in the code's own text. */
export function source(topic: string): string {
  return `ECP 203, ${topic}`;
}
