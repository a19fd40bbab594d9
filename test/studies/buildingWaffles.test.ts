import fc from "fast-check";
import { checkName, passes } from "../../src/mechanics/check";
import { Log, Review } from "../../src/mechanics/review";
import { sum } from "../../src/mechanics/steps";
import { squareOf } from "../../src/model/columns";
import { makeGrid } from "../../src/model/grid";
import type { FloorSizes } from "../../src/model/sizes";
import { exactSearch } from "../../src/search/exact";
import { finish } from "../../src/search/task";
import type { BuildingProblem } from "../../src/studies/building/buildingProblem";
import { readRequest, spacesOf, starterInputs } from "../../src/studies/catalogue";
import { withChanges } from "../../src/studies/levers";
import { findRemedy } from "../../src/studies/remedy";
import { runStudy } from "../../src/studies/run";
import { merged, prices } from "../support/building";
import { expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { brokenBounds, cheapestOf, enumerate, feasibleOf } from "../support/searching";
import { type Cells, failures, inputsWith, resultWith, spacesWith } from "../support/studies";

const ACI = { Study_Code: "ACI 318", Study_Systems: "WS" };
const GO = { stopped: false };

const problemOf = (cells: Cells) => spacesWith({ ...ACI, ...cells })[0].problem as BuildingProblem;

const waffles = merged(
  prices,
  fc.record({
    Study_Systems: fc.constantFrom("WS", "WB"),
    Aci_Edition: fc.constantFrom("318-14", "318-19", "318-19"),
    Building_LengthX: fc.constantFrom(15, 18, 20.4),
    Building_LengthY: fc.constantFrom(15, 16.5, 21),
    Building_Storeys: fc.integer({ min: 1, max: 6 }),
    Building_SlabEdge: fc.constantFrom("outer face", "grid line"),
    Load_Live: fc.constantFrom(2, 4),
    Load_Partitions: fc.constantFrom(0, 2),
    Cover_Slab: fc.constantFrom(20, 25),
    Price_Height: fc.constantFrom(0, 5000),
    Price_SteelByDiameter: fc.constantFrom([], [[10, 2000]], [[12, 200]]),
    Fix_SlabThickness: fc.constantFrom(null, null, null, 375),
  }),
  fc.constant({
    Span_Min: 4.5,
    Span_Max: 7,
    Waffle_Moulds: [
      [600, 150, 250],
      [900, 200, 300],
    ],
    Limit_ToppingMin: 75,
    Limit_ColumnMax: 600,
    Step_Column: 150,
    Step_SolidWidth: 400,
  }),
);

describe("on a space small enough to enumerate", () => {
  it("the exact search finds the cheapest waffle, and no bound exceeds a feasible design below it", () => {
    forAll(waffles, 10, (cells) => {
      const designs = enumerate(problemOf(cells));
      const problem = problemOf(cells);
      const { best, proven } = finish(exactSearch(problem, GO));
      expect(proven).toBe(true);
      expectNear(best?.cost ?? Infinity, cheapestOf(designs));
      expect(brokenBounds(problem, designs).slice(0, 3)).toEqual([]);
      // A bound is refined only against a cutoff.
      const cutOff = feasibleOf(designs).filter(({ genes, cost }) =>
        genes.some((_, last) => problem.bound([...genes], last + 1, 2 * cost) > cost * (1 + 1e-9)),
      );
      expect(cutOff.slice(0, 3)).toEqual([]);
      return best !== undefined;
    });
  });
});

const GRID = makeGrid(24000, 18000, 4, 3);
const ONE_MOULD = { Waffle_Moulds: [[900, 200, 300]] };

function floorOf(cells: Cells, chosen: Partial<FloorSizes>, grid = GRID) {
  const { system } = problemOf({ ...ONE_MOULD, ...cells });
  const sizes = { ...system.blank(), mould: 1, toppingThickness: 75, columnWidth: 400, solidWidth: 2000, ...chosen };
  system.derive?.(sizes);
  return { system, sizes, floor: system.design({ grade: 30, grid, sizes }, new Review())! };
}

describe.each(["WS", "WB"])("%s", (Study_Systems) => {
  it.each([
    ["outer face", 400],
    ["grid line", 0],
  ])("measured to the %s has the concrete of its plan, and its columns carry all of it", (Building_SlabEdge, edges) => {
    const { floor, system, sizes } = floorOf({ Study_Systems, Building_SlabEdge }, {});
    const area = (24000 + edges) * (18000 + edges);
    const ribbed = Study_Systems === "WS" ? area - (8000 + edges) * (6000 + edges) : 16000 * 12000;
    const volume = area * 375 - ribbed * (7 / 9) ** 2 * 300;
    expectNear(floor.takeoff.concrete[0].volume, volume);
    // 25 kN/m³, with 2 kN/m² of live load, 1.5 of finishes and 3 of partitions.
    const carried = sum([...GRID.groups.entries()], ([at, { count }]) => count * floor.supports[at].tributaryLoad);
    expectNear(carried, 25e-6 * volume + 0.0065 * area);
    for (const [at, group] of GRID.groups.entries()) {
      const {
        load: { dead, live },
        tributaryLoad,
      } = floor.supports[at];
      expect(dead + live).toBeGreaterThanOrEqual(tributaryLoad * (1 - 1e-12));
      expect(system.leastDeadLoad(group, GRID, sizes)).toBeLessThanOrEqual(dead * (1 + 1e-12));
    }
  });

  it("carries its partitions on the slab, wherever those of SS stand", () => {
    const [onSlab, onBeams] = ["slab", "beams"].map((Load_PartitionsOn) =>
      floorOf({ Study_Systems, Load_PartitionsOn }, {}),
    );
    const actions = ({ floor }: typeof onSlab) =>
      floor.supports.map((support) => [
        support.load,
        support.tributaryLoad,
        support.moments({ shape: squareOf(400), height: 3000 }, undefined),
      ]);
    expect(actions(onBeams)).toEqual(actions(onSlab));
  });

  it("has the moments of the waffle-slab study", () => {
    const cases = fc.record({ x: fc.constantFrom(6, 7, 8), y: fc.constantFrom(6, 7.5), live: fc.constantFrom(2, 5) });
    forAll(cases, 3, ({ x, y, live }) => {
      const shared = {
        ...ONE_MOULD,
        Study_Systems,
        Load_Live: live,
        Load_Finishes: 1,
        Load_Partitions: 1,
        Concrete_UnitWeight: 24,
        Aci_Edition: "318-19",
        Fix_Grade: 30,
        Fix_ToppingThickness: 75,
        Fix_HeadWidth: 2400,
        Fix_BandWidth: 1200,
      };
      const slab = resultWith(
        { ...shared, Slab_SpanX: x, Slab_SpanY: y, Slab_ColumnWidth: 600, Waffle_PanelsX: 4 },
        "waffle-solid-heads",
      );
      const building = resultWith({
        ...ACI,
        ...shared,
        Building_LengthX: 4 * x,
        Building_LengthY: 3 * y,
        Fix_SpansX: 4,
        Fix_SpansY: 3,
        Limit_ColumnMin: 600,
        Limit_ColumnMax: 600,
      });
      const [expected, moments] = [slab, building].map(({ design }) =>
        design.log.checks.filter((check) => /, inner (span|support): flexure/.test(checkName(check))),
      );
      expect(moments.map(checkName)).toEqual(expected.map(checkName));
      expect(moments).toHaveLength(6);
      moments.forEach(({ demand }, index) => expectNear(demand, expected[index].demand));
    });
  });

  it("takes the frame method on two spans", () => {
    const result = resultWith({
      ...ACI,
      ...ONE_MOULD,
      Study_Systems,
      Building_LengthX: 12,
      Fix_SpansX: 2,
      Fix_SpansY: 4,
      Fix_Grade: 30,
    });
    expect(failures(result.design)).toEqual([]);
    expect(result.design.detail).toMatchObject({ building: { method: "frame" } });
    expect(Number.isFinite(result.totals.cost)).toBe(true);
  });
});

describe("a column wider than the narrowest", () => {
  function jointChecks({ floor }: ReturnType<typeof floorOf>, width: number) {
    const log = new Log();
    const [interior] = floor.supports;
    interior.joint?.(squareOf(width), new Review(log));
    return log.checks;
  }

  it("may be what lets a floor pass in punching", () => {
    const cells = {
      ...ACI,
      Waffle_Moulds: [[600, 200, 300]],
      Building_LengthX: 21,
      Building_LengthY: 21,
      Building_Storeys: 1,
      Fix_SpansX: 3,
      Fix_SpansY: 3,
      Fix_Grade: 30,
      Load_Partitions: 0,
      Fix_ToppingThickness: 75,
    };
    const problem = problemOf(cells);
    const { best } = finish(exactSearch(problem, GO));
    const plan = problem.planOf(best!.genes);
    const floor = problem.system.design(plan, new Review())!;
    const onNarrowest = new Review();
    for (const { joint } of floor.supports) joint?.(squareOf(plan.sizes.columnWidth), onNarrowest);
    expect(onNarrowest.violation).toBeGreaterThan(0);
    expectNear(best!.cost, cheapestOf(enumerate(problem)));
  });

  it("must lie within its band", () => {
    const failing = jointChecks(floorOf({ Study_Systems: "WB" }, { solidWidth: 800 }), 850).filter(
      (check) => !passes(check),
    );
    expect(failing.map(checkName).join()).toContain("column within its head or band");
  });

  it("needs the least top steel of 318-19 over its own wider strip", () => {
    const heavy = floorOf({ Load_Live: 12 }, { columnWidth: 300 });
    const least = jointChecks(heavy, 400).find((check) => checkName(check).endsWith("least steel"));
    // 5 Q b/(φ αs fy d), with b = 400 + 3 × 375 and d = 375 − 25 − 25.
    const mean = 375 - 300 * (7 / 9) ** 2 * (1 - (8300 * 6300) / (24300 * 18300));
    const Q = (1.2 * (25e-6 * mean + 0.0045) + 1.6 * 0.012) * ((1.055 * 6000) ** 2 - 725 ** 2);
    expectNear(least!.demand, (5 * Q * 1525) / (0.75 * 40 * 420 * 325));
  });
});

it("with the overall depth pinned, every design has that depth", () => {
  const problem = problemOf({
    Fix_SlabThickness: 330,
    Fix_Grade: 30,
    Fix_SpansX: 5,
    Fix_SpansY: 5,
    Step_Column: 200,
    Step_SolidWidth: 1000,
  });
  const plans = enumerate(problem).map(({ genes }) => problem.planOf(genes).sizes);
  expect(new Set(plans.map(({ slabThickness }) => slabThickness))).toEqual(new Set([330]));
  // On moulds of 300, 250, 200 and 150.
  expect(new Set(plans.map(({ toppingThickness }) => toppingThickness))).toEqual(new Set([30, 80, 130, 180]));
});

describe("remedies", () => {
  const SMALL = {
    ...ACI,
    Search_Method: "exact",
    Search_Alternatives: "no",
    Span_Min: 5,
    Span_Max: 6,
    Price_Concrete: [[30, 50]],
  };

  it.each<[Cells, string]>([
    [{ Fix_HeadWidth: 600 }, "Fix_HeadWidth"],
    [{ Study_Systems: "WB", Fix_ToppingThickness: 50 }, "Fix_ToppingThickness"],
    [{ Fix_SlabThickness: 200 }, "Fix_SlabThickness"],
    [{ Limit_ToppingMax: 50 }, "Limit_ToppingMax"],
    [{ Waffle_Moulds: [[600, 150, 100]], Fix_ToppingThickness: 75 }, "Waffle_Moulds"],
    [{ Study_Systems: "OW", Fix_GirderDepth: 200 }, "Fix_GirderDepth"],
  ])("%j is mended by changing %s", (cells, name) => {
    const raw = inputsWith({ ...SMALL, ...cells });
    const [space] = spacesOf(readRequest(raw));
    expect(finish(exactSearch(space.problem, GO)).best).toBeUndefined();
    const { changes } = finish(findRemedy(raw, space.system, space.levers!([]), GO));
    expect(changes.map((change) => change.name)).toEqual([name]);
    expect(finish(runStudy(readRequest(withChanges(raw, changes)), GO)).results[0].feasible).toBe(true);
  });

  it.each([
    ["ACI 318", "WS", /PerMetre|Limit_SlabMax|Bars_Slab|Beam/],
    ["ACI 318", "OW", /PerMetre|Topping|Waffle|Drop/],
    ["ECP 203", "SS", /Bars_Spacing|Aci_|Topping|Waffle/],
  ])("under %s, leave alone what %s ignores", (Study_Code, Study_Systems, ignored) => {
    const [space] = spacesWith({ Study_Code, Study_Systems, Aci_BrittleFinishes: "yes" });
    const changes = space.levers!([])
      .flat()
      .flatMap((lever) => lever.changes);
    expect(changes.length).toBeGreaterThan(20);
    expect(changes.filter(({ name }) => ignored.test(name))).toEqual([]);
  });

  it("are round numbers in US units", () => {
    const pins = {
      Footing_BearingPressure: 4000,
      Price_Excavation: 20,
      Fix_GirderDepth: 24,
      Fix_HeadWidth: 60,
      Fix_RibWidth: 6,
    };
    const spaces = spacesOf(readRequest(starterInputs("building", "US", pins)));
    const changes = spaces.flatMap((space) => space.levers!([]).flat()).flatMap((lever) => lever.changes);
    expect(changes.map(({ text }) => text)).toContain("set Load_Live to 45 psf");
    const ragged = changes.filter(({ rows }) =>
      rows.flat().some((cell) => typeof cell === "number" && cell % 0.5 !== 0),
    );
    expect(ragged.map(({ text }) => text)).toEqual([]);
  });
});
