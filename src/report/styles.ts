export interface Style {
  /** Points. */
  size: number;
  bold?: boolean;
  italic?: boolean;
  colour: string;
  fill?: string;
  align: "left" | "center" | "right";
  wrap?: boolean;
  /** A thin line under the cell, in this colour. */
  rule?: string;
}

/** Every cell is set in this font and centred vertically. Sheets show no grid lines. */
export const FONT = "Calibri";

export const NAVY = "#17375E";
const INK = "#1F2328";
const GREY = "#57606A";
const LINE = "#D5DAE0";
const RED = "#A4262C";

const text: Style = { size: 10, colour: INK, align: "left", wrap: true, rule: LINE };
const number: Style = { ...text, align: "right" };
const header: Style = { size: 10, bold: true, colour: "#FFFFFF", fill: NAVY, align: "left", wrap: true };
const total: Style = { ...text, bold: true, fill: "#EEF2F7" };
const failed: Style = { ...text, bold: true, colour: RED, fill: "#FDE7E9" };

export const STYLES = {
  title: { size: 16, bold: true, colour: NAVY, align: "left" },
  answer: { size: 12, bold: true, colour: "#0B5A2B", fill: "#E3F4E8", align: "left", wrap: true },
  alarm: { size: 12, bold: true, colour: RED, fill: "#FDE7E9", align: "left", wrap: true },
  notice: { size: 12, bold: true, colour: RED, align: "left", wrap: true },
  heading: { size: 12, bold: true, colour: NAVY, align: "left", rule: NAVY },
  subheading: { size: 10, bold: true, colour: NAVY, fill: "#D9E3F0", align: "left", wrap: true },
  paragraph: { size: 10, colour: INK, align: "left", wrap: true },
  note: { size: 9, colour: GREY, align: "left", wrap: true },
  warning: { size: 10, bold: true, colour: "#8A4B00", align: "left", wrap: true },
  header,
  headerRight: { ...header, align: "right" },
  headerCentre: { ...header, align: "center" },
  text,
  working: { ...text, fill: "#F6F8FA" },
  help: { ...text, size: 9, colour: GREY },
  number,
  centred: { ...text, align: "center" },
  total,
  totalRight: { ...total, align: "right" },
  failed,
  failedRight: { ...failed, align: "right" },
  failedCentre: { ...failed, align: "center" },
  input: { ...text, colour: "#0000C0", fill: "#FFF9E0", align: "center" },
  best: { ...number, bold: true, fill: "#8FD3A0" },
  near: { ...number, fill: "#D3EDD9" },
  middling: { ...number, fill: "#FFF4CE" },
  far: { ...number, fill: "#FAD7BD" },
  ruledOut: { ...number, colour: GREY, fill: "#F0F1F3" },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

/** Told apart in grey print and by colour-blind readers. */
export const SERIES_COLOURS = ["#1F5A96", "#E69F00", "#2A9D78", "#B5528F", "#6CB8E6", "#7A7A7A"];

/** For the parts of a cost. None is a system's colour, and neighbours in a stack differ in lightness. */
export const PART_COLOURS = ["#9AA5B1", "#3E4C59", "#D9BF94", "#8C6D46", "#CBD2D9", "#5C4B37"];

const SYSTEMS_BY_COLOUR = ["SS", "FSDP", "FS", "OW", "WS", "WB"];

/** The same in every chart and every run, whatever the system's rank. */
export function systemColour(system: string): string {
  return SERIES_COLOURS[Math.max(0, SYSTEMS_BY_COLOUR.indexOf(system))];
}
