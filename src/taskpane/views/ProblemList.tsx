import { Button, Caption1, Caption1Strong, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useContext } from "react";
import { type CellPlace, type InputProblem, placeAddress } from "../../inputs/cells";
import { OnFiles } from "../files/onFiles";
import { Notice } from "./Notice";

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalS, margin: 0, padding: 0, listStyleType: "none" },
  problem: {
    display: "grid",
    justifyContent: "stretch",
    gap: tokens.spacingVerticalXXS,
    boxSizing: "border-box",
    width: "100%",
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  link: { color: tokens.colorBrandForegroundLink },
});

interface Props {
  problems: InputProblem[];
  /** Why a cell could not be selected. */
  fault?: string;
  onSelect(place: CellPlace): void;
}

function Problem({ problem, onSelect }: { problem: InputProblem } & Pick<Props, "onSelect">): ReactElement {
  const styles = useStyles();
  const { place, message } = problem;
  const onFiles = useContext(OnFiles);
  if (!place || onFiles) return <Caption1 className={styles.problem}>{message}</Caption1>;
  return (
    <Button className={styles.problem} onClick={() => onSelect(place)}>
      <Caption1>{message}</Caption1>
      <Caption1Strong className={styles.link}>Go to {placeAddress(place)}</Caption1Strong>
    </Button>
  );
}

export function ProblemList({ problems, fault, onSelect }: Props): ReactElement {
  const styles = useStyles();
  const count = problems.length === 1 ? "1 problem" : `${problems.length} problems`;
  return (
    <div className={styles.list}>
      <Notice intent="error" title={`${count} with the inputs`}>
        Nothing was written. Correct the inputs, then try again.
      </Notice>
      {fault && (
        <Notice intent="error" title="The cell was not selected">
          {fault}
        </Notice>
      )}
      <ul className={styles.list} aria-label="Input problems">
        {problems.map((problem, index) => (
          <li key={index}>
            <Problem problem={problem} onSelect={onSelect} />
          </li>
        ))}
      </ul>
    </div>
  );
}
