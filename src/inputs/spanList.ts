/** Lengths in a row, such as a building's spans: typed in one cell, or one to a cell. Repeats count. */
import type { Units } from "../mechanics/units";
import type { RawCell } from "./cells";
import type { Converter } from "./converter";
import type { Declaration, InputDefinition } from "./definition";
import { tidy, Unreadable } from "./numerals";
import { describeRange, isBlank, type NumberSpec, readNumber, shownValue, within } from "./readCell";
import type { Source } from "./source";

/** So many spans of one length, as it was typed. */
interface Run {
  count: number;
  length: string;
}

interface TypedList {
  runs: Run[];
  /** It has another possible meaning, so the user is told which was taken. */
  doubtful: boolean;
}

const HOW_TO_TYPE = "Type spans as 4.2, 3.1, 5 or as 6 x 7.5, with a point for a decimal and a space after each comma.";
const LONGEST_TEXT = 1000;
/** Between digits, and not marking thousands as in 7,500 mm. */
const TIGHT_COMMA = /(\d),(?=\d)(?!\d{3}(?!\d))/g;
/** A space between digits parts two spans, but not in 7 500 mm or 6 1/2". */
const PARTING_SPACE = /(\d) (?=\d)(?!\d{3}(?!\d)|\d+\/)/g;
/** After something other than a digit, as in 4 m,5 m. */
const PARTING_COMMA = /(^|\D),(?=\d)/g;
const SEPARATOR = /[;+]|,(?!\d)/;
const TIMES = /[x×*@]/i;
const BARE_NUMBER = /^[\d., ]+$/;

/** Settles whether a comma between digits parts two spans or is a decimal sign. */
function withCommasSettled(text: string): { text: string; doubtful: boolean } {
  const commas = text.match(TIGHT_COMMA)?.length ?? 0;
  if (commas === 0) return { text, doubtful: false };
  const [hasPoints, hasOtherSeparator] = [/\d\.\d/.test(text), /[;+]/.test(text)];
  const parted = text.replace(TIGHT_COMMA, "$1, ");
  if (hasOtherSeparator && !hasPoints) return { text, doubtful: false };
  if (hasPoints && !hasOtherSeparator) return { text: parted, doubtful: false };
  if (/^\d+(,\d+){2,}\D*$/.test(text)) return { text: parted, doubtful: true };
  throw new Unreadable(`A comma there could part two spans or be a decimal sign. ${HOW_TO_TYPE}`);
}

function runOf(item: string): Run {
  const parts = item.split(TIMES).map((part) => part.trim());
  if (parts.length === 1) return { count: 1, length: item };
  // The count comes first, unless only the second part can be one, as in 7.5 x 6.
  const at = parts.findIndex((part) => /^[1-9]\d*$/.test(part));
  if (parts.length > 2 || at < 0 || parts[1 - at] === "")
    throw new Unreadable(`"${item}" is not a whole number of spans times a length. ${HOW_TO_TYPE}`);
  return { count: Number(parts[at]), length: parts[1 - at] };
}

/** A unit after the last span alone, as in 20, 26, 20 ft, is that of them all. */
function withSharedUnit({ runs, doubtful }: TypedList, units: Units): TypedList {
  const unit = /^[\d., ]+([a-z]+\.?|')$/i.exec(runs[runs.length - 1].length)?.[1];
  const others = runs.slice(0, -1);
  if (!unit || others.length === 0 || !others.every(({ length }) => BARE_NUMBER.test(length)))
    return { runs, doubtful };
  return { runs: withUnit(runs, unit), doubtful: doubtful || unit !== units.span.label };
}

function withUnit(runs: Run[], unit: string): Run[] {
  return runs.map((run) => (BARE_NUMBER.test(run.length) ? { ...run, length: `${run.length} ${unit}` } : run));
}

function typedList(typed: string, units: Units): TypedList {
  if (typed.length > LONGEST_TEXT) throw new Unreadable(`That is too long for a list of spans. ${HOW_TO_TYPE}`);
  const { text, doubtful } = withCommasSettled(tidy(typed).replace(/^[[(](.*)[\])]$/, "$1"));
  const parted = text.replace(PARTING_SPACE, "$1;").replace(PARTING_COMMA, "$1;");
  const items = parted.split(SEPARATOR).map((item) => item.trim());
  if (items.length > 1 && items[items.length - 1] === "") items.pop();
  if (items.includes("")) throw new Unreadable(`A span is missing from the list. ${HOW_TO_TYPE}`);
  return withSharedUnit({ runs: items.map(runOf), doubtful }, units);
}

interface Limits {
  span: NumberSpec;
  mostSpans: number;
}

function readSpan(cell: RawCell, spec: NumberSpec, units: Units): number {
  try {
    return readNumber(cell, spec, units);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const range = describeRange(spec.least, spec.most, spec, units);
    const which = typeof cell === "string" ? `"${cell}" cannot be taken as a span. ` : "";
    throw new Unreadable(`${which}Slabwise takes spans ${range}. ${HOW_TO_TYPE}`);
  }
}

function tooMany(count: number, { mostSpans }: Limits): string {
  return `${count.toLocaleString("en-US")} spans, and Slabwise takes at most ${mostSpans} in a direction.`;
}

function spansIn(cell: RawCell | undefined, limits: Limits, units: Units): { spans: number[]; doubtful: boolean } {
  if (cell === undefined || isBlank(cell)) throw new Unreadable("Spans follow it: fill it in, or close the gap.");
  if (typeof cell === "object" && cell?.kind === "date")
    throw new Unreadable(
      `Excel takes entries such as 4-5-6, 4/5 and, in some countries, 4.2 for dates. ${HOW_TO_TYPE}`,
    );
  if (typeof cell !== "string") return { spans: [readSpan(cell, limits.span, units)], doubtful: false };
  const { runs, doubtful } = typedList(cell, units);
  const count = runs.reduce((total, run) => total + run.count, 0);
  if (count > limits.mostSpans)
    throw new Unreadable(count > LONGEST_TEXT ? HOW_TO_TYPE : `That is ${tooMany(count, limits)}`);
  const spans = runs.flatMap((run) => Array<number>(run.count).fill(readSpan(run.length, limits.span, units)));
  return { spans, doubtful };
}

/** The cells up to the last entry. Undefined where the entries do not keep to the first row or the first column. */
function cellsInLine({ rows }: Source): [row: number, column: number][] | undefined {
  const filled = rows.flatMap((cells, row) => cells.flatMap((cell, column) => (isBlank(cell) ? [] : [[row, column]])));
  if (filled.length === 0) return [];
  if (filled.some(([row]) => row > 0) && filled.some(([, column]) => column > 0)) return undefined;
  const [lastRow, lastColumn] = filled[filled.length - 1];
  return Array.from({ length: lastRow + lastColumn + 1 }, (_, at) => (lastRow > 0 ? [at, 0] : [0, at]));
}

function adviceOn(spans: number[], doubtful: boolean, spec: NumberSpec, units: Units): string | undefined {
  const { usual } = spec;
  const isUnusual = usual !== undefined && spans.some((span) => !within(span, ...usual, spec));
  if (!doubtful && !isUnusual) return undefined;
  const shown = spans.map((span) => Number(shownValue(span, spec, units).toFixed(units.span.decimals)));
  const reading = `It is read as ${spans.length === 1 ? "one span" : `${spans.length} spans`}: ${shown.join(", ")} ${units.span.label}.`;
  return isUnusual ? `${reading} Spans ${describeRange(...usual, spec, units)} are usual.` : reading;
}

function readList(source: Source, limits: Limits): number[] | null | undefined {
  const cells = cellsInLine(source);
  if (!cells) return void source.refuseWhole("covers a block of entries. Point the name at one row or one column.");
  if (cells.length === 0) return null;
  if (cells.length > limits.mostSpans) return void source.refuseWhole(`has cells for ${tooMany(cells.length, limits)}`);
  const lists = cells.map(([row, column]) => {
    const found = source.at(row, column, (cell) => spansIn(cell, limits, source.units));
    const advice = found && adviceOn(found.spans, found.doubtful, limits.span, source.units);
    if (advice) source.warn(row, column, advice);
    return found?.spans;
  });
  if (!lists.every((list) => list !== undefined)) return undefined;
  const spans = lists.flat();
  if (spans.length > limits.mostSpans) return void source.refuseWhole(`lists ${tooMany(spans.length, limits)}`);
  if (source.raw.hasHiddenRows) source.warnWhole("has hidden rows, whose spans are counted too.");
  return spans;
}

/** A typed list keeps its figures and gains their unit: converted, each span would need 15 figures. */
function convertList(converter: Converter, limits: Limits): void {
  const { units } = converter.source;
  for (const [row, column] of cellsInLine(converter.source) ?? []) {
    converter.cell(row, column, (cell) => {
      spansIn(cell, limits, units);
      if (typeof cell !== "string") return converter.restatedNumber(cell, limits.span);
      const { runs } = typedList(cell, units);
      if (!runs.some(({ length }) => BARE_NUMBER.test(length))) return undefined;
      return withUnit(runs, units.span.label)
        .map(({ count, length }) => (count === 1 ? length : `${count} x ${length}`))
        .join(runs.some(({ length }) => length.includes(",")) ? "; " : ", ");
    });
  }
}

/** Blank reads as null. */
export function spanListInput(declared: Declaration & Limits): InputDefinition<number[] | null> {
  const { span, mostSpans } = declared;
  return {
    ...declared,
    initial: [[null]],
    listOf: span,
    expected: (units) =>
      `blank, or up to ${mostSpans} spans, each ${describeRange(span.least, span.most, span, units)}`,
    read: (source) => readList(source, declared),
    convert: (converter) => convertList(converter, declared),
  };
}
