import type { Units } from "../../mechanics/units";
import type { Frame } from "../../systems/flatPlate/frames";
import { type Piece, piecesOf, type PlacedBar, timesInPanel } from "../../systems/flatPlate/measure";
import { type Strip, stripName, STRIPS } from "../../systems/flatPlate/plate";
import type { FlatPlateDetail } from "../../studies/flatPlate/problem";
import { barsText } from "../barSchedule";
import type { Drawing } from "../drawing/model";
import { GREY, PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { Viewport } from "../drawing/viewport";
import { withUnit } from "../wording";

/** Points. */
const PLAN_BOX = { width: 380, height: 250 };
const SECTION = { left: 20, width: 480, depth: 30, height: 92, stub: 8, layer: 4 };

export function planDrawing({ analysis }: FlatPlateDetail, subject: Subject, units: Units): Drawing {
  const { spans, columnWidth, edge } = analysis.plate;
  const { x, y } = spans;
  const sketch = new Sketch();
  const scale = Viewport.scaleFor(PLAN_BOX, x + columnWidth, y + columnWidth);
  const face = columnWidth / 2;
  const view = new Viewport([(PAGE_WIDTH - x * scale) / 2, BELOW_TITLE + 6 + (y + face) * scale], scale);
  const half = analysis.frames[0].widths.column / 2;
  sketch.outlines([view.rectangle(0, 0, x, y)], PENS.concrete);
  const stripLines = [half, y - half].map((at) => view.line(0, at, x, at));
  if (analysis.frames.length > 1) stripLines.push(...[half, x - half].map((at) => view.line(at, 0, at, y)));
  sketch.lines(stripLines, PENS.hidden);
  if (edge !== "interior")
    sketch.lines([view.line(-face, -face, -face, y + face)], { ...PENS.barLine, role: "edge", stroke: GREY });
  sketch.outlines(
    [0, x].flatMap((atX) => [0, y].map((atY) => view.square(atX, atY, columnWidth))),
    PENS.column,
  );
  for (const at of [half / 2, y - half / 2]) sketch.label(view.at(x / 2, at), "Half X column strip");
  sketch.label(view.at(x / 2, y / 2), stripName("x", "middle"));

  const [left, foot] = view.at(-face, -face);
  const right = view.at(x + face, 0)[0];
  sketch.dimensionAcross(view.at(0, 0), view.at(x, 0), foot + 18, `X: ${withUnit(x, units.span)}`);
  sketch.dimensionUp(view.at(0, 0), view.at(0, y), left - 12, `Y: ${withUnit(y, units.span)}`);
  for (const [from, to] of [
    [0, half],
    [half, y - half],
    [y - half, y],
  ]) {
    sketch.dimensionUp(view.at(0, from), view.at(0, to), right + 20, withUnit(to - from, units.span));
  }
  const atEdge = edge === "interior" ? "" : ` The slab's edge (${edge}) is on the left.`;
  return sketch.finish(
    subject,
    "plan",
    foot + 26,
    `Columns ${withUnit(columnWidth, units.size)} square. Dashed lines bound the strips.${atEdge}`,
  );
}

function piecesShown(detail: FlatPlateDetail, placed: PlacedBar): Piece[][] {
  const { frame, bar } = placed;
  const pieces = piecesOf(detail.analysis, placed, bar);
  if (timesInPanel(placed) === 1) return [pieces];
  return [pieces, pieces.map((piece) => ({ ...piece, from: 0, to: frame.span - piece.from }))];
}

function drawStrip(
  sketch: Sketch,
  detail: FlatPlateDetail,
  frame: Frame,
  strip: Strip,
  top: number,
  units: Units,
): void {
  const { columnWidth } = detail.analysis.plate;
  const { depth, stub, layer } = SECTION;
  const face = columnWidth / 2;
  const scale = SECTION.width / (frame.span + columnWidth);
  // Levels are in points below the slab's top.
  const view = new Viewport([SECTION.left + face * scale, top + 28], scale, -1);
  sketch.label([6, top + 6], `${stripName(frame.axis, strip)}, ${withUnit(frame.widths[strip], units.span)} wide`, {
    anchor: "start",
    bold: true,
  });
  const columns = [0, frame.span].map((at) => view.rectangle(at - face, depth, at + face, depth + stub));
  sketch.outlines(columns, strip === "column" ? PENS.thickening : PENS.hidden);
  sketch.outlines([view.rectangle(-face, 0, frame.span + face, depth)], PENS.concrete);

  for (const placed of detail.bars.filter((one) => one.frame === frame && one.strip === strip)) {
    const { location } = placed.cut;
    const text = barsText({ bar: placed.bar, abreast: 0, spacing: detail.spacing }, units);
    const levelOf = (index: number): number =>
      location === "span" ? depth - layer * (index + 1) : layer * (index + 1);
    for (const pieces of piecesShown(detail, placed)) {
      const runs = pieces.map(({ from, to }, index) => {
        const level = levelOf(index);
        const hook = location === "outerSupport" ? [view.at(from, level + 3 * layer)] : [];
        return [...hook, ...view.line(from, level, to, level)];
      });
      sketch.lines(runs, PENS.barLine);
      sketch.label(view.at((pieces[0].from + pieces[0].to) / 2, location === "span" ? depth + 8 : -7), text);
    }
  }
}

export function stripDrawing(detail: FlatPlateDetail, frame: Frame, subject: Subject, units: Units): Drawing {
  const sketch = new Sketch();
  STRIPS.forEach((strip, index) =>
    drawStrip(sketch, detail, frame, strip, BELOW_TITLE + index * SECTION.height, units),
  );
  const note =
    `Slab ${withUnit(detail.analysis.sizes.thickness, units.size)} thick; depth not to scale. Spacings are in the same unit. ` +
    "Two lines are alternate bars of one layer. Top bars go on as far beyond an inner support's centre.";
  return sketch.finish(subject, `bars along ${frame.axis.toUpperCase()}`, BELOW_TITLE + 2 * SECTION.height - 12, note);
}
