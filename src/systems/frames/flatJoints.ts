/** A flat floor over one size of column: punching, and the top bars that the column's own stiffness calls for. */
import type { Unbalanced } from "../../analysis/frame/reactions";
import type { Bar } from "../../mechanics/bars";
import { FULL, rule } from "../../mechanics/check";
import { leastPerimeter, type Perimeter } from "../../mechanics/perimeter";
import { Review } from "../../mechanics/review";
import { ceiling } from "../../mechanics/steps";
import { type BarRun, countedRun } from "../../mechanics/takeoff";
import { entryFor } from "../../members/basis";
import { factoredAxial } from "../../members/column/loads";
import type { JointSteel } from "../../members/column/support";
import { checkAtColumn, forceOn, type Joint } from "../../members/joint/analysed";
import { designBand } from "../../members/joint/band";
import { extraLength } from "../../members/line/cutOff";
import type { Ladder, Rung } from "../../members/line/ladder";
import type { ColumnShape } from "../../model/columns";
import type { AxisName } from "../../model/grid";
import type { Plate } from "./flatFrames";
import type { StripPair } from "./flatStrips";
import { sidesOf } from "./frame";
import { AXES, axisOf, type ByAxis, otherAxis, type Seat } from "./layout";
import type { FrameSupport } from "./supports";

const WITHIN_SOLID = rule("column within its drop, head or band", "Geometry", "size");

export const PUNCHING_MARK = "punching";

export interface FlatFloor {
  plate: Plate;
  grade: number;
  strips: ByAxis<StripPair[]>;
  /** At the columns: the mean depth of the two top layers, and the bar that is added there. */
  d: number;
  bar: Bar;
  /** The width that one section of a column strip takes up, and the greatest side of column that punching counts on. */
  pitch(pair: StripPair): number;
  widestCounted: number;
  /** Checks round the drop or head, where there is one. */
  checkRoundSolid?(joint: Joint, seats: ByAxis<Seat[]>, review: Review): void;
}

function envelopeOf(moments: Unbalanced[]): Unbalanced {
  const envelope = { ...moments[0] };
  for (const { least, most, steady } of moments) {
    envelope.least = Math.min(envelope.least, least);
    envelope.most = Math.max(envelope.most, most);
    if (Math.abs(steady) > Math.abs(envelope.steady)) envelope.steady = steady;
  }
  return envelope;
}

/** A column that is wider than the slab's overhang allows stands flush with its edge. */
function edgeAlong({ plate }: FlatFloor, { layout }: FrameSupport, along: AxisName, half: number): number {
  const { spans, cantilevers } = axisOf(plate.grid, along);
  const [{ support }] = layout.seats[along];
  return support % spans === 0 ? Math.max(half, cantilevers[support / spans]) : Infinity;
}

function spansAt({ plate }: FlatFloor, { layout }: FrameSupport): Joint["spans"] {
  const spans = { long: 0, short: Infinity };
  for (const along of AXES) {
    const { bays } = axisOf(plate.grid, along);
    for (const { support } of layout.seats[along]) {
      const [before, after] = [bays[Math.max(0, support - 1)], bays[Math.min(support, bays.length - 1)]];
      spans.long = Math.max(spans.long, before, after);
      spans.short = Math.min(spans.short, before, after);
    }
  }
  return spans;
}

class FlatJoint {
  private readonly joint: Joint;
  private readonly section: Perimeter;
  private readonly moments: ByAxis<Unbalanced[]>;

  constructor(
    private readonly floor: FlatFloor,
    private readonly support: FrameSupport,
    private readonly column: ColumnShape,
    private readonly review: Review,
  ) {
    const { plate, grade, d, widestCounted } = floor;
    const { basis, solid } = plate;
    const { seats, group } = support.layout;
    const momentsAlong = (along: AxisName): Unbalanced[] =>
      seats[along].map((seat) => support.unbalanced(support.frameOf(along, seat), seat, column));
    this.moments = { X: momentsAlong("X"), Y: momentsAlong("Y") };
    const half = { x: Math.min(column.x, widestCounted) / 2, y: Math.min(column.y, widestCounted) / 2 };
    const edge = { x: edgeAlong(floor, support, "X", half.x), y: edgeAlong(floor, support, "Y", half.y) };
    this.joint = {
      basis,
      grade,
      actions: {
        reaction: factoredAxial(basis, support.reaction(column, review.log).most, review.log),
        pressure: basis.code.deadFactor * plate.dead + basis.code.factored(0, basis.loads.live),
        x: envelopeOf(this.moments.X),
        y: envelopeOf(this.moments.Y),
      },
      column: { half, edge },
      h: plate.depth,
      d,
      spans: spansAt(floor, support),
      solid: solid.width > 0 ? solid.width / 2 : Infinity,
      entry: entryFor(basis, group.name, PUNCHING_MARK),
    };
    this.section = leastPerimeter(this.joint.column, d);
  }

  design(): JointSteel | undefined {
    const { floor, joint, review, column } = this;
    const { group, seats } = this.support.layout;
    if (joint.solid < Infinity) review.check(WITHIN_SOLID, Math.max(column.x, column.y), 2 * joint.solid);
    const punching = checkAtColumn(joint, this.section, review);
    if (!review.abandoned) floor.checkRoundSolid?.(joint, seats, review);
    if (review.abandoned) return undefined;
    const bars = AXES.flatMap((along) => this.topBars(along) ?? []);
    if (!punching) return bars.length > 0 ? { takeoff: { concrete: [], formwork: [], bars } } : undefined;

    const { kind, bar, rows, perRow, spacing, length } = punching;
    const name = { element: "slab", member: group.name, mark: `punching ${kind}` } as const;
    const run = { ...countedRun(name, bar, perRow, rows, length), link: true, spacing };
    const takeoff = kind === "links" ? { bars: [...bars, run] } : { bars, studs: [run] };
    return { takeoff: { concrete: [], formwork: [], ...takeoff }, punching };
  }

  /** The group's columns are built alike, so each has the bars of the one that needs most. */
  private topBars(along: AxisName): BarRun | undefined {
    const { floor, support, review } = this;
    const { seats, group } = support.layout;
    const trials = seats[along].map((_, index) => {
      const trial = new Review();
      const count = this.barsAt(along, index, trial);
      return { index, count, violation: trial.violation };
    });
    const count = Math.max(...trials.map((trial) => trial.count));
    trials.sort((a, b) => b.violation - a.violation || b.count - a.count);
    if (review.log) this.barsAt(along, trials[0].index, review);
    else review.violation += trials[0].violation;
    if (count === 0) return undefined;

    const { bar, plate, grade } = floor;
    const extra = { bar, abreast: count, spacing: 0 };
    const development = plate.basis.code.developmentLength(bar, grade, false);
    let length = 0;
    for (const seat of seats[along]) {
      const { sites, ladder } = floor.strips[along][seat.line].column.top;
      const site = sites[seat.support];
      length = Math.max(length, extraLength(site, ladder as Ladder, { ...(site.rung as Rung), extra, development }));
    }
    return countedRun(
      { element: "slab", member: group.name, mark: `added along ${along}, top` },
      bar,
      count,
      1,
      length,
    );
  }

  private barsAt(along: AxisName, index: number, review: Review): number {
    const { floor, joint, column, section } = this;
    const { bar, plate, grade } = floor;
    const { code } = plate.basis;
    const seat = this.support.layout.seats[along][index];
    const pair = floor.strips[along][seat.line];
    const { deep } = pair.column.top.sites[seat.support].rung as Rung;
    review.log?.note(
      `Top bars along ${along}, on the ${pair.frame.name} at support ${pair.frame.stations.names[seat.support]}:`,
    );
    const forStrip = this.barsForStrip(pair, seat, review);

    const [, across] = sidesOf(column, along);
    const whole = Math.min(code.frame.transfer.width(across, plate.depth), Math.max(across, 2 * joint.solid));
    const b = whole / 2 + Math.min(whole / 2, joint.column.edge[otherAxis(along) === "X" ? "x" : "y"]);
    const present = deep.As * (b / floor.pitch(pair)) + forStrip * bar.area;
    const { least, most } = this.moments[along][index];
    const [axis, Q] = [along === "X" ? ("x" as const) : ("y" as const), forceOn(section, joint.actions)];
    const band = { section, axis, Q, Msc: Math.max(most, -least), b, h: deep.h, d: deep.d, bar, present };
    const count = forStrip + designBand(code, band, grade, review);
    if (count > 0) {
      const widest = code.slab.mostSpacing("two-way", deep.h);
      const spacing = (b * bar.area) / (present + (count - forStrip) * bar.area);
      code.slab.checkBars(bar, Math.min(widest, spacing), widest, review);
    }
    return count;
  }

  /** The column strip takes all that this column attracts beyond the narrowest. */
  private barsForStrip({ frame, column: strip }: StripPair, seat: Seat, review: Review): number {
    const { floor, column } = this;
    const { flexure } = floor.plate.basis.code;
    const { bar, grade } = floor;
    const { log } = review;
    const { support } = seat;
    const site = strip.top.sites[support];
    const rung = site.rung as Rung;
    const columns = this.support.restraint(frame, column, true, log);
    const beside = frame.spansBeside?.(support, column);
    const analysis = beside ? frame.analysis.around(support, beside) : frame.analysis;
    const face = sidesOf(column, frame.along)[0] / 2;
    const n = strip.top.strip.count / frame.at.length;
    const k = frame.hogging[support];
    const demands = [
      {
        M: analysis.atFaces(support, face, columns),
        M1: frame.atFaces[support],
        section: rung.deep,
        capacity: rung.deepCapacity,
      },
    ];
    if (site.deepMu > 0 && frame.atEdges) {
      const M = analysis.atEdges(support, Math.max(face, this.joint.solid), columns);
      demands.push({ M, M1: frame.atEdges[support], section: rung.section, capacity: rung.capacity });
    }
    const lacking = demands
      .map((demand) => ({ ...demand, Mu: (demand.M - (1 - k) * demand.M1) / n }))
      .filter(({ Mu, capacity }) => Mu > capacity * FULL);
    let count = 0;
    for (const { Mu, section } of lacking) {
      const needed = Math.min(
        flexure.requiredSteel(Mu, section.b, section.d, grade),
        flexure.mostSteel(section.b, section.d, grade),
      );
      count = Math.max(count, ceiling(((needed - section.As) * n) / bar.area));
    }
    if (lacking.length === 0) log?.note("The column strip's own bars take what this column attracts.");
    for (const { M, M1, Mu, section } of lacking) {
      const label = "On each of the strip's n sections; M is with this column, and M1 with the narrowest";
      log?.step(label, "Mu = (M - (1 - k)*M1)/n", { Mu, M, M1, k, n }, "Elastic analysis");
      const As = section.As + (count * bar.area) / n;
      log?.step(
        `With ${count} ${bar.name} added`,
        "As = As1 + n1*Ab/n",
        { As, As1: section.As, n1: count, Ab: bar.area, n },
        "Geometry",
      );
      // Beyond a solid part, steel that the thinner section cannot balance is not counted on.
      const most = section === rung.deep ? Infinity : flexure.mostSteel(section.b, section.d, grade);
      flexure.check({ ...section, As: Math.min(As, most) }, Mu, 0, grade, review);
    }
    return count;
  }
}

export function designFlatJoint(
  floor: FlatFloor,
  support: FrameSupport,
  column: ColumnShape,
  review: Review,
): JointSteel | undefined {
  return new FlatJoint(floor, support, column, review).design();
}
