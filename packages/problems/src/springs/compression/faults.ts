import { type CompressionModel, compressionModel, solidLength } from "@springwright/physics";
import { coilingFor } from "../../design/conditions/coiling";
import { fatigueFaults } from "../../design/conditions/fatigue-faults";
import { holeFault } from "../../design/input/coil-diameter";
import { dynamicsFaults, unavailableResponse } from "../../design/input/dynamics-faults";
import type { FaultList } from "../../design/input/faults";
import type { Unavailable } from "../../design/input/goal-faults";
import { requiredLoadFaults } from "../../design/input/load-faults";
import { pushed } from "../../design/input/loads";
import { rateRange } from "../../design/search/rates";
import { motionFaults, strokeFaults } from "../../design/surge/faults";
import { surgeQuantities } from "../../design/surge/quantities";
import { measure, say } from "../../design/text/message";
import { endTypeIn } from "./ends";
import type { CompressionCase, CompressionNeeds, CompressionSettings } from "./input";

export function unavailableInCompression(input: Partial<CompressionSettings> | Partial<CompressionNeeds>): Unavailable {
  const lacking = unavailableResponse(input, pushed);
  if (!input.fatigue) lacking.fatigueSafety = lacking.fatigueLife = ["fatigue"];
  if (!input.motion) for (const quantity of surgeQuantities) lacking[quantity] = ["motion"];
  return lacking;
}

/** The settings that decide a solid length. */
export const lengthKeys = ["rules", "ends", "deadCoils", "groundAway", "coiling", "wireTolerance"] as const;

/**
 * The lengths depend on the coiling but not on the material. So DH is used, in case the spring's own material has a
 * fault.
 */
export function modelForLengths(spring: Partial<CompressionSettings>, wireDiameter: number): CompressionModel {
  const { rules, ends, deadCoils, groundAway, wireTolerance } = spring;
  const coiling = coilingFor(spring.material, spring.coiling);
  return compressionModel({ material: "DH", rules, ends, deadCoils, groundAway, coiling, wireTolerance }, wireDiameter);
}

export function listedLengthFault(list: FaultList, freeLength: number, listedSolidLength = 0): void {
  if (freeLength > listedSolidLength) return;
  const problem = say`is not under the free length, ${measure(freeLength, "length")}. Correct one of them.`;
  list.add(["listedSolidLength"], listedSolidLength, problem);
}

export function freeLengthFault(list: FaultList, freeLength: number, solid: number, listedSolidLength?: number): void {
  const problem = say`leaves the spring no longer than its solid length, ${measure(solid, "length")}. Lengthen it, or give fewer coils.`;
  if (freeLength <= solid) list.add(["freeLength"], freeLength, problem);
  else listedLengthFault(list, freeLength, listedSolidLength);
}

function solidLengthFault(list: FaultList, spring: Partial<CompressionCase>): void {
  const { wireDiameter, activeCoils, freeLength, listedSolidLength } = spring;
  if (!wireDiameter || !activeCoils || !freeLength) return;
  if (list.touches("wireDiameter", "activeCoils", "freeLength", ...lengthKeys)) return;
  const solid = solidLength(modelForLengths(spring, wireDiameter), activeCoils);
  freeLengthFault(list, freeLength, solid, listedSolidLength);
}

function groundAwayFault(
  list: FaultList,
  { groundAway, ends }: Pick<CompressionSettings, "groundAway" | "ends">,
): void {
  if (groundAway === undefined || list.touches("groundAway", "ends")) return;
  if (groundAway > 1)
    list.add(["groundAway"], groundAway, "is more than one wire diameter. Give a share, such as 0.5.");
  else if (!endTypeIn({ ends }).ground)
    list.add(["groundAway"], groundAway, "is for ground ends. Remove it, or change the ends.");
}

/** The faults that do not depend on the spring's shape. */
export function settingsFaults(list: FaultList, input: Partial<CompressionSettings> | Partial<CompressionNeeds>): void {
  dynamicsFaults(list, input.dynamics);
  groundAwayFault(list, input);
  fatigueFaults(list, input);
  motionFaults(list, input);
}

export function compressionSpringFaults(list: FaultList, spring: Partial<CompressionCase>): void {
  settingsFaults(list, spring);
  holeFault(list, spring);
  solidLengthFault(list, spring);
}

export function compressionRequirementFaults(list: FaultList, requirement: Partial<CompressionNeeds>): void {
  settingsFaults(list, requirement);
  requiredLoadFaults(list, requirement, pushed);
  const { motion, forces } = requirement;
  if (!motion || !forces || list.faults.length > 0) return;
  const [softest, stiffest] = rateRange(requirement, pushed);
  strokeFaults(list, motion, softest < stiffest ? undefined : (forces[1] - forces[0]) / softest);
}
