/** The concrete and the bars that an elevation of one of a floor's members shows. */
import { type Axis, gridLines } from "../../model/grid";
import { type BeamSizes, floorDepth, hasBeams, narrowestOf } from "../../model/sizes";
import type { AnalysedLine } from "../../model/line";
import type { BuildingDetail } from "../../studies/building/describe";
import { beamGridOf, depthOf } from "../../systems/frames/beamLayout";
import { otherAxis } from "../../systems/frames/layout";
import type { Elevation } from "./elevation";
import { beamsAcross, type Range, slabRange, solidWidthOf } from "./outline";

type Concrete = Pick<Elevation, "depth" | "ends" | "blocks" | "columns">;

function about(axis: Axis, width: number, [from, to]: Range): Range[] {
  return gridLines(axis).map((at) => [Math.max(from, at - width / 2), Math.min(to, at + width / 2)]);
}

/** The narrowest, on which the floor is designed. */
function columnsAlong({ plan }: BuildingDetail, axis: Axis): Range[] {
  return about(axis, narrowestOf(plan)[axis.name === "X" ? "x" : "y"], [-Infinity, Infinity]);
}

function crossingBeams({ plan: { grid } }: BuildingDetail, sizes: BeamSizes, axis: Axis): Concrete["blocks"] {
  const across = otherAxis(axis.name);
  const lines = beamGridOf(grid, sizes).lines[across];
  return beamsAcross(grid, sizes, axis).map((range, at) => ({ range, depth: depthOf(sizes, across, lines[at]) }));
}

/** Of a strip of slab, a rib or a band. */
export function slabConcrete(detail: BuildingDetail, axis: Axis): Concrete {
  const { sizes } = detail.plan;
  const [depth, ends] = [sizes.slabThickness, slabRange(detail, axis)];
  if (hasBeams(sizes)) return { depth, ends, blocks: crossingBeams(detail, sizes, axis), columns: [] };
  const solids = solidWidthOf(sizes) > 0 ? about(axis, solidWidthOf(sizes), ends) : [];
  const blocks = solids.map((range) => ({ range, depth: floorDepth(sizes) }));
  return { depth, ends, blocks, columns: columnsAlong(detail, axis) };
}

export function beamConcrete(detail: BuildingDetail, sizes: BeamSizes, axis: Axis, line: AnalysedLine): Concrete {
  const own = beamGridOf(detail.plan.grid, sizes).lines[axis.name].find(({ index }) => index === line.at[0]);
  if (!own) throw new Error("An analysed beam lies on one of its floor's beam lines.");
  const blocks = crossingBeams(detail, sizes, axis);
  const columns = own.role === "grid" ? columnsAlong(detail, axis) : [];
  const edges = [...blocks.flatMap(({ range }) => range), ...columns.flat()];
  return { depth: depthOf(sizes, axis.name, own), ends: [Math.min(...edges), Math.max(...edges)], blocks, columns };
}
