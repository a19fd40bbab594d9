/** Elevations of a frame's lines, with each member coloured by its utilisation. */
import { FULL } from "../../mechanics/check";
import type { Units } from "../../mechanics/units";
import { type FrameDesign, utilisationIn } from "../../systems/momentFrame";
import type { FrameBeam, FrameColumn } from "../../systems/momentFrame/model";
import type { Drawing, Pen, Point } from "../drawing/model";
import { GREY, INK, PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { Viewport } from "../drawing/viewport";
import { withUnit } from "../wording";

/** Each is darker than the last, so that they stay apart in grey print. */
const SHADES = [
  { upTo: 0.5, label: "Up to 50 %", fill: "#E3EEF8" },
  { upTo: 0.75, label: "50 to 75 %", fill: "#9CC7E8" },
  { upTo: 0.9, label: "75 to 90 %", fill: "#4F97CF" },
  { upTo: FULL, label: "90 to 100 %", fill: "#1F5A96" },
  { upTo: Infinity, label: "Over 100 %: fails", fill: "#D1242F" },
];
const ROOM = { width: 430, height: 250 };
/** Points. In a smaller bay or storey the figures would run together. */
const LEAST_LABELLED = { span: 40, storey: 24 };
const FIGURE_SIZE = 7;
const NOTE =
  "Each member's utilisation in %, in bending with any axial load, under its own actions and with its group's bars. " +
  "A beam's figure is above it. Columns take the moments of both directions. Shear, joints and drift are on the Checks sheet.";

interface Line {
  axis: "x" | "y";
  /** Of the grid lines that run along this axis. */
  index: number;
}

/** As the calculation sheet names them: letters run along X, and numbers along Y. */
function gridName(along: "x" | "y", index: number): string {
  return along === "x" ? String.fromCharCode(65 + index) : String(index + 1);
}

function shadePen(fill: string): Pen {
  return { role: "member", stroke: INK, weight: 0.3, fill };
}

function drawKey(sketch: Sketch, y: number): void {
  const pitch = ROOM.width / SHADES.length;
  SHADES.forEach(({ label, fill }, index) => {
    const view = new Viewport([(PAGE_WIDTH - ROOM.width) / 2 + index * pitch, y], 1);
    sketch.outlines([view.square(0, 0, 8)], { ...shadePen(fill), role: "key" });
    sketch.label(view.at(8, 0), label, { anchor: "start" });
  });
}

interface Drawn {
  outline: Point[];
  utilisation: number;
  figureAt: Point;
  anchor: "start" | "middle";
}

function membersOn(design: FrameDesign, { axis, index }: Line, view: Viewport): Drawn[] {
  const { sizes, basis } = design.frame;
  const { grid, storeyHeight, columns, beams } = basis.model;
  const { span } = grid[axis];
  const onLine = ({ i, j }: FrameBeam | FrameColumn): boolean => (axis === "x" ? j : i) === index;
  const start = ({ i, j }: FrameBeam | FrameColumn): number => (axis === "x" ? i : j) * span;
  const drawnBeams = beams
    .filter((beam) => beam.axis === axis && onLine(beam))
    .map((beam): Drawn => {
      const [x, top] = [start(beam), (beam.storey + 1) * storeyHeight];
      const soffit = top - sizes.beams[beam.band][beam.group].h;
      return {
        outline: view.rectangle(x, soffit, x + span, top),
        utilisation: utilisationIn(design, beam),
        figureAt: view.at(x + span / 2, top + 5 / view.scale),
        anchor: "middle",
      };
    });
  const drawnColumns = columns.filter(onLine).map((column): Drawn => {
    const [x, foot, half] = [start(column), column.storey * storeyHeight, sizes.columns[column.band][column.group] / 2];
    return {
      outline: view.rectangle(x - half, foot, x + half, foot + storeyHeight),
      utilisation: utilisationIn(design, column),
      figureAt: view.at(x + half + 2 / view.scale, foot + 0.45 * storeyHeight),
      anchor: "start",
    };
  });
  return [...drawnBeams, ...drawnColumns];
}

function elevation(design: FrameDesign, line: Line, title: string, subject: Subject, units: Units): Drawing {
  const { grid, storeys, storeyHeight } = design.frame.basis.model;
  const { span, spans, length } = grid[line.axis];
  const height = storeys * storeyHeight;
  const scale = Viewport.scaleFor(ROOM, length, height);
  const ground = BELOW_TITLE + 12 + height * scale;
  const view = new Viewport([(PAGE_WIDTH - length * scale) / 2, ground], scale);
  const labelled = span * scale >= LEAST_LABELLED.span && storeyHeight * scale >= LEAST_LABELLED.storey;
  const sketch = new Sketch();
  for (const { outline, utilisation, figureAt, anchor } of membersOn(design, line, view)) {
    const { fill } = SHADES.find(({ upTo }) => utilisation <= upTo) ?? SHADES[SHADES.length - 1];
    sketch.outlines([outline], shadePen(fill));
    // A failure never rounds to 100.
    const figure = Math.max(Math.round(100 * utilisation), utilisation > FULL ? 101 : 0);
    if (labelled) sketch.label(figureAt, String(figure), { anchor, size: FIGURE_SIZE });
  }
  const [left, right] = view.line(0, 0, length, 0);
  sketch.lines([view.line(-12 / scale, 0, length + 12 / scale, 0)], { ...PENS.dimension, role: "ground", weight: 1.2 });
  for (let index = 0; index <= spans; index++)
    sketch.label(view.at(index * span, -8 / scale), gridName(line.axis, index), { colour: GREY });
  sketch.dimensionAcross(left, right, ground + 28, `${spans} × ${withUnit(span, units.span)}`);
  sketch.dimensionUp(left, view.at(0, height), left[0] - 20, `${storeys} × ${withUnit(storeyHeight, units.span)}`);
  drawKey(sketch, ground + 43);
  return sketch.finish(subject, title, ground + 48, NOTE);
}

/** A square plan with the same interior beams each way looks the same from both sides. */
function alikeBothWays({ frame, beams }: FrameDesign): boolean {
  const { x, y } = frame.basis.model.grid;
  const described = (group: string): string =>
    beams
      .filter(({ site }) => site.group === group)
      .flatMap(({ site, top, through, bottom }) => [site.b, site.h, top.section.As, through.count, bottom.section.As])
      .join();
  return x.spans === y.spans && x.span === y.span && described("interiorX") === described("interiorY");
}

/** An outer and the first inner line each way. */
export function elevations(design: FrameDesign, subject: Subject, units: Units): Drawing[] {
  const { grid } = design.frame.basis.model;
  const alike = alikeBothWays(design);
  return (alike ? (["x"] as const) : (["x", "y"] as const)).flatMap((axis) => {
    const across = axis === "x" ? "y" : "x";
    return (grid[across].spans > 1 ? [0, 1] : [0]).map((index) => {
      const name = `${gridName(across, index)}${alike ? ` or ${gridName(axis, index)}` : `, along ${axis.toUpperCase()}`}`;
      const title = `elevation of ${index === 0 ? "outer" : "inner"} line ${name}`;
      return elevation(design, { axis, index }, title, subject, units);
    });
  });
}
