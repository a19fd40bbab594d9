import type { ReactElement } from "react";
import { type GridPin, isPinned, NO_PIN, pinText } from "../state/gridPin";
import type { Run } from "../state/useRun";
import { ConfirmDialog } from "./ConfirmDialog";
import { Notice } from "./Notice";

interface Props {
  /** As the workbook holds it now. */
  pin: GridPin;
  run: Run;
  locked: boolean;
}

/** Says that the grid is pinned and offers to free it. Asks before a pin takes the place of a formula. */
export function PinNotice({ pin, run, locked }: Props): ReactElement {
  const unpin = { label: "Unpin and rerun", disabled: locked, onClick: () => run.pin(NO_PIN) };
  return (
    <>
      {isPinned(pin) && (
        <Notice intent="info" title={`Grid pinned at ${pinText(pin)}`} actions={[unpin]}>
          Every system is held to it.
        </Notice>
      )}
      {run.formulasInTheWay && (
        <ConfirmDialog
          open
          title="Replace your formula?"
          keepLabel="Keep my formula"
          onReplace={run.replaceFormulas}
          onKeep={run.keepFormulas}
        >
          {run.formulasInTheWay.map(({ name, address, formula }) => `${name} (${address}) holds ${formula}. `)}
          Undo will not bring it back.
        </ConfirmDialog>
      )}
    </>
  );
}
