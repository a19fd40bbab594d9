/** Charts whose bars lie on their sides. Each label stands above its bar, as the pane is narrow. */
import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Chart } from "../../report/model";
import { useVisibleColours } from "../theme/Themed";
import { scaleFor, ticksFor } from "./axis";
import { CHART_WIDTH, LINE_HEIGHT, stackBase } from "./layout";
import { formatValue } from "./wording";

const ROW = 34;
const BAR = { top: 17, height: 13 };
/** Room for half of an axis label at each end. */
const MARGIN = 14;

export function barsHeight({ categories }: Chart): number {
  return categories.length * ROW + LINE_HEIGHT + 6;
}

export function Bars({ chart }: { chart: Chart }): ReactElement {
  const { kind, categories, series, format } = chart;
  const colours = useVisibleColours(chart.colours);
  const pieces = series.flatMap(({ name, values }, seriesIndex) =>
    values.flatMap((value, index) => {
      if (value === null || (kind === "ranges" && seriesIndex === 0)) return [];
      const from = stackBase(chart, seriesIndex, index);
      const [start, end] = [from, from + value].map((place) => formatValue(place, format));
      const tip = `${name}, ${categories[index]}: ${kind === "ranges" ? `${start} to ${end}` : formatValue(value, format)}`;
      return { index, ends: [from, from + value], colour: colours[seriesIndex], tip };
    }),
  );
  const ticks = ticksFor(pieces.flatMap(({ ends }) => ends));
  const x = scaleFor(ticks, MARGIN, CHART_WIDTH - MARGIN);
  const foot = categories.length * ROW;
  return (
    <g fill={tokens.colorNeutralForeground3} fontSize={11}>
      {ticks.map(({ value, label }) => (
        <g key={value} transform={`translate(${x(value)} 0)`}>
          <line y2={foot} stroke={value === 0 ? tokens.colorNeutralStroke1 : tokens.colorNeutralStroke3} />
          <text y={foot + LINE_HEIGHT} textAnchor="middle">
            {label}
          </text>
        </g>
      ))}
      {categories.map((category, index) => (
        <text key={index} y={index * ROW + LINE_HEIGHT} fill={tokens.colorNeutralForeground1}>
          {category}
        </text>
      ))}
      {pieces.map(({ index, ends, colour, tip }, order) => (
        <rect
          key={order}
          x={x(Math.min(...ends))}
          y={index * ROW + BAR.top}
          width={Math.max(1, Math.abs(x(ends[1]) - x(ends[0])))}
          height={BAR.height}
          fill={colour}
        >
          <title>{tip}</title>
        </rect>
      ))}
    </g>
  );
}
