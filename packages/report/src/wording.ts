import { describeSpring, formatQuantity, type UnitSystem } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import type { Candidate } from "@springwright/problems";

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** What to call a spring: its name, or else its type. */
export const nameOf = ({ spring }: Candidate): string =>
  spring.name?.trim() || `${capitalized(spring.type ?? "compression")} spring`;

/** A spring's stock and material, as in "5 mm DH wire". */
export const stockText = (candidate: Candidate, units: UnitSystem): string =>
  describeSpring(candidate, units, { mass: false });

/** A spring with some of its quantities, as in "5 mm DH wire, mass 118 g". */
export const candidateText = (candidate: Candidate, shown: readonly Quantity[], units: UnitSystem): string =>
  [
    stockText(candidate, units),
    ...shown.map(
      (name) => `${quantities[name].label.toLowerCase()} ${formatQuantity(name, candidate.values[name], units)}`,
    ),
  ].join(", ");
