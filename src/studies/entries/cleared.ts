import type { Section } from "../../inputs/definition";
import type { CellValues } from "../levers";
import { ENTRIES_NAME } from "./table";

/** The cells that take a study's pins and entries away, and bring back the systems that copying a design took out. */
export function clearedCells(sections: Section[]): CellValues {
  const cleared = sections
    .flatMap(({ inputs }) => Object.values(inputs))
    // A frame's numbers of spans are named like pins, but cannot be blank.
    .filter(
      ({ name, essential }) =>
        (name.startsWith("Fix_") && !essential) || name === ENTRIES_NAME || name === "Study_Systems",
    );
  return Object.fromEntries(cleared.map(({ name, initial }) => [name, initial]));
}
