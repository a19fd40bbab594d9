/** ECP 203's coefficients for two-way slabs and for their beams. */
import { type EcpParameters, source } from "../../codes/ecp203/parameters";
import { isHeavy, loadShares } from "../../codes/ecp203/solidSlab";
import { FULL, rule } from "../../mechanics/check";
import type { Log } from "../../mechanics/review";
import type { Panel } from "../../model/grid";
import { type Station, stationsOf } from "../../model/stations";
import type { BeamMethod, BeamSpan, PanelRow, SolidSlabMethod } from "./method";

const SOURCE = source("two-way slabs");
const BEAMS = source("beams");
const LIVE_LOAD = rule("range of the coefficients, live against dead load", BEAMS, "lineLoad");
const SPAN_COUNT = rule("range of the method, three spans or more", SOURCE, "count");
const TWO_WAY = rule("range of the method, rectangularity", SOURCE, "ratio", "0.87 Ll / (0.76 Ls)");

/** The distance between points of contraflexure over the span, and the divisor of w·L². */
const CONTINUITY = { oneEnd: { m: 0.87, k: 10 }, bothEnds: { m: 0.76, k: 12 } };
/** Top bars over an edge beam take the nominal fixing moment. */
const EDGE_DIVISOR = 24;
const RULES =
  "The slab is at least 80 mm and Ls / 40 thick, and a beam at least 400 mm and 3 t deep. The factor m is 0.87 for " +
  "a span continuous at one end and 0.76 at both. A panel's moment acts at midspan and over its inner supports; " +
  "the first inner support takes the greater of its two panels'.";
const MOST_RECTANGULARITY = 2;

/** Moment at midspan and over the continuous supports of one panel, over the width b. */
function panelMoment(
  row: PanelRow,
  atEdge: boolean,
  continuity: keyof typeof CONTINUITY,
  b: number,
  log?: Log,
): number {
  const { along: L1, across: L2, wu, live } = row;
  const { m: m1, k } = CONTINUITY[continuity];
  const m2 = CONTINUITY[atEdge ? "oneEnd" : "bothEnds"].m;
  const spansShortWay = m1 * L1 <= m2 * L2;
  const r = spansShortWay ? (m2 * L2) / (m1 * L1) : (m1 * L1) / (m2 * L2);
  const { alpha, beta } = loadShares(r, live);
  const M = ((spansShortWay ? alpha : beta) * wu * b * L1 * L1) / k;
  if (log) {
    const panel = continuity === "oneEnd" ? "End panel" : "Inner panel";
    const heavy = isHeavy(live);
    const shortShare = heavy ? "alpha = r^4/(1 + r^4)" : "alpha = 0.5*r - 0.15";
    const longShare = heavy ? "beta = 1/(1 + r^4)" : "beta = 0.35/r^2";
    const values = { r, m1, m2, L1, L2, alpha, beta, M, wu, b };
    log.step(`${panel}: rectangularity`, spansShortWay ? "r = m2*L2/(m1*L1)" : "r = m1*L1/(m2*L2)", values, SOURCE);
    log.step(`${panel}: load share`, spansShortWay ? shortShare : longShare, values, SOURCE);
    log.step(`${panel}: moment`, `M = ${spansShortWay ? "alpha" : "beta"}*wu*b*L1^2/${k}`, values, SOURCE);
  }
  return M;
}

function rowStations(row: PanelRow, atEdge: boolean, b: number, log?: Log): Station[] {
  const endSpan = panelMoment(row, atEdge, "oneEnd", b, log);
  const innerSpan = panelMoment(row, atEdge, "bothEnds", b, log);
  const outerSupport = (endSpan * CONTINUITY.oneEnd.k) / EDGE_DIVISOR;
  log?.step("Moment over the edge beam", "Mu = M*10/24", { Mu: outerSupport, M: endSpan }, SOURCE);
  const moments = {
    outerSupport,
    endSpan,
    firstSupport: Math.max(endSpan, innerSpan),
    innerSpan,
    innerSupport: innerSpan,
  };
  return stationsOf(row.spans, ({ key }) => moments[key]);
}

/** That of the edge panel whose long span is continuous at one end only. */
function greatestRectangularity({ long, short }: Panel): number {
  return (CONTINUITY.oneEnd.m * long) / (CONTINUITY.bothEnds.m * short);
}

function factoredOn({ deadFactor, liveFactor }: EcpParameters, { forMoment }: BeamSpan): number {
  return deadFactor * forMoment.dead + liveFactor * forMoment.live;
}

function beamStations(code: EcpParameters, span: BeamSpan, log?: Log): Station[] {
  const [W, L] = [factoredOn(code, span), span.along];
  return stationsOf(span.spans, ({ key, label }) => {
    const k = code.beamDivisors[key];
    const Mu = (W * L * L) / k;
    log?.step(`Moment, ${label}`, "Mu = W*L^2/k", { Mu, W, L, k }, BEAMS);
    return Mu;
  });
}

/** Equal spans balance over an inner column. */
function jointMoment(code: EcpParameters, span: BeamSpan, outer: boolean, log?: Log): number {
  if (!outer) return 0;
  const [W, L, k] = [factoredOn(code, span), span.along, code.outerColumnFactor];
  const Mj = (k * W * L * L) / 12;
  log?.step("Fixed-end moment of the beam that ends here", "Mj = k*W*L^2/12", { Mj, k, W, L }, source("columns"));
  return Mj;
}

export function ecpSolidSlab(code: EcpParameters): SolidSlabMethod {
  return {
    checkRange(panel, _dead, _live, review) {
      review.log?.note(RULES);
      review.check(SPAN_COUNT, 3, panel.fewestSpans);
      review.check(TWO_WAY, greatestRectangularity(panel), MOST_RECTANGULARITY);
    },
    suits: (panel) => greatestRectangularity(panel) <= MOST_RECTANGULARITY * FULL,
    strips: [
      {
        name: "edge panels",
        totalWidth: ({ across }, rows, overhang) => Math.min(2, rows) * across + 2 * overhang,
        stations: (row, b, log) => rowStations(row, true, b, log),
      },
      {
        name: "inner panels",
        totalWidth: ({ across }, rows) => Math.max(0, rows - 2) * across,
        stations: (row, b, log) => rowStations(row, false, b, log),
      },
    ],
    beamStations: (span, log) => beamStations(code, span, log),
    jointMoment: (span, outer, log) => jointMoment(code, span, outer, log),
    shearsBothWays: false,
    beamSharesJoint: true,
  };
}

export function ecpBeams(code: EcpParameters): BeamMethod {
  return {
    checkRange: (dead, live, review) => review.check(LIVE_LOAD, live, code.beamLiveToDead * dead),
    shears: code.beamShears,
    reactions: code.beamReactions,
  };
}
