import type { CellValues } from "../studies/levers";
import type { AnalysisSummary } from "./analyses/analysis";
import type { Drawing } from "./drawing/model";
import type { Chart, Report, Sheet } from "./model";

/** Everything that a run gives the front doors. Plain data, so that it can leave a worker. */
export interface Outcome {
  /** False when no design passes every check. */
  feasible: boolean;
  report: Report;
  /** The calculation sheets that Report_Calculations keeps out of the report. The pane writes one on request. */
  heldBack: Sheet[];
  summary: Summary;
  /** Of the analyses that the job asked for. */
  analyses: AnalysisSummary[];
  /** The documented JSON result. */
  json: unknown;
}

/** The answer in brief, already worded and rounded, for the pane and the terminal. */
export interface Summary {
  headline: string;
  warnings: string[];
  /** What was converted, chosen or passed over in reading the inputs. */
  notes: string[];
  /** Feasible first, then cheapest. */
  ranking: RankedDesign[];
  /** The first is the cost chart. */
  charts: Chart[];
  /** In the order of the ranking. */
  drawings: Drawing[];
  /** One for each system whose grids were compared. */
  grids: GridTable[];
  /** The cells that clear the user's design. Absent where none is entered. */
  clearDesign?: CellValues;
}

/** The cheapest design of one system on each grid. */
export interface GridTable {
  system: string;
  title: string;
  x: GridLine[];
  y: GridLine[];
  /** By `x`, then by `y`. */
  cells: GridCell[][];
  /** What each letter in the cells stands for. */
  key: string[];
}

/** A row or a column. */
export interface GridLine {
  spans: number;
  /** Such as "7.5 m" or "2.4 to 7.2 m". */
  span: string;
  /** The user listed these spans, so their number is never pinned. */
  listed: boolean;
}

export interface GridCell {
  /** Per area. Null where no design is feasible. */
  cost: number | null;
  /** The cost, or the letter of what rules the grid out. */
  text: string;
  shade: "best" | "near" | "middling" | "far" | "ruledOut";
  /** The cell in words. */
  note: string;
}

export interface RankedDesign {
  /** Such as "FS". */
  system: string;
  /** Such as "Flat slab". */
  title: string;
  feasible: boolean;
  /** The code does not allow the system or its analysis, whatever the checks say. */
  notPermitted?: boolean;
  /** Not feasible only because the method of analysis does not cover it. */
  beyondMethod?: boolean;
  /** Such as "24.31 USD/m²". */
  unitCost: string;
  /** Such as "72,930 USD". */
  totalCost: string;
  /** Such as "Cheapest", "+2.4 %" or "Fails". */
  verdict: string;
  /** The exact search ran to its end. */
  proven: boolean;
  /** Such as "Proven cheapest of 1,200 combinations" or "Stopped, not proven". */
  proof: string;
  /** Grid, grade, sizes, governing check and the like. */
  facts: { label: string; value: string }[];
  /** The checks that fail, worst first. */
  failures?: string[];
  /** The change of input that makes it feasible, or that none was found. */
  remedy?: string;
  /** The cells that enter this design as the user's own. */
  asCells?: CellValues;
}
