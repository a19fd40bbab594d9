/** The bars of one group of columns, through all bands. */

import { checkColumnBars, MOST_STEEL_RATIO } from "../../codes/aci318/columns";
import { hookTail, lapLength } from "../../codes/aci318/detailing";
import { checkSpecialColumn } from "../../codes/aci318/momentFrames";
import type { Cage } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import { Review } from "../../mechanics/review";
import { roundUp } from "../../mechanics/steps";
import { type BarRun, costOfBars, type Takeoff } from "../../mechanics/takeoff";
import { placeOf } from "./actions";
import { type CageStrength, strengthOf } from "./cageStrength";
import { magnifiedMoments } from "./columnActions";
import { checkStrength, checkStrongColumns, columnHoopDemand, type ColumnSite, type Reinforced } from "./columnChecks";
import { chooseHoops, hoopRuns, type Hoops } from "./hoops";
import { checkJointsInShear } from "./joints";
import { cheapestStack, checkBarsAbove, checkSizeAbove, type Rated } from "./stack";

export interface FrameColumnDesign extends Reinforced {
  hoops: Hoops;
  /** Of the whole group and band. */
  runs: BarRun[];
}

/** Through the whole storey, but for the slab. Each beam frees its own end. */
export function columnShell({ frame, band, count, width }: ColumnSite): Takeoff {
  const { model, slab } = frame.basis;
  const columns = count * model.bands[band].storeys;
  return {
    concrete: [{ element: "columns", volume: columns * width * width * model.storeyHeight }],
    formwork: [
      { element: "columns", surface: "column", area: columns * 4 * width * (model.storeyHeight - slab.thickness) },
    ],
    bars: [],
  };
}

/** The bars of each storey lap those below, and at the roof are bent into the floor. */
function mainRuns({ frame, band, count, member }: ColumnSite, { bar, bars }: Cage): BarRun[] {
  const { code, model } = frame.basis;
  const { storeys, floorsAtHead } = model.bands[band];
  const length = model.storeyHeight + lapLength(code, bar.diameter, frame.grade);
  const roof = Number(floorsAtHead === 1);
  const run = (mark: string, times: number, added: number): BarRun => ({
    element: "columns",
    member,
    mark,
    bar,
    link: false,
    abreast: bars,
    spacing: 0,
    count: count * bars * times,
    length: length + added,
  });
  const runs = [run("bars", storeys - roof, 0), run("bars, top storey", roof, hookTail(bar.diameter))];
  return runs.filter((each) => each.count > 0);
}

function checkSteel({ site, strength }: Reinforced, review: Review): void {
  const { cage } = strength;
  review.log?.step(
    `${cage.bars} ${cage.bar.name} bars`,
    "As = n*Ab",
    { As: cage.As, n: cage.bars, Ab: cage.bar.area },
    "Geometry",
  );
  checkColumnBars(site.frame.basis.code, cage, MOST_STEEL_RATIO, review);
  if (!review.abandoned) checkStrength(site, strength, review);
}

function checkHoops({ site, strength, hoops }: FrameColumnDesign, review: Review): void {
  const { log } = review;
  log?.open("Columns", `${site.member} (hoops at the ends)`);
  const demand = columnHoopDemand(site, strength, log);
  demand.check(hoops.bar, hoops.endSpacing, true, review);
  log?.open("Columns", `${site.member} (hoops between the ends)`);
  demand.check(hoops.bar, hoops.midSpacing, false, review);
}

function checkAbove(column: Reinforced, above: Reinforced | undefined, review: Review): void {
  const { basis } = column.site.frame;
  const { cage } = column.strength;
  if (above)
    checkBarsAbove(cage.bar, cage.bars, { bar: above.strength.cage.bar, count: above.strength.cage.bars }, review);
  if (basis.seismic.system === "special") checkStrongColumns(column, above, review);
}

/** The cages of one band, each worked out only as far as it is asked about. */
class Cages {
  private readonly sound = new Map<CageStrength, boolean>();
  private readonly rated = new Map<CageStrength, Rated<FrameColumnDesign>>();

  constructor(private readonly site: ColumnSite) {}

  /** The fewest bars that pass or, where none do, the most that the section may hold. */
  reinforce(bar: Bar, above?: Reinforced): Rated<FrameColumnDesign> {
    const { frame, width, entry } = this.site;
    const { basis, grade } = frame;
    const fewest =
      entry?.count ?? Math.max(above?.strength.cage.bars ?? 4, roundUp((0.01 * width * width) / bar.area, 4));
    const most = entry?.count ?? Math.min(basis.mostBars.column, (MOST_STEEL_RATIO * width * width) / bar.area);
    for (let bars = fewest; ; bars += 4) {
      const strength = strengthOf(basis, grade, width, bar, bars);
      const last = bars + 4 > most;
      if (!last && !this.isSound(strength)) continue;
      const joint = new Review();
      checkAbove({ site: this.site, strength }, above, joint);
      if (!last && joint.violation > 0) continue;
      const rated = this.rate(strength);
      if (last || rated.violation === 0) return { ...rated, violation: rated.violation + joint.violation };
    }
  }

  private isSound(strength: CageStrength): boolean {
    let sound = this.sound.get(strength);
    if (sound === undefined) {
      const trial = new Review(undefined, true);
      checkSteel({ site: this.site, strength }, trial);
      this.sound.set(strength, (sound = trial.violation === 0));
    }
    return sound;
  }

  private rate(strength: CageStrength): Rated<FrameColumnDesign> {
    const known = this.rated.get(strength);
    if (known) return known;
    const { site } = this;
    const { basis } = site.frame;
    const demand = columnHoopDemand(site, strength);
    const hoops = chooseHoops(basis, demand, { spacing: site.entry?.spacing });
    const runs = [...mainRuns(site, strength.cage), ...hoopRuns(hoops, demand, "columns", site.member)];
    const member = { site, strength, hoops, runs };
    const review = new Review();
    if (!this.sound.get(strength)) checkSteel(member, review);
    checkHoops(member, review);
    const rated = { member, cost: costOfBars(runs, basis.rates), violation: review.violation };
    this.rated.set(strength, rated);
    return rated;
  }
}

function checkColumn(column: FrameColumnDesign, above: FrameColumnDesign | undefined, review: Review): void {
  const { frame, member, width, actions, beams, group, band } = column.site;
  const { code, seismic, mostStep } = frame.basis;
  const { log } = review;
  if (actions.slenderest) {
    const { column: slender, combination } = actions.slenderest;
    log?.open("Columns", `${member} (slenderness)`);
    log?.note(`Most magnified: ${placeOf(slender)}, under ${combination.name}. About each axis in turn.`);
    magnifiedMoments(frame, slender, combination, review);
  }
  log?.open("Columns", member);
  checkSteel(column, review);
  if (seismic.system === "special") checkSpecialColumn(code, width, review);
  if (above) checkSizeAbove(width, above.site.width, mostStep, review);
  checkHoops(column, review);
  if (seismic.system === "special") {
    log?.open("Joints", `${member} (joints)`);
    checkJointsInShear(frame, beams, group, band, review);
  }
  checkAbove(column, above, review);
}

/** `sites` and the result run from the ground up. */
export function designFrameColumns(sites: ColumnSite[], review: Review): FrameColumnDesign[] {
  const cages = sites.map((site) => new Cages(site));
  const bars = sites.map(({ frame, entry }) => (entry?.bar ? [entry.bar] : frame.basis.bars.column));
  const columns = cheapestStack<FrameColumnDesign>(bars, (band, bar, above) => cages[band].reinforce(bar, above));
  columns.forEach((column, band) => checkColumn(column, columns[band + 1], review));
  return columns;
}
