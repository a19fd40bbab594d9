import { Body1Strong, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Chart, isBars } from "../../report/model";
import { useVisibleColours } from "../theme/Themed";
import { Axes } from "./Axes";
import { Bars, barsHeight } from "./Bars";
import { CHART_WIDTH, layOut } from "./layout";
import { Series } from "./Series";
import { describeChart } from "./wording";

const useStyles = makeStyles({
  // Side by side where there is room, because a chart's text grows with its width.
  gallery: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(min(100%, 300px), 1fr))",
    gap: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalXXL}`,
  },
  figure: {
    display: "grid",
    alignContent: "start",
    gap: tokens.spacingVerticalXS,
    margin: `0 0 ${tokens.spacingVerticalM}`,
  },
  drawing: { width: "100%", overflow: "visible" },
  axisTitle: { color: tokens.colorNeutralForeground3 },
  legend: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "center",
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalM}`,
  },
  key: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXS },
});

/** Plain SVG: a chart library would weigh more than the rest of the pane. Series keep the colours of the sheets. */
function ChartFigure({ chart }: { chart: Chart }): ReactElement {
  const styles = useStyles();
  const layout = layOut(chart);
  const colours = useVisibleColours(chart.colours);
  return (
    <figure className={styles.figure}>
      <figcaption>
        <Body1Strong block>{chart.title}</Body1Strong>
        <Caption1 block className={styles.axisTitle}>
          {chart.yTitle}
        </Caption1>
      </figcaption>
      <svg
        className={styles.drawing}
        viewBox={`0 0 ${CHART_WIDTH} ${isBars(chart.kind) ? barsHeight(chart) : layout.height}`}
        role="img"
        aria-label={describeChart(chart)}
      >
        {isBars(chart.kind) ? (
          <Bars chart={chart} />
        ) : (
          <>
            <Axes layout={layout} />
            {chart.series.map((_, seriesIndex) => (
              <Series key={seriesIndex} chart={chart} layout={layout} seriesIndex={seriesIndex} />
            ))}
          </>
        )}
      </svg>
      {chart.xTitle && (
        <Caption1 align="center" className={styles.axisTitle}>
          {chart.xTitle}
        </Caption1>
      )}
      <div className={styles.legend} aria-hidden>
        {chart.series.map(
          ({ name }, seriesIndex) =>
            (chart.kind !== "ranges" || seriesIndex > 0) && (
              <Caption1 key={seriesIndex} className={styles.key}>
                <svg width={10} height={10}>
                  <rect width={10} height={10} rx={2} fill={colours[seriesIndex]} />
                </svg>
                {name}
              </Caption1>
            ),
        )}
      </div>
      {chart.caption && <Caption1>{chart.caption}</Caption1>}
    </figure>
  );
}

export function ChartFigures({ charts }: { charts: Chart[] }): ReactElement {
  return (
    <div className={useStyles().gallery}>
      {charts.map((chart, index) => (
        <ChartFigure key={index} chart={chart} />
      ))}
    </div>
  );
}
