import { massOf } from "../costing/bill";
import type { BarRun } from "../mechanics/takeoff";
import { fromEngine, type Units } from "../mechanics/units";
import type { Table } from "./sheetBuilder";
import { amountIn, capitalised, decimalsFormat, labelled } from "./wording";

export type Bars = Pick<BarRun, "bar" | "abreast" | "spacing" | "legs">;

export interface BarUnits extends Units {
  /** Whether bars are counted by the metre, wherever that gives a whole number. */
  perMetre?: boolean;
}

export function isWholePerMetre(spacing: number): boolean {
  return Math.abs(1000 / spacing - Math.round(1000 / spacing)) < 1e-6;
}

/** Such as "4 Ø16", "Ø10 at 200" or "6 Ø10/m". */
export function barsText({ bar, abreast, spacing, legs = 2 }: Bars, units: BarUnits): string {
  if (abreast > 0) return `${abreast} ${bar.name}`;
  const spaced =
    units.perMetre && isWholePerMetre(spacing)
      ? `${Math.round(1000 / spacing)} ${bar.name}/m`
      : `${bar.name} at ${amountIn(spacing, units.size)}`;
  return legs > 2 ? `${spaced}, ${legs} legs` : spaced;
}

/** Those that are built, member by member. */
export function scheduled(runs: BarRun[]): BarRun[] {
  const members = [...new Set(runs.map(({ member }) => member))];
  return runs.filter(({ count }) => count > 0).sort((a, b) => members.indexOf(a.member) - members.indexOf(b.member));
}

export function barSchedule(title: string, runs: BarRun[], units: BarUnits, note?: string): Table {
  const { span, mass } = units;
  return {
    title,
    note,
    columns: [
      { label: "Member" },
      { label: "Where" },
      { label: labelled("Bars", units.size.label) },
      { label: labelled("Mean length", span.label), format: decimalsFormat(2) },
      { label: "Number", format: "#,##0" },
      { label: labelled("Mass", mass.label), format: decimalsFormat(1) },
    ],
    rows: scheduled(runs).map((run) => [
      run.member,
      capitalised(run.mark),
      barsText(run, units),
      fromEngine(run.length, span),
      run.count,
      fromEngine(massOf(run), mass),
    ]),
  };
}
