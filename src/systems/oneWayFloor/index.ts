/** A one-way slab on beams and girders. */
import { rule } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import { ceiling } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { designBeams } from "../../members/beam/beam";
import { leastAddedBeamCost, lightestBeam, lightestSlab, meanReach } from "../../members/leastBars";
import type { ColumnGroup } from "../../model/columns";
import { atEachPosition, type Grid } from "../../model/grid";
import type { FloorPlan, OneWaySizes, SizeName } from "../../model/sizes";
import { SUPPORTS } from "../../model/stations";
import { BarMemory } from "../barMemory";
import { supportsOf } from "../bearings";
import { leastFloorCost, type Outline, type Part } from "../bound";
import { factoredLoad, type Floor, type FloorSystem } from "../floor";
import { beamLimits, sizeChecker } from "../sizeRules";
import { slabDeadLoad } from "../slabOnBeams/loads";
import { layoutOf, measureOneWay, memberLengths } from "./layout";
import { type Members, type OneWayBasis, oneWayBeams, oneWayGirders, oneWayLoad, oneWaySupport } from "./members";
import { designOneWaySlab, LEAST_CROSS_REACH } from "./slab";

const ONE_WAY = rule("panels long enough to span one way", "Geometry", "ratio");
const CLEAR_PANEL = rule("slab between the beams", "Geometry", "size");

const LAYOUT = ["girderAxis", "beamsBetween"] as const;
const SIZES = ["slabThickness", "beamWidth", "beamDepth", "columnWidth", "girderDepth"] as const;

function designMembers(basis: Basis, { inner, edge }: Members, crossingBar: number, review: Review): BarRun[] {
  return designBeams(basis, [inner, edge], crossingBar, review).runs;
}

function topDiameter(runs: BarRun[]): number {
  const overSupports = runs.filter((run) => SUPPORTS.some(({ mark }) => mark === run.mark));
  return Math.max(0, ...overSupports.map(({ bar }) => bar.diameter));
}

/** Wider supports shorten the spans, so the least moments are those of the lightest floor between the widest. */
function outlineOf(
  basis: OneWayBasis,
  slab: BarMemory<OneWaySizes>,
  beams: BarMemory<OneWaySizes>,
): Outline<OneWaySizes> {
  const addedTo = ({ edge, inner }: Members, b: number, h: number): number =>
    leastAddedBeamCost(basis, edge, b, h) + leastAddedBeamCost(basis, inner, b, h);
  const inSlab: Part<OneWaySizes> = {
    lightest: ({ grid, sizes }, high) =>
      lightestSlab(basis, grid, "one-way", sizes, high, meanReach(basis.oneWay.topReach)) +
      lightestSlab(basis, grid, "shrinkage", sizes, high, LEAST_CROSS_REACH),
    memory: slab,
  };
  const inGirders: Part<OneWaySizes> = {
    lightest: ({ grid, sizes }, high) =>
      memberLengths(grid, sizes).girders * lightestBeam(basis, sizes.beamWidth, sizes.girderDepth, high.girderDepth),
    added({ grade, grid, sizes }, { columnWidth, beamWidth, girderDepth }) {
      return addedTo(oneWayGirders(basis, { grade, grid, sizes: { ...sizes, columnWidth } }), beamWidth, girderDepth);
    },
  };
  const inBeams: Part<OneWaySizes> = {
    lightest: ({ grid, sizes }, high) =>
      memberLengths(grid, sizes).beams * lightestBeam(basis, sizes.beamWidth, sizes.beamDepth, high.beamDepth),
    added: (low, { beamWidth, beamDepth }) =>
      addedTo(oneWayBeams(basis, low, undefined, beamWidth), beamWidth, beamDepth),
    memory: beams,
  };
  return {
    measure: (grid, sizes) => measureOneWay(basis, layoutOf(grid, sizes), sizes, []),
    trading: ["slabThickness", "beamWidth"],
    tradesEvenly: false,
    parts: [inSlab, inGirders, inBeams],
  };
}

class OneWayFloor implements FloorSystem<OneWaySizes> {
  readonly sizeNames = [...LAYOUT, ...SIZES];
  readonly layoutChoices = LAYOUT.length;
  private readonly slab: BarMemory<OneWaySizes>;
  private readonly beams: BarMemory<OneWaySizes>;
  private readonly outline: Outline<OneWaySizes>;
  private readonly checkSizes: (plan: FloorPlan<OneWaySizes>, review: Review) => void;

  constructor(private readonly basis: OneWayBasis) {
    const { rates, code } = basis;
    const ofSlab = [...LAYOUT, "slabThickness", "beamWidth"] as const;
    this.slab = new BarMemory(rates, ofSlab, (plan, review) => designOneWaySlab(basis, plan, review));
    this.beams = new BarMemory(rates, [...ofSlab, "beamDepth"], (plan, review) =>
      designMembers(basis, oneWayBeams(basis, plan, review.log), 0, review),
    );
    this.outline = outlineOf(basis, this.slab, this.beams);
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
    basis.method.checkRange(grid, dead, basis.loads.live, review);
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

  leastCost(low: FloorPlan<OneWaySizes>, high: OneWaySizes, budget: number): number {
    return leastFloorCost(this.outline, this.basis.rates, low, high, budget);
  }

  leastDeadLoad({ position }: ColumnGroup, grid: Grid, low: OneWaySizes): number {
    const { dead, k } = oneWayLoad(this.basis, position, grid, low);
    return k * dead;
  }
}

/** Its partitions always stand on the slab. */
export function oneWaySystem(basis: Basis): FloorSystem<OneWaySizes> {
  const [{ oneWay }, { oneWay: method }] = [basis.code, basis.coefficients];
  if (!oneWay || !method) throw new Error(`${basis.code.name} offers no one-way floor.`);
  return new OneWayFloor({ ...basis, oneWay, method, loads: { ...basis.loads, partitionsOnBeams: false } });
}
