/** Waffles with solid heads or band beams, by equivalent frames. */
import { LEAST_THICKNESS } from "../../codes/aci318/thickness";
import { grossInertia } from "../../mechanics/bending";
import { leastPerimeter } from "../../mechanics/perimeter";
import { type Log, type Review, violationOf } from "../../mechanics/review";
import { ceiling, sum } from "../../mechanics/steps";
import { type BarRun, costOf, costOfBars, type Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { beamRows, type BeamSize, withMainBars } from "../../members/beam/continuous";
import { designBeamLinks } from "../../members/beam/fittings";
import { ribRow, type Ribs } from "../../members/beam/ribs";
import { linkLength } from "../../members/beam/section";
import { checkRoundSolid, forceOn, type Joint } from "../../members/joint/analysed";
import { cheapest } from "../../members/leastBars";
import type { Rung } from "../../members/line/ladder";
import { reinforce } from "../../members/line/reinforce";
import { runsOf } from "../../members/line/runs";
import { bottomSites, type Reinforced, topSites } from "../../members/line/strip";
import { Memo } from "../../members/memo";
import { stockOf } from "../../members/stock";
import { type Axis, type AxisName, type Grid, longThenShort, type Panel } from "../../model/grid";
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
import { type FlatFrame, flatFrames, type Plate } from "./flatFrames";
import type { FlatFloor } from "./flatJoints";
import { flatRules, flatSags, type StripPair, stripOf } from "./flatStrips";
import { AXES, axisOf, type ByAxis, byAxis, otherAxis, type Seat } from "./layout";
import { leastHoggingCost, steelPerMoment } from "./leastMoments";

type Plan = FloorPlan<WaffleFloorSizes>;

const MOST_BARS_IN_BAND = 40;
/** A band takes at least the column strip's share of its frame's shear, and more where 45° lines give it more. */
const BAND_SHEAR = 0.75;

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

const FOR_BANDS = new Memo<Basis, Basis>();

class Waffle {
  readonly strips: ByAxis<StripPair[]>;
  private readonly bands = new Map<Reinforced, BeamSize>();
  private readonly isBanded: boolean;

  /** `basis` offers the waffle's bars as those of its beams, under the slab's cover. */
  constructor(
    private readonly basis: Basis,
    private readonly plan: Plan,
    frames: ByAxis<FlatFrame[]>,
  ) {
    this.isBanded = plan.sizes.solid === "bands";
    this.strips = byAxis((along) =>
      frames[along].map((frame) => ({
        frame,
        column: this.isBanded ? this.band(frame) : this.ribs(frame, true),
        field: this.ribs(frame, false),
      })),
    );
  }

  /** The stirrups of the bands. */
  links(review: Review): BarRun[] {
    const { basis, plan } = this;
    return [...this.strips.X, ...this.strips.Y].flatMap(({ frame, column }) => {
      const size = this.bands.get(column);
      if (!size) return [];
      const [L1, L2] = [axisOf(plan.grid, frame.along).span, frame.width];
      const shear = Math.max(BAND_SHEAR, 1 - Math.min(L1, L2) / (2 * L1));
      const withLegs = (legs: number, trial: Review): BarRun[] =>
        designBeamLinks(size, column, { shear, twisted: false, legs }, trial);
      // Heavy shear calls for legs twice as close.
      const fewest = legsIn(basis, size.b, size.h);
      const legs = [fewest, fewest + 2].find((count) => violationOf((trial) => void withLegs(count, trial)) === 0);
      return withLegs(legs ?? 2 * fewest + 2, review);
    });
  }

  /** Ribs pass the column's load to its head by their shear. A head's edges lie on ribs, so half a void beyond it counts. */
  checkRoundHead(joint: Joint, seats: ByAxis<Seat[]>, review: Review): void {
    const { ribWidth: b, ribSpacing: s, slabThickness: h } = this.plan.sizes;
    const { column, solid, d, actions, grade } = joint;
    const head = { half: { x: solid, y: solid }, edge: column.edge };
    const square = (reach: number): number => leastPerimeter(head, 2 * reach).perimeter;
    const ribsAt = (reach: number): number => square(Math.min(reach, (s - b) / 2)) / s;
    checkRoundSolid(joint, d, (ribsAt(d / 2) * b) / square(d / 2), review);
    const Q1 = forceOn(leastPerimeter(head, 2 * d), actions, review.log);
    const n = ribsAt(d);
    review.log?.step(
      "Shear in one of the n ribs that frame into the head, at d from it",
      "Q = Q1/n",
      { Q: Q1 / n, Q1, n },
      "Statics",
    );
    let As = Infinity;
    for (const along of AXES) {
      for (const { line, support } of seats[along])
        As = Math.min(As, (this.strips[along][line].column.top.sites[support].rung as Rung).deep.As);
    }
    this.basis.code.frame.checkRibShear(Q1 / n, { b, h, d, As }, grade, review);
  }

  /** Bars across the longer spans lie inside the largest bars on offer. */
  private crossingOf(along: AxisName): Ribs["crossing"] {
    const { beam: bars } = this.basis.bars;
    const bar = along === longThenShort(this.plan.grid)[0].name ? 0 : bars[bars.length - 1].diameter;
    return { top: bar, bottom: bar };
  }

  private ribs(frame: FlatFrame, overColumns: boolean): Reinforced {
    const { basis, isBanded } = this;
    const { grade, sizes } = this.plan;
    const { slabThickness: h, toppingThickness: topping, ribWidth: width, ribSpacing: spacing } = sizes;
    const sharing = (overColumns ? frame.columnStrip : frame.width - frame.columnStrip) / spacing;
    const built = isBanded ? Math.max(sharing, (frame.width - frame.solid) / spacing) : sharing;
    const gross = { b: spacing, bw: width, h, t: topping };
    const rules = flatRules(basis, overColumns, true, h);
    const strip = stripOf(frame, overColumns, { element: "slab", sharing, built, gross, rules });
    const inSolid = isBanded ? 1 : overColumns ? Math.min(1, frame.solid / frame.columnStrip) : 0;
    const solid = inSolid > 0 ? Math.floor(width + (spacing - width) * inSolid + 1e-6) : 0;
    const ribs = {
      basis,
      grade,
      h,
      topping,
      width,
      spacing,
      crossing: this.crossingOf(frame.along),
      solid,
      overColumns,
    };
    const hogging = topSites(basis, strip, frame.atFaces, solid > 0 ? frame.atEdges : undefined);
    for (const site of hogging) site.Q = (frame.shears[site.index] * spacing) / frame.width;
    return { top: ribRow(ribs, strip, true, hogging), bottom: ribRow(ribs, strip, false, bottomSites(basis, strip)) };
  }

  private band(frame: FlatFrame): Reinforced {
    const basis = FOR_BANDS.of(this.basis, [], () => withMainBars(this.basis));
    const { grade, sizes } = this.plan;
    const [b, h] = [frame.solid, sizes.slabThickness];
    const rules = flatRules(basis, true, false, h);
    const strip = stripOf(frame, true, { element: "beams", sharing: 1, built: 1, gross: { b, bw: b, h, t: h }, rules });
    const size = { basis, grade, b, h, crossing: this.crossingOf(frame.along) };
    const rows = beamRows(size, strip, frame.atFaces);
    this.bands.set(rows, size);
    return rows;
  }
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
  const rows = [...strips.X, ...strips.Y].flatMap(({ column, field }) => [
    column.bottom,
    column.top,
    field.bottom,
    field.top,
  ]);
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

/** Legs stand no further apart than the band's effective depth. */
function legsIn({ cover }: Basis, b: number, h: number): number {
  return Math.max(2, 2 * ceiling((1 + (b - 2 * cover.slab) / Math.max(h / 4, h - 3 * cover.slab)) / 2));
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
