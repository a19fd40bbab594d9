/** The bars of one group of beams, through all bands. */

import { crackSpacing, developmentLength, hookTail, lapLength } from "../../codes/aci318/detailing";
import { mostSteel, TENSION_PHI } from "../../codes/aci318/flexure";
import { leastAnywhere, leastSagging } from "../../codes/aci318/momentFrames";
import { pastInflection } from "../../codes/aci318/oneWay";
import { lengthOf } from "../../codes/aci318/parameters";
import type { Bar } from "../../mechanics/bars";
import { FULL } from "../../mechanics/check";
import { Review } from "../../mechanics/review";
import { ceiling, clamp, floor } from "../../mechanics/steps";
import { type BarRun, costOfBars } from "../../mechanics/takeoff";
import { entryKey, lapped } from "../../members/basis";
import type { BeamSteel } from "../../members/beam/layers";
import { largestHoop } from "./basis";
import {
  type BeamBars,
  beamHoopDemand,
  checkBeamProportions,
  checkFace,
  demandOn,
  type Face,
  nominalOf,
  placeBars,
} from "./beamChecks";
import type { BeamSite } from "./beamSite";
import { chooseHoops, hoopRuns, type Hoops } from "./hoops";
import { cheapestStack, checkBarsAbove, checkSizeAbove, type Rated } from "./stack";

export interface FrameBeamDesign extends BeamBars {
  site: BeamSite;
  hoops: Hoops;
  /** Of the whole group and band. */
  runs: BarRun[];
}

/** The fewest from `fewest` up that pass and reach `strength`. Where none do, the most that the section may hold. */
function fewestBars(site: BeamSite, face: Face, bar: Bar, [fewest, most]: [number, number], strength = 0): BeamSteel {
  const { basis, grade } = site.frame;
  const { d } = placeBars(site, bar, 1).section;
  const room = floor(mostSteel(basis.code, { b: site.b, d }, grade) / bar.area);
  const needed = demandOn(site, face).value / (TENSION_PHI * basis.code.fy * d * bar.area);
  const last = Math.max(fewest, Math.min(most, room));
  for (let count = clamp(ceiling(needed), fewest, last); count < last; count++) {
    const steel = placeBars(site, bar, count);
    const trial = new Review();
    checkFace(site, face, steel, trial);
    if (trial.violation === 0 && nominalOf(site, steel) >= strength) return steel;
  }
  return placeBars(site, bar, last);
}

function chooseBars(site: BeamSite, bar: Bar, above?: BeamBars): BeamBars {
  const { mostBars, seismic } = site.frame.basis;
  const forFace = (face: "top" | "bottom", strength?: number): BeamSteel => {
    const entry = site.entries[face];
    const counts: [number, number] = [entry?.count ?? above?.[face].count ?? 2, entry?.count ?? mostBars.beam];
    return fewestBars(site, face, entry?.bar ?? bar, counts, strength);
  };
  const top = forFace("top");
  const hogging = nominalOf(site, top);
  const bottom = forFace("bottom", leastSagging(seismic.system, hogging));
  const least = leastAnywhere(seismic.system, hogging, nominalOf(site, bottom));
  const through = fewestBars(site, "through", top.bar, [Math.min(2, top.count), top.count], least);
  return { top, through, bottom };
}

/** Deeper webs have bars on their sides against cracks. */
function sideBars({ frame: { basis }, h }: BeamSite): number {
  const { code } = basis;
  const spacing = crackSpacing(code, basis.cover.beam + largestHoop(basis).diameter);
  return h > lengthOf(code, 36, 900) * FULL ? 2 * (ceiling(h / Math.max(spacing, 100)) - 1) : 0;
}

function mainRuns(site: BeamSite, { top, through, bottom }: BeamBars): BarRun[] {
  const { basis, grade } = site.frame;
  const { code } = basis;
  const runs: BarRun[] = [];
  for (const { axis, count: lines, endWidth, innerWidth } of site.lines) {
    const add = (mark: string, bar: Bar, abreast: number, places: number, net: number): void => {
      if (abreast * places === 0) return;
      const length = lapped(net, lapLength(code, bar.diameter, grade), basis.stockLength);
      const count = abreast * places * lines;
      const along = site.group === "perimeter" ? `${mark}, along ${axis.name}` : mark;
      runs.push({
        element: "beams",
        member: site.member,
        mark: along,
        bar,
        link: false,
        abreast,
        spacing: 0,
        count,
        length,
      });
    };
    const hooked = (bar: Bar): number => endWidth / 2 - basis.cover.column + hookTail(bar.diameter);
    const { bar } = top;
    const developed = Math.max(endWidth, innerWidth) / 2 + developmentLength(code, bar.diameter, grade, true);
    const pastQuarter = axis.span / 4 + pastInflection(top.section.d, bar.diameter);
    const reach = Math.min(axis.span / 2, Math.max(developed, pastQuarter));
    add("top, through", bar, through.count, 1, axis.length + 2 * hooked(bar));
    add("top, at outer columns", bar, top.count - through.count, 2, reach + hooked(bar));
    add("top, at inner columns", bar, top.count - through.count, axis.spans - 1, 2 * reach);
    add("bottom", bottom.bar, bottom.count, 1, axis.length + 2 * hooked(bottom.bar));
    add("side bars", basis.bars.beam[0], sideBars(site), 1, axis.length);
  }
  return runs;
}

function checkOwn(site: BeamSite, bars: BeamBars, hoops: Hoops, review: Review): void {
  const { log } = review;
  const open = (mark: string): void => log?.open("Beams", entryKey(site.member, mark));
  for (const face of ["top", "through", "bottom"] as const) {
    open(face === "through" ? "top at midspan" : face);
    checkFace(site, face, bars[face], review);
  }
  open("hoops");
  const demand = beamHoopDemand(site, bars, log);
  demand.check(hoops.bar, hoops.endSpacing, true, review);
  open("hoops between the ends");
  demand.check(hoops.bar, hoops.midSpacing, false, review);
  open("");
  checkBeamProportions(site, bars, review);
}

function reinforce(site: BeamSite, bars: BeamBars): Rated<FrameBeamDesign> {
  const { basis } = site.frame;
  const demand = beamHoopDemand(site, bars);
  const hoops = chooseHoops(basis, demand, site.entries.hoops);
  const runs = [...mainRuns(site, bars), ...hoopRuns(hoops, demand, "beams", site.member)];
  const review = new Review();
  checkOwn(site, bars, hoops, review);
  return { member: { ...bars, site, hoops, runs }, cost: costOfBars(runs, basis.rates), violation: review.violation };
}

function checkAbove(beam: FrameBeamDesign, above: FrameBeamDesign, review: Review): void {
  const { mostStep } = beam.site.frame.basis;
  for (const side of ["b", "h"] as const) checkSizeAbove(beam.site[side], above.site[side], mostStep, review);
  for (const face of ["top", "bottom"] as const) checkBarsAbove(beam[face].bar, beam[face].count, above[face], review);
}

/** `sites` and the result run from the ground up. Top and bottom bars are of one size unless they are entered. */
export function designFrameBeams(sites: BeamSite[], review: Review): FrameBeamDesign[] {
  const { basis } = sites[0].frame;
  const free = sites.map(() => new Map<Bar, Rated<FrameBeamDesign>>());
  const bars = sites.map(({ entries: { top, bottom } }) => (top?.bar && bottom?.bar ? [top.bar] : basis.bars.beam));
  const beams = cheapestStack<FrameBeamDesign>(bars, (band, bar, above) => {
    const site = sites[band];
    let own = free[band].get(bar);
    if (!own) free[band].set(bar, (own = reinforce(site, chooseBars(site, bar))));
    if (!above) return own;
    const enough = own.member.top.count >= above.top.count && own.member.bottom.count >= above.bottom.count;
    const rated = enough ? own : reinforce(site, chooseBars(site, bar, above));
    const trial = new Review();
    checkAbove(rated.member, above, trial);
    return { ...rated, violation: rated.violation + trial.violation };
  });
  beams.forEach((beam, band) => {
    checkOwn(beam.site, beam, beam.hoops, review);
    if (band + 1 < beams.length) checkAbove(beam, beams[band + 1], review);
  });
  return beams;
}
