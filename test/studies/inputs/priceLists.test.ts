/** Prices, units and grades as estimators keep them. Expected figures are worked by hand, in the sheet's units. */
import type { RawInputs } from "../../../src/inputs/cells";
import { readingOf } from "../../../src/report/reading";
import { readPriceLists } from "../../../src/studies/analyses/scenarios";
import { EXAMPLES, exampleInputs, inputsOf, readRequest, starterInputs } from "../../../src/studies/catalogue";
import { convertUnits, withEdits } from "../../../src/studies/convertUnits";
import { type Cells, inputsWith } from "../../support/studies";
import { DOORS, FORMAT_DOORS, grid } from "./doors";

function pricedIn(currency: string, concrete: number, more: Cells = {}): RawInputs {
  return inputsWith({ Price_Currency: currency, Price_Concrete: [[25, concrete]], ...more });
}

const ECP = exampleInputs();
const US = exampleInputs("office-aci");
const ACI = inputsWith({ Study_Code: "ACI 318", Price_GradesAre: "cylinder" });
const EGP = pricedIn("EGP", 1500, { Price_Steel: 38_000 });
const INR = pricedIn("INR", 6000, { Price_Steel: 70_000 });
const [EUR, SAR, KWD] = [pricedIn("EUR", 120), pricedIn("SAR", 230), pricedIn("KWD", 24, { Price_Steel: 300 })];

function read(name: string, workbook: RawInputs, found: RawInputs) {
  const input = inputsOf("building").find((known) => known.name === name);
  const reading = readingOf(input, { ...workbook, ...found });
  const figures = reading.lines.map((line) =>
    line.replace(/\d[\d,]*(\.\d+)?/g, (figure) => `${Number(Number(figure.replaceAll(",", "")).toPrecision(5))}`),
  );
  return { ...reading, figures: figures.join("; ") };
}

const [CONCRETE, STEEL, FORMS, BARS] = ["Concrete", "Steel", "FormworkByArea", "SteelByDiameter"].map(
  (name) => `Price_${name}`,
);
const TWO_GRADES = "25 MPa: 36.8 per m³; 30 MPa: 39.2 per m³";

/** A yd³ is 0.764555 m³, a ft² is 0.092903 m² and a lb is 0.453592 kg. */
const READ: [name: string, typed: string, figures: string, note: RegExp | null, workbook?: RawInputs][] = [
  [CONCRETE, "Rate|Grade; 36.8|25; 39.2|30", TWO_GRADES, /each grade in column/],
  [CONCRETE, "Description|Unit|Rate; C25|m3|36.8; C30|m3|39.2", TWO_GRADES, /its rate in column/],
  [CONCRETE, "Ready-mix C25|36.8; Ready-mix C30|39.2; |", TWO_GRADES, /"Ready-mix C25"\. It is read as 25 MPa/],
  [CONCRETE, "Date|12/03/2026; Grade|Rate; 25|36.8; 30|39.2", TWO_GRADES, /taken for a title/],
  [CONCRETE, "No.|Item|Qty|Unit|Rate|Amount; 1|C25|10|cum|36.8|368; 2|C30|20|cum|39.2|784", TWO_GRADES, /not used/],
  [CONCRETE, "Pos.|Beton|ME|EP; 1|C20/25|m³|36,80; 2|C25/30|m³|39,20", TWO_GRADES, /cube strength applies/],
  [CONCRETE, "السعر|الوحدة|الرتبة; 36.8|م3|25; 39.2|م3|30", TWO_GRADES, /each grade in column/],
  [CONCRETE, "M-25|36.8/م3; M30|39.2/م3; M35|-", TWO_GRADES, /has no rate/],
  [
    CONCRETE,
    "Strength|USD per m3; 4000|260; 5000|280",
    "4000 psi: 198.78 per yd³; 5000 psi: 214.08 per yd³",
    /heading says per m3/,
    US,
  ],
  [CONCRETE, "C25|28.1|per yd3; C30|30|per yd3", "25 MPa: 36.753 per m³; 30 MPa: 39.239 per m³", /says per yd3/],
  [CONCRETE, "25|EGP 1,450; 30|EGP 1,600; |", "25 MPa: 1450 per m³; 30 MPa: 1600 per m³", /could mean 1450/, EGP],
  [CONCRETE, "C25|24.500 KD; C30|26.250 KD", "25 MPa: 24.5 per m³; 30 MPa: 26.25 per m³", /could mean 24500/, KWD],
  [CONCRETE, "27.6|41; 34.5|45; |", "27.6 MPa: 41 per m³; 34.5 MPa: 45 per m³", null, ACI],
  [
    FORMS,
    "Item|Rate; Flat plate|$8.50/SFCA; Columns|$13.00/SFCA",
    "flat soffit: 8.5 per ft²; column: 13 per ft²",
    /"Flat plate"\. It is read as surface: flat soffit/,
    US,
  ],
  [FORMS, "Item|Unit|Rate; Shuttering to beams|sq ft|1", "beam: 10.764 per m²", /says per sq ft/],
  [CONCRETE, "C25/20|36.8; C30/20|39.2; |", TWO_GRADES, /size of the aggregate/],
  [BARS, "TMT Fe500D 8mm|68,000; TMT 12 mm|66,000", "8: 68000 per t; 12: 66000 per t", /read as bar: 8/, INR],
  [BARS, "H12|750; T16|740; |", "12: 750 per t; 16: 740 per t", null],
  [BARS, "Dia (mm)|Price per kg; 12|0.75; 16|0.74", "12: 750 per t; 16: 740 per t", /heading says per kg/],
  [STEEL, "1,25,000", "125000 per t", /read as 125000/, INR],
  [STEEL, "Rs. 65,000/MT", "65000 per t", /could mean 65000/, INR],
  [STEEL, "$52/cwt", "1040 per short ton", /taken as 100 lb/, US],
  [STEEL, "$52/cwt", "1146.4 per t", /taken as 100 lb/],
  [STEEL, "1.250,- €", "1250 per t", null, EUR],
  ["Price_Excavation", "-", "0 per m³", /read as 0/],
  ["Steel_Yield", "Fe500", "500 MPa", /grade of steel/],
  ["Fix_Grade", "C25/30", "30 MPa", /cube strength applies/],
  ["Fix_Grade", "C25/30", "25 MPa", /cylinder strength applies/, ACI],
];

const REFUSED: [name: string, typed: string, cause: RegExp, workbook?: RawInputs][] = [
  [CONCRETE, "35|41.6; 30|39.2; C25 with pump|36.8 incl. VAT", /"36.8 incl. VAT"\. Prices are taken before tax/],
  [CONCRETE, "36.8|25; 39.2|30; 41.6|35", /looks as if each grade were in column/],
  [CONCRETE, "Grade|Supplier A|Supplier B; 25|37|38; 30|39|40", /Head one "Grade" and one "Price"/],
  [CONCRETE, "Grade|Unit|Rate; 25|bag|37; 30|m3|39", /says "bag", which is no unit of this price/],
  [CONCRETE, "fcu 30|39; fcu 35|42; |", /cube strength, and a cylinder strength is needed/, ACI],
  [CONCRETE, "Cube strength|Rate; 30|39; 35|42", /cube strength, and a cylinder strength is needed/, ACI],
  [FORMS, "Item|Rate; Flat plate|8.5; Stairs|20", /"Stairs"\. Expected one of/],
  ["Fix_Grade", "fcu 30", /about a quarter stronger/, ACI],
  ["Fix_Grade", "f'c 30", /about a fifth weaker/],
  ["Fix_Grade", "K300", /cube strength in kg\/cm².*Type the cube strength in MPa: 29.4/],
  [CONCRETE, "Grade|Material|Labour|Total; 25|30|7|37; 30|32|7|39", /could have its rates in columns/],
  [CONCRETE, "C40/25|$60; C50/25|$70; |", /not a cylinder and a cube strength/],
  [STEEL, "38,500 LE/ton", /Type 38,500\/t/, EGP],
  [STEEL, "38500 LE/ton", /A ton may be.*Type 38500\/t/, EGP],
];

describe.each(Object.entries(DOORS))("through %s", (_, enter) => {
  // The rest parameters keep jest from passing its callback in place of a workbook that is left out.
  it.each(READ)("%s reads %s", async (...[name, typed, figures, note, workbook = ECP]) => {
    const reading = read(name, workbook, await enter(name, grid(typed)));
    expect(reading).toMatchObject({ problems: [], warnings: [], figures });
    if (note) expect(reading.notes.join("\n")).toMatch(note);
  });

  it.each(REFUSED)("%s refuses %s", async (...[name, typed, cause, workbook = ECP]) => {
    expect(read(name, workbook, await enter(name, grid(typed))).problems[0]).toMatch(cause);
  });

  it.each([
    ["C25|36.8; C30|39.2; Blinding|approx 30", /"approx 30"\. Its row .* is not used/],
    ["Grade|Rate|Pumping; 25|36.8|5; 30|39.2|5", /figures in column \w are not used/],
  ])("warns of the figures that it leaves out of %s", async (typed, warning) => {
    const reading = read(CONCRETE, ECP, await enter(CONCRETE, grid(typed)));
    expect(reading).toMatchObject({ figures: TWO_GRADES, warnings: [expect.stringMatching(warning)] });
  });

  it("warns of a price in a list as it does on the Prices sheet", async () => {
    const raw = { ...ECP, ...(await enter("Price_Scenarios", grid("|A; Main bars|0.74"))) };
    expect(readPriceLists(raw, readRequest(raw)).warnings).toEqual([
      expect.stringMatching(/holds 0.74\. Beside the prices of concrete/),
    ]);
  });
});

describe.each(Object.entries(FORMAT_DOORS))("a number format, through %s", (_, enter) => {
  it.each([
    ["Load_Live", 0.6, '0.00" t/m²"', "5.884 kPa"],
    ["Building_StoreyHeight", 3300, '0" mm"', "3.3 m"],
    [STEEL, 0.75, '"$"0.00"/kg"', "750 per t"],
  ])("gives the unit of %s", async (name, value, format, figures) => {
    expect(read(name, ECP, await enter(name, value, format))).toMatchObject({
      figures,
      notes: [expect.stringMatching(/!B4\) holds .* Its number format says/)],
    });
  });

  it("earns a warning that names both currencies", async () => {
    expect(read(STEEL, SAR, await enter(STEEL, 760, "[$$-409]#,##0.00")).warnings).toEqual([
      expect.stringMatching(/says \$, but Price_Currency is SAR/),
    ]);
  });

  it("is passed over where it only agrees", async () => {
    const reading = read(STEEL, ECP, await enter(STEEL, 760, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)'));
    expect(reading).toMatchObject({ figures: "760 per t", warnings: [], notes: [] });
  });
});

describe("placeholders", () => {
  const warned = (raw: RawInputs) => readRequest(raw).warnings.filter((warning) => warning.includes("placeholders"));

  it("are named while other prices have been changed", () => {
    const concrete = grid("25|50; 30|39.2; 35|41.6");
    expect(warned(inputsWith({ Price_Concrete: concrete as Cells[string], Price_Steel: 900 }))).toEqual([
      expect.stringContaining(": Price_Concrete (30, 35), Price_FormworkByVolume."),
    ]);
  });

  it("earn no warning where all prices are changed, or none", () => {
    expect(warned(pricedIn("USD", 50, { Price_Steel: 900, Price_FormworkByVolume: 40 }))).toEqual([]);
    for (const { id } of EXAMPLES) expect([id, warned(exampleInputs(id))]).toEqual([id, []]);
    for (const raw of [US, starterInputs("building", "US")])
      expect(warned(withEdits(raw, convertUnits(raw, "SI").edits))).toEqual([]);
  });
});

it("has nothing to note in any example", () => {
  for (const { id } of EXAMPLES) expect([id, readRequest(exampleInputs(id)).notes]).toEqual([id, []]);
});
