/** Chooses the column of keys and the column of rates, or says why it cannot. It never picks one of two equals. */
import { isPartOfRate } from "./headings";
import { includesTax } from "./priceTerms";
import type { RateTable } from "./rateTable";
import { type Column, columnsOf, headingLines } from "./tableColumns";
import type { TableView } from "./tableView";

export interface Plan {
  view: TableView;
  /** Lines. */
  headings: number[];
  key: Pick<Column, "place" | "heading">;
  rate: Pick<Column, "place" | "heading">;
  /** Columns of units or currencies. */
  units: Column[];
  /** Other columns that hold figures. */
  unread: Column[];
  /** Headings, marked keys, currencies or units bear it out, and not only the order of the columns. */
  isEvident: boolean;
  /** Each follows the input's name. */
  fault?: string;
  advice?: string;
}

/** Keys, then rates, and nothing else. */
export function plainPlan(view: TableView): Plan {
  const [key, rate] = [0, 1].map((place) => ({ place, heading: "" }));
  return { view, headings: [], key, rate, units: [], unread: [], isEvident: false };
}

function firstFound(groups: Column[][]): Column[] {
  return groups.find(({ length }) => length > 0) ?? [];
}

/** A column whose keys are all refused is still chosen, so that the refusals are seen. */
function evidentKeys(columns: Column[]): Column[] {
  const headed = columns.filter(({ role }) => role === "key");
  const items = columns.filter(({ role, isSerial, isPriced }) => role === "item" && !isSerial && !isPriced);
  return firstFound([
    headed.filter(({ hasKeys }) => hasKeys),
    columns.filter(({ isMarked, role }) => isMarked && role !== "other" && role !== "rate"),
    headed.filter(({ hasFigures }) => hasFigures).slice(0, 1),
    items.filter(({ hasFigures, hasAmounts }) => hasFigures && !hasAmounts).slice(0, 1),
    items.filter(({ hasKeys }) => hasKeys),
    [...headed, ...items.filter(({ hasAmounts }) => !hasAmounts)].slice(0, 1),
  ]);
}

function evidentRates(columns: Column[]): Column[] {
  const headed = columns.filter(({ role, isUnits }) => role === "rate" && !isUnits);
  const filled = headed.filter(({ hasAmounts }) => hasAmounts);
  const hasQuantities = columns.some(({ role }) => role === "quantity");
  const unheaded = columns.filter(({ role }) => role === undefined || role === "item");
  const isOnlyFigures = columns.filter(({ hasAmounts, isSerial }) => hasAmounts && !isSerial).length === 1;
  const whole = filled.filter(({ heading }) => !isPartOfRate(heading));
  // Labour alone is no rate while other figures, such as those of materials or a total, stand beside it.
  const rivals = [...unheaded, ...columns.filter(({ role }) => role === "amount" && !hasQuantities)].filter(
    ({ hasAmounts, isSerial }) => hasAmounts && !isSerial,
  );
  return firstFound([
    whole.filter(({ heading }) => !includesTax(heading)),
    whole,
    filled.length > 0 ? [...filled, ...rivals].sort((a, b) => a.place - b.place) : [],
    headed.slice(0, 1),
    unheaded.filter(({ isPriced }) => isPriced),
    columns.filter(({ role, hasAmounts }) => role === "amount" && hasAmounts && !hasQuantities && isOnlyFigures),
  ]);
}

function agree([first, ...others]: Column[]): boolean {
  return others.every(({ keys }) => keys.every((key, line) => key === undefined || (first.keys[line] ?? key) === key));
}

/** Two columns of bare figures are keys and then rates, unless the second looks far more like keys. */
function swapDoubt<Key>(table: RateTable<Key>, key: Column<Key>, rate: Column<Key>): "fault" | "advice" | undefined {
  const { roundness } = table.key;
  if (!roundness || key.keys.length === 0) return undefined;
  const [own, other] = [key, rate].map(({ keys }) =>
    keys.map((found) => (found === undefined ? NaN : roundness(found))),
  );
  if (!other.every((round) => round === 2)) return undefined;
  if (own.includes(0)) return "fault";
  return own.length > 1 && own.every((round) => round === 1) ? "advice" : undefined;
}

export function planOf<Key>(view: TableView, table: RateTable<Key>): Plan {
  const headings = headingLines(view, table);
  const columns = columnsOf(view, table, headings);
  const [keyLabel, rateLabel] = [table.key.label, table.rate.label];
  const howToMend = `Head one "${keyLabel}" and one "${rateLabel}" within the named range, and no other so.`;

  let keys = evidentKeys(columns);
  const rest = (...taken: Column[][]): Column[] => columns.filter((column) => !taken.flat().includes(column));
  let rates = evidentRates(rest(keys));
  const units = rest(keys, rates).filter(
    ({ role, isUnits, hasAmounts }) => isUnits || (role === "unit" && !hasAmounts),
  );
  const [isKeyEvident, isRateEvident] = [keys.length > 0, rates.length > 0];
  const isEvident = isKeyEvident || isRateEvident || units.length > 0;
  const figures = rest(keys, rates, units).filter(({ hasAmounts, isSerial }) => hasAmounts && !isSerial);
  const unknown = figures.filter(({ role }) => role === undefined || role === "item" || role === "unit");
  const faulty = (fault: string): Plan => ({ ...plainPlan(view), headings, isEvident, fault });

  if (!isKeyEvident) {
    const free = rest(rates, units).filter(({ isSerial, role }) => !isSerial && role === undefined);
    const readable = free.filter(({ hasKeys }) => hasKeys);
    const worded = free.filter(({ hasFigures, hasAmounts }) => hasFigures && !hasAmounts);
    keys =
      isRateEvident && readable.length > 0
        ? readable
        : unknown.length > 1
          ? [unknown[0]]
          : [...worded, ...free].slice(0, 1);
  }
  if (!isRateEvident) rates = unknown.filter((column) => !keys.includes(column));
  if (!agree(keys)) {
    const fault = `could have each ${keyLabel.toLowerCase()} in ${view.named(...keys.map(({ place }) => place))}. ${howToMend}`;
    return { ...faulty(fault), isEvident: headings.length > 0 };
  }
  if (rates.length > 1)
    return faulty(`could have its rates in ${view.named(...rates.map(({ place }) => place))}. ${howToMend}`);

  const key = keys[0] ?? { place: rates[0]?.place === 0 ? 1 : 0, heading: "" };
  const unread = figures.filter((column) => !keys.includes(column) && !rates.includes(column));
  if (rates.length === 0 && unread.length > 0)
    return faulty(`has figures, but none that are plainly rates. ${howToMend}`);
  const rate = rates[0] ?? {
    place: key.place + 1 + units.filter(({ place }) => place > key.place).length,
    heading: "",
  };
  if (!isKeyEvident && rate.place < key.place && keys.length > 0)
    return faulty(`has its rates first, and nothing marks the ${keyLabel.toLowerCase()} beside them. ${howToMend}`);

  const plan = { view, headings, key, rate, units, unread, isEvident };
  const isBare = !isKeyEvident && !isRateEvident && keys.length > 0 && rates.length > 0;
  const doubt = isBare ? swapDoubt(table, keys[0] as Column<Key>, rates[0] as Column<Key>) : undefined;
  const swapped = `looks as if each ${keyLabel.toLowerCase()} were in ${view.named(rate.place)}, and not in ${view.named(key.place)}. ${howToMend}`;
  return doubt ? { ...plan, [doubt]: swapped } : plan;
}
