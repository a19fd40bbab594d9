import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import type { Obstacle, Omission, Workbook } from "../../workbook/workbook";
import { useWriteState } from "../state/useWriteState";
import { Notice } from "./Notice";

const WAITS: Record<Obstacle, { title: string; advice: string }> = {
  cellEdit: {
    title: "Waiting for you to finish a cell",
    advice: "Excel takes no changes while a cell is open. Press Enter or Esc in it, and the writing goes on.",
  },
  otherWorkbook: {
    title: "Waiting for this workbook to be in front",
    advice: "Excel does not write safely behind another workbook. Click in this one, and the writing goes on.",
  },
};

const MOST_NAMED = 3;

const useStyles = makeStyles({
  list: { margin: `${tokens.spacingVerticalXS} 0`, paddingLeft: tokens.spacingHorizontalL },
});

function named(items: string[]): string {
  const distinct = [...new Set(items)];
  const more = distinct.length - MOST_NAMED;
  return distinct.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** One line for each cause, since one refused call often costs the same thing on every sheet. */
function omissionLines(omissions: Omission[]): string[] {
  return [...new Set(omissions.map(({ cause }) => cause))].map((cause) => {
    const own = omissions.filter((omission) => omission.cause === cause);
    return `On ${named(own.map(({ tab }) => tab))}: ${named(own.map(({ what }) => what))}. ${cause}.`;
  });
}

function Waiting({ obstacle, onStop }: { obstacle: Obstacle; onStop(): void }): ReactElement {
  const notice = useRef<HTMLDivElement>(null);
  // The write may have been started from anywhere in the pane.
  useEffect(() => void notice.current?.scrollIntoView({ block: "nearest" }), []);
  return (
    <div ref={notice}>
      <Notice intent="warning" title={WAITS[obstacle].title} actions={[{ label: "Stop waiting", onClick: onStop }]}>
        {WAITS[obstacle].advice}
      </Notice>
    </div>
  );
}

/** What the write under way is waiting for, and what the last one left out. */
export function WriteNotices({ workbook }: { workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const { progress, waitingFor, omissions } = useWriteState(workbook);
  return (
    <>
      {waitingFor && <Waiting obstacle={waitingFor} onStop={() => workbook.writes?.stop()} />}
      {!progress && omissions.length > 0 && (
        <Notice intent="warning" title="Some things were left off the sheets">
          No number depends on them.
          <ul className={styles.list}>
            {omissionLines(omissions).map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
