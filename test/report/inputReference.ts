/** The reference tables of docs/inputs.md, from the inputs' declarations. */
import { SI } from "../../src/mechanics/units";
import { unitLabel } from "../../src/report/inputSheets";
import { COMPARISON_INPUTS, SENSITIVITY_INPUTS } from "../../src/studies/analyses/inputs";
import { RANGE_INPUTS, RISK_INPUTS } from "../../src/studies/analyses/rangeInputs";
import { SCENARIO_INPUTS } from "../../src/studies/analyses/scenarioInputs";
import { OWN_ITEMS } from "../../src/studies/ownItemInputs";
import { SWEEP_INPUTS } from "../../src/studies/analyses/sweepInputs";
import { sectionsOf } from "../../src/studies/catalogue";
import { ALTERNATIVES, PROJECT, STUDY } from "../../src/studies/commonInputs";
import { CURRENCY, PRICES } from "../../src/studies/priceInputs";
import { OPTIMISER_SECTIONS, SEARCH } from "../../src/studies/searchInputs";

const OPTIMISERS = Object.values(OPTIMISER_SECTIONS).map(({ inputs }) => inputs);
const COMMON = [
  PROJECT,
  CURRENCY,
  PRICES,
  SEARCH,
  ALTERNATIVES,
  SCENARIO_INPUTS,
  SENSITIVITY_INPUTS,
  COMPARISON_INPUTS,
  SWEEP_INPUTS,
  RANGE_INPUTS,
  RISK_INPUTS,
  OWN_ITEMS,
  STUDY,
  ...OPTIMISERS,
].flatMap((inputs) => Object.values(inputs));

function tableRow(cells) {
  return `| ${cells.map((text) => text.replaceAll("|", "\\|")).join(" | ")} |`;
}

function initialText({ initial, spec }) {
  const shown = (value) => (typeof value === "number" ? Number(value.toPrecision(6)) : (value ?? "blank"));
  const text =
    initial
      .map((row) =>
        row
          .filter((value, column) => column < 2 || value !== null)
          .map(shown)
          .join(": "),
      )
      .join("; ") || "blank";
  return text === "blank" ? text : `${text} ${unitLabel(spec, SI)}`.trim();
}

function inputRow(input) {
  const name = `\`${input.name}\`${input.essential ? " (required)" : ""}`;
  return tableRow([name, input.label, initialText(input), input.expected(SI), input.help]);
}

function tables(sections, belongs) {
  const groups = new Map();
  for (const { sheet, title, inputs } of sections) {
    const heading = title === "" ? `${sheet} sheet` : `${title} (${sheet} sheet)`;
    for (const input of Object.values(inputs).filter(belongs)) {
      if (![...groups.values()].flat().includes(input)) groups.set(heading, [...(groups.get(heading) ?? []), input]);
    }
  }
  const head = [tableRow(["Name", "Label", "Default", "Accepts", "Notes"]), tableRow(new Array(5).fill("---"))];
  return [...groups].flatMap(([heading, inputs]) => [`### ${heading}`, [...head, ...inputs.map(inputRow)].join("\n")]);
}

/** An input that several studies take is listed once. */
export function inputReference() {
  const studies = STUDY.kind.choices.map((kind) => ({ kind, sections: sectionsOf(kind) }));
  const takers = (input) =>
    studies.filter(({ sections }) => sections.some(({ inputs }) => Object.values(inputs).includes(input)));
  const isShared = (input) => COMMON.includes(input) || takers(input).length > 1;
  const own = studies.flatMap(({ kind, sections }) => [
    `## Inputs of the \`${kind}\` study`,
    ...tables(sections, (input) => !isShared(input)),
  ]);
  const everySection = studies.flatMap(({ sections }) => sections);
  return ["## Shared inputs", ...tables(everySection, isShared), ...own].join("\n\n");
}
