/** Punching under uniform load, round a square column, drop or head that may be flush with the slab's edge. */
import type { DesignCode } from "../../codes/designCode";
import { outerAlong, type PunchingSection, type TransferMoments } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";

function recordPerimeter(section: PunchingSection, log: Log): void {
  const { position, support, depth: d, sideX: b1, sideY: b2, perimeter: bo } = section;
  const outer = outerAlong(position);
  const side = (symbol: "b1" | "b2", axis: string, atEdge: boolean): void => {
    const b = atEdge ? { b1, b2 }[symbol] - d / 2 : support;
    const label = `Side along ${axis}; b is the support's ${atEdge ? "reach from the edge" : "width"}`;
    log.step(label, `${symbol} = b + d${atEdge ? "/2" : ""}`, { b1, b2, b, d }, "Geometry");
  };
  side("b1", "X", outer.x);
  side("b2", "Y", outer.y);
  const formula = `bo = ${outer.y ? "" : "2*"}b1 + ${outer.x ? "" : "2*"}b2`;
  log.step("Critical perimeter, d/2 from the support", formula, { bo, b1, b2 }, "Geometry");
}

/** The load on the area A that a support carries, from beyond a section round it. */
export function forceOutside(wu: number, A: number, { sideX: b1, sideY: b2 }: PunchingSection, log?: Log): number {
  const Q = wu * Math.max(0, A - b1 * b2);
  const formula = Q > 0 ? "Q = wu*(A - b1*b2)" : "Q = wu*max(0, A - b1*b2)";
  log?.step("Load outside the critical section", formula, { Q, wu, A, b1, b2 }, "Statics");
  return Q;
}

export interface Punching {
  section: PunchingSection;
  wu: number;
  /** The area that the support carries. */
  A: number;
  /** The shear that unequal end moments add to that area's load. */
  addedShear?: number;
  /** From the spans along each axis. */
  moments: TransferMoments;
  /** Whether the two act together. Otherwise the greater acts alone, as the support is square. */
  biaxial: boolean;
  /** The part of the perimeter that is concrete, where only ribs cross it. */
  solidShare?: number;
}

/** Returns the force on the section. */
export function checkPunching({ flatSlab }: DesignCode, punching: Punching, grade: number, review: Review): number {
  const { section, wu, A, addedShear: Q1 = 0, moments, biaxial, solidShare = 1 } = punching;
  const { log } = review;
  if (log) recordPerimeter(section, log);
  const Q0 = forceOutside(wu, A, section, log);
  const Q = Q0 + Q1;
  if (Q1 !== 0) log?.step("With the shear from the end moments", "Q = Q0 + Q1", { Q, Q0, Q1 }, "Statics");
  if (solidShare < 1)
    log?.note("Only ribs cross the section, so the force and moments below are multiplied by bo/(n × bw).");
  const [x, y] = [moments.x / solidShare, moments.y / solidShare];
  const acting = biaxial ? { x, y } : x >= y ? { x, y: 0 } : { x: 0, y };
  flatSlab.checkPunching(section, Q / solidShare, acting, grade, review);
  return Q;
}
