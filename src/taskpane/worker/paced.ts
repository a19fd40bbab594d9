import type { Progress, Task } from "../../search/task";

/** Short enough that Stop feels instant, long enough that pausing costs nothing. */
const SLICE_MILLISECONDS = 30;
/** Desktop Office asks whether to go on once an add-in has used over 90 % of a core at three checks, 5 s apart. */
const RESTLESS_MILLISECONDS = 10_000;
/** Of the time worked, which makes a sixth of all the time. */
const REST = 0.2;

function pause(milliseconds?: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Runs a task in slices. Between them it reports the latest progress and lets waiting messages in. */
export async function runPaced<Result>(task: Task<Result>, report: (progress: Progress) => void): Promise<Result> {
  const start = performance.now();
  for (;;) {
    // Set before the slice, so that the timer's minimum delay has already passed when the slice ends.
    const nextTurn = pause();
    const sliceStart = performance.now();
    let step = task.next();
    while (!step.done && performance.now() < sliceStart + SLICE_MILLISECONDS) step = task.next();
    if (step.done) return step.value;
    report(step.value);
    const now = performance.now();
    await (now - start > RESTLESS_MILLISECONDS ? pause(REST * (now - sliceStart)) : nextTurn);
  }
}
