/**
 * Each system's optimum under many drawn prices. Searching at every draw would take minutes, so the searches are made
 * at the corners of the ranges and then wherever the designs found so far may be furthest from the optimum.
 */
import type { Control, Task } from "../../search/task";
import type { Request } from "../catalogue";
import type { StudyResult } from "../run";
import { DesignPool, type Estimate, type Point } from "./designPool";
import { drawPrices, pricesAt, type RiskPlan } from "./priceDraws";
import { reoptimise } from "./reoptimise";

/** The searches end once no total can be further than this above its optimum, as a share. */
export const TOLERANCE = 0.0025;
const MOST_SEARCHES = 40;
/** Scores this close, as a share, are equal. */
const TIE = 1e-9;

export interface Chance {
  system: string;
  /** The share of the draws that it wins. */
  wins: number;
  /** Totals. */
  p10: number;
  p50: number;
  p90: number;
}

export interface Swing {
  group: string;
  /** With this group at its lows and at its highs: the total of the system that wins at the likely prices. */
  totals: [low: number, high: number];
  winners: [low: string, high: string];
}

export interface Risk {
  /** At the likely prices. */
  study: StudyResult;
  /** Of the feasible systems, in the study's order. */
  chances: Chance[];
  /** The widest first. */
  swings: Swing[];
  searches: number;
  /** The most, as a share, by which a score can exceed its optimum. Absent without a proof. */
  error?: number;
  /** The share of the draws whose winner that error could change. Absent without a proof. */
  undecided?: number;
  stopped: boolean;
}

/** Straight between the sorted values, as Excel's PERCENTILE.INC. */
export function percentile(sorted: number[], share: number): number {
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

/** A tie goes to the first. */
function winnerIn(estimates: Estimate[]): Estimate {
  return estimates.reduce((best, other) => (other.score < best.score * (1 - TIE) ? other : best));
}

function errorOf(estimates: Estimate[]): number {
  return Math.max(0, ...estimates.map(({ score, floor }) => (floor > 0 ? score / floor - 1 : Number(score > 0))));
}

function isUndecided(estimates: Estimate[]): boolean {
  const winner = winnerIn(estimates);
  return estimates.some((rival) => rival !== winner && rival.floor < winner.score * (1 - TIE));
}

/** Each group at one end with all the others at the opposite end. With three groups these enclose every draw. */
function cornerShares({ groups }: RiskPlan): number[][] {
  const corners = groups.flatMap((_, own) =>
    [0, 1].map((end) => groups.map((__, other) => (other === own ? end : 1 - end))),
  );
  return [...new Map(corners.map((corner) => [corner.join(), corner])).values()];
}

function chanceOf(index: number, draws: Estimate[][]): Chance {
  const totals = draws.map((estimates) => estimates[index].cost).sort((a, b) => a - b);
  const [p10, p50, p90] = [0.1, 0.5, 0.9].map((share) => percentile(totals, share));
  const won = draws.filter((estimates) => winnerIn(estimates) === estimates[index]);
  return { system: draws[0][index].system, wins: won.length / draws.length, p10, p50, p90 };
}

function swingOf(group: string, [low, high]: Estimate[][]): Swing {
  return { group, totals: [low[0].cost, high[0].cost], winners: [winnerIn(low).system, winnerIn(high).system] };
}

/** A new search only lowers errors, so a point is estimated again only while it may be the worst. */
function worstPoint(pool: DesignPool, errors: Map<Point, number>): Point | undefined {
  let [worst, greatest]: [Point | undefined, number] = [undefined, TOLERANCE];
  for (const [point, earlier] of [...errors].sort(([, a], [, b]) => b - a)) {
    if (earlier <= greatest) break;
    const error = errorOf(pool.estimates(point));
    errors.set(point, error);
    if (error > greatest) [worst, greatest] = [point, error];
  }
  return worst;
}

/** False after a Stop. */
function* fill(pool: DesignPool, corners: Point[], points: Point[], request: Request, control: Control): Task<boolean> {
  const errors = new Map(points.map((point) => [point, Infinity]));
  const waiting = [...corners];
  while (pool.searched < MOST_SEARCHES) {
    const worst = pool.isProven ? worstPoint(pool, errors) : waiting[0];
    if (!worst) break;
    const point = waiting.shift() ?? worst;
    const from = pool.searched / (Math.max(corners.length, pool.searched) + 3);
    const message = `Optimising at other prices, search ${pool.searched + 1}`;
    const rerun = { prices: point.prices, near: pool.nearest(point), message, from, share: 0 };
    const study = yield* reoptimise(request, rerun, control);
    if (!study) return false;
    pool.add(point, study);
  }
  return true;
}

/** Undefined where it was stopped before any design was found. */
export function* runRisk(request: Request, plan: RiskPlan, control: Control): Task<Risk | undefined> {
  const first = { prices: request.prices, message: "Optimising at the likely prices", from: 0, share: 0.1 };
  const study = yield* reoptimise(request, first, control);
  if (!study) return undefined;
  const systems = study.results.filter(({ feasible }) => feasible).map(({ space }) => space.system);
  if (systems.length === 0) return { study, chances: [], swings: [], searches: 1, stopped: false };

  const pool = new DesignPool(request, systems);
  const pointAt = (shares: (number | undefined)[]): Point => pool.pointAt(pricesAt(plan, request.prices, shares));
  const likely = pointAt([]);
  const draws = drawPrices(plan, request).map((prices) => pool.pointAt(prices));
  const ends = plan.groups.map((group) =>
    [0, 1].map((end) => pointAt(plan.groups.map((own) => (own === group ? end : undefined)))),
  );
  const corners = cornerShares(plan).map(pointAt);
  pool.limitTo([...draws, ...ends.flat(), ...corners]);
  pool.add(likely, study);
  const finished = yield* fill(pool, corners, [...draws, ...ends.flat()], request, control);

  const drawn = draws.map((point) => pool.estimates(point));
  const atEnds = ends.map((points) => points.map((point) => pool.estimates(point)));
  const width = ({ totals: [low, high] }: Swing): number => high - low;
  const error = [...drawn, ...atEnds.flat()].reduce((most, estimates) => Math.max(most, errorOf(estimates)), 0);
  return {
    study,
    chances: systems.map((_, index) => chanceOf(index, drawn)),
    swings: plan.groups.map((group, index) => swingOf(group, atEnds[index])).sort((a, b) => width(b) - width(a)),
    searches: pool.searched,
    ...(pool.isProven && { error, undecided: drawn.filter(isUndecided).length / drawn.length }),
    stopped: !finished,
  };
}
