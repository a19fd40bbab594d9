/** The buildings of Rady, Mahfouz and Taher (2022), an office that compares all six systems, and ordinary buildings. */
import type { Example } from "../study";

/** The paper's conventions, stated or inferred from its tables. A new workbook has the safer ones. */
const PAPER = {
  Load_PartitionsOn: "beams",
  Cover_MeasuredTo: "bar centre",
  Cover_Beam: 50,
  Building_SlabEdge: "grid line",
  Bars_Link: "8",
  Bars_StockLength: null,
  Bars_ColumnSplice: 0,
  Price_LinkSteel: 735.1,
};

const US_LIMITS = {
  Limit_SlabMin: 5,
  Limit_BeamWidthMin: 12,
  Limit_BeamWidthMax: 16,
  Limit_BeamDepthMin: 16,
  Limit_BeamDepthMax: 32,
  Limit_ColumnMin: 14,
};

/** Its prices are those of a new workbook in US units: plausible, but no quotation. */
const OFFICE = {
  Project_Name: "Example office, at illustrative prices",
  Study_Units: "US",
  Building_LengthX: 150,
  Building_LengthY: 120,
  Building_Storeys: 6,
  Building_StoreysPerBand: 3,
  Building_StoreyHeight: 12,
  Span_Min: 20,
  Span_Max: 30,
  Footing_BearingPressure: 6000,
  Price_Excavation: 30,
  // 540 ft of façade at 100 USD/ft².
  Price_Height: 54000,
  Price_Concrete: [
    [4000, 200],
    [5000, 215],
  ],
  ...US_LIMITS,
  Search_Method: "exact",
};

/** Invented, like the two buildings that they price. */
const EGYPTIAN_PRICES = {
  Price_Currency: "EGP",
  Price_Concrete: [
    [25, 1900],
    [40, 2400],
  ],
  Price_Steel: 42000,
  Price_Excavation: 100,
  Price_FormworkByVolume: 0,
  Price_FormworkByArea: [
    ["flat soffit", 220],
    ["drop", 300],
    ["beam", 300],
    ["column", 300],
  ],
};

const APARTMENTS = {
  ...EGYPTIAN_PRICES,
  Project_Name: "Example apartments, at illustrative prices",
  Plan_SpansX: "4.2, 3.1, 5.0, 6.1",
  Plan_SpansY: "4.5, 5.2, 4.5",
  Plan_CantileverSouth: 1.5,
  Plan_CantileverNorth: 1.5,
  Building_Storeys: 10,
  Building_StoreyHeight: 3,
  Building_GroundStoreyHeight: 4,
  Load_Live: 2,
  Load_Finishes: 1.5,
  Load_Partitions: 2.5,
  Load_Facade: 10,
  Load_RoofDead: 3,
  Load_RoofLive: 1,
  Footing_BearingPressure: 300,
  Column_Thickness: 250,
  Limit_ColumnMax: 1250,
};

const SCHOOL = {
  ...EGYPTIAN_PRICES,
  Project_Name: "Example school wing, at illustrative prices",
  Building_LengthX: 48,
  Span_Min: 4,
  Span_Max: 8,
  Plan_SpansY: "7.2, 2.4, 7.2",
  Building_Storeys: 3,
  Building_StoreyHeight: 3.6,
  Load_Live: 4,
  Load_Finishes: 1.5,
  Load_Partitions: 1,
  Load_Facade: 8,
  Load_RoofDead: 3,
  Load_RoofLive: 1,
  Footing_BearingPressure: 150,
};

/** At the office's prices, with stronger grades. The price of a stud is invented too. */
const TOWER = {
  Project_Name: "Example residential tower, at illustrative prices",
  Study_Units: "US",
  Study_Systems: "SS, FSDP, FS",
  Plan_SpansX: "6 x 26",
  Plan_SpansY: "3 x 26",
  Building_Storeys: 20,
  Building_StoreyHeight: 10,
  Building_GroundStoreyHeight: 16,
  Load_Live: 40,
  Load_Finishes: 10,
  Load_Partitions: 15,
  Load_Facade: 0.3,
  Load_RoofDead: 25,
  Load_RoofLive: 20,
  Load_LiveReduction: "yes",
  Column_OwnGrade: "yes",
  Punching_Reinforcement: "studs",
  Fire_Rating: 120,
  Price_Studs: 4,
  // 468 ft of façade at 100 USD/ft².
  Price_Height: 46800,
  Price_Concrete: [...OFFICE.Price_Concrete, [6000, 230], [8000, 265], [10000, 310]],
  Cover_Column: 1.625,
  Bars_MostInColumn: 20,
  ...US_LIMITS,
  Limit_ColumnMax: 44,
  Search_Method: "exact",
};

export const BUILDING_EXAMPLES: Example[] = [
  { id: "four-storey", title: "Four storeys, 30 × 25 m", values: PAPER },
  {
    id: "four-storey-fixed-grid",
    title: "Four storeys on a fixed 5 × 5 grid",
    values: { ...PAPER, Fix_Grade: 35, Fix_SpansX: 5, Fix_SpansY: 5 },
  },
  {
    id: "ten-storey",
    title: "Ten storeys, 35 × 40 m",
    values: { ...PAPER, Building_LengthX: 35, Building_LengthY: 40, Building_Storeys: 10, Building_StoreyHeight: 3 },
  },
  { id: "office-aci", title: "Six-system office, ACI 318", values: OFFICE },
  { id: "apartments", title: "Apartments with unequal spans and balconies", values: APARTMENTS },
  { id: "school", title: "School wing with a corridor", values: SCHOOL },
  { id: "tower-aci", title: "Residential tower, ACI 318", values: TOWER },
];
