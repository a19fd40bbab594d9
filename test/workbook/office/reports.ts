import type { Cell, Report, Row, Sheet, SheetChart } from "../../../src/report/model";
import type { StyleName } from "../../../src/report/styles";

type Given = Cell | string | number | null;

export function row(cells: Given[], style: StyleName = "text", height = 15): Row {
  return { height, cells: cells.map((cell) => (typeof cell === "object" ? cell : { value: cell, style })) };
}

export function sheet(id: string, rows: Row[], rest: Partial<Sheet> = {}): Sheet {
  const bare = { names: [], dropDowns: [], charts: [], columnWidths: [20, 10, 10], frozenRows: 0 };
  return { id, name: id, role: "result", orientation: "portrait", rows, ...bare, ...rest };
}

export function chart(rest: Partial<SheetChart> = {}): SheetChart {
  return {
    kind: "stackedColumns",
    title: "Cost by grade",
    xTitle: "Grade",
    yTitle: "Cost",
    format: "#,##0",
    colours: ["#111111", "#222222"],
    data: { row: 1, column: 0, rows: 3, columns: 3 },
    place: { row: 6, column: 0, rows: 10, columns: 3 },
    ...rest,
  };
}

export function inputs(): Report {
  const rows = [
    row(["Inputs"], "title"),
    row(["Live load", { value: 2, style: "input", format: "0.0" }]),
    row(["Code", { value: "ECP 203", style: "input" }]),
  ];
  const code = { row: 2, column: 1, rows: 1, columns: 1 };
  const names = [
    { name: "Load_Live", area: { ...code, row: 1 } },
    { name: "Study_Code", area: code },
  ];
  const dropDowns = [{ area: code, choices: ["ECP 203", "ACI 318"] }];
  return { sheets: [sheet("Inputs", rows, { role: "input", names, dropDowns })] };
}

export function results(title = "FS is cheapest", look: Partial<SheetChart> = {}): Report {
  const rows = [
    row([{ value: title, style: "answer", span: 3 }, null, null], "answer", 30),
    row(["Grade", "Concrete", "Steel"], "header"),
    row([25, 100, 200], "number"),
    row([30, 110, 180], "number"),
    row(["Total", { value: 210, formula: "SUM(Result_Concrete)", style: "totalRight", format: "#,##0" }]),
  ];
  const names = [{ name: "Result_Concrete", area: { row: 2, column: 1, rows: 2, columns: 1 } }];
  return {
    sheets: [
      sheet("Comparison", rows, { names, charts: [chart(look)], frozenRows: 2, orientation: "landscape" }),
      sheet("Checks", [row([title], "title"), row(["Punching", 0.9])]),
    ],
  };
}
