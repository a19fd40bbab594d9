/** A bill's lines in the order of building, under the headings that a quantity surveyor gives them. */
import type { BillLine } from "../../costing/bill";
import type { Surface } from "../../mechanics/takeoff";
import { barSize, gradeText, type Item, merged, type Terms } from "./items";

export const SECTIONS = ["Foundations", "Columns", "Beams", "Slabs", "Other items"] as const;
export type SectionName = (typeof SECTIONS)[number];

export interface Section {
  name: SectionName;
  items: Item[];
}

const ELEMENTS: Record<BillLine["element"], [SectionName, string]> = {
  footings: ["Foundations", "pad footings"],
  columns: ["Columns", "columns"],
  beams: ["Beams", "beams"],
  slab: ["Slabs", "slabs"],
  drops: ["Slabs", "drop panels"],
  other: ["Other items", ""],
};

const SURFACES: Record<Surface, [SectionName, string]> = {
  footing: ["Foundations", "Formwork to sides of pad footings"],
  column: ["Columns", "Formwork to sides of columns"],
  beam: ["Beams", "Formwork to sides and soffits of beams"],
  "flat soffit": ["Slabs", "Formwork to flat soffits"],
  drop: ["Slabs", "Formwork to drop panels"],
  "waffle mould": ["Slabs", "Waffle moulds, tops and sides"],
};

const ORDER: BillLine["item"]["kind"][] = [
  "excavation",
  "concrete",
  "steel",
  "studs",
  "formworkByVolume",
  "formworkByArea",
  "height",
  "own",
];

/** Formwork goes by its surface, so that a column's deduction from a soffit is made under the slabs. */
function placeOf({ item, element }: BillLine, terms: Terms): [SectionName, description: string] {
  const [section, members] = ELEMENTS[element];
  switch (item.kind) {
    case "concrete":
      return [section, `Concrete in ${members}, ${gradeText(item.grade, terms)}`];
    case "steel":
      return [section, `Reinforcement, ${barSize(item.bar, terms.units)} ${item.link ? "links" : "bars"}`];
    case "studs":
      return [section, `Punching studs, ${barSize(item.bar, terms.units)}`];
    case "formworkByVolume":
      return [section, "Formwork and labour, by volume of concrete"];
    case "formworkByArea":
      return SURFACES[item.surface];
    case "excavation":
      return [section, "Excavation, with backfill and disposal"];
    case "height":
      return ["Other items", "Building height taken by floors"];
    case "own":
      return [section, item.own.description];
  }
}

function diameterOf({ item }: BillLine): number {
  return item.kind === "steel" ? item.bar.diameter : 0;
}

/** Those that hold anything. */
export function sectionsOf(bill: BillLine[], terms: Terms): Section[] {
  const rank = ({ item }: BillLine): number => ORDER.indexOf(item.kind);
  const lines = [...bill].sort((a, b) => rank(a) - rank(b) || diameterOf(a) - diameterOf(b));
  return SECTIONS.map((name) => {
    const own = lines.filter((line) => placeOf(line, terms)[0] === name);
    return { name, items: merged(own, (line) => placeOf(line, terms)[1], terms.units) };
  }).filter(({ items }) => items.length > 0);
}
