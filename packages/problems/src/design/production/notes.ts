// The assumptions and the warnings of a design for production.
import { quantities } from "@springwright/physics";
import { type Loading, travelOf } from "../input/loads";
import type { Values } from "../results";
import { type Message, measure, say } from "../text/message";
import { DEFAULT_RATE_TOLERANCE, productionOf } from "./settings";

export function gridAssumptions(requirement: object): Message[] {
  const production = productionOf(requirement);
  if (!production) return [];
  const percent = Number((100 * (production.rateTolerance ?? DEFAULT_RATE_TOLERANCE)).toPrecision(6));
  return [
    say`Production: this is the best spring whose dimensions are multiples of the steps. If you ask for one rate or stroke, its rate may differ by up to ${percent}%.`,
  ];
}

/** On a coarse grid, fixed positions can give loads that are further from those asked for than the rate is. */
export function shiftedLoadWarnings(requirement: object, loading: Loading, values: Values): Message[] {
  const production = productionOf(requirement);
  if (!production) return [];
  const { loads } = travelOf(requirement, loading);
  if (!loads) return [];
  const allowed = 2 * (production.rateTolerance ?? DEFAULT_RATE_TOLERANCE) * loads[1];
  return loading.load.states.flatMap((quantity, state) => {
    const found = Number(values[quantity]);
    if (!(Math.abs(found - loads[state]) > allowed)) return [];
    const { label, dimension } = quantities[quantity];
    return [
      say`The ${label.toLowerCase()} is ${measure(found, dimension)}, and you asked for ${measure(loads[state], dimension)}. A smaller production.lengthStep reduces the difference.`,
    ];
  });
}
