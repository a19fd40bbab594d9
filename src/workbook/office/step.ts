import type { Obstacle } from "../workbook";
import { type Batch, runBatch } from "./batch";
import { Halted, Obstructed } from "./errors";
import { checkInFront } from "./inFront";
import type { WriteStatus } from "./writeStatus";

/** Milliseconds between looks at whether an obstacle has gone. Excel raises no event for either kind. */
export const RETRY_INTERVAL = 500;

async function presentObstacle(): Promise<Obstacle | undefined> {
  try {
    await runBatch(checkInFront);
    return undefined;
  } catch (error) {
    if (error instanceof Halted) throw error;
    return error instanceof Obstructed ? error.obstacle : undefined;
  }
}

function requireGoing({ stopped }: WriteStatus): void {
  if (stopped) throw new Halted("The writing was stopped.");
}

async function waitOut(status: WriteStatus, first: Obstacle): Promise<void> {
  for (let obstacle: Obstacle | undefined = first; obstacle; obstacle = await presentObstacle()) {
    status.update({ waitingFor: obstacle });
    await new Promise((resolve) => setTimeout(resolve, RETRY_INTERVAL));
    requireGoing(status);
  }
}

/**
 * One step of a write. An open cell or another workbook in front is waited out, and the work then starts again, so it
 * must be safe to repeat from any point. Excel's own `delayForCellEdit` would wait too, but could not say that it does.
 */
export async function runStep<T>(status: WriteStatus, work: (batch: Batch) => Promise<T>): Promise<T> {
  for (;;) {
    requireGoing(status);
    try {
      const result = await runBatch(work);
      status.update({ waitingFor: undefined });
      return result;
    } catch (error) {
      if (error instanceof Halted) throw error;
      // Behind another workbook, many calls fail with no more than a general error.
      const obstacle = error instanceof Obstructed ? error.obstacle : await presentObstacle();
      status.update({ waitingFor: obstacle });
      if (!obstacle) throw error;
      await waitOut(status, obstacle);
    }
  }
}
