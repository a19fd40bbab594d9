/** What the studies of a single slab share. */
import { DETAILING, MATERIALS } from "./building/settings";
import { CARBON } from "./carbonInputs";
import { numberInput } from "../inputs/definition";
import { PRICE_EXTRAS, PRICES } from "./priceInputs";

const SPAN = { unit: "span", least: 1, most: 30, usual: [2, 16], essential: true } as const;

export const SLAB = {
  spanX: numberInput({
    name: "Slab_SpanX",
    label: "Span along X",
    initial: 6,
    us: 20,
    ...SPAN,
    help: "Between the centres of the supports.",
  }),
  spanY: numberInput({
    name: "Slab_SpanY",
    label: "Span along Y",
    initial: 6,
    us: 20,
    ...SPAN,
    help: "Between the centres of the supports.",
  }),
  columnWidth: numberInput({
    name: "Slab_ColumnWidth",
    label: "Column width",
    unit: "size",
    initial: 500,
    us: 20,
    least: 150,
    most: 2000,
    help: "Columns are square.",
  }),
};

/** A single slab has no footings and no building to heighten, and its grades are cylinder strengths already. */
export const UNUSED_BY_SLABS = [
  PRICES.studs.name,
  PRICES.excavation.name,
  PRICE_EXTRAS.height.name,
  CARBON.cylinderOverGrade.name,
];

export const SLAB_MATERIALS = {
  unitWeight: {
    ...MATERIALS.unitWeight,
    help: "Reinforced. A light one brings in the code's factors for lightweight concrete.",
  },
  fy: MATERIALS.fy,
  cover: DETAILING.slabCover,
  coverTo: DETAILING.coverTo,
};
