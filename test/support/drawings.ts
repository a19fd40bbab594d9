/** Reads drawings back, as a reader would see them. */
import { boundsOf, type Box, boxAround, type Drawing, type Path } from "../../src/report/drawing/model";

export function withRole(drawings: Drawing[], role: string) {
  return drawings.flatMap(({ shapes }) => shapes).filter((shape) => shape.kind !== "label" && shape.role === role);
}

export function boxes(drawings: Drawing[], role: string): Box[] {
  return withRole(drawings, role).flatMap((shape) => (shape as Path).runs.map(boxAround));
}

export function titled(drawings: Drawing[], start: string): Drawing[] {
  return drawings.filter(({ title }) => title.startsWith(start));
}

export function wordsOf(drawings: Drawing[]): string[] {
  return drawings.flatMap(({ shapes }) => shapes).flatMap((shape) => (shape.kind === "label" ? [shape.text] : []));
}

export function expectInFrame({ drawings, feasible }: { drawings: Drawing[]; feasible: boolean }): void {
  for (const drawing of drawings) {
    const { shapes, width, height } = drawing;
    // NaN fails these comparisons too.
    const inside = (box: Box) =>
      box.left >= 0 && box.top >= 0 && box.left + box.width <= width && box.top + box.height <= height;
    expect(shapes.filter((shape) => !inside(boundsOf(shape)))).toEqual([]);
    const words = wordsOf([drawing]).join(" ");
    expect(words).not.toMatch(/NaN|undefined|∞/);
    expect(words.includes("FAILS")).toBe(!feasible);
  }
}
