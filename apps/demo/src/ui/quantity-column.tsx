// A column of one quantity. The unit stands in the heading, and not in the cells.
import { formatNumber, formatQuantity, fromSi, type UnitSystem, unitOf } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import type { Values } from "@springwright/problems";
import type { JSX } from "preact";
import { Heading } from "./table";

export const headingOf = (
  quantity: Quantity,
  units: UnitSystem,
  label: string = quantities[quantity].label,
): JSX.Element => <Heading label={label} unit={unitOf(quantities[quantity].dimension, units)} />;

export function figureOf(quantity: Quantity, values: Values, units: UnitSystem): string {
  const value = values[quantity];
  const { dimension } = quantities[quantity];
  // A pure number has no unit to leave out, and may need words: a fatigue life is "over 1e7".
  if (typeof value !== "number" || dimension === "number") return formatQuantity(quantity, value, units);
  return formatNumber(fromSi(value, dimension, units));
}
