import { useState } from "react";
import { upgradeFor } from "../../studies/upgrade";
import type { Workbook } from "../../workbook/workbook";
import { describeFault } from "./faults";
import { useExclusive } from "./useExclusive";
import type { LiveInputs } from "./useLiveInputs";

interface Result {
  fault?: string;
  /** The tab that the new cells are on. */
  addedTo?: string;
}

export interface Upgrading extends Result {
  busy: boolean;
  start(): void;
  dismiss(): void;
}

/** Gives a workbook of an earlier format the inputs that came after it. */
export function useUpgrade(workbook: Workbook, inputs: LiveInputs): Upgrading {
  const [busy, setBusy] = useState(false);
  const [result, setResult] = useState<Result>({});
  const exclusively = useExclusive();

  async function upgrade(): Promise<void> {
    setBusy(true);
    setResult({});
    try {
      const change = upgradeFor(await inputs.read());
      if (change) await workbook.upgrade(change);
      const [first] = Object.keys(change?.values ?? {});
      setResult({ addedTo: (await inputs.read())[first]?.place?.sheet });
    } catch (error) {
      setResult({ fault: describeFault(error) });
    } finally {
      setBusy(false);
      inputs.recheck();
    }
  }

  return { ...result, busy, start: () => exclusively(upgrade), dismiss: () => setResult({}) };
}
