/** A building's design in the JSON result. */
import { shapeOfCage } from "../../codes/cage";
import type { BarRun } from "../../mechanics/takeoff";
import { fromEngine, type Units } from "../../mechanics/units";
import type { PunchingSteel } from "../../members/column/support";
import type { FootingDetail } from "../../members/pad/footings";
import { type Axis, pointsOf } from "../../model/grid";
import type { AnalysedLine } from "../../model/line";
import type { FloorPlan, FloorSizes, SizesByName } from "../../model/sizes";
import type { BuildingDetail, ColumnDetail } from "../../studies/building/describe";
import { girdersAlong } from "../../systems/frames/beamLayout";
import type { Designed } from "../presenter";
import { ribsJson } from "../waffle/presenter";

/** A size that the design lacks is left out. */
function sizeIn(value: number | undefined, { size }: Units): number | undefined {
  return value ? fromEngine(value, size) : undefined;
}

function sizesJson(sizes: FloorSizes, units: Units): object {
  const byName: SizesByName = sizes;
  const shared = ["slabThickness", "dropThickness", "dropWidth", "beamDepth", "beamWidth"] as const;
  return {
    ...Object.fromEntries(shared.map((name) => [name, sizeIn(byName[name], units)])),
    ...(sizes.system === "one-way" && {
      girderDirection: girdersAlong(sizes),
      beamsBetween: sizes.beamsBetween,
      girderDepth: sizeIn(sizes.girderDepth, units),
    }),
    ...(sizes.system === "waffle" && ribsJson(sizes, sizes.solid, units)),
  };
}

function barsJson(runs: BarRun[], units: Units): object[] {
  return runs.map(({ member, mark, bar, abreast, spacing, legs, count, length }) => ({
    member,
    mark,
    barDiameter: sizeIn(bar.diameter, units),
    bars: abreast || undefined,
    barSpacing: sizeIn(spacing, units),
    legs,
    count,
    length: fromEngine(length, units.span),
  }));
}

function punchingJson(steel: PunchingSteel | undefined, units: Units): object | null {
  if (!steel) return null;
  const { kind, rows, perRow, bar, spacing, firstRow } = steel;
  return {
    kind,
    rows,
    perRow,
    barDiameter: sizeIn(bar.diameter, units),
    spacing: sizeIn(spacing, units),
    firstRow: sizeIn(firstRow, units),
  };
}

function columnJson(column: ColumnDetail, plan: FloorPlan, units: Units): object {
  const { group, band, cage, serviceLoad, designPoints, joints } = column;
  const sides = shapeOfCage(cage);
  return {
    position: group.position,
    group: group.name,
    at: pointsOf(plan.grid, group),
    fromStorey: band.fromStorey,
    toStorey: band.toStorey,
    width: sizeIn(sides.x, units),
    depth: sizeIn(sides.y, units),
    grade: fromEngine(plan.columns?.grade ?? plan.grade, units.stress),
    bars: cage.bars,
    barDiameter: sizeIn(cage.bar.diameter, units),
    tieDiameter: sizeIn(cage.tie.diameter, units),
    tieSpacing: sizeIn(cage.tieSpacing, units),
    count: group.count,
    serviceLoad: fromEngine(serviceLoad, units.force),
    factoredLoad: fromEngine(designPoints[0].P, units.force),
    punchingReinforcement: punchingJson(joints.find(({ punching }) => punching)?.punching, units),
    joints: joints.map(({ level, times, takeoff, punching }) => ({
      level,
      floors: times,
      addedBars: barsJson(
        takeoff.bars.filter(({ link }) => !link),
        units,
      ),
      punchingReinforcement: punchingJson(punching, units),
    })),
  };
}

function footingJson(footing: FootingDetail, { grid }: FloorPlan, units: Units): object {
  const { group, side, sideY, thickness, bar, spacing, serviceLoad } = footing;
  return {
    position: group.position,
    group: group.name,
    at: pointsOf(grid, group),
    width: sizeIn(side, units),
    depth: sizeIn(sideY, units),
    thickness: sizeIn(thickness, units),
    barDiameter: sizeIn(bar.diameter, units),
    barSpacing: sizeIn(spacing, units),
    count: group.count,
    serviceLoad: fromEngine(serviceLoad, units.force),
  };
}

function lineJson({ name, kind, direction, at, members, spans, cantilevers }: AnalysedLine, units: Units): object {
  const moment = (value: number): number => fromEngine(value, units.moment);
  return {
    name,
    kind,
    direction,
    at,
    members,
    spans: spans.map(({ left, sagging, right }) => ({
      left: moment(left),
      sagging: moment(sagging),
      right: moment(right),
    })),
    cantilevers: cantilevers.map(moment),
  };
}

export function json({ design }: Designed<BuildingDetail>, units: Units): Record<string, unknown> {
  const { plan, columns, footings, floorBars, roofBars, lines, roofLines } = design.detail;
  const { x, y } = plan.grid;
  const bays = (axis: Axis): number[] => axis.bays.map((bay) => fromEngine(bay, units.span));
  return {
    design: {
      grade: fromEngine(plan.grade, units.stress),
      spansX: x.spans,
      spansY: y.spans,
      spans: { x: bays(x), y: bays(y) },
      ...sizesJson(plan.sizes, units),
      columns: columns.map((column) => columnJson(column, plan, units)),
      footings: footings.map((footing) => footingJson(footing, plan, units)),
      floorBars: barsJson(floorBars, units),
      roofBars: roofBars && barsJson(roofBars, units),
      lines: lines?.map((line) => lineJson(line, units)),
      roofLines: roofLines?.map((line) => lineJson(line, units)),
    },
  };
}
