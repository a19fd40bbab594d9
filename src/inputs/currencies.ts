/** Currencies as people write them. Nothing is ever converted from one to another. */
import { tidy } from "./numerals";

const CODES = new Set(Intl.supportedValuesOf("currency"));
const LOCAL_NAMES = new Map([
  ["LE", "EGP"],
  ["جم", "EGP"],
  ["جنيه", "EGP"],
  ["ID", "IQD"],
  ["SR", "SAR"],
  ["RS", "INR"],
  ["US$", "USD"],
]);

function standard(text: string): string {
  const plain = tidy(text).toUpperCase().replaceAll(".", "");
  return LOCAL_NAMES.get(plain) ?? plain;
}

export function isCurrency(text: string): boolean {
  return /^[A-Z]{0,2}\p{Sc}$/u.test(standard(text)) || CODES.has(standard(text));
}

/** "$" fits any dollar, and "C$" or "CA$" only the Canadian one. */
function isSignOf(sign: string, code: string): boolean {
  if (!CODES.has(code)) return false;
  const format = new Intl.NumberFormat("en", { style: "currency", currency: code, currencyDisplay: "narrowSymbol" });
  const own = format.formatToParts(0).find(({ type }) => type === "currency")?.value ?? "";
  return own.endsWith(sign.slice(-1)) && /\p{Sc}$/u.test(sign) && code.startsWith(sign.slice(0, -1));
}

export function sameCurrency(first: string, second: string): boolean {
  const [a, b] = [standard(first), standard(second)];
  return a === b || isSignOf(a, b) || isSignOf(b, a);
}
