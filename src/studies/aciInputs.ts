/** What every study to ACI 318 asks. */
import { type AciParameters, EDITIONS } from "../codes/aci318/parameters";
import type { Prices } from "../costing/prices";
import { FULL } from "../mechanics/check";
import { PSI, SI } from "../mechanics/units";
import { choiceInput, type InputDefinition, yesNoInput } from "../inputs/definition";
import type { Reader } from "../inputs/reader";
import { PRICES } from "./priceInputs";

export const ACI = {
  edition: choiceInput({
    name: "Aci_Edition",
    label: "Edition of ACI 318",
    choices: EDITIONS,
    initial: "318-19",
    help: "318-19 adds the size effect and the steel ratio to shear. 318-99 has other load factors and φ.",
  }),
  brittleFinishes: yesNoInput({
    name: "Aci_BrittleFinishes",
    label: "Finishes that deflection would damage",
    initial: false,
    help: "Where deflection is calculated, its limit after they are fixed is L/480 in place of L/240.",
  }),
};

/** Columns are built in from 318-14 on. */
export const MODERN_EDITION = choiceInput({
  name: ACI.edition.name,
  label: ACI.edition.label,
  choices: ["318-14", "318-19"],
  initial: "318-19",
  help: "318-19 is stricter in shear and on a beam's greatest steel.",
});

/** Such as "ACI 318-19", or "ACI 318M-19" with the metric coefficients. */
export function aciName({ edition, customary }: AciParameters): string {
  return `ACI ${customary ? edition : edition.replace("-", "M-")}`;
}

/** The study's units pick the set of coefficients. */
export function readAci(
  reader: Reader,
  materials: Pick<AciParameters, "fy" | "fyLinks" | "unitWeight">,
  asked: Pick<typeof ACI, "edition"> = ACI,
): AciParameters {
  const customary = reader.units !== SI;
  return {
    brittleFinishes: false,
    ...reader.read(asked),
    ...materials,
    customary,
    Es: customary ? 29e6 * PSI : 200000,
  };
}

/** Refuses grades weaker than the code allows, and a pinned grade without a price. Gives the grades to search. */
export function aciGrades(reader: Reader, prices: Prices, pin: InputDefinition, pinned: number | null): number[] {
  if (!reader.sound(PRICES.concrete, pin)) return [];
  const grades = [...prices.concrete.keys()].sort((a, b) => a - b);
  if (grades[0] * FULL < (reader.units === SI ? 17 : 2500 * PSI)) {
    reader
      .source(PRICES.concrete)
      .refuseWhole("lists a grade below ACI 318's least cylinder strength, 17 MPa or 2500 psi.");
  }
  if (pinned === null) return grades;
  if (!grades.includes(pinned)) reader.refuse(pin, "Expected a grade that has a price in Price_Concrete.");
  return [pinned];
}
