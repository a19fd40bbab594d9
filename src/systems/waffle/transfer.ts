/** The top bars that pass a floor's moment to a column. */
import { source } from "../../codes/aci318/parameters";
import { transferWidth } from "../../codes/aci318/punching";
import { rule } from "../../mechanics/check";
import { outerAlong, type Position } from "../../mechanics/punchingSection";
import type { Review } from "../../mechanics/review";
import { ceiling } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import { addedRun, designBand } from "../../members/joint/band";
import { forceOutside } from "../../members/joint/punching";
import { POSITION_LABELS } from "../../model/columns";
import { lieOf, runOf } from "./barRuns";
import { barsAcross } from "./flexure";
import { columnSection, jointMoment, loadedArea } from "./joints";
import {
  type Direction,
  type Reinforced,
  sectionAt,
  type WaffleBasis,
  type WaffleLoads,
  type WafflePlan,
} from "./model";

const ROOM = rule("bars that fit", source("spacing of bars"), "count");

/** The strip that spans one way over the columns of one position. */
export interface Transfer {
  plan: WafflePlan;
  loads: WaffleLoads;
  position: Position;
  direction: Direction<Reinforced>;
}

function axisOf({ along }: Direction<Reinforced>): "x" | "y" {
  return along.name === "X" ? "x" : "y";
}

/** Where there are both kinds of inner support, the last has the fewest bars. */
function topBars({ position, direction }: Transfer): Reinforced {
  const { main } = direction;
  return outerAlong(position)[axisOf(direction)]
    ? sectionAt(main, "outer support")
    : main.sections[main.sections.length - 1];
}

/** Checks the strip's own bars with those added over a column. Where none are `given`, adds enough. Returns how many. */
export function checkTransfer(
  basis: WaffleBasis,
  transfer: Transfer,
  columnWidth: number,
  review: Review,
  given?: number,
): number {
  const { code, clauses } = basis;
  const { plan, loads, position, direction } = transfer;
  const { grade, sizes } = plan;
  const { slabThickness: h, solidWidth: B } = sizes;
  const { log } = review;
  const axis = axisOf(direction);
  const { bar, abreast, layers, section: inStrip } = topBars(transfer);
  const { d } = inStrip;
  const section = columnSection(basis, plan, position, columnWidth);
  const solid = Math.min(transferWidth(section.support, h), B);
  const besideEdge = outerAlong(position)[axis === "x" ? "y" : "x"];
  const b = besideEdge ? Math.min(solid + section.support, B + sizes.columnWidth) / 2 : solid;
  const Msc = jointMoment(basis, plan, loads, position, axis, log);
  const Q = forceOutside(loads.wu, loadedArea(basis, plan, position), section);
  const own = (abreast * b) / (direction.main.kind === "band" ? B : sizes.ribSpacing);
  const present = own * bar.area;
  log?.step(
    `The strip's own ${bar.name} bars along ${direction.along.name}, within the band`,
    "As = k*Ab",
    { As: present, k: own, Ab: bar.area },
    "Geometry",
  );
  const added = designBand(clauses, { section, axis, Q, Msc, b, h, d, bar, present, given }, grade, review);
  if (added > 0) review.check(ROOM, ceiling(own + added), layers * barsAcross(code, b, bar, true));
  return added;
}

/** Top bars of the strip's own size, where those over the narrowest column cannot pass it their share of the moment. */
export function transferBars(basis: WaffleBasis, transfer: Transfer, review: Review): BarRun {
  const { plan, position, direction } = transfer;
  const { along, main } = direction;
  review.log?.open("Punching", `${POSITION_LABELS[position]}, top bars along ${along.name}`);
  const added = checkTransfer(basis, transfer, plan.sizes.columnWidth, review);
  const own = topBars(transfer);
  const { element, bar, length } = runOf(basis, plan.grade, main, own);
  const lie = review.log && lieOf(basis, plan, main, own);
  return addedRun(plan.grid, position, along, { element, bar, abreast: added, length }, lie);
}
