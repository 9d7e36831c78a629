import { type Dimension, type Quantity, quantities } from "@springwright/physics";
import type { Measure, Message } from "@springwright/problems";
import { measureIn, messageIn, type ShownUnits } from "@springwright/problems/internal";
import { bareScale, bareSize, type UnitSystem, unitOf } from "./units";

export { digitsToTellApart, formatNumber, USUAL_DIGITS } from "@springwright/problems/internal";

/** A value in SI as a number in a system's unit. Only the conversion's rounding error is removed. */
export function fromSi(value: number, dimension: Dimension, units: UnitSystem): number {
  const converted = value / bareSize(dimension, units);
  // Near the zero of a temperature scale, the rounding error is large compared with the value.
  if (dimension === "temperature") return Math.round((converted + bareScale(dimension, units).zero) * 1e10) / 1e10 || 0;
  const tidy = Math.round(converted * 1e6) / 1e6;
  return Math.abs(tidy - converted) <= 4e-15 * Math.abs(converted) ? tidy : converted;
}

const shownIn = (units: UnitSystem): ShownUnits => ({
  convert: (value, dimension) => fromSi(value, dimension, units),
  symbolOf: (dimension) => unitOf(dimension, units),
});

/** A value in SI as text with its unit, such as `118.4 g`. */
export const formatMeasure = (measure: Measure, units: UnitSystem): string => measureIn(measure, shownIn(units));

/** A life, such as `2.45e5`. The table that gives it runs from 10⁴ to 10⁷ cycles. */
function formatLife(cycles: number, digits: number): string {
  if (cycles === Number.POSITIVE_INFINITY) return "over 1e7";
  return cycles === 0 ? "under 1e4" : Number(cycles.toPrecision(digits)).toExponential().replace("+", "");
}

/** A quantity's value as text with its unit; a dash where it has none. */
export function formatQuantity(
  quantity: Quantity,
  value: number | null | undefined,
  units: UnitSystem,
  digits?: number,
): string {
  if (value === null || value === undefined) return "–";
  if (quantity === "fatigueLife") return formatLife(value, digits ?? 3);
  return formatMeasure({ value, dimension: quantities[quantity].dimension, digits }, units);
}

/** A warning, an assumption or a conflict as text. */
export const formatMessage = (message: Message, units: UnitSystem): string => messageIn(message, shownIn(units));
