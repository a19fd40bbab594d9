/** One group of beams through one band, before it has bars: its lines, supports and actions. */

import { sum } from "../../mechanics/steps";
import type { Takeoff } from "../../mechanics/takeoff";
import { type Entry, entryFor } from "../../members/basis";
import type { Axis } from "../../model/grid";
import type { AnalysedFrame } from "./basis";
import { type BeamActions, beamActions } from "./beamActions";
import { type BeamGroup, type FrameBeam, groupMember } from "./model";

/** The beams of a group that run one way. */
export interface BeamLines {
  axis: Axis;
  /** In all storeys of the band. */
  count: number;
  /** Of the columns at a line's ends, and of those along it. */
  endWidth: number;
  innerWidth: number;
}

export interface BeamSite {
  frame: AnalysedFrame;
  group: BeamGroup;
  band: number;
  member: string;
  b: number;
  h: number;
  lines: BeamLines[];
  /** The shortest, and the longest. */
  clearSpan: number;
  longestClearSpan: number;
  actions: BeamActions;
  entries: Record<"top" | "bottom" | "hoops", Entry | undefined>;
}

/** Of a line's end span and, where it has one, of an inner span. */
function clearSpansOf({ axis: { span, spans }, endWidth, innerWidth }: BeamLines): number[] {
  const end = span - (spans > 1 ? (endWidth + innerWidth) / 2 : endWidth);
  return spans > 2 ? [end, span - innerWidth] : [end];
}

export function beamSite(frame: AnalysedFrame, group: BeamGroup, band: number, beams: FrameBeam[]): BeamSite {
  const { basis, sizes } = frame;
  const { grid, bands } = basis.model;
  const { corner, edge, interior } = sizes.columns[band];
  const { storeys } = bands[band];
  const along = (axis: Axis, across: Axis): BeamLines =>
    group === "perimeter"
      ? { axis, count: 2 * storeys, endWidth: corner, innerWidth: edge }
      : { axis, count: (across.spans - 1) * storeys, endWidth: edge, innerWidth: interior };
  const lines = [
    ...(group === "interiorY" ? [] : [along(grid.x, grid.y)]),
    ...(group === "interiorX" ? [] : [along(grid.y, grid.x)]),
  ];
  const clearSpans = lines.flatMap(clearSpansOf);
  const member = groupMember(group, bands[band]);
  const entry = (mark: string): Entry | undefined => entryFor(basis, member, mark);
  return {
    frame,
    group,
    band,
    member,
    ...sizes.beams[band][group],
    lines,
    clearSpan: Math.max(1, Math.min(...clearSpans)),
    longestClearSpan: Math.max(1, ...clearSpans),
    actions: beamActions(frame, beams),
    entries: { top: entry("top"), bottom: entry("bottom"), hoops: entry("hoops") },
  };
}

/** Between the faces of the columns, of all its beams. */
export function clearLength({ lines }: BeamSite): number {
  return sum(
    lines,
    ({ axis, count, endWidth, innerWidth }) =>
      count * Math.max(0, axis.length - endWidth - (axis.spans - 1) * innerWidth),
  );
}

export function beamCount({ lines }: BeamSite): number {
  return sum(lines, ({ axis, count }) => count * axis.spans);
}

/** The whole section between the columns. The slab hides its sides but for the outer face of a perimeter beam. */
export function beamShell(site: BeamSite): Takeoff {
  const { b, h, group } = site;
  const length = clearLength(site);
  const web = Math.max(0, h - site.frame.basis.slab.thickness);
  return {
    concrete: [{ element: "beams", volume: b * h * length }],
    formwork: [
      { element: "beams", surface: "beam", area: (b + web + (group === "perimeter" ? h : web)) * length },
      { element: "columns", surface: "column", area: -2 * beamCount(site) * b * web },
    ],
    bars: [],
  };
}
