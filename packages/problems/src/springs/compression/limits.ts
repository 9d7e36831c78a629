import { type Coiling, type CompressionValues, defaults } from "@springwright/physics";
import { compressionRulesFor, HOT_COILED_SIZES } from "@springwright/physics/internal";
import { limitsByCoiling } from "../../design/conditions/coiling";
import { fatigueSafetyLimit } from "../../design/conditions/fatigue";
import { housingLimits } from "../../design/input/housing";
import { hasLoads, pushed } from "../../design/input/loads";
import { camLimits } from "../../design/surge/limits";
import { surgeQuantities } from "../../design/surge/quantities";
import { frequencyLimits } from "../../design/verdict/frequency-limit";
import { type Limit, limitsFrom, type RawValues, withUserLimits } from "../../design/verdict/limits";
import { doesNotBreak, doesNotBuckle, type Necessity, reachesLoadBeforeSolid } from "../../design/verdict/necessities";
import { solidStressLimit } from "../../design/verdict/solid-stress";
import type { CompressionNeeds, CompressionSettings } from "./input";

const underLoad = [
  reachesLoadBeforeSolid(["energy", "naturalFrequency", "responseAmplitude", ...surgeQuantities]),
  doesNotBuckle,
  doesNotBreak("stress", "solidStress"),
];

export const compressionNecessities = (input: CompressionSettings | CompressionNeeds): readonly Necessity[] =>
  hasLoads(input, pushed) ? underLoad : [];

function standingLimits(input: CompressionSettings | CompressionNeeds, coiling: Coiling): Limit[] {
  const ruleSet = compressionRulesFor(input.rules ?? defaults.rules, coiling);
  const fatigue = input.fatigue !== undefined;
  const leastClearance = (values: RawValues): number => {
    const { wireDiameter, meanDiameter, activeCoils, workingForce, rate } = values as CompressionValues;
    // A search asks for this bound before its spring has a length.
    const { freeLength, workingLength } = values;
    const workingDeflection = freeLength === undefined ? workingForce / rate : freeLength - Number(workingLength);
    return ruleSet.leastClearance({ wireDiameter, meanDiameter, activeCoils, workingDeflection, fatigue });
  };
  const standing: Limit[] = [
    { quantity: "springIndex", side: "min", source: "rules", bound: ruleSet.springIndex.min },
    { quantity: "springIndex", side: "max", source: "rules", bound: ruleSet.springIndex.max },
    solidStressLimit(ruleSet),
    ...limitsFrom("activeCoils", ruleSet.activeCoils, "rules"),
    { quantity: "pitchAngle", side: "max", source: "default", bound: defaults.pitchAngle },
  ];
  if (coiling === "hot") standing.push(...limitsFrom("wireDiameter", HOT_COILED_SIZES, "rules"));
  if (hasLoads(input, pushed)) {
    standing.push({
      quantity: "clearance",
      side: "min",
      source: "rules",
      bound: leastClearance,
      meaning: "what the rule set requires",
    });
    standing.push({ quantity: "bucklingSafety", side: "min", source: "default", bound: defaults.bucklingSafety });
    if (fatigue) standing.push(fatigueSafetyLimit(input));
  }
  if (input.motion) standing.push(...camLimits);
  else standing.push(...frequencyLimits("surgeFrequency", input.operatingFrequency));
  return standing;
}

/** The limits in force: the user's, the rule set's and the defaults. */
export function compressionLimits(input: CompressionSettings | CompressionNeeds): Limit[] {
  const standing = limitsByCoiling(input, (coiling) => standingLimits(input, coiling));
  return [...housingLimits(input), ...withUserLimits(standing, input.limits)];
}
