import { readFileSync } from "node:fs";
import { createHost, type Host, installHost } from "./index";

/** From the project's root, where both Jest and the benchmarks run. */
const CLIENT_LIBRARY = "node_modules/@microsoft/office-js/dist/excel-web-16.00.js";

const ignoring = (): object => new Proxy({}, { get: () => () => {}, set: () => true });

/** Node has no canvas. This one paints nothing, and gives only the first bytes of a picture. */
const BLANK_CANVAS = {
  document: { createElement: () => ({ getContext: ignoring, toDataURL: () => "data:image/png;base64,iVBORw0KGg" }) },
  Path2D: class {
    arc(): void {}
  },
};

function loadClientLibrary(): void {
  const source = readFileSync(CLIENT_LIBRARY, "utf8");
  // The least of a browser that the library needs to start.
  Object.assign(globalThis, {
    window: globalThis,
    navigator: { userAgent: "" },
    location: { href: "", search: "" },
    ...BLANK_CANVAS,
    addEventListener: () => {},
  });
  // An indirect eval runs the script in the test's global scope, as a script tag would.
  (0, eval)(source);
}

/** Opens an empty workbook for Excel.run under Node.js. */
export function openExcel(apiLevel?: string): Host {
  if (!("OfficeExtension" in globalThis)) loadClientLibrary();
  const host = createHost({ apiLevel });
  installHost(globalThis, host);
  return host;
}
