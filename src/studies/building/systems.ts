import type { Basis } from "../../members/basis";
import { flatSlabSystem } from "../../systems/flatSlab";
import type { FloorSystem } from "../../systems/floor";
import { framedOneWayFloor, framedSlabOnBeams } from "../../systems/frames/beamFloor";
import { framedFlatSlab } from "../../systems/frames/flatSlab";
import { framedWaffle } from "../../systems/frames/waffle";
import { oneWaySystem } from "../../systems/oneWayFloor";
import { slabOnBeamsSystem } from "../../systems/slabOnBeams";
import { waffleFloorSystem } from "../../systems/waffle/floorSystem";
import type { CodeName } from "../commonInputs";
import type { Method } from "./readAxis";

export const SYSTEM_IDS = ["SS", "FSDP", "FS", "OW", "WS", "WB"] as const;
export type SystemId = (typeof SYSTEM_IDS)[number];

export const SYSTEMS_OF: Record<CodeName, readonly SystemId[]> = {
  "ECP 203": ["SS", "FSDP", "FS"],
  "ACI 318": SYSTEM_IDS,
};

type Makers = Record<Method, (basis: Basis) => FloorSystem>;

function flatSlab(drops: boolean): Makers {
  return { coefficients: (basis) => flatSlabSystem(basis, drops), frame: (basis) => framedFlatSlab(basis, drops) };
}

function waffle(solid: "heads" | "bands"): Makers {
  return { coefficients: (basis) => waffleFloorSystem(basis, solid), frame: (basis) => framedWaffle(basis, solid) };
}

const SYSTEMS: Record<SystemId, Makers & { title: string }> = {
  SS: { title: "Solid slab on beams", coefficients: slabOnBeamsSystem, frame: framedSlabOnBeams },
  FSDP: { title: "Flat slab with drop panels", ...flatSlab(true) },
  FS: { title: "Flat slab", ...flatSlab(false) },
  OW: { title: "One-way slab on beams and girders", coefficients: oneWaySystem, frame: framedOneWayFloor },
  WS: { title: "Waffle slab with solid heads", ...waffle("heads") },
  WB: { title: "Waffle slab with band beams", ...waffle("bands") },
};

export function makeSystem(system: SystemId, basis: Basis, method: Method = "coefficients"): FloorSystem {
  return SYSTEMS[system][method](basis);
}

export function systemTitle(system: SystemId, code: CodeName): string {
  return system === "FS" && code === "ACI 318" ? "Flat plate" : SYSTEMS[system].title;
}
