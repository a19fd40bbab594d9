/** One 3 m storey of 3 × 3 bays of 3 m, on 16 columns, measured from its geometry in metres. */
import { sum } from "../../src/mechanics/steps";
import type { Element } from "../../src/mechanics/takeoff";
import { expectNear } from "../support/numbers";
import { type Cells, failures, resultWith } from "../support/studies";

const STOREY = {
  Building_LengthX: 9,
  Building_LengthY: 9,
  Building_Storeys: 1,
  Building_StoreyHeight: 3,
  Load_Partitions: 0,
  Fix_Grade: 30,
  Fix_SlabThickness: 160,
  Bars_Slab: "10",
  Bars_Link: "8",
};

function measured(columnWidth: number, cells: Cells) {
  const { design, totals } = resultWith({
    ...STOREY,
    Limit_ColumnMin: columnWidth,
    Limit_ColumnMax: columnWidth,
    ...cells,
  });
  expect(failures(design)).toEqual([]);
  const barLength = (element: Element, link: boolean) =>
    sum(design.takeoff.bars, (run) => (run.element === element && run.link === link ? run.count * run.length : 0)) /
    1e3;
  return { concrete: totals.quantities.concrete / 1e9, formwork: totals.quantities.formwork / 1e6, barLength };
}

describe("a 160 mm flat slab on 300 mm columns", () => {
  const cells = { Study_Systems: "FS", Bars_Column: "16" };

  it("has a slab to the columns' outer faces, and columns up to its soffit", () => {
    expectNear(measured(300, cells).concrete, 9.3 * 9.3 * 0.16 + 16 * 0.09 * 2.84);
  });

  it("is formed under the slab but for the columns, round its edge, and round the columns", () => {
    expectNear(measured(300, cells).formwork, 9.3 * 9.3 - 16 * 0.09 + 4 * 9.3 * 0.16 + 16 * 1.2 * 2.84);
  });

  it("has four layers of bars at 200 mm, hooked 12 diameters at each end", () => {
    expectNear(measured(300, cells).barLength("slab", false), 4 * (9.3 / 0.2) * (9.3 + 2 * 0.12));
  });

  it("has four hooked bars in each column, and a hoop with two hooks every 200 mm", () => {
    const { barLength } = measured(300, cells);
    expectNear(barLength("columns", false), 16 * 4 * (3 + 12 * 0.016));
    expectNear(barLength("columns", true), 16 * 15 * (4 * (0.3 - 2 * 0.025 - 0.008) + 2 * 0.08));
  });

  it("stops at the grid lines where asked to", () => {
    expectNear(measured(300, { ...cells, Building_SlabEdge: "grid line" }).concrete, 81 * 0.16 + 16 * 0.09 * 2.84);
  });
});

it("cuts the outer drops, 40 × 1200 mm, at the slab's edge, and stops the columns under them", () => {
  const { concrete, formwork } = measured(300, { Study_Systems: "FSDP", Fix_DropThickness: 40, Fix_DropWidth: 1200 });
  const area = 4 * 1.2 * 1.2 + 8 * 1.2 * 0.75 + 4 * 0.75 * 0.75;
  const perimeter = 4 * 4.8 + 8 * 3.9 + 4 * 3;
  expectNear(concrete, 9.3 * 9.3 * 0.16 + area * 0.04 + 16 * 0.09 * 2.8);
  expectNear(formwork, 9.3 * 9.3 - 16 * 0.09 + 4 * 9.3 * 0.16 + perimeter * 0.04 + 16 * 1.2 * 2.8);
});

describe("a 100 mm slab on 250 × 400 beams and 250 mm columns", () => {
  const cells = { Study_Systems: "SS", Fix_SlabThickness: 100, Fix_BeamWidth: 250, Fix_BeamDepth: 400 };
  /** 24 beams, clear between the columns. */
  const beamLength = 24 * 2.75;

  it("counts the concrete of each joint once", () => {
    expectNear(measured(250, cells).concrete, 9.25 * 9.25 * 0.1 + beamLength * 0.25 * 0.3 + 16 * 0.0625 * 2.9);
  });

  it("counts each formed face once", () => {
    const soffits = 9 * 2.75 * 2.75 + beamLength * 0.25;
    const innerSides = 36 * 2.75 * 0.3;
    const outside = 4 * 9.25 * 0.4;
    expectNear(measured(250, cells).formwork, soffits + innerSides + outside + 16 * 1 * 2.6);
  });
});
