import { defaults, ruleSets } from "@springwright/physics";
import { type ExtensionRuleSet, type ExtensionStresses, hookHeightRatios } from "@springwright/physics/internal";
import { housingLimits } from "../../design/input/housing";
import { hasLoads } from "../../design/input/loads";
import { frequencyLimits } from "../../design/verdict/frequency-limit";
import { type Limit, limitsFrom, withUserLimits } from "../../design/verdict/limits";
import { pulled } from "./fields";
import { type ExtensionInput, isRequirement } from "./input";

export const stresses = ["stress", "hookBendingStress", "hookTorsionStress"] as const;

const stressLimit = ({ stressRatios }: ExtensionRuleSet, quantity: keyof ExtensionStresses): Limit => ({
  quantity,
  side: "max",
  source: "rules",
  meaning: "what the rule set allows for the material",
  bound: ({ tensileStrength = Number.NaN }, material) => stressRatios(material)[quantity] * tensileStrength,
});

const initialStressLimit = ({ initialStress }: ExtensionRuleSet, side: Limit["side"]): Limit => ({
  quantity: "initialStress",
  side,
  source: "rules",
  meaning: side === "max" ? "what a coiling machine can wind in" : "what a coiling machine can hold evenly",
  bound: ({ springIndex = Number.NaN, tensileStrength = Number.NaN }) =>
    initialStress(springIndex, tensileStrength)[side],
});

const extendedHookLimit: Limit = {
  quantity: "hookHeight",
  side: "min",
  source: "default",
  meaning: `${hookHeightRatios["extended-hook"]} inner diameters, for an extended hook`,
  bound: ({ innerDiameter = Number.NaN }) => hookHeightRatios["extended-hook"] * innerDiameter,
};

/** The limits in force: the user's, the rule set's and the defaults. */
export function extensionLimits(input: ExtensionInput): Limit[] {
  const ruleSet = ruleSets[input.rules ?? defaults.rules].extension;
  const standing = limitsFrom("springIndex", ruleSet.springIndex, "rules");
  if (hasLoads(input, pulled)) {
    standing.push(...stresses.map((quantity) => stressLimit(ruleSet, quantity)));
    standing.push(...limitsFrom("travelUsed", ruleSet.travelUsed, "rules"));
    if (input.fatigue) standing.push(...limitsFrom("fatigueSafety", { min: defaults.fatigueSafety }, "default"));
  }
  standing.push(...limitsFrom("activeCoils", ruleSet.activeCoils, "rules"), initialStressLimit(ruleSet, "max"));
  // Stock springs are often wound with less, so a given spring only gets a warning.
  if (isRequirement(input)) standing.push(initialStressLimit(ruleSet, "min"));
  if (input.ends === "extended-hook") standing.push(extendedHookLimit);
  standing.push(...frequencyLimits("surgeFrequency", input.operatingFrequency));
  return [...housingLimits(input), ...withUserLimits(standing, input.limits)];
}

/** The user's own limits on the three stresses, which the maximum force follows. */
export function ownStressLimits(limits: readonly Limit[]): Partial<ExtensionStresses> {
  const own: Partial<ExtensionStresses> = {};
  for (const { quantity, side, source, bound } of limits) {
    const stress = stresses.find((name) => name === quantity);
    if (stress && side === "max" && source === "user" && typeof bound === "number") own[stress] = bound;
  }
  return own;
}
