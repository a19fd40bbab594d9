import { designCategory } from "../../codes/asce7/site";
import type { Units } from "../../mechanics/units";
import type { AnalysedFrame } from "../../systems/momentFrame/basis";
import { GROUP_LABELS } from "../../systems/momentFrame/model";
import { allowedDrift } from "../../systems/momentFrame/storeys";
import type { Request } from "../../studies/catalogue";
import type { FrameDetail } from "../../studies/frame/problem";
import type { SystemResult } from "../../studies/run";
import { barSchedule } from "../barSchedule";
import type { Drawing } from "../drawing/model";
import type { Chart } from "../model";
import type { Designed, Fact, Presenter } from "../presenter";
import type { Table } from "../sheetBuilder";
import { SERIES_COLOURS, STYLES } from "../styles";
import { amountIn, capitalised, decimalsFormat, fixed, withUnit } from "../wording";
import { elevations } from "./elevations";
import { frameJson } from "./json";
import { AXES, beamSchedule, columnSchedule, driftRatios, sectionText, storeyTable } from "./schedules";
import { columnSections } from "./sections";

type Result = SystemResult<FrameDetail>;

/** Each size once, from the ground up. */
function sizeFacts({ basis: { model }, sizes }: AnalysedFrame, units: Units): Fact[] {
  const listed = (texts: string[]): string => `${[...new Set(texts)].join(", then ")} ${units.size.label}`;
  return [
    ...model.columnGroups.map((group) => ({
      label: GROUP_LABELS[group],
      value: `${listed(sizes.columns.map((band) => amountIn(band[group], units.size)))} square`,
    })),
    ...model.beamGroups.map((group) => ({
      label: GROUP_LABELS[group],
      value: listed(sizes.beams.map((band) => sectionText(band[group].b, band[group].h, units))),
    })),
  ];
}

function facts({ design }: Designed<FrameDetail>, { units, brief }: Request): Fact[] {
  const { frame } = design.detail;
  const { basis, analysis } = frame;
  const eachWay = (text: (axis: "x" | "y") => string): string =>
    AXES.map((axis) => `${text(axis)} along ${axis.toUpperCase()}`).join(", ");
  const drift = (ratio: number): string => `${fixed(100 * ratio, 2)} %`;
  const greatestDrift = Math.max(...AXES.flatMap((axis) => driftRatios(frame, axis)));
  return [
    {
      label: "Frame",
      value: `${capitalised(basis.seismic.system)}, in seismic design category ${designCategory(basis.seismic)}`,
    },
    { label: brief.gradeLabel, value: withUnit(design.grade, units.stress) },
    ...sizeFacts(frame, units),
    { label: "Period", value: eachWay((axis) => `${fixed(analysis[axis].period, 2)} s`) },
    { label: "Base shear", value: eachWay((axis) => withUnit(analysis[axis].baseShear, units.force)) },
    { label: "Greatest design drift", value: `${drift(greatestDrift)}, against ${drift(allowedDrift(frame))}` },
    { label: "Priced", value: "Beams, as the floors, and columns. Not slabs or foundations" },
  ];
}

function schedules({ design: { detail, takeoff } }: Result, { units }: Request): Table[] {
  return [
    beamSchedule(detail, units),
    columnSchedule(detail, units),
    ...AXES.map((axis) => storeyTable(detail.frame, axis, units)),
    barSchedule("bars of the whole frame", [...takeoff.bars], units, "Lengths include laps and hooks."),
  ];
}

function charts([{ design, feasible }]: Result[]): Chart[] {
  const { frame } = design.detail;
  const categories = frame.analysis.x.storeys.map((_, storey) => String(storey + 1));
  const drifts = AXES.map((axis) => ({
    name: `Along ${axis.toUpperCase()}`,
    values: driftRatios(frame, axis).map((ratio) => 100 * ratio),
  }));
  return [
    {
      kind: "lines",
      title: `Design drift by storey${feasible ? "" : " (design FAILS)"}`,
      xTitle: "Storey",
      yTitle: "% of the storey's height",
      format: decimalsFormat(2),
      yFrom: 0,
      colours: [...SERIES_COLOURS.slice(0, drifts.length), STYLES.alarm.colour],
      categories,
      series: [...drifts, { name: "Limit", values: categories.map(() => 100 * allowedDrift(frame)) }],
    },
  ];
}

function drawings({ design: { detail }, space, feasible }: Result, { units }: Request): Drawing[] {
  const subject = { subject: space.title, fails: !feasible };
  return [...elevations(detail, subject, units), columnSections(detail, subject, units)];
}

export const FRAME_PRESENTER: Presenter<FrameDetail> = {
  facts,
  schedules,
  charts,
  drawings,
  json: ({ design }, units) => frameJson(design.detail, units),
};
