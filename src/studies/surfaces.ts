/** The surfaces of formwork, by the names that estimators give them. */
import { type Surface, SURFACES } from "../mechanics/takeoff";
import type { RawCell } from "../inputs/cells";
import { anyWord } from "../inputs/headings";
import { folded, tidy, Unreadable } from "../inputs/numerals";
import type { KeyColumn } from "../inputs/rateTable";

const NAMES: Record<Surface, RegExp> = {
  "flat soffit": anyWord(String.raw`slab|plate|deck|decking|decke\p{L}*|بلاطة|بلاطات|سقف|أسقف|اسقف`),
  drop: anyWord("drop|سقوط"),
  beam: anyWord(String.raw`beam|girder|balken\p{L}*|unterz[uü]g\p{L}*|كمرة|كمرات|جسور`),
  column: anyWord(String.raw`column|stütze\p{L}*|عمود|أعمدة|اعمدة`),
  footing: anyWord(String.raw`footing|foundation|pad|bases|\p{L}*fundament\p{L}*|قاعدة|قواعد|أساسات|اساسات`),
  "waffle mould": anyWord("mou?ld|dome|pan|coffer|قوالب"),
};
/** A beam and a drop have soffits too, so this counts only alone. */
const SOFFIT = anyWord("soffit");
/** These are not what is measured, whichever member they name. */
const OTHER_WORK = anyWord("edge|stair|wall|opening|ground|grade|cap|raft");

export const SURFACE_COLUMN: KeyColumn<Surface> = {
  label: "Surface",
  choices: SURFACES,
  heading: anyWord("surface|element|member|bauteil|عنصر"),
};

/** Throws Unreadable unless the text names exactly one. */
export function readSurface(cell: RawCell | undefined): Surface {
  const text = typeof cell === "string" ? tidy(cell) : "";
  const exact = SURFACES.find((surface) => folded(surface) === folded(text));
  if (exact) return exact;
  const named = SURFACES.filter((surface) => NAMES[surface].test(text));
  if (named.length === 0 && SOFFIT.test(text)) named.push("flat soffit");
  // A waffle slab has both a soffit and moulds.
  const isUnclear = OTHER_WORK.test(text) || (/waffle/i.test(text) && named[0] !== "waffle mould");
  if (named.length !== 1 || isUnclear) throw new Unreadable(`Expected one of: ${SURFACES.join(", ")}.`);
  return named[0];
}
