import { type Fields, fromSi } from "@springwright/formats";
import { inDrawingTerms } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import type { AnyRequirement } from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import type { Shown } from "../work/jobs/solve";

/**
 * A designed spring's fields in the terms of a drawing. Lengths that the requirement fixes stay fixed, so that the forces
 * follow an adjustment.
 */
export function adjustableFields({ fields, values, spring }: Shown, requirement: AnyRequirement): Fields {
  const { loading } = descriptionOf(spring);
  const figure = (quantity: Quantity): string =>
    String(fromSi(Number(values[quantity]), quantities[quantity].dimension, "metric"));
  const adjustable = inDrawingTerms(fields, { spring, values }, "metric");
  if (loading.position.key in requirement) {
    delete adjustable[loading.load.key];
    adjustable[loading.position.key] = loading.position.states.map(figure);
  }
  return adjustable;
}
