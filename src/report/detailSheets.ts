/** The schedules, the checks and the assumptions. */
import { type Check, passes } from "../mechanics/check";
import { fromEngine, type Units } from "../mechanics/units";
import type { StudyResult, SystemResult } from "../studies/run";
import { prohibitions, systemName } from "./figures";
import { type Occasion, writeMasthead } from "./masthead";
import { beyondMethod } from "./methodRange";
import type { Cell, Sheet } from "./model";
import { PRESENTERS } from "./presenters";
import { cell, SheetBuilder } from "./sheetBuilder";
import { capitalised, decimalsFormat } from "./wording";

export function failureNotice(result: SystemResult): string {
  const fault = beyondMethod(result) ? "is outside the method's range" : "FAILS its checks";
  return `${systemName(result)} ${fault}. This is only the nearest design: do not build it.`;
}

export function schedulesSheet({ request, results }: StudyResult, occasion: Occasion): Sheet {
  const sheet = new SheetBuilder("Schedules", "Schedules", [
    request.kind === "frame" ? 34 : 26,
    28,
    13,
    14,
    12,
    10,
    16,
    17,
  ]);
  writeMasthead(sheet, "Schedules", occasion);
  for (const result of results) {
    if (!result.feasible) {
      sheet.gap();
      sheet.line(failureNotice(result), "alarm");
    }
    for (const reason of prohibitions(result)) sheet.line(reason, "alarm");
    for (const table of PRESENTERS[request.kind].schedules(result, request)) {
      sheet.table({ ...table, title: `${systemName(result)}: ${table.title}` });
    }
  }
  return sheet.build();
}

function checkRow(system: string, check: Check, units: Units): Cell[] {
  const [left, right] = passes(check) ? (["text", "number"] as const) : (["failed", "failedRight"] as const);
  const unit = units[check.unit];
  const amount = (value: number): Cell =>
    cell(fromEngine(value, unit), right, { format: decimalsFormat(unit.decimals) });
  return [
    cell(system, left),
    cell(check.member, left),
    cell(capitalised(check.title), left),
    amount(check.demand),
    amount(check.capacity),
    cell(unit.label, left),
    cell(check.utilisation, right, { format: "0.0%" }),
    cell(passes(check) ? "Pass" : "FAIL", passes(check) ? "centred" : "failedCentre"),
    cell(check.clause, left),
  ];
}

export function checksSheet({ request, results }: StudyResult, occasion: Occasion): Sheet {
  const sheet = new SheetBuilder("Checks", "Checks", [8, 52, 36, 11, 11, 7, 11, 8, 34], { orientation: "landscape" });
  writeMasthead(sheet, "Checks", occasion);
  const labels = ["System", "Member", "Check", "Demand", "Capacity", "Unit", "Utilisation", "Result", "Source"];
  const numeric = ["Demand", "Capacity", "Utilisation"];
  sheet.row(
    labels.map((label) =>
      cell(label, numeric.includes(label) ? "headerRight" : label === "Result" ? "headerCentre" : "header"),
    ),
  );
  sheet.freeze();

  const section = (title: string, chosen: SystemResult[], pick: (check: Check) => boolean): void => {
    const rows = chosen.flatMap(({ space, design }) =>
      design.log.checks.filter(pick).map((check) => checkRow(space.system, check, request.units)),
    );
    if (rows.length > 0) sheet.heading(title);
    for (const row of rows) sheet.row(row);
  };
  section("Failures", results, (check) => !passes(check));
  for (const result of results) {
    section(`${systemName(result)}: strength and deflection`, [result], (check) => passes(check) && !check.rule);
    section(`${systemName(result)}: proportions and detailing`, [result], (check) => passes(check) && check.rule);
  }
  return sheet.build();
}

function strengthNotes({ strength, prices }: StudyResult["request"]): string[] {
  const carbon =
    strength === "cube"
      ? `Each grade is multiplied by ${prices.carbon.cylinderOverGrade} before it is looked up.`
      : "Grades are looked up as they are.";
  return [
    `Every grade of concrete, in the prices, the pins and the results, is a ${strength} strength.`,
    `The carbon of concrete is listed by cylinder strength. ${carbon}`,
  ];
}

export function assumptionsSheet({ request }: StudyResult, occasion: Occasion): Sheet {
  const sheet = new SheetBuilder("Assumptions", "Assumptions", [115]);
  writeMasthead(sheet, "Assumptions", occasion);
  sheet.line(
    "Slabwise is a tool for scheme design. An engineer must check and complete its designs before they are built.",
    "warning",
  );
  sheet.heading("Not checked");
  for (const line of request.brief.notChecked) sheet.line(line, "text");
  sheet.heading("Assumed");
  for (const line of [...request.brief.assumptions, ...strengthNotes(request)]) sheet.line(line, "text");
  return sheet.build();
}
