import type { Omission, WriteMonitor, WriteState } from "../workbook";

/** What the pane may know of the write under way, and its way to stop it. */
export class WriteStatus implements WriteMonitor {
  stopped = false;
  /** A cell has been open since the write began, so the user is at work in the workbook. */
  userIsTyping = false;
  /** Of the result sheets that this pane has written to. */
  readonly resultSheetIds = new Set<string>();
  private current: WriteState = { omissions: [] };
  private readonly listeners = new Set<() => void>();

  readonly state = (): WriteState => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly stop = (): void => {
    this.stopped = true;
  };

  /** Shows a write as under way for as long as the work lasts. */
  async during<T>(message: string, work: () => Promise<T>): Promise<T> {
    this.stopped = false;
    this.userIsTyping = false;
    this.update({ progress: { message, fraction: 0 }, omissions: [] });
    try {
      return await work();
    } finally {
      this.update({ progress: undefined, waitingFor: undefined });
    }
  }

  omit(omission: Omission): void {
    this.update({ omissions: [...this.current.omissions, omission] });
  }

  update(change: Partial<WriteState>): void {
    this.current = { ...this.current, ...change };
    if (change.waitingFor === "cellEdit") this.userIsTyping = true;
    for (const listener of this.listeners) listener();
  }
}
