/** A one-way slab on beams and girders. docs/performance.md says why its bound holds. */
import type { SlabAction } from "../../codes/designCode";
import { rule } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import { ceiling } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { designBeam } from "../../members/beam/beam";
import { leastAddedBeamCost, leastBeamBarCost, leastLayers, lightestLayer, meanReach } from "../../members/leastBars";
import type { ColumnGroup } from "../../model/columns";
import { atEachPosition, type Grid } from "../../model/grid";
import type { FloorPlan, OneWaySizes, SizeName } from "../../model/sizes";
import { BarMemory } from "../barMemory";
import { supportsOf } from "../bearings";
import { factoredLoad, type Floor, type FloorSystem } from "../floor";
import { beamLimits, sizeChecker } from "../sizeRules";
import { slabDeadLoad } from "../slabOnBeams/loads";
import { layoutOf, leastOneWayShell, measureOneWay } from "./layout";
import { type Members, type OneWayBasis, oneWayBeams, oneWayGirders, oneWayLoad, oneWaySupport } from "./members";
import { designOneWaySlab, LEAST_CROSS_REACH } from "./slab";

const ONE_WAY = rule("panels long enough to span one way", "Geometry", "ratio");
const CLEAR_PANEL = rule("slab between the beams", "Geometry", "size");

const LAYOUT = ["girderAxis", "beamsBetween"] as const;
const SIZES = ["slabThickness", "beamWidth", "beamDepth", "columnWidth", "girderDepth"] as const;

function designMembers(basis: Basis, { inner, edge }: Members, crossingBar: number, review: Review): BarRun[] {
  return [inner, edge].flatMap((beam) =>
    beam.lines === 0 || review.abandoned ? [] : designBeam(basis, beam, crossingBar, review).runs,
  );
}

function topDiameter(runs: BarRun[]): number {
  return runs.reduce((largest, { mark, bar }) => (mark.endsWith("top") ? Math.max(largest, bar.diameter) : largest), 0);
}

/** The lightest bars of the smallest members, and what strength adds were they `b` wide and up to `h` deep. */
function leastMemberCost(basis: Basis, { edge, inner }: Members, b: number, h: number): number {
  const lightest = (edge.lines + inner.lines) * edge.axis.length * leastBeamBarCost(basis, edge.b, edge.h, h);
  return lightest + leastAddedBeamCost(basis, edge, b, h) + leastAddedBeamCost(basis, inner, b, h);
}

function leastOneWayBars(basis: OneWayBasis, { x, y }: Grid, thinnest: number, thickest: number): number {
  const layers = (action: SlabAction, reach: number): number =>
    leastLayers(basis, thinnest, reach) * lightestLayer(basis, action, thinnest, thickest);
  return (
    (layers("one-way", meanReach(basis.oneWay.topReach)) + layers("shrinkage", LEAST_CROSS_REACH)) * x.length * y.length
  );
}

class OneWayFloor implements FloorSystem<OneWaySizes> {
  readonly sizeNames = [...LAYOUT, ...SIZES];
  readonly layoutChoices = LAYOUT.length;
  private readonly slab: BarMemory<OneWaySizes>;
  private readonly beams: BarMemory<OneWaySizes>;
  private readonly checkSizes: (plan: FloorPlan<OneWaySizes>, review: Review) => void;

  constructor(private readonly basis: OneWayBasis) {
    const { rates, code } = basis;
    const ofSlab = [...LAYOUT, "slabThickness", "beamWidth"] as const;
    this.slab = new BarMemory(rates, ofSlab, (plan, review) => designOneWaySlab(basis, plan, review));
    this.beams = new BarMemory(rates, [...ofSlab, "beamDepth"], (plan, review) =>
      designMembers(basis, oneWayBeams(basis, plan, review.log), 0, review),
    );
    this.checkSizes = sizeChecker(
      { sizeNames: SIZES, limits: (name, grid, sizes) => this.limits(name, grid, sizes) },
      code.name,
    );
  }

  blank(): OneWaySizes {
    return {
      system: "one-way",
      girderAxis: 0,
      beamsBetween: 0,
      slabThickness: 0,
      beamWidth: 0,
      beamDepth: 0,
      columnWidth: 0,
      girderDepth: 0,
    };
  }

  suits(): boolean {
    return true;
  }

  limits(name: SizeName, grid: Grid, sizes: OneWaySizes): { least: number; most: number } {
    const { oneWay, code } = this.basis;
    const most = Infinity;
    if (name === "girderAxis") return { least: 0, most };
    if (name === "girderDepth") return { least: sizes.beamDepth, most };
    if (name !== "beamsBetween" && name !== "slabThickness") return beamLimits(code, name, sizes);
    const { girders, beams, slab } = layoutOf(grid, sizes);
    if (name === "slabThickness") return { least: oneWay.leastThickness(slab.span), most };
    return { least: ceiling((oneWay.leastAspect * girders.span) / beams.span) - 1, most };
  }

  design(plan: FloorPlan<OneWaySizes>, review: Review): Floor | undefined {
    const { basis } = this;
    const { grid, sizes } = plan;
    const { log } = review;
    const layout = layoutOf(grid, sizes);
    log?.open("Loads", "Slab");
    const dead = slabDeadLoad(basis, sizes.slabThickness, log);
    factoredLoad(basis, dead, log);
    log?.open("Analysis", "Floor");
    basis.oneWay.checkRange(grid, dead, basis.loads.live, review);
    review.check(ONE_WAY, basis.oneWay.leastAspect, layout.beams.span / layout.slab.span);
    review.check(CLEAR_PANEL, 2 * sizes.beamWidth, layout.slab.span);
    this.checkSizes(plan, review);
    if (review.abandoned) return undefined;

    const slabBars = this.slab.reviewed(plan, review);
    const beamBars = this.beams.reviewed(plan, review);
    if (review.abandoned) return undefined;
    // The beams' top bars pass over the girders'.
    const girders = oneWayGirders(basis, plan, log);
    const girderBars = designMembers(basis, girders, topDiameter(beamBars), review);
    if (review.abandoned) return undefined;
    const members = [oneWayBeams(basis, plan), girders];
    return {
      takeoff: measureOneWay(basis, layout, sizes, [...slabBars, ...beamBars, ...girderBars]),
      supports: supportsOf(grid, {
        bearings: atEachPosition((position) => oneWaySupport(basis, plan, position, members)),
        record: (position, record) => oneWaySupport(basis, plan, position, members, record),
      }),
    };
  }

  leastCost(plan: FloorPlan<OneWaySizes>, high: OneWaySizes, budget: number): number {
    const { basis } = this;
    const { grade, grid, sizes: low } = plan;
    const exact = (memory: BarMemory<OneWaySizes>): number =>
      memory.of(plan).violation > 0 ? Infinity : memory.of(plan).cost;
    // Wider supports shorten the spans, so the moments are those of the lightest floor between the widest.
    const widest = { grade, grid, sizes: { ...low, columnWidth: high.columnWidth } };
    const slab = leastOneWayBars(basis, grid, low.slabThickness, high.slabThickness);
    let cost = leastOneWayShell(basis, layoutOf(grid, low), grade, low, high) + slab;
    if (cost > budget) return cost;
    cost += leastMemberCost(basis, oneWayGirders(basis, widest), high.beamWidth, high.girderDepth);
    if (cost > budget) return cost;
    const beams = leastMemberCost(
      basis,
      oneWayBeams(basis, plan, undefined, high.beamWidth),
      high.beamWidth,
      high.beamDepth,
    );
    cost += beams;
    if (cost <= budget && cost < Infinity && this.slab.settled(low, high)) cost += exact(this.slab) - slab;
    if (cost <= budget && cost < Infinity && this.beams.settled(low, high)) cost += exact(this.beams) - beams;
    return cost;
  }

  leastDeadLoad({ position }: ColumnGroup, grid: Grid, low: OneWaySizes): number {
    const { dead, k } = oneWayLoad(this.basis, position, grid, low);
    return k * dead;
  }
}

/** Its partitions always stand on the slab. */
export function oneWaySystem(basis: Basis): FloorSystem<OneWaySizes> {
  const { oneWay } = basis.code;
  if (!oneWay) throw new Error(`${basis.code.name} offers no one-way floor.`);
  return new OneWayFloor({ ...basis, oneWay, loads: { ...basis.loads, partitionsOnBeams: false } });
}
