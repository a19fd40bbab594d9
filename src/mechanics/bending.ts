import type { Log } from "./review";

/** A singly reinforced section. `b` is the width of its compressed face. */
export interface BendingSection {
  b: number;
  h: number;
  d: number;
  As: number;
  /** Present where that face is a flange. */
  web?: { width: number; flangeThickness: number };
}

/** Depth of the uniform block of stress `fb` that resists M. Infinity where no depth does. */
export function blockDepthFor(M: number, b: number, d: number, fb: number): number {
  const remainder = d * d - (2 * M) / (fb * b);
  return d > 0 && remainder >= 0 ? d - Math.sqrt(remainder) : Infinity;
}

export function grossInertia(b: number, h: number): number {
  return (b * h * h * h) / 12;
}

/** Second moment of the cracked section, with modular ratio m. The neutral axis may lie in a web. */
export function crackedInertia({ b, d, As, web }: BendingSection, m: number, log?: Log): number {
  const steel = m * As;
  const [bw, t] = web ? [web.width, web.flangeThickness] : [b, 0];
  const inWeb = web !== undefined && (b * t * t) / 2 < steel * (d - t);
  const [width, flange] = inWeb ? [bw, (b - bw) * t] : [b, 0];
  const area = steel + flange;
  const c = (Math.sqrt(area * area + width * (2 * steel * d + flange * t)) - area) / width;
  const Icr = (width * c * c * c) / 3 + flange * ((t * t) / 12 + (c - t / 2) ** 2) + steel * (d - c) ** 2;
  if (log) {
    const values = { Icr, c, b, bw, t, d, As, m };
    const axis = inWeb
      ? "c = (sqrt((m*As + (b - bw)*t)^2 + bw*(2*m*As*d + (b - bw)*t^2)) - m*As - (b - bw)*t)/bw"
      : "c = (sqrt((m*As)^2 + 2*m*As*b*d) - m*As)/b";
    const concrete = inWeb ? "bw*c^3/3 + (b - bw)*t*(t^2/12 + (c - t/2)^2)" : "b*c^3/3";
    log.step("Cracked neutral axis", axis, values, "Statics");
    log.step("Cracked second moment", `Icr = ${concrete} + m*As*(d - c)^2`, values, "Statics");
  }
  return Icr;
}

/** Branson's effective second moment. */
export function bransonInertia(Ma: number, Mcr: number, Ig: number, Icr: number, log?: Log): number {
  const ratio = Ma > Mcr ? Mcr / Ma : 1;
  const uncracked = ratio * ratio * ratio;
  const Ie = Math.min(Ig, Icr + (Ig - Icr) * uncracked);
  const formula = "Ie = min(Ig, Icr + (Ig - Icr)*min(1, Mcr/Ma)^3)";
  log?.step("Effective second moment", formula, { Ie, Ig, Icr, Mcr, Ma }, "Branson");
  return Ie;
}

/** Midspan deflection under uniform load, from the sagging moment Ma and the sum Me of the hogging end moments. */
export function midspanDeflection(L: number, Ma: number, Me: number, Ec: number, Ie: number): number {
  return (5 * L * L * (Ma - 0.1 * Me)) / (48 * Ec * Ie);
}

/** A flange `b` by `t` on a web `bw`: its second moment, and its centroid's height above the soffit. */
export function teeProperties(b: number, bw: number, h: number, t: number, log?: Log): { Ig: number; y: number } {
  const flange = (b - bw) * t;
  const y = ((bw * h * h) / 2 + flange * (h - t / 2)) / (bw * h + flange);
  const Ig = (bw * h * h * h) / 12 + bw * h * (y - h / 2) ** 2 + flange * ((t * t) / 12 + (h - t / 2 - y) ** 2);
  log?.step(
    "Centroid above the soffit",
    "y = (bw*h^2/2 + (b - bw)*t*(h - t/2))/(bw*h + (b - bw)*t)",
    { y, b, bw, h, t },
    "Statics",
  );
  log?.step(
    "Gross second moment",
    "Ig = bw*h^3/12 + bw*h*(y - h/2)^2 + (b - bw)*t*(t^2/12 + (h - t/2 - y)^2)",
    { Ig, y, b, bw, h, t },
    "Statics",
  );
  return { Ig, y };
}
