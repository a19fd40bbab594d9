import { useCallback, useEffect, useRef, useState } from "react";
import { INPUT_NAMES, type StatedStudy, studyOf } from "../../studies/catalogue";
import type { RawInputs } from "../../inputs/cells";
import { FORMAT_VERSION, STUDY } from "../../studies/commonInputs";
import { formatOf } from "../../studies/format";
import { lostInputs, statedKind } from "../../studies/lostInputs";
import { markName } from "../../workbook/marks";
import type { Workbook } from "../../workbook/workbook";
import { fingerprint } from "./fingerprint";
import { type GridPin, NO_PIN, pinOf } from "./gridPin";
import { watchEdits } from "./watchEdits";

export interface LiveInputs extends StatedStudy {
  /** Of the values as last read. Absent until the first read ends. */
  fingerprint?: string;
  /** The workbook is known to have no inputs. */
  missing: boolean;
  /** The names of this study's inputs that are missing, or refer to deleted cells. */
  lost: string[];
  /** The workbook is of an earlier format. */
  outdated: boolean;
  pin: GridPin;
  read(): Promise<RawInputs>;
  /** Reads again soon, in the background. */
  recheck(): void;
}

interface Snapshot extends Pick<LiveInputs, "fingerprint" | "lost" | "outdated" | "pin"> {
  study: StatedStudy;
}

const NO_INPUTS = fingerprint({});
/** Hidden, so it outlasts the deletion of every name in the Name Manager. */
const INPUTS_MARK = markName({ id: "Inputs", role: "input" });

/** Follows the workbook's inputs for as long as the pane is open, also during a run. */
export function useLiveInputs(workbook: Workbook): LiveInputs {
  const [latest, setLatest] = useState<Snapshot>();
  const reads = useRef({ started: 0, shown: 0 });
  const nudge = useRef<() => void>(undefined);

  const read = useCallback(async () => {
    const turn = ++reads.current.started;
    const { [INPUTS_MARK]: mark, ...inputs } = await workbook.readInputs([...INPUT_NAMES, INPUTS_MARK]);
    // A slow read must not overwrite a later one.
    if (turn > reads.current.shown) {
      reads.current.shown = turn;
      const hadInputs = mark?.place !== undefined || Object.keys(inputs).length > 0;
      const lost = hadInputs ? lostInputs(inputs, statedKind(inputs)).map(({ name }) => name) : [];
      // A lost stamp is restored first, where it can be: the labels may show the workbook to be up to date.
      const isKnown = STUDY.format.name in inputs || (hadInputs && !workbook.names);
      const outdated = isKnown && formatOf(inputs) < FORMAT_VERSION;
      setLatest({ fingerprint: fingerprint(inputs), pin: pinOf(inputs), study: studyOf(inputs), lost, outdated });
    }
    return inputs;
  }, [workbook]);

  useEffect(() => {
    const watch = watchEdits(workbook, read);
    nudge.current = watch.nudge;
    // Redefining a name or deleting a sheet raises no edit, so look again when the user comes back to the pane.
    window.addEventListener("focus", watch.nudge);
    return () => {
      window.removeEventListener("focus", watch.nudge);
      watch.stop();
    };
  }, [workbook, read]);

  return {
    fingerprint: latest?.fingerprint,
    missing: latest?.fingerprint === NO_INPUTS,
    lost: latest?.lost ?? [],
    outdated: latest?.outdated ?? false,
    pin: latest?.pin ?? NO_PIN,
    ...(latest?.study ?? studyOf({})),
    read,
    recheck: () => nudge.current?.(),
  };
}
