import { useRef, useState } from "react";
import type { AnalysisOutcome, AnalysisSummary } from "../../report/analyses/analysis";
import type { Job } from "../../report/job";
import { localDate } from "../../report/localDate";
import type { Report, Sheet } from "../../report/model";
import type { GridTable, Outcome, Summary } from "../../report/outcome";
import { checkInputs } from "../../studies/catalogue";
import { overwritten } from "../../studies/entries/overwritten";
import type { InputProblem, RawInputs } from "../../inputs/cells";
import type { CellValues } from "../../studies/levers";
import { needsWriting, newerInputs } from "../../studies/upgrade";
import {
  FormulasInTheWay,
  type NamedValues,
  type Workbook,
  WorkbookError,
  type WriteOptions,
} from "../../workbook/workbook";
import type { SearchReply } from "../worker/search.worker";
import { type Call, type Search, startSearch } from "../worker/startSearch";
import { describeFault } from "./faults";
import { fingerprint } from "./fingerprint";
import { type GridPin, type GridSurvey, nextSurvey, pinValues } from "./gridPin";
import { useExclusive } from "./useExclusive";
import type { LiveInputs } from "./useLiveInputs";
import { useWriteState } from "./useWriteState";

export interface Activity {
  message: string;
  /** From 0 to 1. Absent for work of unknown length. */
  fraction?: number;
  stoppable?: boolean;
}

export interface Run {
  /** Absent when idle. */
  activity?: Activity;
  /** Of the last run that ended. Bad input and faults leave it as it is. */
  summary?: Summary;
  /** The summary's, or those of the free run that a grid was pinned from. */
  grids: GridTable[];
  /** The inputs differ from those that gave the summary. */
  stale: boolean;
  problems: InputProblem[];
  /** Why the last attempt gave no result. */
  fault?: string;
  /** Why the result is not on the sheets. */
  writeFault?: string;
  /** Waiting for the user to `replaceFormulas` or `keepFormulas`. */
  formulasInTheWay?: FormulasInTheWay["cells"];
  /** The id of the analysis that `activity` belongs to. */
  analysing?: string;
  /** By id, of the analyses since the last main run. */
  answers: Record<string, { summary: AnalysisSummary; stale: boolean } | undefined>;
  optimise(): void;
  /** Runs one analysis alone, and writes only its sheets. */
  analyse(id: string): void;
  /** Writes the grid into its input cells, then optimises. */
  pin(grid: GridPin): void;
  /** Writes a design into its input cells, or clears it, then optimises. Asks before any entry is lost. */
  enter(values: CellValues): void;
  /** The inputs that `enter` would overwrite. Waiting for the user to `replaceEntries` or `keepEntries`. */
  entriesInTheWay?: string[];
  replaceEntries(): void;
  keepEntries(): void;
  replaceFormulas(): void;
  keepFormulas(): void;
  /** Stops the search, or the writing. */
  stop(): void;
  /** The names of the last run's sheets that Report_Calculations has kept out of the workbook. */
  heldBack: string[];
  writeHeldBack(name: string): void;
  retryWrite(): void;
  clearProblems(): void;
}

/** One press of Optimise: read the inputs, check them, search, and write the results. */
export function useRun(workbook: Workbook, inputs: LiveInputs): Run {
  const [activity, setActivity] = useState<Activity>();
  const [last, setLast] = useState<{ outcome: Outcome; fingerprint: string; survey: GridSurvey }>();
  const [blocked, setBlocked] = useState<{ values: NamedValues; cells: FormulasInTheWay["cells"] }>();
  const [asking, setAsking] = useState<{ values: CellValues; names: string[] }>();
  const [problems, setProblems] = useState<InputProblem[]>([]);
  const [fault, setFault] = useState<string>();
  const [unwritten, setUnwritten] = useState<{ report: Report; fault: string }>();
  const [analysing, setAnalysing] = useState<string>();
  const [answers, setAnswers] = useState<Record<string, { summary: AnalysisSummary; fingerprint: string }>>({});
  const [heldBack, setHeldBack] = useState<Sheet[]>([]);
  const stoppable = useRef<Search>(undefined);
  const exclusively = useExclusive();
  const { progress: writing } = useWriteState(workbook);

  async function read(): Promise<RawInputs> {
    setActivity({ message: "Reading the inputs…" });
    const raw = await inputs.read();
    if (Object.keys(raw).length === 0) throw new WorkbookError("This workbook has no inputs. Create them first.");
    return raw;
  }

  async function search<Result>(call: Call<Result>): Promise<SearchReply<Result>> {
    setActivity({ message: "Starting the search…", fraction: 0, stoppable: true });
    const started = startSearch(call, (progress) => {
      if (stoppable.current) setActivity({ ...progress, stoppable: true });
    });
    stoppable.current = started;
    try {
      return await started.reply;
    } finally {
      stoppable.current = undefined;
    }
  }

  async function write(report: Report): Promise<void> {
    setActivity({ message: "Writing the results…" });
    // A few more sheets must not hide that the main results were never written, so they go with them.
    const owed = report.partial ? unwritten?.report : undefined;
    const kept = owed?.sheets.filter(({ id }) => !report.sheets.some((sheet) => sheet.id === id)) ?? [];
    const whole = { ...(owed ?? report), sheets: [...kept, ...report.sheets] };
    setUnwritten(undefined);
    try {
      await workbook.writeResults(whole);
    } catch (error) {
      setUnwritten({ report: whole, fault: describeFault(error) });
    }
  }

  /** Nothing where the inputs are at fault. */
  async function solve<Result>(
    call: (job: Job) => Call<Result>,
  ): Promise<{ raw: RawInputs; outcome: Result } | undefined> {
    setProblems([]);
    const raw = await read();
    const checked = checkInputs(raw);
    const job = { inputs: raw, date: localDate(new Date()) };
    const reply = checked.problems.length > 0 ? checked : await search(call(job));
    if (!("problems" in reply)) return { raw, outcome: reply.outcome };
    setProblems(reply.problems);
    return undefined;
  }

  async function optimise(): Promise<void> {
    const solved = await solve<Outcome>((job) => (remote, report) => remote.run(job, report));
    if (!solved) return;
    const { raw, outcome } = solved;
    setLast({ outcome, fingerprint: fingerprint(raw), survey: nextSurvey(last?.survey, raw, outcome.summary.grids) });
    // Their sheets are about to be emptied.
    setAnswers({});
    setHeldBack(outcome.heldBack);
    await write(outcome.report);
  }

  async function writeHeldBack(name: string): Promise<void> {
    setHeldBack(heldBack.filter((sheet) => sheet.name !== name));
    await write({ sheets: heldBack.filter((sheet) => sheet.name === name), partial: true });
  }

  async function analyse(id: string): Promise<void> {
    setAnalysing(id);
    const solved = await solve<AnalysisOutcome>((job) => (remote, report) => remote.analyse(job, id, report));
    if (!solved) return;
    const { summary, sheets } = solved.outcome;
    setAnswers((earlier) => ({ ...earlier, [id]: { summary, fingerprint: fingerprint(solved.raw) } }));
    await write({ sheets, partial: true });
  }

  async function setAndRun(values: NamedValues, options?: WriteOptions): Promise<void> {
    setBlocked(undefined);
    setAsking(undefined);
    const raw = await read();
    const needed = Object.entries(values).filter(([name, rows]) => needsWriting(raw, name, rows));
    const newer = newerInputs(raw).find((input) => needed.some(([name]) => name === input.name));
    if (newer) throw new WorkbookError(`This workbook has no cell for ${newer.name}. Press Add the new inputs first.`);
    setActivity({ message: "Setting the inputs…" });
    try {
      await workbook.writeValues(Object.fromEntries(needed), options);
    } catch (error) {
      if (!(error instanceof FormulasInTheWay)) throw error;
      setBlocked({ values, cells: error.cells });
      return;
    }
    await optimise();
  }

  async function enter(values: CellValues): Promise<void> {
    const names = overwritten(await read(), values);
    if (names.length > 0) setAsking({ values, names });
    else await setAndRun(values);
  }

  function stop(): void {
    workbook.writes?.stop();
    if (!stoppable.current) return;
    stoppable.current.stop();
    stoppable.current = undefined;
    setActivity({ message: "Stopping, and keeping the best so far…" });
  }

  function begin(work: () => Promise<void>): void {
    exclusively(async () => {
      setFault(undefined);
      try {
        await work();
      } catch (error) {
        setFault(describeFault(error));
      } finally {
        setActivity(undefined);
        setAnalysing(undefined);
        inputs.recheck();
      }
    });
  }

  return {
    activity: activity && writing ? { ...writing, stoppable: true } : activity,
    summary: last?.outcome.summary,
    grids: last?.survey.tables ?? [],
    stale: last !== undefined && last.fingerprint !== inputs.fingerprint,
    problems,
    fault,
    writeFault: unwritten?.fault,
    analysing,
    answers: Object.fromEntries(
      Object.entries(answers).map(([id, answer]) => [
        id,
        { summary: answer.summary, stale: answer.fingerprint !== inputs.fingerprint },
      ]),
    ),
    analyse: (id) => begin(() => analyse(id)),
    optimise: () => begin(optimise),
    formulasInTheWay: blocked?.cells,
    pin: (grid) => begin(() => setAndRun(pinValues(grid))),
    enter: (values) => begin(() => enter(values)),
    entriesInTheWay: asking?.names,
    replaceEntries: () => asking && begin(() => setAndRun(asking.values)),
    keepEntries: () => setAsking(undefined),
    replaceFormulas: () => blocked && begin(() => setAndRun(blocked.values, { replaceFormulas: true })),
    keepFormulas: () => setBlocked(undefined),
    stop,
    heldBack: heldBack.map(({ name }) => name),
    writeHeldBack: (name) => begin(() => writeHeldBack(name)),
    retryWrite: () => unwritten && begin(() => write(unwritten.report)),
    clearProblems: () => setProblems([]),
  };
}
