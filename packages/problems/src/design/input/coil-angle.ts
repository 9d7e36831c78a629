// An angle between two hooks or two legs, which fixes the fraction of a coil.

import { type Quantity, quantities } from "@springwright/physics";
import { TURN } from "@springwright/physics/internal";
import type { CoilGrid } from "../search/evaluator";
import { measure, say } from "../text/message";
import { type Common, type Goals, listOf, type WireChoice } from "./base";
import type { FaultList } from "./faults";

/** The counts of coils that an angle allows, or else a step. */
export function coilGridFor(angle: number | undefined, coilStep: number | undefined): CoilGrid | undefined {
  if (angle !== undefined) return { step: 1, offset: angle / TURN };
  return coilStep ? { step: coilStep, offset: 0 } : undefined;
}

export function coilAngleFault(list: FaultList, key: Quantity, angle: number | undefined): void {
  if (Number(angle) > TURN * (1 + 1e-9) && !list.touches(key))
    list.add([key], angle, "is more than a whole turn. Give an angle from 0° to 360°.");
}

const isMultiple = (value: number, step: number): boolean => Math.abs(value / step - Math.round(value / step)) < 1e-6;

export function coilStepFault(
  list: FaultList,
  key: Quantity,
  angle: number | undefined,
  coilStep: WireChoice["coilStep"],
): void {
  if (angle === undefined || !coilStep || list.touches(key, "coilStep")) return;
  if (isMultiple(1, coilStep) && isMultiple(angle / TURN, coilStep)) return;
  const problem = say`does not fit a ${quantities[key].label.toLowerCase()} of ${measure(angle, "angle")}, which fixes the fraction of a coil. Keep one of them.`;
  list.add(["coilStep"], coilStep, problem);
}

/** The angle goes back to 0 with each full coil, so a search cannot use it as a limit or an objective. */
export function coilAngleGoalFaults(list: FaultList, key: Quantity, requirement: Common & Goals): void {
  const remedy = `Give the angle that you need as a key of its own, such as ${key}: 90 deg.`;
  if (requirement.limits?.[key]) list.add(["limits", key], undefined, `cannot be a limit. ${remedy}`);
  for (const sense of ["minimize", "maximize"] as const) {
    if (listOf(requirement[sense]).includes(key)) list.add([sense], key, `cannot be an objective. ${remedy}`);
  }
}
