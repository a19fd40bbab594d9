/** The defaults are those of Dehnavipour et al. (2019), who give no penalty factor and make one run. */
import { numberInput, yesNoInput } from "../inputs/definition";

const PULL = { unit: "ratio", initial: 2, least: 0, most: 4 } as const;

export const SWARM = {
  particles: numberInput({
    name: "Swarm_Particles",
    label: "Particles",
    unit: "count",
    initial: 10,
    least: 2,
    most: 2000,
    help: "Designs in the swarm.",
  }),
  iterations: numberInput({
    name: "Swarm_Iterations",
    label: "Iterations",
    unit: "count",
    initial: 150,
    least: 1,
    most: 100000,
    help: "Moves of each particle in one run.",
  }),
  inertia: numberInput({
    name: "Swarm_Inertia",
    label: "Inertia weight",
    unit: "ratio",
    initial: 0.9,
    least: 0,
    most: 1.2,
    help: "The share of its velocity that a particle keeps.",
  }),
  cognitive: numberInput({
    name: "Swarm_OwnPull",
    label: "Pull to a particle's own best, c1",
    ...PULL,
    help: "Each pull is also scaled at random.",
  }),
  social: numberInput({
    name: "Swarm_SocialPull",
    label: "Pull to the swarm's best, c2",
    ...PULL,
    help: "Each pull is also scaled at random.",
  }),
  penalty: numberInput({
    name: "Swarm_Penalty",
    label: "Penalty factor",
    unit: "ratio",
    initial: 10,
    least: 0.01,
    most: 1e6,
    help: "A design's cost rises by the sum of its squared violations times this many typical costs.",
  }),
  runs: numberInput({
    name: "Swarm_Runs",
    label: "Runs",
    unit: "count",
    initial: 5,
    least: 1,
    most: 1000,
    help: "Each starts afresh. The best of all is kept.",
  }),
  polish: yesNoInput({
    name: "Swarm_LocalSearch",
    label: "Finish with a local search",
    initial: true,
    help: "From the best design of each run, after annealing in a frame. The paper has none.",
  }),
};
