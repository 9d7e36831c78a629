import { TURN } from "@springwright/physics/internal";
import { listOf } from "../../design/input/base";
import { coilAngleFault, coilAngleGoalFaults, coilStepFault } from "../../design/input/coil-angle";
import { holeFault } from "../../design/input/coil-diameter";
import type { FaultList } from "../../design/input/faults";
import type { Unavailable } from "../../design/input/goal-faults";
import { requiredLoadFaults } from "../../design/input/load-faults";
import { measure, say } from "../../design/text/message";
import type { TorsionCase, TorsionRequirement } from "./input";
import { turned } from "./loading";
import { legsOf, type TorsionInput } from "./model";

export function unavailableInTorsion(input: Partial<TorsionInput>): Unavailable {
  const lacking: Unavailable = {};
  if (!input.fatigue) lacking.fatigueSafety = ["fatigue"];
  if (!listOf(legsOf(input)).some(Boolean)) lacking.legForce = ["legs"];
  return lacking;
}

export function legFaults(list: FaultList, input: Pick<TorsionCase, "legs" | "legLength" | "secondLegLength">): void {
  const { legs } = input;
  if (legs !== undefined && legs?.length !== 2) list.add(["legs"], legs, "is not two lengths. Give [first, second].");
  else for (const [index, leg] of (legs ?? []).entries()) list.notNegative(["legs", index], leg);
  for (const key of ["legLength", "secondLegLength"] as const) {
    if (legs && input[key] !== undefined) list.add([key], input[key], "and legs both give a leg. Keep one of them.");
  }
}

function sharedFaults(list: FaultList, input: Partial<TorsionInput>): void {
  const { freeAngle, fatigue } = input;
  legFaults(list, input);
  coilAngleFault(list, "freeAngle", freeAngle);
  if (fatigue && "method" in fatigue && fatigue.method !== undefined)
    list.add(["fatigue", "method"], fatigue.method, "is not for torsion springs, which have one method. Remove it.");
}

export function torsionSpringFaults(list: FaultList, spring: Partial<TorsionCase>): void {
  sharedFaults(list, spring);
  holeFault(list, spring);
}

/** An installed angle may miss the one that the torques give by this much, since people round both. */
const ANGLE_AGREEMENT = TURN / 720;

/** A torsion spring has no free length to adjust, so its torques and its stroke leave only one pair of angles. */
function anglesFault(list: FaultList, { torques, angles }: Partial<TorsionRequirement>): void {
  if (!torques || !angles || list.touches("torques", "angles")) return;
  const stroke = angles[1] - angles[0];
  const installed = (stroke * torques[0]) / (torques[1] - torques[0]);
  if (Math.abs(installed - angles[0]) <= ANGLE_AGREEMENT) return;
  const [from, to, over] = [installed, installed + stroke, stroke].map((angle) => measure(angle, "angle"));
  const problem = say`is not in proportion to the torques. Angles count from free, so these torques come at ${from} and ${to}. Give angularStroke: ${over} instead.`;
  list.add(["angles"], angles, problem);
}

export function torsionRequirementFaults(list: FaultList, requirement: Partial<TorsionRequirement>): void {
  sharedFaults(list, requirement);
  requiredLoadFaults(list, requirement, turned);
  anglesFault(list, requirement);
  coilStepFault(list, "freeAngle", requirement.freeAngle, requirement.coilStep);
  coilAngleGoalFaults(list, "freeAngle", requirement);
}
