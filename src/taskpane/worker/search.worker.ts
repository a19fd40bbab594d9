import { expose } from "comlink";
import type { AnalysisOutcome } from "../../report/analyses/analysis";
import { type Job, runAnalysis, runJob } from "../../report/job";
import type { Outcome } from "../../report/outcome";
import type { Control, Progress, Task } from "../../search/task";
import type { InputProblem } from "../../inputs/cells";
import { InputError } from "../../inputs/inputError";
import { runPaced } from "./paced";

/** Problems travel as data, because an error loses its class and its fields on leaving a worker. */
export type SearchReply<Result> = { outcome: Result } | { problems: InputProblem[] };

/** A worker serves one job and is then discarded, so this is never reset. */
const control: Control = { stopped: false };

type Reporter = (progress: Progress) => void;

async function reply<Result>(task: Task<Result>, report: Reporter): Promise<SearchReply<Result>> {
  try {
    return { outcome: await runPaced(task, report) };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

const searchWorker = {
  run(job: Job, report: Reporter): Promise<SearchReply<Outcome>> {
    return reply(runJob(job, control), report);
  },
  analyse(job: Job, id: string, report: Reporter): Promise<SearchReply<AnalysisOutcome>> {
    return reply(runAnalysis(job, id, control), report);
  },
  stop(): void {
    control.stopped = true;
  },
};

export type SearchWorker = typeof searchWorker;

expose(searchWorker);
