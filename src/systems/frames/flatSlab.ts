/** Flat slabs, with or without drop panels, by equivalent frames. */
import { grossInertia, teeProperties } from "../../mechanics/bending";
import type { Log, Review } from "../../mechanics/review";
import { costOf, type Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { checkRoundSolid } from "../../members/joint/analysed";
import { cheapest } from "../../members/leastBars";
import { stockOf } from "../../members/stock";
import { reinforce } from "../../members/line/reinforce";
import { runsOf } from "../../members/line/runs";
import { bottomSites, rowsOf, topSites } from "../../members/line/strip";
import { leastMeshCost } from "../../members/slab/leastMesh";
import { leastDepth, offeredBars, slabInset, slabRows, type SlabStrip } from "../../members/slab/mesh";
import { type AxisName, longThenShort } from "../../model/grid";
import { type FlatSizes, floorDepth, type FloorPlan, narrowestOf } from "../../model/sizes";
import { leastFloorCost, type Outline } from "../bound";
import { factoredLoad, type Floor, type FloorSystem } from "../floor";
import { sizeChecker } from "../sizeRules";
import { leastDeadOn, lengthsAlong, modulusOf, standFlatFloor } from "./flatFloor";
import { type FlatFrame, flatFrames, type Plate } from "./flatFrames";
import type { FlatFloor } from "./flatJoints";
import { flatRules, flatSags, stripOf } from "./flatStrips";
import { byAxis } from "./layout";
import { leastHoggingCost } from "./leastMoments";

type Plan = FloorPlan<FlatSizes>;

/** On a long panel a drop may be wider than half the short span, so that some width is always allowed. */
const WIDEST_DROP = 0.37;

function slabLoad({ unitWeight: gamma, loads }: Basis, t: number, log?: Log): number {
  const { finishes: gf, partitions: gp } = loads;
  const g = gamma * t + gf + gp;
  log?.step("Dead load", "g = gamma*t + gf + gp", { g, gamma, t, gf, gp }, "Statics");
  return g;
}

function measure(basis: Basis, plan: Plan): Takeoff {
  const { grid, sizes } = plan;
  const { slabThickness: t, dropThickness, dropWidth } = sizes;
  const { X, Y } = byAxis((along) => lengthsAlong(basis, grid, narrowestOf(plan), dropWidth, along));
  const [area, dropArea] = [X.whole * Y.whole, X.solid * Y.solid];
  const dropSides = 2 * ((grid.y.spans + 1) * X.solid + (grid.x.spans + 1) * Y.solid) * dropThickness;
  return {
    concrete: [
      { element: "slab", volume: area * t },
      { element: "drops", volume: dropArea * dropThickness },
    ],
    formwork: [
      { element: "slab", surface: "flat soffit", area: area - dropArea + 2 * (X.whole + Y.whole) * t },
      { element: "drops", surface: "drop", area: dropArea + dropSides },
    ],
    bars: [],
    height: floorDepth(sizes),
  };
}

function dropOf({ unitWeight }: Basis, { dropWidth, dropThickness }: FlatSizes): Plate["solid"] {
  return { width: dropWidth, weight: unitWeight * dropThickness, bands: false };
}

export function stripNames(along: AxisName, lines: string): string[] {
  return [`${along} column strip on ${lines}`, `${along} field strips beside ${lines}`];
}

function plateOf(basis: Basis, plan: Plan, dead: number): Plate {
  const { slabThickness: t, dropThickness, dropWidth } = plan.sizes;
  const { code } = basis;
  return {
    basis,
    grid: plan.grid,
    narrowest: narrowestOf(plan),
    dead,
    solid: dropOf(basis, plan.sizes),
    depth: t + dropThickness,
    inertia: (width, solid) =>
      solid > 0 ? teeProperties(width, solid, t + dropThickness, t).Ig : grossInertia(width, t),
    columnStripWidth: (panel) => code.flatSlab.columnStripWidth(panel, dropWidth),
    shearAt: (face) => face + code.frame.shearDistance * leastDepth(basis, t),
    members: stripNames,
  };
}

function slabStrip(basis: Basis, sizes: FlatSizes, frame: FlatFrame, overColumns: boolean): SlabStrip {
  const h = sizes.slabThickness;
  const b = basis.code.slab.unitWidth;
  const sections = (overColumns ? frame.columnStrip : frame.width - frame.columnStrip) / b;
  const rules = flatRules(basis, overColumns, sizes.dropThickness > 0, floorDepth(sizes));
  const strip = stripOf(frame, overColumns, {
    element: "slab",
    sharing: sections,
    built: sections,
    gross: { b, bw: b, h, t: h },
    rules,
  });
  // Whole millimetres let frames of nearly one width share their tables of bars.
  const drop = overColumns
    ? Math.floor(basis.code.flatSlab.countedDrop({ ...sizes, dropWidth: frame.solid }, frame.columnStrip) + 1e-6)
    : 0;
  const hogging = topSites(basis, strip, frame.atFaces, drop > 0 ? frame.atEdges : undefined);
  for (const site of hogging) site.Q = (frame.shears[site.index] * b) / frame.width;
  return { strip, top: hogging, bottom: bottomSites(basis, strip), drop };
}

function design(basis: Basis, plan: Plan, dead: number, review: Review, budget: number): Floor | undefined {
  const { grade, grid, sizes } = plan;
  const { slabThickness: thickness, dropThickness } = sizes;
  const takeoff = measure(basis, plan);
  const plate = plateOf(basis, plan, dead);
  const frames = flatFrames(plate, review.log);
  const bare: SlabStrip[] = [];
  for (const frame of [...frames.X, ...frames.Y])
    bare.push(slabStrip(basis, sizes, frame, true), slabStrip(basis, sizes, frame, false));
  const outer = longThenShort(grid)[0].name;
  const { slab, rows: pairs } = slabRows({ basis, grade, thickness, outer, action: "two-way" }, bare);
  const strips = byAxis((along) =>
    frames[along].map((frame, index) => {
      const first = 2 * (index + (along === "X" ? 0 : frames.X.length));
      return { frame, column: pairs[first], field: pairs[first + 1] };
    }),
  );
  const rows = rowsOf(pairs);
  const forBars = budget - costOf(takeoff, grade, basis.rates);
  if (reinforce([rows], () => flatSags(basis, grade, grid, strips), forBars, review) === undefined) return undefined;
  takeoff.bars = runsOf(rows, review.log !== undefined);

  const d = Math.max(1, thickness - (slabInset(slab, "X") + slabInset(slab, "Y")) / 2);
  const floor: FlatFloor = {
    plate,
    grade,
    strips,
    d: d + dropThickness,
    bar: offeredBars(slab).slice(-1)[0],
    pitch: () => basis.code.slab.unitWidth,
    widestCounted: Infinity,
    checkRoundSolid: dropThickness > 0 ? (joint, _seats, own) => checkRoundSolid(joint, d, 1, own) : undefined,
  };
  return standFlatFloor(floor, frames, modulusOf(basis, plan), takeoff);
}

/** What hogging adds to the lightest bars, once the slab and the narrowest column are known. */
function leastAddedCost(basis: Basis, low: Plan, high: FlatSizes): number {
  const { grade, grid, sizes } = low;
  const { slabThickness: t } = sizes;
  if (t < high.slabThickness || sizes.columnWidth < high.columnWidth) return 0;
  const { flatSlab, slab } = basis.code;
  const { bars, spacings } = stockOf(basis);
  const rate = cheapest(basis.rates, bars.slab);
  const widest = Math.min(spacings.slab[0], slab.mostSpacing("two-way", t));
  const d = Math.max(1, t - basis.cover.slab);
  const drops = sizes.dropThickness > 0;
  return leastHoggingCost(basis, {
    grade,
    grid,
    column: narrowestOf(low),
    wu: factoredLoad(basis, slabLoad(basis, t)),
    narrowStrip: (panel) => flatSlab.columnStripWidth(panel, sizes.dropWidth),
    wideStrip: (panel) => flatSlab.columnStripWidth(panel, high.dropWidth),
    depths: { column: d + high.dropThickness, field: d },
    reach: { column: flatSlab.topReach("column", drops)[0], field: flatSlab.topReach("field", drops)[0] },
    counted: rate.area > 0 ? Math.max(slab.leastSteel(1, 0, t), rate.bar / widest / rate.area) : 0,
    rate: rate.area,
  });
}

export function framedFlatSlab(basis: Basis, drops: boolean): FloorSystem<FlatSizes> {
  const { flatSlab } = basis.code;
  const sizeNames = [
    "slabThickness",
    "columnWidth",
    ...(drops ? (["dropThickness", "dropWidth"] as const) : []),
  ] as const;
  const limits: FloorSystem<FlatSizes>["limits"] = (name, grid, sizes) => {
    if (name === "dropWidth") {
      const { least, most } = flatSlab.dropWidths(grid);
      return { least, most: Math.max(most, WIDEST_DROP * grid.long) };
    }
    if (name === "dropThickness") return { least: flatSlab.leastDropThickness(sizes.slabThickness), most: Infinity };
    if (name === "slabThickness") return { least: flatSlab.leastThickness(grid, drops), most: Infinity };
    const tallest = Math.max(basis.storeyHeight, basis.groundHeight);
    return { least: flatSlab.leastColumnWidth(grid, tallest), most: Infinity };
  };
  const checkSizes = sizeChecker({ sizeNames, limits }, basis.code.name);
  const checkThickness = (plan: Plan, review: Review): void => {
    const { x, y } = narrowestOf(plan);
    flatSlab.checkThickness?.(plan.grid, plan.sizes.slabThickness, Math.min(x, y), drops, review);
  };
  const outline: Outline<FlatSizes> = {
    measure: (grid, sizes, columns) => measure(basis, { grade: 0, grid, sizes, columns }),
    trading: ["dropWidth"],
    tradesEvenly: true,
    checkStoutest: (low, high, review) => checkThickness({ ...low, sizes: high }, review),
    parts: [
      {
        lightest(low, high) {
          const range = {
            grade: low.grade,
            action: "two-way",
            thinnest: low.sizes.slabThickness,
            thickest: high.slabThickness,
          } as const;
          const { X, Y } = byAxis((along) => lengthsAlong(basis, low.grid, narrowestOf(low), 0, along).whole);
          return leastMeshCost(basis, range, X, Y);
        },
        added: (low, high) => leastAddedCost(basis, low, high),
      },
    ],
  };
  return {
    blank: () => ({ system: "flat", slabThickness: 0, dropThickness: 0, dropWidth: 0, columnWidth: 0 }),
    sizeNames,
    limits,
    suits: () => true,
    design(plan, review, budget = Infinity) {
      review.log?.open("Loads", "Slab");
      const dead = slabLoad(basis, plan.sizes.slabThickness, review.log);
      factoredLoad(basis, dead, review.log);
      review.log?.open("Analysis", "Floor");
      checkSizes(plan, review);
      checkThickness(plan, review);
      if (drops) flatSlab.checkDrop?.(plan.sizes, plan.sizes.columnWidth, review);
      return review.abandoned ? undefined : design(basis, plan, dead, review, budget);
    },
    leastCost: (low, high, budget) => leastFloorCost(outline, basis.rates, low, high, budget),
    leastDeadLoad: (group, grid, low) =>
      leastDeadOn(basis, group, grid, slabLoad(basis, low.slabThickness), dropOf(basis, low)),
  };
}
