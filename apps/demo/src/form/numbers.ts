// Between the text of a field and its number.
import { type Field, fromSi, parseValue, type UnitSystem } from "@springwright/formats";
import type { Dimension } from "@springwright/physics";

/** In SI; NaN for a field that is blank, wrong or not a single value. */
export function numberIn(field: Field | undefined, dimension: Dimension, units: UnitSystem): number {
  try {
    return typeof field === "string" ? parseValue(field, dimension, units) : Number.NaN;
  } catch {
    return Number.NaN;
  }
}

export const textOf = (value: number, dimension: Dimension, units: UnitSystem): string =>
  Number.isFinite(value) ? String(fromSi(value, dimension, units)) : "";
