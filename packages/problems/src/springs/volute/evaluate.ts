import { evaluateVolute, type VoluteValues, voluteCurve } from "@springwright/physics";
import { voluteMaterial } from "@springwright/physics/internal";
import type { Characteristic } from "../../design/input/load-faults";
import { loadsOf, pushed } from "../../design/input/loads";
import type { Evaluation } from "../spring-type";
import type { VoluteCase } from "./input";
import { voluteAssumptions, voluteWarnings } from "./notes";

export function voluteCharacteristic(spring: VoluteCase): Characteristic {
  const { forceAt } = voluteCurve(spring);
  const travel = spring.freeLength - spring.bladeWidth;
  const loadAt = (length: number): number => {
    const deflection = Math.max(0, spring.freeLength - length);
    return forceAt(deflection) * Math.max(1, deflection / travel);
  };
  return { freePosition: spring.freeLength, loadAt };
}

export const voluteValues = (spring: VoluteCase): VoluteValues =>
  evaluateVolute({ ...spring, forces: loadsOf(spring, pushed, voluteCharacteristic(spring).loadAt) });

export function evaluateVoluteCase(spring: VoluteCase): Evaluation {
  const material = voluteMaterial(spring);
  const values = voluteValues(spring);
  return {
    material,
    values,
    warnings: voluteWarnings(spring, material, values),
    assumptions: voluteAssumptions(spring, material, values),
  };
}
