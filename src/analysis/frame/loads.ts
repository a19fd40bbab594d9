/** Loads along a span, as Macaulay terms. Downward is positive. */

/** From `at` onward: a force (order 0), a uniform load (1), or a load that grows by `amount` a mm (2). */
export interface Load {
  at: number;
  amount: number;
  order: 0 | 1 | 2;
}

/** Unfactored. */
export interface Cases<Value> {
  dead: Value;
  live: Value;
}

export function pointLoad(force: number, at: number): Load {
  return { at, amount: force, order: 0 };
}

/** It runs on to the span's end, unless an opposite one takes over. */
export function uniformLoad(intensity: number, from = 0): Load {
  return { at: from, amount: intensity, order: 1 };
}

/** What a panel sheds at 45° onto one side: it rises over `rise` from each corner, to `pressure` times that. */
export function panelLoad(pressure: number, from: number, to: number, rise: number): Load[] {
  return [
    { at: from, amount: pressure, order: 2 },
    { at: from + rise, amount: -pressure, order: 2 },
    { at: to - rise, amount: -pressure, order: 2 },
    { at: to, amount: pressure, order: 2 },
  ];
}

/** The force of the loads before x (`times` 0), their moment about x (1), and that moment's integrals (2 and 3). */
export function integral(loads: readonly Load[], x: number, times: number): number {
  let total = 0;
  for (const { at, amount, order } of loads) {
    const reach = x - at;
    if (reach < 0) continue;
    let term = amount;
    for (let power = order + times; power > 0; power--) term *= reach / power;
    total += term;
  }
  return total;
}
