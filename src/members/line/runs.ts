/** Chosen bars as runs, for the take-off, the schedules and the drawings. */
import { type BarRun, countedRun } from "../../mechanics/takeoff";
import { extraExtent, extraLength, throughExtent, throughLength } from "./cutOff";
import type { Bars, Ladder, Rung } from "./ladder";
import { markOf, type Row, type Strip } from "./strip";

function runOf(strip: Strip, member: string, mark: string, { bar, abreast, spacing }: Bars, length: number): BarRun {
  const run = countedRun({ element: strip.element, member, mark }, bar, abreast, strip.count, length);
  return spacing > 0 ? { ...run, abreast: 0, spacing } : run;
}

/** Bars that run to the strip's end stop short of it by the cover. Their lengths leave that as an allowance. */
function covered({ strip, ladder }: Row, [from, to]: [number, number]): [number, number] {
  const cover = (ladder as Ladder).face.basis.cover[strip.element === "beams" ? "beam" : "slab"];
  const [start, end] = throughExtent(strip);
  return [Math.max(from, start + cover), Math.min(to, end - cover)];
}

/** The through bars first. */
export function runsOf(rows: Row[], placed: boolean): BarRun[] {
  const through: BarRun[] = [];
  const added: BarRun[] = [];
  for (const row of rows) {
    const { strip, sites } = row;
    const ladder = row.ladder as Ladder;
    const { member, mark } = row.through;
    const where = { along: strip.stations.along, face: row.top ? "top" : "bottom" } as const;
    if (ladder.through) {
      const run = runOf(strip, member, mark, ladder.through, throughLength(strip, ladder));
      if (placed)
        run.placed = { ...where, inset: ladder.face.inset(ladder.bare), extents: [covered(row, throughExtent(strip))] };
      const shared = through.find((other) => other.member === member && other.mark === mark);
      if (shared) shared.count += run.count;
      else through.push(run);
    }
    for (const site of sites) {
      const rung = site.rung as Rung;
      if (!rung.extra) continue;
      const run = runOf(strip, strip.member, markOf(site), rung.extra, extraLength(site, ladder, rung));
      if (placed)
        run.placed = {
          ...where,
          inset: ladder.face.inset(rung),
          extents: [covered(row, extraExtent(site, ladder, rung))],
        };
      added.push(run);
    }
  }
  return [...through, ...added];
}
