import fc from "fast-check";
import type { Typed } from "../../src/inputs/definition";
import { checkInputs } from "../../src/studies/catalogue";
import { ENTRY_ROWS } from "../../src/studies/entries/table";
import { expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { type Cells, copied, failures, inputsWith, resultWith } from "../support/studies";

const PLAN: Cells = {
  Plan_SpansX: "4.2, 5.5",
  Plan_SpansY: "4.5, 5.2, 4.5",
  Plan_CantileverSouth: 1.2,
  Building_Storeys: 4,
  Building_StoreysPerBand: 2,
  Fix_Grade: 30,
  Step_Column: 100,
};
const SIZES: Record<string, Cells> = {
  FS: { Fix_SlabThickness: 240 },
  FSDP: { Fix_SlabThickness: 220, Fix_DropThickness: 80, Step_DropWidth: 200 },
  SS: { Fix_SlabThickness: 160, Fix_BeamDepth: 700, Fix_BeamWidth: 300 },
  OW: { Fix_SlabThickness: 140, Fix_BeamDepth: 500, Fix_GirderDepth: 700, Fix_BeamWidth: 300, Fix_BeamsBetween: 2 },
};

function planOf(system: string, more: Cells = {}): Cells {
  const code = system === "OW" ? "ACI 318" : "ECP 203";
  return { ...PLAN, ...SIZES[system], Study_Code: code, Study_Systems: system, ...more };
}

/** Returns the rows, or nothing where there is no feasible design to copy. */
function expectRoundTrip(cells: Cells): Typed[][] | undefined {
  const free = resultWith(cells);
  if (!free.feasible) return undefined;
  const copy = copied(free);
  const entered = resultWith({ ...cells, ...copy });
  expect(failures(entered.design)).toEqual([]);
  expectNear(entered.totals.cost, free.totals.cost);
  expect(entered.design.warnings).toEqual(free.design.warnings);
  expect((copy.Design_Entries as Typed[][]).length).toBeLessThanOrEqual(ENTRY_ROWS);
  return copy.Design_Entries as Typed[][];
}

describe("a copied design gives the same cost", () => {
  it("on random plans", () => {
    const spans = fc
      .array(fc.integer({ min: 35, max: 65 }), { minLength: 1, maxLength: 3 })
      .map((list) => list.map((span) => span / 10).join("; "));
    const plans = fc.tuple(
      fc.constantFrom(...Object.keys(SIZES)),
      fc.record({
        Plan_SpansX: spans,
        Plan_SpansY: spans,
        Plan_CantileverSouth: fc.constantFrom(0.6, 1.2),
        Building_Storeys: fc.constantFrom(1, 4),
        Load_Facade: fc.constantFrom(null, 8),
      }),
    );
    forAll(plans, 12, ([system, cells]) => expectRoundTrip(planOf(system, cells)) !== undefined);
  });

  it("where its added bars would overflow the table", () => {
    const rows = expectRoundTrip(planOf("SS", { Plan_SpansX: "4.2, 3.1, 5, 6.1" }));
    expect(rows.map(([, member, where]) => `${member}, ${where}`)).toContain("Roof: Y beam on 3, through, top");
    expect(rows.filter(([, member, where]) => /beam/.test(String(member)) && /^support/.test(String(where)))).toEqual(
      [],
    );
  });

  it("by coefficients, with a roof and a taller ground storey", () => {
    const roof = { Load_RoofDead: 3, Load_RoofLive: 1, Building_GroundStoreyHeight: 4.5 };
    const rows = expectRoundTrip({ Study_Systems: "FS", Fix_SpansX: 6, Fix_SpansY: 5, ...roof });
    expect(rows.map(([, member]) => member)).toContain("Roof: X column strip");
  });
});

describe("an entry that is too light fails", () => {
  it.each<[string, Typed[], RegExp]>([
    ["FS", ["X top mesh", null, null, null, 6, 200], /^X .*top: least steel in the mesh alone/],
    ["FS", ["Y bottom mesh", null, null, null, 16, 400], /^Y .*bottom: spacing of the mesh alone/],
    ["SS", ["Y beam on 2", "span B to C, links", null, null, 6, 400], /^Y beam on 2, span B to C, links: /],
    ["OW", ["X girder on B", "through, top", null, 2, 6], /^X girder on B, through, top: top bars that hang/],
    ["SS", ["Interior column", "1-2", 250, 4, 12], /^Interior column.*, storeys 1 to 2/],
  ])("in %s: %j", (system, row, failure) => {
    const more = { Design_Entries: [[system, ...row]], Fix_GirderDirection: system === "OW" ? "X" : null };
    const { design } = resultWith(planOf(system, { ...more, Plan_SpansY: "4.5, 5.2, 4.8" }));
    expect(failures(design)).toContainEqual(expect.stringMatching(failure));
    expect(design.warnings.filter((warning) => warning.includes("not used"))).toEqual([]);
  });
});

it.each(["", "Roof: "])("fails a light %smesh with no bars over a column, on that level alone", (level) => {
  const rows = [
    ["FS", `${level}Y top mesh`, null, null, null, 8, 200],
    ["FS", `${level}Y column strip on 2`, "support B, top", null, "none"],
  ];
  const failed = failures(resultWith(planOf("FS", { Design_Entries: rows })).design);
  expect(failed).toContainEqual(expect.stringMatching(`^${level}Y column strip on 2, support B, top: `));
  expect(failed.filter((name) => name.startsWith("Roof") !== (level !== ""))).toEqual([]);
});

it("gives a position's entry to each group that has none of its own", () => {
  const rows = [
    ["FS", "Corner column", "1-2", 650],
    ["FS", "Corner column 2", "1-2", 750],
  ];
  const { detail, warnings } = resultWith(planOf("FS", { Design_Entries: rows })).design;
  if (detail.kind !== "building") throw new Error("Expected a building.");
  const corners = detail.columns.filter(({ group, band }) => group.position === "corner" && band.fromStorey === 1);
  expect(corners.map(({ cage }) => cage.width).slice(0, 3)).toEqual([650, 750, 650]);
  expect(warnings).toEqual([]);
});

it("warns of an entry for columns that the plan lacks", () => {
  const cells = { Plan_SpansX: "5", Design_Entries: [["FS", "Interior column", "1-2", 500]] };
  expect(resultWith(planOf("FS", cells)).design.warnings).toEqual([expect.stringMatching(/Row 1 .* not used/)]);
});

it.each<[Cells, Typed[][], RegExp]>([
  [{ Plan_SpansX: null }, [["FS", "X column strip on B, C", "support 2, top"]], /column 2.*list or pin the spans/],
  [{}, [["OW", "X beam on A", "through, top", null, 2, 12]], /column 2.*pin Fix_GirderDirection and Fix_BeamsBetween/],
  [{}, [["FS", "Y column strip on 9", "support A, top"]], /column 2.*one of: Y column strip on 1; .* more/],
  [{}, [["FS", "Y column strip on 2", "support 2, top"]], /column 3.*support A, top/],
  [{}, [["FS", "Y column strip on 2", "support A, top", null, null, 12]], /column 7.*needs all of: bar size, spacing/],
  [{ Building_Storeys: 1 }, [["FS", "Roof: X top mesh", null, null, null, 10, 200]], /column 2/],
  [
    {},
    [
      ["FS", "Corner column 2", "1-2", 300],
      ["FS", "Corner column", "3-4", 350],
    ],
    /row 2, column 4.*cannot be wider.*Corner column 2, storeys 1 to 2/,
  ],
])("with %j, refuses %j", (cells, rows, message) => {
  const { problems } = checkInputs(inputsWith(planOf("FS", { ...cells, Design_Entries: rows })));
  expect(problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
});
