/** `npm run bench` measures every target; `npm run bench -- WORD` those whose titles hold that word. */
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { ANALYSIS_BENCHMARKS } from "./analyses";
import type { Figure } from "./benchmark";
import { BUILDING_BENCHMARKS } from "./building";
import { EXCEL_BENCHMARKS } from "./excel";
import { FLAT_PLATE_BENCHMARKS } from "./flatPlate";
import { FRAME_BENCHMARKS } from "./frame";
import { ONE_WAY_BENCHMARKS } from "./oneWay";
import { OPTIMISER_BENCHMARKS } from "./optimisers";
import { WAFFLE_BENCHMARKS } from "./waffle";

const BENCHMARKS = [
  ...BUILDING_BENCHMARKS,
  ...ONE_WAY_BENCHMARKS,
  ...OPTIMISER_BENCHMARKS,
  ...ANALYSIS_BENCHMARKS,
  ...FLAT_PLATE_BENCHMARKS,
  ...WAFFLE_BENCHMARKS,
  ...FRAME_BENCHMARKS,
  ...EXCEL_BENCHMARKS,
];

function measureApart(index: number): Figure {
  return JSON.parse(execFileSync(process.execPath, [process.argv[1], "--one", String(index)], { encoding: "utf8" }));
}

async function printFigure(index: number): Promise<void> {
  console.log(JSON.stringify(await BENCHMARKS[index].measure()));
}

function report(word = ""): void {
  console.log(`Node.js ${process.versions.node}, ${cpus()[0]?.model}\n\n| Work | Measured | Target |\n|---|---|---|`);
  for (const [index, { title }] of BENCHMARKS.entries()) {
    if (!title.toLowerCase().includes(word.toLowerCase())) continue;
    const { measured, target, met } = measureApart(index);
    console.log(`| ${title} | ${measured} | ${target}${met ? "" : ": MISSED"} |`);
    if (!met) process.exitCode = 1;
  }
}

const [first, index] = process.argv.slice(2);
if (first === "--one") void printFigure(Number(index));
else report(first);
