import type { ExtensionValues } from "@springwright/physics";
import { type ExtensionModel, type PlaceCycle, weakestCycle } from "@springwright/physics/internal";
import { staticGradeWarning, zimmerliWarnings } from "../../design/conditions/fatigue-notes";
import { coilingWarning } from "../../design/conditions/notes";
import { endMassText, responseAssumption } from "../../design/conditions/vibration-notes";
import { wiresAssumption } from "../../design/search/notes";
import { lowModeWarning } from "../../design/surge/driven-modes";
import { targetItemsOf } from "../../design/targets/targets";
import { byDefault, type Message, measure, notes, say } from "../../design/text/message";
import { isMet, marginOf } from "../../design/verdict/limits";
import { lowIndexWarning, sizeWarning, steepnessWarning } from "../../design/verdict/warnings";
import { type ExtensionCase, type ExtensionRequirement, solvesHooks } from "./input";
import { hookTakesPin, LOWEST_HOOK } from "./necessities";
import { beamFrom, loadedStates } from "./vibration";

/** Where a spring can fail, worded to follow "in". */
export const places: Record<PlaceCycle["place"], string> = {
  body: "the body, in torsion",
  hookTorsion: "the bend into the hook, in torsion",
  hookBending: "the hook, in bending",
};

function fatigueWarnings({ fatigue, material, wireDiameter }: ExtensionModel, values: ExtensionValues): Message[] {
  if (!fatigue) return [];
  return notes(
    Number.isNaN(values.workingForce) && say`Fatigue is not checked, because the spring has no forces or lengths.`,
    staticGradeWarning(material),
    ...zimmerliWarnings(material, wireDiameter, values),
  );
}

function lowTensionWarning({ ruleSet }: ExtensionModel, values: ExtensionValues): Message | false {
  const { springIndex, tensileStrength, initialStress } = values;
  const { min } = ruleSet.initialStress(springIndex, tensileStrength);
  return (
    initialStress < min * (1 - 1e-7) &&
    say`The initial stress, ${measure(initialStress, "stress")}, is under the usual minimum, ${measure(min, "stress")}. Such a low initial tension is hard to wind evenly, so expect it to vary.`
  );
}

/** A listed height may differ by this share from the one that the free length leaves, since catalogues round both. */
const HOOK_AGREEMENT = 0.1;

function hookWarnings(spring: ExtensionCase, { material }: ExtensionModel, values: ExtensionValues): Message[] {
  const { hookHeight, hookBendRadius, meanDiameter, innerDiameter } = values;
  const listed = spring.hookHeight ?? hookHeight;
  // A hook that takes no pin fails, with a message of its own.
  const takesPin = isMet(hookTakesPin.condition, marginOf(hookTakesPin.condition, values, material));
  return notes(
    Math.abs(listed / hookHeight - 1) > HOOK_AGREEMENT &&
      say`The input gives a hook height of ${measure(listed, "length")}, but the free length leaves ${measure(hookHeight, "length")}. The free length is used.`,
    takesPin &&
      hookHeight < LOWEST_HOOK * innerDiameter &&
      say`Each hook is only ${measure(hookHeight, "length")} high, which is hard to form and leaves little room for a pin. Even a half loop needs ${measure(0.55 * innerDiameter, "length")}. Give a greater free length, or fewer coils.`,
    spring.hookBendRadius !== undefined &&
      hookBendRadius > (meanDiameter / 2) * (1 + 1e-9) &&
      say`The hook's bend radius is greater than the coil's radius, which is hard to form. With a tighter bend, the hook torsion stress is higher.`,
  );
}

/** `lowestMode` is NaN where the beam model gave none. */
export function extensionWarnings(
  spring: ExtensionCase,
  model: ExtensionModel,
  values: ExtensionValues,
  lowestMode: number,
): Message[] {
  const { wireDiameter, meanDiameter, workingLength, freeLength, activeCoils } = values;
  const workingPitch = wireDiameter + (workingLength - freeLength) / activeCoils;
  return notes(
    sizeWarning(model.material, wireDiameter),
    coilingWarning(model.material, "cold"),
    lowTensionWarning(model, values),
    ...hookWarnings(spring, model, values),
    lowModeWarning(spring, lowestMode, () => loadedStates(model, values, spring)),
    steepnessWarning(Math.atan(workingPitch / (Math.PI * meanDiameter))),
    lowIndexWarning(values.springIndex),
    ...fatigueWarnings(model, values),
  );
}

function fatigueAssumption(model: ExtensionModel, values: ExtensionValues): Message {
  const { installedForce, workingForce } = values;
  if (Number.isNaN(workingForce)) return say`No forces or lengths: the stresses and fatigue are not checked.`;
  if (!model.fatigue) return say`Static loads: fatigue is not checked.`;
  const { place } = weakestCycle(model, model.fatigue, values, [installedForce, workingForce]);
  return say`Fatigue: goodman-zimmerli (infinite life), not peened. The lowest safety factor is in ${places[place]}.`;
}

function beamAssumptions(spring: ExtensionCase, model: ExtensionModel, values: ExtensionValues): Message[] {
  const drive = beamFrom(model, values, spring).options;
  const { supports = "" } = drive;
  return notes(
    say`Natural frequency: the body under tension with its coils apart, ${supports}${byDefault(spring.dynamics?.supports)}${endMassText(drive)}. Hooks that can swivel lower the sideways modes.`,
    responseAssumption(spring, drive),
  );
}

export function extensionAssumptions(
  spring: ExtensionCase,
  model: ExtensionModel,
  values: ExtensionValues,
  ranBeamModel: boolean,
): Message[] {
  const bend = say`${measure(model.hookBendRadius, "length")}${byDefault(spring.hookBendRadius)}`;
  return [
    say`${model.ruleSet.title}${byDefault(spring.rules)}; stress correction factor for static loads: ${model.staticFactor}. The hooks' stress limits are after Shigley.`,
    say`Ends ${model.ends}${byDefault(spring.ends)}; hook bend radius ${bend}. Lengths are inside the hooks.`,
    fatigueAssumption(model, values),
    ...(ranBeamModel ? beamAssumptions(spring, model, values) : []),
  ];
}

function tensionRule(requirement: ExtensionRequirement): string {
  const { lengths, forces, stroke } = requirement;
  if (targetItemsOf(requirement)) return "is the least that meets the limits, unless an objective gains from more";
  if (lengths && !solvesHooks(requirement)) return "follows from the lengths";
  if (forces[0] === 0 && (lengths || typeof stroke === "number")) return "and the rate together give the working force";
  return "is as near the middle of what can be wound as the limits and the objective allow";
}

export function searchAssumptions(requirement: ExtensionRequirement): Message[] {
  const wires = wiresAssumption({ ...requirement, coiling: "cold" });
  return notes(
    say`${wires}; the initial tension ${tensionRule(requirement)}.`,
    requirement.production &&
      say`The initial tension is rounded to three digits, and the hooks are made a little higher to reach a free length that can be ordered.`,
  );
}
