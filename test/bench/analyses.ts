import { runAnalysis } from "../../src/report/job";
import { finish } from "../../src/search/task";
import { type Benchmark, GO, inputsOf, timed } from "./benchmark";

export const ANALYSIS_BENCHMARKS: Benchmark[] = [
  timed("How sure is the winner, 1,000 draws, apartments", { seconds: 5, runs: 3 }, () =>
    finish(runAnalysis({ inputs: inputsOf("apartments"), date: "2026-01-01" }, "risk", GO)),
  ),
  timed("Sensitivity, 3 prices × 11 steps, ten-storey", { seconds: 10, runs: 3 }, () =>
    finish(runAnalysis({ inputs: inputsOf("ten-storey"), date: "2026-01-01" }, "sensitivity", GO)),
  ),
];
