/** A building's schedules. */
import { shapeOfCage } from "../../codes/cage";
import { massOf } from "../../costing/bill";
import { fromEngine } from "../../mechanics/units";
import type { BandJoint } from "../../members/column/joints";
import { bandLabel } from "../../model/columns";
import type { BuildingDetail, ColumnDetail } from "../../studies/building/describe";
import type { Request } from "../../studies/catalogue";
import type { SystemResult } from "../../studies/run";
import { barsText, type BarUnits } from "../barSchedule";
import type { Table, TableColumn } from "../sheetBuilder";
import { amountIn, capitalised, decimalsFormat, labelled, sizeFormat, withUnit } from "../wording";
import { floorSchedules } from "./floorSchedules";
import {
  barUnitsOf,
  groupTag,
  isOblong,
  mainBarsText,
  padSides,
  pointsText,
  rowText,
  sidesText,
  storeysText,
  storeysUnder,
  tiesText,
} from "./words";

/** Under the coefficient method a group is all the columns of a position. */
function groupColumn({ lines }: BuildingDetail): TableColumn {
  return { label: lines ? "Group" : "Position" };
}

function groupSchedule({ plan: { grid }, lines }: BuildingDetail): Table {
  return {
    title: "column groups",
    note: "Grid lines are numbered from the west and lettered from the south. A group's columns are built alike.",
    columns: [{ label: "Group" }, { label: "Grid points" }, { label: "On the plan" }, { label: "Number", format: "0" }],
    rows: (lines ? grid.groups : []).map((group) => [
      group.name,
      pointsText(grid, group),
      groupTag(grid, group),
      group.count,
    ]),
  };
}

function columnSchedule(detail: BuildingDetail, units: BarUnits): Table {
  const { size, force, stress } = units;
  const { columns, plan } = detail;
  const heading = groupColumn(detail);
  const grade = plan.columns?.grade ?? plan.grade;
  const sentences = [
    "Loads are at the foot of the band.",
    `The factored load is that of the ${heading.label.toLowerCase()}'s most loaded column.`,
    plan.columns?.thickness !== undefined && "Sizes are along X, and then along Y.",
    grade !== plan.grade && `The columns' concrete is ${withUnit(grade, stress)}.`,
  ];
  return {
    title: "columns",
    note: sentences.filter(Boolean).join(" "),
    columns: [
      heading,
      { label: "Band" },
      { label: labelled("Size", size.label) },
      { label: "Bars" },
      { label: labelled("Ties", size.label) },
      { label: "Number", format: "0" },
      { label: labelled("Service load", force.label), format: "#,##0" },
      { label: labelled("Factored load", force.label), format: "#,##0" },
    ],
    rows: columns.map(({ group, band, cage, serviceLoad, designPoints }) => [
      group.name,
      capitalised(bandLabel(band)),
      sidesText(shapeOfCage(cage), size),
      mainBarsText(cage, units),
      tiesText(cage, units),
      group.count,
      fromEngine(serviceLoad, force),
      fromEngine(designPoints[0].P, force),
    ]),
  };
}

function padSchedule(detail: BuildingDetail, units: BarUnits): Table {
  const { size, force } = units;
  const { footings } = detail;
  const sized = (label: string, name: "side" | "sideY" | "thickness"): TableColumn => {
    const values = footings.map((pad) => pad[name]);
    return { label: labelled(label, size.label), format: sizeFormat(values, size) };
  };
  const areSquare = !footings.map(padSides).some(isOblong);
  return {
    title: "pad footings",
    columns: [
      groupColumn(detail),
      { label: labelled("Bars both ways", size.label) },
      ...(areSquare ? [sized("Side", "side")] : [sized("Along X", "side"), sized("Along Y", "sideY")]),
      sized("Thickness", "thickness"),
      { label: "Number", format: "0" },
      { label: labelled("Service load", force.label), format: "#,##0" },
    ],
    rows: footings.map(({ group, side, sideY, thickness, bar, spacing, serviceLoad }) => [
      group.name,
      barsText({ bar, abreast: 0, spacing }, units),
      ...(areSquare ? [side] : [side, sideY]).map((length) => fromEngine(length, size)),
      fromEngine(thickness, size),
      group.count,
      fromEngine(serviceLoad, force),
    ]),
  };
}

function floorsText(column: ColumnDetail, joint: BandJoint): string {
  return `${storeysText([storeysUnder(column, joint)])}${joint.level === "roof" ? " (roof)" : ""}`;
}

function jointBarSchedule({ columns }: BuildingDetail, units: BarUnits): Table {
  return {
    title: "top bars added over columns",
    note: "They lie over each column, besides the floor's own bars. Number and mass are for all the floors named.",
    columns: [
      { label: "Group" },
      { label: "Where" },
      { label: "Over storeys" },
      { label: "Bars" },
      { label: labelled("Length", units.span.label), format: decimalsFormat(2) },
      { label: "Number", format: "#,##0" },
      { label: labelled("Mass", units.mass.label), format: decimalsFormat(1) },
    ],
    rows: columns.flatMap((column) =>
      column.joints.flatMap((joint) =>
        joint.takeoff.bars
          .filter(({ link }) => !link)
          .map((run) => ({ ...run, count: run.count * joint.times * column.group.count }))
          .map((run) => [
            column.group.name,
            capitalised(run.mark),
            floorsText(column, joint),
            barsText(run, units),
            fromEngine(run.length, units.span),
            run.count,
            fromEngine(massOf(run), units.mass),
          ]),
      ),
    ),
  };
}

function punchingSchedule({ columns }: BuildingDetail, { size }: BarUnits): Table {
  return {
    title: "punching reinforcement",
    note: "The first row is measured from the column's face. A leg's length includes its hooks. The number is of legs or studs, for all the floors named.",
    columns: [
      { label: "Group" },
      { label: "Over storeys" },
      { label: "Each row" },
      { label: labelled("Rows", size.label) },
      { label: labelled("First", size.label), format: "General" },
      { label: "Number", format: "#,##0" },
      { label: labelled("Length", size.label), format: "General" },
    ],
    rows: columns.flatMap((column) =>
      column.joints.flatMap((joint) => {
        if (!joint.punching) return [];
        const { rows, perRow, spacing, firstRow, length } = joint.punching;
        const shown = (value: number): number => Number(fromEngine(value, size).toFixed(size.decimals));
        return [
          [
            column.group.name,
            floorsText(column, joint),
            rowText(joint.punching),
            `${rows} at ${amountIn(spacing, size)}`,
            shown(firstRow),
            rows * perRow * joint.times * column.group.count,
            shown(length),
          ],
        ];
      }),
    ),
  };
}

export function schedules({ design: { detail } }: SystemResult<BuildingDetail>, request: Request): Table[] {
  const units = barUnitsOf(detail, request.units);
  return [
    groupSchedule(detail),
    columnSchedule(detail, units),
    padSchedule(detail, units),
    punchingSchedule(detail, units),
    jointBarSchedule(detail, units),
    ...floorSchedules(detail, units),
  ].filter(({ rows }) => rows.length > 0);
}
