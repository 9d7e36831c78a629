import type { RuleSet } from "@springwright/physics";
import type { Limit } from "./limits";

/** The rule set's limit on the stress at solid, which every type of spring has. */
export const solidStressLimit = (ruleSet: RuleSet): Limit => ({
  quantity: "solidStress",
  side: "max",
  source: "rules",
  meaning: "what the rule set allows for the material",
  bound: ({ tensileStrength = Number.NaN }, yieldShare) => ruleSet.allowedSolidStress(tensileStrength, yieldShare),
});
