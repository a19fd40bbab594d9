/** The grammar of the command line. */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json";
import { ANALYSES } from "../report/analyses";
import { KINDS } from "../studies/catalogue";
import { listExamples, run, writeTemplate, type RunOptions, type TemplateOptions } from "./commands";
import { convert, type ConvertOptions } from "./convert";
import { EXIT, explain } from "./faults";
import type { Setting } from "./sources";
import type { Terminal } from "./terminal";
import { upgrade, type UpgradeOptions } from "./upgrade";

const RUN_NOTES = `
Examples:
  slabwise run --example four-storey --set Load_Live=3 -o results.xlsx
  slabwise run tower.xlsx --set "Price_Concrete=[[25,36.8],[30,39.2]]" --json

Ctrl-C stops the search and keeps the best design so far.
Exit status: 0 done, 2 bad input, 3 no feasible design.`;

function addSetting(argument: string, earlier: Setting[] = []): Setting[] {
  const equals = argument.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write it as NAME=VALUE, such as Load_Live=3.");
  return [...earlier, [argument.slice(0, equals).trim(), argument.slice(equals + 1)]];
}

/** In any letter case. */
function choiceOption(flags: string, help: string, choices: string[]): Option {
  return new Option(flags, `${help}: ${choices.join(", ")}`).argParser((typed) => {
    const choice = choices.find((known) => known.toLowerCase() === typed.trim().toLowerCase());
    if (choice === undefined) throw new InvalidArgumentError(`Expected one of: ${choices.join(", ")}.`);
    return choice;
  });
}

function helpPhrase(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1).replace(/\.$/, "");
}

function buildProgram(terminal: Terminal, setStatus: (status: number) => void): Command {
  const program = new Command("slabwise")
    .description("Finds the cheapest reinforced-concrete floor that meets the code of practice.")
    .version(manifest.version)
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .showHelpAfterError("Add --help to see the options.")
    .exitOverride();

  program
    .command("examples")
    .description("list the built-in examples")
    .action(() => setStatus(listExamples(terminal)));

  program
    .command("template")
    .description("write a workbook of input sheets to fill in")
    .option("--example <id>", "start from this example's values")
    .addOption(choiceOption("--study <kind>", "start a new study", KINDS).conflicts("example"))
    .addOption(choiceOption("--units <system>", "the workbook's units", ["SI", "US"]))
    .requiredOption("-o, --output <file.xlsx>", "the workbook to write")
    .option("--force", "replace the file if it exists")
    .action(async (options: TemplateOptions) => setStatus(await writeTemplate(options, terminal)));

  program
    .command("convert")
    .description("write a copy of a workbook with its inputs in other units")
    .argument("<file.xlsx>", "the workbook to read; it is never changed")
    .addOption(choiceOption("--units <system>", "the units to convert to", ["SI", "US"]).makeOptionMandatory())
    .requiredOption("-o, --output <file.xlsx>", "the workbook to write")
    .option("--replace-formulas", "put converted values in place of inputs' formulas")
    .option("--force", "replace the file if it exists")
    .action((file: string, options: ConvertOptions) => setStatus(convert(file, options, terminal)));

  program
    .command("upgrade")
    .description("write a copy of an older workbook with cells for the newer inputs")
    .argument("<file.xlsx>", "the workbook to read; it is never changed")
    .requiredOption("-o, --output <file.xlsx>", "the workbook to write")
    .option("--force", "replace the file if it exists")
    .action(async (file: string, options: UpgradeOptions) => setStatus(await upgrade(file, options, terminal)));

  const switches = ANALYSES.map(({ id, help }) => ({ id, option: new Option(`--${id}`, helpPhrase(help)) }));
  const runCommand: Command = program
    .command("run")
    .description("optimise a workbook or an example")
    .argument("[file.xlsx]", "the workbook to read; it is never changed")
    .option("--example <id>", "run this example in place of a workbook")
    .option("--set <name=value>", "as if typed into that named cell; a range as JSON rows; repeatable", addSetting)
    .option("-o, --output <file.xlsx>", "write a workbook with the inputs and the results")
    .option("--copy <system>", "optimise, enter that system's optimum as your design, and check it")
    .option("--clear-design", "clear a building's Design_Entries and Fix_ cells, and compare SS, FSDP and FS")
    .option("--json", "print the full result as JSON in place of the table")
    .addHelpText("after", RUN_NOTES)
    .action(async (file: string | undefined, options: RunOptions) => {
      const asked = switches.filter(({ option }) => runCommand.getOptionValue(option.attributeName()));
      setStatus(await run(file, { ...options, analyses: asked.map(({ id }) => id) }, terminal));
    });
  for (const { option } of switches) runCommand.addOption(option);

  return program;
}

/** Carries out a command line and gives its exit status. Never rejects. */
export async function slabwise(args: string[], terminal: Terminal): Promise<number> {
  let status = EXIT.done;
  try {
    const program = buildProgram(terminal, (given) => (status = given));
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    // Commander has already printed its help, or its complaint.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    const fault = explain(error);
    terminal.err(`${fault.message}\n`);
    return fault.status;
  }
}
