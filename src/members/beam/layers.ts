/** Bars in layers at one face of a beam. */
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import type { Log } from "../../mechanics/review";
import { floor } from "../../mechanics/steps";

export interface BeamSteel {
  bar: Bar;
  count: number;
  perLayer: number;
  section: BendingSection;
}

export interface Placing {
  /** From a face to the centre of the nearest bars. */
  edge: number;
  /** Clear, across and between layers. */
  gap: number;
  /** Diameter of the bars of another beam that lie between these and the face. */
  crossingBar: number;
}

/** The sum over all bars of the number of layers between each and the outer layer. */
export function layersIn(count: number, perLayer: number): number {
  const full = Math.floor(count / perLayer);
  return (perLayer * full * (full - 1)) / 2 + (count - full * perLayer) * full;
}

export function inLayers({ b, h }: { b: number; h: number }, bar: Bar, count: number, placing: Placing): BeamSteel {
  const { edge, gap, crossingBar } = placing;
  const pitch = bar.diameter + gap;
  const perLayer = Math.max(1, floor((b - 2 * edge) / pitch) + 1);
  const d = Math.max(1, h - edge - crossingBar - (pitch * layersIn(count, perLayer)) / count);
  return { bar, count, perLayer, section: { b, h, d, As: count * bar.area } };
}

export function recordArea({ bar, count: n, perLayer, section: { As } }: BeamSteel, log: Log): void {
  const layers = Math.ceil(n / perLayer);
  const label = `${n} ${bar.name} in ${layers} layer${layers > 1 ? "s" : ""}`;
  log.step(label, "As = n*Ab", { As, n, Ab: bar.area }, "Geometry");
}

export function recordDepth(
  { bar, count: n, perLayer, section: { h, d } }: BeamSteel,
  placing: Placing,
  log: Log,
): void {
  const [y, s] = [placing.edge + placing.crossingBar, bar.diameter + placing.gap];
  const centroid = n > perLayer ? `h - y - ${layersIn(n, perLayer)}*s/n` : "h - y";
  log.step("Effective depth", d > 1 ? `d = ${centroid}` : `d = max(1, ${centroid})`, { d, h, y, s, n }, "Geometry");
}
