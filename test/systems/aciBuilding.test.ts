/** The expected values were worked out apart from the program, by numerical integration and the stiffness method. */
import type { AciParameters } from "../../src/codes/aci318/parameters";
import { steelForShear } from "../../src/codes/aci318/shear";
import { sum } from "../../src/mechanics/steps";
import { aciDesign } from "../support/aciBuilding";
import { expectAtMost, expectNear } from "../support/numbers";
import { failures, resultWith } from "../support/studies";

const DESIGNS = { FS: aciDesign("FS"), FSDP: aciDesign("FSDP"), SS: aciDesign("SS"), OW: aciDesign("OW") };
const [KN, KNM] = [1e3, 1e6];

function checksAsWorked(system: string, rows: [name: string, demand: number, capacity?: number][]): void {
  it("passes", () => expect(failures(DESIGNS[system].design)).toEqual([]));
  it.each(rows.map(([name, demand, capacity]) => ({ name, demand, capacity })))("$name", (row) => {
    const { demand, capacity } = DESIGNS[system].check(row.name);
    expectNear(demand, row.demand, 0.001);
    if (row.capacity) expectNear(capacity, row.capacity, 0.001);
  });
}

describe("a flat plate", () => {
  // wu = 15 kPa; Mo = 15 × 6 × 6.05²/8 = 411.8 kN·m along X, over a column strip of 3 m; d = 204.
  checksAsWorked("FS", [
    ["X column strip, outer support, top: flexure", 35.69 * KNM],
    ["X column strip, first inner support, top: flexure", 72.06 * KNM],
    ["Y field strip, end span, bottom: flexure", 22.31 * KNM],
    ["Interior column, storeys 3 to 4: punching", 1.3319, 1.3556],
    ["Edge column along X, storeys 3 to 4: punching", 1.271],
    ["Corner column, storeys 3 to 4: punching", 1.2823],
    ["Interior column, top bars along X: least steel", 1467.3],
    ["Edge column along X, top bars along X: flexure", 11.49 * KNM],
    ["Corner column, top bars along X: flexure", 39.84 * KNM],
    // 15 × (3.25 − 0.225 − 0.215).
    ["Shear across the panel, spans along X, outer support: shear", 42.15 * KN],
  ]);

  it("has the least top steel over a wider column than the one that its bars were chosen on", () => {
    // Round 850 mm the stress is 621 kN/(4 × 1054 × 204) = 0.72 MPa, still above 0.75 × 0.17 √30 = 0.70.
    const { floorBars } = aciDesign("FS", { Load_Live: 2.8, Bars_Slab: "16" }).design.detail;
    const run = (member: string, mark: string) =>
      floorBars.find((bars) => bars.member === member && bars.mark === mark)!;
    const [strip, added] = [run("X column strip", "inner support, top"), run("Interior column", "added along X, top")];
    const band = 850 + 3 * 240;
    const least = (5 * 621 * KN * band) / (204 * 0.75 * 40 * 420);
    expectAtMost(least, (strip.bar.area * band) / strip.spacing + added.abreast * added.bar.area);
  });
});

describe("a flat slab with drops", () => {
  checksAsWorked("FSDP", [
    ["X column strip, end span, bottom: flexure", 41.08 * KNM],
    ["Y column strip, first inner support, top: flexure", 63.12 * KNM],
    ["Interior column, storeys 3 to 4: punching", 1.0693],
    ["Edge column along X, storeys 3 to 4: punching", 1.2979],
    ["Corner column, storeys 3 to 4: punching", 1.2124],
    ["Interior column, edge of the drop: punching", 0.3183, 0.9012],
    ["Edge column along X, edge of the drop: punching", 0.3601, 0.9871],
    ["Corner column, edge of the drop: punching", 0.4147, 1.0614],
    ["Interior column, top bars along X: least steel", 1222.2],
  ]);
});

describe("a slab on beams, with its columns and pads", () => {
  const ground = "Interior column, storeys 1 to 2";
  checksAsWorked("SS", [
    ["X bars, middle strips, end span, bottom: flexure", 15.66 * KNM],
    ["X bars, column strips, first inner support, top: flexure", 10.92 * KNM],
    ["Slab in shear along Y, first inner support: shear", 39.89 * KN, 51.29 * KN],
    ["Slab in shear along Y, outer support: shear", 34.21 * KN, 48.5 * KN],
    ["Inner beam along X, end span, bottom: flexure", 143.33 * KNM],
    ["Inner beam along X, first inner support, top: flexure", 176.02 * KNM],
    ["Edge beam along X, end span, bottom: flexure", 79.74 * KNM],
    // 400 square with 8 Ø16, at a slenderness of 27: the least moment, magnified.
    [`${ground} (lowest storey): axial load`, 2374.6 * KN, 2451.6 * KN],
    [`${ground} (lowest storey): axial load with bending`, 86.2 * KNM, 102.67 * KNM],
    // Three floors of dead load, and one of live.
    [`${ground} (highest storey, least load): axial load`, 1323.8 * KN],
    // 3050 square and 650 thick, with Ø22 at 300.
    ["Pad under interior column: bearing pressure", 0.1947],
    ["Pad under interior column: punching", 1.001],
    ["Pad under interior column: shear", 195.79 * KN, 198.85 * KN],
    ["Pad under interior column: flexure", 224.08 * KNM, 262.27 * KNM],
  ]);

  it("uses a corner column as fully as an analysis with an inclined neutral axis finds", () => {
    // 350 square with 4 Ø22, under 156.9 kN with 61.27 and 55.49 kN·m.
    const name = "Corner column, storeys 3 to 4 (highest storey, least load): axial load with bending";
    expectNear(DESIGNS.SS.check(name).utilisation, 0.836, 0.005);
  });

  const failed = (cells) => failures(aciDesign("SS", { Footing_BearingPressure: null, ...cells }).design).join();

  it("refuses a deep beam by its clear span", () => {
    // 6000 − 350 is 4 × 1412.
    expect(failed({ Fix_BeamDepth: 1400 })).not.toMatch(/at least 4h/);
    expect(failed({ Fix_BeamDepth: 1425 })).toMatch(/at least 4h/);
  });

  it("gives side bars to a beam over 900 deep, however thick the slab", () => {
    const hasSideBars = (Fix_BeamDepth: number) =>
      aciDesign("SS", { Fix_SlabThickness: 250, Fix_BeamDepth }).design.detail.floorBars.some(
        ({ mark }) => mark === "side bars",
      );
    expect([900, 950].map(hasSideBars)).toEqual([false, true]);
  });

  it("limits the spacing of a link's legs across a wide beam, in 318-19 alone", () => {
    // The legs are 450 − 2 × 45 = 360 apart, and d is under 350.
    const wide = { Fix_BeamWidth: 450, Fix_BeamDepth: 400 };
    expect(failed(wide)).toMatch(/legs across/);
    expect(failed({ ...wide, Aci_Edition: "318-14" })).not.toMatch(/legs across/);
  });
});

describe("a one-way floor", () => {
  // The slab has 10.8 kPa on 1.867 m clear. A beam has 26.55 kN/m on 5.7 m, and two of them load a girder.
  checksAsWorked("OW", [
    ["Main bars, end span, bottom: flexure", 2.688 * KNM],
    ["Slab in shear, outer support: shear", 10.08 * KN],
    ["Inner beam, first inner support, top: flexure", 86.26 * KNM],
    // W·Ln²/11, as the edge girder is not designed for torsion.
    ["Inner beam, end span, bottom: flexure", 78.42 * KNM],
  ]);

  // The worst of all patterns of live load on four spans, with columns of 400 or 700 above and below, or below only.
  it.each([
    ["outer support, top: flexure", 180.9 * KNM],
    ["end span, bottom: flexure", 253.2 * KNM],
    ["first inner support, top: flexure", 293.1 * KNM],
    ["inner span, bottom: flexure", 166.4 * KNM],
    ["end span, links: shear", 225.9 * KN],
  ])("covers the elastic girder's %s", (name, elastic) => {
    const { demand } = DESIGNS.OW.check(`Inner girder, ${name}`);
    expectAtMost(elastic, demand);
    expectAtMost(demand, 1.4 * elastic);
  });

  it("measures a column's length to the beams, which are shallower than the girders", () => {
    const steps = DESIGNS.OW.design.log.passages.flatMap(({ entries }) => entries.flatMap((entry) => entry.step ?? []));
    const lengths = steps.filter(({ label }) => label.startsWith("Clear height")).map(({ values }) => values.Ho);
    expect(new Set(lengths)).toEqual(new Set([3800 - 450]));
  });
});

it.each([
  ["FS", "slab", 26.45 * 24.45 * 0.24],
  ["FSDP", "drops", 10 * 10 * 0.08],
  ["SS", "beams", (26.3 * 24.3 - 16 * 6.2 * 5.7) * 0.39],
  ["OW", "beams", 5 * 26.3 * 0.3 * 0.55 + 52 * 5.7 * 0.3 * 0.35],
])("measures the concrete of %s, %s", (system, element, perStorey) => {
  const parts = DESIGNS[system].design.takeoff.concrete.filter((part) => part.element === element);
  expectNear(sum(parts, ({ volume }) => volume) / 4e9, perStorey);
});

it("measures the formwork of a one-way floor", () => {
  // The soffit, 48 panels with two beam sides and two girder sides each, the girders below the beams, and the outside.
  const panelSides = 48 * 2 * (5.7 * 0.35 + (6.5 / 3 - 0.3) * 0.55);
  const belowBeams = (2 * 52 + 10) * 0.3 * 0.2;
  const outside = 2 * 26.3 * 0.65 + 2 * 24.3 * 0.45;
  const parts = DESIGNS.OW.design.takeoff.formwork.filter(({ element }) => element === "slab" || element === "beams");
  expectNear(sum(parts, ({ area }) => area) / 4e6, 26.3 * 24.3 + panelSides + belowBeams + outside);
});

it("takes dearer, thinner bars where the cheapest would not fit in a thin slab", () => {
  const cells = {
    Study_Code: "ACI 318",
    Study_Systems: "OW",
    Fix_Grade: 30,
    Fix_SpansX: 6,
    Fix_SpansY: 5,
    Fix_SlabThickness: 110,
    Price_SteelByDiameter: [[16, 100]],
  };
  // Four layers of Ø16 need 64 mm, and the covers leave 60.
  const { feasible, design } = resultWith(cells);
  expect(feasible).toBe(true);
  expect(design.takeoff.bars.filter(({ element, bar }) => element === "slab" && bar.diameter === 16)).toEqual([]);
});

it("finds the top steel at which a slab's 318-19 shear strength reaches the shear", () => {
  const code = { edition: "318-19", customary: false, unitWeight: 25e-6 } as AciParameters;
  // At 0.8 % of steel in 25 MPa, φVc = 0.75 × 0.66 × 0.2 × 5 × 1000 × 150 = 74.25 kN.
  expect(steelForShear(code, 74250, 1000, 150, 25)).toBeCloseTo(1200, 6);
  expect(steelForShear({ ...code, edition: "318-14" }, 74250, 1000, 150, 25)).toBe(0);
});

it("adds top bars to a one-way slab that would fail in shear with those for flexure", () => {
  const { feasible, design } = resultWith({
    Study_Code: "ACI 318",
    Study_Systems: "OW",
    Fix_Grade: 25,
    Fix_SpansX: 6,
    Fix_SpansY: 5,
    Fix_GirderDirection: "X",
    Fix_BeamsBetween: 1,
    Fix_SlabThickness: 120,
    Fix_BeamWidth: 400,
    Load_Finishes: 5,
    Load_Live: 15,
  });
  // Q = 0.5 × 37.2 × 2.1 = 39.1 kN needs 0.54 % of steel at d = 90; the outer moment, 6.8 kN·m, only 0.23 %.
  const outer = design.takeoff.bars.find(({ member, mark }) => member === "Main bars" && mark.startsWith("outer"))!;
  expect(feasible).toBe(true);
  expect((1000 * outer.bar.area) / outer.spacing).toBeGreaterThan(0.0054 * 1000 * 90);
});
