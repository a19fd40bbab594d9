import { useState } from "react";
import type { SelfTest, Workbook } from "../../workbook/workbook";
import { describeFault } from "./faults";
import type { Activity } from "./useRun";
import { useExclusive } from "./useExclusive";
import { useWriteState } from "./useWriteState";

export interface SelfTesting {
  busy: boolean;
  activity?: Activity;
  result?: SelfTest;
  /** Why the test could not be made. */
  fault?: string;
  start(): void;
}

/** Undefined outside Excel. */
export function useSelfTest(workbook: Workbook): SelfTesting | undefined {
  const [state, setState] = useState<Omit<SelfTesting, "start">>({ busy: false });
  const { progress } = useWriteState(workbook);
  const exclusively = useExclusive();
  if (!workbook.selfTest) return undefined;

  async function run(): Promise<void> {
    setState({ busy: true });
    try {
      setState({ busy: false, result: await workbook.selfTest?.() });
    } catch (error) {
      setState({ busy: false, fault: describeFault(error) });
    }
  }

  return { ...state, activity: state.busy ? progress : undefined, start: () => exclusively(run) };
}
