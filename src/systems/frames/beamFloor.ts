/** A solid slab on beams, two-way or one-way, as continuous beams and strips. */
import type { SlabAction } from "../../codes/designCode";
import { rule } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import { ceiling } from "../../mechanics/steps";
import { type BarRun, costOf, costOfBars } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { withMainBars } from "../../members/beam/continuous";
import { leastMeshCost } from "../../members/slab/leastMesh";
import { extentOf, type Grid } from "../../model/grid";
import {
  type BeamSizes,
  type FloorPlan,
  narrowestOf,
  type OneWaySizes,
  type SizeName,
  type TwoWaySizes,
} from "../../model/sizes";
import { BarMemory } from "../barMemory";
import { leastFloorCost, type Outline } from "../bound";
import { factoredLoad, type Floor, type FloorSystem, type Limits } from "../floor";
import { beamLimits, sizeChecker } from "../sizeRules";
import { slabDeadLoad } from "../slabOnBeams/loads";
import { designBeamJoint, type DesignedBeam } from "./beamBars";
import { beamGridOf, girdersAlong, measureBeamFloor } from "./beamLayout";
import type { BeamFrame } from "./beamLines";
import { barsIn, designBeams, lightestIn } from "./beamStages";
import { beamLoadAt, tributaryLoad } from "./beamTributary";
import { leastDeadOn, modulusOf, nearestTo } from "./flatFloor";
import { describeFrame, describeLine } from "./frame";
import { AXES, axisOf, byAxis, layoutOf, otherAxis } from "./layout";
import { designSolidSlab, leastSlabThickness, slabLines } from "./solidSlab";
import { FrameSupport, type Standing } from "./supports";

const CLEAR_PANEL = rule("slab between the beams", "Geometry", "size");
/** Beams need be stiff only under panels that span two ways. */
const TWO_WAY = 2;
const LEAST_ASPECT = 2;

class BeamFloor<Sizes extends BeamSizes> implements FloorSystem<Sizes> {
  private readonly slab: BarMemory<Sizes>;
  private readonly outline: Outline<Sizes>;
  private readonly checkSizes: (plan: FloorPlan<Sizes>, review: Review) => void;

  constructor(
    private readonly basis: Basis,
    readonly blank: () => Sizes,
    readonly sizeNames: readonly SizeName[],
    readonly layoutChoices: number,
    action: SlabAction,
  ) {
    const remembered = (
      sizes: number,
      design: (plan: FloorPlan<Sizes>, review: Review) => BarRun[],
    ): BarMemory<Sizes> =>
      new BarMemory(basis.rates, sizeNames.slice(0, layoutChoices + sizes) as (keyof Sizes)[], design);
    this.slab = remembered(2, (plan, review) => designSolidSlab(basis, plan, review));
    const limits: FloorSystem<Sizes>["limits"] = (name, grid, sizes) => this.limits(name, grid, sizes);
    this.checkSizes = sizeChecker({ sizeNames: sizeNames.slice(layoutChoices), limits }, basis.code.name);
    this.outline = {
      measure: (grid, sizes) => measureBeamFloor(basis, grid, sizes),
      trading: ["slabThickness", "beamWidth", ...(layoutChoices > 0 ? (["beamDepth"] as const) : [])],
      tradesEvenly: false,
      checkStoutest: ({ grid, sizes }, high, review) =>
        sizes.slabThickness === high.slabThickness && this.checkStiffness(grid, high, review),
      parts: [
        {
          lightest({ grade, grid, sizes }, high) {
            const range = { grade, action, thinnest: sizes.slabThickness, thickest: high.slabThickness };
            return leastMeshCost(basis, range, extentOf(grid.x), extentOf(grid.y));
          },
          memory: this.slab,
        },
        {
          lightest: (low, high) => lightestIn(basis, "carried", low, high),
          memory: remembered(3, (plan, review) => barsIn(basis, "carried", plan, review)),
        },
        {
          lightest: (low, high) => lightestIn(basis, "outer", low, high),
          // Without girders no size comes after the column's, so the design itself is as quick.
          memory: layoutChoices > 0 ? remembered(4, (plan, review) => barsIn(basis, "outer", plan, review)) : undefined,
        },
        { lightest: (low, high) => lightestIn(basis, "inner", low, high) },
      ],
    };
  }

  suits(): boolean {
    return true;
  }

  limits(name: SizeName, grid: Grid, sizes: Sizes): Limits {
    const most = Infinity;
    if (name === "girderAxis") return { least: 0, most };
    if (name === "girderDepth") return { least: sizes.beamDepth, most };
    if (name === "slabThickness") return { least: leastSlabThickness(this.basis, grid, sizes), most };
    if (name !== "beamsBetween") return beamLimits(this.basis.code, name, sizes);
    const girders = girdersAlong(sizes) ?? "X";
    return {
      least: ceiling((LEAST_ASPECT * axisOf(grid, girders).span) / axisOf(grid, otherAxis(girders)).span) - 1,
      most,
    };
  }

  design(plan: FloorPlan<Sizes>, review: Review, budget = Infinity): Floor | undefined {
    const { basis } = this;
    const { grade, grid, sizes } = plan;
    const { log } = review;
    const beamGrid = beamGridOf(grid, sizes);
    log?.open("Loads", "Slab");
    factoredLoad(basis, slabDeadLoad(basis, sizes.slabThickness, log), log);
    log?.open("Analysis", "Floor");
    this.checkSizes(plan, review);
    this.checkStiffness(grid, sizes, review);
    const closest = Math.min(...AXES.map((along) => Math.min(...beamGrid.lines[along].map(({ gaps }) => gaps[0]))));
    review.check(CLEAR_PANEL, 1.5 * sizes.beamWidth, closest);
    if (review.abandoned) return undefined;

    const takeoff = measureBeamFloor(basis, grid, sizes);
    const slabBars = this.slab.reviewed(plan, review);
    if (review.abandoned) return undefined;
    const spare = budget - costOf(takeoff, grade, basis.rates) - costOfBars(slabBars, basis.rates);
    const beams = designBeams(basis, plan, spare, review);
    if (!beams) return undefined;
    takeoff.bars = [...slabBars, ...[...beams.values()].flatMap(({ runs }) => runs)];
    const standOn = ({ columns }: FloorPlan<unknown>): Floor => ({
      takeoff,
      standOn,
      ...this.onColumns({ ...plan, columns }, beams),
    });
    return standOn(plan);
  }

  leastCost(low: FloorPlan<Sizes>, high: Sizes, budget: number): number {
    return leastFloorCost(this.outline, this.basis.rates, low, high, budget);
  }

  leastDeadLoad: FloorSystem<Sizes>["leastDeadLoad"] = (group, grid, low) =>
    leastDeadOn(this.basis, group, grid, slabDeadLoad(this.basis, low.slabThickness)) +
    beamLoadAt(this.basis, grid, low, nearestTo(group, grid).point);

  private checkStiffness(grid: Grid, sizes: Sizes, review: Review): void {
    if (sizes.system === "on beams" && grid.long <= TWO_WAY * grid.short)
      this.basis.code.solidSlab.checkStiffness?.(grid, sizes, review);
  }

  private onColumns(plan: FloorPlan<Sizes>, beams: Map<BeamFrame, DesignedBeam>): Omit<Floor, "takeoff"> {
    const { basis } = this;
    const { groups, lines } = layoutOf(plan.grid);
    const frames = byAxis((along) => [...beams.keys()].filter((frame) => frame.along === along));
    const modulus = modulusOf(basis, plan);
    const standing: Standing = {
      basis,
      frames: byAxis((along) =>
        lines[along].map(({ at }) => frames[along].find((frame) => frame.at.includes(at[0])) as BeamFrame),
      ),
      narrowest: narrowestOf(plan),
      modulus,
      sharing: plan.sizes.system === "on beams" ? "beams under a two-way slab" : "beams",
      tributary: (point) => tributaryLoad(basis, plan.grid, plan.sizes, point),
      joint: (support, column, review) => designBeamJoint(beams, support, column, review),
    };
    return {
      supports: groups.map((layout) => new FrameSupport(standing, layout)),
      lines: (columnsAt) => [
        ...[...frames.X, ...frames.Y].map((frame) =>
          frame.line.role === "grid" ? describeFrame(basis, frame, modulus, columnsAt) : describeLine(frame),
        ),
        ...slabLines(basis, plan).map((line) => describeLine(line)),
      ],
    };
  }
}

const SIZES = ["slabThickness", "beamWidth", "beamDepth", "columnWidth"] as const;
const BLANK = { slabThickness: 0, beamWidth: 0, beamDepth: 0, columnWidth: 0 };

export function framedSlabOnBeams(basis: Basis): FloorSystem<TwoWaySizes> {
  return new BeamFloor(withMainBars(basis), (): TwoWaySizes => ({ system: "on beams", ...BLANK }), SIZES, 0, "two-way");
}

/** Its partitions always stand on the slab. */
export function framedOneWayFloor(basis: Basis): FloorSystem<OneWaySizes> {
  const own = { ...withMainBars(basis), loads: { ...basis.loads, partitionsOnBeams: false } };
  const blank = (): OneWaySizes => ({ system: "one-way", girderAxis: 0, beamsBetween: 0, ...BLANK, girderDepth: 0 });
  return new BeamFloor(own, blank, ["girderAxis", "beamsBetween", ...SIZES, "girderDepth"], 2, "one-way");
}
