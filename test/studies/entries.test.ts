import { exactSearch } from "../../src/search/exact";
import { finish } from "../../src/search/task";
import { checkInputs, clearedDesign, exampleInputs, EXAMPLES } from "../../src/studies/catalogue";
import { overwritten } from "../../src/studies/entries/overwritten";
import type { Typed } from "../../src/inputs/definition";
import { withChanges } from "../../src/studies/levers";
import { smallBuildings } from "../support/building";
import { expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { brokenBounds, cheapestOf, enumerate } from "../support/searching";
import { type Cells, copied, failures, inputsWith, resultWith, spacesWith } from "../support/studies";

function expectRoundTrip(cells: Cells): boolean {
  const free = resultWith(cells);
  if (!free.feasible) return false;
  const entered = resultWith({ ...cells, ...copied(free) });
  expectNear(entered.totals.cost, free.totals.cost);
  expect(entered.design.log.checks).toEqual(free.design.log.checks);
  expect(entered.design.warnings).toEqual(free.design.warnings);
  return true;
}

describe("an optimum entered as the design gives the same cost and checks", () => {
  it.each(["SS", "FSDP", "FS"])("for %s", (system) => expect(expectRoundTrip({ Study_Systems: system })).toBe(true));
  it("on footings", () => expect(expectRoundTrip({ Study_Systems: "FS", Footing_BearingPressure: 200 })).toBe(true));
  it("for random buildings", () => forAll(smallBuildings, 15, expectRoundTrip));
});

describe("an edited design fails for the right reason", () => {
  const flat = copied(resultWith({ Study_Systems: "FS" }));
  const only = (cells: Cells, row: Typed[]) => failures(resultWith({ ...cells, Design_Entries: [row] }).design);

  it("a slab made too thin", () => {
    const failed = failures(resultWith({ ...flat, Fix_SlabThickness: 120 }).design);
    expect(failed).toContainEqual(expect.stringMatching(/thickness/));
  });

  it("too few bars in a beam", () => {
    const grid = { Study_Systems: "SS", Fix_SpansX: 5, Fix_SpansY: 4, Fix_Grade: 25, Fix_SlabThickness: 160 };
    const failed = only(grid, ["SS", "Inner beam along X", "end span, bottom", null, 2, 10]);
    expect(failed).toContainEqual(
      expect.stringMatching(/^Inner beam along X, end span, bottom: (bending|flex|moment)/),
    );
  });

  it("a small column", () => {
    const failed = only(flat, ["FS", "Interior column", "storeys 1 to 4", 200, 4, 12]);
    expect(failed).toContainEqual(
      expect.stringMatching(/^Interior column, storeys 1 to 4 \(lowest storey\): axial load$/),
    );
  });

  it("a light top mesh", () => {
    const failed = only({ ...flat, Fix_SlabThickness: 240 }, ["FS", "X top mesh", null, null, null, 6, 500]);
    expect(failed).toContain("X top mesh: area");
  });

  it("no top bars where there is no mesh", () => {
    const row = ["SS", "X bars, edge panels", "first inner support, top", null, "None"];
    const failed = only({ Study_Systems: "SS", Fix_SlabThickness: 140 }, row);
    expect(failed).toContainEqual(expect.stringMatching(/^X bars, edge panels, first inner support, top/));
  });
});

it("with entries, the exact search equals enumeration and every bound holds", () => {
  forAll(smallBuildings, 12, (cells) => {
    const system = cells.Study_Systems as string;
    const solid = cells.Study_Code === "ECP 203" ? "Y bars, edge panels" : "Y bars, middle strips";
    const strip = { SS: solid, FSDP: "Y field strip", FS: "Y field strip", OW: "Main bars" }[system];
    const rows: Typed[][] = [[system, "Corner column", firstBand(cells), 475]];
    if (strip) rows.push([system, strip, "inner span, bottom", null, null, 8]);
    if (system === "SS") rows.push([system, "Edge beam along X", "inner span, links", null, null, 12]);
    const withEntries = { ...cells, Design_Entries: rows };
    const designs = enumerate(spacesWith(withEntries)[0].problem);
    const { problem } = spacesWith(withEntries)[0];
    const { best } = finish(exactSearch(problem, { stopped: false }));
    expectNear(best?.cost ?? Infinity, cheapestOf(designs));
    expect(brokenBounds(problem, designs).slice(0, 3)).toEqual([]);
    return best !== undefined;
  });
});

function firstBand(cells: Cells): string {
  const top = Math.min(Number(cells.Building_Storeys), Number(cells.Building_StoreysPerBand));
  return top === 1 ? "1" : `1-${top}`;
}

describe("the table", () => {
  const column = ["FS", "Corner column", "1-4"];
  const findings = (rows: Typed[][], cells: Cells = {}) =>
    checkInputs(inputsWith({ Building_Storeys: 8, Design_Entries: rows, ...cells }));

  it.each<[Typed[][], RegExp]>([
    [[["XX", "Corner column", "1-4", 300]], /row 1, column 1.*SS, FSDP, FS/],
    [[["FS", "Edge beam along X", "end span, bottom", null, 3]], /row 1, column 2.*X column strip/],
    [[["FS", "Corner column", "1-3", 300]], /row 1, column 3.*storeys 1 to 4; storeys 5 to 8/],
    [
      [
        [...column, 300],
        [...column, 350],
      ],
      /row 2, column 2.*keep one/,
    ],
    [[["FS", "X field strip", "end span bottom", 300]], /row 1, column 4.*does not apply/],
    [[[...column, null, 6]], /row 1, column 5.*multiple of 4/],
    [
      [
        [...column, 300],
        ["FS", "Corner column", "5-8", 350],
      ],
      /row 2, column 4.*cannot be wider/,
    ],
    [[["FS", "X field strip", "outer support top", null, "none", 12]], /row 1, column 6.*no bars are added/],
  ])("refuses %j", (rows, message) => {
    expect(findings(rows).problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
  });

  it("takes untidy typing", () => {
    expect(findings([[" fs", "CORNER  column", "Storeys 1–4", "300 mm", "8", "Ø16"]])).toEqual({
      problems: [],
      warnings: [],
    });
  });

  it("warns of entries that were not used", () => {
    expect(findings([[...column, 300]], { Study_Systems: "SS" }).warnings).toEqual([expect.stringMatching(/not used/)]);
    const rows = [["FS", "X field strip", "inner support, top", null, null, 12]];
    const { design } = resultWith({ Study_Systems: "FS", Building_LengthX: 15, Fix_SpansX: 3, Design_Entries: rows });
    expect(design.warnings).toEqual([expect.stringMatching(/Row 1 .* not used/)]);
  });

  it("carries a column wider than the limit down to the ground", () => {
    const rows = [["FS", "Corner column", "5-8", 925]];
    const { detail } = resultWith({ Study_Systems: "FS", Building_Storeys: 8, Design_Entries: rows }).design;
    expect(detail).toMatchObject({
      columns: expect.arrayContaining([
        expect.objectContaining({
          member: "Corner column, storeys 1 to 4",
          cage: expect.objectContaining({ width: 925 }),
        }),
      ]),
    });
  });

  it("knows which of the user's cells a copy would overwrite", () => {
    const raw = inputsWith({ Fix_Grade: 25, Fix_SpansX: 6 });
    expect(overwritten(raw, { Fix_Grade: [[25]], Fix_SpansX: [[7]], Fix_SpansY: [[5]] })).toEqual(["Fix_SpansX"]);
  });
});

describe("clearing a design", () => {
  it.each(EXAMPLES.map(({ id }) => id))("leaves %s with inputs that can be read, and no pin", (id) => {
    const raw = exampleInputs(id);
    const cells = Object.entries(clearedDesign(raw)).map(([name, rows]) => ({ name, rows }));
    const cleared = withChanges(raw, cells);
    expect(checkInputs(cleared).problems).toEqual([]);
    expect(cleared.Fix_Grade.rows).toEqual([[null]]);
  });

  it("brings back every system that the code offers", () => {
    expect(clearedDesign(exampleInputs("office-aci")).Study_Systems).toEqual([["SS, FSDP, FS, OW, WS, WB"]]);
  });
});
