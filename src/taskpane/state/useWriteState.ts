import { useSyncExternalStore } from "react";
import type { Workbook, WriteMonitor, WriteState } from "../../workbook/workbook";

const NOT_WRITING: WriteState = { omissions: [] };
const UNMONITORED: Omit<WriteMonitor, "stop"> = { state: () => NOT_WRITING, subscribe: () => () => undefined };

export function useWriteState({ writes }: Workbook): WriteState {
  const { subscribe, state } = writes ?? UNMONITORED;
  return useSyncExternalStore(subscribe, state);
}
