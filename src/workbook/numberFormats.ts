import { type Labelled, labelOf, type RawCell } from "../inputs/cells";
import { isCurrency } from "../inputs/currencies";
import { tidy } from "../inputs/numerals";

/** Parts of a format that say nothing about the number: quoted and escaped text, padding and fill characters. */
const LITERALS = /"[^"]*"|[\\_*]./g;
const ELAPSED_TIME = /\[(h+|m+|s+)\]/i;
/** Colours, conditions, currencies and locales. */
const BRACKETED = /\[[^\]]*\]/g;

/** How an en-US number format shows a number. "date" includes times. */
export function numberKind(format: string): "date" | "percent" | "plain" {
  const withoutText = format.replace(LITERALS, "");
  if (ELAPSED_TIME.test(withoutText)) return "date";
  const codes = withoutText.replace(BRACKETED, "");
  if (codes.includes("%")) return "percent";
  // Digit placeholders rule out a date, so an unquoted currency such as "0.00 USD" is plain. ".00" may follow seconds.
  const showsDigits = /[0#?]/.test(codes.replace(/s\.0+/gi, "s"));
  // Whole words only: "General" and its translations ("Standard") hold date letters too.
  const hasDateCode = /(^|[^a-z])[ymdhs]+(?![a-z])/i.test(codes);
  return hasDateCode && !showsDigits ? "date" : "plain";
}

/** Quoted text, an escaped character, a bracket, padding, the General format, an exponent, or any one character. */
const TOKENS = /"[^"]*"|\\.|\[[^\]]*\]|[_*].|General|Standard|E[+-]|./giu;
const SHOWS_DIGITS = /^([0#?@]|General|Standard)$/i;

function shownBy(token: string): string {
  if (token.startsWith("[")) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? "";
  if (/^[_*]./u.test(token)) return " ";
  return token.replace(/^\\|^"|"$/g, "");
}

/** The text that an en-US format shows before and after a positive number. */
function textRound(format: string): Pick<Labelled, "before" | "after"> {
  const all: string[] = format.match(TOKENS) ?? [];
  const tokens = all.slice(0, all.includes(";") ? all.indexOf(";") : undefined);
  const isDigits = tokens.map((token) => SHOWS_DIGITS.test(token));
  if (!isDigits.includes(true)) return { before: "", after: "" };
  const shown = (part: string[]): string =>
    tidy(
      part
        .filter((token) => !/^[.,()+]$/.test(token))
        .map(shownBy)
        .join(""),
    );
  const last = isDigits.lastIndexOf(true);
  // A comma after the digits shows thousands, so the figure is not in the unit that follows it.
  const scale = tokens[last + 1] === "," ? "thousand " : "";
  const after = shown(tokens.slice(last + 1)).replace(/^[,./] ?[-–—]+ ?|^-+ ?/, "");
  return { before: shown(tokens.slice(0, isDigits.indexOf(true))), after: after && scale + after };
}

/** What a number in a cell of this format is to the reader. */
export function numberCell(value: number, format: string): RawCell {
  if (format === "General") return value;
  const kind = numberKind(format);
  if (kind !== "plain") return kind === "date" ? { kind } : { kind, fraction: value };
  const { before, after } = textRound(format);
  return before === "" && after === "" ? value : { kind: "labelled", value, before, after };
}

/** Whether a number in the sheet's units, written into a cell of this format, might read back in another unit. */
export function showsUnit(format: string): boolean {
  const label = labelOf(numberCell(1, format));
  return label !== "" && !isCurrency(label);
}
