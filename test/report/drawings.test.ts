import fc from "fast-check";
import { Review } from "../../src/mechanics/review";
import { buildingDrawings } from "../../src/report/building/drawings";
import { smallBuildings } from "../support/building";
import { boxes, expectInFrame, titled, withRole } from "../support/drawings";
import { forAll } from "../support/properties";
import { requestWith, resultWith } from "../support/studies";

const GRID = { Building_LengthX: 24, Building_LengthY: 20, Fix_SpansX: 4, Fix_SpansY: 4, Fix_Grade: 30 };

function drawn(cells, example = "four-storey") {
  const result = resultWith(cells, example);
  const drawings = buildingDrawings(result, requestWith(cells, example));
  return { ...result, detail: result.design.detail, drawings };
}

test("the plan has every column, drop and pad, in proportion", () => {
  const cells = { ...GRID, Study_Systems: "FSDP", Building_SlabEdge: "grid line", Footing_BearingPressure: 200 };
  const { drawings, detail } = drawn(cells);
  const plan = titled(drawings, "floor plan");
  const [slab] = boxes(plan, "concrete");
  const scale = slab.width / 24_000;
  const widest = (role) => Math.max(...boxes(plan, role).map(({ width }) => width)) / scale;
  expect(slab.height / scale).toBeCloseTo(20_000);
  for (const role of ["column", "thickening", "pad"]) expect(boxes(plan, role)).toHaveLength(25);
  expect(widest("thickening")).toBeCloseTo(detail.plan.sizes.dropWidth);
  expect(widest("pad")).toBeCloseTo(Math.max(...detail.footings.map(({ side }) => side)));
  expect(widest("column")).toBeCloseTo(Math.max(...detail.columns.map(({ cage }) => cage.width)));
});

test("sections hold the schedule's bars, at their real size", () => {
  const { drawings, detail } = drawn({ ...GRID, Study_Systems: "SS", Fix_BeamDepth: 500, Fix_BeamWidth: 250 });
  const beam = titled(drawings, "Inner beam along X");
  // A span's through bars also show at supports: the end span's at two, the inner span's at one.
  const cuts = { "end span, bottom": 3, "inner span, bottom": 2, "side bars": 5 };
  const scheduled = detail.floorBars
    .filter(({ member }) => member === "Inner beam along X")
    .flatMap(({ mark, bar, abreast }) => Array(abreast * (cuts[mark] ?? 1)).fill(bar.diameter));
  const [section] = boxes(beam, "concrete");
  expect(section.height / section.width).toBeCloseTo(2);
  const diameters = withRole(beam, "bar").map(({ radius }) => Math.round((2 * radius * 250) / section.width));
  expect(diameters.sort()).toEqual(scheduled.sort());

  const cages = new Map(detail.columns.map(({ cage }) => [JSON.stringify(cage), cage.bars]));
  expect(withRole(titled(drawings, "column sections"), "bar")).toHaveLength(
    [...cages.values()].reduce((a, b) => a + b),
  );
});

test("the envelope parts what the check passes from what it fails", () => {
  const { detail } = drawn({ ...GRID, Study_Systems: "FS" });
  const { column } = detail.building.basis.code;
  const shares = fc.noBias(fc.integer({ min: 1, max: 99 }));
  forAll(fc.tuple(fc.constantFrom(...detail.columns), shares), 100, ([{ cage }, share]) => {
    const passes = (Pu, Mx) => {
      const review = new Review();
      column.check(cage, { Pu, Mx, My: 0, biaxial: false, clearHeight: 1000, restraintDepth: 200 }, 30, review);
      return review.violation === 0;
    };
    const load = (share / 100) * column.axialCapacity(cage, 30);
    const envelope = column.envelope(cage, 30, [load]);
    const { M } = envelope.find(({ P }) => P === load);
    const cap = envelope.at(-1).P;
    expect([passes(load, 0.999 * M), passes(load, 1.001 * M)]).toEqual([true, false]);
    expect([passes(0.999 * cap, 0), passes(1.001 * cap, 0)]).toEqual([true, false]);
  });
});

test("random buildings stay in the frame, and passing columns inside their diagrams", () => {
  forAll(fc.tuple(smallBuildings, fc.constantFrom(null, 250)), 15, ([cells, Footing_BearingPressure]) => {
    const result = drawn({ ...cells, Footing_BearingPressure });
    expectInFrame(result);
    if (!result.feasible) return false;
    let outline = [];
    for (const shape of titled(result.drawings, "column interaction")[0].shapes) {
      if (shape.role === "envelope") [outline] = shape.runs;
      if (shape.role !== "point") continue;
      const [x, y] = shape.at;
      expect(outline.some(([edge, level]) => Math.abs(level - y) < 1e-6 && edge >= x - 1e-6)).toBe(true);
    }
  });
});

test.each(["SS", "FS", "FSDP"])("a hopeless %s design stays in the frame and says FAILS", (Study_Systems) => {
  const result = drawn({ ...GRID, Study_Systems, Fix_SlabThickness: 60, Fix_BeamDepth: 300, Load_Live: 20 });
  expect(result.feasible).toBe(false);
  expectInFrame(result);
});

test.each([
  [60, 3],
  [3, 60],
  [60, 60],
])("a plan of %d by %d spans stays in the frame and light", (x, y) => {
  const sizes = { Building_LengthX: 5 * x, Building_LengthY: 5 * y, Fix_SpansX: x, Fix_SpansY: y };
  const result = drawn({ ...GRID, ...sizes, Study_Systems: "FS" });
  expectInFrame(result);
  expect(boxes(result.drawings, "column")).toHaveLength((x + 1) * (y + 1));
  expect(result.drawings[0].shapes.length).toBeLessThan(100);
});
