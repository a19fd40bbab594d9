/** A cut through three ribs, with the top bars of a support and the bottom bars of a span. */
import type { Units } from "../../mechanics/units";
import type { RibSizes } from "../../model/sizes";
import { type Bars, barsText } from "../barSchedule";
import type { Drawing, Point } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, unitInWords } from "../wording";

const ROOM = { width: 420, height: 90 };

interface RibFace {
  /** Of one rib. */
  bars: Bars[];
  /** From the face to the centres of the outer layer. */
  inset: number;
  /** Such as "the end span". */
  where: string;
}

export interface RibCut {
  member: string;
  sizes: RibSizes;
  cover: number;
  top: RibFace;
  bottom: RibFace;
  /** Of the bottom bars: the most in one, and the distance between two. */
  layers: { across: number; pitch: number };
}

function diametersOf({ bars }: RibFace): number[] {
  return bars.flatMap(({ bar, abreast }) => new Array<number>(abreast).fill(bar.diameter));
}

export function ribSection(cut: RibCut, subject: Subject, units: Units): Drawing {
  const { member, sizes, cover, top, bottom, layers } = cut;
  const { slabThickness: h, toppingThickness: t, ribWidth: bw, ribSpacing: s } = sizes;
  const scale = Viewport.scaleFor(ROOM, 3 * s, h);
  const foot = BELOW_TITLE + 18 + h * scale;
  const view = new Viewport([260, foot], scale);
  const sketch = new Sketch();
  const centres = [-s, 0, s];
  const soffit = centres.flatMap((x): Point[] => [
    view.at(x - bw / 2, h - t),
    view.at(x - bw / 2, 0),
    view.at(x + bw / 2, 0),
    view.at(x + bw / 2, h - t),
  ]);
  sketch.outlines(
    [[view.at(-1.5 * s, h), view.at(-1.5 * s, h - t), ...soffit, view.at(1.5 * s, h - t), view.at(1.5 * s, h)]],
    PENS.concrete,
  );
  sketch.lines([view.line(-1.5 * s, h - t / 2, 1.5 * s, h - t / 2)], PENS.mesh);
  const row = (diameters: number[], half: number, y: number): void => {
    for (const x of centres)
      spread(x - half, x + half, diameters.length).forEach((at, bar) => sketch.barRow(view, [at], y, diameters[bar]));
  };
  const [upper, lower] = [diametersOf(top), diametersOf(bottom)];
  const reach = Math.max(0, (bw - Math.max(...lower)) / 2 - cover);
  for (let layer = 0; layer * layers.across < lower.length; layer++) {
    const own = lower.slice(layer * layers.across, (layer + 1) * layers.across);
    row(own, reach, Math.min(h, bottom.inset + layer * layers.pitch));
  }
  row(upper, (s - s / upper.length) / 2, h - top.inset);

  const size = (value: number): string => amountIn(value, units.size);
  sketch.dimensionAcross(view.at(-s, 0), view.at(0, 0), foot + 16, size(s));
  sketch.dimensionAcross(view.at(s - bw / 2, 0), view.at(s + bw / 2, 0), foot + 16, size(bw));
  sketch.dimensionUp(view.at(0, 0), view.at(0, h), view.at(-1.5 * s, 0)[0] - 8, size(h));
  sketch.dimensionUp(view.at(0, h - t), view.at(0, h), view.at(1.5 * s, 0)[0] + 20, size(t));
  const text = ({ bars }: RibFace): string => bars.map((set) => barsText(set, units)).join(" + ") || "No bars";
  sketch.label([260, BELOW_TITLE + 8], `${text(top)} to each rib over ${top.where}`);
  sketch.label([260, foot + 30], `${text(bottom)} in each rib of ${bottom.where}`);
  const note = `${member}, in ${unitInWords(units.size)}. The dashed line is the topping's mesh. The schedule lists all bars.`;
  return sketch.finish(subject, "ribs", foot + 36, note);
}
