/** ACI 318 for floors that are analysed as equivalent frames and continuous beams. */
import type { Log } from "../../mechanics/review";
import type { FrameClauses } from "../frameClauses";
import { checkDeflectionLimits, serviceMaterials } from "./deflection";
import { momentStrength } from "./flexure";
import { type AciParameters, lengthOf, printed, rootOf, source, stressOf } from "./parameters";
import { punchingStrength, transferDemand, transferWidth } from "./punching";
import { punchingSteel } from "./punchingSteel";
import { checkConcreteShear } from "./shear";
import { leastOneWayDepth, SUPPORT_CONDITIONS } from "./thickness";

function leastTorsionSteel(code: AciParameters, b: number, h: number, bo: number, fc: number, log?: Log): number {
  const { fy } = code;
  const k = printed(code, 5, 0.42);
  const Amin = Math.max(0, (k * rootOf(code, fc) * b * h - stressOf(code, 25, 0.175) * b * bo) / fy);
  log?.step(
    "Least steel along the beam for torsion; bo is round its stirrups",
    `Amin = max(0, (${k}*sqrt(fc)*b*h - ${printed(code, 25, 0.175)}*b*bo)/fy)`,
    { Amin, fc, b, h, bo, fy },
    source("torsion"),
  );
  return Amin;
}

/** Strips that cross at the panel's centre deflect alike. This leaves out the slab's twist, which is on the safe side. */
function panelShares(r: number): { alpha: number; beta: number } {
  const fourth = r * r * r * r;
  return { alpha: fourth / (1 + fourth), beta: 1 / (1 + fourth) };
}

export function aciFrame(code: AciParameters): FrameClauses {
  const shares = { outerSupport: 1, span: 0.6, innerSupport: 0.75 };
  return {
    flatPatterns: { waivedUpTo: 0.75, share: 0.75 },
    stripShares: () => shares,
    // The fourth roots of the deflections of such spans, over that of a simple one.
    continuity: [1, 0.8, 0.67],
    panelShares,
    leastSlabThickness: (span, ends, oneWay) =>
      oneWay ? leastOneWayDepth(code, "slab", SUPPORT_CONDITIONS[ends], span) : lengthOf(code, 3.5, 90),
    flangeOverhang: (t, span, _ends, onBothSides) =>
      onBothSides ? Math.min(8 * t, span / 8) : Math.min(6 * t, span / 12),
    flangeSteel: 0,
    steelRelief: 4 / 3,
    shearDistance: 1,
    resistance: (section, fc) => momentStrength(code, section, fc),
    checkRibShear: (Q, section, fc, review) => checkConcreteShear(code, "joist", section, Q, fc, review),
    leastTorsionSteel: (b, h, perimeter, fc, log) => leastTorsionSteel(code, b, h, perimeter, fc, log),
    torsionLinkSpacing: (perimeter) => Math.min(perimeter / 8, lengthOf(code, 12, 300)),
    serviceMaterials: (fc, log) => serviceMaterials(code, fc, log),
    checkDeflections: (all, review) => checkDeflectionLimits(code, all, all, all.section, review),
    punchingFactor: () => 1,
    punchingStrength: (section, fc, log) => punchingStrength(code, section, fc, false, log),
    transfer: { width: transferWidth, demand: (joint, fc, log) => transferDemand(code, joint, fc, log) },
    punchingSteel: { links: punchingSteel(code, "links"), studs: punchingSteel(code, "studs") },
  };
}
