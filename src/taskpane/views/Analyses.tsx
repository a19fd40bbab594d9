import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { memo, type ReactElement } from "react";
import type { AnalysisSummary, Offer } from "../../report/analyses/analysis";
import { appliesTo, OFFERS } from "../../report/analyses/offers";
import type { StudyKind } from "../../studies/catalogue";
import { ChartFigures } from "../charts/ChartFigure";
import type { Run } from "../state/useRun";
import { Hint } from "./Hint";
import { InputRemarks } from "./InputRemarks";
import { Notice } from "./Notice";
import { RunProgress } from "./RunProgress";
import { Section, WIDEST_CONTROL } from "./Section";

const useStyles = makeStyles({
  offer: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalXS,
    "& > button": { maxWidth: WIDEST_CONTROL },
  },
  sentence: { margin: 0, overflowWrap: "anywhere" },
  scroller: { overflowX: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: tokens.spacingHorizontalXS,
      textAlign: "left",
      overflowWrap: "normal",
      borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    },
  },
});

function Figures({ title, rows: [header, ...rows] }: { title: string; rows: string[][] }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.scroller} tabIndex={0}>
      <table className={styles.table} aria-label={title}>
        <thead>
          <tr>
            {header.map((text, column) => (
              <th key={column}>{text}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((text, column) => (
                <td key={column}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const Answer = memo(function Answer({ summary, stale }: { summary: AnalysisSummary; stale: boolean }): ReactElement {
  const styles = useStyles();
  return (
    <Section title={summary.title}>
      {stale && <Notice intent="warning">This is for earlier inputs. Run it again to bring it up to date.</Notice>}
      {summary.sentences.map((sentence, index) => (
        <p key={index} className={styles.sentence}>
          {sentence}
        </p>
      ))}
      <InputRemarks warnings={summary.warnings} notes={summary.notes} />
      {summary.table && <Figures title={summary.title} rows={summary.table} />}
      <ChartFigures charts={summary.charts} />
    </Section>
  );
});

/** A button for each analysis. Its progress and its answer appear under it. */
export function Analyses({ run, kind, locked }: { run: Run; kind: StudyKind; locked: boolean }): ReactElement {
  const styles = useStyles();
  const offers = Object.values<Offer>(OFFERS).filter((offer) => appliesTo(offer, kind));
  return (
    <Section title="3. Look further">
      {offers.map(({ id, label, help }) => {
        const answer = run.answers[id];
        const activity = run.analysing === id ? run.activity : undefined;
        return (
          <div key={id} className={styles.offer}>
            <Button disabledFocusable={locked} onClick={() => run.analyse(id)}>
              {label}
            </Button>
            <Hint>{help}</Hint>
            {activity && (
              <>
                <RunProgress activity={activity} />
                <Button disabledFocusable={!activity.stoppable} aria-label={`Stop: ${label}`} onClick={run.stop}>
                  Stop
                </Button>
              </>
            )}
            {answer && <Answer {...answer} />}
          </div>
        );
      })}
    </Section>
  );
}
