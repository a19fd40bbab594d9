/** Drawings of a waffle floor. They need only the floor, so any study can show them. */
import type { Units } from "../../mechanics/units";
import { sectionAt, type WaffleFloor } from "../../systems/waffle/model";
import { barsText } from "../barSchedule";
import type { Drawing, Point } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, unitInWords, withUnit } from "../wording";

type Drawn = Pick<WaffleFloor, "plan" | "solid" | "cover" | "directions">;

const PLAN_ROOM = { width: 420, height: 280 };
const SECTION_ROOM = { width: 420, height: 90 };

/** Two panels each way from a corner. */
function plan({ plan: { grid, sizes }, solid }: Drawn, subject: Subject, units: Units): Drawing {
  const { solidWidth: B, columnWidth: D, ribSpacing: s } = sizes;
  const [L1, L2, e] = [grid.x.span, grid.y.span, D / 2];
  const [right, top] = [2 * L1 + B / 2, 2 * L2 + B / 2];
  const scale = Viewport.scaleFor(PLAN_ROOM, right + e, top + e);
  const foot = BELOW_TITLE + 16 + (top + e) * scale;
  const view = new Viewport([260 - ((right - e) * scale) / 2, foot - e * scale], scale);
  const sketch = new Sketch();
  sketch.outlines([view.rectangle(-e, -e, right, top)], PENS.concrete);
  const ribsTo = (end: number): number[] => Array.from({ length: Math.floor(end / s) + 1 }, (_, index) => index * s);
  const ribs = [
    ...ribsTo(right).map((x) => view.line(x, -e, x, top)),
    ...ribsTo(top).map((y) => view.line(-e, y, right, y)),
  ];
  sketch.lines(ribs, PENS.grid);
  const [xs, ys] = [spread(0, 2 * L1, 3), spread(0, 2 * L2, 3)];
  const from = (centre: number): number => Math.max(-e, centre - B / 2);
  const solids =
    solid === "heads"
      ? [xs.flatMap((x) => ys.map((y) => view.rectangle(from(x), from(y), x + B / 2, y + B / 2)))]
      : [
          xs.map((x) => view.rectangle(from(x), -e, x + B / 2, top)),
          ys.map((y) => view.rectangle(-e, from(y), right, y + B / 2)),
        ];
  for (const outlines of solids) sketch.outlines(outlines, PENS.thickening);
  sketch.outlines(
    xs.flatMap((x) => ys.map((y) => view.square(x, y, D))),
    PENS.column,
  );
  sketch.dimensionAcross(view.at(0, 0), view.at(L1, 0), foot + 16, withUnit(L1, units.span));
  sketch.dimensionUp(view.at(0, 0), view.at(0, L2), view.at(-e, 0)[0] - 8, withUnit(L2, units.span));
  sketch.dimensionAcross(view.at(L1 - B / 2, 0), view.at(L1 + B / 2, 0), BELOW_TITLE + 10, withUnit(B, units.size));
  const note = `A corner of the ${grid.x.spans} × ${grid.y.spans} panels. Shaded parts are solid. Fine lines are the centres of ribs.`;
  return sketch.finish(subject, "plan of ribs", foot + 22, note);
}

/** Through three ribs on a column line, or beside a band, with the bars of the longer span. */
function ribSection(
  { plan: { sizes }, solid, cover, directions: [long] }: Drawn,
  subject: Subject,
  units: Units,
): Drawing {
  const { slabThickness: h, toppingThickness: t, ribWidth: bw, ribSpacing: s } = sizes;
  const strip = solid === "heads" ? long.main : long.middle;
  const [bottom, top] = [sectionAt(strip, "end span"), sectionAt(strip, "first inner support")];
  const scale = Viewport.scaleFor(SECTION_ROOM, 3 * s, h);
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
  const { diameter } = bottom.bar;
  const [lowest, reach] = [cover + diameter / 2, Math.max(0, (bw - diameter) / 2 - cover)];
  const inFirst = Math.ceil(bottom.abreast / bottom.layers);
  for (const x of centres) {
    sketch.barRow(view, spread(x - reach, x + reach, inFirst), lowest, diameter);
    sketch.barRow(
      view,
      spread(x - reach, x + reach, bottom.abreast - inFirst),
      2 * (h - bottom.section.d) - lowest,
      diameter,
    );
    const half = (s - s / top.abreast) / 2;
    sketch.barRow(view, spread(x - half, x + half, top.abreast), top.section.d, top.bar.diameter);
  }
  const size = (value: number): string => amountIn(value, units.size);
  sketch.dimensionAcross(view.at(-s, 0), view.at(0, 0), foot + 16, size(s));
  sketch.dimensionAcross(view.at(s - bw / 2, 0), view.at(s + bw / 2, 0), foot + 16, size(bw));
  sketch.dimensionUp(view.at(0, 0), view.at(0, h), view.at(-1.5 * s, 0)[0] - 8, size(h));
  sketch.dimensionUp(view.at(0, h - t), view.at(0, h), view.at(1.5 * s, 0)[0] + 20, size(t));
  const bars = ({ bar, abreast }: typeof top): string => barsText({ bar, abreast, spacing: 0 }, units);
  sketch.label([260, BELOW_TITLE + 8], `${bars(top)} to each rib over the first inner support`);
  sketch.label([260, foot + 30], `${bars(bottom)} in each rib of the end span`);
  const note = `${strip.member}, in ${unitInWords(units.size)}. The dashed line is the topping's mesh. The schedule lists all bars.`;
  return sketch.finish(subject, "ribs", foot + 36, note);
}

export function waffleDrawings(floor: Drawn, subject: Subject, units: Units): Drawing[] {
  return [plan(floor, subject, units), ribSection(floor, subject, units)];
}
