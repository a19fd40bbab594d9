/** The direct design method, along one direction. */
import {
  columnStripShares,
  type DirectStrip,
  SHARES_NOTE,
  SPAN_SHARES,
  staticMoment,
  stripMoment,
} from "../../analysis/coefficients/directDesign";
import { clearSpan, columnStripWidth } from "../../codes/aci318/flatSlab";
import type { Log } from "../../mechanics/review";
import {
  ACROSS,
  type Axis,
  type Edge,
  edgeAlong,
  type Location,
  LOCATION_LABELS,
  type Plate,
  type Strip,
} from "./plate";

const COLUMN_STRIP = { name: "Column strip", column: true, part: 1 };
const MIDDLE_STRIP = { name: "Middle strip", column: false, part: 1 };

/** A cut across the panel. */
export interface Cut {
  location: Location;
  moments: Record<Strip, number>;
}

export interface Frame {
  axis: Axis;
  edge: Edge;
  span: number;
  clear: number;
  nextClear: number;
  /** The width whose load the strips carry. */
  loadedWidth: number;
  widths: Record<Strip, number>;
  Mo: number;
  cuts: Cut[];
}

function stripWidths(L1: number, L2: number): Record<Strip, number> {
  const column = columnStripWidth(L1, L2);
  return { column, middle: L2 - column };
}

/**
 * The frame on a column line is half this panel and half the next. This panel's strips take that frame's load, and no
 * less moment per width than its strips or their own.
 */
function loadedWidthOf(L1: number, L2: number, next: number): number {
  const [own, beside] = [stripWidths(L1, L2), stripWidths(L1, next)];
  const scaled = (strip: Strip): number => ((L2 + next) * own[strip]) / (own[strip] + beside[strip]);
  return Math.max(L2, (L2 + next) / 2, scaled("column"), scaled("middle"));
}

export function frameOf(plate: Plate, axis: Axis, wu: number, log?: Log): Frame {
  const [span, L2] = [plate.spans[axis], plate.spans[ACROSS[axis]]];
  const edge = edgeAlong(plate, axis);
  const loadedWidth = loadedWidthOf(span, L2, plate.nextSpans[ACROSS[axis]]);
  log?.open("Analysis", `Moments along ${axis.toUpperCase()}`);
  if (loadedWidth > L2 + 1e-6) log?.note("L2 is widened for the unequal panel beside this one.");
  const clear = clearSpan(span, plate.columnWidth, log);
  const nextClear = clearSpan(plate.nextSpans[axis], plate.columnWidth);
  const Mo = staticMoment(wu, loadedWidth, clear, log);
  const columnShares = columnStripShares(span, L2);
  const locations: Location[] =
    edge === "interior" ? ["span", "innerSupport"] : ["outerSupport", "span", "innerSupport"];

  log?.note(SHARES_NOTE);
  const cuts = locations.map((location): Cut => {
    const own = { k: SPAN_SHARES[edge][location], Mo };
    const next = { k: SPAN_SHARES.interior.innerSupport, Mo: staticMoment(wu, loadedWidth, nextClear) };
    const nextGoverns = location === "innerSupport" && next.k * next.Mo > own.k * own.Mo;
    if (nextGoverns) log?.note("Over the inner support, the next span's moment is greater.");
    if (nextGoverns) staticMoment(wu, loadedWidth, nextClear, log);
    const span = nextGoverns ? next : own;
    const momentIn = (strip: DirectStrip): number =>
      stripMoment(strip, LOCATION_LABELS[location], span.Mo, span.k, columnShares[location], log);
    return { location, moments: { column: momentIn(COLUMN_STRIP), middle: momentIn(MIDDLE_STRIP) } };
  });
  return { axis, edge, span, clear, nextClear, loadedWidth, widths: stripWidths(span, L2), Mo, cuts };
}
