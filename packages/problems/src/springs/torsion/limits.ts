import { defaults, ruleSets } from "@springwright/physics";
import { TURN } from "@springwright/physics/internal";
import { housingLimits } from "../../design/input/housing";
import { hasLoads } from "../../design/input/loads";
import { frequencyLimits } from "../../design/verdict/frequency-limit";
import { type Limit, limitsFrom, type RawValues, withUserLimits } from "../../design/verdict/limits";
import { turned } from "./loading";
import type { TorsionInput } from "./model";

/** A count of coils that is printed to one decimal can be this far from its free angle. */
export const FREE_ANGLE_AGREEMENT = TURN / 20;

/** A given spring must have the free angle that is asked of it. 359° is as near to 0° as 1° is. */
function freeAngleLimits(asked: number): Limit[] {
  const nearest = ({ freeAngle = 0 }: RawValues): number => asked + TURN * Math.round((freeAngle - asked) / TURN);
  const limit = {
    quantity: "freeAngle",
    source: "user",
    meaning: "the free angle that is given",
    isNominal: true,
  } as const;
  return [
    { ...limit, side: "min", bound: (values) => nearest(values) - FREE_ANGLE_AGREEMENT },
    { ...limit, side: "max", bound: (values) => nearest(values) + FREE_ANGLE_AGREEMENT },
  ];
}

/** The limits in force: the user's, the rule set's and the defaults. */
export function torsionLimits(input: TorsionInput): Limit[] {
  const ruleSet = ruleSets[input.rules ?? defaults.rules].torsion;
  const standing = limitsFrom("springIndex", ruleSet.springIndex, "rules");
  if (hasLoads(input, turned)) {
    standing.push({
      quantity: "stress",
      side: "max",
      source: "rules",
      meaning: "what the rule set allows for the material",
      bound: ({ tensileStrength = Number.NaN }, material) => ruleSet.stressShare(material) * tensileStrength,
    });
    if (input.fatigue) standing.push(...limitsFrom("fatigueSafety", { min: defaults.fatigueSafety }, "default"));
  }
  standing.push(...limitsFrom("bodyCoils", ruleSet.bodyCoils, "rules"));
  standing.push(...frequencyLimits("surgeFrequency", input.operatingFrequency));
  if ("bodyCoils" in input && input.freeAngle !== undefined) standing.push(...freeAngleLimits(input.freeAngle));
  return [...housingLimits(input), ...withUserLimits(standing, input.limits)];
}
