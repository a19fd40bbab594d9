/** The checks that depend on the bars. */
import { checkSpacing, mostSlabSpacing } from "../../codes/aci318/detailing";
import { checkExtension, checkHook, checkTransfer } from "../../codes/aci318/flatPlate";
import { checkFlexure, leastSlabSteel } from "../../codes/aci318/flexure";
import { source } from "../../codes/aci318/parameters";
import { transferWidth } from "../../codes/aci318/punching";
import { checkConcreteShear } from "../../codes/aci318/shear";
import type { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { type Band, designBand } from "../../members/joint/band";
import type { Analysis } from "./analysis";
import type { Joint } from "./columns";
import { type PlacedBar, reachesAt } from "./measure";
import { barsIn, depthOf, inInnerLayer, LOCATION_LABELS, type Plate, stripName } from "./plate";

/** Shear at the first inner support, over that of a simple span. */
const FIRST_INNER_SHEAR = 1.15;

function steelIn(plate: Plate, b: number, Ab: number, s: number, log?: Log): number {
  const As = Ab * barsIn(plate, b, s);
  log?.step(
    "Bars provided",
    plate.conventions.extraBar ? "As = Ab*(b/s + 1)" : "As = Ab*b/s",
    { As, Ab, b, s },
    "Geometry",
  );
  return As;
}

function depthAt({ plate, sizes }: Analysis, { frame, bar }: PlacedBar, log?: Log): number {
  const d = depthOf(plate, sizes, frame.axis, bar.diameter);
  if (log) {
    const layers = plate.coverToCentre ? "" : `${inInnerLayer(plate, frame.axis) ? " - db1" : ""} - db/2`;
    const values = { d, h: sizes.thickness, cover: plate.cover, db: bar.diameter, db1: sizes.largestBar };
    log.step("Effective depth", `d = h - cover${layers}`, values, "Geometry");
  }
  return d;
}

/** The bars keep the strip's spacing over the column: none are added or bunched there. */
function checkOverColumn(analysis: Analysis, placed: PlacedBar, joint: Joint, spacing: number, review: Review): void {
  const { plate, sizes } = analysis;
  const { frame, bar } = placed;
  const { log } = review;
  const [h, D, B] = [sizes.thickness, plate.columnWidth, frame.widths.column];
  const b = Math.min(transferWidth(D, h), B);
  log?.step("Width that passes moment to the column", "b = min(D + 3*h, B)", { b, D, h, B }, source("moment transfer"));
  // The convention of one more bar belongs to whole strips.
  const As = (bar.area * b) / spacing;
  log?.step("Bars within it", "As = Ab*b/s", { As, Ab: bar.area, b, s: spacing }, "Geometry");
  const { section, force: Q, moments } = joint;
  const [{ axis }, d] = [frame, depthAt(analysis, placed)];
  const check: Band["check"] = (band, Mu, least, fc) => checkTransfer(plate.code, band, Mu, least, fc, review);
  const band = { section, axis, Q, Msc: moments[axis], b, h, d, bar, present: As, given: 0, check };
  designBand(plate.clauses, band, sizes.grade, review);
}

export function checkBar(analysis: Analysis, placed: PlacedBar, spacing: number, review: Review): void {
  const { plate, sizes, joints } = analysis;
  const { code } = plate;
  const { frame, cut, strip, bar } = placed;
  const { grade, thickness: h } = sizes;
  const { location } = cut;
  const { log } = review;
  log?.open("Slab", `${stripName(frame.axis, strip)}, ${LOCATION_LABELS[location]}`);
  log?.note(`${location === "span" ? "Bottom" : "Top"} bars ${bar.name}.`);
  const [b, Mu] = [frame.widths[strip], cut.moments[strip]];
  const d = depthAt(analysis, placed, log);
  const As = steelIn(plate, b, bar.area, spacing, log);
  checkFlexure(code, { b, h, d, As }, Mu, leastSlabSteel(code, b, h, log), grade, review);
  checkSpacing(code, bar, spacing, mostSlabSpacing(code, "two-way", h), review);
  if (location === "span" || review.abandoned) return;

  if (Mu > 0) {
    checkExtension(code, bar.diameter, Math.min(...reachesAt(analysis, placed)), d, grade, review);
    if (location === "outerSupport") checkHook(code, bar.diameter, plate.columnWidth - plate.cover, grade, review);
  }
  const joint = joints[location];
  if (strip === "column" && joint) checkOverColumn(analysis, placed, joint, spacing, review);
}

/** Across the whole panel, at the support where the bars of this cut are in tension. */
export function checkShear(analysis: Analysis, cutBars: PlacedBar[], spacing: number, review: Review): void {
  const { plate, sizes, loading } = analysis;
  const { frame, cut } = cutBars[0];
  const atInner = cut.location === "innerSupport";
  const outerTension = frame.edge === "unrestrained" ? "span" : "outerSupport";
  if (!atInner && cut.location !== outerTension) return;

  const { log } = review;
  log?.open("Slab", `Panel along ${frame.axis.toUpperCase()}, ${atInner ? "inner" : "outer"} support`);
  const { wu } = loading;
  const { loadedWidth: L2, clear: Ln, widths } = frame;
  const d = Math.min(...cutBars.map((placed) => depthAt(analysis, placed)));
  const As = sum(cutBars, ({ strip, bar }) => steelIn(plate, widths[strip], bar.area, spacing));
  const k = atInner && frame.edge !== "interior" ? FIRST_INNER_SHEAR : 1;
  const Q = wu * L2 * ((k * Ln) / 2 - d);
  log?.step("Shear at d from the face", "Q = wu*L2*(k*Ln/2 - d)", { Q, wu, L2, k, Ln, d }, "Statics");
  const section = { b: widths.column + widths.middle, h: sizes.thickness, d, As };
  checkConcreteShear(plate.code, "slab", section, Q, sizes.grade, review);
}
