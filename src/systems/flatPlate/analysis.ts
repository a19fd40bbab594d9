/** All that follows from a plate's sizes, before its bars. */
import { checkColumnOffset, checkRange, checkSuccessiveSpans } from "../../analysis/coefficients/directDesign";
import { factored, factoredFormula } from "../../codes/aci318/loads";
import { source } from "../../codes/aci318/parameters";
import { LEAST_THICKNESS, leastFlatThickness } from "../../codes/aci318/thickness";
import { rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { checkJoint, type Joint, type Loading } from "./columns";
import { type Frame, frameOf } from "./frames";
import { axesOf, type Plate, type Sizes } from "./plate";

const ROOM = rule("room for the covers and four layers of bars", "Geometry", "size");

export interface Analysis {
  plate: Plate;
  sizes: Sizes;
  loading: Loading;
  frames: Frame[];
  joints: { innerSupport: Joint; outerSupport?: Joint };
}

function loadingOf({ code, loads }: Plate, h: number, log?: Log): Loading {
  const { live: p, finishes: gf, partitions: gp } = loads;
  const g = code.unitWeight * h + gf + gp;
  const wu = factored(code, g, p);
  log?.open("Loads", "Floor");
  log?.step("Dead load", "g = gamma*h + gf + gp", { g, gamma: code.unitWeight, h, gf, gp }, "Statics");
  log?.step("Factored load", `wu = ${factoredFormula(code, "g", "p")}`, { wu, g, p }, source("load combinations"));
  return { dead: g, live: p, wu };
}

function checkMethod(plate: Plate, { dead, live }: Loading, review: Review): void {
  const { spans, nextSpans, fewestSpans } = plate;
  // The panels round this one must be in range too.
  const [least, most] = [Math.min, Math.max].map((pick) => ({
    x: pick(spans.x, nextSpans.x),
    y: pick(spans.y, nextSpans.y),
  }));
  const [long, short] = most.x / least.y > most.y / least.x ? [most.x, least.y] : [most.y, least.x];
  review.log?.open("Analysis", "Panel");
  checkRange({ long, short, fewestSpans }, dead, live, review);
  checkColumnOffset(plate.columnOffset, Math.min(least.x, least.y), review);
  for (const axis of ["x", "y"] as const) {
    review.log?.open("Analysis", `Spans along ${axis.toUpperCase()}`);
    checkSuccessiveSpans(spans[axis], nextSpans[axis], review);
  }
}

function checkThickness(plate: Plate, { thickness, largestBar }: Sizes, review: Review): void {
  const { code, spans, columnWidth, edge, cover } = plate;
  review.log?.open("Slab", "Slab");
  const longerClear = Math.max(spans.x, spans.y) - columnWidth;
  review.check(
    LEAST_THICKNESS,
    leastFlatThickness(code, longerClear, edge !== "interior", false, review.log),
    thickness,
  );
  if (!plate.coverToCentre) review.check(ROOM, 2 * cover + 4 * largestBar, thickness);
}

/** Checks the range of the method, the thickness and punching. */
export function analyse(plate: Plate, sizes: Sizes, review: Review): Analysis {
  const loading = loadingOf(plate, sizes.thickness, review.log);
  checkMethod(plate, loading, review);
  checkThickness(plate, sizes, review);
  const frames = axesOf(plate).map((axis) => frameOf(plate, axis, loading.wu, review.log));
  const joint = (atEdge: boolean): Joint => checkJoint(plate, sizes, loading, frames, atEdge, review);
  const joints = { innerSupport: joint(false), outerSupport: plate.edge === "interior" ? undefined : joint(true) };
  return { plate, sizes, loading, frames, joints };
}
