/** What the input sheets can start from. */
import { exampleInputs, KINDS, starterInputs, STUDIES, unitsOffered } from "../../studies/catalogue";
import type { RawInputs } from "../../inputs/cells";

export interface Starter {
  id: string;
  title: string;
  inputs(): RawInputs;
}

export const STARTER_GROUPS: { title: string; starters: Starter[] }[] = [
  {
    title: "New, with safe defaults",
    starters: KINDS.flatMap((kind) =>
      unitsOffered(kind).map((units) => ({
        id: `new-${kind}-${units}`,
        title: `New ${STUDIES[kind].title.toLowerCase()}, ${units} units`,
        inputs: () => starterInputs(kind, units),
      })),
    ),
  },
  ...KINDS.map((kind) => ({
    title: `${STUDIES[kind].title}: examples`,
    starters: STUDIES[kind].examples.map(({ id, title }) => ({ id, title, inputs: () => exampleInputs(id) })),
  })).filter(({ starters }) => starters.length > 0),
];

export const STARTERS = STARTER_GROUPS.flatMap(({ starters }) => starters);
