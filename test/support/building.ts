/** Random buildings, as the cells that a user would type. Further cells join with `merged`. */
import fc from "fast-check";
import type { Typed } from "../../src/inputs/definition";
import { SURFACES } from "../../src/mechanics/takeoff";
import type { FloorPlan, SizesByName } from "../../src/model/sizes";
import { SYSTEMS_OF } from "../../src/studies/building/systems";
import type { Cells } from "./studies";

/** Later parts override earlier ones. */
export function merged(...parts: fc.Arbitrary<Cells>[]): fc.Arbitrary<Cells> {
  return fc.tuple(...parts).map((all) => Object.assign({}, ...all) as Cells);
}

function tenths(least: number, most: number): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min: least * 10, max: most * 10 })).map((count) => count / 10);
}

function sometimes(values: fc.Arbitrary<number>): fc.Arbitrary<Typed> {
  return fc.oneof({ arbitrary: fc.constant(null), weight: 4 }, { arbitrary: values, weight: 1 });
}

/** Every system of every code. */
export const KINDS = Object.entries(SYSTEMS_OF).flatMap(([Study_Code, systems]) =>
  systems.map((Study_Systems) => ({ Study_Code, Study_Systems })),
);

/** Other codes ignore these. Three moulds and few steps keep a waffle's search short. */
const aciSettings = fc.record({
  Aci_Edition: fc.constantFrom("318-19", "318-14"),
  Waffle_Moulds: fc.constant([
    [600, 125, 150],
    [600, 125, 275],
    [900, 150, 275],
  ]),
});

const geometry = fc.record({
  Building_LengthX: tenths(15, 26),
  Building_LengthY: tenths(15, 26),
  Building_Storeys: fc.integer({ min: 1, max: 9 }),
  Building_StoreysPerBand: fc.integer({ min: 1, max: 4 }),
  Building_StoreyHeight: tenths(2.7, 4.5),
  Span_Min: fc.constant(4),
  Span_Max: fc.constant(7),
});

const loads = fc.record({ Load_Live: tenths(1, 6), Load_Finishes: tenths(1, 3), Load_Partitions: tenths(0, 4) });

const conventions = fc.record({
  Load_PartitionsOn: fc.constantFrom("slab", "beams"),
  Cover_MeasuredTo: fc.constantFrom("bar surface", "bar centre"),
  Building_SlabEdge: fc.constantFrom("outer face", "grid line"),
  Cover_Slab: fc.constantFrom(20, 25, 30),
  Steel_Yield: fc.constantFrom(360, 420, 500),
});

/** A stronger grade may be the cheaper one, and any surface the dearest: no bound may assume otherwise. */
export const prices: fc.Arbitrary<Cells> = fc.record({
  Price_Concrete: fc.tuple(tenths(25, 90), tenths(25, 90)).map(([weak, strong]) => [
    [25, weak],
    [40, strong],
  ]),
  Price_Steel: tenths(200, 2000),
  Price_LinkSteel: sometimes(tenths(200, 2000)),
  Price_FormworkByVolume: fc.oneof(fc.constant(0), tenths(5, 60)),
  Price_FormworkByArea: fc.oneof(
    fc.constant([]),
    fc.tuple(...SURFACES.map((surface) => tenths(0, 40).map((rate) => [surface, rate]))),
  ),
});

/** Pins of sizes, on and off the search's steps. */
const pins = fc.record({
  Fix_SlabThickness: sometimes(fc.constantFrom(175, 200, 230)),
  Fix_DropThickness: sometimes(fc.constantFrom(60, 75)),
  Fix_BeamDepth: sometimes(fc.constantFrom(625, 700)),
  Fix_BeamWidth: sometimes(fc.constantFrom(275, 400)),
});

const footings = fc.record({
  Footing_BearingPressure: fc.constantFrom(null, null, 120, 250, 600),
  Price_Excavation: tenths(0, 20),
});

const extras = fc.oneof(
  fc.constant({}),
  fc.record({
    Price_WasteConcrete: tenths(0, 10),
    Price_WasteSteel: tenths(0, 10),
    Price_WasteFormwork: tenths(0, 10),
    Price_Overhead: tenths(0, 30),
    Price_Tax: tenths(0, 20),
    Price_Height: tenths(0, 9000),
    Price_SteelByDiameter: fc.tuple(...[8, 10, 16, 25].map((size) => tenths(200, 2000).map((price) => [size, price]))),
    Bars_StockLength: fc.constantFrom(6, 12, null),
    Bars_ColumnSplice: fc.constantFrom(0, 50),
  }),
);

/** A one-way floor has three more variables than the others, so one is held. */
const fewLayouts = fc.oneof(
  fc.record({ Fix_BeamsBetween: fc.constantFrom(1, 2, 3), Limit_SlabMax: fc.constant(180) }),
  fc.record({ Fix_SlabThickness: fc.constantFrom(110, 175), Limit_BeamWidthMax: fc.constant(300) }),
);

/** A waffle's pinned depth must leave a topping on one of the moulds. */
const waffleDepths = fc.record({ Fix_SlabThickness: sometimes(fc.constantFrom(230, 325, 350)) });

const OWN_CELLS: Record<string, fc.Arbitrary<Cells>> = { OW: fewLayouts, WS: waffleDepths, WB: waffleDepths };

export function buildingsOf(kind: (typeof KINDS)[number]): fc.Arbitrary<Cells> {
  const own = OWN_CELLS[kind.Study_Systems] ?? fc.constant({});
  return merged(fc.constant(kind), aciSettings, geometry, loads, conventions, prices, pins, footings, extras, own);
}

export const buildings = fc.noBias(fc.constantFrom(...KINDS)).chain(buildingsOf);

/** Coarse steps, for a space of some hundreds of floors. */
export const coarseSteps = fc.constant({
  Step_Slab: 60,
  Step_DropThickness: 60,
  Step_DropWidth: 300,
  Step_Beam: 150,
  Limit_BeamWidthMax: 450,
  Step_Column: 150,
  Step_Topping: 50,
  Step_SolidWidth: 700,
});

export const smallBuildings = merged(buildings, coarseSteps);

/** The same over a new workbook in US units, which only ACI 318 takes. */
export const smallUsBuildings = merged(
  fc.record({
    Study_Systems: fc.noBias(fc.constantFrom(...SYSTEMS_OF["ACI 318"])),
    Aci_Edition: fc.constantFrom("318-19", "318-14"),
    Building_LengthX: tenths(60, 85),
    Building_LengthY: tenths(60, 85),
    Building_Storeys: fc.integer({ min: 1, max: 9 }),
    Building_StoreyHeight: tenths(9, 15),
    Load_Live: tenths(40, 125),
    Footing_BearingPressure: fc.constantFrom(null, 4000),
    Price_Concrete: fc.tuple(tenths(150, 260), tenths(150, 260)).map(([weak, strong]) => [
      [4000, weak],
      [6000, strong],
    ]),
    Price_Steel: tenths(800, 4000),
    Fix_BeamsBetween: fc.constantFrom(2, 3),
  }),
  fc.constant({
    Study_Units: "US",
    Span_Min: 17,
    Span_Max: 24,
    Limit_SlabMax: 10,
    Step_Slab: 2,
    Step_DropThickness: 3,
    Step_DropWidth: 12,
    Step_Beam: 6,
    Step_Column: 6,
    Limit_ColumnMax: 30,
    Step_Topping: 2,
    Step_SolidWidth: 24,
    Waffle_Moulds: [
      [24, 5, 10],
      [36, 6, 14],
    ],
  }),
);

/** The cells that pin a plan. Sizes that its system lacks are left free. */
export function pinsOf({ grade, grid, sizes: own }: FloorPlan): Cells {
  const sizes: SizesByName = own;
  return {
    Fix_Grade: grade,
    Fix_SpansX: grid.x.spans,
    Fix_SpansY: grid.y.spans,
    Fix_SlabThickness: sizes.slabThickness,
    Fix_DropThickness: sizes.dropThickness || null,
    Fix_DropWidth: sizes.dropWidth || null,
    Fix_BeamDepth: sizes.beamDepth || null,
    Fix_BeamWidth: sizes.beamWidth || null,
    Fix_GirderDirection: [null, "X", "Y"][sizes.girderAxis ?? 0],
    Fix_BeamsBetween: sizes.girderAxis ? sizes.beamsBetween : null,
    Fix_GirderDepth: sizes.girderDepth || null,
    Fix_ToppingThickness: sizes.toppingThickness || null,
    Fix_RibWidth: sizes.ribWidth || null,
    Fix_RibSpacing: sizes.ribSpacing || null,
    Fix_HeadWidth: sizes.solidWidth || null,
    Fix_BandWidth: sizes.solidWidth || null,
  };
}

export const PRICE_NAMES = [
  "Price_Concrete",
  "Price_Steel",
  "Price_LinkSteel",
  "Price_FormworkByVolume",
  "Price_FormworkByArea",
  "Price_Excavation",
  "Price_Height",
  "Price_SteelByDiameter",
];

export function withPricesTimes(cells: Cells, factor: number, names = PRICE_NAMES): Cells {
  const scaled = (price: Typed): Typed => (typeof price === "number" ? price * factor : price);
  const changes = names
    .filter((name) => name in cells)
    .map((name) => {
      const value = cells[name];
      return [name, Array.isArray(value) ? value.map(([key, price]) => [key, scaled(price)]) : scaled(value)];
    });
  return { ...cells, ...Object.fromEntries(changes) };
}
