/** The plate's figures are factored reactions in kN from an independent finite-element plate: see docs/validation.md. */
import { Review } from "../../src/mechanics/review";
import { factoredAxial } from "../../src/members/column/loads";
import { squareOf } from "../../src/model/columns";
import { type Cells, resultWith } from "../support/studies";

const COMMON = { Study_Code: "ECP 203", Building_Storeys: 3, Building_StoreyHeight: 3, Load_PartitionsOn: "slab" };

/** From one floor, on a column of this width. The others are of the narrowest. */
function designLoad(cells: Cells, narrowest: number, [i, j]: number[], width: number): number {
  const pins = { Fix_Grade: 30, Price_Concrete: [[30, 45]], Limit_ColumnMin: narrowest, Limit_ColumnMax: narrowest };
  const { design, space } = resultWith({ ...COMMON, Building_SlabEdge: "outer face", ...pins, ...cells });
  const { plan, building } = design.detail;
  const { supports } = space.problem.floorsOf(plan, new Review()).floor;
  const group = plan.grid.groups.findIndex(({ points }) => points.some(([x, y]) => x === i && y === j));
  return factoredAxial(building.basis, supports[group].reaction(squareOf(width)).most) / 1000;
}

it("a column behind a cantilever's short back span takes what the plate gives it", () => {
  const cells = {
    Study_Systems: "SS",
    Plan_SpansX: "6.1, 3.5, 5.9, 5.3",
    Plan_SpansY: "3.1, 5.7",
    Plan_CantileverWest: 1.6,
    Plan_CantileverSouth: 1.6,
    Plan_CantileverNorth: 1.6,
    Load_Live: 3,
    Load_Finishes: 2.5,
    Load_Partitions: 2.2,
    Fix_SlabThickness: 140,
    Fix_BeamWidth: 300,
    Fix_BeamDepth: 600,
  };
  expect(designLoad(cells, 400, [3, 1], 400) / 511.7).toBeGreaterThan(0.95);
});

it("a column under a cantilever does not take the continuity of the beam along its tip twice", () => {
  const cells = {
    Study_Systems: "SS",
    Plan_SpansX: "5.1, 3.1",
    Plan_SpansY: "6, 3.1",
    Plan_CantileverWest: 0.4,
    Plan_CantileverEast: 0.4,
    Plan_CantileverSouth: 1.6,
    Load_Live: 5,
    Load_Finishes: 2.3,
    Load_Partitions: 1.4,
    Load_Facade: 12,
    Fix_SlabThickness: 180,
    Fix_BeamWidth: 300,
    Fix_BeamDepth: 700,
  };
  const ratio = designLoad(cells, 300, [1, 0], 550) / 597.5;
  expect(ratio).toBeGreaterThan(0.95);
  expect(ratio).toBeLessThan(1.15);
});

it("a flat slab's column is not relieved along one axis of what it draws along the other", () => {
  const cells = {
    Study_Systems: "FSDP",
    Plan_SpansX: "3.5, 6.1, 3.1",
    Plan_SpansY: "6.2, 3.1, 3.1",
    Plan_CantileverSouth: 0.7,
    Plan_CantileverNorth: 0.4,
    Building_StoreyHeight: 3.4,
    Load_Live: 2,
    Load_Finishes: 1.7,
    Load_Partitions: 3,
    Load_Facade: 6,
    Fix_SlabThickness: 180,
    Fix_DropThickness: 100,
    Fix_DropWidth: 2400,
  };
  expect(designLoad(cells, 400, [1, 2], 400) / 273.4).toBeGreaterThan(0.97);
});
