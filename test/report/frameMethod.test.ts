import { massOf } from "../../src/costing/bill";
import { sum } from "../../src/mechanics/steps";
import { SI } from "../../src/mechanics/units";
import { barsText } from "../../src/report/barSchedule";
import { BUILDING_PRESENTER as presenter } from "../../src/report/building/presenter";
import { drawingsSheet } from "../../src/report/drawing/sheet";
import { boxes, expectInFrame, titled, withRole, wordsOf } from "../support/drawings";
import { requestWith, resultWith } from "../support/studies";

function reported(cells, example) {
  const [result, request] = [resultWith(cells, example), requestWith(cells, example)];
  const schedules = presenter.schedules(result, request);
  return {
    ...result,
    request,
    detail: result.design.detail,
    drawings: presenter.drawings(result, request),
    json: presenter.json(result, request.units).design,
    facts: Object.fromEntries(presenter.facts(result, request).map(({ label, value }) => [label, value])),
    rows: (title) => schedules.find((table) => table.title === title).rows,
  };
}

const PINS = { Fix_Grade: 40, Building_Storeys: 3, Building_StoreysPerBand: 2, Column_Thickness: 350 };
const FLAT = { ...PINS, Study_Systems: "FS", Fix_SlabThickness: 240, Limit_ColumnMin: 450, Limit_ColumnMax: 550 };
const ACI = {
  Plan_SpansX: "22, 18, 24",
  Plan_SpansY: "22, 22",
  Plan_CantileverEast: 5,
  Building_Storeys: 2,
  Load_Live: 80,
  Fix_Grade: 5000,
  Column_OwnGrade: "no",
  Limit_ColumnMin: 18,
  Limit_ColumnMax: 18,
};

describe("the apartments' flat slab", () => {
  let flat;
  beforeAll(() => (flat = reported(FLAT, "apartments")));

  test("the JSON has the spans as typed, and a column at each grid point of each storey", () => {
    const { spans, columns, lines, roofLines, roofBars } = flat.json;
    expect(spans).toEqual({ x: [4.2, 3.1, 5, 6.1], y: [4.5, 5.2, 4.5] });
    for (const storey of [1, 3]) {
      const points = columns.filter(({ fromStorey }) => fromStorey === storey).flatMap(({ at }) => at.map(String));
      expect([points.length, new Set(points).size]).toEqual([20, 20]);
    }
    for (const column of columns) expect(column).toMatchObject({ depth: 350, grade: 40, punchingReinforcement: null });
    for (const own of [lines, roofLines])
      expect(own.flatMap(({ direction, at }) => (direction === "X" ? at : [])).sort()).toEqual([0, 1, 2, 3]);
    expect(roofBars.length).toBeGreaterThan(0);
  });

  test("a line's moments are in kN·m, and cover the static moment", () => {
    const { left, sagging, right } = flat.json.lines.find(({ name }) => name === "X frame on B, C").spans[3];
    // 4.85 m of slab at 1.4 × (6 + 1.5 + 2.5) + 1.6 × 2 kPa, over the clear span between the widest columns.
    const Mo = (17.2 * 4.85 * 5.55 ** 2) / 8;
    expect(sagging + (left + right) / 2).toBeGreaterThan(Mo);
    expect(sagging + (left + right) / 2).toBeLessThan(1.3 * Mo);
  });

  test("the facts and the groups name the real plan", () => {
    expect(flat.facts).toMatchObject({ Spans: null, "Spans along X": "4.2, 3.1, 5, 6.1 m" });
    expect(flat.facts.Cantilevers).toBe("South 1.5 m, north 1.5 m");
    expect(flat.rows("column groups")[0]).toEqual(["Interior column 1", "B4, C4", "Int 1", 2]);
  });

  test("the schedules hold all the floors' steel", () => {
    const mass = (title) => sum(flat.rows(title), (row) => row.at(-1));
    const slabBars = flat.design.takeoff.bars.filter(({ element }) => element === "slab");
    expect(2 * mass("bars of one floor") + mass("bars of the roof") + mass("top bars added over columns")).toBeCloseTo(
      sum(slabBars, massOf),
    );
  });

  test("the plan has its cantilevers, and oblong columns on unequal bays", () => {
    const plan = titled(flat.drawings, "floor plan");
    const columns = boxes(plan, "column");
    const centres = [...new Set(columns.map(({ left, width }) => (left + width / 2).toFixed(6)))].map(Number);
    centres.sort((a, b) => a - b);
    const scale = (centres[4] - centres[0]) / 18_400;
    expect(centres.map((at) => Math.round((at - centres[0]) / scale))).toEqual([0, 4200, 7300, 12_300, 18_400]);
    expect(boxes(plan, "concrete")[0].height / scale).toBeCloseTo(17_200);
    for (const { height } of columns) expect(height / scale).toBeCloseTo(350);
  });

  test("each added bar is drawn once, where it is placed under its envelope", () => {
    const drawings = titled(flat.drawings, "frames along X");
    const [{ left, width }] = boxes(drawings, "moments");
    const real = (x) => Math.round(((x - left) * 18_400) / width) + 0;
    const members = flat.detail.lines.flatMap((line) => (line.direction === "X" ? line.members : []));
    const placed = flat.detail.floorBars.filter(({ member }) => members.includes(member));
    expect(placed.length).toBeGreaterThan(4);
    expect(
      boxes(drawings, "bar line")
        .map((bar) => [real(bar.left), real(bar.left + bar.width)].join())
        .sort(),
    ).toEqual(placed.map((run) => run.placed.extents[0].map(Math.round).join()).sort());
  });

  test("column sections hold their cages' bars, and no printed page cuts a drawing", () => {
    const cages = new Map(flat.detail.columns.map(({ cage }) => [JSON.stringify(cage), cage.bars]));
    expect(withRole(titled(flat.drawings, "column sections"), "bar")).toHaveLength(sum([...cages.values()], (n) => n));
    expectInFrame(flat);
    const { rows, pageBreaks } = drawingsSheet(flat.drawings, { request: flat.request, date: "" }, []);
    [0, ...pageBreaks].forEach((start, page) =>
      expect(sum(rows.slice(start, pageBreaks[page]), ({ height }) => height)).toBeLessThan(748),
    );
  });
});

test.each([
  [1000 / 6, 2, "6 Ø10/m"],
  [400, 2, "Ø10 at 400"],
  [125, 4, "8 Ø10/m, 4 legs"],
])("a spacing of %d with %d legs is written %s", (spacing, legs, text) => {
  expect(barsText({ bar: { name: "Ø10" }, abreast: 0, spacing, legs }, { ...SI, perMetre: true })).toBe(text);
});

test("studs are scheduled and drawn as they are bought", () => {
  const plate = reported({ ...ACI, Study_Systems: "FS", Fix_SlabThickness: 9 }, "tower-aci");
  const bought = sum(plate.design.takeoff.studs, ({ count }) => count);
  expect(bought).toBeGreaterThan(0);
  expect(sum(plate.rows("punching reinforcement"), (row) => row[5])).toBe(bought);
  const studsAt = ({ floors, punchingReinforcement: steel }) => (steel ? floors * steel.rows * steel.perRow : 0);
  expect(sum(plate.json.columns, ({ count, joints }) => count * sum(joints, studsAt))).toBe(bought);
  const drawing = titled(plate.drawings, "punching studs");
  const stated = wordsOf(drawing).flatMap((text) => [...text.matchAll(/^(\d+) rows of (\d+)/g)]);
  expect(boxes(drawing, "leg")).toHaveLength(sum(stated, ([, rows, perRow]) => rows * perRow));
  expectInFrame(plate);
});

const BEAMS = { Fix_SlabThickness: 7, Fix_BeamWidth: 14, Fix_BeamDepth: 22 };
const RIBS = { Waffle_Moulds: [[36, 6, 14]], Fix_ToppingThickness: 3, Fire_Rating: null };

test.each([
  ["SS", BEAMS],
  ["FSDP", { Fix_SlabThickness: 8, Fix_DropThickness: 4, Fix_DropWidth: 96 }],
  ["OW", { ...BEAMS, Fix_GirderDepth: 30, Fix_BeamsBetween: 2, Fix_GirderDirection: "X" }],
  ["WS", { ...RIBS, Fix_HeadWidth: 114 }],
  ["WB", { ...RIBS, Fix_BandWidth: 42 }],
])("%s stays in the frame, on one span or several", (Study_Systems, pins) => {
  for (const plan of [{}, { Plan_SpansX: "24", Plan_SpansY: "22", Building_Storeys: 1 }]) {
    const result = reported({ ...ACI, Study_Systems, ...pins, ...plan }, "tower-aci");
    expectInFrame(result);
    expect(boxes(result.drawings, "moments").length).toBeGreaterThan(1);
  }
});

test("a plan of 12 by 12 unequal bays has few drawings, and says that lines are left out", () => {
  const spans = "4, 4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, 4.9, 5, 5.1";
  const cells = { ...FLAT, Plan_SpansX: spans, Plan_SpansY: spans, Limit_ColumnMax: 450, Building_Storeys: 2 };
  const result = reported(cells, "apartments");
  expectInFrame(result);
  expect(result.drawings.length).toBeLessThanOrEqual(12);
  expect(wordsOf(result.drawings).join(" ")).toContain("Of 13 different lines, the 2 with");
});
