/** Builds workbook files by hand and looks inside them, without the code under test. */
import { DOMParser, type Element } from "@xmldom/xmldom";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { posix } from "node:path";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Style 1 is a built-in date, 2 a built-in percentage, 3 a custom date and 4 a custom plain number. */
const STYLES = `<styleSheet xmlns="${MAIN}">
<numFmts count="2"><numFmt numFmtId="164" formatCode="d\\-mmm"/><numFmt numFmtId="165" formatCode="0.0 &quot;m&quot;"/></numFmts>
<fonts count="1"><font><sz val="12"/><name val="Arial"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="6">${[0, 14, 9, 164, 165, 2].map((id) => `<xf numFmtId="${id}" fontId="0"/>`).join("")}</cellXfs>
</styleSheet>`;

export interface Recipe {
  /** The rows of each sheet as XML, by tab name. The parts are sheet1.xml and so on. */
  sheets: Record<string, string>;
  /** A third entry is the index of the sheet that the name belongs to. */
  names?: [name: string, formula: string, scope?: number][];
  /** Shared strings, as XML. */
  strings?: string[];
  /** XML that follows the first sheet's cells. */
  afterCells?: string;
  /** Further parts, by path. */
  parts?: Record<string, string>;
  /** Further links from the workbook part, as kind and target. */
  links?: [string, string][];
  macroEnabled?: boolean;
}

export function linksXml(links: [kind: string, target: string][]): string {
  const entries = links.map(
    ([kind, to], i) => `<Relationship Id="rId${i + 1}" Type="${LINKS}/${kind}" Target="${to}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${entries.join("")}</Relationships>`;
}

function contentTypes({ sheets, macroEnabled }: Recipe): string {
  const usual = "application/vnd.openxmlformats-officedocument.spreadsheetml";
  const types = [
    ["workbook", macroEnabled ? "application/vnd.ms-excel.sheet.macroEnabled.main" : `${usual}.sheet.main`],
    ["styles", `${usual}.styles`],
    ["sharedStrings", `${usual}.sharedStrings`],
    ...Object.keys(sheets).map((_, index) => [`worksheets/sheet${index + 1}`, `${usual}.worksheet`]),
  ];
  return `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${types.map(([part, type]) => `<Override PartName="/xl/${part}.xml" ContentType="${type}+xml"/>`).join("")}</Types>`;
}

export function pack(parts: Record<string, string>): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));
}

export function unpack(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, content]) => [path, strFromU8(content)]));
}

export function handMade(recipe: Recipe): Uint8Array {
  const { sheets, names = [], strings = [], afterCells = "", links = [] } = recipe;
  const tabs = Object.keys(sheets).map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const defined = names.map(([name, formula, scope]) => {
    const local = scope === undefined ? "" : ` localSheetId="${scope}"`;
    return `<definedName name="${name}"${local}>${formula}</definedName>`;
  });
  const sheetParts = Object.values(sheets).map((rows, index) => {
    const view = `<sheetView${index === 0 ? ' tabSelected="1"' : ""} workbookViewId="0"/>`;
    const body = `<sheetViews>${view}</sheetViews><sheetData>${rows}</sheetData>${index === 0 ? afterCells : ""}`;
    return [`xl/worksheets/sheet${index + 1}.xml`, `<worksheet xmlns="${MAIN}">${body}</worksheet>`];
  });
  return pack({
    "[Content_Types].xml": contentTypes(recipe),
    "_rels/.rels": linksXml([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><sheets>${tabs.join("")}</sheets>
<definedNames>${defined.join("")}</definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels": linksXml([
      ...sheetParts.map(([path]): [string, string] => ["worksheet", `/${path}`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "sharedStrings.xml"],
      ...links,
    ]),
    "xl/styles.xml": STYLES,
    "xl/sharedStrings.xml": `<sst xmlns="${MAIN}">${strings.map((text) => `<si>${text}</si>`).join("")}</sst>`,
    ...Object.fromEntries(sheetParts),
    ...recipe.parts,
  });
}

/** The same file with one part's text changed. */
export function altered(bytes: Uint8Array, path: string, change: (text: string) => string): Uint8Array {
  const parts = unpack(bytes);
  return pack({ ...parts, [path]: change(parts[path]) });
}

export function elements(xml: string, localName: string): Element[] {
  return [...new DOMParser().parseFromString(xml, "text/xml").getElementsByTagNameNS("*", localName)];
}

export function childNames(parent: Element): (string | null)[] {
  return [...parent.childNodes].filter((node) => node.nodeType === node.ELEMENT_NODE).map((node) => node.localName);
}

export function tabNames(bytes: Uint8Array): (string | null)[] {
  return elements(unpack(bytes)["xl/workbook.xml"], "sheet").map((sheet) => sheet.getAttribute("name"));
}

export function definedNames(bytes: Uint8Array): Record<string, string> {
  const names = elements(unpack(bytes)["xl/workbook.xml"], "definedName");
  return Object.fromEntries(names.map((name) => [name.getAttribute("name"), name.textContent]));
}

export function chartParts(bytes: Uint8Array): string[] {
  const parts = Object.entries(unpack(bytes));
  return parts.filter(([path]) => /^xl\/charts\/chart\d+\.xml$/.test(path)).map(([, xml]) => xml);
}

/** What would make Excel offer to repair the file: links and types without a part, and parts without a link. */
export function looseEnds(bytes: Uint8Array): string[] {
  const parts = unpack(bytes);
  const paths = Object.keys(parts);
  const linked = paths
    .filter((path) => path.endsWith(".rels"))
    .flatMap((path) =>
      elements(parts[path], "Relationship").map((link) =>
        posix.resolve("/", path, "../..", link.getAttribute("Target") ?? "").slice(1),
      ),
    );
  const typed = elements(parts["[Content_Types].xml"], "Override").map((type) =>
    (type.getAttribute("PartName") ?? "").slice(1),
  );
  const content = paths.filter((path) => !path.endsWith(".rels") && path !== "[Content_Types].xml");
  return [
    ...[...linked, ...typed].filter((path) => !paths.includes(path)).map((path) => `missing ${path}`),
    ...content.filter((path) => !linked.includes(path)).map((path) => `orphaned ${path}`),
    ...typed.filter((path, index) => typed.indexOf(path) !== index).map((path) => `typed twice ${path}`),
  ];
}
