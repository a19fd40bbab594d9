/** The optima found at some prices, repriced at others, and how far that can be from optimising there too. */
import { totalsOf } from "../../costing/bill";
import { markup, type Prices } from "../../costing/prices";
import { sum } from "../../mechanics/steps";
import { floorOfCost, type Searched } from "../../search/floorOfCost";
import type { Request } from "../catalogue";
import { scoreOf } from "../objective";
import { ownCost, wholeBill } from "../pricing";
import type { StudyResult, SystemResult } from "../run";
import { type PriceItem, unitPrices } from "./priceItems";

/** A set of prices. */
export interface Point {
  prices: Prices;
  /** Of each unit price over its likely value, with overhead and tax. */
  factors: number[];
  /** What each system's own items cost. */
  own: Record<string, number>;
}

/** At the likely prices, without own items. */
interface PooledDesign {
  cost: number;
  carbon: number;
  /** The part of the cost that each unit price makes. */
  amounts: number[];
}

export interface Estimate {
  system: string;
  /** Of the best design in the pool. */
  cost: number;
  score: number;
  /** No design scores less. Zero where the searches were not proven. */
  floor: number;
}

export class DesignPool {
  private readonly items: PriceItem[];
  private readonly searches: { point: Point; study: StudyResult }[] = [];
  private readonly designs = new Map<string, PooledDesign[]>();
  /** The places among a point's factors of those that differ. Prices that move together need only one. */
  private distinct: number[];

  /** `systems` are those that have a feasible design, which no price changes. */
  constructor(
    private readonly request: Request,
    private readonly systems: string[],
  ) {
    this.items = unitPrices(request.prices, request.units);
    this.distinct = this.items.map((_, index) => index);
  }

  get searched(): number {
    return this.searches.length;
  }

  get isProven(): boolean {
    return this.searches.every(({ study }) => study.results.every(({ optimum }) => optimum.proven));
  }

  pointAt(prices: Prices): Point {
    const { prices: likely, brief } = this.request;
    const raised = markup(prices) / markup(likely);
    const factors = this.items.map((item) => (raised * item.priceIn(prices)) / item.priceIn(likely));
    const own = Object.fromEntries(this.systems.map((system) => [system, ownCost(system, { prices, brief })]));
    return { prices, factors, own };
  }

  /** Speeds the floors. No other point may be searched or estimated afterwards. */
  limitTo(points: Point[]): void {
    const moveTogether = (a: number, b: number): boolean =>
      points.every(({ factors }) => Math.abs(factors[a] - factors[b]) < 1e-12);
    this.distinct = this.distinct.filter((own, _, all) => all.find((other) => moveTogether(own, other)) === own);
  }

  /** Its designs are the best start for a search at this point. */
  nearest({ factors }: Point): StudyResult {
    const distance = ({ point }: { point: Point }): number =>
      sum(this.distinct, (index) => (point.factors[index] - factors[index]) ** 2);
    return this.searches.reduce((near, other) => (distance(other) < distance(near) ? other : near)).study;
  }

  add(point: Point, study: StudyResult): void {
    this.searches.push({ point, study });
    for (const result of study.results.filter(({ feasible }) => feasible)) {
      const { system } = result.space;
      this.designs.set(system, [...(this.designs.get(system) ?? []), this.pooled(result)]);
    }
  }

  /** In the order of the systems. */
  estimates(point: Point): Estimate[] {
    const { objective } = this.request;
    const { isProven } = this;
    return this.systems.map((system) => {
      const own = point.own[system];
      const repriced = (this.designs.get(system) ?? []).map(({ cost: likely, carbon, amounts }) => {
        const cost = amounts.reduce(
          (total, amount, index) => total + amount * (point.factors[index] - 1),
          likely + own,
        );
        return { cost, score: scoreOf({ cost, carbon }, objective) };
      });
      const best = repriced.reduce((least, other) => (other.score < least.score ? other : least));
      const floor = isProven ? floorOfCost(this.optima(system), this.scored(point)) + objective.weights.cost * own : 0;
      return { system, ...best, floor };
    });
  }

  /** What the score is linear in: the prices where cost counts, and a constant where carbon does. */
  private scored({ factors }: Point): number[] {
    const { cost, carbon } = this.request.objective.weights;
    return [...(cost > 0 ? this.distinct.map((index) => factors[index]) : []), ...(carbon > 0 ? [1] : [])];
  }

  private optima(system: string): Searched[] {
    const { weights } = this.request.objective;
    return this.searches.flatMap(({ point, study }) => {
      const result = study.results.find(({ space, feasible }) => feasible && space.system === system);
      return result ? { prices: this.scored(point), optimum: result.score - weights.cost * point.own[system] } : [];
    });
  }

  private pooled({ space, design }: SystemResult): PooledDesign {
    const { brief } = this.request;
    const likely = { ...this.request.prices, ownItems: [] };
    const totalsAt = (prices: Prices): { cost: number; carbon: number } =>
      totalsOf(wholeBill(space, design, { prices, brief }));
    const { cost, carbon } = totalsAt(likely);
    const amounts = this.items.map((item) => totalsAt(item.apply(likely, 2 * item.priceIn(likely))).cost - cost);
    return { cost, carbon, amounts };
  }
}
