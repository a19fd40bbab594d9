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
