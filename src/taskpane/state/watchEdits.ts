import type { Workbook } from "../../workbook/workbook";

const QUIET_MILLISECONDS = 400;
const RETRY_MILLISECONDS = 2000;

export interface EditWatch {
  /** Refreshes soon, as if there had been an edit. */
  nudge(): void;
  stop(): void;
}

/** Calls `refresh` at once and after each burst of edits. */
export function watchEdits(workbook: Pick<Workbook, "onEdit">, refresh: () => Promise<unknown>): EditWatch {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let subscription: Promise<() => void> | undefined;
  let stopped = false;
  let refreshing = false;
  let again = false;

  function schedule(delay: number): void {
    clearTimeout(timer);
    if (!stopped) timer = setTimeout(attempt, delay);
  }

  function nudge(): void {
    schedule(QUIET_MILLISECONDS);
  }

  function subscribe(): Promise<() => void> {
    subscription ??= workbook.onEdit(nudge).catch((error: unknown) => {
      subscription = undefined;
      throw error;
    });
    return subscription;
  }

  async function attempt(): Promise<void> {
    // A read may wait long behind a write. One more after it covers every edit made meanwhile.
    again = refreshing;
    if (refreshing) return;
    refreshing = true;
    try {
      await subscribe();
      await refresh();
      if (again) nudge();
    } catch {
      // Excel refuses every request while a cell is being edited. The user asked for nothing, so wait quietly;
      // a lasting fault is reported by the next button that they press.
      schedule(RETRY_MILLISECONDS);
    } finally {
      refreshing = false;
    }
  }

  function stop(): void {
    stopped = true;
    clearTimeout(timer);
    // A subscription that failed has nothing to undo.
    void subscription?.then(
      (unsubscribe) => unsubscribe(),
      () => undefined,
    );
  }

  void attempt();
  return { nudge, stop };
}
