/** The cheapest design on each grid, as a table for the sheet and the pane. */
import { METHOD_RANGE } from "../mechanics/check";
import type { Units } from "../mechanics/units";
import { PLAN } from "../studies/building/planInputs";
import type { Request } from "../studies/catalogue";
import type { SystemResult } from "../studies/run";
import type { GridAxis } from "../studies/study";
import { perArea, scoreLabel, systemName, unitScore } from "./figures";
import type { GridCell, GridLine, GridTable } from "./outcome";
import { amountIn, capitalised, money, percent } from "./wording";

/** How far above the cheapest each shade reaches. */
const SHADES = [
  ["best", 1e-9],
  ["near", 0.03],
  ["middling", 0.1],
  ["far", Infinity],
] as const;

export const SHADE_KEY =
  "Bold green is the best; green is within 3 % of it, yellow within 10 %, orange further off. A letter marks a grid with no feasible design: the key under its table says why.";

const OUT_OF_RANGE = new RegExp(`^(?:.*: )?${METHOD_RANGE}\\W*`);

function reasonText(ruledOutBy: string): string {
  return OUT_OF_RANGE.test(ruledOutBy)
    ? `Outside the range of the coefficient method (${ruledOutBy.replace(OUT_OF_RANGE, "")}). To design it, set ${PLAN.method.name} to frame`
    : `No sizes pass. The nearest design fails at: ${capitalised(ruledOutBy)}`;
}

function linesOf({ values, length, listed }: GridAxis, units: Units): GridLine[] {
  const unit = { ...units.span, decimals: 2 };
  return values.map((spans) => {
    const lengths = listed ?? [length / spans];
    const ends = new Set([Math.min(...lengths), Math.max(...lengths)].map((span) => amountIn(span, unit)));
    return { spans, span: `${[...ends].join(" to ")} ${unit.label}`, listed: listed !== undefined };
  });
}

/** Undefined where the grids were not compared, or both directions are listed. */
export function gridTable(result: SystemResult, request: Request): GridTable | undefined {
  const { grids } = result.space;
  if (!grids || !result.alternatives || (grids.x.listed && grids.y.listed)) return undefined;

  const reasons = [...new Set(result.alternatives.grids.flat().flatMap(({ ruledOutBy }) => ruledOutBy ?? []))];
  const letter = (reason: number): string =>
    String.fromCharCode(65 + (reason % 26)) + (reason < 26 ? "" : Math.floor(reason / 26));
  const cheapest = Math.min(...result.alternatives.grids.flat().map(({ best }) => best?.cost ?? Infinity));
  const cells = result.alternatives.grids.map((row) =>
    row.map(({ best, ruledOutBy = "" }): GridCell => {
      if (!best)
        return {
          cost: null,
          text: letter(reasons.indexOf(ruledOutBy)),
          shade: "ruledOut",
          note: reasonText(ruledOutBy),
        };
      const excess = best.cost / cheapest - 1;
      const [shade] = SHADES.find(([, upTo]) => excess <= upTo) ?? SHADES[0];
      const cost = perArea(best.cost, request);
      const note = `${unitScore(best.cost, request)}, ${shade === "best" ? "the best" : `${percent(excess)} above the best`}`;
      return { cost, text: money(cost, ""), shade, note };
    }),
  );
  const key = reasons.map((reason, index) => `${letter(index)}: ${reasonText(reason)}`);
  return {
    system: result.space.system,
    title: `${systemName(result)}, ${scoreLabel(request)}`,
    x: linesOf(grids.x, request.units),
    y: linesOf(grids.y, request.units),
    cells,
    key,
  };
}
