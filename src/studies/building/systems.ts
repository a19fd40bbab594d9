import type { Basis } from "../../members/basis";
import { flatSlabSystem } from "../../systems/flatSlab";
import type { FloorSystem } from "../../systems/floor";
import { oneWaySystem } from "../../systems/oneWayFloor";
import { slabOnBeamsSystem } from "../../systems/slabOnBeams";
import { waffleFloorSystem } from "../../systems/waffle/floorSystem";
import type { CodeName } from "../commonInputs";

export const SYSTEM_IDS = ["SS", "FSDP", "FS", "OW", "WS", "WB"] as const;
export type SystemId = (typeof SYSTEM_IDS)[number];

export const SYSTEMS_OF: Record<CodeName, readonly SystemId[]> = {
  "ECP 203": ["SS", "FSDP", "FS"],
  "ACI 318": SYSTEM_IDS,
};

const SYSTEMS: Record<SystemId, { title: string; make(basis: Basis): FloorSystem }> = {
  SS: { title: "Solid slab on beams", make: slabOnBeamsSystem },
  FSDP: { title: "Flat slab with drop panels", make: (basis) => flatSlabSystem(basis, true) },
  FS: { title: "Flat slab", make: (basis) => flatSlabSystem(basis, false) },
  OW: { title: "One-way slab on beams and girders", make: oneWaySystem },
  WS: { title: "Waffle slab with solid heads", make: (basis) => waffleFloorSystem(basis, "heads") },
  WB: { title: "Waffle slab with band beams", make: (basis) => waffleFloorSystem(basis, "bands") },
};

export function makeSystem(system: SystemId, basis: Basis): FloorSystem {
  return SYSTEMS[system].make(basis);
}

export function systemTitle(system: SystemId, code: CodeName): string {
  return system === "FS" && code === "ACI 318" ? "Flat plate" : SYSTEMS[system].title;
}
