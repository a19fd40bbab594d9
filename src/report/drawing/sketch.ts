import { type Drawing, drawingName, type Label, type Pen, type Point, type Shape, textWidth } from "./model";
import { GREY, INK, PENS, RED } from "./pens";
import type { Viewport } from "./viewport";

/** Points: the printable width of A4. */
export const PAGE_WIDTH = 520;
/** What lies above this belongs to the title. */
export const BELOW_TITLE = 26;
export const LINE_HEIGHT = 10;
const TEXT_SIZE = 8;
const TITLE_SIZE = 11;
const MARGIN = 6;
const TICK = 2.5;

export type Subject = Pick<Drawing, "subject" | "fails">;
type LabelLook = Partial<Omit<Label, "kind" | "at" | "text">>;

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, TEXT_SIZE) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Shares items evenly among as few drawings as will hold them, and numbers the titles. */
export function paged<Item>(title: string, items: Item[], most: number): { title: string; items: Item[] }[] {
  const pages = Math.ceil(items.length / most);
  const size = Math.ceil(items.length / pages);
  return Array.from({ length: pages }, (_, page) => ({
    title: pages > 1 ? `${title}, ${page + 1} of ${pages}` : title,
    items: items.slice(page * size, (page + 1) * size),
  }));
}

/** Collects the shapes of one drawing. */
export class Sketch {
  private readonly shapes: Shape[] = [];

  lines(runs: Point[][], pen: Pen): void {
    if (runs.length > 0) this.shapes.push({ kind: "path", runs, closed: false, ...pen });
  }

  outlines(runs: Point[][], pen: Pen): void {
    if (runs.length > 0) this.shapes.push({ kind: "path", runs, closed: true, ...pen });
  }

  circle(at: Point, radius: number, pen: Pen): void {
    this.shapes.push({ kind: "circle", at, radius, ...pen });
  }

  label(at: Point, text: string, look: LabelLook = {}): void {
    if (text === "") return;
    this.shapes.push({ kind: "label", at, text, size: TEXT_SIZE, anchor: "middle", colour: INK, ...look });
  }

  /** Each text starts a line and wraps. Returns the level of the next line. */
  paragraphs([x, y]: Point, width: number, texts: string[], look: LabelLook = {}): number {
    const lines = texts.flatMap((text) => wrapped(text, width));
    lines.forEach((line, index) => this.label([x, y + index * LINE_HEIGHT], line, look));
    return y + lines.length * LINE_HEIGHT;
  }

  /** Bars seen end on, at real positions and their real size. */
  barRow(view: Viewport, xs: number[], y: number, diameter: number): void {
    for (const x of xs) this.circle(view.at(x, y), (diameter * view.scale) / 2, PENS.bar);
  }

  /** Marks an upright cut, beyond which a member goes on. */
  breakLine([x, top]: Point, [, bottom]: Point): void {
    const middle = (top + bottom) / 2;
    const zigzag: Point[] = [
      [x, top - 5],
      [x, middle - 3],
      [x + 4, middle - 1],
      [x - 4, middle + 1],
      [x, middle + 3],
      [x, bottom + 5],
    ];
    this.lines([zigzag], PENS.dimension);
  }

  /** A level dimension line at `y`, with its text above. */
  dimensionAcross([from]: Point, [to]: Point, y: number, text: string): void {
    this.dimensionLine([from, y], [to, y]);
    this.label([(from + to) / 2, y - 6.5], text);
  }

  /** A level dimension line through several points, with a text between each two where it fits. */
  chain(points: Point[], texts: string[]): void {
    this.dimensionLine(...points);
    texts.forEach((text, index) => {
      const [[from, y], [to]] = points.slice(index);
      if (textWidth(text, TEXT_SIZE) < to - from) this.label([(from + to) / 2, y - 6.5], text);
    });
  }

  /** An upright dimension line at `x`, with its text to the left. */
  dimensionUp([, from]: Point, [, to]: Point, x: number, text: string): void {
    this.dimensionLine([x, from], [x, to]);
    this.label([x - 7, (from + to) / 2], text, { turned: true });
  }

  /** Adds the title, and the note below `bottom`. */
  finish(subject: Subject, title: string, bottom: number, note: string): Drawing {
    const name = drawingName({ ...subject, title });
    const room = PAGE_WIDTH - 2 * MARGIN;
    const size = Math.min(TITLE_SIZE, Math.floor(room / textWidth(name, 1)));
    this.label([MARGIN, 12], name, { anchor: "start", bold: true, size, colour: subject.fails ? RED : INK });
    const end = this.paragraphs([MARGIN, bottom + LINE_HEIGHT], room, [note], { anchor: "start", colour: GREY });
    return { ...subject, title, width: PAGE_WIDTH, height: Math.ceil(end), shapes: this.shapes };
  }

  private dimensionLine(...points: Point[]): void {
    const tick = ([x, y]: Point): Point[] => [
      [x - TICK, y + TICK],
      [x + TICK, y - TICK],
    ];
    this.lines([points, ...points.map(tick)], PENS.dimension);
  }
}
