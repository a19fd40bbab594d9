/** A building's two-way slabs by the direct design method: flat, or on stiff beams. */
import { clearSpan, columnStripWidth } from "../../codes/aci318/flatSlab";
import { factored, factoredFormula } from "../../codes/aci318/loads";
import { type AciParameters, source } from "../../codes/aci318/parameters";
import { STIFF } from "../../codes/aci318/solidSlab";
import type { Log } from "../../mechanics/review";
import { PLACE, type Station, stationsOf } from "../../model/stations";
import {
  beamShare,
  checkRange,
  columnStripShares,
  edgeColumnMoment,
  innerColumnMoment,
  innerShear,
  shareAt,
  SHARES_NOTE,
  SPAN_SHARES,
  type SpanShares,
  staticMoment,
  stripStations,
  withinRange,
} from "./directDesign";
import type { BeamSpan, FlatMoments, FlatSlabMethod, FlatSpan, PanelRow, SolidSlabMethod } from "./method";

const SOURCE = source("direct design method");
const FLAT_END = SPAN_SHARES["no edge beam"];
const BEAMED_END = SPAN_SHARES["beams between all supports"];
const SIZE_RULES =
  "A drop is at least t / 4 deep and Ll / 3 wide. The column strip is Ls / 2 wide, and the field strip, which the code " +
  "calls the middle strip, is the rest of the panel.";
/** βt from which an edge beam is rigid in torsion. */
const RIGID_EDGE = 2.5;
const RULES =
  "Below, k is a section's share of Mo and k1 the column strip's share of that, of which the beam takes 0.85. At the outer " +
  "support each part takes the worse of an edge beam that is rigid in torsion and one that is free. The slab spans between the beams' faces.";

function flatMoments(code: AciParameters, span: FlatSpan, log?: Log): FlatMoments {
  const { spans, along: L1, across: L2 } = span;
  const Ln = clearSpan(L1, span.columnWidth, log);
  const Mo = staticMoment(span.wu, L2, Ln, log);
  const direct = { spans, Mo, endSpan: FLAT_END, inColumnStrip: columnStripShares(L1, L2) };
  log?.note(SHARES_NOTE);
  return {
    columnStrip: stripStations(direct, { name: "Column strip", column: true, part: 1 }, log),
    fieldStrip: stripStations(direct, { name: "Field strip", column: false, part: 1 }, log),
    intoInnerColumn: innerColumnMoment(code, span, L2, [Ln, Ln], log),
    intoOuterColumn: edgeColumnMoment(Mo, log),
  };
}

export function aciFlatSlab(code: AciParameters): FlatSlabMethod {
  return {
    checkRange(panel, dead, live, review) {
      review.log?.note(SIZE_RULES);
      checkRange(panel, dead, live, review);
    },
    suits: withinRange,
    moments: (span, log) => flatMoments(code, span, log),
    edgeShare: (_corner, across, overhang) => 0.5 + overhang / across,
    innerShear: innerShear(FLAT_END),
  };
}

function slabStations(row: PanelRow, column: boolean, b: number, log?: Log): Station[] {
  const { spans, along: L1, across: L2 } = row;
  const Mo = staticMoment(row.wu, L2, clearSpan(L1, row.beamWidth, log), log);
  const width = columnStripWidth(L1, L2);
  const B = column ? Math.max(width - row.beamWidth, width / 4) : L2 - width;
  const k2 = ((column ? 1 - beamShare(STIFF) : 1) * b) / B;
  log?.step("A unit width's part of the strip", `k2 = ${column ? "0.15*" : ""}b/B`, { k2, b, B }, SOURCE);
  const inColumnStrip = columnStripShares(L1, L2, STIFF, column ? 0 : RIGID_EDGE);
  return stripStations(
    { spans, Mo, endSpan: BEAMED_END, inColumnStrip },
    { name: "Per unit width", column, part: k2 },
    log,
  );
}

/** On the beam, from a width B of slab and from what it carries directly. */
function lineLoad(
  code: AciParameters,
  { slabLoad, directLoad: Go }: BeamSpan,
  B: number,
  label: string,
  log?: Log,
): number {
  const { dead: g, live: p } = slabLoad;
  const W = factored(code, g * B + Go, p * B);
  log?.step(label, `W = ${factoredFormula(code, "(g*B + Go)", "p*B")}`, { W, g, p, B, Go }, source("loads"));
  return W;
}

function beamStations(code: AciParameters, span: BeamSpan, log?: Log): Station[] {
  const Ln = clearSpan(span.along, span.columnWidth, log);
  const shares = columnStripShares(span.along, span.across, STIFF, 0);
  const loadAt = (place: keyof SpanShares, label: string): number => {
    const [k1, L2] = [shares[place], span.width];
    const B = beamShare(STIFF) * k1 * L2;
    log?.step(`Width of slab whose moment the beam takes, ${label}`, "B = 0.85*k1*L2", { B, k1, L2 }, SOURCE);
    return lineLoad(code, span, B, `Its load, ${label}`, log);
  };
  // Stiff beams have the same share in the spans as over the inner supports.
  const [atEdge, elsewhere] = [loadAt("outerSupport", "at the outer support"), loadAt("span", "elsewhere")];
  return stationsOf(span.spans, (place) => {
    const [k, W] = [shareAt(BEAMED_END, place), place === PLACE.outerSupport ? atEdge : elsewhere];
    const Mu = (k * W * Ln * Ln) / 8;
    log?.step(`Moment, ${place.label}`, "Mu = k*W*Ln^2/8", { Mu, k, W, Ln }, SOURCE);
    return Mu;
  });
}

function jointMoment(code: AciParameters, span: BeamSpan, outer: boolean, log?: Log): number {
  const Ln = clearSpan(span.along, span.columnWidth, log);
  if (!outer) return innerColumnMoment(code, span.slabLoad, span.width, [Ln, Ln], log);
  const W = lineLoad(code, span, span.width, "Load on the beam that ends here, with all its slab", log);
  const Mo = (W * Ln * Ln) / 8;
  log?.step("Static moment", "Mo = W*Ln^2/8", { Mo, W, Ln }, SOURCE);
  return edgeColumnMoment(Mo, log);
}

export function aciSolidSlab(code: AciParameters): SolidSlabMethod {
  const widthOf = ({ along, across }: PanelRow): number => columnStripWidth(along, across);
  return {
    checkRange(panel, dead, live, review) {
      review.log?.note(RULES);
      checkRange(panel, dead, live, review);
    },
    suits: withinRange,
    strips: [
      {
        name: "column strips",
        totalWidth: (row, rows, overhang) => rows * widthOf(row) + 2 * overhang,
        stations: (row, b, log) => slabStations(row, true, b, log),
      },
      {
        name: "middle strips",
        totalWidth: (row, rows) => rows * (row.across - widthOf(row)),
        stations: (row, b, log) => slabStations(row, false, b, log),
      },
    ],
    shearsBothWays: true,
    beamStations: (span, log) => beamStations(code, span, log),
    jointMoment: (span, outer, log) => jointMoment(code, span, outer, log),
    beamSharesJoint: false,
  };
}
