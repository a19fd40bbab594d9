/** A section along the span. x runs from the centre of the left support, and y up from the soffit. */
import { bottomEmbedment, hookTail } from "../../codes/aci318/detailing";
import { clamp, floor } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Units } from "../../mechanics/units";
import { stationsOf } from "../../systems/oneWaySlab/analysis";
import { backReach, topReach } from "../../systems/oneWaySlab/layers";
import { clearCover, outerEnds, roomInSupport } from "../../systems/oneWaySlab/slab";
import type { OneWayDetail } from "../../studies/oneWay/problem";
import { barsText } from "../barSchedule";
import type { Drawing, Point } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, capitalised, withUnit } from "../wording";

/** Points. */
const DEPTH = 44;
const STUB = 26;
const SIDE = 40;
const SOFFIT = BELOW_TITLE + 34 + DEPTH;

type Extent = [from: number, to: number];

/** Where a layer's bars lie along the span. Those that go on into the next span are cut with it. */
function extentsOf({ slab, sizes }: OneWayDetail, index: number, run: BarRun): Extent[] {
  const { span, supportWidth, support } = slab;
  if (!slab.detailed) return [[0, span]];
  const station = stationsOf(slab)[index];
  const face = supportWidth / 2;
  if (station.place === "span") {
    const [outer, inner] = [roomInSupport(slab), Math.max(face, bottomEmbedment(slab.code))];
    const [left, right] = [outerEnds(slab) > 0 ? outer : inner, outerEnds(slab) > 1 ? outer : inner];
    return [[face - left, span - face + right]];
  }
  const reach = face + topReach(slab, station, sizes, run);
  if (station.place === "support") return [[face - backReach(slab, sizes, run), reach]];
  if (station.place === "outer support") return [[face - roomInSupport(slab), reach]];
  const right: Extent = [span - reach, span + reach];
  return support === "both ends continuous" ? [[-reach, reach], right] : [right];
}

export function oneWayDrawing(detail: OneWayDetail, subject: Subject, units: Units): Drawing {
  const { slab, sizes, layers } = detail;
  const { span, support } = slab;
  const h = sizes.thickness;
  const face = slab.supportWidth / 2;
  const beyond = face + span / 10;
  const goesOn = [outerEnds(slab) === 0, support !== "cantilever" && outerEnds(slab) < 2];
  const left = goesOn[0] ? -beyond : -face;
  const right = span + (goesOn[1] ? beyond : support === "cantilever" ? 0 : face);
  const scale = (PAGE_WIDTH - 2 * SIDE) / (right - left);
  const view = new Viewport([SIDE - left * scale, SOFFIT], scale, DEPTH / h);
  const sketch = new Sketch();

  const [half, foot] = [Math.max(face, 1 / scale), (-STUB * h) / DEPTH];
  const supports = support === "cantilever" ? [0] : [0, span];
  sketch.outlines(
    supports.map((x) => view.rectangle(x - half, foot, x + half, 0)),
    PENS.thickening,
  );
  sketch.outlines([view.rectangle(left, 0, right, h)], PENS.concrete);
  [left, right].forEach((x, end) => goesOn[end] && sketch.breakLine(view.at(x, h), view.at(x, 0)));

  const inset = ({ bar }: BarRun): number => clamp(clearCover(slab, bar) + bar.diameter / 2, 0, h / 2);
  layers.forEach(({ place, run }, index) => {
    const text = barsText(run, units);
    if (place === "across") {
      const host = layers.find((layer) => layer.place === "span") ?? layers[0];
      const depth = Math.min(h / 2, inset(host.run) + (host.run.bar.diameter + run.bar.diameter) / 2);
      const gaps = floor((span - 2 * face) / run.spacing);
      const xs = spread((span - gaps * run.spacing) / 2, (span + gaps * run.spacing) / 2, gaps + 1);
      for (const x of xs) sketch.circle(view.at(x, host.place === "span" ? depth : h - depth), 1.3, PENS.bar);
      sketch.label([view.at(span / 2, 0)[0], SOFFIT + 20], `${capitalised(run.mark)}: ${text}`);
      return;
    }
    const y = place === "span" ? inset(run) : h - inset(run);
    for (const extent of extentsOf(detail, index, run)) {
      const [from, to] = extent.map((x) => clamp(x, left, right));
      const hook: Point[] =
        place === "outer support" ? [view.at(from, Math.max(foot, y - hookTail(run.bar.diameter)))] : [];
      sketch.lines([[...hook, ...view.line(from, y, to, y)]], PENS.barLine);
      const [middle] = view.at((from + to) / 2, 0);
      if (place === "span") sketch.label([middle, SOFFIT + 9], `Bottom: ${text}`);
      else sketch.label([middle, SOFFIT - DEPTH - 22], `Top: ${text}`);
      if (place === "span" || place === "support" || !slab.detailed) continue;
      const [near, tip] = from < 0 ? [face, extent[1]] : [span - face, extent[0]];
      const reach = withUnit(Math.abs(tip - near), { ...units.span, decimals: 2 });
      sketch.dimensionAcross(view.at(near, 0), view.at(clamp(tip, left, right), 0), SOFFIT - DEPTH - 5, reach);
    }
  });

  const base = SOFFIT + STUB + 16;
  sketch.dimensionAcross(view.at(0, 0), view.at(span, 0), base, withUnit(span, units.span));
  sketch.dimensionUp(view.at(0, 0), view.at(0, h), SIDE - 12, amountIn(h, units.size));
  const scope = slab.detailed ? "" : " The one layer that is priced is shown: it is not a layout to build.";
  const note = `Unit of thickness and spacings: ${units.size.label}. The depth is not to the scale of the span.${scope}`;
  return sketch.finish(subject, "section along the span", base + 4, note);
}
