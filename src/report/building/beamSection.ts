/** A cut across a beam, with its bars in their layers. */
import { clamp } from "../../mechanics/steps";
import { inset, layOut } from "../../members/beam/section";
import type { BeamSizes } from "../../model/sizes";
import type { BuildingDetail } from "../../studies/building/describe";
import { type Bars, barsText, type BarUnits } from "../barSchedule";
import { PENS } from "../drawing/pens";
import type { Sketch } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, capitalised } from "../wording";

export interface Cut {
  sizes: BeamSizes;
  depth: number;
  /** Those that run through come first. */
  top: Bars[];
  bottom: Bars[];
  side: Bars[];
  links: Bars[];
  /** The diameter of the top bars of another beam, which pass over these. */
  crossingBar: number;
}

/** The first bars of a layer go to its corners. */
function cornersFirst(xs: number[]): number[] {
  return xs.length > 2 ? [xs[0], xs[xs.length - 1], ...xs.slice(1, -1)] : xs;
}

function drawBars(sketch: Sketch, view: Viewport, { building: { basis }, plan }: BuildingDetail, cut: Cut): void {
  const [b, h] = [cut.sizes.beamWidth, cut.depth];
  const edgeOf = ({ bar }: Bars): number => Math.min(inset(basis, bar), b / 2, h / 2);
  const largestOf = (sets: Bars[]): Bars => sets.reduce((a, c) => (c.bar.diameter > a.bar.diameter ? c : a));
  const soffit = Math.max(0, h - cut.sizes.slabThickness);
  sketch.lines([view.line(0, soffit, b, soffit)], PENS.hidden);

  if (cut.links.length > 0 && cut.bottom.length > 0) {
    const main = largestOf(cut.bottom);
    const edge = Math.max(0, edgeOf(main) - (main.bar.diameter + cut.links[0].bar.diameter) / 2);
    const legs = spread(edge, b - edge, basis.code.beam.linkLegs(b));
    const hoops = legs.slice(0, legs.length / 2).map((x) => view.rectangle(x, edge, b - x, h - edge));
    sketch.outlines(hoops, PENS.link);
  }
  for (const face of ["top", "bottom"] as const) {
    if (cut[face].length === 0) continue;
    const largest = largestOf(cut[face]);
    const diameters = cut[face].flatMap(({ bar, abreast }) => new Array<number>(abreast).fill(bar.diameter));
    const edge = edgeOf(largest);
    const { perLayer } = layOut(basis, { member: "", grade: plan.grade, b, h }, largest.bar, diameters.length);
    const pitch = largest.bar.diameter + basis.code.beam.clearGap(largest.bar);
    for (let layer = 0; layer * perLayer < diameters.length; layer++) {
      // A failing section may have more layers than room.
      const depth = clamp(edge + layer * pitch + (face === "top" ? cut.crossingBar : 0), edge, h - edge);
      const own = diameters.slice(layer * perLayer, (layer + 1) * perLayer);
      cornersFirst(spread(edge, b - edge, own.length)).forEach((x, at) =>
        sketch.barRow(view, [x], face === "top" ? h - depth : depth, own[at]),
      );
    }
  }
  for (const side of cut.side) {
    const { bar, abreast } = side;
    const edge = edgeOf(side);
    const levels = spread(0, soffit, Math.ceil(abreast / 2) + 2).slice(1, -1);
    levels.forEach((y, row) => sketch.barRow(view, [edge, b - edge].slice(0, abreast - 2 * row), y, bar.diameter));
  }
}

export interface Berth {
  centre: number;
  foot: number;
  width: number;
  scale: number;
}

/** Returns the level under its words. */
export function drawCut(sketch: Sketch, berth: Berth, detail: BuildingDetail, cut: Cut, units: BarUnits): number {
  const { centre, foot, width, scale } = berth;
  const [b, h] = [cut.sizes.beamWidth, cut.depth];
  const view = new Viewport([centre - (b * scale) / 2, foot], scale);
  sketch.outlines([view.rectangle(0, 0, b, h)], PENS.concrete);
  drawBars(sketch, view, detail, cut);
  sketch.dimensionAcross(view.at(0, 0), view.at(b, 0), foot + 14, amountIn(b, units.size));
  sketch.dimensionUp(view.at(0, 0), view.at(0, h), view.at(0, 0)[0] - 6, amountIn(h, units.size));
  const texts = (["top", "bottom", "side", "links"] as const).flatMap((name) =>
    cut[name].length > 0 ? [`${capitalised(name)} ${cut[name].map((bars) => barsText(bars, units)).join(" + ")}`] : [],
  );
  return sketch.paragraphs([centre, foot + 25], width - 10, cut.top.length > 0 ? texts : ["Top bars run on", ...texts]);
}
