import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Remarks } from "../../inputs/source";
import { NOTES_TITLE } from "../../report/notes";
import { Notice } from "./Notice";

/** More would push the answer out of sight. */
const MOST_UNFOLDED = 3;

const useStyles = makeStyles({
  summary: { cursor: "pointer" },
  notes: {
    margin: `${tokens.spacingVerticalXS} 0`,
    paddingLeft: tokens.spacingHorizontalL,
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "anywhere",
  },
});

export function InputRemarks({ warnings = [], notes = [] }: Partial<Remarks>): ReactElement {
  const styles = useStyles();
  return (
    <>
      {warnings.map((warning, index) => (
        <Notice key={index} intent="warning">
          {warning}
        </Notice>
      ))}
      {notes.length > 0 && (
        <details open={notes.length <= MOST_UNFOLDED}>
          <summary className={styles.summary}>
            {NOTES_TITLE} ({notes.length})
          </summary>
          <ul className={styles.notes} aria-label={NOTES_TITLE}>
            {notes.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
