/** The study optimised again as one price moves, and the prices at which the winner changes. */
import { totalsOf } from "../../costing/bill";
import type { Prices } from "../../costing/prices";
import { withoutNoise } from "../../mechanics/units";
import type { Control, Task } from "../../search/task";
import type { Request } from "../catalogue";
import type { RawInputs } from "../../inputs/cells";
import { Reader } from "../../inputs/reader";
import { scoreOf } from "../objective";
import { wholeBill } from "../pricing";
import type { StudyResult, SystemResult } from "../run";
import { SENSITIVITY_INPUTS } from "./inputs";
import { reoptimise } from "./reoptimise";

export const MATERIALS = ["concrete", "steel", "formwork"] as const;
export type Material = (typeof MATERIALS)[number];

export interface Point {
  /** On the base prices of one material. */
  factor: number;
  study: StudyResult;
}

export interface BreakEven {
  factor: number;
  /** The winners on either side. */
  below: SystemResult;
  above: SystemResult;
}

export interface Sweep {
  material: Material;
  /** From the lowest price. After a Stop, as far as the break-evens are known. */
  points: Point[];
  breakEvens: BreakEven[];
}

/** Scores this close, as a share, are equal. */
const TIE = 1e-9;
/** Factors this close are not searched between. */
const NARROWEST = 1e-5;

/** Throws InputError. */
export function readFactors(inputs: RawInputs, { units }: Request): number[] {
  const reader = new Reader(inputs, units);
  const { range, steps } = reader.read(SENSITIVITY_INPUTS);
  reader.stopIfFaulty();
  return Array.from({ length: steps }, (_, step) => withoutNoise(1 + range * ((2 * step) / (steps - 1) - 1)));
}

/** Every price of the material moves together. */
export function scaled(prices: Prices, material: Material, factor: number): Prices {
  const each = <Key>(table: ReadonlyMap<Key, number>): Map<Key, number> =>
    new Map([...table].map(([key, price]) => [key, factor * price]));
  if (material === "concrete") return { ...prices, concrete: each(prices.concrete) };
  if (material === "formwork")
    return {
      ...prices,
      formworkByVolume: factor * prices.formworkByVolume,
      formworkByArea: each(prices.formworkByArea),
    };
  return {
    ...prices,
    steel: factor * prices.steel,
    linkSteel: prices.linkSteel === null ? null : factor * prices.linkSteel,
    steelByDiameter: each(prices.steelByDiameter),
  };
}

/** Whether another system could score under `score` at this factor. Its least score is concave, so above its chord. */
function rivalMayWin(left: Point, right: Point, factor: number, score: number): boolean {
  const share = (factor - left.factor) / (right.factor - left.factor);
  return left.study.results.slice(1).some((rival) => {
    const later = right.study.results.find(({ space }) => space.system === rival.space.system) ?? rival;
    return rival.feasible && rival.score + share * (later.score - rival.score) < score * (1 - TIE);
  });
}

interface Axis {
  scoreAt(result: SystemResult, factor: number): number;
  solve(factor: number, near: Point): Task<Point | undefined>;
}

/**
 * One design's score is a straight line in the factor. So search where the two winners' lines cross: either nothing
 * beats them there, and the crossing is exact, or the new design splits the interval. Undefined after a Stop.
 */
function* breakEvensBetween(left: Point, right: Point, axis: Axis): Task<BreakEven[] | undefined> {
  const [below, above] = [left.study.results[0], right.study.results[0]];
  if (!below.feasible || !above.feasible) return [];
  const lead = Math.max(0, axis.scoreAt(above, left.factor) - below.score);
  const lag = Math.max(0, axis.scoreAt(below, right.factor) - above.score);
  const factor = left.factor + (right.factor - left.factor) * (lead + lag > 0 ? lead / (lead + lag) : 0.5);
  const score = Math.min(axis.scoreAt(below, factor), axis.scoreAt(above, factor));
  const found = below.space.system === above.space.system ? [] : [{ factor, below, above }];
  if (found.length === 0 && !rivalMayWin(left, right, factor, score)) return [];
  if (Math.min(factor - left.factor, right.factor - factor) < NARROWEST) return found;

  const middle = yield* axis.solve(factor, left);
  if (!middle) return undefined;
  if (middle.study.results[0].score >= score * (1 - TIE)) return found;
  const lower = yield* breakEvensBetween(left, middle, axis);
  const upper = yield* breakEvensBetween(middle, right, axis);
  return lower && upper && [...lower, ...upper];
}

function* sweep(request: Request, material: Material, factors: number[], control: Control): Task<Sweep> {
  const result: Sweep = { material, points: [], breakEvens: [] };
  const { points } = result;
  const steps = MATERIALS.length * factors.length;
  function* solve(factor: number, near?: Point): Task<Point | undefined> {
    const study = yield* reoptimise(
      request,
      {
        prices: scaled(request.prices, material, factor),
        near: near?.study,
        message: `Optimising with ${material} at ${Math.round(100 * factor)} % of its price`,
        from: (MATERIALS.indexOf(material) * factors.length + points.length) / steps,
        share: 0,
      },
      control,
    );
    return study && { factor, study };
  }
  const scoreAt = ({ space, design }: SystemResult, factor: number): number =>
    scoreOf(
      totalsOf(wholeBill(space, design, { ...request, prices: scaled(request.prices, material, factor) })),
      request.objective,
    );

  for (const factor of factors) {
    const last = points.at(-1);
    const point = yield* solve(factor, last);
    const between = last && point ? yield* breakEvensBetween(last, point, { scoreAt, solve }) : [];
    if (!point || !between) break;
    points.push(point);
    result.breakEvens.push(...between);
  }
  return result;
}

export function* runSensitivity(request: Request, factors: number[], control: Control): Task<Sweep[]> {
  const sweeps: Sweep[] = [];
  for (const material of MATERIALS) sweeps.push(yield* sweep(request, material, factors, control));
  return sweeps;
}
