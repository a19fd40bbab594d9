import type { Units } from "../mechanics/units";
import { type InputProblem, MOST_CELLS, type RawInputs, TOO_MANY_CELLS } from "./cells";
import { type Definitions, initialIn, type InputDefinition, type ValuesOf } from "./definition";
import { InputError } from "./inputError";
import { type Findings, Source } from "./source";

function removeFrom<Item>(items: Item[], isUnwanted: (item: Item) => boolean): void {
  items.splice(0, items.length, ...items.filter((item) => !isUnwanted(item)));
}

/** The one reader of inputs, from Excel, files and the command line alike. It gathers every problem that it meets. */
export class Reader implements Findings {
  readonly problems: InputProblem[] = [];
  readonly warnings: string[] = [];
  readonly notes: string[] = [];
  /** Names that the workbook lacks, whose defaults were used. */
  readonly defaulted = new Set<string>();

  constructor(
    readonly raw: RawInputs,
    /** Set once Study_Units has been read. */
    public units: Units,
  ) {}

  source(input: InputDefinition): Source {
    const cells = this.raw[input.name] ?? { rows: initialIn(input, this.units) };
    return new Source(input.name, cells, this, this);
  }

  /** A faulty input reads as undefined, whatever its type says: see `sound` and `stopIfFaulty`. */
  read<Inputs extends Definitions>(inputs: Inputs): ValuesOf<Inputs> {
    const entries = Object.entries(inputs).map(([key, input]) => [key, this.readOne(input)]);
    return Object.fromEntries(entries) as ValuesOf<Inputs>;
  }

  /** Whether these inputs were read without fault, so that they can be checked against each other. */
  sound(...inputs: InputDefinition[]): boolean {
    return !this.problems.some((problem) => inputs.some(({ name }) => name === problem.name));
  }

  /** Refuses a value that is legal alone but not with the others. */
  refuse(input: InputDefinition, expected: string): void {
    this.source(input).refuse(0, 0, expected);
  }

  warn(input: InputDefinition, advice: string): void {
    this.source(input).warn(0, 0, advice);
  }

  /** Takes back what was said of inputs that have been read, but that another replaces. */
  disregard(...inputs: InputDefinition[]): void {
    for (const { name } of inputs) {
      this.defaulted.delete(name);
      removeFrom(this.problems, (problem) => problem.name === name);
      for (const said of [this.warnings, this.notes]) removeFrom(said, (message) => message.startsWith(`${name} `));
    }
  }

  stopIfFaulty(): void {
    if (this.problems.length > 0) throw new InputError(this.problems);
  }

  private readOne(input: InputDefinition): unknown {
    const found = this.raw[input.name];
    const source = this.source(input);
    if (found?.fault) return source.refuseWhole(`${found.fault}. Point the name at its cell again.`);
    if (found && found.rows.reduce((count, row) => count + Math.max(1, row.length), 0) > MOST_CELLS)
      return source.refuseWhole(`${TOO_MANY_CELLS}.`);
    if (!found && input.essential) return source.refuseWhole(`(${input.label}) is not a name in this workbook.`);
    if (!found) this.defaulted.add(input.name);
    return input.read(source);
  }
}
