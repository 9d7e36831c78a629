// A result in a few words, the same in both apps and on the data sheet.

import { quantities } from "@springwright/physics";
import type { AnySpring, Assessment, Candidate, Objective } from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import { failsOnlyAtCorner } from "./check-text";
import { printable } from "./file-error";
import { formatQuantity } from "./units/display";
import type { UnitSystem } from "./units/units";

/** A spring's stock and material, and unless `mass` is false its mass: "4.5 mm DH wire, 118.4 g". */
export function describeSpring(
  { spring, values, material }: Candidate<AnySpring>,
  units: UnitSystem,
  { mass = true }: { mass?: boolean } = {},
): string {
  const { size, form } = descriptionOf(spring).stock;
  const name = material.toLowerCase().endsWith(` ${form}`) ? material : `${material} ${form}`;
  const stock = `${formatQuantity(size, values[size], units)} ${printable(name)}`;
  return mass ? `${stock}, ${formatQuantity("mass", values.mass, units)}` : stock;
}

/** An objective in words: "least mass". */
export const describeObjective = ({ quantity, sense }: Objective): string =>
  `${sense === "minimize" ? "least" : "greatest"} ${quantities[quantity].label.toLowerCase()}`;

/** Whether a spring passes, in words: "passes every check", "FAILS on solid stress", or why it cannot work at all. */
export function describeVerdict({ ok, impossible, checks }: Assessment<AnySpring>): string {
  if (impossible) return `FAILS: ${impossible.summary}`;
  if (ok) return "passes every check";
  const failed = checks.filter((check) => !check.ok);
  const names = failed.map(({ quantity }) => quantities[quantity].label.toLowerCase()).join(", ");
  return `FAILS on ${names}${failed.every(failsOnlyAtCorner) ? ", at the edge of its tolerances" : ""}`;
}
