/** The input sheets, drawn from the inputs' declarations. */
import { UNIT_SYSTEMS, type Units } from "../mechanics/units";
import { INPUT_NAMES, inputsOf, sectionsOf, type StatedStudy, studyOf } from "../studies/catalogue";
import { type RawCell, type RawInputs, textOf } from "../inputs/cells";
import { initialIn, type InputDefinition, type Section, type TableColumn } from "../inputs/definition";
import type { NumberSpec } from "../inputs/readCell";
import { byUnits, strengthHeading, withStrength } from "./liveLabels";
import type { Cell, Report, Sheet } from "./model";
import { cell, SheetBuilder } from "./sheetBuilder";
import { labelled } from "./wording";

const INTRODUCTIONS: Record<Section["sheet"], string> = {
  Inputs:
    "Type in the yellow cells, here and on the Prices sheet, then press Optimise. A cell may hold a formula, and may be cut and pasted anywhere: it is found by its name.",
  Prices:
    "The figures given come from a published example or are only illustrative: none is a quotation. Replace them with your own, all in one currency.",
  Settings: "Seldom changed. Each stands for a choice that a designer would otherwise make by habit.",
  Scenarios:
    "Optional. Fill in price lists for Compare price lists, or ranges for How sure is the winner? Optimise does not read this sheet.",
  Design:
    "To check your own design, enter its members here, and its main sizes in the Fix_ cells of the Inputs sheet. Whatever is blank is optimised. To start from an optimum, copy it from its card in the pane.",
};

const COLUMN_WIDTHS = [38, 21, 10, 62, 26];
const DESIGN_WIDTHS = [12, 30, 30, 16, 16, 16, 16];
const OWN_WIDTHS: Partial<Record<Section["sheet"], number[]>> = {
  Design: DESIGN_WIDTHS,
  Scenarios: [34, 18, 18, 18, 18, 18, 18],
};
const VALUE_COLUMN = 1;

export function unitLabel(spec: NumberSpec | undefined, units: Units): string {
  if (!spec) return "";
  return `${spec.per ? "per " : ""}${units[spec.unit].label}`;
}

/** General, unless that would show a long run of digits. */
function entryFormat(value: number): Pick<Cell, "format"> {
  if (Math.abs(value) >= 1e6) return { format: "#,##0" };
  return Math.abs(value) >= 0.01 && String(value).length > 12 ? { format: "0.0###" } : {};
}

function entryCell(raw: RawCell | undefined): Cell {
  if (raw === undefined || raw === null) return cell(null, "input");
  if (typeof raw === "boolean") return cell(raw ? "yes" : "no", "input");
  if (typeof raw === "number") return cell(raw, "input", entryFormat(raw));
  if (typeof raw === "string") return cell(raw, "input");
  if (raw.kind === "labelled") return cell(textOf(raw) ?? null, "input");
  return raw.kind === "percent" ? cell(raw.fraction, "input", { format: "0.0#%" }) : cell(null, "input");
}

function writeSingle(sheet: SheetBuilder, input: InputDefinition, rows: RawCell[][], study: StatedStudy): void {
  const unit = byUnits((units) => unitLabel(input.spec ?? input.listOf, UNIT_SYSTEMS[units]), study.units, "text");
  sheet.row([
    input.spec?.grade ? withStrength(input.label, study.code, "text") : cell(input.label, "text"),
    entryCell(rows[0]?.[0]),
    unit,
    cell(input.help, "help"),
    cell(input.name, "help"),
  ]);
  sheet.nameCell(input.name, VALUE_COLUMN);
  if (input.choices)
    sheet.dropDown({ row: sheet.nextRow - 1, column: VALUE_COLUMN, rows: 1, columns: 1 }, input.choices);
}

function writeTable(
  sheet: SheetBuilder,
  input: InputDefinition,
  columns: TableColumn[],
  height: number,
  rows: RawCell[][],
  study: StatedStudy,
): void {
  sheet.gap();
  const byGrade = columns[0].spec?.grade;
  const heading = byGrade ? withStrength(input.label, study.code, "heading") : cell(input.label, "heading");
  sheet.row([{ ...heading, span: sheet.columns }]);
  sheet.line(`${input.help} Name: ${input.name}.`, "note");
  const width = Math.max(columns.length, ...rows.map((row) => row.length));
  sheet.row(
    columns.map(({ label, spec }) =>
      spec?.grade
        ? strengthHeading(study, "headerCentre")
        : byUnits((units) => labelled(label, unitLabel(spec, UNIT_SYSTEMS[units])), study.units, "headerCentre"),
    ),
  );
  const area = { row: sheet.nextRow, column: 0, rows: Math.max(height, rows.length), columns: width };
  for (let row = 0; row < area.rows; row++)
    sheet.row(Array.from({ length: width }, (_, column) => entryCell(rows[row]?.[column])));
  sheet.name(input.name, area);
  columns.forEach(({ choices }, column) => choices && sheet.dropDown({ ...area, column, columns: 1 }, choices));
}

function writeInput(sheet: SheetBuilder, input: InputDefinition, rows: RawCell[][], study: StatedStudy): void {
  if (input.table) writeTable(sheet, input, input.table.columns, input.table.rows, rows, study);
  else writeSingle(sheet, input, rows, study);
}

/** New cells for inputs that have lost theirs. */
export function restoredSheet(id: string, inputs: InputDefinition[], raw: RawInputs, study: StatedStudy): Sheet {
  const sheet = new SheetBuilder(id, "Restored", [...COLUMN_WIDTHS], { role: "input", orientation: "landscape" });
  sheet.line("Restored inputs", "title");
  sheet.line("These inputs had lost their cells. Fill in those that have no default, and check the others.", "note");
  sheet.gap();
  const singlesFirst = [...inputs.filter(({ table }) => !table), ...inputs.filter(({ table }) => table)];
  for (const input of singlesFirst) writeInput(sheet, input, raw[input.name].rows, study);
  return sheet.build();
}

/** Cells for the inputs in `raw`, which are newer than the workbook, under the headings of a new one. */
export function newInputsSheet(id: string, raw: RawInputs, study: StatedStudy): Sheet {
  const sheet = new SheetBuilder(id, "New inputs", [...COLUMN_WIDTHS], { role: "input", orientation: "landscape" });
  sheet.line("New inputs", "title");
  sheet.line("These inputs are newer than the rest of this workbook. Left as they are, they change nothing.", "note");
  for (const { sheet: home, title, inputs } of sectionsOf(study.kind)) {
    const added = Object.values(inputs).filter(({ name }) => name in raw);
    // A table has a heading of its own.
    if (added.length > 0 && !added[0].table) sheet.heading(title || home);
    for (const input of added) writeInput(sheet, input, raw[input.name].rows, study);
  }
  return sheet.build();
}

function inputSheet(name: Section["sheet"], sections: Section[], raw: RawInputs, study: StatedStudy): Sheet {
  const sheet = new SheetBuilder(name, name, [...(OWN_WIDTHS[name] ?? COLUMN_WIDTHS)], {
    role: "input",
    orientation: "landscape",
  });
  sheet.line(name, "title");
  sheet.line(INTRODUCTIONS[name], "note");
  for (const { title, inputs } of sections) {
    if (title === "") sheet.gap();
    else sheet.heading(title);
    for (const input of Object.values(inputs)) {
      const rows = raw[input.name]?.rows ?? initialIn(input, UNIT_SYSTEMS[study.units]);
      writeInput(sheet, input, rows, study);
    }
  }
  return sheet.build();
}

export function inputReport(raw: RawInputs): Report {
  const study = studyOf(raw);
  const sections = sectionsOf(study.kind);
  const own = new Set(inputsOf(study.kind).map(({ name }) => name));
  const names = [...new Set(sections.map(({ sheet }) => sheet))];
  return {
    sheets: names.map((name) =>
      inputSheet(
        name,
        sections.filter(({ sheet }) => sheet === name),
        raw,
        study,
      ),
    ),
    staleNames: INPUT_NAMES.filter((name) => !own.has(name)),
  };
}
