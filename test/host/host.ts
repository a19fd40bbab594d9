import { cellArea, parseArea, WHOLE_SHEET } from "./areas";
import { refuseIfBehind } from "./behind";
import { BookState, EVENT, type HostEvent, sameName, targetOf } from "./bookState";
import { refuse } from "./members";
import { type Action, type Connection, Execution, type Request } from "./protocol";
import type { ChartState, NameState, Target } from "./sheetState";
import { type Entry, shown } from "./typing";
import { workbookObject } from "./workbookObjects";

/** Excel on the web refuses larger requests. */
const LARGEST_REQUEST = 5_000_000;

function isTidying({ Name }: Action): boolean {
  return Name === "_RemoveReference";
}

/** One open workbook: what a user can see of it and do to it, and the faults that a test can bring about. */
export class Host {
  readonly book = new BookState();
  /** While a cell is being edited, Excel refuses every request. */
  editing = false;
  /** Requests are taken but never answered. */
  silent = false;
  /** Called before each request, with the number of earlier ones. */
  beforeRequest: (earlier: number) => void = () => {};
  /** Called before each action of a request. Call refuse() in it to fail the request there. */
  beforeAction: (action: Action) => void = () => {};
  /** Members that this Excel refuses to set or call, such as "ChartSeries.markerStyle". */
  readonly refused = new Set<string>();
  /** Every member that has been set or called. */
  readonly calls = new Set<string>();
  /** How many actions all requests so far have held. */
  actionsSent = 0;
  /** The size in bytes of each request so far. */
  readonly requestSizes: number[] = [];
  /** Set by installHost. */
  deliver: (event: HostEvent) => void = () => {};
  private readonly connection: Connection;

  constructor(readonly apiLevel: string) {
    this.connection = {
      root: workbookObject(this.book),
      apiLevel,
      references: new Map(),
      beforeAction: (action) => this.beforeAction(action),
      beforeCall: (call) => {
        this.calls.add(call);
        if (this.refused.has(call)) refuse("GeneralException");
        refuseIfBehind(this.book, call);
      },
    };
  }

  sheetNames(): string[] {
    return this.book.sheets.map(({ name }) => name);
  }

  /** From A1 to the last entry. Empty cells are "". */
  values(sheetName: string): unknown[][] {
    const sheet = this.book.sheet(sheetName);
    const used = sheet.usedArea(WHOLE_SHEET);
    if (!used) return [];
    const area = { row: 0, column: 0, rows: used.row + used.rows, columns: used.column + used.columns };
    return this.book.values({ sheet, area }).map((row) => row.map(shown));
  }

  charts(sheetName: string): ChartState[] {
    return this.book.sheet(sheetName).charts;
  }

  named(name: string): unknown[][] {
    return this.book.nameValues(this.name(name)).map((row) => row.map(shown));
  }

  /** Such as "Inputs!B4". */
  selection(): string {
    return this.book.selection.sheet.address(this.book.selection.area);
  }

  /** Formats, validation and number format of a cell such as "Inputs!B4". */
  format(address: string): Record<string, unknown> {
    const { sheet, area } = this.target(address);
    return { ...sheet.formatAt(area.row, area.column), NumberFormat: sheet.content(area.row, area.column).format };
  }

  /** A user's edit inside a named range. */
  type(name: string, value: Entry | null, row = 0, column = 0): void {
    const { sheet, area } = targetOf(this.name(name)) ?? refuse("InvalidOperation", `${name} is not a range.`);
    this.typeAt(sheet.address(cellArea(area.row + row, area.column + column)), [[value ?? ""]]);
  }

  /** A user's entries, from a cell such as "Sheet1!B4" down and to the right. */
  typeAt(address: string, rows: Entry[][]): void {
    const { sheet, area } = this.target(address);
    rows.forEach((row, down) =>
      row.forEach((entry, across) => sheet.enter(area.row + down, area.column + across, entry)),
    );
    this.book.raise(EVENT.changed, sheet);
    this.deliverEvents();
  }

  /** Defines or redefines a name: "Sheet1!B4:C6", a formula such as "=2*3", or an array constant. */
  define(name: string, definition: string | Entry[][], onSheet?: string): void {
    let refersTo: NameState["refersTo"] = definition;
    if (typeof definition === "string") {
      refersTo = definition.startsWith("=") ? definition.slice(1) : this.target(definition);
    }
    const owner = onSheet ? this.book.sheet(onSheet) : this.book;
    owner.names = [...owner.names.filter((other) => !sameName(other.name, name)), { name, refersTo, visible: true }];
  }

  deleteName(name: string): void {
    this.book.names = this.book.names.filter((other) => !sameName(other.name, name));
  }

  select(address: string): void {
    this.book.selection = this.target(address);
  }

  addSheet(name: string): void {
    this.book.addSheet(name);
    this.deliverEvents();
  }

  /** As Excel does it, with a sheet-level twin of each name. The copy becomes the active sheet. Its cells stay empty. */
  copySheet(name: string, copyName: string): void {
    const [original, copy] = [this.book.sheet(name), this.book.addSheet(copyName)];
    for (const twin of this.book.names) {
      const target = targetOf(twin);
      if (target?.sheet === original) copy.names.push({ ...twin, refersTo: { ...target, sheet: copy } });
    }
    this.book.selection = { sheet: copy, area: cellArea(0, 0) };
  }

  deleteSheet(name: string): void {
    this.book.deleteSheet(this.book.sheet(name));
    this.deliverEvents();
  }

  /** Answers one request of the client library. Both travel as JSON, which turns NaN into null. */
  async answer(body: Request): Promise<object> {
    const json = JSON.stringify(body);
    const size = new Blob([json]).size;
    this.beforeRequest(this.requestSizes.length);
    this.requestSizes.push(size);
    this.actionsSent += body.Actions.length;
    // The client library waits for its own tidying only on a session such as this host's, and not in Excel.
    const onlyTidies =
      body.Actions.some(isTidying) && body.Actions.every((action) => isTidying(action) || !action.Name);
    if (this.silent && !onlyTidies) return new Promise(() => {});
    if (this.editing) {
      return { Error: { Code: "InvalidOperationInCellEditMode", Message: "Excel is in cell-editing mode." } };
    }
    if (size > LARGEST_REQUEST) {
      return { Error: { Code: "RequestPayloadSizeLimitExceeded", Message: "The request is too large." } };
    }
    const response = new Execution(this.connection, JSON.parse(json)).run();
    this.deliverEvents();
    return JSON.parse(JSON.stringify(response));
  }

  private deliverEvents(): void {
    for (const event of this.book.takeEvents()) setTimeout(() => this.deliver(event));
  }

  private name(name: string): NameState {
    return this.book.findName(name) ?? refuse("ItemNotFound", `The workbook has no name ${name}.`);
  }

  private target(address: string): Target {
    const split = address.lastIndexOf("!");
    const sheetName = address.slice(0, split).replace(/^'|'$/g, "").replaceAll("''", "'");
    return { sheet: this.book.sheet(sheetName), area: parseArea(address.slice(split + 1)) };
  }
}
