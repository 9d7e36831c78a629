import { defaults, ruleSets } from "@springwright/physics";
import { hasLoads, pushed, statementsOf } from "../../design/input/loads";
import { frequencyLimits } from "../../design/verdict/frequency-limit";
import { type Limit, withUserLimits } from "../../design/verdict/limits";
import { doesNotBreak, type Necessity, reachesLoadBeforeSolid } from "../../design/verdict/necessities";
import { solidStressLimit } from "../../design/verdict/solid-stress";
import type { VoluteCase, VoluteRequirement } from "./input";

const underLoad: readonly Necessity[] = [
  // A volute spring's reserve to solid stays at zero past solid, so a limit on it cannot replace this condition.
  {
    ...reachesLoadBeforeSolid(),
    isImpliedBy: ({ quantity, source }) => quantity === "solidForce" && source === "default",
  },
  doesNotBreak("stress", "solidStress"),
];

export const voluteNecessities = (input: VoluteCase | VoluteRequirement): readonly Necessity[] =>
  hasLoads(input, pushed) ? underLoad : [];

/** The limits in force: the user's, the rule set's on stress, and the defaults. */
export function voluteLimits(input: VoluteCase | VoluteRequirement): Limit[] {
  const standing = [solidStressLimit(ruleSets[input.rules ?? defaults.rules].volute)];
  const working = statementsOf(input, pushed).filter(({ state }) => state === 1);
  if (working.some(({ measure }) => measure === "load"))
    standing.push({
      quantity: "solidForce",
      side: "min",
      source: "default",
      bound: ({ workingForce = 0 }) => workingForce,
      meaning: "the working force",
    });
  const length = working.find(({ measure }) => measure === "position");
  if (length) standing.push({ quantity: "solidLength", side: "max", source: "default", bound: length.value });
  standing.push(...frequencyLimits("naturalFrequency", input.operatingFrequency));
  return withUserLimits(standing, input.limits);
}
