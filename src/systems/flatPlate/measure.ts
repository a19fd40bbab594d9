/** The quantities of one panel, between the centres of its columns. */
import { bottomEmbedment, hookTail, lapLength } from "../../codes/aci318/detailing";
import { BOTTOM_CUT_OFF, topReaches } from "../../codes/aci318/flatPlate";
import type { Bar } from "../../mechanics/bars";
import { sum } from "../../mechanics/steps";
import type { BarRun, Takeoff } from "../../mechanics/takeoff";
import type { Analysis } from "./analysis";
import type { Cut, Frame } from "./frames";
import { barsIn, LOCATION_LABELS, meanDepth, type Plate, type Strip, stripName } from "./plate";

/** Where one size of bar is chosen. */
export interface Place {
  frame: Frame;
  cut: Cut;
  strip: Strip;
}

export interface PlacedBar extends Place {
  bar: Bar;
}

/** An equal part of a place's bars, measured from the centre of the first support. */
export interface Piece {
  from: number;
  to: number;
  /** Length that the plan does not show: a hook or a lap. */
  added: number;
}

export function hasBars({ conventions }: Plate, { cut, strip }: Place): boolean {
  return cut.moments[strip] > 0 || !conventions.bareEdges;
}

/** At an inner support they go by the longer of the two spans. */
export function reachesAt({ plate, sizes }: Analysis, { frame, cut, strip }: Place): number[] {
  const Ln = cut.location === "innerSupport" ? Math.max(frame.clear, frame.nextClear) : frame.clear;
  return topReaches(plate.code, strip === "column", Ln, meanDepth(plate, sizes));
}

function bottomPieces({ plate, sizes }: Analysis, { frame, strip }: Place, bar: Bar): Piece[] {
  const { span, clear, edge } = frame;
  const end = Math.max(0, plate.columnWidth / 2 - bottomEmbedment(plate.code));
  if (strip === "column") {
    const added = plate.conventions.noLaps ? 0 : lapLength(plate.code, bar.diameter, sizes.grade);
    return [{ from: edge === "interior" ? 0 : end, to: span, added }];
  }
  const cutOff = Math.max(end, BOTTOM_CUT_OFF * clear);
  return [
    { from: end, to: span - end, added: 0 },
    { from: edge === "interior" ? cutOff : end, to: span - cutOff, added: 0 },
  ];
}

/** Top bars of an inner support are given as far as its centre: the rest belongs to the next panel. */
export function piecesOf(analysis: Analysis, place: Place, bar: Bar): Piece[] {
  const { frame, cut } = place;
  if (cut.location === "span") return bottomPieces(analysis, place, bar);
  const { columnWidth, cover, conventions } = analysis.plate;
  const face = columnWidth / 2;
  return reachesAt(analysis, place).map((reach) => {
    if (cut.location === "innerSupport") return { from: frame.span - face - reach, to: frame.span, added: 0 };
    if (conventions.hookAllowance === null)
      return { from: cover - face, to: face + reach, added: hookTail(bar.diameter) };
    return { from: face, to: face + reach, added: conventions.hookAllowance * bar.diameter };
  });
}

/** An inner span has the same top bars at both ends. */
export function timesInPanel({ frame, cut }: Place): number {
  return cut.location === "innerSupport" && frame.edge === "interior" ? 2 : 1;
}

export function meanLength(analysis: Analysis, place: Place, bar: Bar): number {
  const pieces = piecesOf(analysis, place, bar);
  return sum(pieces, ({ from, to, added }) => to - from + added) / pieces.length;
}

export function barRun(analysis: Analysis, placed: PlacedBar, spacing: number): BarRun {
  const { frame, cut, strip, bar } = placed;
  return {
    element: "slab",
    member: stripName(frame.axis, strip),
    mark: `${LOCATION_LABELS[cut.location]}, ${cut.location === "span" ? "bottom" : "top"}`,
    bar,
    link: false,
    abreast: 0,
    spacing,
    count: timesInPanel(placed) * barsIn(analysis.plate, frame.widths[strip], spacing),
    length: meanLength(analysis, placed, bar),
  };
}

export function measure({ spans }: Plate, thickness: number, bars: BarRun[]): Takeoff {
  const area = spans.x * spans.y;
  return {
    concrete: [{ element: "slab", volume: area * thickness }],
    formwork: [{ element: "slab", surface: "flat soffit", area }],
    bars,
    height: thickness,
  };
}
