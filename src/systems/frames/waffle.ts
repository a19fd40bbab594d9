/** Waffles with solid heads or band beams, by equivalent frames. */
import { LEAST_THICKNESS } from "../../codes/aci318/thickness";
import { grossInertia } from "../../mechanics/bending";
import type { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { type BarRun, costOf, costOfBars, type Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { linkLength } from "../../members/beam/section";
import { cheapest } from "../../members/leastBars";
import { reinforce } from "../../members/line/reinforce";
import { runsOf } from "../../members/line/runs";
import { rowsOf } from "../../members/line/strip";
import { stockOf } from "../../members/stock";
import type { Axis, Grid, Panel } from "../../model/grid";
import { type FloorPlan, narrowestOf, type WaffleFloorSizes } from "../../model/sizes";
import { BarMemory } from "../barMemory";
import { leastFloorCost, type Outline } from "../bound";
import { factoredLoad, type Floor, type FloorSystem } from "../floor";
import { waffleBasisOf, waffleFloorSystem } from "../waffle/floorSystem";
import { checkWaffleSizes, leastEquivalentThickness } from "../waffle/limits";
import { equivalentThickness, shearDepth, voidDepth } from "../waffle/measure";
import type { WaffleBasis } from "../waffle/model";
import { designTopping } from "../waffle/topping";
import { leastDeadOn, lengthsAlong, modulusOf, standFlatFloor } from "./flatFloor";
import { flatFrames, type Plate } from "./flatFrames";
import type { FlatFloor } from "./flatJoints";
import { flatSags } from "./flatStrips";
import { AXES, axisOf, byAxis, otherAxis } from "./layout";
import { leastHoggingCost, steelPerMoment } from "./leastMoments";
import { legsIn, Waffle } from "./waffleStrips";

type Plan = FloorPlan<WaffleFloorSizes>;

const MOST_BARS_IN_BAND = 40;

function ribbedLoad({ unitWeight: gamma, loads }: Basis, sizes: WaffleFloorSizes, log?: Log): number {
  const { finishes: gf, partitions: gp } = loads;
  const { slabThickness: h, toppingThickness: t, ribWidth: bw, ribSpacing: s } = sizes;
  const g = gamma * (h - voidDepth(sizes)) + gf + gp;
  const formula = "g = gamma*(h - (h - t)*(1 - bw/s)^2) + gf + gp";
  log?.step("Dead load where it is ribbed; t is the topping", formula, { g, gamma, h, t, bw, s, gf, gp }, "Statics");
  return g;
}

/** Voids are spread evenly over the ribbed area, not set out as whole moulds. */
function measure(basis: Basis, plan: Plan): Takeoff {
  const { grid, sizes } = plan;
  const { slabThickness: h, toppingThickness: t, ribWidth, ribSpacing } = sizes;
  const { X, Y } = byAxis((along) => lengthsAlong(basis, grid, narrowestOf(plan), sizes.solidWidth, along));
  const whole = X.whole * Y.whole;
  const ribbed = sizes.solid === "heads" ? whole - X.solid * Y.solid : (X.whole - X.solid) * (Y.whole - Y.solid);
  const [clear, moulds] = [ribSpacing - ribWidth, ribbed / ribSpacing ** 2];
  return {
    concrete: [{ element: "slab", volume: whole * h - ribbed * voidDepth(sizes) }],
    formwork: [
      { element: "slab", surface: "flat soffit", area: whole - moulds * clear * clear + 2 * (X.whole + Y.whole) * h },
      { element: "slab", surface: "waffle mould", area: moulds * clear * (clear + 4 * (h - t)) },
    ],
    bars: [],
    height: h,
  };
}

function plateOf(basis: Basis, own: WaffleBasis, plan: Plan, dead: number): Plate {
  const { sizes } = plan;
  const { slabThickness: h, solidWidth } = sizes;
  const bands = sizes.solid === "bands";
  const ribbed = equivalentThickness(sizes);
  return {
    basis,
    grid: plan.grid,
    narrowest: narrowestOf(plan),
    dead,
    solid: { width: solidWidth, weight: basis.unitWeight * voidDepth(sizes), bands },
    depth: h,
    inertia: (width, solid) => grossInertia(solid, h) + grossInertia(width - solid, ribbed),
    columnStripWidth: (panel) => basis.code.flatSlab.columnStripWidth(panel, 0),
    shearAt: (face) => Math.max(face, solidWidth / 2) + basis.code.frame.shearDistance * shearDepth(own, h),
    members: (along, lines) =>
      bands
        ? [`${along} band on ${lines}`, `${along} ribs beside ${lines}`]
        : [`${along} column-strip ribs on ${lines}`, `${along} middle-strip ribs beside ${lines}`],
  };
}

/** The topping's mesh covers the cantilevers too. */
function toppingOf(basis: Basis, own: WaffleBasis, plan: Plan, review: Review): BarRun[] {
  const { grid } = plan;
  const whole = (axis: Axis): Axis => ({
    ...axis,
    length: lengthsAlong(basis, grid, narrowestOf(plan), 0, axis.name).whole,
  });
  const covered: Grid = { ...grid, x: whole(grid.x), y: whole(grid.y) };
  return designTopping({ ...own, slabToOuterFace: false }, { ...plan, grid: covered }, review);
}

function design(basis: Basis, own: WaffleBasis, plan: Plan, review: Review, budget: number): Floor | undefined {
  const { grade, grid, sizes } = plan;
  const { log } = review;
  log?.open("Loads", "Slab");
  const dead = ribbedLoad(basis, sizes, log);
  factoredLoad(basis, dead, log);
  log?.open("Analysis", "Floor");
  checkWaffleSizes(own, plan, review);
  if (review.abandoned) return undefined;
  const takeoff = measure(basis, plan);
  const plate = plateOf(basis, own, plan, dead);
  const frames = flatFrames(plate, log);
  const topping = toppingOf(basis, own, plan, review);
  const waffle = new Waffle(basis, plan, frames);
  const { strips } = waffle;
  const rows = [...strips.X, ...strips.Y].flatMap(({ column, field }) => rowsOf([column, field]));
  const spare = budget - costOf(takeoff, grade, basis.rates) - costOfBars(topping, basis.rates);
  const zones = rows.map((row) => [row]);
  if (reinforce(zones, () => flatSags(basis, grade, grid, strips), spare, review) === undefined) return undefined;
  takeoff.bars = [...runsOf(rows, log !== undefined), ...waffle.links(review), ...topping];
  if (review.abandoned) return undefined;

  const isBanded = sizes.solid === "bands";
  const floor: FlatFloor = {
    plate,
    grade,
    strips,
    d: shearDepth(own, sizes.slabThickness),
    bar: basis.bars.beam[Math.floor((basis.bars.beam.length - 1) / 2)],
    pitch: ({ frame }) => (isBanded ? frame.solid : sizes.ribSpacing),
    // A column counts for no more width than keeps its critical section in solid concrete.
    widestCounted: Math.max(sizes.columnWidth, sizes.solidWidth - sizes.slabThickness),
    checkRoundSolid: isBanded ? undefined : (joint, seats, trial) => waffle.checkRoundHead(joint, seats, trial),
  };
  return standFlatFloor(floor, frames, modulusOf(basis, plan), takeoff);
}

/** One bar runs through every rib. With every joint held, each span sags by more than a quarter of its static moment. */
function leastBottomCost(basis: Basis, { grade, grid, sizes }: Plan, high: WaffleFloorSizes): number {
  const rate = cheapest(basis.rates, stockOf(basis).bars.beam);
  const wu = factoredLoad(basis, ribbedLoad(basis, sizes));
  const perMoment = steelPerMoment(basis, high.slabThickness - basis.cover.slab, grade) * rate.area;
  return sum(AXES, (along) => {
    const [{ bays, length }, across] = [axisOf(grid, along), axisOf(grid, otherAxis(along))];
    const ribbed = Math.max(0, across.length - (sizes.solid === "bands" ? across.spans * high.solidWidth : 0));
    // The bottom bars of a column strip, and half of a field strip's, run from support to support.
    const forSagging = sum(bays, (L) => (wu * across.length * L * L * L) / 32) * perMoment * (3 / 4);
    return Math.max(forSagging, (length * ribbed * rate.bar) / high.ribSpacing);
  });
}

function leastTopCost(basis: Basis, low: Plan, high: WaffleFloorSizes): number {
  const { grade, grid, sizes } = low;
  if (sizes.columnWidth < high.columnWidth) return 0;
  const { flatSlab } = basis.code;
  const d = high.slabThickness - basis.cover.slab;
  const strip = (panel: Panel): number => flatSlab.columnStripWidth(panel, 0);
  return leastHoggingCost(basis, {
    grade,
    grid,
    column: narrowestOf(low),
    wu: factoredLoad(basis, ribbedLoad(basis, sizes)),
    narrowStrip: strip,
    wideStrip: strip,
    depths: { column: d, field: d },
    reach: { column: flatSlab.topReach("column", false)[0], field: flatSlab.topReach("field", false)[0] },
    counted: 0,
    rate: cheapest(basis.rates, stockOf(basis).bars.beam).area,
  });
}

/** Of the inner bands. */
function leastStirrupCost(basis: Basis, { grid, sizes }: Plan, high: WaffleFloorSizes): number {
  const widest = basis.code.beam.mostLinkSpacing(high.slabThickness - basis.cover.slab);
  return sum(AXES, (along) => {
    const across = axisOf(grid, otherAxis(along));
    const b = Math.min(sizes.solidWidth, ...across.bays);
    const legs = legsIn(basis, b, high.slabThickness);
    const costs = stockOf(basis).bars.link.map(
      (bar) => basis.rates.bar(bar, true) * linkLength(basis, b, sizes.slabThickness, bar, legs),
    );
    return ((across.spans - 1) * axisOf(grid, along).length * Math.min(...costs)) / widest;
  });
}

export function framedWaffle(ofBuilding: Basis, solid: WaffleBasis["solid"]): FloorSystem<WaffleFloorSizes> {
  const own = waffleBasisOf(ofBuilding, solid);
  const basis: Basis = {
    ...ofBuilding,
    bars: { ...ofBuilding.bars, beam: own.bars.main },
    cover: { ...ofBuilding.cover, beam: own.cover, toBarCentre: false },
    mostBars: { ...ofBuilding.mostBars, beam: MOST_BARS_IN_BAND },
  };
  const outline: Outline<WaffleFloorSizes> = {
    measure: (grid, sizes, columns) => measure(basis, { grade: 0, grid, sizes, columns }),
    trading: ["solidWidth", "columnWidth"],
    tradesEvenly: false,
    checkStoutest: (low, high, review) =>
      review.check(
        LEAST_THICKNESS,
        leastEquivalentThickness(own, low.grid, high.columnWidth),
        equivalentThickness(high),
      ),
    parts: [
      {
        memory: new BarMemory(basis.rates, ["mould", "toppingThickness", "columnWidth"], (plan, review) =>
          toppingOf(basis, own, plan, review),
        ),
      },
      { lightest: (low, high) => leastBottomCost(basis, low, high) },
      { added: (low, high) => leastTopCost(basis, low, high) },
      { lightest: (low, high) => (solid === "bands" ? leastStirrupCost(basis, low, high) : 0) },
    ],
  };
  return {
    ...waffleFloorSystem(ofBuilding, solid),
    suits: () => true,
    design: (plan, review, budget = Infinity) => design(basis, own, plan, review, budget),
    leastCost: (low, high, budget) => leastFloorCost(outline, basis.rates, low, high, budget),
    leastDeadLoad: (group, grid, low) => leastDeadOn(basis, group, grid, ribbedLoad(basis, low)),
  };
}
