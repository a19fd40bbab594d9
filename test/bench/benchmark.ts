import { type Job, runJob } from "../../src/report/job";
import { finish } from "../../src/search/task";
import { exampleInputs, readRequest, type Request, withTyped } from "../../src/studies/catalogue";
import { runStudy } from "../../src/studies/run";

export interface Figure {
  measured: string;
  target: string;
  met: boolean;
}

export interface Benchmark {
  title: string;
  /** Runs in a process of its own, so that no other work has warmed it up or used its memory. */
  measure(): Figure | Promise<Figure>;
}

export type Settings = Record<string, string | number>;

export const GO = { stopped: false };
export const EXACT = { Search_Method: "exact", Search_Alternatives: "no" };

export function inputsOf(example: string, settings: Settings = {}): Job["inputs"] {
  const typed = Object.entries(settings).map(([name, value]): [string, string] => [name, String(value)]);
  return withTyped(exampleInputs(example), typed);
}

export function requestOf(example: string, settings: Settings = {}): Request {
  return readRequest(inputsOf(example, settings));
}

/** From the cells to the designs with their checks and bills. */
export function search(example: string, settings: Settings): () => unknown {
  return () => finish(runStudy(requestOf(example, settings), GO));
}

/** The same, and the sheets' contents too. */
export function wholeJob(example: string, settings: Settings, more: Partial<Job> = {}): () => unknown {
  return () => finish(runJob({ inputs: inputsOf(example, settings), date: "2026-01-01", ...more }, GO));
}

export function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export function duration(seconds: number): string {
  return seconds < 0.1 ? `${Number((1000 * seconds).toPrecision(2))} ms` : `${Number(seconds.toPrecision(2))} s`;
}

export interface Target {
  seconds: number;
  megabytes?: number;
  runs?: number;
}

/** The target applies to the median. The first run, which pays for compiling, is shown beside it. */
export function timed(title: string, { seconds, megabytes, runs = 7 }: Target, work: () => unknown): Benchmark {
  return {
    title,
    measure() {
      const times = Array.from({ length: runs }, () => secondsOf(work));
      const median = [...times].sort((a, b) => a - b)[runs >> 1];
      const peak = Math.round(process.resourceUsage().maxRSS / 1024);
      return {
        measured: `${duration(median)} (first run ${duration(times[0])})${megabytes ? `, ${peak} MB` : ""}`,
        target: `${duration(seconds)}${megabytes ? `, ${megabytes} MB` : ""}`,
        met: median <= seconds && peak <= (megabytes ?? Infinity),
      };
    },
  };
}
