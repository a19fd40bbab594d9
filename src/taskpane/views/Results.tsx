import { makeStyles, tokens } from "@fluentui/react-components";
import { memo, type ReactElement } from "react";
import type { Summary } from "../../report/outcome";
import { ChartFigures } from "../charts/ChartFigure";
import { DesignCard } from "./DesignCard";
import { Findings } from "./Findings";
import { InputRemarks } from "./InputRemarks";
import { Notice } from "./Notice";
import { Section } from "./Section";

const useStyles = makeStyles({
  ranking: { display: "grid", gap: tokens.spacingVerticalS, margin: 0, padding: 0, listStyleType: "none" },
});

/** Memoised, because the pane renders on every report of progress while the last results are still on show. */
export const Results = memo(function Results({ summary }: { summary: Summary }): ReactElement {
  const styles = useStyles();
  const { headline, warnings, notes, ranking } = summary;
  const usable = ranking.some((design) => design.feasible && !design.notPermitted);
  return (
    <Section title="Results">
      <Notice intent={usable ? "success" : "error"} title={headline} />
      {ranking.map((design) => !design.feasible && <Findings key={design.system} design={design} />)}
      <InputRemarks warnings={warnings} notes={notes} />
      <ol className={styles.ranking} aria-label="Ranking">
        {ranking.map((design, index) => (
          <li key={index}>
            <DesignCard design={design} first={index === 0} />
          </li>
        ))}
      </ol>
    </Section>
  );
});

export const Charts = memo(function Charts({ charts }: Pick<Summary, "charts">): ReactElement {
  return (
    <Section title="Charts">
      <ChartFigures charts={charts} />
    </Section>
  );
});
