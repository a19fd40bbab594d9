import { runPaced } from "../../src/taskpane/worker/paced";

afterEach(() => jest.restoreAllMocks());

test("a search works flat out for ten seconds, and then rests a sixth of the time", async () => {
  // A clock that only work and pauses move.
  let now = 0;
  const rests: { at: number; length: number }[] = [];
  jest.spyOn(performance, "now").mockImplementation(() => now);
  jest.spyOn(globalThis, "setTimeout").mockImplementation(((resolve: () => void, length = 0) => {
    rests.push({ at: now, length });
    now += length;
    resolve();
  }) as never);
  function* work() {
    for (; now < 40_000; now += 7) yield { message: "", fraction: 0 };
  }

  await runPaced(work(), () => {});
  const rested = (from: number, to: number) =>
    rests.filter(({ at }) => at > from && at <= to).reduce((sum, { length }) => sum + length, 0);
  expect(rested(0, 10_000)).toBe(0);
  expect(rested(10_000, 40_000) / 30_000).toBeCloseTo(1 / 6, 2);
});
