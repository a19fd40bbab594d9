import type { Risk } from "../../studies/analyses/risk";
import { closeUp, costLook } from "../charts";
import { perArea, perAreaLabel } from "../figures";
import type { Chart } from "../model";
import { SERIES_COLOURS } from "../styles";

const [BLUE, ORANGE] = SERIES_COLOURS;
const LIGHT_BLUE = SERIES_COLOURS[4];

export function rangesChart({ study, chances }: Risk): Chart {
  const [p10, p50, p90] = (["p10", "p50", "p90"] as const).map((key) =>
    chances.map((chance) => perArea(chance[key], study.request)),
  );
  const look = costLook(study, { kind: "ranges", title: "Cost from P10 to P90, parted at the median", xTitle: "" }, [
    BLUE,
    LIGHT_BLUE,
    BLUE,
  ]);
  const categories = chances.map(({ system }) => system);
  const { yFrom } = closeUp({ ...look, categories, series: [{ name: "", values: [...p10, ...p90] }] });
  const series = [
    { name: "P10", values: p10 },
    { name: "P10 to P50", values: p50.map((value, index) => value - p10[index]) },
    { name: "P50 to P90", values: p90.map((value, index) => value - p50[index]) },
  ];
  return { ...look, yFrom, categories, series };
}

export function tornadoChart({ study, swings }: Risk): Chart {
  const { request, results } = study;
  const [{ space, totals }] = results;
  const look = costLook(study, { kind: "tornado", title: "Which price matters most", xTitle: "" }, [BLUE, ORANGE]);
  return {
    ...look,
    yTitle: `Change in the cost of ${space.system}, ${perAreaLabel(request)}`,
    categories: swings.map(({ group }) => group),
    series: ["At its low", "At its high"].map((name, end) => ({
      name,
      values: swings.map((swing) => perArea(swing.totals[end] - totals.cost, request)),
    })),
  };
}
