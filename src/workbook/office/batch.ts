import { noAnswerError, toWorkbookError } from "./errors";

/** Milliseconds. A sync can hang for good without an error. */
export const PATIENCE = 60_000;
/** Bytes. Excel on the web refuses requests over 5 MB, and the sizes that callers give are estimates. */
const REQUEST_BUDGET = 1_000_000;

/** A conversation with Excel whose requests stay small and never wait for ever. */
export class Batch {
  private queuedBytes = 0;

  constructor(private readonly context: Excel.RequestContext) {}

  get workbook(): Excel.Workbook {
    return this.context.workbook;
  }

  async sync(): Promise<void> {
    this.queuedBytes = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(noAnswerError()), PATIENCE);
    });
    try {
      await Promise.race([this.context.sync(), deadline]);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Notes that about this much has been queued, and sends the request once it is large. */
  async queued(bytes: number): Promise<void> {
    this.queuedBytes += bytes;
    if (this.queuedBytes > REQUEST_BUDGET) await this.sync();
  }
}

/** Sends whatever the work leaves queued. Rejects only with a WorkbookError. */
export async function runBatch<T>(work: (batch: Batch) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(async (context) => {
      const batch = new Batch(context);
      const result = await work(batch);
      await batch.sync();
      return result;
    });
  } catch (error) {
    throw toWorkbookError(error);
  }
}
