import { runJob } from "../../src/report/job";
import { finish } from "../../src/search/task";
import { type Budget, BUDGETS, overruns, trafficOf } from "../workbook/office/traffic";
import { type Benchmark, GO, inputsOf } from "./benchmark";

function described({ actions, bytes, actionsToAnswer }: Budget): string {
  const parts = [
    `${actions} actions`,
    bytes && `${Number((bytes / 1e6).toFixed(2))} MB without the pictures`,
    actionsToAnswer && `${actionsToAnswer} actions until the Comparison is whole`,
  ];
  return parts.filter(Boolean).join(", ");
}

export const EXCEL_BENCHMARKS: Benchmark[] = Object.entries(BUDGETS).map(([example, budget]) => ({
  title: `Excel actions, ${example} with every sheet`,
  async measure() {
    const inputs = inputsOf(example, { Report_Calculations: "all" });
    const traffic = await trafficOf(finish(runJob({ inputs, date: "2026-01-01" }, GO)).report);
    return {
      measured: `${described(traffic)}, ${traffic.requests} requests`,
      target: described(budget),
      met: overruns(traffic, budget).length === 0,
    };
  },
}));
