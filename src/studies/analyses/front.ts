/** The designs that no other beats on both cost and carbon, for each system and across them. */
import { billOf, type Totals, totalsOf } from "../../costing/bill";
import { CARBON_ALONE, COST_ALONE, type Prices, ratesOf } from "../../costing/prices";
import { checkName, passes } from "../../mechanics/check";
import { sum } from "../../mechanics/steps";
import { exactSearch } from "../../search/exact";
import { paretoSearch, type ParetoStep, type Variants } from "../../search/pareto";
import { ParetoSet } from "../../search/paretoSet";
import type { Genes } from "../../search/problem";
import { type Control, inTurns, type Progress, relay, type Task } from "../../search/task";
import type { Detail, Request } from "../catalogue";
import { type Pricing, wholeBill } from "../pricing";
import type { Design, DesignSpace } from "../study";

type Space = DesignSpace<Detail>;

export interface FrontPoint {
  space: Space;
  /** It passes every check. The log is let go, as a front may have hundreds of points. */
  design: Omit<Design<Detail>, "log">;
  totals: Totals;
}

export interface SystemFront {
  space: Space;
  /** From the cheapest to the lowest in carbon. Empty where nothing feasible was found. */
  points: FrontPoint[];
  complete: boolean;
}

export interface Front {
  systems: SystemFront[];
  /** Across the systems, from the cheapest to the lowest in carbon. */
  points: FrontPoint[];
  complete: boolean;
}

/** Of one system's progress. The rest is the recording of its points' checks. */
const SEARCH_SHARE = 0.8;

/** What any study offers: a design with its cheapest bars, and with its lowest-carbon bars. */
export function twoVariants(spaces: Space[], prices: Prices): Variants<() => Design<Detail>> {
  return (genes) =>
    spaces.flatMap((space) => {
      if (space.problem.evaluate(genes, Number.MAX_VALUE).violation > 0) return [];
      const { takeoff, grade } = space.describe(genes);
      const { cost, carbon } = totalsOf(billOf(takeoff, grade, prices));
      return [{ at: [cost, carbon] as const, item: () => space.describe(genes) }];
    });
}

function recorded(space: Space, { log, ...design }: Design<Detail>, pricing: Pricing): FrontPoint {
  const failed = log.checks.find((check) => !passes(check));
  if (failed) throw new Error(`A design of ${space.system} on the front fails a check: ${checkName(failed)}.`);
  return { space, design, totals: totalsOf(wholeBill(space, design, pricing)) };
}

function* systemFront(
  space: Space,
  byCarbon: Space,
  pricing: Pricing,
  control: Control,
): Task<SystemFront, ParetoStep> {
  const aims = [space.problem, byCarbon.problem] as const;
  const seeds: Genes[] = [];
  for (const aim of aims) {
    const { best } = yield* relay(exactSearch(aim, control), () => ({ fraction: 0, points: seeds.length }));
    if (best) seeds.push(best.genes);
  }
  const variants = space.variants?.(byCarbon) ?? twoVariants([space, byCarbon], pricing.prices);
  const found = yield* relay(paretoSearch({ aims, variants }, control, seeds), (step) => ({
    ...step,
    fraction: SEARCH_SHARE * step.fraction,
  }));

  const points: FrontPoint[] = [];
  for (const { item: describe } of found.points) {
    points.push(recorded(space, describe(), pricing));
    const fraction = SEARCH_SHARE + ((1 - SEARCH_SHARE) * points.length) / found.points.length;
    yield { fraction, points: found.points.length };
  }
  return { space, points, complete: found.complete };
}

export function* findFront({ brief, prices }: Request, control: Control): Task<Front> {
  const [byCost, byCarbon] = [COST_ALONE, CARBON_ALONE].map((weights) => brief.spaces(ratesOf(prices, weights)));
  const timed = yield* relay(
    inTurns(byCost.map((space, index) => systemFront(space, byCarbon[index], { brief, prices }, control))),
    (steps): Progress => ({
      message: `Cost and carbon front, designs so far: ${byCost.map(({ system }, index) => `${system} ${steps[index]?.points ?? 0}`).join(", ")}`,
      fraction: sum(steps, (step) => step?.fraction ?? 0) / steps.length,
    }),
  );
  const systems = timed.map(({ result }) => result);
  const overall = new ParetoSet<FrontPoint>();
  for (const point of systems.flatMap(({ points }) => points)) {
    overall.add([point.totals.cost, point.totals.carbon], point);
  }
  return {
    systems,
    points: overall.points.map(({ item }) => item),
    complete: systems.every(({ complete }) => complete),
  };
}
