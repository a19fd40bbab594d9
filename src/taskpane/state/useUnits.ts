import { useState } from "react";
import { STUDY, type UnitSystemName, VALUES_IN } from "../../studies/commonInputs";
import { type Conversion, convertUnits } from "../../studies/convertUnits";
import { type CellEdit, placeAddress, type RawInputs } from "../../inputs/cells";
import { InputError } from "../../inputs/inputError";
import { FormulasInTheWay, HalfWritten, type Workbook } from "../../workbook/workbook";
import { describeFault } from "./faults";
import { useExclusive } from "./useExclusive";
import type { LiveInputs } from "./useLiveInputs";

interface Change {
  to: UnitSystemName;
  from?: UnitSystemName;
}

interface Result {
  fault?: string;
  /** Waiting for the user to `replace` these formulas, or these cells of their own sheets, or to `dismiss`. */
  asking?: { change: Change; formulas: FormulasInTheWay["cells"]; ownCells: string[] };
  /** What the last conversion could not convert. */
  left?: string[];
  /** Half-written. The cells can no longer tell what is left to do. */
  unfinished?: Conversion;
}

export interface UnitChange extends Result {
  busy: boolean;
  convert(change: Change): void;
  replace(): void;
  finish(): void;
  dismiss(): void;
}

/** Study_Units comes last, so that its cell holds the notice of a half-written change and stops every run. */
function conversionOf(raw: RawInputs, { to, from }: Change): Conversion {
  const { edits, left } = convertUnits(raw, to, from);
  const { name } = STUDY.units;
  const place = raw[name]?.place;
  const values = edits.filter((edit) => edit.name !== name);
  if (!place || values.every((edit) => edit.name === VALUES_IN.valuesIn.name)) return { edits, left };
  return { edits: [...values, { name, row: 0, column: 0, place, value: to }], left };
}

/** Rows may have been inserted since the edits were made. */
function relocated({ edits }: Conversion, raw: RawInputs): CellEdit[] {
  return edits.map((edit) => {
    const top = raw[edit.name]?.place;
    return { ...edit, place: top && { ...top, row: top.row + edit.row, column: top.column + edit.column } };
  });
}

/** The cells to be changed that are on the user's own sheets, where other formulas may depend on them. */
async function ownCellsOf(workbook: Workbook, { edits }: Conversion): Promise<string[]> {
  const ours = await workbook.names?.inputTabs();
  return edits.flatMap(({ place }) => (ours && place && !ours.includes(place.sheet) ? [placeAddress(place)] : []));
}

/** Converts the inputs in their own cells, asking before a formula is lost or the user's own sheet is changed. */
export function useUnits(workbook: Workbook, inputs: LiveInputs, onConverted: () => void): UnitChange {
  const [busy, setBusy] = useState(false);
  const [result, setResult] = useState<Result>({});
  const exclusively = useExclusive();
  const { asking, unfinished } = result;

  async function write(conversion: Conversion, replaceFormulas: boolean): Promise<Result> {
    try {
      const edits = conversion === unfinished ? relocated(conversion, await inputs.read()) : conversion.edits;
      await workbook.writeCells(edits, { replaceFormulas });
    } catch (error) {
      if (error instanceof HalfWritten || conversion === unfinished) {
        return { fault: describeFault(error), unfinished: conversion };
      }
      throw error;
    }
    onConverted();
    await inputs.read().catch(inputs.recheck);
    return { left: conversion.left };
  }

  async function convert(change: Change, agreed?: Result["asking"]): Promise<Result> {
    const conversion = conversionOf(await inputs.read(), change);
    const ownCells = agreed ? [] : await ownCellsOf(workbook, conversion);
    if (ownCells.length > 0) return { asking: { change, formulas: [], ownCells } };
    try {
      return await write(conversion, agreed !== undefined && agreed.formulas.length > 0);
    } catch (error) {
      if (!(error instanceof FormulasInTheWay)) throw error;
      return { asking: { change, formulas: error.cells, ownCells: [] } };
    }
  }

  function begin(work: () => Promise<Result>): void {
    exclusively(async () => {
      setBusy(true);
      setResult({});
      try {
        setResult(await work());
      } catch (error) {
        setResult({ fault: error instanceof InputError ? error.message : describeFault(error) });
      } finally {
        setBusy(false);
      }
    });
  }

  const finish = (): void => unfinished && begin(() => write(unfinished, true));
  return {
    ...result,
    busy,
    convert: (change) => (unfinished ? finish() : begin(() => convert(change))),
    replace: () => asking && begin(() => convert(asking.change, asking)),
    finish,
    dismiss: () => setResult({}),
  };
}
