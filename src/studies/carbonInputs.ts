import { choiceInput, numberInput } from "../inputs/definition";
import { strengthColumn } from "../inputs/keyColumns";
import { type NumberSpec, readNumber } from "../inputs/readCell";
import { rateTableInput } from "../inputs/tables";
import { MOST_PRICE } from "./priceInputs";

const PLACEHOLDER = "A placeholder: replace it with local product data.";
const STRENGTH: NumberSpec = { unit: "stress", least: 5, most: 150, strengthIn: () => "cylinder" };

export const CARBON = {
  steel: numberInput({
    name: "Carbon_Steel",
    label: "Fabricated bars, kgCO2e",
    unit: "bulkMass",
    per: true,
    initial: 850,
    least: 0,
    most: 10000,
    usual: [200, 4000],
    help: PLACEHOLDER,
  }),
  formwork: numberInput({
    name: "Carbon_Formwork",
    label: "Formwork, kgCO2e",
    unit: "planArea",
    per: true,
    initial: 0,
    least: 0,
    most: 1000,
    help: "For each use. Left out unless you give a figure.",
  }),
  cylinderOverGrade: numberInput({
    name: "Carbon_CylinderOverCube",
    label: "Cylinder over cube strength",
    unit: "ratio",
    initial: 0.8,
    least: 0.6,
    most: 1,
    help: "Converts the cube strengths of ECP 203 for the table below. Not used under ACI 318, whose grades are cylinder strengths.",
  }),
  concrete: rateTableInput({
    name: "Carbon_Concrete",
    label: "Carbon of concrete, by cylinder strength",
    help: 'Placeholders for local product data: the US GSA limits for "better than average". Values between rows are interpolated, and the last slope continues above them.',
    key: strengthColumn("Cylinder strength", STRENGTH),
    rate: { label: "kgCO2e", spec: { unit: "volume", per: true, least: 1, most: 5000, usual: [80, 900] } },
    readKey: (cell, units, context) => readNumber(cell, STRENGTH, units, context),
    initial: [
      [17, 277],
      [21, 318],
      [28, 352],
      [34, 382],
      [41, 407],
    ],
    rows: 8,
    mostRows: 30,
    optional: false,
  }),
};

export const OBJECTIVE = {
  objective: choiceInput({
    name: "Search_Objective",
    label: "Optimise for",
    choices: ["cost", "carbon", "cost with carbon price"],
    initial: "cost",
    help: "Cost and carbon are both reported, whichever is minimised.",
  }),
  carbonPrice: numberInput({
    name: "Price_Carbon",
    label: "Carbon price, per tonne of CO2e",
    unit: "ratio",
    initial: 0,
    least: 0,
    most: MOST_PRICE,
    help: "Steers the search for cost with carbon price. It is never added to the bill.",
  }),
};
