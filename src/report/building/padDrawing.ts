import type { BuildingDetail } from "../../studies/building/describe";
import { barsText, type BarUnits } from "../barSchedule";
import type { Drawing } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, unitInWords } from "../wording";

const ROOM = { width: 205, height: 85 };
/** Points of column shown above a pad. */
const STUB = 12;

export function padDrawings({ footings }: BuildingDetail, subject: Subject, units: BarUnits): Drawing[] {
  if (footings.length === 0) return [];
  const thickest = Math.max(...footings.map(({ thickness }) => thickness));
  const widest = Math.max(...footings.map(({ side, columnWidth }) => Math.max(side, columnWidth)));
  const scale = Viewport.scaleFor(ROOM, widest, thickest);
  const rowHeight = thickest * scale + 82;
  const size = (value: number): string => amountIn(value, units.size);
  const sketch = new Sketch();
  footings.forEach(({ group: { name, count }, side, thickness, columnWidth, bar, spacing, cover }, index) => {
    const centre = (((index % 2) + 0.5) * PAGE_WIDTH) / 2 + 6;
    const top = BELOW_TITLE + Math.floor(index / 2) * rowHeight;
    const foot = top + rowHeight - 40;
    const view = new Viewport([centre, foot], scale);
    const [half, head] = [side / 2, thickness + STUB / scale];
    const column = view.rectangle(-columnWidth / 2, thickness, columnWidth / 2, head);
    sketch.label([centre, top + 6], `${name}, ${count} ${count > 1 ? "pads" : "pad"}`, { bold: true });
    sketch.outlines([view.rectangle(-half, 0, half, thickness), column], PENS.concrete);
    sketch.dimensionAcross(column[3], column[2], column[3][1] - 5, size(columnWidth));

    const reach = Math.max(0, half - cover);
    const level = Math.min(thickness, cover + bar.diameter / 2);
    const gaps = Math.floor((2 * reach) / spacing);
    sketch.lines([view.line(-reach, level, reach, level)], { ...PENS.barLine, weight: bar.diameter * scale });
    const xs = spread((-gaps * spacing) / 2, (gaps * spacing) / 2, gaps + 1);
    sketch.barRow(view, xs, level + bar.diameter, bar.diameter);
    sketch.dimensionAcross(view.at(-half, 0), view.at(half, 0), foot + 14, size(side));
    sketch.dimensionUp(view.at(0, 0), view.at(0, thickness), view.at(-half, 0)[0] - 7, size(thickness));
    sketch.label(
      [centre, foot + 24],
      `${barsText({ bar, abreast: 0, spacing }, units)} both ways, cover ${size(cover)}`,
    );
  });
  const note = `Square, in ${unitInWords(units.size)}. Starter bars and bends are not shown.`;
  return [sketch.finish(subject, "pad footings", BELOW_TITLE + Math.ceil(footings.length / 2) * rowHeight, note)];
}
