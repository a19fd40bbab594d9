import { exactSearch, forEachDesign } from "../../src/search/exact";
import type { BoundedProblem } from "../../src/search/problem";
import { finish } from "../../src/search/task";
import { ratesOf } from "../../src/costing/prices";
import type { Request } from "../../src/studies/catalogue";
import {
  type Benchmark,
  duration,
  EXACT,
  GO,
  requestOf,
  search,
  secondsOf,
  type Settings,
  timed,
  wholeJob,
} from "./benchmark";

const TOWER = {
  Building_LengthX: 110,
  Building_LengthY: 130,
  Building_Storeys: 40,
  Limit_ColumnMax: 1500,
  Bars_MostInColumn: 32,
};

const SIX_SYSTEMS = { Study_Code: "ACI 318", Study_Systems: "SS, FSDP, FS, OW, WS, WB" };

const TWELVE_BY_TWELVE = {
  Plan_SpansX: "5, 6.2, 4.4, 5.8, 6.5, 4.9, 5.3, 6, 4.6, 5.5, 6.3, 5.1",
  Plan_SpansY: "4.8, 5.6, 6.1, 4.5, 5.2, 6.4, 5.9, 4.7, 5.4, 6.2, 5, 5.7",
  Building_Storeys: 30,
  Limit_ColumnMax: 1500,
  Bars_MostInColumn: 32,
};

const BY_FRAME = [
  timed("Frame method: apartments, exact", { seconds: 0.3 }, search("apartments", EXACT)),
  timed("Frame method: tower-aci, exact", { seconds: 1 }, search("tower-aci", EXACT)),
  timed(
    "Frame method: ten storeys on a free grid, exact",
    { seconds: 1 },
    search("ten-storey", { ...EXACT, Analysis_Method: "frame" }),
  ),
  timed(
    "Frame method: 12 × 12 unequal bays of 30 storeys, exact",
    { seconds: 5, megabytes: 400 },
    search("ten-storey", { ...EXACT, ...TWELVE_BY_TWELVE }),
  ),
];

function problemsOf(request: Request): BoundedProblem[] {
  return request.brief.spaces(ratesOf(request.prices)).map(({ problem }) => problem);
}

function provenCost(problem: BoundedProblem): number {
  return finish(exactSearch(problem, GO)).best?.cost ?? Infinity;
}

/** The evaluator may still give up at a design's first failure, which favours the enumeration. */
function enumeratedCost(problem: BoundedProblem): number {
  let least = Infinity;
  forEachDesign(problem, (genes) => (least = Math.min(least, problem.evaluate(genes, Number.MAX_VALUE).cost)));
  return least;
}

const againstEnumeration: Benchmark = {
  title: "Ten storeys: exact against enumerating every floor",
  measure() {
    const request = requestOf("ten-storey");
    let [enumerated, proven]: number[][] = [[], []];
    const slow = secondsOf(() => (enumerated = problemsOf(request).map(enumeratedCost)));
    const fast = secondsOf(() => (proven = problemsOf(request).map(provenCost)));
    const agree = proven.every((cost, system) => Math.abs(cost / enumerated[system] - 1) < 1e-9);
    const times = `${duration(fast)} against ${duration(slow)}`;
    return {
      measured: `${Math.floor(slow / fast)} times faster (${times}), ${agree ? "same costs" : "OTHER COSTS"}`,
      target: "50 times",
      met: agree && slow / fast >= 50,
    };
  },
};

function speeds(note: string, settings: Settings): Benchmark[] {
  return [
    timed(`Ten storeys${note}, exact`, { seconds: 0.3 }, search("ten-storey", { ...settings, ...EXACT })),
    timed(
      `Ten storeys${note}, default run with tables and sheets`,
      { seconds: 2, megabytes: 300 },
      wholeJob("ten-storey", settings),
    ),
    timed(
      `110 × 130 m, 40 storeys${note}, exact`,
      { seconds: 3, megabytes: 300 },
      search("ten-storey", { ...settings, ...EXACT, ...TOWER }),
    ),
  ];
}

export const BUILDING_BENCHMARKS: Benchmark[] = [
  ...speeds("", {}),
  ...speeds(" on pads", { Footing_BearingPressure: 300, Price_Excavation: 4 }),
  timed(
    "Ten storeys, evolutionary alone",
    { seconds: 5, megabytes: 300 },
    search("ten-storey", { Search_Prove: "no", Search_Alternatives: "no" }),
  ),
  timed(
    "Ten storeys to ACI 318, six systems, exact",
    { seconds: 3 },
    search("ten-storey", { ...SIX_SYSTEMS, ...EXACT }),
  ),
  ...BY_FRAME,
  againstEnumeration,
];
