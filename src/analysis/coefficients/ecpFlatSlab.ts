/** ECP 203's empirical method for flat slabs without edge beams. */
import { type EcpParameters, source } from "../../codes/ecp203/parameters";
import { FULL, rule } from "../../mechanics/check";
import type { Log } from "../../mechanics/review";
import { type Place, PLACE, stationsOf } from "../../model/stations";
import type { FlatMoments, FlatSlabMethod, FlatSpan } from "./method";

const SOURCE = source("flat slabs");
const SPAN_COUNT = rule("range of the method, three spans or more", SOURCE, "count");
const SHAPE = rule("range of the method, long over short span", SOURCE, "ratio", "Ll / Ls");
const LIVE_LOAD = rule("range of the method, live load up to twice dead", SOURCE, "pressure");

const MOST_ASPECT = 1.3;
const SIZE_RULES =
  "The slab is at least 150 mm and Ll / 32 thick, or Ll / 36 with drops. A column is at least 300 mm, H / 15 and " +
  "Ll / 20 wide. A drop is at least t / 4 deep and from Ll / 3 to Ls / 2 wide. The column strip is as wide as the " +
  "drop, or else Ls / 2; the field strip is the rest of the panel.";

/** Shares of Mo. At the first inner support the end panel's share governs. */
const COLUMN_STRIP = { outerSupport: 0.25, endSpan: 0.3, firstSupport: 0.5, innerSpan: 0.25, innerSupport: 0.45 };
const FIELD_STRIP = { outerSupport: 0.05, endSpan: 0.2, firstSupport: 0.2, innerSpan: 0.15, innerSupport: 0.15 };

export function staticMoment(wu: number, L1: number, L2: number, D: number, log?: Log): number {
  const span = L1 - (2 * D) / 3;
  const Mo = ((wu * L2) / 8) * span * span;
  log?.step("Static moment", "Mo = wu*L2/8*(L1 - 2*D/3)^2", { Mo, wu, L1, L2, D }, SOURCE);
  return Mo;
}

function stripMoments(code: EcpParameters, span: FlatSpan, log?: Log): FlatMoments {
  const { along, across: L2, columnStripWidth: B } = span;
  const Mo = staticMoment(span.wu, along, L2, span.columnWidth, log);
  const k = code.correctStripWidths ? (L2 - B) / (L2 / 2) : 1;
  if (code.correctStripWidths)
    log?.step("Field strip over half the panel", "k = (L2 - B)/(L2/2)", { k, L2, B }, SOURCE);

  const inColumnStrip = ({ key }: Place): number => (COLUMN_STRIP[key] + (1 - k) * FIELD_STRIP[key]) * Mo;
  const columnStrip = stationsOf(span.spans, (place) => {
    const M = inColumnStrip(place);
    const { key, label } = place;
    log?.step(
      `Column strip, ${label}`,
      `M = (${COLUMN_STRIP[key]} + (1 - k)*${FIELD_STRIP[key]})*Mo`,
      { M, k, Mo },
      SOURCE,
    );
    return M;
  });
  const fieldStrip = stationsOf(span.spans, ({ key, label }) => {
    const M = k * FIELD_STRIP[key] * Mo;
    log?.step(`Field strip, ${label}`, `M = k*${FIELD_STRIP[key]}*Mo`, { M, k, Mo }, SOURCE);
    return M;
  });

  const intoColumn = (share: number, M: number, label: string): number => {
    log?.step(
      `Moment into an ${label} column: its share k of the column strip's`,
      "Mj = k*M",
      { Mj: share * M, k: share, M },
      SOURCE,
    );
    return share * M;
  };
  return {
    columnStrip,
    fieldStrip,
    intoInnerColumn: intoColumn(code.columnMomentShares.inner, inColumnStrip(PLACE.firstSupport), "inner"),
    intoOuterColumn: intoColumn(code.columnMomentShares.edge, inColumnStrip(PLACE.outerSupport), "outer"),
  };
}

export function ecpFlatSlab(code: EcpParameters): FlatSlabMethod {
  return {
    checkRange({ long, short, fewestSpans }, dead, live, review) {
      review.log?.note(SIZE_RULES);
      review.check(SPAN_COUNT, 3, fewestSpans);
      review.check(SHAPE, long / short, MOST_ASPECT);
      review.check(LIVE_LOAD, live, 2 * dead);
    },
    suits: ({ long, short }) => long / short <= MOST_ASPECT * FULL,
    moments: (span, log) => stripMoments(code, span, log),
    edgeShare: (corner) => (corner ? code.columnMomentShares.corner : 0.5),
  };
}
