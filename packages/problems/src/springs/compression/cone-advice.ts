import type { Quantity } from "@springwright/physics";
import type { Conflict } from "../../design/results";
import { say } from "../../design/text/message";
import type { AnyRequirement, AnySpring } from "../inputs";
import type { TrySearch } from "../spring-type";
import type { CompressionRequirement } from "./input";
import { compressionLimits } from "./limits";

/** An upper limit on any of these is in effect a limit on the solid length. */
const lengths: readonly Quantity[] = ["solidLength", "workingLength", "installedLength", "freeLength"];

/** Whether a cylindrical spring exists if its length is not limited. */
function fitsIfLonger(
  { lengths: states, ...rest }: CompressionRequirement,
  tryWith: TrySearch<AnySpring, AnyRequirement>,
): boolean {
  const longer = states ? { ...rest, stroke: states[0] - states[1] } : rest;
  const limits = compressionLimits(longer).filter(
    ({ quantity, side }) => side === "min" || !lengths.includes(quantity),
  );
  return tryWith(longer, undefined, limits) !== undefined;
}

/** Suggests a cone if a cylinder fails only on its solid length or on buckling. Cones have no tolerances. */
export function coneAdvice(
  requirement: CompressionRequirement,
  tryWith: TrySearch<AnySpring, AnyRequirement>,
): Conflict[] {
  if (requirement.production || requirement.bore || requirement.rod) return [];
  const isTooLong = fitsIfLonger(requirement, tryWith);
  if (!isTooLong && !fitsIfLonger({ ...requirement, seating: "guided" }, tryWith)) return [];
  const change = { type: "conical" } as const;
  if (!tryWith({ ...requirement, ...change })) return [];
  const merit = isTooLong ? "closes to a shorter length" : "is more stable";
  const message = say`A cone ${merit} than a cylinder: with type conical, a spring exists.`;
  return [{ quantity: isTooLong ? "solidLength" : "bucklingSafety", source: "user", change, message }];
}
