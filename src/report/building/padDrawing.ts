import type { Pad } from "../../members/pad/pad";
import type { BuildingDetail } from "../../studies/building/describe";
import { barsText, type BarUnits } from "../barSchedule";
import type { Drawing } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, paged, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, unitInWords } from "../wording";
import { groupTag, isOblong, padSides, shortSidesText } from "./words";

const ROOM = { width: 205, height: 85 };
/** Points of column shown above a pad. */
const STUB = 12;
const ON_PAGE = 8;

/** Pads that are built alike, with the names of their groups. */
interface Alike extends Pad {
  names: string[];
  count: number;
}

function alike({ footings, plan }: BuildingDetail): Alike[] {
  const pads = new Map<string, Alike>();
  for (const pad of footings) {
    const { side, sideY, thickness, columnWidth, bar, spacing, group } = pad;
    const key = [side, sideY, thickness, columnWidth, bar.name, spacing].join();
    const { names = [], count = 0 } = pads.get(key) ?? {};
    pads.set(key, { ...pad, names: [...names, groupTag(plan.grid, group)], count: count + group.count });
  }
  return [...pads.values()];
}

function padPage(footings: Alike[], title: string, subject: Subject, units: BarUnits): Drawing {
  const thickest = Math.max(...footings.map(({ thickness }) => thickness));
  const widest = Math.max(...footings.map(({ side, columnWidth }) => Math.max(side, columnWidth)));
  const scale = Viewport.scaleFor(ROOM, widest, thickest);
  const rowHeight = thickest * scale + 82;
  const size = (value: number): string => amountIn(value, units.size);
  const sketch = new Sketch();
  footings.forEach(({ names, count, side, sideY, thickness, columnWidth, bar, spacing, cover }, index) => {
    const centre = (((index % 2) + 0.5) * PAGE_WIDTH) / 2 + 6;
    const top = BELOW_TITLE + Math.floor(index / 2) * rowHeight;
    const foot = top + rowHeight - 40;
    const view = new Viewport([centre, foot], scale);
    const [half, head] = [side / 2, thickness + STUB / scale];
    const column = view.rectangle(-columnWidth / 2, thickness, columnWidth / 2, head);
    const groups = names.length > 4 ? `${names.slice(0, 3).join(", ")} and others` : names.join(", ");
    sketch.label([centre, top + 6], `${groups}: ${count} ${count > 1 ? "pads" : "pad"}`, { bold: true });
    sketch.outlines([view.rectangle(-half, 0, half, thickness), column], PENS.concrete);
    sketch.dimensionAcross(column[3], column[2], column[3][1] - 5, size(columnWidth));

    const reach = Math.max(0, half - cover);
    const level = Math.min(thickness, cover + bar.diameter / 2);
    const gaps = Math.floor((2 * reach) / spacing);
    sketch.lines([view.line(-reach, level, reach, level)], { ...PENS.barLine, weight: bar.diameter * scale });
    const xs = spread((-gaps * spacing) / 2, (gaps * spacing) / 2, gaps + 1);
    sketch.barRow(view, xs, level + bar.diameter, bar.diameter);
    sketch.dimensionAcross(
      view.at(-half, 0),
      view.at(half, 0),
      foot + 14,
      shortSidesText({ x: side, y: sideY }, units.size),
    );
    sketch.dimensionUp(view.at(0, 0), view.at(0, thickness), view.at(-half, 0)[0] - 7, size(thickness));
    sketch.label(
      [centre, foot + 24],
      `${barsText({ bar, abreast: 0, spacing }, units)} both ways, cover ${size(cover)}`,
    );
  });
  const shape = footings.map(padSides).some(isOblong) ? "Cut along X, with the sides along X and then Y" : "Square";
  const note = `${shape}, in ${unitInWords(units.size)}. Groups are named as on the plan. Starter bars and bends are not shown.`;
  return sketch.finish(subject, title, BELOW_TITLE + Math.ceil(footings.length / 2) * rowHeight, note);
}

export function padDrawings(detail: BuildingDetail, subject: Subject, units: BarUnits): Drawing[] {
  return paged("pad footings", alike(detail), ON_PAGE).map(({ items, title }) => padPage(items, title, subject, units));
}
