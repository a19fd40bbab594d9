import { DOMParser } from "@xmldom/xmldom";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { siteAddress, siteManifest } from "../../scripts/siteManifest";

const ROOT = join(__dirname, "../..");
const MANIFEST = readFileSync(join(ROOT, "manifest.xml"), "utf8");

function addressesIn(xml: string): string[] {
  const elements = [...new DOMParser().parseFromString(xml, "text/xml").getElementsByTagName("*")];
  return elements.map((element) => element.getAttribute("DefaultValue") ?? "").filter((value) => value.includes("://"));
}

it.each([
  ["https://example.com", "https://example.com/"],
  ["https://example.com/tools/slabwise", "https://example.com/tools/slabwise/"],
  ["HTTPS://Example.com:8443/R&D/$&/", "https://example.com:8443/R&D/$&/"],
  ['https://example.com/my "tools"/', "https://example.com/my%20%22tools%22/"],
])("points every address of the manifest at %s", (typed, expected) => {
  const addresses = addressesIn(siteManifest(MANIFEST, siteAddress(typed)));
  expect(addresses).toHaveLength(addressesIn(MANIFEST).length);
  expect(addresses).toContain(`${expected}taskpane.html`);
  for (const address of addresses) {
    expect(address.startsWith(expected)).toBe(true);
    const file = address.slice(expected.length);
    expect(existsSync(join(ROOT, file.endsWith(".html") ? "src/taskpane" : "", file))).toBe(true);
  }
});

it.each([
  ["example.com/slabwise", "is not an address"],
  ["http://example.com/", "https only"],
  ["https://example.com/?page=1", "a query"],
  ["https://me:secret@example.com/", "a password"],
  ["https://example.com/taskpane.html", "names a file"],
])("refuses %s", (typed, cause) => {
  expect(() => siteAddress(typed)).toThrow(cause);
});

function field(xml: string, name: string): string {
  return new DOMParser().parseFromString(xml, "text/xml").getElementsByTagName(name)[0].textContent ?? "";
}

it("keeps the id that offices have installed, and leaves the development copy another", () => {
  const id = field(siteManifest(MANIFEST, "https://example.com/"), "Id");
  expect(id).toBe("e49957bf-d42b-43ed-8cd1-4d5045a33796");
  expect(field(MANIFEST, "Id")).not.toBe(id);
});

it("gives each later package a higher version", () => {
  const times = ["2026-09-30T23:59Z", "2026-10-01T00:00Z", "2026-10-01T09:05Z", "2027-01-01T00:00Z"];
  expect(times.map((time) => field(siteManifest(MANIFEST, "https://example.com/", new Date(time)), "Version"))).toEqual(
    ["1.2026.930.2359", "1.2026.1001.0", "1.2026.1001.905", "1.2027.101.0"],
  );
});
