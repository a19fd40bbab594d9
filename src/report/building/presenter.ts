import { billOf, totalsOf } from "../../costing/bill";
import { sum } from "../../mechanics/steps";
import { bandLabel } from "../../model/columns";
import type { BuildingDetail } from "../../studies/building/describe";
import type { Request } from "../../studies/catalogue";
import type { SystemResult } from "../../studies/run";
import { seriesName, systemColours } from "../charts";
import { perArea, perAreaLabel } from "../figures";
import type { Chart } from "../model";
import type { Presenter } from "../presenter";
import { capitalised, moneyFormat } from "../wording";
import { buildingDrawings } from "./drawings";
import { facts, particulars } from "./facts";
import { json } from "./json";
import { schedules } from "./schedules";

type Result = SystemResult<BuildingDetail>;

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

export const BUILDING_PRESENTER: Presenter<BuildingDetail> = {
  facts,
  particulars,
  schedules,
  charts: (results, request) => [columnsByBand(results, request)],
  drawings: buildingDrawings,
  json,
};
