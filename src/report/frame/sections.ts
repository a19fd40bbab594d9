import type { Units } from "../../mechanics/units";
import { bandLabel } from "../../model/columns";
import type { FrameDesign } from "../../systems/momentFrame";
import { GROUP_LABELS } from "../../systems/momentFrame/model";
import { drawCage } from "../building/columnDrawings";
import type { Drawing } from "../drawing/model";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { Viewport } from "../drawing/viewport";
import { amountIn, unitInWords } from "../wording";
import { hoopsText } from "./schedules";

/** Points that the widest column takes. */
const WIDEST = 90;

/** Of the lowest band. */
export function columnSections({ frame, columns }: FrameDesign, subject: Subject, units: Units): Drawing {
  const lowest = columns.filter(({ site }) => site.band === 0);
  const scale = WIDEST / Math.max(...lowest.map(({ site }) => site.width));
  const pitch = PAGE_WIDTH / lowest.length;
  const foot = BELOW_TITLE + 18 + WIDEST;
  const sketch = new Sketch();
  const ends = lowest.map(({ site, strength: { cage }, hoops }, index) => {
    const centre = (index + 0.5) * pitch;
    const view = new Viewport([centre - (cage.width * scale) / 2, foot], scale);
    const [left, right] = view.line(0, cage.width, cage.width, cage.width);
    drawCage(sketch, view, { ...cage, tie: hoops.bar });
    sketch.dimensionAcross(left, right, left[1] - 5, amountIn(cage.width, units.size));
    const below = sketch.paragraphs([centre, foot + 9], pitch - 6, [GROUP_LABELS[site.group]], { bold: true });
    const bars = `${cage.bars} ${cage.bar.name}, hoops ${hoopsText(hoops, units)}`;
    return sketch.paragraphs([centre, below], pitch - 6, [bars]);
  });
  const title = `column sections, ${bandLabel(frame.basis.model.bands[0])}`;
  const note = `Square, in ${unitInWords(units.size)}. Hoops are given at the ends, and then between.`;
  return sketch.finish(subject, title, Math.max(...ends) - 4, note);
}
