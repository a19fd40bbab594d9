/** A floor's beams in the order of their design, which is that of the load's way down. Early stages depend on fewer sizes. */
import type { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { lightestBeam } from "../../members/leastBars";
import { Memo } from "../../members/memo";
import { type AxisName, extentOf, type Grid, longThenShort } from "../../model/grid";
import type { BeamSizes, FloorPlan } from "../../model/sizes";
import { designBeamLine, type DesignedBeam } from "./beamBars";
import { type BeamGrid, beamGridOf, type BeamLine, depthOf, girdersAlong, LONGEST_NIB } from "./beamLayout";
import { type BeamFrame, BeamLoading } from "./beamLines";
import { AXES, axisOf, otherAxis } from "./layout";

/** Beams that rest on others; those on columns whose top bars lie outermost; and those whose top bars pass under them. */
export const STAGES = ["carried", "outer", "inner"] as const;
export type Stage = (typeof STAGES)[number];

interface BeamSet {
  stage: Stage;
  along: AxisName;
  line: BeamLine;
  set: number[];
  /** Of them all. */
  length: number;
}

const SETS = new Memo<BeamGrid, BeamSet[]>();

/** The top bars of the longer beams lie outermost, or those that run with the beams on girders. */
function outerAxis(grid: Grid, sizes: BeamSizes): AxisName {
  const girders = girdersAlong(sizes);
  return girders ? otherAxis(girders) : longThenShort(grid)[0].name;
}

function setsOf(grid: Grid, sizes: BeamSizes): BeamSet[] {
  const beams = beamGridOf(grid, sizes);
  return SETS.of(beams, [], () => {
    const outer = outerAxis(grid, sizes);
    const all = AXES.flatMap((along) =>
      beams.sets[along].map((set): BeamSet => {
        const [line, { length, cantilevers }] = [beams.lines[along][set[0]], axisOf(grid, along)];
        const [start, end] = cantilevers.map((reach) => (reach > LONGEST_NIB ? reach : 0));
        const stage = line.role !== "grid" ? "carried" : along === outer ? "outer" : "inner";
        return { stage, along, line, set, length: set.length * extentOf({ length, cantilevers: [start, end] }) };
      }),
    );
    const rank = ({ stage, line }: BeamSet): number => (line.role === "trimmer" ? -1 : STAGES.indexOf(stage));
    return all.sort((one, other) => rank(one) - rank(other));
  });
}

function lightestOf(basis: Basis, { along, line, length }: BeamSet, low: BeamSizes, high: BeamSizes): number {
  return length * lightestBeam(basis, low.beamWidth, depthOf(low, along, line), depthOf(high, along, line));
}

/** The lightest bars and links of a stage's beams, for sizes in a range. */
export function lightestIn(basis: Basis, stage: Stage, { grid, sizes }: FloorPlan<BeamSizes>, high: BeamSizes): number {
  return sum(setsOf(grid, sizes), (set) => (set.stage === stage ? lightestOf(basis, set, sizes, high) : 0));
}

/** The bars of one stage that does not pass under another. */
export function barsIn(
  basis: Basis,
  stage: Exclude<Stage, "inner">,
  plan: FloorPlan<BeamSizes>,
  review: Review,
): BarRun[] {
  const loading = new BeamLoading(basis, plan);
  return setsOf(plan.grid, plan.sizes).flatMap((own) => {
    if (STAGES.indexOf(own.stage) > STAGES.indexOf(stage)) return [];
    const frame = loading.analyse(own.along, own.set);
    return own.stage === stage ? (designBeamLine(basis, plan.grade, frame, 0, Infinity, review)?.runs ?? []) : [];
  });
}

/** Gives up, with undefined, once the review is abandoned or they must cost more than the budget. */
export function designBeams(
  basis: Basis,
  plan: FloorPlan<BeamSizes>,
  budget: number,
  review: Review,
): Map<BeamFrame, DesignedBeam> | undefined {
  const { grade, grid, sizes } = plan;
  const sets = setsOf(grid, sizes);
  const outer = outerAxis(grid, sizes);
  const loading = new BeamLoading(basis, plan, review.log);
  const lightest = sets.map((set) => lightestOf(basis, set, sizes, sizes));
  const beams = new Map<BeamFrame, DesignedBeam>();
  let [spare, crossingBar] = [budget - sum(lightest, (cost) => cost), 0];
  for (const [index, { stage, along, set }] of sets.entries()) {
    const frame = loading.analyse(along, set);
    spare += lightest[index];
    const beam = designBeamLine(basis, grade, frame, stage === "inner" ? crossingBar : 0, spare, review);
    if (!beam) return undefined;
    spare -= beam.cost;
    if (along === outer) crossingBar = Math.max(crossingBar, beam.topDiameter);
    beams.set(frame, beam);
  }
  return beams;
}
