/** Names that hold a value, such as =3.3, ="FS" or ={25,36.8;30,39.2}, and not a reference. */
import type { RawCell } from "../../../inputs/cells";

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?`;
const VALUE = String.raw`"(?:[^"]|"")*"|${NUMBER}%?|(?:TRUE|FALSE)(?:\(\))?|#[A-Z/0]+[!?]?`;

function parseValue(text: string): RawCell {
  if (text.startsWith('"')) return text.slice(1, -1).replaceAll('""', '"') || null;
  if (text.startsWith("#")) return { kind: "error", text };
  if (text.endsWith("%")) return { kind: "percent", fraction: parseFloat(text) / 100 };
  return /^[TF]/i.test(text) ? /^T/i.test(text) : Number(text);
}

/** The rows of a constant, or nothing if the formula is not one. */
export function parseConstant(formula: string): RawCell[][] | undefined {
  if (new RegExp(`^(?:${VALUE})$`, "i").test(formula)) return [[parseValue(formula)]];
  if (!formula.startsWith("{")) return undefined;

  const body = formula.slice(1);
  const rows: RawCell[][] = [[]];
  for (const item of body.matchAll(new RegExp(String.raw`\s*(${VALUE})\s*([,;}])`, "giy"))) {
    const [whole, value, separator] = item;
    rows[rows.length - 1].push(parseValue(value));
    if (separator === ";") rows.push([]);
    if (separator === "}") return item.index + whole.length === body.length ? rows : undefined;
  }
  return undefined;
}

function formatValue(cell: RawCell): string {
  if (typeof cell === "number" || typeof cell === "boolean") return String(cell).toUpperCase();
  if (typeof cell === "string") return `"${cell.replaceAll('"', '""')}"`;
  // A constant has no way to be blank, and an array cannot hold a bare percentage.
  return cell?.kind === "percent" ? `"${Number((cell.fraction * 100).toPrecision(15))}%"` : '""';
}

export function formatConstant(rows: RawCell[][]): string {
  const body = rows.map((row) => row.map(formatValue).join(",")).join(";");
  return rows.flat().length > 1 ? `{${body}}` : body;
}
