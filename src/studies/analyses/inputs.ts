/** Read only by the analyses, so that a fault here never blocks the main run. */
import { numberInput } from "../../inputs/definition";

export const SENSITIVITY_INPUTS = {
  range: numberInput({
    name: "Sensitivity_Range",
    label: "Range, up and down",
    unit: "percent",
    initial: 50,
    least: 1,
    most: 95,
    help: "How far the prices of concrete, steel and formwork are moved, one at a time.",
  }),
  steps: numberInput({
    name: "Sensitivity_Steps",
    label: "Steps",
    unit: "count",
    initial: 11,
    least: 2,
    most: 41,
    help: "Points on each chart, both ends included. Break-even prices are found between them.",
  }),
};

export const COMPARISON_INPUTS = {
  seeds: numberInput({
    name: "Compare_Seeds",
    label: "Seeds",
    unit: "count",
    initial: 10,
    least: 1,
    most: 200,
    help: "Runs of each optimiser on each system, counting up from Search_Seed.",
  }),
  evaluations: numberInput({
    name: "Compare_Evaluations",
    label: "Evaluations",
    unit: "count",
    initial: 2000,
    least: 10,
    most: 1e6,
    help: "Designs that each run may evaluate.",
  }),
};
