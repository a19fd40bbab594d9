import { Batch, runBatch } from "./batch";
import type { WriteStatus } from "./writeStatus";

/**
 * Calls back after an edit to a sheet, or its deletion. Resolves to a function that stops listening.
 * Slabwise's own writing raises the same events, so they are held until it ends, and those of result sheets are dropped.
 */
export async function watchEdits(listener: () => void, writes: WriteStatus): Promise<() => void> {
  const held = new Set<string>();
  let listening = true;

  function release(): void {
    if (writes.state().progress) return;
    const matters = [...held].some((id) => !writes.resultSheetIds.has(id));
    held.clear();
    if (matters && listening) listener();
  }

  async function notice({ worksheetId }: { worksheetId: string }): Promise<void> {
    held.add(worksheetId);
    release();
  }

  const subscriptions = await runBatch(async ({ workbook: { worksheets } }) => [
    worksheets.onChanged.add(notice),
    worksheets.onDeleted.add(notice),
  ]);
  const stopFollowingWrites = writes.subscribe(release);

  return () => {
    listening = false;
    stopFollowingWrites();
    for (const subscription of subscriptions) subscription.remove();
    // A handler that stays behind is silent and harmless.
    new Batch(subscriptions[0].context as Excel.RequestContext).sync().catch(() => undefined);
  };
}
