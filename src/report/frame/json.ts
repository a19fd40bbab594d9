import { POSITIONS } from "../../mechanics/punchingSection";
import { fromEngine, type Units } from "../../mechanics/units";
import type { FrameDesign } from "../../systems/momentFrame";
import type { AnalysedFrame } from "../../systems/momentFrame/basis";
import { legsOf } from "../../systems/momentFrame/beamChecks";
import type { Hoops } from "../../systems/momentFrame/hoops";
import type { LateralResponse } from "../../systems/momentFrame/lateral";
import { columnGroupOf } from "../../systems/momentFrame/model";
import { allowedDrift, designDrift } from "../../systems/momentFrame/storeys";
import type { BeamSteel } from "../../members/beam/layers";

function seismicJson(frame: AnalysedFrame, response: LateralResponse, units: Units): object {
  const force = (value: number): number => fromEngine(value, units.force);
  return {
    period: response.period,
    strengthPeriod: response.strengthPeriod,
    baseShear: force(response.baseShear),
    allowedDrift: allowedDrift(frame),
    storeys: response.storeys.map((storey) => ({
      weight: force(storey.weight),
      force: force(storey.force),
      driftForce: force(storey.driftForce),
      drift: storey.drift,
      designDrift: designDrift(frame, storey) / frame.basis.model.storeyHeight,
      stability: storey.stability,
    })),
  };
}

export function frameJson({ frame, beams, columns }: FrameDesign, units: Units): Record<string, unknown> {
  const { model, slab } = frame.basis;
  const size = (value: number): number => fromEngine(value, units.size);
  const storeys = (band: number): object => {
    const { fromStorey, toStorey } = model.bands[band];
    return { fromStorey, toStorey };
  };
  const barsJson = ({ count, bar }: BeamSteel): object => ({ bars: count, barDiameter: size(bar.diameter) });
  const hoopsJson = ({ bar, endSpacing, midSpacing }: Hoops, legs: number): object => ({
    barDiameter: size(bar.diameter),
    legs,
    endSpacing: size(endSpacing),
    midSpacing: size(midSpacing),
  });
  const positions = POSITIONS.filter((position) => model.grid.columns[position] > 0);
  return {
    design: {
      grade: fromEngine(frame.grade, units.stress),
      spansX: model.grid.x.spans,
      spansY: model.grid.y.spans,
      slabThickness: size(slab.thickness),
      columns: positions.flatMap((position) =>
        columns
          .filter(({ site }) => site.group === columnGroupOf(position))
          .map(({ site, strength: { cage }, hoops }) => ({
            position,
            ...storeys(site.band),
            width: size(cage.width),
            bars: cage.bars,
            barDiameter: size(cage.bar.diameter),
            hoops: hoopsJson(hoops, cage.barsPerSide.x),
          })),
      ),
      beams: beams.map((beam) => ({
        position: beam.site.group,
        ...storeys(beam.site.band),
        width: size(beam.site.b),
        depth: size(beam.site.h),
        top: barsJson(beam.top),
        topThrough: barsJson(beam.through),
        bottom: barsJson(beam.bottom),
        hoops: hoopsJson(beam.hoops, legsOf(beam.site, beam)),
      })),
    },
    seismic: { x: seismicJson(frame, frame.analysis.x, units), y: seismicJson(frame, frame.analysis.y, units) },
  };
}
