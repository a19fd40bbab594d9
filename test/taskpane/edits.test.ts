import { fingerprint } from "../../src/taskpane/state/fingerprint";
import { watchEdits } from "../../src/taskpane/state/watchEdits";

describe("the fingerprint of the inputs", () => {
  const steel = { rows: [[900]], place: { sheet: "Prices", row: 3, column: 1 } };
  const storeys = { rows: [[4]] };

  test("ignores where the cells are and the order of the names", () => {
    const moved = { ...steel, place: { sheet: "Tender", row: 20, column: 5 } };
    expect(fingerprint({ storeys, steel: moved })).toBe(fingerprint({ steel, storeys }));
  });

  test("follows values and faults", () => {
    expect(fingerprint({ steel: { ...steel, rows: [[950]] } })).not.toBe(fingerprint({ steel }));
    expect(fingerprint({ steel: { rows: [], fault: "is deleted" } })).not.toBe(fingerprint({ steel: { rows: [] } }));
  });
});

describe("watching for edits", () => {
  const unsubscribe = jest.fn();
  const onEdit = jest.fn<Promise<() => void>, [() => void]>();
  const refresh = jest.fn<Promise<void>, []>();
  const edit = (): void => onEdit.mock.lastCall?.[0]();

  beforeEach(() => {
    jest.useFakeTimers();
    jest.resetAllMocks();
    onEdit.mockResolvedValue(unsubscribe);
  });

  afterEach(() => jest.useRealTimers());

  test("refreshes at the start, and once for a burst of edits", async () => {
    watchEdits({ onEdit }, refresh);
    for (let count = 0; count < 10; count++) {
      await jest.advanceTimersByTimeAsync(100);
      edit();
    }
    expect(refresh).toHaveBeenCalledTimes(1);
    await jest.runAllTimersAsync();
    expect(refresh).toHaveBeenCalledTimes(2);
  });

  test("lets no reads pile up behind a slow one, but reads once more after it", async () => {
    let finish = (): void => {};
    refresh.mockImplementationOnce(() => new Promise((resolve) => (finish = resolve)));
    watchEdits({ onEdit }, refresh);
    for (let count = 0; count < 7; count++) {
      await jest.advanceTimersByTimeAsync(600);
      edit();
    }
    await jest.runAllTimersAsync();
    expect(refresh).toHaveBeenCalledTimes(1);
    finish();
    await jest.runAllTimersAsync();
    expect(refresh).toHaveBeenCalledTimes(2);
  });

  test("keeps trying while Excel refuses, and subscribes only until it succeeds", async () => {
    onEdit.mockRejectedValueOnce(new Error("A cell is being edited."));
    refresh.mockRejectedValueOnce(new Error("A cell is being edited."));
    watchEdits({ onEdit }, refresh);
    await jest.runAllTimersAsync();
    expect(onEdit).toHaveBeenCalledTimes(2);
    expect(refresh).toHaveBeenCalledTimes(2);
  });

  test("unsubscribes and drops a pending refresh when stopped", async () => {
    const watch = watchEdits({ onEdit }, refresh);
    await jest.runAllTimersAsync();
    edit();
    watch.stop();
    await jest.runAllTimersAsync();
    expect(unsubscribe).toHaveBeenCalledTimes(1);
    expect(refresh).toHaveBeenCalledTimes(1);
  });
});
