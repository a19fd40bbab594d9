import { type ReactElement, useEffect } from "react";
import type { Workbook } from "../workbook/workbook";
import { Drawings } from "./drawings/Drawings";
import { useCellSelection } from "./state/useCellSelection";
import { useInputSheets } from "./state/useInputSheets";
import { useLiveInputs } from "./state/useLiveInputs";
import { useNames } from "./state/useNames";
import { useRun } from "./state/useRun";
import { useSelfTest } from "./state/useSelfTest";
import { useUnits } from "./state/useUnits";
import { useUpgrade } from "./state/useUpgrade";
import { Analyses } from "./views/Analyses";
import { CopyDesign } from "./views/CopyButton";
import { DesignNotice } from "./views/DesignNotice";
import { Grids } from "./views/Grids";
import { HeldBack } from "./views/HeldBack";
import { InputsStep } from "./views/InputsStep";
import { LostNames } from "./views/LostNames";
import { NewInputs } from "./views/NewInputs";
import { Notice } from "./views/Notice";
import { OptimiseStep } from "./views/OptimiseStep";
import { OwnCells } from "./views/OwnCells";
import { PinNotice } from "./views/PinNotice";
import { ProblemList } from "./views/ProblemList";
import { Charts, Results } from "./views/Results";
import { TestExcel } from "./views/TestExcel";
import { UnitsChoice } from "./views/UnitsChoice";
import { WriteNotices } from "./views/WriteNotices";

export function App({ workbook, onBusy }: { workbook: Workbook; onBusy?(busy: boolean): void }): ReactElement {
  const inputs = useLiveInputs(workbook);
  const run = useRun(workbook, inputs);
  const names = useNames(workbook.names, inputs, run.clearProblems);
  const unitChange = useUnits(workbook, inputs, () => {
    run.clearProblems();
    names?.dismiss();
  });
  const upgrading = useUpgrade(workbook, inputs);
  const sheets = useInputSheets(workbook, inputs, () => {
    run.clearProblems();
    unitChange.dismiss();
    upgrading.dismiss();
    names?.dismiss();
  });
  const selection = useCellSelection(workbook);
  const selfTest = useSelfTest(workbook);
  const running = run.activity !== undefined;
  const changing = unitChange.busy || upgrading.busy || names?.busy === true || selfTest?.busy === true;
  const busy = running || sheets.busy || changing;
  useEffect(() => onBusy?.(busy), [onBusy, busy]);

  return (
    <>
      <InputsStep sheets={sheets} isFirstStep={inputs.missing} locked={running || changing}>
        {inputs.fingerprint !== undefined && !inputs.missing && (
          <UnitsChoice units={inputs.units} valuesIn={inputs.valuesIn} change={unitChange} locked={busy} />
        )}
        <NewInputs outdated={inputs.outdated} upgrading={upgrading} locked={busy} />
        {names && <LostNames names={names} lost={inputs.lost} locked={busy} />}
        {names && !inputs.missing && <OwnCells names={names} kind={inputs.kind} locked={busy} />}
      </InputsStep>
      <OptimiseStep run={run} isNextStep={!inputs.missing} locked={sheets.busy || changing} />
      <WriteNotices workbook={workbook} />
      {run.problems.length > 0 && (
        <ProblemList problems={run.problems} fault={selection.fault} onSelect={selection.select} />
      )}
      {run.writeFault && (
        <Notice
          intent="error"
          title="The results are not all in the workbook"
          actions={[{ label: "Write them again", onClick: run.retryWrite }]}
        >
          {run.writeFault}
        </Notice>
      )}
      {run.stale && !running && (
        <Notice intent="warning" title="The inputs have changed">
          These results are for the earlier inputs. Optimise again to bring them up to date.
        </Notice>
      )}
      <DesignNotice run={run} locked={busy} />
      <PinNotice pin={inputs.pin} run={run} locked={busy} />
      <CopyDesign.Provider value={busy ? undefined : run.enter}>
        {run.summary && <Results summary={run.summary} />}
      </CopyDesign.Provider>
      {run.heldBack.length > 0 && <HeldBack run={run} locked={busy} />}
      {run.grids.length > 0 && <Grids tables={run.grids} pin={inputs.pin} locked={busy} onPin={run.pin} />}
      {run.summary && run.summary.charts.length > 0 && <Charts charts={run.summary.charts} />}
      {run.summary && run.summary.drawings.length > 0 && <Drawings drawings={run.summary.drawings} />}
      {!inputs.missing && <Analyses run={run} kind={inputs.kind} locked={busy} />}
      {selfTest && <TestExcel test={selfTest} locked={busy} />}
    </>
  );
}
