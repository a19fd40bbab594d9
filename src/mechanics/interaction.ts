/** Axial load with bending about one axis, by strain compatibility. Compression is positive. */
import type { Log } from "./review";

export interface BarLayer {
  /** From the compressed face. */
  depth: number;
  area: number;
}

export interface ColumnSection {
  b: number;
  h: number;
  layers: BarLayer[];
  /** A rhombus, whose diagonals are `b` and `h`. */
  diamond?: boolean;
}

export interface SectionMaterials {
  /** The uniform stress of the compression block, and its depth over that of the neutral axis. */
  blockStress: number;
  blockRatio: number;
  crushingStrain: number;
  yieldStress: number;
  steelModulus: number;
}

export interface Actions {
  P: number;
  M: number;
}

/** Bars on a rectangle's faces, with the corner bars. Their centres are `inset` from those faces. */
export interface BarPattern {
  /** On each of the two faces that run along `h`, and along `b`. */
  alongH: number;
  alongB: number;
  inset: number;
  barArea: number;
}

export function rectangularSection(b: number, h: number, pattern: BarPattern): ColumnSection {
  const { alongH, alongB, inset, barArea } = pattern;
  const pitch = (h - 2 * inset) / (alongH - 1);
  const layers = Array.from({ length: alongH }, (_, index) => {
    const onFace = index === 0 || index === alongH - 1;
    return { depth: inset + index * pitch, area: (onFace ? alongB : 2) * barArea };
  });
  return { b, h, layers };
}

/**
 * The same rectangle with its neutral axis parallel to a diagonal, scaled to a depth of `h` with its area kept.
 * Its moment is the mean of that about one axis and h/b times that about the other.
 */
export function skewSection(b: number, h: number, { alongH, alongB, inset, barArea: area }: BarPattern): ColumnSection {
  const share = (index: number, bars: number, side: number): number =>
    (inset + (index * (side - 2 * inset)) / (bars - 1)) / side;
  const layers: BarLayer[] = [];
  for (let i = 0; i < alongH; i++) {
    const step = i === 0 || i === alongH - 1 ? 1 : alongB - 1;
    for (let j = 0; j < alongB; j += step)
      layers.push({ depth: (h * (share(i, alongH, h) + share(j, alongB, b))) / 2, area });
  }
  return { b: 2 * b, h, layers: layers.sort((one, other) => one.depth - other.depth), diamond: true };
}

/** A square with the same number of bars on each face, bent about its diagonal. */
export function diamondSection(width: number, inset: number, barsPerFace: number, barArea: number): ColumnSection {
  const rows = 2 * barsPerFace - 1;
  const diagonal = Math.SQRT2 * width;
  const pitch = (diagonal - 2 * Math.SQRT2 * inset) / (rows - 1);
  const layers = Array.from({ length: rows }, (_, index) => ({
    depth: Math.SQRT2 * inset + index * pitch,
    area: (index === 0 || index === rows - 1 ? 1 : 2) * barArea,
  }));
  return { b: diagonal, h: diagonal, layers, diamond: true };
}

/** Within `a` of the compressed face. */
function blockArea({ b, h, diamond }: ColumnSection, a: number): number {
  if (!diamond) return b * a;
  return (b / h) * (2 * a <= h ? a * a : (h * h) / 2 - (h - a) * (h - a));
}

/** Of that area, about mid-depth. */
function blockMoment({ b, h, diamond }: ColumnSection, a: number): number {
  if (!diamond) return (b * a * (h - a)) / 2;
  const tip = Math.min(a, h - a);
  return (b / h) * tip * tip * (h / 2 - (2 * tip) / 3);
}

/** Net of the concrete that the bars displace. */
function layerForce({ depth, area }: BarLayer, c: number, a: number, materials: SectionMaterials): number {
  const { yieldStress } = materials;
  const elastic = (materials.steelModulus * materials.crushingStrain * (c - depth)) / c;
  const stress = elastic > yieldStress ? yieldStress : elastic < -yieldStress ? -yieldStress : elastic;
  return area * (depth < a ? stress - materials.blockStress : stress);
}

function axialAt(section: ColumnSection, materials: SectionMaterials, c: number): number {
  const a = Math.min(materials.blockRatio * c, section.h);
  let P = materials.blockStress * blockArea(section, a);
  for (const layer of section.layers) P += layerForce(layer, c, a, materials);
  return P;
}

function momentAt(section: ColumnSection, materials: SectionMaterials, c: number): number {
  const { h } = section;
  const a = Math.min(materials.blockRatio * c, h);
  let M = materials.blockStress * blockMoment(section, a);
  for (const layer of section.layers) M += layerForce(layer, c, a, materials) * (h / 2 - layer.depth);
  return M;
}

/** What the section resists with its neutral axis at depth c. The moment is about mid-depth. */
export function resistanceAt(section: ColumnSection, materials: SectionMaterials, c: number): Actions {
  return { P: axialAt(section, materials, c), M: momentAt(section, materials, c) };
}

/**
 * The neutral axis at which the section carries P, after any factor on its strength, by the Illinois method.
 * NaN where P is beyond its range.
 */
export function neutralAxisFor(
  section: ColumnSection,
  materials: SectionMaterials,
  P: number,
  factorAt?: (c: number) => number,
): number {
  const excess = (c: number): number => (factorAt ? factorAt(c) : 1) * axialAt(section, materials, c) - P;
  let low = section.h * 1e-6;
  let high = section.h / materials.blockRatio;
  let atHigh = excess(high);
  if (atHigh < 0) {
    low = high;
    high *= 20;
    atHigh = excess(high);
  }
  let atLow = excess(low);
  if (atLow > 0 || atHigh < 0) return NaN;

  const tolerance = 1e-8 * (atHigh - atLow);
  let c = low;
  let lastSide = 0;
  for (let round = 0; round < 60; round++) {
    c = (low * atHigh - high * atLow) / (atHigh - atLow);
    const error = excess(c);
    if (Math.abs(error) <= tolerance) break;
    if (error > 0) {
      high = c;
      atHigh = error;
      if (lastSide > 0) atLow /= 2;
    } else {
      low = c;
      atLow = error;
      if (lastSide < 0) atHigh /= 2;
    }
    lastSide = Math.sign(error);
  }
  return c;
}

/** The moment that the section resists together with P. Zero where it cannot carry P at all. */
export function momentCapacity(section: ColumnSection, materials: SectionMaterials, P: number, log?: Log): number {
  const c = neutralAxisFor(section, materials, P);
  if (Number.isNaN(c)) {
    log?.note("The section cannot carry this axial load, so it resists no moment.");
    return 0;
  }
  if (log) recordResistance(section, materials, c, log);
  return Math.max(0, momentAt(section, materials, c));
}

export function recordResistance(
  section: ColumnSection,
  materials: SectionMaterials,
  c: number,
  log: Log,
  axialLabel = "Axial equilibrium: Pr equals Pu",
): void {
  const source = "Strain compatibility";
  const { b, h, layers } = section;
  const { blockStress: fb, blockRatio: k, yieldStress: fyd, steelModulus: Es, crushingStrain } = materials;
  const a = Math.min(k * c, h);
  log.step("Compression block; c is found by trial", "a = min(k*c, h)", { a, k, c, h }, source);

  const terms: Record<string, number> = {};
  layers.forEach((layer, index) => {
    const F = layerForce(layer, c, a, materials);
    const stress = `max(-fyd, min(fyd, ${crushingStrain}*Es*(c - y)/c))`;
    const formula = `F${index + 1} = As*(${stress}${layer.depth < a ? " - fb" : ""})`;
    terms[`F${index + 1}`] = F;
    terms[`y${index + 1}`] = layer.depth;
    const values = { ...terms, As: layer.area, fyd, Es, c, y: layer.depth, fb };
    log.step(`Force in layer ${index + 1}, of area As at depth y`, formula, values, source);
  });

  const { P, M } = resistanceAt(section, materials, c);
  const forces = layers.map((_, index) => `F${index + 1}`).join(" + ");
  const moments = layers.map((_, index) => `F${index + 1}*(h/2 - y${index + 1})`).join(" + ");
  log.step(axialLabel, `Pr = fb*b*a + ${forces}`, { ...terms, Pr: P, fb, b, a }, source);
  log.step("Moment about the centre", `M = fb*b*a*(h - a)/2 + ${moments}`, { ...terms, M, fb, b, a, h }, source);
}

const ENVELOPE_STEPS = 32;

/** From pure bending to the greatest axial load, at even steps and at each of `loads`. */
export function envelopeUpTo(cap: number, loads: number[], momentWith: (P: number) => number): Actions[] {
  const even = Array.from({ length: ENVELOPE_STEPS + 1 }, (_, step) => (cap * step) / ENVELOPE_STEPS);
  const levels = [...even, ...loads.filter((P) => P > 0 && P < cap)].sort((a, b) => a - b);
  return [...levels.map((P) => ({ P, M: momentWith(P) })), { P: cap, M: 0 }];
}
