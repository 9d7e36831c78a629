import { formatQuantity, type UnitSystem } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import { type Candidate, profileOf } from "@springwright/problems";

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** What to call a spring: its name, or else its type. */
export const nameOf = ({ spring }: Candidate): string =>
  spring.name?.trim() || `${capitalized(spring.type ?? "compression")} spring`;

/** A spring's stock and material, as in "5 mm DH wire". */
export function stockText({ spring, values, material }: Candidate, units: UnitSystem): string {
  const { size, form } = profileOf(spring.type).stock;
  return `${formatQuantity(size, values[size], units)} ${material} ${form}`;
}

/** A spring with some of its quantities, as in "5 mm DH wire, mass 118 g". */
export const candidateText = (candidate: Candidate, shown: readonly Quantity[], units: UnitSystem): string =>
  [
    stockText(candidate, units),
    ...shown.map(
      (name) => `${quantities[name].label.toLowerCase()} ${formatQuantity(name, candidate.values[name], units)}`,
    ),
  ].join(", ");
