/** Links or studs round a column, in plan. */
import { shapeOfCage } from "../../codes/cage";
import { outerAlong } from "../../mechanics/punchingSection";
import type { Units } from "../../mechanics/units";
import type { PunchingSteel } from "../../members/column/support";
import type { ColumnGroup, ColumnShape } from "../../model/columns";
import type { BuildingDetail } from "../../studies/building/describe";
import type { Drawing, Point } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, unitInWords } from "../wording";
import { placesTexts, rowText, sidesText, type Storeys, storeysUnder } from "./words";

const ACROSS = 3;
/** The schedule lists any more. */
const MOST_DRAWN = 9;
/** Points that the widest takes. */
const WIDEST = 130;

interface Layout {
  sides: ColumnShape;
  steel: PunchingSteel;
  places: { group: ColumnGroup; band: Storeys }[];
}

function reachOf({ firstRow, rows, spacing }: PunchingSteel): number {
  return firstRow + (rows - 1) * spacing;
}

/** Each different one once, with the most steel first. */
function layoutsOf({ columns }: BuildingDetail): Layout[] {
  const layouts = new Map<string, Layout>();
  for (const column of columns) {
    for (const joint of column.joints) {
      if (!joint.punching) continue;
      const [sides, steel] = [shapeOfCage(column.cage), joint.punching];
      const key = JSON.stringify([sides, steel]);
      const place = { group: column.group, band: storeysUnder(column, joint) };
      layouts.set(key, { sides, steel, places: [...(layouts.get(key)?.places ?? []), place] });
    }
  }
  const areaOf = ({ steel }: Layout): number => steel.rows * steel.perRow * steel.bar.area;
  return [...layouts.values()].sort((a, b) => areaOf(b) - areaOf(a));
}

/** For each face that has any, its rows from the column outward. The slab's edges are to the west and south. */
function armsOf({ sides, steel }: Layout): Point[][][] {
  const outer = outerAlong(steel.position);
  const faces = [[1, 0], [0, 1], ...(outer.x ? [] : [[-1, 0]]), ...(outer.y ? [] : [[0, -1]])];
  return faces.map(([east, north], face) => {
    const count = Math.ceil((steel.perRow - face) / faces.length);
    const [out, along] = east === 0 ? [sides.y / 2, sides.x / 2] : [sides.x / 2, sides.y / 2];
    return spread(out + steel.firstRow, out + reachOf(steel), steel.rows).map((distance) =>
      spread(-along, along, count).map((at): Point => (east === 0 ? [at, north * distance] : [east * distance, at])),
    );
  });
}

function drawLayout(sketch: Sketch, view: Viewport, layout: Layout): void {
  const { sides, steel } = layout;
  const arms = armsOf(layout);
  // A row of links is one bent bar, and a line of studs stands on one rail.
  const ties =
    steel.kind === "links" ? arms.flat() : arms.flatMap((rows) => rows[0].map((_, at) => rows.map((row) => row[at])));
  sketch.outlines([view.rectangle(-sides.x / 2, -sides.y / 2, sides.x / 2, sides.y / 2)], PENS.thickening);
  sketch.lines(
    ties.filter((points) => points.length > 1).map((points) => points.map((point) => view.at(...point))),
    { ...PENS.link, weight: 0.4 },
  );
  sketch.outlines(
    arms.flat(2).map(([x, y]) => view.square(x, y, 2 / view.scale)),
    { ...PENS.bar, role: "leg" },
  );
}

export function punchingDrawings(detail: BuildingDetail, subject: Subject, units: Units): Drawing[] {
  const all = layoutsOf(detail);
  if (all.length === 0) return [];
  const drawn = all.slice(0, MOST_DRAWN);
  const widthOf = ({ sides, steel }: Layout): number => Math.max(sides.x, sides.y) + 2 * reachOf(steel);
  const scale = WIDEST / Math.max(...drawn.map(widthOf));
  const pitch = PAGE_WIDTH / ACROSS;
  const size = (value: number): string => amountIn(value, units.size);
  const sketch = new Sketch();
  let level = BELOW_TITLE;
  for (let first = 0; first < drawn.length; first += ACROSS) {
    const row = drawn.slice(first, first + ACROSS);
    const half = (Math.max(...row.map(widthOf)) * scale) / 2;
    const middle = level + 6 + half;
    const ends = row.map((layout, index) => {
      const { sides, steel, places } = layout;
      const centre = (index + 0.5) * pitch;
      drawLayout(sketch, new Viewport([centre, middle], scale), layout);
      const rows = `${steel.rows} rows of ${rowText(steel)}`;
      const below = sketch.paragraphs([centre, middle + half + 10], pitch - 6, [rows], { bold: true });
      const spacing = `At ${size(steel.spacing)}, the first ${size(steel.firstRow)} out`;
      const texts = [
        spacing,
        `Column ${sidesText(sides, units.size)}`,
        placesTexts(detail.plan.grid, places).join("; "),
      ];
      return sketch.paragraphs([centre, below], pitch - 6, texts);
    });
    level = Math.max(...ends);
  }
  const note =
    `In plan, in ${unitInWords(units.size)}, with X across the page. A face without rows is towards the slab's edge. ` +
    "Under each are its groups, and the storeys whose ceilings have it." +
    (all.length > drawn.length ? ` Of ${all.length} layouts, the heaviest are drawn. The schedule holds all.` : "");
  return [sketch.finish(subject, `punching ${drawn[0].steel.kind}`, level - 4, note)];
}
