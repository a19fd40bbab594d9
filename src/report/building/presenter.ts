import { billOf, totalsOf } from "../../costing/bill";
import { sum } from "../../mechanics/steps";
import { fromEngine, type Units } from "../../mechanics/units";
import { bandLabel, POSITION_LABELS } from "../../model/columns";
import type { BuildingDetail } from "../../studies/building/describe";
import type { Request } from "../../studies/catalogue";
import type { SystemResult } from "../../studies/run";
import { layoutOf } from "../../systems/oneWayFloor/layout";
import { ONE_WAY_STRIPS } from "../../systems/oneWayFloor/slab";
import { barSchedule, barsText } from "../barSchedule";
import { seriesName, systemColours } from "../charts";
import { perArea, perAreaLabel } from "../figures";
import type { Chart } from "../model";
import type { Designed, Presenter } from "../presenter";
import type { Table } from "../sheetBuilder";
import { ribsJson, WAFFLE_BARS_NOTE } from "../waffle/presenter";
import { amountIn, capitalised, labelled, moneyFormat, sizeFormat } from "../wording";
import { buildingDrawings } from "./drawings";
import { facts, particulars } from "./facts";
import { allSizes } from "./sizes";

type Result = SystemResult<BuildingDetail>;

function columnSchedule({ columns }: BuildingDetail, units: Units): Table {
  const { size, force } = units;
  return {
    title: "columns",
    note: "Loads are at the foot of the band. The factored load is that of the position's most loaded column.",
    columns: [
      { label: "Position" },
      { label: "Band" },
      { label: labelled("Size", size.label) },
      { label: "Bars" },
      { label: labelled("Ties", size.label) },
      { label: "Number", format: "0" },
      { label: labelled("Service load", force.label), format: "#,##0" },
      { label: labelled("Factored load", force.label), format: "#,##0" },
    ],
    rows: columns.map(({ group: { position, count }, band, cage, serviceLoad, designPoints }) => [
      POSITION_LABELS[position],
      capitalised(bandLabel(band)),
      `${amountIn(cage.width, size)} × ${amountIn(cage.width, size)}`,
      barsText({ bar: cage.bar, abreast: cage.bars, spacing: 0 }, units),
      barsText({ bar: cage.tie, abreast: 0, spacing: cage.tieSpacing }, units),
      count,
      fromEngine(serviceLoad, force),
      fromEngine(designPoints[0].P, force),
    ]),
  };
}

function padSchedule({ footings }: BuildingDetail, units: Units): Table[] {
  const { size, force } = units;
  const table = {
    title: "pad footings",
    columns: [
      { label: "Position" },
      { label: labelled("Bars both ways", size.label) },
      {
        label: labelled("Side", size.label),
        format: sizeFormat(
          footings.map(({ side }) => side),
          size,
        ),
      },
      {
        label: labelled("Thickness", size.label),
        format: sizeFormat(
          footings.map(({ thickness }) => thickness),
          size,
        ),
      },
      { label: "Number", format: "0" },
      { label: labelled("Service load", force.label), format: "#,##0" },
    ],
    rows: footings.map(({ group: { position, count }, side, thickness, bar, spacing, serviceLoad }) => [
      POSITION_LABELS[position],
      barsText({ bar, abreast: 0, spacing }, units),
      fromEngine(side, size),
      fromEngine(thickness, size),
      count,
      fromEngine(serviceLoad, force),
    ]),
  };
  return footings.length > 0 ? [table] : [];
}

function barsNote({ floorBars, waffle }: BuildingDetail): string | undefined {
  if (waffle) return WAFFLE_BARS_NOTE;
  const has = (ending: string): boolean => floorBars.some(({ member }) => member.endsWith(ending));
  const sentences = [
    has("top mesh") && "Top bars are added to the mesh. Where none is listed, the mesh is enough.",
    has("field strip") && "A field strip is the middle strip, between two column strips.",
    floorBars.some(({ mark }) => mark.startsWith("added")) &&
      "Bars added at a column lie over it, besides those of the column strip.",
    has(ONE_WAY_STRIPS.main) && "Main bars run across the beams, and cross bars along them.",
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

function schedules({ design }: Result, { units }: Request): Table[] {
  return [
    columnSchedule(design.detail, units),
    ...padSchedule(design.detail, units),
    barSchedule("bars of one floor", design.detail.floorBars, units, barsNote(design.detail)),
  ];
}

/** Per area of the band's own floors. */
function columnsByBand(results: Result[], request: Request): Chart {
  const { bands, storeys } = results[0].design.detail.building;
  const series = results.map((result) => {
    const { grade, detail } = result.design;
    const values = bands.map((band) => {
      const columns = detail.columns.filter((column) => column.band.fromStorey === band.fromStorey);
      const cost = sum(
        columns,
        ({ takeoff, group: { count } }) => count * totalsOf(billOf(takeoff, grade, request.prices)).byElement.columns,
      );
      return (perArea(cost, request) * storeys) / band.storeys;
    });
    return { name: seriesName(result), values };
  });
  return {
    kind: "columns",
    title: "Cost of columns by band",
    xTitle: "",
    yTitle: perAreaLabel(request),
    format: moneyFormat(series[0].values[0]),
    colours: systemColours(results),
    categories: bands.map((band) => capitalised(bandLabel(band))),
    series,
  };
}

function json({ design }: Designed<BuildingDetail>, units: Units): Record<string, unknown> {
  const { plan, columns, floorBars, waffle } = design.detail;
  const size = (value: number): number | undefined => (value > 0 ? fromEngine(value, units.size) : undefined);
  const { slabThickness, dropThickness, dropWidth, beamDepth, beamWidth, girderDepth, beamsBetween } = allSizes(
    plan.sizes,
  );
  return {
    design: {
      grade: fromEngine(plan.grade, units.stress),
      spansX: plan.grid.x.spans,
      spansY: plan.grid.y.spans,
      slabThickness: size(slabThickness),
      dropThickness: size(dropThickness),
      dropWidth: size(dropWidth),
      beamDepth: size(beamDepth),
      beamWidth: size(beamWidth),
      ...(plan.sizes.system === "one-way" && {
        girderDirection: layoutOf(plan.grid, plan.sizes).girders.name,
        beamsBetween,
        girderDepth: size(girderDepth),
      }),
      ...(waffle && ribsJson(allSizes(plan.sizes), waffle.solid, units)),
      columns: columns.map(({ group: { position, count }, band, cage, serviceLoad, designPoints }) => ({
        position,
        fromStorey: band.fromStorey,
        toStorey: band.toStorey,
        width: size(cage.width),
        bars: cage.bars,
        barDiameter: size(cage.bar.diameter),
        tieDiameter: size(cage.tie.diameter),
        tieSpacing: size(cage.tieSpacing),
        count,
        serviceLoad: fromEngine(serviceLoad, units.force),
        factoredLoad: fromEngine(designPoints[0].P, units.force),
      })),
      footings: design.detail.footings.map(
        ({ group: { position, count }, side, thickness, bar, spacing, serviceLoad }) => ({
          position,
          width: size(side),
          thickness: size(thickness),
          barDiameter: size(bar.diameter),
          barSpacing: size(spacing),
          count,
          serviceLoad: fromEngine(serviceLoad, units.force),
        }),
      ),
      floorBars: floorBars.map(({ member, mark, bar, abreast, spacing, count, length }) => ({
        member,
        mark,
        barDiameter: size(bar.diameter),
        bars: abreast || undefined,
        barSpacing: size(spacing),
        count,
        length: fromEngine(length, units.span),
      })),
    },
  };
}

export const BUILDING_PRESENTER: Presenter<BuildingDetail> = {
  facts,
  particulars,
  schedules,
  charts: (results, request) => [columnsByBand(results, request)],
  drawings: buildingDrawings,
  json,
};
