import { fromEngine, type Units } from "../../mechanics/units";
import { LOCATION_LABELS, stripName, STRIPS } from "../../systems/flatPlate/plate";
import type { Request } from "../../studies/catalogue";
import type { FlatPlateDetail } from "../../studies/flatPlate/problem";
import type { SystemResult } from "../../studies/run";
import { barSchedule } from "../barSchedule";
import type { Drawing } from "../drawing/model";
import type { Chart } from "../model";
import type { Designed, Fact, Presenter } from "../presenter";
import type { Table } from "../sheetBuilder";
import { PART_COLOURS } from "../styles";
import { capitalised, decimalsFormat, labelled, withUnit } from "../wording";
import { planDrawing, stripDrawing } from "./drawings";

type Result = SystemResult<FlatPlateDetail>;

function facts({ design }: Designed<FlatPlateDetail>, { units, brief }: Request): Fact[] {
  const { analysis, spacing, bars } = design.detail;
  const strips = analysis.frames.flatMap((frame) =>
    STRIPS.map((strip) => ({
      label: stripName(frame.axis, strip),
      value: bars
        .filter((placed) => placed.frame === frame && placed.strip === strip)
        .map(({ cut, bar }) => `${bar.name} ${LOCATION_LABELS[cut.location]}`)
        .join(", "),
    })),
  );
  return [
    { label: brief.gradeLabel, value: withUnit(design.grade, units.stress) },
    { label: "Slab", value: withUnit(analysis.sizes.thickness, units.size) },
    { label: "Bar spacing", value: withUnit(spacing, units.size) },
    ...strips,
  ];
}

function cutsOf({ design }: Result): { axis: string; location: string; Mo: number; column: number; middle: number }[] {
  return design.detail.analysis.frames.flatMap(({ axis, cuts, Mo }) =>
    cuts.map(({ location, moments }) => ({
      axis: axis.toUpperCase(),
      location: LOCATION_LABELS[location],
      Mo,
      ...moments,
    })),
  );
}

function schedules(result: Result, { units }: Request): Table[] {
  const { moment } = units;
  const moments = {
    title: "factored moments",
    columns: [
      { label: "Direction" },
      { label: "Where" },
      ...["Mo", "Column strip", "Middle strip"].map((label) => ({
        label: labelled(label, moment.label),
        format: decimalsFormat(1),
      })),
    ],
    rows: cutsOf(result).map(({ axis, location, Mo, column, middle }) => [
      `Along ${axis}`,
      capitalised(location),
      ...[Mo, column, middle].map((value) => fromEngine(value, moment)),
    ]),
  };
  const note =
    "Top bars are measured to an inner support's centre and run as far beyond it. An inner span counts both ends.";
  return [barSchedule("bars of one panel", [...result.design.takeoff.bars], units, note), moments];
}

function charts([result]: Result[], { units }: Request): Chart[] {
  const cuts = cutsOf(result);
  const series = STRIPS.map((strip) => ({
    name: `${capitalised(strip)} strip`,
    values: cuts.map((cut) => fromEngine(cut[strip], units.moment)),
  }));
  return [
    {
      kind: "columns",
      title: "Factored moments in the strips",
      xTitle: "",
      yTitle: units.moment.label,
      format: decimalsFormat(0),
      colours: PART_COLOURS.slice(0, series.length),
      categories: cuts.map(({ axis, location }) => `${axis} ${location}`),
      series,
    },
  ];
}

function drawings({ design: { detail }, space, feasible }: Result, { units }: Request): Drawing[] {
  const subject = { subject: space.title, fails: !feasible };
  return [
    planDrawing(detail, subject, units),
    ...detail.analysis.frames.map((frame) => stripDrawing(detail, frame, subject, units)),
  ];
}

function json({ design }: Designed<FlatPlateDetail>, units: Units): Record<string, unknown> {
  const { analysis, spacing, bars } = design.detail;
  return {
    design: {
      grade: fromEngine(design.grade, units.stress),
      slabThickness: fromEngine(analysis.sizes.thickness, units.size),
      barSpacing: fromEngine(spacing, units.size),
      bars: bars.map(({ frame, cut, strip, bar }, index) => ({
        direction: frame.axis,
        strip,
        location: cut.location,
        bar: bar.name,
        barDiameter: fromEngine(bar.diameter, units.size),
        count: design.takeoff.bars[index].count,
        length: fromEngine(design.takeoff.bars[index].length, units.span),
        moment: fromEngine(cut.moments[strip], units.moment),
      })),
    },
  };
}

export const FLAT_PLATE_PRESENTER: Presenter<FlatPlateDetail> = { facts, schedules, charts, drawings, json };
