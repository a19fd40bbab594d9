import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { RankedDesign } from "../../report/outcome";
import { Notice } from "./Notice";

const useStyles = makeStyles({
  failures: {
    margin: `${tokens.spacingVerticalXS} 0`,
    paddingLeft: tokens.spacingHorizontalL,
    fontSize: tokens.fontSizeBase200,
  },
});

/** What a system fails, and the change that was found to mend it. */
export function Findings({ design }: { design: RankedDesign }): ReactElement {
  const styles = useStyles();
  return (
    <Notice
      intent={design.beyondMethod ? "warning" : "error"}
      title={`${design.title} ${design.beyondMethod ? "is outside the method's range" : "fails"}`}
    >
      <ul className={styles.failures}>
        {design.failures?.map((failure, index) => (
          <li key={index}>{failure}</li>
        ))}
      </ul>
      {design.remedy && <strong>{design.remedy}</strong>}
    </Notice>
  );
}
