/** Excel's operators and the functions that Slabwise's sheets use. Every operand is a grid, if only of one cell. */
import type { Value } from "./typing";

export type Grid = Value[][];
type Scalar = (...values: Value[]) => Value;

export function isError(value: Value): boolean {
  return typeof value === "object" && value !== null;
}

function text(value: Value): string {
  return typeof value === "number" ? String(Number(value.toPrecision(15))) : String(value ?? "");
}

/** Cell by cell, a single cell standing for all. */
function each(apply: Scalar): (...grids: Grid[]) => Grid {
  return (...grids) => {
    const shape = grids.find((grid) => grid.flat().length > 1) ?? [[null]];
    return shape.map((cells, row) =>
      cells.map((_, column) =>
        apply(...grids.map((grid) => (grid.flat().length > 1 ? grid[row][column] : grid[0][0]))),
      ),
    );
  };
}

function strict(apply: Scalar): (...grids: Grid[]) => Grid {
  return each((...values) => values.find(isError) ?? apply(...values));
}

function arithmetic(apply: (a: number, b: number) => Value): (...grids: Grid[]) => Grid {
  return strict((a, b) =>
    a === "" || b === "" || Number.isNaN(Number(a) + Number(b)) ? { error: "#VALUE!" } : apply(Number(a), Number(b)),
  );
}

const TYPE_ORDER = ["number", "string", "boolean"];

/** Unlike types are never equal, and a blank is "" or 0 as suits. */
function comparison(holds: (order: number) => boolean): (...grids: Grid[]) => Grid {
  return strict((left, right) => {
    const [a, b] = [left ?? (typeof right === "string" ? "" : 0), right ?? (typeof left === "string" ? "" : 0)];
    if (typeof a !== typeof b) return holds(TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b));
    return holds(typeof a === "string" ? a.toLowerCase().localeCompare(text(b).toLowerCase()) : Number(a) - Number(b));
  });
}

function overNumbers(apply: (numbers: number[]) => number): (...grids: Grid[]) => Grid {
  return (...grids) => {
    const values = grids.flat(2);
    return [[values.find(isError) ?? apply(values.filter((value) => typeof value === "number"))]];
  };
}

const total = overNumbers((numbers) => numbers.reduce((sum, value) => sum + value, 0));

export const OPERATIONS: Record<string, (...grids: Grid[]) => Grid> = {
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => (b === 0 ? { error: "#DIV/0!" } : a / b)),
  "&": strict((a, b) => text(a) + text(b)),
  "=": comparison((order) => order === 0),
  "<>": comparison((order) => order !== 0),
  "<": comparison((order) => order < 0),
  "<=": comparison((order) => order <= 0),
  ">": comparison((order) => order > 0),
  ">=": comparison((order) => order >= 0),
  SUM: total,
  SUMPRODUCT: total,
  MIN: overNumbers((numbers) => Math.min(...numbers)),
  IF: each((test, yes, no) => (isError(test) ? test : test ? yes : no)),
  IFERROR: each((value, instead) => (isError(value) ? instead : value)),
  ISERROR: each(isError),
  ISNUMBER: each((value) => typeof value === "number"),
  AND: strict((...tests) => tests.every(Boolean)),
  ABS: strict((value) => Math.abs(Number(value))),
  NA: () => [[{ error: "#N/A" }]],
  // As in Excel on the web.
  CELL: () => [[{ error: "#VALUE!" }]],
  EXACT: strict((a, b) => text(a) === text(b)),
  TRIM: strict((value) => text(value).trim()),
  LEFT: strict((value, length) => text(value).slice(0, Number(length))),
  FIXED: strict((value, decimals) => Number(value).toFixed(Number(decimals))),
  MATCH: ([[wanted]], among) => [[among.flat().indexOf(wanted) + 1 || { error: "#N/A" }]],
  INDEX: (grid, [[row]], [[column]]) => {
    const error = [row, column].find(isError);
    if (error) return [[error]];
    if (Number(row) > grid.length || Number(column) > grid[0].length) return [[{ error: "#REF!" }]];
    const rows = row === 0 ? grid : [grid[Number(row) - 1]];
    return column === 0 ? rows : rows.map((cells) => [cells[Number(column) - 1]]);
  },
};
