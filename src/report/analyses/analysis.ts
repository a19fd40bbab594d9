import type { Control, Task } from "../../search/task";
import type { StudyKind } from "../../studies/catalogue";
import type { RawInputs } from "../../inputs/cells";
import type { Remarks } from "../../inputs/source";
import type { Occasion } from "../masthead";
import type { Chart, Sheet } from "../model";

/** Work beyond the main job, asked for by a button in the pane or an option of the command. */
export interface Offer {
  /** The command's option, without its dashes. */
  id: string;
  label: string;
  /** One sentence. */
  help: string;
  /** Absent where it applies to every study. */
  studies?: StudyKind[];
}

export interface Analysis extends Offer {
  /** Its field in the JSON result. */
  field: string;
  /** Throws InputError where its own inputs are at fault. Called before any search. */
  check?(context: AnalysisContext): void;
  /** After a Stop it gives what it has, and says so. */
  run(context: AnalysisContext, control: Control): Task<AnalysisOutcome>;
}

export interface AnalysisContext extends Occasion {
  inputs: RawInputs;
}

export interface AnalysisOutcome {
  sheets: Sheet[];
  summary: AnalysisSummary;
  json: unknown;
}

/** For the pane and the terminal, already worded and rounded. Its remarks are on its own inputs. */
export interface AnalysisSummary extends Partial<Remarks> {
  title: string;
  sentences: string[];
  /** The first row is the header. */
  table?: string[][];
  charts: Chart[];
}
