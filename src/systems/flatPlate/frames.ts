/** The direct design method, along one direction. */
import {
  clearSpan,
  columnStripShares,
  columnStripWidth,
  SPAN_SHARES,
  staticMoment,
} from "../../codes/aci318/directDesign";
import { source } from "../../codes/aci318/parameters";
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

const SOURCE = source("direct design method");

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

function cutAt(location: Location, M: number, k: number, log?: Log): Cut {
  const [column, middle] = [k * M, (1 - k) * M];
  log?.step("Its column strip", "Mu = k*M", { Mu: column, k, M }, SOURCE);
  log?.step("Its middle strip", "Mu = (1 - k)*M", { Mu: middle, k, M }, SOURCE);
  return { location, moments: { column, middle } };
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

  const cuts = locations.map((location) => {
    const k = SPAN_SHARES[edge][location];
    let M = k * Mo;
    log?.step(`Moment, ${LOCATION_LABELS[location]}`, "M = k*Mo", { M, k, Mo }, SOURCE);
    const nextShare = SPAN_SHARES.interior.innerSupport;
    const fromNext = nextShare * staticMoment(wu, loadedWidth, nextClear);
    if (location === "innerSupport" && fromNext > M) {
      M = fromNext;
      const values = { M, k: nextShare, wu, L2: loadedWidth, Ln: nextClear };
      log?.step("The next span's is greater", "M = k*wu*L2*Ln^2/8", values, SOURCE);
    }
    return cutAt(location, M, columnShares[location], log);
  });
  return { axis, edge, span, clear, nextClear, loadedWidth, widths: stripWidths(span, L2), Mo, cuts };
}
