/** The usual devices of columns and joints. Each is off where it is blank. */
import { FIRE_RATINGS } from "../../codes/buildingRules";
import { optionalChoiceInput, optionalNumberInput } from "../../inputs/definition";

const YES_OR_NO = ["yes", "no"] as const;

export const COLUMN_CHOICES = {
  thickness: optionalNumberInput({
    name: "Column_Thickness",
    label: "Column thickness",
    unit: "size",
    least: 150,
    most: 1800,
    help: "The fixed short side, such as that of a wall. The search chooses the length, up to five thicknesses. Blank: square columns.",
  }),
  longSide: optionalChoiceInput({
    name: "Column_LongSide",
    label: "Their long side runs along",
    choices: ["X", "Y"],
    help: "Used only with a column thickness. Blank: X.",
  }),
  ownGrade: optionalChoiceInput({
    name: "Column_OwnGrade",
    label: "Columns have a grade of their own",
    choices: YES_OR_NO,
    help: "With yes the search chooses one priced grade for all columns, at least that of the floors. Blank: no.",
  }),
  punching: optionalChoiceInput({
    name: "Punching_Reinforcement",
    label: "Punching reinforcement",
    choices: ["none", "links", "studs"],
    help: "What a slab may have round its columns, where that is cheapest. Studs are for ACI 318 alone. Blank: none.",
  }),
};

export const LIVE_REDUCTION = {
  liveReduction: optionalChoiceInput({
    name: "Load_LiveReduction",
    label: "Reduce live load on columns and pads",
    choices: YES_OR_NO,
    help: "By ASCE 7 with ACI 318, but not for assembly or garages. By ECP 201 with ECP 203, for dwellings only. Blank: no.",
  }),
};

export const FIRE = {
  fireRating: optionalNumberInput({
    name: "Fire_Rating",
    label: "Fire rating, in minutes",
    unit: "count",
    least: 15,
    most: FIRE_RATINGS[FIRE_RATINGS.length - 1],
    help: "Sets least sizes and covers, where the program knows the code's rules. Blank: not checked.",
  }),
};
