/** The schedules of the bars in a building's floors and roof. */
import type { BarRun } from "../../mechanics/takeoff";
import { fromEngine, type Unit } from "../../mechanics/units";
import { type Axis, type Grid, gridLineName, gridLines } from "../../model/grid";
import { hasBeams } from "../../model/sizes";
import type { BuildingDetail } from "../../studies/building/describe";
import { axisOf } from "../../systems/frames/layout";
import { barSchedule, type BarUnits, scheduled } from "../barSchedule";
import type { Table } from "../sheetBuilder";
import { WAFFLE_BARS_NOTE } from "../waffle/presenter";
import { fixed, labelled } from "../wording";

function coefficientNote({ plan: { sizes } }: BuildingDetail, runs: BarRun[]): string | undefined {
  if (sizes.system === "waffle") return WAFFLE_BARS_NOTE;
  const sentences = [
    runs.some(({ mark }) => mark === "throughout") &&
      "Top bars are added to the mesh. Where none is listed, the mesh is enough.",
    sizes.system === "flat" && "A field strip is the middle strip, between two column strips.",
    runs.some(({ mark }) => mark.startsWith("added")) &&
      "Bars added at a column lie over it, besides those of the column strip.",
    sizes.system === "one-way" && "Main bars run across the beams, and cross bars along them.",
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

function frameNote({ plan: { sizes } }: BuildingDetail): string {
  const sentences = [
    sizes.system === "waffle"
      ? "Bars are those of one rib or band. A rib's top bars are spread over its share of the topping."
      : "A mesh covers the whole slab.",
    "The bars of a span or support are added to those that run through.",
    sizes.system === "flat" && "A field strip is the middle strip, between two column strips.",
    (hasBeams(sizes) || (sizes.system === "waffle" && sizes.solid === "bands")) &&
      "Links have two legs unless more are stated, and their length is that of all the legs.",
    "Lengths include hooks and laps. Starts and ends are measured from the grid line named, eastward or northward.",
  ];
  return sentences.filter(Boolean).join(" ");
}

/** From the nearest grid line, such as "1.25 before B". */
function offsetText(axis: Axis, at: number, unit: Unit): string {
  const offsets = gridLines(axis).map((line) => fromEngine(at - line, unit));
  const distances = offsets.map(Math.abs);
  const nearest = distances.indexOf(Math.min(...distances));
  const [distance, name] = [fixed(distances[nearest], 2), gridLineName(axis.name, nearest)];
  return Number(distance) === 0 ? `At ${name}` : `${distance} ${offsets[nearest] < 0 ? "before" : "past"} ${name}`;
}

/** Under the frame method each run lies in one place along its line. */
function withEnds(table: Table, runs: BarRun[], grid: Grid, { span }: BarUnits): Table {
  const ends = scheduled(runs).map(({ placed }) =>
    placed ? placed.extents[0].map((at) => offsetText(axisOf(grid, placed.along), at, span)) : [null, null],
  );
  // They go before the figures, which are set to the right.
  const inserted = <Item>(row: Item[], items: Item[]): Item[] => [...row.slice(0, 3), ...items, ...row.slice(3)];
  const headings = ["Starts", "Ends"].map((label) => ({ label: labelled(label, span.label) }));
  return {
    ...table,
    columns: inserted(table.columns, headings),
    rows: table.rows.map((row, index) => inserted(row, ends[index])),
  };
}

export function floorSchedules(detail: BuildingDetail, units: BarUnits): Table[] {
  const { floorBars, roofBars, lines, plan, building } = detail;
  const schedule = (title: string, runs: BarRun[]): Table =>
    lines
      ? withEnds(barSchedule(title, runs, units, frameNote(detail)), runs, plan.grid, units)
      : barSchedule(title, runs, units, coefficientNote(detail, runs));
  return [
    ...(roofBars && building.storeys === 1 ? [] : [schedule("bars of one floor", floorBars)]),
    ...(roofBars ? [schedule("bars of the roof", roofBars)] : []),
  ];
}
