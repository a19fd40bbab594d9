import type { Prices } from "../costing/prices";
import type { Reader } from "../inputs/reader";
import { CARBON } from "./carbonInputs";
import { OWN_ITEMS } from "./ownItemInputs";
import { PRICE_EXTRAS, PRICES, WASTE } from "./priceInputs";

export function readPrices(reader: Reader): Prices {
  return {
    ...reader.read(PRICES),
    ...reader.read(PRICE_EXTRAS),
    ...reader.read(OWN_ITEMS),
    waste: reader.read(WASTE),
    carbon: reader.read(CARBON),
  };
}
