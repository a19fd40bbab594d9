/** Random plans for the frame method, as the cells that a user would type. Their searches are short. */
import fc from "fast-check";
import { SYSTEMS_OF } from "../../src/studies/building/systems";
import { type KINDS, merged, prices } from "./building";
import type { Cells } from "./studies";

type Kind = (typeof KINDS)[number];

export const EDGES = ["West", "East", "South", "North"].map((side) => `Plan_Cantilever${side}`);

function tenths(least: number, most: number): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min: least * 10, max: most * 10 })).map((count) => count / 10);
}

function oneOf<Value>(...values: Value[]): fc.Arbitrary<Value> {
  return fc.noBias(fc.constantFrom(...values));
}

function planOf(span: fc.Arbitrary<number>, cantilever: fc.Arbitrary<number | null>): fc.Arbitrary<Cells> {
  const spans = oneOf(1, 2, 2, 3, 3, 4).chain((count) => fc.tuple(...new Array(count).fill(span)));
  const list = spans.map((all) => all.join(", "));
  return fc.record({
    Analysis_Method: fc.constant("frame"),
    Plan_SpansX: list,
    Plan_SpansY: list,
    ...Object.fromEntries(EDGES.map((edge) => [edge, cantilever])),
    Building_Storeys: oneOf(1, 2, 3, 5, 8),
    Building_StoreysPerBand: oneOf(2, 3, 4),
    Building_SlabEdge: oneOf("outer face", "grid line"),
    Aci_Edition: oneOf("318-19", "318-14"),
    Column_LongSide: oneOf("X", "Y"),
    Punching_Reinforcement: oneOf("none", "links"),
  });
}

const metric = fc.record({
  Building_StoreyHeight: tenths(2.8, 3.6),
  Building_GroundStoreyHeight: oneOf(null, 4, 4.8),
  Load_Live: oneOf(2, 3, 5, 7.5),
  Load_Finishes: tenths(1, 2.5),
  Load_Partitions: tenths(0, 3),
  Load_PartitionsOn: oneOf("slab", "beams"),
  Load_Facade: oneOf(null, 6, 12),
  Load_RoofDead: oneOf(null, 1.5, 4),
  Load_RoofLive: oneOf(null, 1),
  Cover_MeasuredTo: oneOf("bar surface", "bar surface", "bar centre"),
  Column_Thickness: oneOf(null, null, 300),
  Column_OwnGrade: oneOf("no", "no", "yes"),
  Steel_Yield: oneOf(360, 420, 500),
  Footing_BearingPressure: oneOf(null, 250, 500),
});

const METRIC_STEPS = {
  Bars_Slab: "10, 12, 16",
  Limit_SlabMax: 320,
  Step_Slab: 80,
  Step_DropThickness: 100,
  Step_DropWidth: 250,
  Step_Beam: 150,
  Limit_BeamWidthMax: 400,
  Limit_BeamDepthMax: 800,
  Step_Column: 150,
  Limit_ColumnMax: 900,
  Step_Topping: 50,
  Step_SolidWidth: 500,
  Waffle_Moulds: [
    [600, 150, 300],
    [900, 150, 300],
  ],
};

const OWN_CELLS: Record<string, fc.Arbitrary<Cells>> = {
  OW: fc.record({ Fix_SlabThickness: oneOf(120, 150), Fix_BeamWidth: oneOf(300), Fix_BeamsBetween: oneOf(2, 3) }),
  WS: fc.record({ Load_Live: oneOf(2, 3), Load_Partitions: tenths(0, 1), Load_Facade: oneOf(null, 3) }),
};

/** Cantilevers lie on both sides of the 750 mm beyond which beams reach out under them. */
export function plansOf(kind: Kind): fc.Arbitrary<Cells> {
  // A head is no wider than half the short span, and a narrow one has too few ribs for its shear.
  const shortest = kind.Study_Systems === "WS" ? 5 : 3;
  const plan = planOf(tenths(shortest, 7), oneOf(null, null, 0.4, 0.7, 1, 1.6));
  const own = OWN_CELLS[kind.Study_Systems] ?? fc.constant({});
  return merged(fc.constant({ ...kind, ...METRIC_STEPS }), plan, metric, prices, own);
}

export function usPlansOf(Study_Systems: (typeof SYSTEMS_OF)["ACI 318"][number]): fc.Arbitrary<Cells> {
  return merged(
    planOf(tenths(Study_Systems === "WS" ? 20 : 14, 23), oneOf(null, null, 2, 5)),
    fc.record({
      Building_StoreyHeight: tenths(9, 12),
      Building_GroundStoreyHeight: oneOf(null, 15),
      Load_Live: Study_Systems === "WS" ? oneOf(30) : oneOf(40, 80, 125),
      Load_Facade: oneOf(null, 0.5),
      Load_RoofLive: oneOf(null, 20),
      Footing_BearingPressure: oneOf(null, 6000),
    }),
    fc.constant({
      Study_Units: "US",
      Study_Systems,
      Price_Concrete: [[4000, 180]],
      Limit_SlabMax: Study_Systems === "OW" ? 6 : 12,
      Step_Slab: 3,
      Step_DropThickness: 4,
      Step_DropWidth: 12,
      Step_Beam: 6,
      Limit_BeamWidthMax: 14,
      Step_Column: 6,
      Limit_ColumnMax: 36,
      Step_Topping: 2,
      Step_SolidWidth: 24,
      Waffle_Moulds: [
        [24, 6, 12],
        [24, 8, 16],
      ],
    }),
  );
}

/** East for west. */
export function mirrored(cells: Cells): Cells {
  return {
    ...cells,
    Plan_SpansX: String(cells.Plan_SpansX).split(", ").reverse().join(", "),
    Plan_CantileverWest: cells.Plan_CantileverEast,
    Plan_CantileverEast: cells.Plan_CantileverWest,
  };
}

/** X for Y. */
export function turned(cells: Cells): Cells {
  const [west, east, south, north] = EDGES;
  const edges = { [west]: cells[south], [east]: cells[north], [south]: cells[west], [north]: cells[east] };
  const Column_LongSide = cells.Column_LongSide === "X" ? "Y" : "X";
  return { ...cells, ...edges, Column_LongSide, Plan_SpansX: cells.Plan_SpansY, Plan_SpansY: cells.Plan_SpansX };
}
