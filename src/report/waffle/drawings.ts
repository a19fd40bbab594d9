/** Drawings of a waffle floor. They need only the floor, so any study can show them. */
import type { Units } from "../../mechanics/units";
import { sectionAt, type WaffleFloor } from "../../systems/waffle/model";
import type { Bars } from "../barSchedule";
import type { Drawing } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { withUnit } from "../wording";
import { type RibCut, ribSection } from "./ribSection";

type Drawn = Pick<WaffleFloor, "plan" | "solid" | "cover" | "directions">;

const PLAN_ROOM = { width: 420, height: 280 };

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
function ribCut({ plan: { sizes }, solid, cover, directions: [long] }: Drawn): RibCut {
  const strip = solid === "heads" ? long.main : long.middle;
  const [bottom, top] = [sectionAt(strip, "end span"), sectionAt(strip, "first inner support")];
  const bars = ({ bar, abreast }: typeof top): Bars[] => [{ bar, abreast, spacing: 0 }];
  const [h, lowest] = [sizes.slabThickness, cover + bottom.bar.diameter / 2];
  return {
    member: strip.member,
    sizes,
    cover,
    top: { bars: bars(top), inset: h - top.section.d, where: "the first inner support" },
    bottom: { bars: bars(bottom), inset: lowest, where: "the end span" },
    layers: { across: Math.ceil(bottom.abreast / bottom.layers), pitch: 2 * (h - bottom.section.d - lowest) },
  };
}

export function waffleDrawings(floor: Drawn, subject: Subject, units: Units): Drawing[] {
  return [plan(floor, subject, units), ribSection(ribCut(floor), subject, units)];
}
