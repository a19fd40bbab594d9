/** Carries out the requests that Microsoft's client library sends for each sync. */
import { ExcelFault, type HostObject, meetsLevel, type Member, notImplemented, refuse } from "./members";

const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };
const PATH = { root: 1, method: 3, property: 4, indexer: 5, reference: 6, nullObject: 7 };

interface ArgumentInfo {
  Arguments?: unknown[];
  /** Non-zero where the argument is an object of the model. */
  ReferencedObjectPathIds?: number[];
}

interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId?: number;
  ArgumentInfo?: ArgumentInfo;
  DoNotKeepReference?: boolean;
}

export interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: { Select?: string[] };
}

export interface Request {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
  AutoKeepReference?: boolean;
}

export interface Connection {
  root: HostObject;
  apiLevel: string;
  /** Ranges have no id of their own, so the host keeps them between requests. */
  references: Map<string, HostObject>;
  /** May throw an ExcelFault to stop the request there. Earlier actions stay done, as in Excel. */
  beforeAction(action: Action): void;
  /** Hears of each member that is set or called, such as "Range.merge". It may throw an ExcelFault too. */
  beforeCall(call: string): void;
}

let lastReference = 0;

export class Execution {
  private readonly objects = new Map<number, HostObject | null>();
  /** The member last used, as Excel names it in an error. */
  private location = "";

  constructor(
    private readonly connection: Connection,
    private readonly request: Request,
  ) {}

  /** The body of the response. */
  run(): object {
    const done = { Results: [] as object[], TraceIds: [] as number[] };
    for (const [index, action] of this.request.Actions.entries()) {
      try {
        this.location = action.Name;
        this.connection.beforeAction(action);
        if (action.ActionType === ACTION.trace) {
          done.TraceIds.push(action.Id);
          // The library attaches an event handler only once this result comes back.
          done.Results.push({ ActionId: action.Id, Value: null });
          continue;
        }
        const value = this.perform(action);
        if (value !== undefined) done.Results.push({ ActionId: action.Id, Value: value });
      } catch (error) {
        if (!(error instanceof ExcelFault)) throw error;
        const fault = { Code: error.code, Message: error.message, Location: this.location, ActionIndex: index };
        return { Error: fault, ProcessedResults: done, TraceIds: done.TraceIds };
      }
    }
    return done;
  }

  private perform({ ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }: Action): unknown {
    const object = this.resolve(ObjectPathId);
    const parameters = this.parameters(ArgumentInfo);
    switch (ActionType) {
      case ACTION.instantiate:
        return object && this.identify(object, this.request.ObjectPaths[ObjectPathId]);
      case ACTION.query:
        return object && this.query(object, QueryInfo?.Select ?? notImplemented("load() without property names"));
      case ACTION.method:
        // Already done when the object was instantiated.
        if (Name === "_KeepReference") return undefined;
        if (Name === "_RemoveReference") return void this.connection.references.delete(parameters[0]);
        return this.use(object, Name, "call")(...parameters);
      case ACTION.setProperty:
        return void this.use(object, Name, "set")(parameters[0]);
      default:
        return notImplemented(`actions of type ${ActionType}`);
    }
  }

  private identify(object: HostObject, path: ObjectPath): object {
    if (["Range", "RangeAreas"].includes(object.kind) && this.request.AutoKeepReference && !path.DoNotKeepReference) {
      object.identity ??= { _ReferenceId: `range ${++lastReference}` };
      this.connection.references.set(object.identity._ReferenceId, object);
    }
    return object.identity ?? {};
  }

  private query(object: HostObject, selection: string[]): object {
    if (object.items) return { _Items: object.items().map((item) => this.query(item, selection)) };
    const found: Record<string, unknown> = { ...object.identity };
    for (const path of selection) {
      const [first, ...rest] = path.split("/");
      const name = first[0].toUpperCase() + first.slice(1);
      const value = this.use(object, name, "get")();
      const loaded = found[name] as object | undefined;
      found[name] = rest.length > 0 ? { ...loaded, ...this.query(value as HostObject, [rest.join("/")]) } : value;
    }
    return found;
  }

  private resolve(id: number): HostObject | null {
    if (!this.objects.has(id)) this.objects.set(id, this.follow(this.request.ObjectPaths[id]));
    return this.objects.get(id) ?? null;
  }

  private follow({ ObjectPathType, Name, ParentObjectPathId, ArgumentInfo }: ObjectPath): HostObject | null {
    const parent = ParentObjectPathId ? this.resolve(ParentObjectPathId) : null;
    const parameters = this.parameters(ArgumentInfo);
    switch (ObjectPathType) {
      case PATH.root:
        return this.connection.root;
      case PATH.method:
        return this.use(parent, Name, "call")(...parameters) as HostObject | null;
      case PATH.property:
        return this.use(parent, Name, "get")() as HostObject;
      case PATH.indexer:
        return (parent?.item ?? notImplemented(`${parent?.kind}.getItem`))(parameters[0]);
      case PATH.reference:
        return this.connection.references.get(Name) ?? refuse("InvalidObjectPath");
      case PATH.nullObject:
        return null;
      default:
        return notImplemented(`object paths of type ${ObjectPathType}`);
    }
  }

  /** The wire is untyped: each member declares the types that the client library sends it. */
  private parameters({ Arguments = [], ReferencedObjectPathIds = [] }: ArgumentInfo = {}): never[] {
    return Arguments.map((value, index) => {
      const id = ReferencedObjectPathIds[index];
      return (id ? this.resolve(id) : value) as never;
    });
  }

  private use<Way extends "get" | "set" | "call">(
    object: HostObject | null,
    name: string,
    way: Way,
  ): NonNullable<Member[Way]> {
    if (!object) refuse("InvalidObjectPath", `${name} was used on a null object.`);
    const member: Member | undefined = object.members[name];
    const implementation = member?.[way] ?? notImplemented(`${object.kind}.${name} (${way})`);
    this.location = `${object.kind}.${name[0].toLowerCase()}${name.slice(1)}`;
    if (way !== "get") this.connection.beforeCall(this.location);
    if (!meetsLevel(this.connection.apiLevel, member.since)) {
      refuse("ApiNotFound", `${object.kind}.${name} needs ExcelApi ${member.since}.`);
    }
    return implementation;
  }
}
