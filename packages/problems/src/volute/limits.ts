import { defaults, ruleSets } from "@springwright/physics";
import { solidStressLimit } from "../common-limits";
import { type Limit, withUserLimits } from "../limits";
import type { VoluteCase, VoluteRequirement } from "../model";

/** The limits in force: the user's, the rule set's on stress, and the defaults. */
export function voluteLimits(input: VoluteCase | VoluteRequirement): Limit[] {
  const standing = [solidStressLimit(ruleSets[input.rules ?? defaults.rules])];
  if (input.forces)
    standing.push({
      quantity: "solidForce",
      side: "min",
      source: "default",
      bound: ({ workingForce = 0 }) => workingForce,
      meaning: "the working force",
    });
  if ("lengths" in input && input.lengths) {
    standing.push({ quantity: "solidLength", side: "max", source: "default", bound: input.lengths[1] });
  }
  if (input.operatingFrequency !== undefined) {
    const bound = defaults.frequencyRatio * input.operatingFrequency;
    standing.push({ quantity: "naturalFrequency", side: "min", source: "default", bound });
  }
  return withUserLimits(standing, input.limits);
}
