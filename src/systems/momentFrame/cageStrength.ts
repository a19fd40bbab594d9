/** What is worked out once for each cage and grade, and the search for its worst case. */

import { axialCapacity, checkSection, columnMaterials, designMomentAt, diamondOf } from "../../codes/aci318/columns";
import { TENSION_PHI } from "../../codes/aci318/flexure";
import { OVERSTRENGTH } from "../../codes/aci318/momentFrames";
import type { AciParameters } from "../../codes/aci318/parameters";
import type { Cage } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import { FULL } from "../../mechanics/check";
import { momentCapacity } from "../../mechanics/interaction";
import { Gauge } from "../../mechanics/review";
import { makeCage } from "../../members/column/cages";
import { squareOf } from "../../model/columns";
import { type FrameBasis, largestHoop } from "./basis";
import type { ColumnCase } from "./columnActions";

const INTERVALS = 48;
/** The strength dips a little between samples where the block passes a layer of bars. */
const MARGIN = 0.97;

export class CageStrength {
  /** The axial load at which the probable moment is greatest. */
  readonly peakLoad: number;
  private readonly tension: number;
  private readonly interval: number;
  /** By interval of axial load: no design strength in it, in any direction, is less. */
  private readonly floors: number[];

  constructor(
    private readonly code: AciParameters,
    readonly cage: Cage,
    private readonly grade: number,
  ) {
    this.tension = -TENSION_PHI * code.fy * cage.As;
    this.interval = (axialCapacity(code, cage, grade) - this.tension) / INTERVALS;
    const loads = Array.from({ length: INTERVALS + 1 }, (_, index) => this.tension + index * this.interval);
    const least = loads.map((Pu) =>
      Math.min(designMomentAt(code, cage.section, grade, Pu), designMomentAt(code, diamondOf(cage), grade, Pu)),
    );
    this.floors = least.slice(1).map((moment, index) => MARGIN * Math.min(moment, least[index]));
    const probable = loads.map((P) => this.momentAt(P, OVERSTRENGTH));
    this.peakLoad = loads[probable.indexOf(Math.max(...probable))];
  }

  /** Nominal, about an axis, with `k` times the yield strength. */
  momentAt(P: number, k = 1): number {
    return momentCapacity(this.cage.section, columnMaterials(this.code, this.grade, k), P);
  }

  utilisation({ Pu, Mx, My }: ColumnCase): number {
    const gauge = new Gauge();
    checkSection(this.code, this.cage, Pu, Mx, My, this.grade, gauge);
    return gauge.worst;
  }

  /** The worst of all, by the full calculation of each. */
  worstCase(cases: ColumnCase[]): ColumnCase {
    const utilisations = cases.map((each) => this.utilisation(each));
    return cases[utilisations.reduce((worst, value, index) => (value > utilisations[worst] ? index : worst), 0)];
  }

  /** One that fails, if any does. Only those that the table cannot clear are worked out in full. */
  failingCase(cases: ColumnCase[]): ColumnCase | undefined {
    let [suspect, greatest] = [cases[0], 0];
    for (const each of cases) {
      const estimate = this.estimate(each);
      if (estimate > greatest) [suspect, greatest] = [each, estimate];
    }
    if (greatest <= 1) return undefined;
    if (this.utilisation(suspect) > FULL) return suspect;
    return cases.find((each) => this.estimate(each) > 1 && this.utilisation(each) > FULL);
  }

  /** Above 1 for every case that fails. */
  private estimate({ Pu, resultant }: ColumnCase): number {
    const place = (Pu - this.tension) / this.interval;
    const floor = place >= 0 && place < INTERVALS ? this.floors[Math.floor(place)] : 0;
    return floor > 0 ? resultant / floor : 1000 + Math.abs(place - INTERVALS / 2);
  }
}

const KNOWN = new WeakMap<FrameBasis, Map<string, CageStrength>>();

/** The cage has the largest hoops, which set its bars farthest in, at the closest spacing. */
export function strengthOf(basis: FrameBasis, grade: number, width: number, bar: Bar, bars: number): CageStrength {
  let known = KNOWN.get(basis);
  if (!known) KNOWN.set(basis, (known = new Map()));
  const key = `${grade} ${width} ${bar.name} ${bars}`;
  let strength = known.get(key);
  if (!strength) {
    const cage = makeCage(
      basis.cover.column,
      squareOf(width),
      bar,
      bars,
      largestHoop(basis),
      basis.spacings[basis.spacings.length - 1],
    );
    known.set(key, (strength = new CageStrength(basis.code, cage, grade)));
  }
  return strength;
}
