/** The analyses' labels, apart from their code, so that the pane can show buttons without loading it. */
import type { StudyKind } from "../../studies/catalogue";
import type { Offer } from "./analysis";

export const OFFERS = {
  risk: {
    id: "risk",
    label: "How sure is the winner?",
    help: "Draw prices from their ranges on the Scenarios sheet, and find each system's chance of winning.",
  },
  scenarios: {
    id: "scenarios",
    label: "Compare price lists",
    help: "Optimise under each price list of the Scenarios sheet.",
  },
  sensitivity: {
    id: "sensitivity",
    label: "Find break-even prices",
    help: "Move the prices of concrete, steel and formwork, and find where the winner changes.",
  },

  front: {
    id: "front",
    label: "Cost and carbon front",
    help: "Find every design that no other beats on both cost and embodied carbon.",
    studies: ["building", "one-way-slab", "flat-plate", "waffle-slab"],
  },
  sweep: {
    id: "sweep",
    label: "Sweep an input",
    help: "Optimise at each value listed under Sweep on the Settings sheet.",
  },
  compareOptimisers: {
    id: "compare-optimisers",
    label: "Compare optimisers",
    help: "Run every optimiser over several seeds, on an equal number of evaluations.",
  },
} satisfies Record<string, Offer>;

export function appliesTo({ studies }: Offer, kind: StudyKind): boolean {
  return studies?.includes(kind) ?? true;
}
