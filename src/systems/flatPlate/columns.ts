/** The force and the moments that the slab passes to its columns, and punching under them. */
import { edgeColumnMoment, innerColumnMoment, SPAN_SHARES } from "../../codes/aci318/directDesign";
import { source } from "../../codes/aci318/parameters";
import { checkPunching } from "../../codes/aci318/punching";
import { type PunchingSection, punchingSection, type TransferMoments } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import type { Frame } from "./frames";
import { meanDepth, type Plate, type Sizes } from "./plate";

export interface Loading {
  dead: number;
  live: number;
  wu: number;
}

export interface Joint {
  section: PunchingSection;
  force: number;
  moments: TransferMoments;
}

function innerMoment(plate: Plate, loading: Loading, frame: Frame, width: number, log?: Log): number {
  const { clear, nextClear } = frame;
  return innerColumnMoment(plate.code, loading, width, [Math.max(clear, nextClear), Math.min(clear, nextClear)], log);
}

function outerMoment({ conventions }: Plate, { edge, Mo }: Frame, log?: Log): number {
  if (edge === "unrestrained") return 0;
  if (edge !== "restrained" || conventions.leastEdgeMoment) return edgeColumnMoment(Mo, log);
  const k = SPAN_SHARES.restrained.outerSupport;
  log?.step("Moment into an edge column", "Msc = k*Mo", { Msc: k * Mo, k, Mo }, source("direct design method"));
  return k * Mo;
}

/** The sides of the area that a column carries. */
function tributary({ spans, nextSpans, columnWidth, conventions }: Plate, atEdge: boolean): [x: number, y: number] {
  if (conventions.wholePanel) return [spans.x, spans.y];
  return [(spans.x + (atEdge ? columnWidth : nextSpans.x)) / 2, (spans.y + nextSpans.y) / 2];
}

function forceOn(plate: Plate, section: PunchingSection, wu: number, alongX: Frame, log?: Log): number {
  const atEdge = section.position !== "interior";
  const [L1, L2] = tributary(plate, atEdge);
  const { sideX: b1, sideY: b2 } = section;
  const Q0 = Math.max(0, wu * (L1 * L2 - b1 * b2));
  log?.step(
    "Load outside the critical section",
    "Q = max(0, wu*(L1*L2 - b1*b2))",
    { Q: Q0, wu, L1, L2, b1, b2 },
    "Statics",
  );
  const { innerSupport: k1, outerSupport: k2 } = SPAN_SHARES[alongX.edge];
  if (atEdge || plate.conventions.wholePanel || k1 === k2) return Q0;
  const { Mo, clear: Ln } = alongX;
  const Q = Q0 + ((k1 - k2) * Mo) / Ln;
  log?.step(
    "With the end span's unequal end moments",
    "Q = Q0 + (k1 - k2)*Mo/Ln",
    { Q, Q0, k1, k2, Mo, Ln },
    "Statics",
  );
  return Q;
}

export function checkJoint(
  plate: Plate,
  sizes: Sizes,
  loading: Loading,
  [alongX, alongY]: Frame[],
  atEdge: boolean,
  review: Review,
): Joint {
  const { log } = review;
  log?.open("Punching", atEdge ? "Edge column" : "Inner column");
  const { columnWidth: D, cover } = plate;
  const d = meanDepth(plate, sizes);
  const section = punchingSection(atEdge ? "edgeY" : "interior", D, d);
  if (log) {
    const depth = plate.coverToCentre ? "d = h - cover" : "d = h - cover - db";
    log.step("Mean depth of the two layers", depth, { d, h: sizes.thickness, cover, db: sizes.largestBar }, "Geometry");
    const perimeter = atEdge ? "bo = 3*D + 2*d" : "bo = 4*(D + d)";
    log.step("Critical perimeter", perimeter, { bo: section.perimeter, D, d }, source("two-way shear"));
  }
  const force = forceOn(plate, section, loading.wu, alongX, log);
  const x = atEdge ? outerMoment(plate, alongX, log) : innerMoment(plate, loading, alongX, alongX.loadedWidth, log);
  const y = alongY
    ? innerMoment(plate, loading, alongY, atEdge ? tributary(plate, true)[0] : alongY.loadedWidth, log)
    : 0;
  const moments = { x, y };
  checkPunching(plate.code, section, force, moments, sizes.grade, review);
  return { section, force, moments };
}
