/** A stand-in for Excel behind Microsoft's own client library. It uses nothing of Node, so it also runs in a browser. */
import { Host } from "./host";
import { meetsLevel } from "./members";
import type { Request } from "./protocol";

export { Host };
export { refuse } from "./members";

/** The undocumented hooks of excel-web-16.00.js. */
interface ClientLibrary {
  Office?: object;
  OfficeExtension: {
    SessionBase: { _overrideSession: object };
    CommonUtility: { _doApiNotSupportedCheck: boolean };
    Constants: { eventMessageCategory: number };
    _testSetRichApiMessageReadyImpl(ready: () => Promise<void>): void;
    _testTriggerRichApiMessageEvent(message: { entries: object[] }): void;
  };
}

export function createHost({ apiLevel = "1.12" }: { apiLevel?: string } = {}): Host {
  return new Host(apiLevel);
}

/** Makes Excel.run talk to this host. Call it after excel-web-16.00.js has been evaluated in that global scope. */
export function installHost(global: object, host: Host): void {
  const scope = global as ClientLibrary;
  const library = scope.OfficeExtension;

  async function executeAsync(_customData: unknown, _flags: number, { Body }: { Body: Request }): Promise<object> {
    return { ErrorCode: "", ErrorMessage: "", Headers: {}, Body: await host.answer(Body) };
  }

  library.SessionBase._overrideSession = {
    _resolveRequestUrlAndHeaderInfo: () => Promise.resolve(null),
    _createRequestExecutorOrNull: () => ({ executeAsync }),
  };
  library.CommonUtility._doApiNotSupportedCheck = true;

  library._testSetRichApiMessageReadyImpl(() => Promise.resolve());
  host.deliver = ({ type, target, worksheetId }) => {
    const entry = {
      messageCategory: library.Constants.eventMessageCategory,
      messageType: type,
      targetId: target,
      message: JSON.stringify({ worksheetId, source: "Local" }),
    };
    library._testTriggerRichApiMessageEvent({ entries: [entry] });
  };

  const platform = { host: "Excel", platform: "PC" };
  const requirements = {
    isSetSupported: (set: string, level?: string) => set === "ExcelApi" && meetsLevel(host.apiLevel, level),
  };
  // Office.context has no setter, so the whole namespace is replaced.
  scope.Office = {
    ...scope.Office,
    context: { ...platform, requirements, displayLanguage: "en-US", diagnostics: { ...platform, version: "0.0.0.0" } },
    onReady: async (callback?: (info: object) => void) => {
      callback?.(platform);
      return platform;
    },
  };
}
