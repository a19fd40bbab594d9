import { MODES, type Vector } from "../../src/analysis/spaceFrame/frameGeometry";
import { FORCE, SpaceFrame, trapezoidLoad } from "../../src/analysis/spaceFrame/spaceFrame";
import { expectNear } from "../support/numbers";

const near = (actual: number, expected: number) => expectNear(actual, expected, 0.005);

it("solves Logan's example 5.8", () => {
  const nodes: Vector[] = [
    [0, 0, 0],
    [-100, 0, 0],
    [0, 0, -100],
    [0, -100, 0],
  ];
  const members = [1, 2, 3].map((from) => ({ from, to: 0 }));
  const frame = new SpaceFrame({ nodes, fixed: new Set([1, 2, 3]), members, diaphragms: [] });
  frame.factorise(members.map(() => ({ EA: 3e5, GJ: 5e5, EI1: 3e6, EI2: 3e6 })));
  const loads = frame.noLoads();
  frame.loadNode(loads, 0, 1, -50);
  frame.loadNode(loads, 0, 3, -1000);
  frame.solve(loads);
  [7.098e-5, -0.014, -2.352e-3, -3.996e-3, 1.78e-5, -1.033e-4].forEach((moved, freedom) =>
    near(frame.displacementOf(loads, 0, freedom), moved),
  );
});

describe("a frame of 2 × 2 bays and 3 storeys, as Pynite 3.0 solves it (kN, m)", () => {
  const at = (i: number, j: number, level: number) => 9 * level + 3 * j + i;
  const nodes = Array.from({ length: 36 }, (_, node): Vector => [
    6 * (node % 3),
    5 * (Math.floor(node / 3) % 3),
    3.5 * Math.floor(node / 9),
  ]);
  const members = nodes.flatMap(([x, y, z], node) => [
    ...(z > 0 ? [{ from: node - 9, to: node, load: 0 }] : []),
    ...(z > 0 && x < 12 ? [{ from: node, to: node + 1, load: 30 }] : []),
    ...(z > 0 && y < 10 ? [{ from: node, to: node + 3, load: 20 }] : []),
  ]);
  const frame = new SpaceFrame({ nodes, fixed: new Set([0, 1, 2, 3, 4, 5, 6, 7, 8]), members, diaphragms: [] });
  const section = (b: number, h: number, J: number) => ({
    EA: 25e6 * b * h,
    GJ: (25e6 / 2.4) * J,
    EI1: (25e6 * b * h ** 3) / 12,
    EI2: (25e6 * h * b ** 3) / 12,
  });
  frame.factorise(members.map(({ load }) => (load === 0 ? section(0.4, 0.4, 3.6e-3) : section(0.3, 0.6, 3.7e-3))));
  const forcesOf = (forces: Float64Array, from: number, to: number) =>
    forces.subarray(MODES * members.findIndex((member) => member.from === from && member.to === to));

  it("under load on its beams", () => {
    const spanLoads = members.map(({ load }, member) => trapezoidLoad(load, frame.geometry.members[member].length, 0));
    const loads = frame.noLoads();
    spanLoads.forEach((load, member) => frame.loadSpan(loads, member, load));
    const forces = frame.memberForces(frame.solve(loads), spanLoads);
    near(-forcesOf(forces, at(1, 1, 0), at(1, 1, 1))[FORCE.AXIAL], 902.037);
    near(-forcesOf(forces, at(0, 0, 0), at(0, 0, 1))[FORCE.AXIAL], 388.981);
    const beam = forcesOf(forces, at(0, 1, 1), at(1, 1, 1));
    near(beam[FORCE.START_1], 59.919);
    near(-beam[FORCE.END_1], 101.778);
    near(trapezoidLoad(30, 6, 0).simpleMoment - (beam[FORCE.START_1] - beam[FORCE.END_1]) / 2, 54.152);
  });

  it("under lateral load", () => {
    const loads = frame.noLoads();
    nodes.forEach((_, node) => frame.loadNode(loads, node, 0, 10 * Math.floor(node / 9)));
    const column = forcesOf(frame.memberForces(frame.solve(loads)), at(1, 1, 0), at(1, 1, 1));
    [5.905, 12.613, 16.792].forEach((sway, floor) =>
      near(1000 * frame.displacementOf(loads, at(1, 1, floor + 1), 0), sway),
    );
    near(-column[FORCE.START_1], 134.055);
    near(-(column[FORCE.START_1] + column[FORCE.END_1]) / 3.5, 70.832);
  });
});

it("gives a triangle of load its textbook moments", () => {
  const { reaction, fixedMoment, simpleMoment } = trapezoidLoad(1, 1, 0.5);
  [1 / 4, 5 / 96, 1 / 12].forEach((expected, index) =>
    expectNear([reaction, fixedMoment, simpleMoment][index], expected),
  );
});
