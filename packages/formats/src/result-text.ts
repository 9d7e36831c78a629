// A result in a few words, the same in both apps and on the data sheet.
import { quantities } from "@springwright/physics";
import { type Assessment, type Candidate, type Objective, profileOf } from "@springwright/problems";
import { printable } from "./file-error";
import { formatQuantity } from "./units/display";
import type { UnitSystem } from "./units/units";

/** A spring's stock and material, and unless `mass` is false its mass: "4.5 mm DH wire, 118.4 g". */
export function describeSpring(
  { spring, values, material }: Candidate,
  units: UnitSystem,
  { mass = true }: { mass?: boolean } = {},
): string {
  const { size, form } = profileOf(spring.type).stock;
  const stock = `${formatQuantity(size, values[size], units)} ${printable(material)} ${form}`;
  return mass ? `${stock}, ${formatQuantity("mass", values.mass, units)}` : stock;
}

/** An objective in words: "least mass". */
export const describeObjective = ({ quantity, sense }: Objective): string =>
  `${sense === "minimize" ? "least" : "greatest"} ${quantities[quantity].label.toLowerCase()}`;

/** Whether a spring passes, in words: "passes every check", or "FAILS on clearance". */
export function describeVerdict({ ok, buckled, checks }: Assessment): string {
  const failed = checks.filter((check) => !check.ok).map(({ quantity }) => quantities[quantity].label.toLowerCase());
  const findings = [
    ok && "passes every check",
    failed.length > 0 && `FAILS on ${failed.join(", ")}`,
    buckled && "BUCKLES under its duty",
  ];
  return findings.filter(Boolean).join("; ");
}
