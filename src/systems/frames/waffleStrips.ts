/** The ribs and bands on a waffle's frames: their bars, their stirrups, and their shear round a head. */
import { leastPerimeter } from "../../mechanics/perimeter";
import { type Review, violationOf } from "../../mechanics/review";
import { ceiling } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { beamRows, type BeamSize, withMainBars } from "../../members/beam/continuous";
import { designBeamLinks } from "../../members/beam/fittings";
import { ribRow, type Ribs } from "../../members/beam/ribs";
import { checkRoundSolid, forceOn, type Joint } from "../../members/joint/analysed";
import type { Rung } from "../../members/line/ladder";
import { bottomSites, type Reinforced, topSites } from "../../members/line/strip";
import { Memo } from "../../members/memo";
import { type AxisName, longThenShort } from "../../model/grid";
import type { FloorPlan, WaffleFloorSizes } from "../../model/sizes";
import type { FlatFrame } from "./flatFrames";
import { flatRules, type StripPair, stripOf } from "./flatStrips";
import { AXES, axisOf, type ByAxis, byAxis, type Seat } from "./layout";

/** A band takes at least the column strip's share of its frame's shear, and more where 45° lines give it more. */
const BAND_SHEAR = 0.75;

/** Legs stand no further apart than the band's effective depth. */
export function legsIn({ cover }: Basis, b: number, h: number): number {
  return Math.max(2, 2 * ceiling((1 + (b - 2 * cover.slab) / Math.max(h / 4, h - 3 * cover.slab)) / 2));
}

const FOR_BANDS = new Memo<Basis, Basis>();

export class Waffle {
  readonly strips: ByAxis<StripPair[]>;
  private readonly bands = new Map<Reinforced, BeamSize>();
  private readonly isBanded: boolean;

  /** `basis` offers the waffle's bars as those of its beams, under the slab's cover. */
  constructor(
    private readonly basis: Basis,
    private readonly plan: FloorPlan<WaffleFloorSizes>,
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
