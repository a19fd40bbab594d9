import { type BookState, sameName, targetOf } from "./bookState";
import { child, type HostObject, type Member, notImplemented, refuse } from "./members";
import { type RangeObject, rangeObject } from "./rangeObject";
import type { NameState, SheetState } from "./sheetState";
import { shown, valueType } from "./typing";

/** The workbook's names, or those of one sheet. */
export function nameCollection(book: BookState, sheet?: SheetState): HostObject {
  const owner = sheet ?? book;

  function add(name: string, reference: RangeObject | string): HostObject {
    if (sheet || typeof reference === "string") notImplemented("adding names other than workbook-level ranges");
    return nameObject(book, owner, book.addName(name, { sheet: reference.sheet, area: reference.area }));
  }

  function item(key: string): HostObject {
    return nameObject(book, owner, owner.names.find(({ name }) => sameName(name, key)) ?? refuse("ItemNotFound"));
  }

  return {
    kind: "NamedItemCollection",
    members: { Add: { since: "1.4", call: add } },
    items() {
      if (sheet && book.behind === "mac") refuse("InvalidSelection");
      return owner.names.map((name) => nameObject(book, owner, name));
    },
    item,
  };
}

function nameObject(book: BookState, owner: { names: NameState[] }, name: NameState): HostObject {
  const target = targetOf(name);
  const address = target?.sheet.address(target.area);

  function type(): string | null {
    if (book.behind === "windows") return null;
    if (target) return "Range";
    if (Array.isArray(name.refersTo)) return "Array";
    const [[value]] = book.nameValues(name);
    return Number.isInteger(value) ? "Integer" : valueType(value);
  }

  function formula(): string {
    if (Array.isArray(name.refersTo)) return `={${name.refersTo.join(";")}}`;
    const { listSeparator, decimalSign, deleted } = book.language;
    const local = String(name.refersTo)
      .replaceAll(",", listSeparator)
      .replace(/(\d)\./g, `$1${decimalSign}`);
    return `=${address ?? local.replaceAll("#REF!", deleted)}`;
  }

  const members: Record<string, Member> = {
    Name: { get: () => name.name },
    Type: { get: type },
    Value: { get: () => address ?? shown(book.nameValues(name)[0][0]) },
    Formula: { since: "1.7", get: formula },
    Visible: { set: (visible: boolean) => void (name.visible = visible) },
    ArrayValues: child(
      "NamedItemArrayValues",
      {
        Values: { get: () => book.nameValues(name).map((row) => row.map(shown)) },
        Types: { get: () => book.nameValues(name).map((row) => row.map(valueType)) },
      },
      "1.7",
    ),
    GetRangeOrNullObject: { since: "1.4", call: () => (target ? rangeObject(book, target) : null) },
    Delete: { since: "1.4", call: () => void (owner.names = owner.names.filter((other) => other !== name)) },
  };
  return { kind: "NamedItem", members, identity: { _Id: name.name } };
}
