/** The force and the moments that the slab passes to its columns, and punching under them. */
import { edgeColumnMoment, innerColumnMoment, SPAN_SHARES } from "../../analysis/coefficients/directDesign";
import { source } from "../../codes/aci318/parameters";
import { punchingSection, type PunchingSection, type TransferMoments } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import { checkPunching } from "../../members/joint/punching";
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

/** What an end span's unequal end moments add to its inner column. */
function endSpanShear({ conventions }: Plate, { edge, Mo, clear: Ln }: Frame, log?: Log): number {
  const { innerSupport: k1, outerSupport: k2 } = SPAN_SHARES[edge];
  if (conventions.wholePanel || k1 === k2) return 0;
  const Q1 = ((k1 - k2) * Mo) / Ln;
  log?.step("From the end span's unequal end moments", "Q1 = (k1 - k2)*Mo/Ln", { Q1, k1, k2, Mo, Ln }, "Statics");
  return Q1;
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
  }
  const [L1, L2] = tributary(plate, atEdge);
  const A = L1 * L2;
  log?.step("Tributary area", "A = L1*L2", { A, L1, L2 }, "Geometry");
  const addedShear = atEdge ? 0 : endSpanShear(plate, alongX, log);
  const x = atEdge ? outerMoment(plate, alongX, log) : innerMoment(plate, loading, alongX, alongX.loadedWidth, log);
  const y = alongY ? innerMoment(plate, loading, alongY, atEdge ? L1 : alongY.loadedWidth, log) : 0;
  const moments = { x, y };
  const punching = { section, wu: loading.wu, A, addedShear, moments, biaxial: true };
  return { section, force: checkPunching(plate.clauses, punching, sizes.grade, review), moments };
}
