/** The least change of input that gives a system a feasible design. Every answer has been tried. */
import type { Control, Task } from "../search/task";
import type { RawInputs } from "../inputs/cells";
import { type Change, type Lever, withChanges } from "./levers";
import { type Found, trial } from "./trials";

export interface Remedy {
  /** To be made together. Empty where none was found. */
  changes: Change[];
  found?: Found;
  /** The inputs that were varied. */
  tried: string[];
  /** Stop, or the limit of work, left some changes undecided. */
  cutShort: boolean;
}

const WORK_A_TRIAL = 30_000;
const WORK_IN_ALL = 300_000;
/** Reading the inputs and pricing the columns take about as long as this much searching. */
const WORK_TO_START = 1500;

function widest({ changes }: Lever): Change {
  return changes[changes.length - 1];
}

class RemedySearch {
  cutShort = false;
  private work = 0;
  /** Of the last changes that worked. */
  private found: Found | undefined;

  constructor(
    private readonly raw: RawInputs,
    private readonly system: string,
    private readonly control: Control,
  ) {}

  *single(levers: Lever[]): Task<Change[] | undefined, void> {
    for (const lever of levers) {
      if (yield* this.works([widest(lever)])) return [yield* this.least(lever, [])];
    }
    return undefined;
  }

  /** Adds the last `fresh` levers one by one until a design passes, then lets go of all that it can. */
  *combined(levers: Lever[], fresh: number): Task<Change[] | undefined, void> {
    for (let count = Math.max(2, levers.length - fresh + 1); count <= levers.length; count++) {
      let needed = levers.slice(0, count);
      if (!(yield* this.works(needed.map(widest)))) continue;
      for (const lever of needed.slice(0, -1).reverse()) {
        const others = needed.filter((other) => other !== lever);
        if (others.length > 1 && (yield* this.works(others.map(widest)))) needed = others;
      }
      const changes = needed.map(widest);
      // The most disruptive is eased first.
      for (let index = needed.length - 1; index >= 0; index--) {
        const others = changes.filter((_, other) => other !== index);
        changes[index] = yield* this.least(needed[index], others);
      }
      return changes;
    }
    return undefined;
  }

  *cheapest(changes: Change[]): Task<Found | undefined, void> {
    const goal = { want: "cheapest", mostWork: 2 * WORK_A_TRIAL } as const;
    const { found } = yield* trial(withChanges(this.raw, changes), this.system, goal, this.control);
    return found ?? this.found;
  }

  /** The lever's widest change is known to work with the others. */
  private *least({ changes, nested }: Lever, others: Change[]): Task<Change, void> {
    let [low, high] = [0, changes.length - 1];
    while (low < high) {
      const next = nested ? Math.floor((low + high) / 2) : low;
      if (yield* this.works([...others, changes[next]])) high = next;
      else low = next + 1;
    }
    return changes[high];
  }

  private *works(changes: Change[]): Task<boolean, void> {
    if (this.control.stopped || this.work > WORK_IN_ALL) {
      this.cutShort = true;
      return false;
    }
    const goal = { want: "any", mostWork: WORK_A_TRIAL } as const;
    const { found, work, cutShort } = yield* trial(withChanges(this.raw, changes), this.system, goal, this.control);
    this.work += WORK_TO_START + work;
    this.found = found ?? this.found;
    this.cutShort ||= cutShort && !found;
    return found !== undefined;
  }
}

/**
 * `tiers` run from the least disruptive. Two changes of one tier, such as two pins, are preferred to one of the next,
 * such as a storey less.
 */
export function* findRemedy(raw: RawInputs, system: string, tiers: Lever[][], control: Control): Task<Remedy, void> {
  const search = new RemedySearch(raw, system, control);
  const pulled: Lever[] = [];
  let changes: Change[] | undefined;
  for (const tier of tiers) {
    const levers = tier.filter((lever) => lever.changes.length > 0);
    if (levers.length === 0) continue;
    pulled.push(...levers);
    changes = (yield* search.single(levers)) ?? (yield* search.combined(pulled, levers.length));
    if (changes) break;
  }
  const found = changes && (yield* search.cheapest(changes));
  return { changes: changes ?? [], found, tried: pulled.map((lever) => widest(lever).name), cutShort: search.cutShort };
}
