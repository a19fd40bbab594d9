/** Prices that are legal, but would tilt a comparison. */
import type { Prices } from "../costing/prices";
import { type CodeName, STRENGTH_OF } from "./commonInputs";
import type { Reader } from "../inputs/reader";
import { GRADES_ARE, PRICES } from "./priceInputs";

/** A workbook that does not say which strength its grades are is taken to agree with its code. */
export function warnOfOtherStrength(reader: Reader, code: CodeName): void {
  const { gradesAre: input } = GRADES_ARE;
  if (!(input.name in reader.raw)) return;
  const { gradesAre } = reader.read(GRADES_ARE);
  const read = STRENGTH_OF[code];
  if (!gradesAre || gradesAre === read) return;
  const effect = read === "cylinder" ? "stronger than the concrete priced, which is unsafe" : "weaker than it is";
  reader.warn(
    input,
    `${code} reads every grade as a ${read} strength, and nothing was converted: the design takes the concrete to be ${effect}. ` +
      `A cylinder strength is about 0.8 of the cube strength. Retype the grades of ${PRICES.concrete.name} and Fix_Grade, then set ${input.name} to ${read}.`,
  );
}

export function warnOfFreeMoulds(reader: Reader, { formworkByArea }: Prices): void {
  if (formworkByArea.get("waffle mould")) return;
  reader.warnings.push(
    `${PRICES.formworkByArea.name} has no rate for "waffle mould", so moulds cost nothing and the waffles look cheaper than they are. Give it a rate.`,
  );
}
