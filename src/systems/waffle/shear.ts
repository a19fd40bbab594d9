/** One-way shear: ribs without stirrups, and bands with them. */
import { type AciParameters, lengthOf, stressOf } from "../../codes/aci318/parameters";
import { checkBeamShear, checkConcreteShear, leastStirrups, plainStrength, shearPhi } from "../../codes/aci318/shear";
import type { ShearSection } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import { outerAlong, type Position, POSITIONS } from "../../mechanics/punchingSection";
import { type Log, type Review, violationOf } from "../../mechanics/review";
import { ceiling, floor } from "../../mechanics/steps";
import { type BarRun, spacedRun } from "../../mechanics/takeoff";
import { cheapestSpaced, surely } from "../../members/barChoice";
import { LINK_HOOK } from "../../members/basis";
import { forceOutside } from "../../members/joint/punching";
import { POSITION_LABELS } from "../../model/columns";
import type { Axis } from "../../model/grid";
import { placedAt, SPANS } from "../../model/stations";
import { loadedArea, ribsRoundHead, roundHead } from "./joints";
import { overhangOf, shearDepth } from "./measure";
import {
  type Demand,
  type Direction,
  type Reinforced,
  sectionAt,
  type Strip,
  type WaffleBasis,
  type WafflePlan,
} from "./model";
import { INNER_SHEAR } from "./strips";

/** The tension steel of one rib, which counts in 318-19. */
interface RibSteel {
  along(axis: Axis): number;
  roundHead(position: Position): number;
}

/** The top bars at an inner support, where the shear along a rib is greatest; round a head, the fewer of its two ways. */
export function ribSteel<Section extends Demand>(
  directions: Direction<Section>[],
  areaOf: (strip: Strip<Section>, section: Section) => number,
): RibSteel {
  const at = (strip: Strip<Section>, outer: boolean): number =>
    areaOf(strip, sectionAt(strip, outer ? "outer support" : "first inner support"));
  // A bound asks for the same few sections again and again.
  const inRibs: number[] = [];
  const atColumns: number[] = [];
  const onColumns = ({ along, main }: Direction<Section>, position: Position): number => {
    const alongX = along.name === "X";
    const outer = alongX ? outerAlong(position).x : outerAlong(position).y;
    return (atColumns[(alongX ? 0 : 2) + (outer ? 1 : 0)] ??= at(main, outer));
  };
  return {
    along: (axis) => {
      const index = directions[0].along === axis ? 0 : 1;
      return (inRibs[index] ??= at(directions[index].middle, false));
    },
    roundHead: (position) => Math.min(onColumns(directions[0], position), onColumns(directions[1], position)),
  };
}

/** Ribs further than `reach` from a head take none of the shear round it. */
export function checkRibShear(
  basis: WaffleBasis,
  plan: WafflePlan,
  wu: number,
  steel: RibSteel,
  reach: number,
  review: Review,
  positions: readonly Position[] = POSITIONS,
): void {
  const { grade, grid, sizes } = plan;
  const { slabThickness: h, ribWidth: b, ribSpacing: s, solidWidth: B } = sizes;
  const { log } = review;
  const d = shearDepth(basis, h);
  for (const axis of [grid.x, grid.y]) {
    const Q = wu * s * Math.max(0, INNER_SHEAR * axis.span - B / 2 - d);
    log?.open("Slab", `${axis.name} ribs`);
    shearDepth(basis, h, log);
    log?.step(
      "Shear in one rib, at d from the solid part",
      "Q = wu*s*max(0, k*L - B/2 - d)",
      { Q, wu, s, k: INNER_SHEAR, L: axis.span, B, d },
      "Statics",
    );
    checkConcreteShear(basis.code, "joist", { b, h, d, As: steel.along(axis) }, Q, grade, review);
    if (review.abandoned) return;
  }
  if (basis.solid === "bands") return;
  for (const position of positions) {
    log?.open("Slab", `${POSITION_LABELS[position]}, ribs round the head`);
    const section = roundHead(basis, plan, position, d);
    const Q1 = forceOutside(wu, loadedArea(basis, plan, position), section, log);
    const n = ribsRoundHead(basis, plan, position, Math.min(d, reach), log);
    const Q = Q1 / n;
    log?.step("Shear in one rib, at d from the head", "Q = Q1/n", { Q, Q1, n }, "Statics");
    checkConcreteShear(basis.code, "joist", { b, h, d, As: steel.roundHead(position) }, Q, grade, review);
    if (review.abandoned) return;
  }
}

/** A band takes all the load that 45° lines give it. */
export function bandShear(wu: number, L1: number, L2: number, log?: Log): number {
  const Ls = Math.min(L1, L2);
  const Q = (INNER_SHEAR * wu * Ls * (2 * L1 - Ls)) / 2;
  log?.step(
    "Shear, from the load within 45° lines",
    "Q = k*wu*Ls*(2*L1 - Ls)/2",
    { Q, k: INNER_SHEAR, wu, Ls, L1 },
    "Statics",
  );
  return Q;
}

/** The area of legs per length that strength alone calls for. */
export function stirrupsFor(code: AciParameters, Q: number, b: number, d: number, fc: number): number {
  const fyt = Math.min(code.fyLinks, stressOf(code, 60000, 420));
  return (Q / shearPhi(code) - plainStrength(code, b, d, fc)) / (fyt * d);
}

/** Closed stirrups with inner legs, at one spacing throughout. */
export function designStirrups(
  basis: WaffleBasis,
  { grade, sizes }: WafflePlan,
  wu: number,
  { along, across, Ln, main }: Direction<Reinforced>,
  review: Review,
): BarRun {
  const { code, cover, rates } = basis;
  const { slabThickness: h, solidWidth: b } = sizes;
  const { log } = review;
  const d = Math.min(...main.sections.filter(({ place }) => place.top).map(({ section }) => section.d));
  log?.open("Beams", `${main.member}, stirrups`);
  const Q = bandShear(wu, along.span, across.span, log);

  const step = lengthOf(code, 1, 25);
  const perLength = Math.max(leastStirrups(code, b, 1, grade), stirrupsFor(code, Q, b, d, grade));
  const widest = Math.min(d / 2, lengthOf(code, 24, 600));
  const stirrups = (bar: Bar, most: number): ShearSection & { legs: number; length: number } => {
    const spacing = Math.max(1, floor(most / step)) * step;
    // Legs may stand twice as far apart across.
    const legsApart = Math.min(2 * most, most < widest ? lengthOf(code, 12, 300) : lengthOf(code, 24, 600));
    const legs = Math.max(ceiling((b - 2 * cover) / legsApart) + 1, ceiling((perLength * spacing) / bar.area));
    const length = 2 * (b - 2 * cover) + legs * (h - 2 * cover) + 2 * (legs - 1) * LINK_HOOK * bar.diameter;
    return { b, d, Av: legs * bar.area, spacing, legs, length };
  };
  const { bar, amount } = surely(
    cheapestSpaced(basis.bars.link, (bar) => ({
      // The widest that the code allows, and the half of it that heavy shear calls for.
      spacings: [widest, widest / 2],
      cost(most) {
        const { length, spacing } = stirrups(bar, most);
        return (length * rates.bar(bar, true)) / spacing;
      },
      violation: (most) => violationOf((trial) => checkBeamShear(code, stirrups(bar, most), Q, grade, trial)),
    })),
  );
  const chosen = stirrups(bar, amount);
  const { Av, spacing, legs, length } = chosen;
  log?.step(`${legs} legs of ${bar.name}`, "Av = n*Ab", { Av, n: legs, Ab: bar.area }, "Geometry");
  checkBeamShear(code, chosen, Q, grade, review);
  const over = (across.spans + (2 * overhangOf(basis, sizes)) / b) * along.spans * Ln;
  const name = { element: "beams", member: main.member, mark: `stirrups of ${legs} legs` } as const;
  const run = spacedRun(name, { bar, spacing }, over, length, true);
  const toFace = (Ln - along.span) / 2;
  if (log)
    run.placed = placedAt(along, SPANS, {
      face: "side",
      inset: cover + bar.diameter / 2,
      outward: toFace,
      inward: toFace,
    });
  return run;
}
