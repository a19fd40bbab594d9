/** Examples 5 to 8 of Ghandi, Shokrollahi and Nasrolahi (2017). */
import { STEEL_DENSITY } from "../../mechanics/bars";
import { FOOT, INCH, POUND, US } from "../../mechanics/units";
import type { Edge } from "../../systems/flatPlate/plate";
import type { Example } from "../study";

const CUBIC_INCHES_IN_YARD = US.volume.size / INCH ** 3;
/** The paper's steel weighs 490 pcf, a little less than ours. */
const PAPER_STEEL_DENSITY = (490 * POUND) / FOOT ** 3;

/** Table 16: pounds of steel that cost as much as a cubic inch of each grade. */
const COST_RATIOS = [
  [3000, 0.0025],
  [4000, 0.0027],
  [5000, 0.0028],
  [6000, 0.0032],
];

/** Table 15 and the paper's conventions. A new workbook has the safer ones. Money is pounds of steel. */
const PAPER = {
  Study_Units: "US",
  Aci_Edition: "318-14",
  Search_Method: "cuckoo",
  Slab_SpanX: 20,
  Slab_SpanY: 20,
  Slab_ColumnWidth: 18,
  Load_Live: 42,
  Load_Finishes: 42,
  Load_Partitions: 0,
  Concrete_UnitWeight: 155,
  Cover_Slab: 0.75,
  Cover_MeasuredTo: "bar centre",
  Bars_Slab: "#3, #4, #5, #6",
  Plate_BarArea: "from diameter",
  Step_Slab: 0.25,
  Step_Spacing: 0.25,
  Plate_Directions: "X only",
  Plate_Tributary: "whole panel",
  Plate_EdgeMoment: "0.3 Mo",
  Plate_BarCount: "one more",
  Plate_EdgeTopBars: "no",
  Plate_Laps: "no",
  Plate_HookAllowance: 18,
  Price_Currency: "lb of steel",
  Price_Steel: Number(((2000 * PAPER_STEEL_DENSITY) / STEEL_DENSITY).toFixed(4)),
  Price_Concrete: COST_RATIOS.map(([grade, ratio]) => [grade, Number((ratio * CUBIC_INCHES_IN_YARD).toFixed(4))]),
  Price_FormworkByArea: [["flat soffit", null]],
};

function example(id: string, title: string, edge: Edge): Example {
  return { id: `flat-plate-${id}`, title: `Flat plate, ${title}`, values: { ...PAPER, Plate_Edge: edge } };
}

export const FLAT_PLATE_EXAMPLES: Example[] = [
  example("interior", "inner span", "interior"),
  example("unrestrained", "outer edge unrestrained", "unrestrained"),
  example("no-edge-beam", "end span with no edge beam", "no edge beam"),
  example("restrained", "outer edge fully restrained", "restrained"),
];
