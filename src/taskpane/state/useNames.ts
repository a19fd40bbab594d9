import { useState } from "react";
import { inputsOf } from "../../studies/catalogue";
import { placeAddress } from "../../inputs/cells";
import type { InputDefinition } from "../../inputs/definition";
import { statedKind } from "../../studies/lostInputs";
import type { NameTools, Selection } from "../../workbook/workbook";
import { describeFault } from "./faults";
import { type Reading, readingOf } from "../../report/reading";
import { useExclusive } from "./useExclusive";
import type { LiveInputs } from "./useLiveInputs";

export interface RestoredName {
  name: string;
  address: string;
  isNew: boolean;
  reading: Reading;
}

export interface Proposal {
  input: InputDefinition;
  selection: Selection;
  reading: Reading;
}

interface Result {
  restoreFault?: string;
  restored?: { names: RestoredName[]; awaited: string[] };
  pointFault?: string;
  /** Waiting for the user to `point` or `dismiss`. */
  proposal?: Proposal;
  pointed?: Proposal;
}

export interface Names extends Result {
  busy: boolean;
  restore(): void;
  /** Reads the selected cells as this input, and changes nothing. */
  propose(input: InputDefinition): void;
  point(): void;
  dismiss(): void;
}

/** Restores lost names, and points a name at other cells. Undefined where the workbook offers neither. */
export function useNames(tools: NameTools | undefined, inputs: LiveInputs, onChanged: () => void): Names | undefined {
  const [busy, setBusy] = useState(false);
  const [result, setResult] = useState<Result>({});
  const exclusively = useExclusive();
  if (!tools) return undefined;

  const begin = (fault: "restoreFault" | "pointFault", work: () => Promise<Result>): void =>
    exclusively(async () => {
      setBusy(true);
      try {
        setResult(await work());
      } catch (error) {
        setResult({ [fault]: describeFault(error) });
      } finally {
        setBusy(false);
        inputs.recheck();
      }
    });

  const restore = async (): Promise<Result> => {
    const { found, added, awaited } = await tools.restore();
    onChanged();
    const raw = await inputs.read();
    const names = inputsOf(statedKind(raw)).flatMap((input): RestoredName[] => {
      const { name } = input;
      const place = raw[name]?.place;
      if (!place || ![...found, ...added].includes(name)) return [];
      const reading = readingOf(input, raw);
      return [{ name, address: placeAddress(place), isNew: added.includes(name), reading }];
    });
    return { restored: { names, awaited } };
  };

  const propose = async (input: InputDefinition): Promise<Result> => {
    const selection = await tools.readSelection();
    const raw = { ...(await inputs.read()), [input.name]: selection.cells };
    return { proposal: { input, selection, reading: readingOf(input, raw) } };
  };

  const point = async (proposal: Proposal): Promise<Result> => {
    const { input, selection } = proposal;
    await tools.point(input.name, selection);
    onChanged();
    // Read through the name, since the cells may have been edited meanwhile.
    const raw = await inputs.read();
    return { pointed: { ...proposal, reading: readingOf(input, raw) } };
  };

  const { proposal } = result;
  return {
    ...result,
    busy,
    restore: () => begin("restoreFault", restore),
    propose: (input) => begin("pointFault", () => propose(input)),
    point: () => proposal && begin("pointFault", () => point(proposal)),
    dismiss: () => setResult({}),
  };
}
